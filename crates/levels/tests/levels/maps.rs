//! Small Tiled maps, built from drawings, and the rules that every editor's map is read by.

use serde_json::{Value, json};
use surefoot_levels::Options;

use crate::{assert_refused, ends, import, level, options};

/// The digits of a drawing, with `.` for 0.
pub(crate) fn numbers(drawing: &str) -> Vec<u32> {
    drawing.split_whitespace().flat_map(str::chars).map(|it| it.to_digit(10).unwrap_or(0)).collect()
}

pub(crate) fn tiles(name: &str, drawing: &str) -> Value {
    json!({"type": "tilelayer", "name": name, "width": 4, "height": 3, "data": numbers(drawing)})
}

pub(crate) fn objects(name: &str, boxes: &[(&str, [i32; 4])]) -> Value {
    let object = |&(name, [x, y, width, height]): &(&str, [i32; 4])| json!({"name": name, "x": x, "y": y, "width": width, "height": height});
    json!({"type": "objectgroup", "name": name, "objects": boxes.iter().map(object).collect::<Vec<_>>()})
}

/// Four tiles of ten pixels by three.
pub(crate) fn map(layers: &[Value], kinds: Value) -> Value {
    json!({"width": 4, "height": 3, "tilewidth": 10, "tileheight": 10, "orientation": "orthogonal",
        "layers": layers, "tilesets": [{"firstgid": 1, "tilewidth": 10, "tileheight": 10, "tiles": kinds}]})
}

fn text(layers: &[Value]) -> String {
    map(layers, json!([])).to_string()
}

const FLOOR: &str = ".... .... 1111";

#[test]
fn layers_and_objects_are_found_by_their_usual_names() {
    let text = text(&[
        tiles("Background Walls", "1111 1111 1111"),
        tiles("Ground", FLOOR),
        tiles("OneWay_Platforms", ".1.. .... ...."),
        tiles("Don't Touch", ".... ..1. ...."),
        tiles("Ladders", "..1. .... ...."),
        objects(
            "Things",
            &[
                ("PlayerStart", [5, 20, 0, 0]),
                ("Level End", [30, 0, 10, 20]),
                ("enemy_spawn", [0; 4]),
            ],
        ),
    ]);
    let read = import("a.json", &text, &Options::default());
    assert_eq!(read.level, level(".=HE\nS.^E\n####"));
    let left_out = ["\"enemy_spawn\" (1 object)", "layer \"Background Walls\" (12 tiles)"];
    assert_eq!(read.left_out, left_out);
}

#[test]
fn of_a_layer_of_spawns_the_player_is_the_start_and_a_note_says_so() {
    let spawns = objects("Spawns", &[("Slime", [20, 10, 10, 10]), ("Player", [0, 10, 10, 10])]);
    let options = options(|it| it.goal = "3,1".parse().ok());
    let read = import("a.json", &text(&[tiles("Ground", FLOOR), spawns]), &options);
    assert_eq!(read.level, level("....\nS..E\n####"));
    assert_eq!(read.left_out, ["\"Slime\" (1 object)"]);
    assert!(read.notes.contains(&"the start is taken from \"Player\"".into()), "{:?}", read.notes);
}

#[test]
fn a_collision_layer_outranks_the_pictures_of_the_ground() {
    let boxes = objects("Collisions", &[("", [0, 20, 30, 10])]);
    let text = text(&[tiles("Ground", ".... .11. 1111"), boxes]);
    assert_eq!(import("a.json", &text, &ends("0,1", "3,0")).level, level("...E\nS...\n###."));
}

#[test]
fn an_ambiguous_map_lists_its_layers_and_all_the_flags_it_needs() {
    let text = text(&[tiles("A", "1... .... ...."), tiles("B", FLOOR)]);
    let words = ["--solid \"B\"", "--start", "--goal", "\"A\" (1 tile), \"B\" (4 tiles)"];
    assert_refused("a.json", &text, &Options::default(), &words);

    let mut options = ends("0,1", "3,1");
    options.solid = vec!["b".into()];
    assert_eq!(import("a.json", &text, &options).level, level("....\nS..E\n####"));
    options.hazard = vec!["C".into()];
    assert_refused("a.json", &text, &options, &["--hazard \"C\" names nothing", "\"A\""]);
}

#[test]
fn an_only_layer_is_solid_and_its_tiles_can_be_picked_by_number() {
    let text = text(&[tiles("Tile Layer 1", ".3.. .... 1121")]);
    let mut options = ends("0,1", "3,1");
    (options.hazard, options.ignore) = (vec!["2".into()], vec!["3".into()]);
    let read = import("a.json", &text, &options);
    assert_eq!(read.level, level("....\nS..E\n##^#"));
    assert_eq!(read.left_out, ["part of layer \"Tile Layer 1\" (1 tile)"]);
}

#[test]
fn tiles_are_known_by_class_and_by_property() {
    let kinds = json!([
        {"id": 0, "properties": [{"name": "collides", "value": true}]},
        {"id": 1, "type": "Ladder"},
        {"id": 2, "class": "slope"},
    ]);
    let text = map(&[tiles("World", "44.. .2.. 1131")], kinds).to_string();
    let read = import("a.json", &text, &ends("0,1", "3,1"));
    assert_eq!(read.level, level("....\nSH.E\n####"));
    assert!(crate::unknowns(&read).contains("taken as a block"), "{read:?}");
}

#[test]
fn two_starts_are_listed_and_a_name_picks_one() {
    let things = [
        ("Player 1", [0, 10, 10, 10]),
        ("Player 2", [10, 10, 10, 10]),
        ("Chest", [30, 10, 10, 10]),
    ];
    let text = text(&[tiles("Walls", FLOOR), objects("Things", &things)]);
    assert_refused(
        "a.json",
        &text,
        &Options::default(),
        &["\"Player 1\" at 0,1, \"Player 2\" at 1,1"],
    );
    let no_goal = options(|it| it.start = "player 2".parse().ok());
    assert_refused("a.json", &text, &no_goal, &["no exit", "\"Chest\""]);
    assert_eq!(
        import("a.json", &text, &ends("player 2", "chest")).level,
        level("....\n.S.E\n####")
    );
}
