//! Geometry as the game has it.

use proptest::prelude::*;
use serde_json::{Value, json};
use surefoot_levels::Import;
use surefoot_physics::{Feature, Goal, Grid, Shape, Tile, TilePos, Tiles};

use crate::any_input::seeded;
use crate::maps::{map, tiles};
use crate::{ends, import, level, options, unknowns};

/// A map of 4 by 3 tiles of 10 pixels, with these objects in a layer of this name.
fn drawn(layer: &str, objects: Value) -> Import {
    let layers = [json!({"name": layer, "objects": objects}), tiles("Walls", ".... .... ...1")];
    import("a.json", &map(&layers, json!([])).to_string(), &ends("0,0", "3,0"))
}

fn points(all: &[[f64; 2]]) -> Value {
    all.iter().map(|[x, y]| json!({"x": x, "y": y})).collect()
}

fn is_solid(grid: &Grid, [x, y]: [f64; 2]) -> bool {
    let at = TilePos::new(x as i32, y as i32);
    match grid.feature(at).map(Feature::shape) {
        Some(Shape::Cells(cells)) => cells.has((x.fract() * 4.0) as i32, (y.fract() * 4.0) as i32),
        Some(Shape::Wedge { left, right }) => {
            16.0 * (1.0 - y.fract())
                <= f64::from(left) + (f64::from(right) - f64::from(left)) * x.fract()
        }
        _ => grid.tile(at).is_solid(),
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_turned_rectangle_keeps_its_place_to_a_quarter_of_a_tile(
        (x, y, width, height) in (0.0..30.0, 0.0..20.0, 1.0..25.0, 1.0..25.0),
        degrees in prop_oneof![Just(0.0), Just(90.0), Just(45.0), -180.0..180.0_f64],
    ) {
        let grid = drawn("Solids", json!([{"x": x, "y": y, "width": width, "height": height, "rotation": degrees}])).level.grid;
        let (sine, cosine) = degrees.to_radians().sin_cos();
        for (column, row) in (0..24).flat_map(|column| (0..24).map(move |row| (column, row))) {
            let spot = [column, row].map(|it| (f64::from(it) + 0.5) / 8.0);
            let [dx, dy]: [f64; 2] = [spot[0] * 10.0 - x, spot[1] * 10.0 - y];
            let own = [dx * cosine + dy * sine, dy * cosine - dx * sine];
            let outside = [(own[0], width), (own[1], height)].map(|(at, side): (f64, f64)| (-at).max(at - side));
            let distance = outside[0].max(outside[1]) / 10.0;
            prop_assert!(distance.abs() <= 0.25 || is_solid(&grid, spot) == (distance < 0.0), "{spot:?} is {distance} outside");
        }
    }
}

#[test]
fn polygons_and_lines_become_slopes_and_part_tiles() {
    let ramp = points(&[[0.0, 0.0], [20.0, -10.0], [30.0, -10.0], [30.0, 0.0]]);
    assert_eq!(
        drawn("Solids", json!([{"y": 30, "polygon": ramp}])).level,
        level("S..E\n....\nuU##")
    );
    let line = points(&[[0.0, 0.0], [10.0, 0.0], [20.0, 10.0]]);
    assert_eq!(
        drawn("Solids", json!([{"y": 20, "polyline": line}])).level,
        level("S..E\n....\nt\\.#")
    );
    assert_eq!(
        drawn("Solids", json!([{"y": 25, "width": 20, "height": 5}])).level,
        level("S..E\n....\nhh.#")
    );
}

#[test]
fn a_sloping_ceiling_or_beam_stays_open_underneath() {
    let line = json!({"x": 10, "polyline": points(&[[0.0, 0.0], [10.0, 10.0]])});
    let beam =
        json!({"x": 10, "polygon": points(&[[0.0, 0.0], [10.0, 10.0], [8.0, 10.0], [0.0, 2.0]])});
    for shape in [line, beam] {
        let grid = drawn("Solids", json!([shape, {"y": 20, "width": 30, "height": 10}])).level.grid;
        assert!(is_solid(&grid, [1.4, 0.4]) && !is_solid(&grid, [1.1, 0.9]), "{grid:?}");
    }
}

#[test]
fn a_thin_wall_is_never_lost_and_an_ellipse_has_no_corners() {
    let wall = drawn("Solids", json!([{"x": 14.1, "width": 0.2, "height": 30}])).level.grid;
    assert!((0..12).all(|row| is_solid(&wall, [1.5, (f64::from(row) + 0.5) / 4.0])));
    let ball = drawn("Solids", json!([{"width": 30, "height": 30, "ellipse": true}])).level.grid;
    assert!(
        is_solid(&ball, [1.5, 0.2]) && !is_solid(&ball, [2.9, 2.9]) && !is_solid(&ball, [0.1, 0.1])
    );
}

#[test]
fn a_one_way_box_is_its_top_edge_and_half_a_shelf_is_unknown() {
    let read = drawn("One way", json!([{"y": 15, "width": 25, "height": 15}]));
    let grid = &read.level.grid;
    assert_eq!(
        grid.features().collect::<Vec<_>>(),
        [0, 1].map(|x| (TilePos::new(x, 1), Feature::Shelf(2)))
    );
    assert_eq!(
        (grid.tile(TilePos::new(0, 2)), &read.unknown[0].tiles[..]),
        (Tile::Empty, &[TilePos::new(2, 1)][..])
    );
}

#[test]
fn a_deadly_box_kills_all_over_and_flipped_spikes_hang() {
    assert_eq!(
        drawn("Kill zones", json!([{"y": 20, "width": 20, "height": 10}])).level,
        level("S..E\n....\n!!.#")
    );
    let mut spikes = tiles("Spikes", ".... .... ....");
    (spikes["data"][5], spikes["data"][6]) = (json!(0x4000_0001), json!(0xa000_0001_u32));
    let text = map(&[spikes, tiles("Ground", ".... .... 1111")], json!([])).to_string();
    assert_eq!(import("a.json", &text, &ends("0,0", "3,0")).level, level("S..E\n.v>.\n####"));
}

#[test]
fn a_tile_collides_by_its_shapes_and_they_flip_with_it() {
    let shape = |object| json!({"objects": [object]});
    let kinds = json!([
        {"id": 0, "objectgroup": shape(json!({"width": 10, "height": 10}))},
        {"id": 1, "objectgroup": shape(json!({"polygon": points(&[[0.0, 10.0], [10.0, 0.0], [10.0, 10.0]])}))},
        {"id": 3, "objectgroup": shape(json!({"width": 10, "height": 3, "type": "one_way"}))},
    ]);
    let mut layer = tiles("Tile Layer 1", ".4.. 2.3. 1111");
    layer["data"][5] = json!(0x8000_0002_u32);
    let read = import("a.json", &map(&[layer], kinds).to_string(), &ends("0,0", "3,0"));
    assert_eq!((&read.level, &*unknowns(&read)), (&level("S=.E\n/\\..\n####"), ""));
}

#[test]
fn where_only_the_slopes_have_shapes_the_blocks_are_solid_without() {
    let slope =
        json!({"objects": [{"polygon": points(&[[0.0, 10.0], [10.0, 0.0], [10.0, 10.0]])}]});
    let text = map(&[tiles("Ground", ".... .21. 1111")], json!([{"id": 1, "objectgroup": slope}]));
    assert_eq!(
        import("a.json", &text.to_string(), &ends("0,0", "3,0")).level,
        level("S..E\n./#.\n####")
    );
}

#[test]
fn a_picture_of_a_collection_stands_on_the_bottom_left_of_its_square() {
    let kinds = json!([{"id": 1, "image": "crate.png", "imagewidth": 20, "imageheight": 20}]);
    let text = map(&[tiles("Ground", ".... .... 12.1")], kinds).to_string();
    assert_eq!(import("a.json", &text, &ends("0,0", "3,0")).level, level("S..E\n.##.\n####"));
}

#[test]
fn an_exit_is_where_its_shape_is() {
    let exit = json!({"name": "exit", "x": 40, "y": 0, "width": 20, "height": 10, "rotation": 90});
    let text = map(&[tiles("Ground", ".... .... 1111"), json!({"objects": [exit]})], json!([]));
    let read = import("a.json", &text.to_string(), &options(|it| it.start = "0,0".parse().ok()));
    assert_eq!(read.level.goal, Goal::Tiles(vec![TilePos::new(3, 0), TilePos::new(3, 1)]));
}
