use std::fs;
use std::path::Path;

use serde_json::{Value, json};
use surefoot_levels::{Options, parse, read, read_one};

use crate::maps::numbers;
use crate::{import, level, options};

pub(crate) fn room(name: &str, drawing: &str, entities: &[(&str, [i32; 2])]) -> Value {
    let entity = |(name, px): &(&str, [i32; 2])| json!({"__identifier": name, "__pivot": [0.5, 1], "px": px, "width": 8, "height": 8});
    json!({"identifier": name, "pxWid": 32, "pxHei": 24, "layerInstances": [
        {"__identifier": "Entities", "__type": "Entities", "__gridSize": 4,
            "entityInstances": entities.iter().map(entity).collect::<Vec<_>>()},
        {"__identifier": "Collisions", "__type": "IntGrid", "__gridSize": 8, "__cWid": 4, "__cHei": 3,
            "intGridCsv": numbers(drawing)},
    ]})
}

pub(crate) fn project(levels: &[Value]) -> Value {
    let values = json!([{"value": 1, "identifier": "dirt"}, {"value": 2, "identifier": "ladder"}]);
    json!({"defs": {"layers": [{"identifier": "Collisions", "intGridValues": values}]}, "levels": levels})
}

pub(crate) const ENDS: [(&str, [i32; 2]); 2] = [("Player", [4, 16]), ("Exit", [28, 16])];

#[test]
fn a_ladder_is_no_wall_and_a_flag_may_make_it_something_else() {
    let text = project(&[room("Cellar", ".2.. .2.. 1111", &ENDS)]).to_string();
    let read = import("a.ldtk", &text, &Options::default());
    assert_eq!((read.name.as_deref(), &read.level), (Some("Cellar"), &level(".H..\nSH.E\n####")));

    let rungs = options(|it| it.platform = vec!["Ladder".into()]);
    assert_eq!(import("a.ldtk", &text, &rungs).level, level(".=..\nS=.E\n####"));
}

#[test]
fn enum_tags_tell_tiles_apart_and_a_lift_goes_to_its_point() {
    let mut cellar = room("Cellar", ".... .... 1...", &[ENDS[0], ENDS[1], ("Lift", [12, 8])]);
    let target = json!([{"__identifier": "target", "__value": {"cx": 7, "cy": 2}}]);
    cellar["layerInstances"][0]["entityInstances"][2]["fieldInstances"] = target;
    let placed = [1, 2, 3].map(|id| json!({"px": [8 * id, 16], "t": id}));
    let art = json!({"__identifier": "Art", "__type": "Tiles", "__gridSize": 8, "__tilesetDefUid": 5, "gridTiles": placed});
    cellar["layerInstances"].as_array_mut().unwrap().push(art);
    let mut stored = project(&[cellar]);
    let tags =
        [("Solid", 1), ("OneWay", 2)].map(|(tag, id)| json!({"enumValueId": tag, "tileIds": [id]}));
    stored["defs"]["tilesets"] = json!([{"uid": 5, "enumTags": tags}]);
    let read = import("a.ldtk", &stored.to_string(), &Options::default());
    assert_eq!(read.level.rows()[1..], ["S..E", "##=."]);
    let columns = read.level.grid.lifts()[0].path().iter().map(|at| at.x.tile());
    assert_eq!(columns.collect::<Vec<_>>(), [1, 3]);
}

#[test]
fn one_bad_level_does_not_stop_the_others() {
    let text =
        project(&[room("Attic", ".... .... 1111", &[]), room("Cellar", ".... .... 1111", &ENDS)]);
    let levels = parse(&text.to_string(), Path::new("a.ldtk"), &Options::default()).unwrap();
    let error = levels[0].as_ref().unwrap_err().to_string();
    assert!(error.starts_with("a.ldtk#Attic: the level has no start"), "{error}");
    assert!(levels[1].is_ok());
}

#[test]
fn levels_in_files_of_their_own_and_in_worlds_are_read_and_picked_by_name() {
    let folder = tempfile::tempdir().unwrap();
    let (path, cellar) = (folder.path().join("a.ldtk"), room("Cellar", ".... ..1. 1111", &ENDS));
    fs::write(folder.path().join("Cellar.ldtkl"), cellar.to_string()).unwrap();
    let stub = json!({"identifier": "Cellar", "pxWid": 32, "pxHei": 24, "layerInstances": null,
        "externalRelPath": "Cellar.ldtkl"});
    let mut stored = project(&[]);
    stored["worlds"] =
        json!([{"identifier": "House", "levels": [room("Attic", ".... .... 1111", &ENDS), stub]}]);
    fs::write(&path, stored.to_string()).unwrap();

    assert_eq!(read(&path, &Options::default()).unwrap().iter().flatten().count(), 2);
    let error = read_one(&path, &Options::default()).unwrap_err().to_string();
    assert!(error.contains("Attic, Cellar") && error.contains("--level-name"), "{error}");
    let picked = read_one(&path, &options(|it| it.level_name = Some("cellar".into()))).unwrap();
    assert_eq!(picked.level, level("....\nS.#E\n####"));
}
