//! Ladders, keys, lifts and the rest, by their names and properties; and what stays unknown.

use serde_json::{Value, json};
use surefoot_levels::{Import, Meaning, Options, Rule};
use surefoot_physics::{Colour, Feature, Subpixels, TilePos};

use crate::maps::{map, objects, tiles};
use crate::{ends, import, level, unknowns};

fn read_with(layers: &[Value], options: &Options) -> Import {
    let layers = [&[tiles("Ground", ".... .... 1111")], layers].concat();
    import("a.json", &map(&layers, json!([])).to_string(), options)
}

fn read(layers: &[Value]) -> Import {
    read_with(layers, &ends("0,0", "3,0"))
}

fn with_rules(rules: &[&str]) -> Options {
    let mut options = ends("0,0", "3,0");
    options.rules = rules.iter().map(|rule| rule.parse().unwrap()).collect();
    options
}

/// Each lift's width and path, in pixels of the map.
fn lifts(import: &Import) -> Vec<(i32, Vec<[i32; 2]>)> {
    let pixels =
        |length: Subpixels| (length.0 * 10 + Subpixels::TILE.0 / 2).div_euclid(Subpixels::TILE.0);
    let all = import.level.grid.lifts().iter();
    all.map(|it| {
        (pixels(it.width()), it.path().iter().map(|at| [at.x, at.y].map(pixels)).collect())
    })
    .collect()
}

#[test]
fn layers_and_objects_name_every_feature() {
    let names = [
        ("Ladders", 'H'),
        ("climbable", 'H'),
        ("rope_2", '_'),
        ("Trampoline", 'J'),
        ("Ice Blocks", 'I'),
        ("ConveyorLeft", '('),
        ("crumbling platform", 'C'),
        ("Water", '~'),
        ("lava", '!'),
        ("RedKey", 'r'),
    ];
    for (name, letter) in names {
        for layer in [tiles(name, ".... .1.. ...."), objects("Things", &[(name, [10, 10, 10, 10])])]
        {
            assert_eq!(read(&[layer]).level, level(&format!("S..E\n.{letter}..\n####")), "{name}");
        }
    }
}

#[test]
fn a_slope_without_a_shape_rises_towards_the_ground_beside_it() {
    let read = read(&[tiles("Walls", ".... ..1. ...."), tiles("Ramps", ".... 11.1 ....")]);
    assert_eq!(read.level, level("S..E\nuU#\\\n####"));
}

#[test]
fn a_door_is_a_lock_only_where_there_is_a_key_for_it() {
    let [key, door] = [[10, 10, 10, 10], [20, 0, 10, 20]];
    let locked = read(&[objects("Things", &[("silver key", key), ("Silver Door", door)])]);
    assert_eq!(locked.level, level("S.DE\n.kD.\n####"));

    let keyless = read(&[objects("Things", &[("door", door)])]);
    assert_eq!((&keyless.level, keyless.unknown[0].may_hinder), (&level("S..E\n....\n####"), true));
    let the_exit =
        read_with(&[objects("Things", &[("key", key), ("door", door)])], &ends("0,0", "door"));
    assert_eq!((&the_exit.level, &*unknowns(&the_exit)), (&level("S.E.\n.kE.\n####"), ""));

    let locked_exit = read_with(
        &[objects("Things", &[("key", key), ("locked exit", door)])],
        &crate::options(|it| it.start = "0,0".parse().ok()),
    );
    assert_eq!(
        locked_exit.level.grid.feature(TilePos::new(2, 1)),
        Some(Feature::Door(Colour::Gold))
    );

    let mut things = objects("Things", &[("key", key), ("door", door)]);
    things["objects"][0]["properties"] = json!([{"name": "color", "value": "Blue"}]);
    assert_eq!(
        read(&[things]).level.grid.feature(TilePos::new(2, 1)),
        Some(Feature::Door(Colour::Blue))
    );
}

