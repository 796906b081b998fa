use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use surefoot_levels::{Import, Options, is_level_file, read_one, whole_levels};
use surefoot_physics::{Subpixels, Ticks, TilePos};

use crate::{assert_refused, folder, unknowns};

/// Atlas tiles 0 to 4: a block, a one-way ledge, a slope, a picture, and one whose data says it kills.
const TILES: &str = r#"
[sub_resource type="TileSetAtlasSource" id="atlas"]
0:0/0/physics_layer_0/polygon_0/points = PackedVector2Array(-8, -8, 8, -8, 8, 8, -8, 8)
1:0/0/physics_layer_0/polygon_0/points = PackedVector2Array(-8, -8, 8, -8, 8, -4, -8, -4)
1:0/0/physics_layer_0/polygon_0/one_way = true
2:0/0/physics_layer_0/polygon_0/points = PackedVector2Array(-8, 8, 8, -8, 8, 8)
3:0/0 = 0
4:0/0/custom_data_0 = true
"#;
const SET: &str = "physics_layer_0/collision_layer = 1\ncustom_data_layer_0/name = \"deadly\"\nsources/0 = SubResource(\"atlas\")\n";
const PLAYER: &str = r#"[gd_scene format=3]
[sub_resource type="CapsuleShape2D" id="1"]
radius = 4.0
height = 14.0
[node name="Knight" type="CharacterBody2D" groups=["player"]]
[node name="Shape" type="CollisionShape2D" parent="."]
position = Vector2(0, -7)
shape = SubResource("1")
"#;
const BOX: &str = "[sub_resource type=\"RectangleShape2D\" id=\"box\"]\nsize = Vector2(16, 16)\n";

/// A drawing's digits as cells. `m` is the slope, mirrored.
fn cells(drawing: &str) -> Vec<u8> {
    let rows = (0..).zip(drawing.split_whitespace());
    let placed = rows.flat_map(|(y, row)| (0..).zip(row.bytes()).map(move |(x, it)| (x, y, it)));
    let cell = |(x, y, it): (u16, u16, u8)| {
        if it == b'm' { [x, y, 0, 2, 0, 1 << 12] } else { [x, y, 0, u16::from(it - b'0'), 0, 0] }
    };
    placed.filter(|(.., it)| *it != b'.').flat_map(cell).flat_map(u16::to_le_bytes).collect()
}

fn layer(drawing: &str) -> String {
    let data = BASE64_STANDARD.encode([vec![0, 0], cells(drawing)].concat());
    format!(
        "[node name=\"Background\" type=\"TileMapLayer\" parent=\".\"]\ntile_map_data = PackedByteArray(\"{data}\")\ntile_set = SubResource(\"set\")\n"
    )
}

fn body(heading: &str, parent: &str, place: &str, more: &str) -> String {
    let name = heading.split('"').nth(1).unwrap();
    format!(
        "[node {heading} parent=\"{parent}\"]\nposition = Vector2({place})\n{more}\n\
         [node name=\"Shape\" type=\"CollisionShape2D\" parent=\"{parent}/{name}\"]\nshape = SubResource(\"box\")\n"
    )
}

fn scene(resources: &str, nodes: &str) -> String {
    let exit = body("name=\"Exit\" type=\"Area2D\"", ".", "72, 8", "");
    format!(
        "[gd_scene format=4]\n{TILES}[sub_resource type=\"TileSet\" id=\"set\"]\n{SET}{BOX}{resources}\n\
         [node name=\"Ice Level\" type=\"Node2D\"]\n[node name=\"Start\" type=\"Marker2D\" parent=\".\"]\nposition = Vector2(8, 8)\n{exit}{nodes}"
    )
}

pub(crate) fn with_a_lift(playing: &str) -> String {
    let animation = r#"[sub_resource type="Animation" id="go"]
length = 2.0
loop_mode = 2
tracks/0/path = NodePath("Raft:position")
tracks/0/keys = {
"times": PackedFloat32Array(0, 2), ; seconds
"values": [Vector2(24, 24), Vector2(56, 24)]
}
[sub_resource type="AnimationLibrary" id="all"]
_data = { &"go": SubResource("go") }"#;
    let raft = body(
        "name=\"Raft\" type=\"AnimatableBody2D\"",
        ".",
        "24, 24",
        "metadata/seats = Array[int]([1])",
    );
    let player = format!(
        "[node name=\"Mover\" type=\"AnimationPlayer\" parent=\".\"]\nlibraries = {{ \"\": SubResource(\"all\") }}\n{playing}\n"
    );
    scene(animation, &(layer("..... 0...0") + &raft + &player))
}

fn read(text: &str) -> Import {
    crate::import("a.tscn", text, &Options::default())
}

