use surefoot_physics::{Buttons, Sides, Sky};
use surefoot_reachability::{Ability, Hero, Level, Prover, Scout, TilePos, Verdict, check};

use crate::random::finishes;

fn hero(text: &str) -> Hero {
    Hero::built_in(text).unwrap_or_else(|| Hero::from_toml(text).unwrap())
}

#[track_caller]
fn assert_beatable(level: &Level, text: &str) {
    let verdict = check(level, &hero(text));
    let proof = verdict.proof().unwrap_or_else(|| panic!("{verdict:?} for {text:?}\n{level}"));
    assert!(finishes(level, &hero(text).physics(), proof), "{text:?}\n{level}");
}

#[track_caller]
fn assert_unbeatable(level: &Level, text: &str) {
    assert_eq!(check(level, &hero(text)), Verdict::Unbeatable, "{text:?}\n{level}");
}

/// The level has a proof as drawn, and none once `letters` are `instead`.
#[track_caller]
fn needs(text: &str, letters: &str, instead: &str, drawn: &str) {
    assert_beatable(&drawn.parse().unwrap(), text);
    assert_unbeatable(&drawn.replace(|it| letters.contains(it), instead).parse().unwrap(), text);
}

/// The level has a proof for the hero `able`, and none for `unable`.
#[track_caller]
fn takes(able: &str, unable: &str, drawn: &str) {
    assert_beatable(&drawn.parse().unwrap(), able);
    assert_unbeatable(&drawn.parse().unwrap(), unable);
}

fn dead_ends(text: &str, drawn: &str) -> Vec<(i32, i32)> {
    let survey = Prover::new(&hero(text)).survey(&drawn.parse().unwrap());
    assert!(survey.verdict.proof().is_some());
    survey.dead_ends.into_iter().map(|at| (at.x, at.y)).collect()
}

const CLIFF: &str = "
    .....E
    ..H###
    ..H###
    ..H###
    ..H###
    ..H###
    S.H###
    ######";

#[test]
fn a_ladder_is_climbed_by_a_hero_who_can() {
    needs("", "H", ".", CLIFF);
    takes("jump_height = 0", "climb_speed = 0", CLIFF);
    needs("", "H", "#", "S.....\n###H##\n###H##\nE..H##\n######");
}

#[test]
fn ladders_and_ropes_take_a_hero_who_cannot_jump_through_holes_of_its_own_size() {
    let mine = "
        ..H...____....
        ##H###....##H#
        ..H..#....##H#
        S.H..#....#EH#
        ######....####";
    needs("jump_height = 0\nwidth = 1\nheight = 1", "_", ".", mine);
}

#[test]
fn a_rope_crosses_what_no_jump_does() {
    needs(
        "",
        "_",
        ".",
        "...____________...\n..................\nS................E\n##..............##",
    );
}

#[test]
fn slopes_are_walked_up_without_a_jump() {
    needs("jump_height = 0", "/uU", "#", ".......E\n...uU###\nS./#####\n########");
}

#[test]
fn a_spring_throws_as_high_as_the_hero_file_says() {
    let well = "....E\n...##\n...##\n...##\n...##\n...##\n...##\nS.J##\n#####";
    takes("spring_height = 7.3", "spring_height = 6.5", well);
    needs("spring_height = 9", "J", ".", well);
}

#[test]
fn water_is_swum_up() {
    needs("", "~", ".", &CLIFF.replace('H', "~"));
}

#[test]
fn a_thin_ledge_is_a_ceiling_and_a_half_block_a_step() {
    needs("jump_height = 0.7", "h", ".", "....E\nS.h##\n#####");
    assert_unbeatable(&"E...\ntttt\nS...\n####".parse().unwrap(), "");
}

#[test]
fn crumbling_blocks_are_a_bridge_and_a_trapdoor() {
    needs(
        "",
        "C",
        ".",
        "##################\n..............####\nk............S.D.E\n#CCCCCCCCCCCC#####",
    );
    needs("", "C", "#", "S...\n##C#\nE...\n####");
}

#[test]
fn ice_and_conveyors_are_got_over() {
    for floor in ["I", "(", ")"] {
        let drawn = "S..................E\n~~~...~....~~...~..~".replace('~', floor);
        ["", "acrobat", "slider"]
            .iter()
            .for_each(|text| assert_beatable(&drawn.parse().unwrap(), text));
    }
}

#[test]
fn a_door_needs_its_own_key_on_the_near_side() {
    let hall = |row: &str| format!("############\n{row}\n############").parse::<Level>().unwrap();
    assert_beatable(&hall("k...S...D..E"), "");
    assert_beatable(&hall("g.R.S.rG.kDE"), "");
    assert_unbeatable(&hall("r...S...D..E"), "");
    assert_unbeatable(&hall("....S...Dk.E"), "");
}

#[test]
fn a_key_that_cannot_be_brought_back_opens_nothing() {
    let pit = "#########\nS.....D.E\n##.######\n##.######\n##.######\n##.######\n##.######\n##k######\n#########";
    assert_unbeatable(&pit.parse().unwrap(), "");
}

