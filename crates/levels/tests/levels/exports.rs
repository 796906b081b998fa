use image::RgbImage;
use proptest::prelude::*;
use surefoot_levels::{Options, tmx_tileset, to_png, to_tmx};
use surefoot_physics::{Goal, Level, TilePos};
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
