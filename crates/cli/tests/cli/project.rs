//! `surefoot.toml`, `init`, and the reports for CI.

use serde_json::json;

use crate::Desk;

/// A step of four tiles, with 7 for the start and 8 for the exit.
const STEP: &str = "0,0,0,8\n0,0,1,1\n0,0,1,1\n0,0,1,1\n7,0,1,1\n1,1,1,1\n";
const FLAT: &str = "7,0,5,8\n1,1,1,1\n";
const ENDS: &str = "start = \"tile:7\"\ngoal = \"tile:8\"\nsolid = 1\n";

fn game(settings: &str) -> Desk {
    let desk = Desk::new();
    desk.write("game/flat.csv", FLAT).write("game/high/step.csv", STEP);
    desk.write("game/surefoot.toml", &format!("{ENDS}{settings}"));
    desk
}

#[test]
fn a_project_file_stands_in_for_flags_and_flags_win() {
    let desk = game("");
    desk.run("check game", 1).says("flat.csv: beatable").says("step.csv: unbeatable");
    desk.run("check game/high/step.csv --hero leaper", 0).complains("using game/surefoot.toml");
    game("skip = \"high\"").run("check game", 0);
    game("[[override]]\nfiles = \"high/*.csv\"\nhero = \"leaper\"")
        .run("check game", 0)
        .says("flat.csv: beatable for hero default")
        .says("step.csv: beatable for hero leaper");
}

#[test]
fn a_rule_may_name_nothing_in_one_map_but_not_in_all() {
    game("hero = \"leaper\"\nwater = [5]").run("check game", 0);
    let desk = game("hero = \"leaper\"\nwater = [5, \"pond\"]");
    desk.run("check game", 2).complains("surefoot.toml:5:13: water \"pond\" names nothing");
    desk.run("check game/flat.csv", 0);
    let plain = game("hero = \"leaper\"");
    plain.run("check game --ladder 5", 0);
    plain.run("check game --ladder 6", 2).complains("names nothing in any level");
    game("[[override]]\nfiles = \"low/*\"").run("check game", 2).complains("fits no level");
}

#[test]
fn a_hero_can_be_written_in_pixels_and_frames() {
    // 0.5 px a frame² is 56.25 tiles/s², and 12 px a frame then rises 4.5 tiles.
    let hero = |speed| {
        format!(
            "tile_size = 32\n[hero]\ngravity = \"0.5 px/frame2\"\njump_speed = \"{speed}\"\ncoyote_time = \"6 frames\"\nwidth = \"24 px\""
        )
    };
    let desk = game(&hero("-12 px/frame"));
    desk.run("check game/high/step.csv --proof p.json", 0);
    let proof: serde_json::Value = serde_json::from_slice(&desk.read("p.json")).unwrap();
    let numbers =
        ["gravity", "jump_height", "coyote_time", "width"].map(|key| proof["hero"][key].clone());
    assert_eq!(json!(numbers), json!([56.25, 4.5, 0.1, 0.75]));
    game(&hero("600 px/s")).run("check game/high/step.csv", 1);
}

#[test]
fn a_slip_in_a_project_file_is_named_with_its_place() {
    let cases = [
        ("goall = 1", "toml:4:9: unknown key `goall`"),
        ("ladders = 5", "did you mean `ladder`"),
        ("jump_height = 3", "under a line [hero]"),
        ("ignore = 1", "both solid and ignore"),
        ("sky = \"shut\"", "toml:4:7: sky"),
        ("[hero]\nwidth = \"12 px\"", "no tile_size"),
        ("[hero]\nwidth = \"1 tile/s\"", "width must be a number (tiles)"),
        ("[hero]\ngravity = 9000", "toml:5:11: gravity is 9000"),
        ("[[override]]\ngoal = \"top\"", "for no files"),
    ];
    for (settings, words) in cases {
        game(settings).run("check game", 2).complains(words);
    }
}

#[test]
fn init_writes_a_file_that_check_needs_no_flags_with_and_never_replaces_one() {
    let desk = Desk::new();
    let object = |name: &str, x| json!({"name": name, "x": x, "y": 0, "width": 8, "height": 8});
    let map = |objects: serde_json::Value| {
        let ground = json!({"name": "Ground \"1\"", "width": 4, "height": 2, "data": [0, 0, 0, 0, 1, 1, 1, 1]});
        json!({"width": 4, "height": 2, "tilewidth": 8, "tileheight": 8, "layers": [ground, {"objects": objects}]}).to_string()
    };
    desk.write("game/a.json", &map(json!([object("player", 0), object("Door", 24)])));
    desk.write(
        "game/b [2].json",
        &map(json!([object("player", 0), object("exit", 16), object("odd\nthing", 24)])),
    );
    desk.run("check game", 2).complains("a door or a trigger may be the goal: \"Door\"");
    desk.run("init game", 0).says("names that it could not place: 1");
    let text = String::from_utf8(desk.read("game/surefoot.toml")).unwrap();
    assert!(text.contains("goal = \"Door\" # guess") && text.contains("tile_size = 8"), "{text}");
    desk.run("check game", 0);

    desk.write("game/surefoot.toml", "# mine").run("init game", 2).complains("left as it is");
    assert_eq!(desk.read("game/surefoot.toml"), b"# mine");
}

#[test]
fn init_finds_a_legend_and_offers_its_gold_as_the_goal() {
    let desk = Desk::new();
    desk.write("tiles.json", r#"{"tiles": {"X": ["solid"], "M": ["spawn"], "G": ["gold"]}}"#);
    desk.write("a.txt", "GMG\nXXX").run("init", 0);
    desk.run("check .", 0).says("each of the 2 to collect");
}

#[test]
#[cfg(unix)]
fn names_stay_text_in_every_report() {
    let desk = Desk::new();
    desk.write("all/<b>&\",:%\n::x.txt", "S#E\n###")
        .write("all/ok.txt", "S.E\n###")
        .write("all/bad.txt", "S?E");
    let ran = desk.run("check all --sky closed --junit j.xml --github --image out/", 2);
    let commands: Vec<_> =
        ran.out.lines().filter(|line| line.trim_start().starts_with("::")).collect();
    assert_eq!(commands.len(), 2, "{ran:?}");
    assert!(
        commands[0].starts_with("::error file=all/<b>&\"%2C%3A%25%0A%3A%3Ax.txt,title="),
        "{ran:?}"
    );
    assert!(commands[1].starts_with("::error file=all/bad.txt,line=1,col=2,"), "{ran:?}");

    let [junit, page] =
        ["j.xml", "out/index.html"].map(|file| String::from_utf8(desk.read(file)).unwrap());
    assert!(junit.contains(r#"<testsuites tests="3" failures="1" errors="1">"#), "{junit}");
    assert!(
        page.contains("1 of 3 levels pass")
            && page.contains(r#"src="%3Cb%3E%26%22%2C%3A%25%0A%3A%3Ax.txt.png""#),
        "{page}"
    );
    for report in [junit, page] {
        assert!(
            report.contains(r"all/&lt;b&gt;&amp;&quot;,:%\n::x.txt") && !report.contains("<b>"),
            "{report}"
        );
    }

    desk.write("out/index.html", "mine")
        .run("check all/ok.txt --image out/", 0)
        .complains("not ours");
    desk.run("check all/bad.txt --junit all/ok.txt", 2).complains("would overwrite");
}