#[test]
fn dropping_to_a_door_without_its_key_is_a_dead_end() {
    let drawn = "
        ########
        k.S...##
        #####.##
        #####.##
        #####.##
        #####.##
        #####.##
        E.D...##
        ########";
    assert_eq!(dead_ends("", drawn), [(3, 7), (4, 7), (5, 7)]);
    assert_eq!(dead_ends("", &drawn.replace("k.S.", "S.k.")), [], "this key cannot be missed");
    assert_eq!(dead_ends("", &drawn.replace("#.#", "#H#")), [], "a ladder leads back");
    assert_eq!(dead_ends("acrobat", drawn), [], "and so do wall jumps");
}

#[test]
fn lifts_are_waited_for_and_ridden() {
    needs("", "L:", ".", "S...................E\n##LL::::::::::::::.##");
    needs("jump_height = 0", "L:", ".", "S...................E\n##LL:::::::::::::::##");
    let shaft = format!("...E\n.:##\n{}SL##\n####", ".:##\n".repeat(9));
    needs("", "L:", ".", &shaft);
    needs("", "L:", ".", "S.............................E\n##LL::::::::::...::::::::LL..##");
}

#[test]
fn proofs_shoot_cracked_blocks_and_switches_but_only_when_they_must() {
    needs("", "%", "#", "########\nS..%%..E\n########");
    needs("height = 1.5", "%", "#", "########\n...%....\n...%....\nS..%...E\n########");
    needs("", "%", "#", "..E\n%%#\n...\nS..\n###");
    needs("", "s", "#", "#s######\n...#####\n...#####\nS...B..E\n########");
    let verdict = check(&"S..%..E\n#######".parse().unwrap(), &Hero::default());
    assert!(verdict.proof().unwrap().iter().all(|buttons| !buttons.has(Buttons::FIRE)));
}

#[test]
fn no_shot_goes_down_and_no_block_crumbles_from_below() {
    assert_unbeatable(&"S...\n#%%#\nE...\n####".parse().unwrap(), "");
    assert_unbeatable(&"E...\n#CC#\nS...\n####".parse().unwrap(), "");
}

#[test]
fn a_hero_who_cannot_jump_crosses_only_a_gap_that_its_hull_spans() {
    takes("jump_height = 0\nwidth = 1.2", "jump_height = 0", "S....E\n##.###");
}

#[test]
fn a_place_that_a_shot_gets_out_of_is_no_dead_end() {
    let drawn = "S.....E\n##.####\n##.####\n##.####\n##.####\n##.####\n##.%..E\n#######";
    assert_eq!(dead_ends("", drawn), []);
    assert_eq!(dead_ends("", &drawn.replace('%', "#")), [(2, 6)]);
}

#[test]
fn each_new_move_opens_a_level_and_is_named_when_it_is_lacking() {
    let shaft = format!("E....\n{}#.S.#\n#####", "#...#\n".repeat(12));
    for (ability, drawn) in [
        (Ability::DropThrough, "S...\n====\n...E\n####"),
        (Ability::WallJump, &shaft),
        (Ability::Dash, "S..........E\n##.........#"),
    ] {
        takes(&ability.setting(), "", drawn);
        assert_beatable(&drawn.parse().unwrap(), "acrobat");
        let mut helpful = Prover::new(&Hero::default()).would_help(&drawn.parse().unwrap());
        helpful.retain(|&other| other != Ability::WrappingSides);
        assert_eq!(helpful, [ability]);
    }
    assert_unbeatable(&format!("S{0}E\n#{0}#", ".".repeat(16)).parse().unwrap(), "acrobat");
    assert_unbeatable(&shaft.replace("#...#", ">...<").parse().unwrap(), "acrobat");
}

#[test]
fn the_edges_change_the_verdict() {
    let mut level: Level = "..#..\nS.#.E\n#####".parse().unwrap();
    assert_beatable(&level, "");
    level.grid.set_sky(Sky::Closed);
    assert_unbeatable(&level, "");
    assert_eq!(Prover::new(&Hero::default()).would_help(&level), [Ability::WrappingSides]);
    level.grid.set_sides(Sides::Wrap);
    assert_beatable(&level, "");

    let mut level: Level = "S...\n####\n....\n....\n..E.\n####".parse().unwrap();
    assert_unbeatable(&level, "");
    level.grid.set_sides(Sides::Open);
    assert_beatable(&level, "");
}

#[test]
fn a_hero_five_tiles_tall_who_falls_at_sixty_is_judged_by_its_size() {
    let giant = "height = 5\nwidth = 2\nmax_fall_speed = 60\ngravity = 200\njump_height = 8\nrun_speed = 20";
    let tunnel = |rows| {
        format!(
            "{}{}..S..............E..\n#######.....########",
            "#".repeat(20) + "\n",
            "....................\n".repeat(rows)
        )
    };
    assert_beatable(&tunnel(9).parse().unwrap(), giant);
    let low = tunnel(9)
        .replacen("....................", ".............#......", 6)
        .replace("#######.....", "############");
    assert_unbeatable(&low.parse().unwrap(), giant);
}

#[test]
fn a_detour_counts_only_with_a_way_on_from_it() {
    let level: Level =
        "......\nS....E\n##.###\n##.###\n##.###\n##.###\n##.###\n######".parse().unwrap();
    let scout = Scout::new(&Hero::default().physics(), &level);
    let route = scout.via(&scout.trip(), TilePos::new(1, 0)).unwrap();
    assert!(finishes(&level, &Hero::default().physics(), &route.inputs()));
    assert_eq!(scout.via(&scout.trip(), TilePos::new(2, 6)), None);
}