#[test]
fn tiles_collide_as_their_tile_set_says_in_both_kinds_of_node() {
    let drawing = ".1.3. 2m4.. 00000";
    let words: Vec<_> = cells(drawing)
        .chunks(4)
        .map(|it| i32::from_le_bytes(it.try_into().unwrap()).to_string())
        .collect();
    let old = format!(
        "[node name=\"Map\" type=\"TileMap\" parent=\".\"]\ntile_set = SubResource(\"set\")\nformat = 2\nlayer_0/tile_data = PackedInt32Array({})",
        words.join(", ")
    );
    for nodes in [layer(drawing), old] {
        let read = read(&scene("", &nodes));
        assert_eq!(
            (read.level.rows(), &*unknowns(&read)),
            (["S=..E", "/\\^..", "#####"].map(String::from).to_vec(), "")
        );
    }
}

#[test]
fn bodies_block_and_areas_are_what_they_are_called_or_unknown() {
    let nodes = [
        layer("..... ..... 00000"),
        "[node name=\"Trees\" type=\"Node2D\" parent=\".\"]\nposition = Vector2(16, 0)\nrotation = 1.5707964\n".into(),
        body("name=\"Oak\" type=\"StaticBody2D\"", "Trees", "24, -8", "metadata/_edit_lock_ = true"),
        body("name=\"Killzone\" type=\"Area2D\"", ".", "40, 24", ""),
        body("name=\"Area2D\" type=\"Area2D\"", ".", "56, 24", ""),
        body("name=\"Crate\" type=\"StaticBody2D\"", ".", "8, 24", "collision_layer = 0"),
    ];
    let read = read(&scene("", &nodes.concat()));
    assert_eq!(read.level.rows(), ["S...E", ".#!..", "#####"]);
    let tiles: Vec<_> = read.unknown.iter().map(|it| it.tiles[0]).collect();
    assert_eq!(tiles, [TilePos::new(3, 1), TilePos::new(0, 1)]);
}

#[test]
fn an_animation_that_plays_by_itself_makes_a_lift() {
    let grid = read(&with_a_lift("autoplay = &\"go\"")).level.grid;
    let [lift] = grid.lifts() else { panic!("{grid:?}") };
    let path: Vec<_> = lift.path().iter().map(|at| [at.x, at.y]).collect();
    assert_eq!(path, [[1, 1], [3, 1]].map(|at| at.map(Subpixels::tiles)));
    assert_eq!((lift.width(), lift.period()), (Subpixels::TILE, Ticks(240)));
    assert!(unknowns(&read(&with_a_lift(""))).contains("\"Raft\", which has no path"));
}

#[test]
fn scenes_within_scenes_are_one_level() {
    let tiles = format!("[gd_resource type=\"TileSet\" format=3]\n{TILES}[resource]\n{SET}");
    let cave = format!(
        "[gd_scene format=4]\n[ext_resource path=\"res://art/tiles.tres\" id=\"1\"]\n[node name=\"Cave\" type=\"Node2D\"]\n{}",
        layer("... 000").replace("SubResource(\"set\")", "ExtResource(\"1\")")
    );
    let game = r#"[gd_scene format=3]
[ext_resource path="res://rooms/cave.tscn" id="1"]
[ext_resource path="res://knight.tscn" id="2"]
[node name="Game" type="Node"]
[node name="Cave" parent="." instance=ExtResource("1")]
position = Vector2(16, 0)
[node name="Knight" parent="Cave" instance=ExtResource("2")]
position = Vector2(8, 16)
"#;
    let files = [
        ("game.tscn", game),
        ("rooms/cave.tscn", &cave),
        ("knight.tscn", PLAYER),
        ("art/tiles.tres", &tiles),
    ];
    let folder = folder(&files);
    let paths = files.map(|(name, _)| folder.path().join(name));
    let found = paths.iter().filter(|path| is_level_file(path)).cloned().collect();
    assert_eq!(whole_levels(found, &Options::default()), paths[..1]);
    let options = crate::options(|it| it.goal = "3,0".parse().ok());
    assert_eq!(read_one(&paths[0], &options).unwrap().level.rows(), [".S.E", ".###"]);

    std::fs::write(&paths[1], game).unwrap();
    assert!(read_one(&paths[0], &options).unwrap_err().cause().contains("deeper than the limit"));
}

#[test]
fn a_damaged_scene_is_refused_with_its_place() {
    let text = "[gd_scene format=3]\n[node name=\"A\"]\nposition = Vector2(1 2)";
    assert_refused("a.tscn", text, &Options::default(), &["a.tscn:3:22:", "expected , or )"]);
    assert_refused(
        "a.tscn",
        &format!("[gd_scene]\na = {}", "[".repeat(99)),
        &Options::default(),
        &["nests deeper"],
    );
}
