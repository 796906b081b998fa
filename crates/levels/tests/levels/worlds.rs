//! Rooms that lie side by side.

use std::path::Path;

use serde_json::{Value, json};
use surefoot_levels::{Options, parse, read, whole_levels};
use surefoot_physics::Sky;

use crate::ldtk::{ENDS, project, room};
use crate::maps::{map, objects, tiles};
use crate::{folder, level, options, unknowns};

fn two_rooms(second: &[(&str, [i32; 2])], [x, y]: [i32; 2]) -> String {
    let mut rooms =
        [room("Hall", ".... .... 1.11", &ENDS[..1]), room("Yard", ".... .... 1111", second)];
    (rooms[0]["worldX"], rooms[0]["worldY"]) = (json!(0), json!(0));
    (rooms[1]["worldX"], rooms[1]["worldY"]) = (json!(x), json!(y));
    project(&rooms).to_string()
}

#[test]
fn rooms_with_one_start_are_one_level_and_what_lies_between_is_closed() {
    let levels =
        parse(&two_rooms(&ENDS[1..], [32, 8]), Path::new("a.ldtk"), &Options::default()).unwrap();
    let [Ok(world)] = &levels[..] else { panic!("{levels:?}") };
    let mut expected = level("....####\nS.......\n#.##...E\n#!######");
    expected.grid.set_sky(Sky::Closed);
    assert_eq!((world.name.as_deref(), &world.level), (Some("Hall"), &expected));
}

#[test]
fn rooms_with_a_start_each_or_far_apart_stay_apart() {
    let count =
        |text: &str, options: &Options| parse(text, Path::new("a.ldtk"), options).unwrap().len();
    assert_eq!(count(&two_rooms(&ENDS[1..], [64, 0]), &Options::default()), 2);
    assert_eq!(
        count(&two_rooms(&ENDS[1..], [32, 0]), &options(|it| it.joins_rooms = Some(false))),
        2
    );
    let levels =
        parse(&two_rooms(&ENDS, [32, 0]), Path::new("a.ldtk"), &Options::default()).unwrap();
    assert!(unknowns(levels[1].as_ref().unwrap()).contains("neighbouring room"));
}

#[test]
fn a_tiled_world_lists_its_maps_or_finds_them_by_a_pattern() {
    let with = |name| {
        map(
            &[tiles("Ground", ".... .... 1111"), objects("", &[(name, [10, 10, 10, 10])])],
            json!([]),
        )
        .to_string()
    };
    let listed = json!({"maps": [{"fileName": "r0_0.json"}, {"fileName": "r1_0.json", "x": 40}]});
    let by_pattern = json!({"patterns": [{"regexp": r"r(\d+)_(\d+)\.json", "multiplierX": 40, "multiplierY": 30}]});
    for world in [listed, by_pattern].iter().map(Value::to_string) {
        let files =
            [("a.world", &*world), ("r0_0.json", &with("start")), ("r1_0.json", &with("exit"))];
        let folder = folder(&files);
        let paths = files.map(|(name, _)| folder.path().join(name));
        assert_eq!(whole_levels(paths.to_vec(), &Options::default()), paths[..1]);
        let rows = read(&paths[0], &Options::default()).unwrap().remove(0).unwrap().level.rows();
        assert_eq!(rows, ["........", ".S...E..", "########"]);
    }
}