#[test]
fn a_lift_follows_a_line_a_distance_or_its_own_rectangle() {
    let lift = |[width, height]: [i32; 2], properties: Value| json!({"type": "MovingPlatform", "y": 5, "width": width, "height": height, "properties": properties});
    let line =
        json!({"id": 7, "name": "rail", "y": 5, "polyline": [{"x": 0, "y": 0}, {"x": 20, "y": 5}]});
    let cases = [
        (json!([lift([10, 3], json!({"path": "rail"})), line]), (10, vec![[0, 5], [20, 10]])),
        (
            json!([lift([10, 3], json!([{"name": "route", "type": "object", "value": 7}])), line]),
            (10, vec![[0, 5], [20, 10]]),
        ),
        (json!([lift([20, 3], json!({"move_y": "10"}))]), (20, vec![[0, 5], [0, 15]])),
        (
            json!([lift([20, 3], json!({"boundary_top": 28, "boundary_bottom": 10}))]),
            (20, vec![[0, 2], [0, 17]]),
        ),
        (json!([lift([40, 3], json!({"width": 15, "speed": 20}))]), (15, vec![[0, 5], [25, 5]])),
    ];
    for (things, expected) in cases {
        let read = read(&[json!({"objects": things})]);
        assert_eq!((lifts(&read), &*unknowns(&read)), (vec![expected], ""));
    }
    let pathless = read(&[json!({"objects": [lift([20, 3], json!({"speed": 20}))]})]);
    assert!(lifts(&pathless).is_empty() && unknowns(&pathless).contains("has no path"));
}

#[test]
fn what_is_not_understood_is_unknown_and_scenery_is_not() {
    let things = objects(
        "Things",
        &[("gizmo", [10, 10, 20, 5]), ("Coin", [0; 4]), ("moving saw", [0, 10, 5, 5])],
    );
    let read = read(&[things, tiles("Clouds", "1111 .... ...."), tiles("Extra", ".1.. .... ....")]);
    let effects: Vec<_> =
        read.unknown.iter().map(|it| (it.tiles.len(), it.may_help, it.may_hinder)).collect();
    assert_eq!(
        effects,
        [(1, false, true), (1, true, true), (2, true, true)],
        "{}",
        unknowns(&read)
    );
    assert_eq!(read.left_out, ["\"Coin\" (1 object)", "layer \"Clouds\" (4 tiles)"]);
}

#[test]
fn a_floor_along_the_bottom_may_be_a_kill_plane_and_a_foreground_may_be_the_ground() {
    let layers =
        [tiles("Foreground", ".... 11.. ...."), objects("Things", &[("floor", [0, 20, 40, 10])])];
    let read = import("a.json", &map(&layers, json!([])).to_string(), &ends("0,0", "3,0"));
    assert_eq!(read.level, level("S..E\n##..\n...."));
    assert!(unknowns(&read).contains("\"floor\""));
}

#[test]
fn an_exit_outranks_a_flag_and_a_player_a_spawn() {
    let at = |x| [x, 10, 10, 10];
    let mut things = objects(
        "Things",
        &[("spawn", at(0)), ("player", at(10)), ("flag", at(20)), ("exit", at(30))],
    );
    things["objects"][1]["properties"] = json!({"can_climb": true, "wall_jump": true});
    assert_eq!(read_with(&[things], &Options::default()).level, level("....\n.S.E\n####"));
}

#[test]
fn a_tile_may_be_the_start_but_the_start_of_a_bridge_is_ground() {
    let kinds = json!([{"id": 1, "type": "start"}, {"id": 2, "type": "bridge_start"}, {"id": 3, "type": "end"}]);
    let text = map(&[tiles("Ground", ".... 2..4 1311")], kinds).to_string();
    assert_eq!(import("a.json", &text, &Options::default()).level, level("....\nS..E\n####"));
}

#[test]
fn rules_name_ranges_sets_and_patterns() {
    let mut stored = map(
        &[tiles("Ground", ".... 2345 1111"), objects("Things", &[("vine_a", [10, 0, 10, 10])])],
        json!([]),
    );
    stored["tilesets"][0]["name"] = json!("Cave");
    let options = with_rules(&["2-3=ice", "cave:3=slope 1 0.5", "tile:5=spring", "VINE*=ladder"]);
    assert_eq!(import("a.json", &stored.to_string(), &options).level, level("SH.E\nIINJ\n####"));
}

#[test]
fn a_meaning_prints_as_it_parses() {
    for text in [
        "solid",
        "spring 7.5",
        "slope 0 0.25",
        "platform 0.5",
        "conveyor -3",
        "lift 2",
        "door red",
        "deadly .... #... #... ....",
    ] {
        assert_eq!(text.parse::<Meaning>().unwrap().to_string(), text);
    }
    for text in ["a=slope 0 2", "a=key plaid", "a=", "=solid", "a=solid # # # #"] {
        assert!(text.parse::<Rule>().is_err(), "{text}");
    }
}
