use surefoot_levels::{Legend, Options, is_level_file, read_one};

use crate::{assert_refused, ends, import, level, options};

const CAVE: &str = "########\n#.....E.\n#S.=^##.\n########\n";
const LEGEND: &str = r#"{"tiles": {
    "X": ["solid", "ground"], "S": ["solid", "breakable"], "-": ["passable"], "1": ["passable"],
    "E": ["enemy", "damaging"], "H": ["solid", "damaging"], "T": ["solidtop"]}}"#;

fn with_legend(legend: Legend) -> Options {
    let mut options = ends("0,0", "3,0");
    options.legend = Some(legend);
    options
}

#[test]
fn words_around_the_rows_are_no_part_of_the_level() {
    let headers = [
        "\n  \n",
        "# The first cave\n",
        "#Cave\n",
        "# Cave 1\n",
        "// 2\n; by me\n\n",
        "Level 1\n",
        "STEPS\n",
        "# 1\n",
        "Höhle\n",
        "Cave\n====\n",
        "Cave\n----------\n",
        "#\n# Cave\n#\n",
        "=== Cave ===\n",
        "##########\n# Cave 1 #\n##########\n",
        "########\n# Cave #\n########\n\n",
        "# S = start, E = exit\n",
    ];
    for header in headers {
        let read = import("cave.txt", &format!("{header}{CAVE}"), &Options::default());
        assert_eq!(read.level, level(CAVE), "{header}");
        assert_eq!(read.notes.is_empty(), header.trim().is_empty(), "{header}");
    }
    let signed = import("cave.txt", &format!("{CAVE}\nDrawn on Monday\n"), &Options::default());
    assert_eq!(signed.level, level(CAVE));
}

#[test]
fn a_title_that_can_be_spelled_in_features_is_still_a_title() {
    let titles = [
        "Hub",
        "RUN",
        "SKIING",
        "##Guns##",
        "#Hunt",
        "Cave\n~~~~~~~~",
        "Cave\n________",
        "// 2",
        "(untold)",
    ];
    for cave in [CAVE, &CAVE.replace('=', "H")] {
        for title in titles {
            assert_eq!(
                import("cave.txt", &format!("{title}\n{cave}"), &Options::default()).level,
                level(cave),
                "{title}"
            );
        }
    }
}

#[test]
fn a_first_or_last_row_full_of_features_is_a_row() {
    for text in
        ["S......E\n#CCIICC#", "kk..JJHH\nS......E\n########", "SkDE\n####", "//..\nS..E\n####"]
    {
        assert_eq!(import("cave.txt", text, &Options::default()).level, level(text), "{text}");
    }
}

#[test]
fn a_legends_tags_name_features_and_one_that_is_not_known_is_reported() {
    let legend = r##"{"tiles": {"X": ["solid"], ".": [], "#": ["climbable"], "-": ["climbable", "rope"], "M": ["spawn"],
        "K": ["key", "red"], "D": ["solid", "door", "red"], "I": ["solid", "ice"], "?": ["wibble"], "G": ["gold"]}}"##;
    let options =
        options(|it| (it.legend, it.goal) = (Legend::from_json(legend).ok(), "gold".parse().ok()));
    let read = import("a.txt", "M#-KD?G\nXXXXIIX", &options);
    assert_eq!(read.level, level("SH_rR.E\n####II#"));
    assert_eq!(crate::unknowns(&read), "tiles tagged \"wibble\", which is not understood; ");
}

#[test]
fn white_space_and_short_rows_change_nothing() {
    let forms = [
        CAVE.replace('\n', " \t\n"),
        format!("    {}", CAVE.replace('\n', "\n    ")),
        CAVE.replace('\n', "\n\n"),
        CAVE.replace(".\n", "\n"),
        CAVE.trim_end().to_owned(),
    ];
    for text in forms {
        assert_eq!(import("cave.txt", &text, &Options::default()).level, level(CAVE), "{text}");
    }
}

#[test]
fn a_row_cut_down_to_nothing_is_still_a_row() {
    let read = import("cave.txt", "..E\n..##\n\nS\n####", &Options::default());
    assert_eq!(read.level, level("..E.\n..##\n....\nS...\n####"));
}

