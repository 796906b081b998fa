use image::RgbImage;
use proptest::prelude::*;
use surefoot_levels::{Options, tmx_features, tmx_tileset, to_png, to_tmx};
use surefoot_physics::{
    Feature, Goal, Level, Lift, Point, Quarters, Sides, Sky, Subpixels, Ticks, TilePos,
};
use surefoot_sketch::{Area, Ink, Sketch};

use crate::any_input::seeded;
use crate::{import, level};

fn decode(png: &[u8]) -> RgbImage {
    image::load_from_memory(png).unwrap().into_rgb8()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_level_comes_back_from_tmx_and_from_text_as_it_was(
        rows in prop::collection::vec("[.#=^%wfcE]{6}", 2..6),
        goal in prop::sample::select(vec![None, Some(Goal::Right), Some(Goal::Top)]),
    ) {
        let rows: Vec<_> = (1..).zip(rows.iter().map(String::as_str).chain(["S.E..."])).collect();
        let level = Level::from_rows(&rows, None, goal.clone()).unwrap();
        let read = import("a.tmx", &to_tmx(&level), &Options::default());
        prop_assert_eq!((&read.level, read.left_out), (&level, vec![]));
        if goal.is_none() {
            prop_assert_eq!(import("a.txt", &level.to_string(), &Options::default()).level, level);
        }
    }
}

#[test]
fn every_feature_lift_and_edge_comes_back_from_tmx() {
    let letters: String = Feature::LETTERED.iter().filter_map(|feature| feature.letter()).collect();
    let mut level = level(&format!("S.E..LL:::\n{letters}\n......."));
    assert_eq!(import("a.txt", &level.to_string(), &Options::default()).level, level);
    let unlettered = [
        Feature::Shelf(3),
        Feature::Slope { left: 3, right: 11 },
        Feature::Part(Quarters(0x1248)),
        Feature::Hazard(Quarters(0x00f1)),
        Feature::Spring(30),
        Feature::Conveyor(-7),
    ];
    (0..)
        .zip(unlettered)
        .for_each(|(x, feature)| level.grid.set_feature(TilePos::new(x, 2), feature));
    let corners =
        [[100, 7], [9000, 7], [9000, 5001]].map(|[x, y]| Point::new(Subpixels(x), Subpixels(y)));
    let lift = Lift::new(Subpixels(5003), corners.to_vec(), Ticks(131)).unwrap();
    level.grid.add_lift(lift.looped().ahead_by(Ticks(17)));
    level.grid.set_sky(Sky::Closed);
    level.grid.set_sides(Sides::Wrap);
    let read = import("a.tmx", &to_tmx(&level), &Options::default());
    assert_eq!((read.level, read.unknown), (level, vec![]));
    assert_eq!(decode(&tmx_features()).width() as usize, 16 * Feature::LETTERED.len());
}

#[test]
fn a_picture_shows_each_tile_where_it_is() {
    let picture = decode(&to_png(&Sketch::of_level(&level("S.E\n#.#")), &[]));
    let middle = |x: u32, y: u32| picture.get_pixel(8 + 32 * x + 16, 8 + 32 * y + 16).0;
    assert_eq!(picture.dimensions(), (3 * 32 + 16, 2 * 32 + 16));
    assert_eq!(
        [middle(0, 1), middle(1, 1), middle(2, 0)],
        [Ink::Solid.colour(), Ink::PAPER, Ink::Goal.colour()]
    );
    assert_eq!(decode(&tmx_tileset()).dimensions(), (64, 16));
}

#[test]
fn inks_of_one_colour_differ_in_pattern() {
    let drawn = |ink| {
        let mut sketch = Sketch::default();
        sketch.tile(TilePos::new(0, 0), ink);
        to_png(&sketch, &[])
    };
    assert_ne!(drawn(Ink::DeadEnd), drawn(Ink::Rejected));
    assert_ne!(drawn(Ink::Start), drawn(Ink::Stand));
}

#[test]
fn a_key_adds_its_samples_below() {
    let sketch = Sketch::of_level(&level("S.E\n###"));
    let has_sample = |png: Vec<u8>| decode(&png).pixels().any(|it| it.0 == Ink::DeadEnd.colour());
    assert!(has_sample(to_png(&sketch, &[(Ink::DeadEnd, "dead end")])));
    assert!(!has_sample(to_png(&sketch, &[])));
}

#[test]
fn a_picture_of_any_sketch_has_a_bounded_size() {
    let mut sketch = Sketch::default();
    assert_eq!(decode(&to_png(&sketch, &[])).width(), 18);
    sketch.area(Area { min: [-4e6, 0.0], max: [4e6, 16.0] }, Ink::DeadEnd);
    sketch.area(Area { min: [0.0, f64::NAN], max: [f64::INFINITY, 1.0] }, Ink::Solid);
    assert_eq!(decode(&to_png(&sketch, &[])).width(), 15_616);
}
