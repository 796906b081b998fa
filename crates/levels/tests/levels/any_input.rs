//! No input makes a reader panic. Arithmetic overflow is a panic in this crate in every profile.

use std::path::Path;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use serde_json::json;
use surefoot_files::decode;
use surefoot_levels::{Legend, Options, parse, to_tmx};

use crate::ldtk::{ENDS, project, room};
use crate::maps::{map, numbers, objects, tiles};
use crate::tiled::{TILESET, layer, packed, tmx};
use crate::{ends, level};

const NUMBERS: [&str; 14] = [
    "0",
    "1",
    "-1",
    "3",
    "17",
    "0.5",
    "-0.0",
    "1e-300",
    "1e308",
    "NaN",
    "2147483647",
    "-2147483648",
    "4294967295",
    "18446744073709551616",
];

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..Default::default()
    }
}

fn samples() -> Vec<String> {
    let things =
        objects("Things", &[("start", [0, 10, 10, 10]), ("exit", [30, 0, 5, 5]), ("wall", [5; 4])]);
    let chunks = json!({"name": "Ground", "offsetx": 0, "chunks": [{"x": 1, "y": 1, "width": 1, "height": 1, "data": [1]}]});
    let mut infinite = map(&[chunks, things.clone()], json!([]));
    infinite["infinite"] = json!(true);
    let chunk = "<chunk x='-2' y='1' width='3' height='1'>1,0,1</chunk>";
    let by_image = "<tileset firstgid='1' tilewidth='10' tileheight='10' tilecount='4' margin='1' \
                    spacing='1'><image source='a.png' width='40' height='10'/></tileset>";
    let line = json!([{"x": 0, "y": 0}, {"x": 20, "y": -10}, {"x": 20, "y": 5}]);
    let shapes = json!({"name": "Solids", "offsety": 1, "objects": [
        {"name": "start", "x": 1}, {"name": "exit", "x": 9, "y": 20, "polygon": line},
        {"gid": 1, "x": 5, "y": 25, "width": 12, "height": 8, "rotation": 30},
        {"type": "one way", "y": 15, "polyline": line}, {"type": "lava", "width": 9, "height": 7, "ellipse": true},
        {"type": "lift", "width": 10, "height": 2, "properties": {"dx": 20, "speed": 30}},
        {"type": "slope", "width": 20, "height": 10}, {"type": "spring", "x": 4, "width": 10, "height": 10},
    ]});
    let zlib = packed(&numbers(".... .... 1111"), "zlib");
    vec![
        to_tmx(&level(".w.E\nS=^%\n####")),
        to_tmx(&level("kLL:E\nSH/JD\n#####")),
        crate::godot::with_a_lift("autoplay = \"go\""),
        "0,0,-1\n15,2,20\n1,1,1\n".into(),
        map(
            &[shapes],
            json!([{"id": 0, "objectgroup": {"objects": [{"x": 1, "width": 5, "height": 9}]}}]),
        )
        .to_string(),
        tmx(&(by_image.to_owned() + &layer("encoding='base64' compression='zlib'", &zlib))),
        tmx(&(TILESET.to_owned() + &layer("encoding='csv'", chunk)))
            .replace("te=\"0\"", "te=\"1\""),
        map(&[tiles("Ground", ".... .... 1211"), things], json!([{"id": 1, "type": "slope"}]))
            .to_string(),
        infinite.to_string(),
        project(&[room("Cellar", ".2.. .2.. 1111", &ENDS)]).to_string(),
        json!({"version": 1, "rows": ["S.E", "###"]}).to_string(),
    ]
}

/// Reads `text` in several ways. Whatever is refused must name the file.
fn read_every_way(text: &str) {
    let by_number = ends("tile:15", "all:tile:20");
    let mut with_letters = ends("0,0", "right");
    with_letters.legend = Some(Legend::of_solid_letters(['#']));
    let mut with_space = Options::default();
    with_space.legend = Legend::from_json(r##"{"tiles": {" ": [], "#": ["solid"]}}"##).ok();
    for options in [Options::default(), with_letters, with_space, by_number] {
        let levels = parse(text, Path::new("nowhere/any"), &options)
            .unwrap_or_else(|error| vec![Err(error)]);
        for level in levels {
            match level {
                Ok(read) => assert!(read.level.grid.contains(read.level.start)),
                Err(error) => assert!(error.to_string().starts_with("nowhere/"), "{error}"),
            }
        }
    }
    Legend::from_json(text).ok();
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_bytes(bytes in prop::collection::vec(any::<u8>(), 0..60)) {
        decode(&bytes).iter().for_each(|text| read_every_way(text));
    }

    #[test]
    fn any_lines(text in "(( |\t|\u{a0})?([.#=SE]{0,5}|[.#SEHL:k/]{0,5}|[0-2,;]{0,5}|#{1,5}|={4}|# Cave|é1|//)\n){0,8}") {
        read_every_way(&text);
    }

    #[test]
    fn a_map_with_other_numbers(
        mut text in select(samples()),
        changes in prop::collection::vec((any::<Index>(), select(&NUMBERS[..])), 1..4),
    ) {
        for (place, number) in changes {
            let is_digit = |at: usize| text.as_bytes()[at].is_ascii_digit();
            let starts: Vec<_> = (1..text.len()).filter(|&at| is_digit(at) && !is_digit(at - 1)).collect();
            prop_assume!(!starts.is_empty());
            let start = *place.get(&starts);
            let end = (start..text.len()).find(|&at| !is_digit(at)).unwrap_or(text.len());
            text.replace_range(start..end, number);
        }
        read_every_way(&text);
    }

    #[test]
    fn a_map_with_a_piece_cut_out_or_repeated(
        text in select(samples()),
        (place, length, times) in (any::<Index>(), 0..80_usize, select(&[0, 2][..])),
    ) {
        let (before, rest) = text.split_at(place.index(text.len()));
        let (piece, after) = rest.split_at(length.min(rest.len()));
        read_every_way(&format!("{before}{}{after}", piece.repeat(times)));
    }
}
