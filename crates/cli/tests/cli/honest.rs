//! A verdict never rests on something that was not understood.

use serde_json::json;

use crate::Desk;

const LEGEND: &str = r##"{"tiles": {"#": ["solid"], ".": [], "S": ["spawn"], "E": ["exit"],
    "d": ["solid", "diggable"], "z": ["zorble"], "G": ["gold"], "m": ["moving"],
    "H": ["climbable", "ladder"], "-": ["climbable", "rope"]}}"##;

fn desk(level: &str) -> Desk {
    let desk = Desk::new();
    desk.write("legend.json", LEGEND).write("a.txt", level);
    desk
}

const CHECK: &str = "check a.txt --legend legend.json";

#[test]
fn unbeatable_is_not_said_where_the_hero_gets_to_something_unknown() {
    let desk = desk("#######\nS..d..E\n#######");
    let ran = desk.run(CHECK, 3);
    let first = ran.out.lines().next().unwrap();
    assert!(first.contains("\"diggable\"") && first.contains("--solid \"diggable\""), "{first}");
    assert_eq!(desk.run(&format!("{CHECK} --json --quick"), 3).object()["because"], "unknown");
    desk.run(&format!("{CHECK} --solid diggable"), 1);
    desk.run(&format!("{CHECK} --treat diggable=cracked"), 0);
}

#[test]
fn something_unknown_out_of_reach_changes_nothing() {
    desk("#########\nS..##.dmE\n#########").run(CHECK, 1).says("unknown: tiles tagged");
}

#[test]
fn a_lift_without_a_path_could_be_anywhere_in_its_open_space() {
    let gap = ".".repeat(30);
    desk(&format!("S{gap}..{gap}E\n#{gap}mm{gap}#")).run(CHECK, 3).says("no known path");
}

#[test]
fn a_proof_goes_round_what_is_unknown_or_does_not_count() {
    let open = desk(".........\n.#######.\n.#######.\nS...z...E\n#########");
    let direct = open.run(&format!("{CHECK} --ignore zorble --proof direct.json"), 0);
    assert!(!direct.out.contains("zorble"), "{direct:?}");
    open.run(&format!("{CHECK} --proof round.json"), 0).says("zorble");
    open.run("replay round.json", 0);
    assert_ne!(open.read("direct.json"), open.read("round.json"));

    let tunnel = desk("#######\nS..z..E\n#######");
    tunnel.run(&format!("{CHECK} --proof p.json"), 3).says("it depends on tiles tagged \"zorble\"");
    assert!(!tunnel.path("p.json").exists());
}

#[test]
fn all_of_something_can_be_the_goal() {
    let desk = desk("#########\nG..S.G#.G\n#########");
    desk.run(&format!("{CHECK} --goal gold"), 0);
    let all = desk.run(&format!("{CHECK} --goal all:gold --json"), 1).object();
    assert_eq!((&all["to_collect"], &all["uncollected"]), (&json!(3), &json!([[8, 1]])));
    desk.write("a.txt", "#########\nG..S.G..G\n#########");
    desk.run(&format!("{CHECK} --goal all:gold --proof p.json"), 0).says("each of the 3");
    desk.run("replay p.json", 0);
}

#[test]
fn a_hero_that_cannot_jump_takes_ladders_and_ropes_and_the_proof_replays() {
    let desk = desk("...------E\n##H......#\n..H.......\nS.H.......\n###.......");
    desk.write("runner.toml", "jump_height = 0");
    desk.run(&format!("{CHECK} --hero runner.toml --proof p.json"), 0);
    desk.run("replay p.json", 0);
}

#[test]
fn the_edges_can_be_changed_and_an_ability_that_would_help_is_named() {
    let desk = Desk::new();
    desk.write("ring.txt", "#######\n.S.#.E.\n#######").write("roof.txt", "S.#.E\n#####");
    desk.run("check ring.txt", 1).says("it would be beatable with").says("--sides wrap");
    desk.run("check ring.txt --sides wrap --proof p.json", 0);
    desk.run("replay p.json", 0);
    desk.run("check roof.txt", 0);
    desk.run("check roof.txt --sky closed", 1);
}

#[test]
fn our_letters_for_features_are_proven_and_replay() {
    let desk = Desk::new();
    let levels = [
        "#######\nk.S.D.E\n#######",
        "..E\n..#\n..#\n..#\n..#\nSJ#\n###",
        "S..............E\n##LL::::::::::##",
    ];
    for level in levels {
        desk.write("a.txt", level).run("check a.txt --proof p.json --image p.png", 0);
        desk.run("replay p.json", 0);
    }
}