#[test]
fn any_encoding_and_extension_give_the_same_level() {
    let folder = tempfile::tempdir().unwrap();
    let text = format!("# Höhle\n{CAVE}").replace('\n', "\r\n");
    let utf16 = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows = text.chars().map(|letter| letter as u8).collect();
    for bytes in [format!("\u{feff}{text}").into_bytes(), utf16, windows] {
        let path = folder.path().join("CAVE.TXT");
        std::fs::write(&path, bytes).unwrap();
        assert!(is_level_file(&path));
        assert_eq!(read_one(&path, &Options::default()).unwrap().level, level(CAVE));
    }
}

#[test]
fn what_may_be_a_row_is_never_dropped_in_silence() {
    let cases = [
        ("...x....\nS......E\n########", "cave.txt:1:4: unknown tile 'x'"),
        ("####X###\nS......E\n########", "cave.txt:1:5: unknown tile 'X'"),
        ("S......E\n####X###", "cave.txt:2:5: unknown tile 'X'"),
        ("#      #\nS......E\n########", "cave.txt:1:2: unknown tile ' '"),
        ("Cave\n\n  S.?E\n  ####", "cave.txt:3:5: unknown tile '?'"),
        ("S......E\n# the floor\n########", "cave.txt:2:"),
        ("########\n# a note\nS......E\n########", "cave.txt:2:"),
        ("....E...\n\nS.......\n########", "cave.txt:2:1: a blank line"),
        ("Cave\n===\nS......E\n########", "cave.txt:2:1: this line may be a row"),
        ("S.S.E\n#####", "cave.txt:1:3: a second start"),
        ("Only words here", "no rows of tiles"),
        (" \n", "empty"),
        (r#"{"rows": []}"#, "no rows of tiles"),
    ];
    for (text, error) in cases {
        assert_refused("cave.txt", text, &Options::default(), &[error]);
    }
}

#[test]
fn a_missing_start_is_answered_with_flags_that_work() {
    let text = "#...\n#...\n####";
    assert_refused("cave.txt", text, &Options::default(), &["--start 1,1 --goal right"]);
    assert_eq!(import("cave.txt", text, &ends("1,1", "3,0")).level, level("#..E\n#S..\n####"));
    assert_refused("cave.txt", text, &ends("9,1", "top"), &["the start 9,1 is outside"]);
}

#[test]
fn a_legend_decides_what_every_letter_means() {
    let options = with_legend(Legend::from_json(LEGEND).unwrap());
    for title in ["", "1-1\n", "World 1\n"] {
        let read = import("a.txt", &format!("{title}-E---\nXSHT-\nXXXXX"), &options);
        assert_eq!(read.level, level("S..E.\n##^=.\n#####"));
        assert_eq!(read.left_out, ["enemies (1 tile)"]);
        assert!(crate::unknowns(&read).contains("\"breakable\""));
    }
    assert_refused("a.txt", "----\nXXqX", &options, &["a.txt:2:3: unknown tile 'q'"]);
}

#[test]
fn a_legend_may_list_the_space_and_mark_the_ends() {
    let legend = r#"{"tiles": {" ": [], "X": ["solid"], "M": ["start"], "F": ["exit"]}}"#;
    let options = options(|it| it.legend = Legend::from_json(legend).ok());
    let read = import("a.txt", "My level\n   F\n\n M\nXXXX", &options);
    assert_eq!(read.level, level("...E\n....\n.S..\n####"));
}

#[test]
fn a_legend_key_is_one_letter() {
    let error = Legend::from_json("{\"tiles\": {\n\"XY\": []}}").unwrap_err();
    assert_eq!(error.place(), Some((2, 1)));
}

#[test]
fn a_mistyped_tag_is_understood_or_refused() {
    let legend = |tag| Legend::from_json(&format!(r#"{{"tiles": {{"X": ["{tag}"]}}}}"#));
    assert_eq!(legend("Solid-Top.").unwrap(), legend("solidtop").unwrap());
    assert!(legend("soild").unwrap_err().cause().contains("nothing is a floor"));
}

#[test]
fn the_solid_letters_of_arcs_leave_our_own_levels_alone() {
    let options = with_legend(Legend::of_solid_letters("XS#".chars()));
    assert_eq!(import("a.txt", "world-1\n-o--E\nXS-#X", &options).level, level("S..E.\n##.##"));
    assert_eq!(import("a.txt", "..S.E\n##=##", &options).level, level("S..E.\n##=##"));
}
