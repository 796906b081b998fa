use std::fs;
use std::io::Write;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use flate2::Compression;
use flate2::write::{GzEncoder, ZlibEncoder};
use serde_json::json;
use surefoot_levels::{Options, is_level_file, read_one};

use crate::maps::{map, numbers, tiles};
use crate::{assert_refused, ends, import, level};

pub(crate) const TILESET: &str =
    r#"<tileset firstgid="1" name="t" tilewidth="10" tileheight="10" tilecount="4" columns="4"/>"#;

pub(crate) fn tmx(body: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?>\n<map version=\"1.10\" orientation=\"orthogonal\" width=\"4\" \
         height=\"3\" tilewidth=\"10\" tileheight=\"10\" infinite=\"0\">\n{body}\n</map>"
    )
}

pub(crate) fn layer(packing: &str, data: &str) -> String {
    format!(r#"<layer name="Ground" width="4" height="3"><data {packing}>{data}</data></layer>"#)
}

pub(crate) fn packed(numbers: &[u32], compression: &str) -> String {
    let bytes: Vec<u8> = numbers.iter().flat_map(|number| number.to_le_bytes()).collect();
    let mut packed = Vec::new();
    match compression {
        "zlib" => ZlibEncoder::new(&mut packed, Compression::fast()).write_all(&bytes).unwrap(),
        "gzip" => GzEncoder::new(&mut packed, Compression::fast()).write_all(&bytes).unwrap(),
        "zstd" => packed = zstd::encode_all(&bytes[..], 1).unwrap(),
        _ => packed = bytes,
    }
    BASE64_STANDARD.encode(packed)
}

#[test]
fn every_packing_gives_the_same_level_in_both_formats() {
    let mut drawn = numbers(".... ..1. 1111");
    drawn[6] |= 0xa000_0000;
    let csv = drawn.iter().map(u32::to_string).collect::<Vec<_>>().join(",");
    let mut files = vec![tmx(&(TILESET.to_owned() + &layer("encoding='csv'", &csv)))];
    let tags: String = drawn.iter().map(|gid| format!("<tile gid='{gid}'/>")).collect();
    files.push(tmx(&(TILESET.to_owned() + &layer("", &tags))));
    for compression in ["", "zlib", "gzip", "zstd"] {
        let data = packed(&drawn, compression);
        let packing =
            format!("encoding='base64' compression='{compression}'").replace(" compression=''", "");
        files.push(tmx(&(TILESET.to_owned() + &layer(&packing, &data))));
        let stored = json!({"name": "Ground", "width": 4, "height": 3, "data": data, "compression": compression});
        files.push(map(&[stored], json!([])).to_string());
    }
    for text in files {
        assert_eq!(import("a.map", &text, &ends("0,1", "3,1")).level, level("....\nS.#E\n####"));
    }
}

#[test]
fn an_infinite_map_is_as_large_as_what_is_drawn() {
    let chunk = r#"<chunk x="-2" y="1" width="3" height="1">1,0,1</chunk>"#;
    let text = tmx(&(TILESET.to_owned() + &layer("encoding='csv'", chunk)));
    let chunks = json!([{"x": -2, "y": 1, "width": 3, "height": 1, "data": [1, 0, 1]}]);
    let mut stored = map(&[json!({"name": "Ground", "chunks": chunks})], json!([]));
    stored["infinite"] = json!(true);
    for text in [text.replace("infinite=\"0\"", "infinite=\"1\""), stored.to_string()] {
        let read = import("a.map", &text, &ends("0,0", "2,0"));
        assert_eq!(read.level, level("S.E\n#.#"));
        assert!(read.notes.contains(&"tile 0,0 is the editor's -2,0".into()), "{:?}", read.notes);
    }
}

#[test]
fn a_group_lends_its_name_and_its_offset() {
    let inner = layer("encoding='csv'", "0,0,0,0,1,1,1,1,0,0,0,0").replace("Ground", "a");
    let text = tmx(&format!(
        "{TILESET}<group name='Terrain' offsety='10'>{inner}</group><group name='Decor'>{inner}</group>"
    ));
    assert_eq!(import("a.tmx", &text, &ends("0,1", "3,1")).level, level("....\nS..E\n####"));
}

#[test]
fn tile_sets_and_templates_beside_the_map_are_read() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| {
        fs::write(folder.path().join(name), text).unwrap();
        folder.path().join(name)
    };
    write("t.tsx", &TILESET.replace("/>", "><tile id='1' type='spikes'/></tileset>"));
    let tileset = write("t.json", r#"{"tilewidth": 10, "tiles": [{"id": 1, "type": "spikes"}]}"#);
    write("p.tx", "<template><object name='Player' width='10' height='10'/></template>");
    write("p.tj", r#"{"object": {"name": "Player", "width": 10, "height": 10}}"#);
    assert!(!is_level_file(&tileset));

    for (source, floor) in [("t.tsx", "#^##"), ("t.json", "#^##"), ("lost.tsx", "####")] {
        let as_tmx = tmx(&format!(
            "<tileset firstgid='5' source='{source}'/>{}<objectgroup><object template='p.tx' y='10'/>\
             <object name='exit' gid='5' x='30' y='20' width='10' height='10'/></objectgroup>",
            layer("encoding='csv'", "0,0,0,0,0,0,0,0,5,6,5,5")
        ));
        let things = json!({"objects": [{"template": "p.tj", "y": 10},
            {"name": "exit", "gid": 5, "x": 30, "y": 20, "width": 10, "height": 10}]});
        let mut as_json = map(&[tiles("Ground", ".... .... 5655"), things], json!([]));
        as_json["tilesets"] = json!([{"firstgid": 5, "source": source}]);
        for path in [write("a.TMX", &as_tmx), write("a.json", &as_json.to_string())] {
            let read = read_one(&path, &Options::default()).unwrap();
            assert!(is_level_file(&path));
            assert_eq!(read.level, level(&format!("....\nS..E\n{floor}")), "{path:?} {source}");
            assert_eq!(
                read.left_out.iter().any(|it| it.contains("lost.tsx")),
                source == "lost.tsx"
            );
        }
    }
}

#[test]
fn a_damaged_map_is_refused_with_its_line() {
    let cases = [
        (layer("encoding='csv'", "1,1,1"), "a.tmx:4:"),
        (layer("encoding='csv'", "1,1,1"), "12 tiles, but its data has 3"),
        (layer("encoding='csv'", "1,x"), "entry 2 is \"x\""),
        (layer("encoding='base64' compression='zlib'", "AAAA"), "cannot unpack"),
        (layer("encoding='hex'", "01"), "Tile Layer Format"),
        ("<layer/>".into(), "width is missing"),
    ];
    for (body, words) in cases {
        assert_refused("a.tmx", &tmx(&format!("{TILESET}\n{body}")), &Options::default(), &[words]);
    }
    let isometric = tmx("").replace("orthogonal", "isometric");
    assert_refused("a.tmx", &isometric, &Options::default(), &["not orthogonal"]);
    assert_refused(
        "a.tmx",
        tmx("").trim_end_matches("</map>"),
        &Options::default(),
        &["ends in the middle"],
    );
}
