use serde_json::json;

use crate::Desk;

const FLAT: &str = "S....E\n######\n";
const STEP_OF_FOUR: &str = "
    ....E
    ...##
    ...##
    ...##
    S..##
    #####";
const PIT: &str = "
    S.......E
    ###..####
    ###..####
    ###..####
    ###..####
    ###..####
    ###..####
    #########";
/// Too low for any move of the table, and nothing that the envelope can rule out.
const LOW_GAP: &str = "
    #############
    S...........E
    ####.....####";

#[test]
fn an_unbeatable_level_says_where_the_way_breaks_and_another_hero_may_beat_it() {
    let desk = Desk::new();
    desk.write("step.txt", STEP_OF_FOUR);
    desk.run("check step.txt", 1).says("step.txt: unbeatable").says("as far as 2,4").says("4 up");
    desk.run("check step.txt --hero leaper", 0).says("step.txt: beatable for hero leaper");
    desk.write("tall.toml", "jump_height = 4.4").run("check step.txt --hero tall.toml", 0);
    desk.run("check step.txt --goal 2,4", 0);
    desk.run("check step.txt --start 3,0", 0);
}

#[test]
fn dead_ends_are_listed_and_fail_only_when_denied() {
    let desk = Desk::new();
    desk.write("pit.txt", PIT).write("flat.txt", FLAT);
    desk.run("check pit.txt", 0).says("dead ends: 3,6 to 4,6");
    assert_eq!(desk.run("check pit.txt --json", 0).object()["dead_ends"], json!([[3, 6], [4, 6]]));
    assert_eq!(desk.run("check pit.txt --json --quick", 0).object().get("dead_ends"), None);
    desk.run("check pit.txt --deny-dead-ends", 1);
    desk.run("check flat.txt --deny-dead-ends", 0);
}

#[test]
fn bad_input_outranks_undecided_and_that_unbeatable() {
    let desk = Desk::new();
    desk.write("flat.txt", FLAT).write("step.txt", STEP_OF_FOUR);
    desk.write("gap.txt", LOW_GAP).write("bad.txt", "S.?E\n####");
    desk.run("check flat.txt step.txt", 1);
    desk.run("check gap.txt step.txt --budget 1", 3).says("gap.txt: undecided");

    let ran = desk.run("check step.txt bad.txt lost.txt gap.txt flat.txt --budget 1 --json", 2);
    ran.complains("error: bad.txt:1:3: unknown tile '?'").complains("error: lost.txt: cannot read");
    let results: Vec<_> =
        ran.objects().iter().map(|it| json!([it["file"], it["verdict"]])).collect();
    let expected = [["step.txt", "unbeatable"], ["gap.txt", "undecided"], ["flat.txt", "beatable"]];
    assert_eq!(json!(results), json!(expected));
}

#[test]
fn a_folder_gives_its_levels_in_order_and_nothing_else() {
    let desk = Desk::new();
    let names = ["all/a.TXT", "all/b/1.txt", "all/b/2.txt", "all/c.txt"];
    names.iter().rev().for_each(|name| _ = desk.write(name, FLAT));
    desk.write("all/README.txt", "Words").write("all/.git/x.txt", "?");
    desk.write("all/legend.json", r#"{"tiles": {}}"#).write("none/notes.md", "");
    let ran = desk.run("check all --json --image pictures/", 0);
    let files = ran.objects().into_iter().map(|it| it["file"].as_str().unwrap().replace('\\', "/"));
    assert_eq!(files.collect::<Vec<_>>(), names);
    assert!(desk.read("pictures/b/2.txt.png").starts_with(b"\x89PNG"));
    desk.run("check none", 2).complains("no level in this folder");
}

#[test]
fn a_proof_replays_to_the_goal_and_a_spoiled_one_does_not() {
    let desk = Desk::new();
    desk.write("cave.txt", "S.....w...%.E\n####..#######");
    desk.run("check cave.txt --proof proof.json", 0).says("left out: enemies (1)");
    assert_eq!(desk.run("replay proof.json --json", 0).object()["outcome"], "finished");

    let mut proof: serde_json::Value = serde_json::from_slice(&desk.read("proof.json")).unwrap();
    proof["inputs"] = json!([[10, "R"]]);
    desk.write("short.json", &proof.to_string()).run("replay short.json", 1).says("unfinished");
}

#[test]
fn outputs_never_land_on_a_level_or_on_each_other() {
    let desk = Desk::new();
    desk.write("a.txt", FLAT).write("b.txt", FLAT);
    desk.run("check --image a.txt b.txt", 2).complains("would overwrite");
    desk.run("check a.txt b.txt --proof p.json", 2).complains("give a folder");
    desk.run("check a.txt --proof x --image x", 2).complains("the same file");
    assert_eq!(desk.read("a.txt"), FLAT.as_bytes());
}

#[test]
fn arcs_give_a_verdict_that_says_what_it_rests_on() {
    let desk = Desk::new();
    desk.write("arcs.json", r#"{"jumps": [[[0, -1], [1, -1]]], "solid": ["X", "S"]}"#);
    desk.write("low.txt", "----\n----\n--S-\nXXXX").write("high.txt", "----\n--S-\n--S-\nXXXX");
    let flags = "--arcs arcs.json --start 0,2 --goal right";
    desk.run(&format!("check low.txt {flags}"), 0).says("rests on arcs, not on physics");
    desk.run(&format!("check high.txt {flags}"), 1).says("as far as 1,2");
    desk.run(&format!("check high.txt {flags} --quick"), 1);
    desk.run(&format!("check low.txt {flags} --hero leaper"), 2);
}

#[test]
fn a_legend_is_used_and_its_enemies_are_said_to_be_left_out() {
    let desk = Desk::new();
    desk.write(
        "legend.json",
        r#"{"tiles": {"X": ["solid"], "-": [], "E": ["enemy", "damaging"]}}"#,
    );
    desk.write("a.txt", "--E--\nXXXXX");
    desk.run("check a.txt", 2).complains("--legend");
    desk.run("check a.txt --legend legend.json", 2).complains("--start 0,0 --goal right");
    desk.run("check a.txt --legend legend.json --start 0,0 --goal right", 0)
        .says("left out: enemies");
}
