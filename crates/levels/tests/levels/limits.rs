//! Sizes are refused before memory is spent on them.

use serde_json::json;
use surefoot_levels::{Options, read};

use crate::assert_refused;
use crate::maps::{map, objects};
use crate::tiled::{TILESET, layer, packed, tmx};

#[track_caller]
fn assert_past(name: &str, text: &str, words: &str) {
    assert_refused(name, text, &Options::default(), &[words]);
}

#[test]
fn sizes_that_a_map_only_claims() {
    let huge = |text: &str| text.replace("width=\"4\"", "width=\"4000000000\"");
    assert_past("a.tmx", &huge(&tmx("")), "limit of 16 million");
    assert_past("a.tmx", &tmx(&huge(&layer("encoding='csv'", "1"))), "limit of 16 million");
    let described: String = (0..200_001).map(|id| format!("<tile id='{id}'/>")).collect();
    assert_past("a.tmx", &tmx(&format!("<tileset>{described}</tileset>")), "limit of 200,000");
    let stored = json!({"name": "Ground", "width": 100_000, "height": 100_000, "data": ""});
    assert_past("a.json", &map(&[stored], json!([])).to_string(), "limit of 16 million");
}

#[test]
fn data_that_unpacks_to_more_than_its_layer() {
    for compression in ["zlib", "gzip", "zstd"] {
        let packing = format!("encoding='base64' compression='{compression}'");
        let body = layer(&packing, &packed(&[0; 100_000], compression));
        assert_past("a.tmx", &tmx(&body), "its data has more");
    }
}

#[test]
fn chunks_that_lie_far_apart() {
    let chunk = |at| format!("<chunk x='{at}' y='{at}' width='1' height='1'>1</chunk>");
    for (far, words) in [(100_000, "limit of 16 million"), (i32::MAX, "too far")] {
        let text = tmx(&(TILESET.to_owned() + &layer("encoding='csv'", &(chunk(0) + &chunk(far)))));
        assert_past("a.tmx", &text.replace("infinite=\"0\"", "infinite=\"1\""), words);
    }
}

#[test]
fn groups_and_templates_without_end() {
    assert_past("a.tmx", &tmx(&"<group>".repeat(10_000)), "nests deeper");
    let nested = "{\"layers\":[".repeat(10_000);
    assert_past("a.json", &format!("{{\"tilewidth\":1,\"layers\":[{nested}"), "a.json:1:");

    let folder = tempfile::tempdir().unwrap();
    let (path, object) = (folder.path().join("a.tmx"), "<object template='loop.tx'/>");
    std::fs::write(folder.path().join("loop.tx"), format!("<template>{object}</template>"))
        .unwrap();
    std::fs::write(&path, tmx(&format!("<objectgroup>{object}</objectgroup>"))).unwrap();
    let error = read(&path, &Options::default()).unwrap().remove(0).unwrap_err();
    assert!(error.to_string().contains("loop.tx:1:11"), "{error}");
}

#[test]
fn text_whose_short_rows_would_fill_up_past_the_limit() {
    assert_past("a.txt", &(".".repeat(20_000) + &"\n#".repeat(1000)), "limit of 16 million");
}

#[test]
fn a_line_longer_than_any_row() {
    assert_past("a.txt", &"a b ".repeat(70_000), "250,000 a side");
}

#[test]
fn an_exit_as_large_as_the_map() {
    let things = [("start", [0, 0, 0, 0]), ("exit", [0, 0, 1000, 1000]), ("wall", [0, 0, 10, 10])];
    let mut stored = map(&[objects("Things", &things)], json!([]));
    (stored["width"], stored["height"]) = (json!(100), json!(100));
    assert_past("a.json", &stored.to_string(), "limit of 4096");
}
