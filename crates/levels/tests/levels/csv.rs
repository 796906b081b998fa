use surefoot_levels::{Options, is_level_file, read_one, whole_levels};

use crate::{assert_refused, ends, folder, import, level};

const GRID: &str = "-1,-1,-1,-1\n15,-1,9,20\n0,8,0,0\n";

fn by_number() -> Options {
    let mut options = ends("tile:15", "tile:20");
    (options.solid, options.hazard) = (vec!["0-8".into()], vec!["9".into()]);
    options
}

#[test]
fn a_number_means_itself_however_the_file_is_laid_out() {
    let forms = [
        GRID.to_owned(),
        GRID.replace(',', ";"),
        GRID.replace(',', "\t"),
        GRID.replace(',', "  "),
        GRID.replace(',', " | "),
        GRID.replace('\n', ",\n"),
        GRID.replace("-1", ""),
        GRID.replace("15", "\"15\"").replace("20", "20.0").replace('8', "8.0e+00"),
        format!("Level one,,,\n\n{GRID},,,\n# by me\n"),
    ];
    for text in forms {
        assert_eq!(import("a.csv", &text, &by_number()).level, level("....\nS.^E\n####"), "{text}");
    }
}

#[test]
fn zero_is_empty_where_nothing_else_is_and_no_rule_names_it() {
    assert_eq!(import("a.csv", "0,0\n1,1", &ends("0,0", "1,0")).level, level("SE\n##"));
    assert_eq!(import("a.txt", "-1,-1\n0,0", &ends("0,0", "1,0")).level, level("SE\n##"));
}

#[test]
fn a_slip_is_refused_with_its_place() {
    assert_refused("a.csv", &GRID.replace('9', "x9"), &by_number(), &["a.csv:2:7: \"x9\" is not"]);
    assert_refused("a.csv", &GRID.replacen("-1", "#REF!", 1), &by_number(), &["a.csv:1:1:"]);
    assert_refused("a.csv", "name,text\na,b", &by_number(), &["no rows of numbers"]);
}

#[test]
fn files_that_share_all_but_a_layers_name_are_one_level() {
    let files = [
        ("cave_1_bg_trees.csv", "3,3,3\n3,3,3"),
        ("cave_1_ground.csv", "-1,-1,-1\n0,0,0"),
        ("cave_1_player.csv", "0,-1,-1\n-1,-1,-1"),
        ("cave_1_spikes.csv", "-1,0,-1\n-1,-1,-1"),
        ("cave_2_data.csv", GRID),
        ("words.csv", "key,en\nhello,Hello"),
    ];
    let folder = folder(&files);
    let paths = files.map(|(name, _)| folder.path().join(name));
    let found = paths.iter().filter(|path| is_level_file(path)).cloned().collect();
    assert_eq!(whole_levels(found, &Options::default()), [paths[1].clone(), paths[4].clone()]);
    let options = ends("player:0", "2,0");
    assert_eq!(read_one(&paths[3], &options).unwrap().level, level("S^E\n###"));
}

#[test]
fn a_format_that_is_not_read_is_named() {
    let cases = [
        ("a.lua", "return {\n version = 1 }", "source code"),
        ("a.unity", "%YAML 1.1\n", "Unity"),
        ("a.json", r#"{"ogmoVersion": "3", "layers": []}"#, "Ogmo"),
        ("a.tscn", "[gd_scene format=2]", "Godot 3"),
        ("a.tsx", "<tileset name='a'/>", "a tile set"),
        ("a.png", "\u{89}PNG\0\0", "a picture"),
    ];
    for (name, text, words) in cases {
        let folder = folder(&[(name, text)]);
        let error = read_one(&folder.path().join(name), &Options::default()).unwrap_err();
        assert!(error.cause().contains(words), "{error}");
    }
}
