use surefoot_physics::{Grid, Hero, Inputs, Level};

#[test]
fn every_built_in_hero_survives_a_round_trip() {
    for name in Hero::built_in_names() {
        let hero = Hero::built_in(name).unwrap();
        assert_eq!(hero.name, name);
        assert_eq!(Hero::from_toml(&hero.to_toml()).unwrap(), hero);
    }
}

#[test]
fn a_key_left_out_takes_the_default_heros_value() {
    let hero = Hero::from_toml("jump_height = 2").unwrap();
    assert_eq!((hero.jump_height, hero.run_speed), (2.0, Hero::default().run_speed));
}

#[test]
fn a_bad_hero_file_is_refused_with_its_line_and_cause() {
    for (text, line, cause) in [
        ("\njump_hieght = 3", 2, "did you mean `jump_height`?"),
        ("run_speed = -1", 1, "from 1 to 30 (tiles/s)"),
        ("gravity = nan", 1, "must be a number"),
        ("air_jumps = 1.5", 1, "a whole number"),
        ("wall_jump = true\nversion = 2", 2, "of version 2"),
    ] {
        let error = Hero::from_toml(text).unwrap_err();
        assert_eq!(error.place().unwrap().0, line, "{error}");
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn a_level_prints_as_it_was_drawn() {
    let text = "E.f.\n=%..\nSc^w\n####\n";
    assert_eq!(text.parse::<Level>().unwrap().to_string(), text);
}

#[test]
fn a_bad_level_is_refused_with_its_place_and_cause() {
    let error = |text: &str| text.parse::<Level>().unwrap_err().to_string();
    assert!(error("S.E\n#?#").starts_with("line 2, column 2: unknown tile '?'"));
    assert!(error("S.S.E").contains("a second start"));
    assert!(error("..E").contains("no start"));
    assert!(error("S..").contains("no exit"));
    assert!(Grid::new(5000, 5000).unwrap_err().to_string().contains("16 million"));
}

#[test]
fn inputs_merge_equal_runs_and_refuse_absurd_lengths() {
    let read = surefoot_files::parse_json::<Inputs>;
    assert_eq!(read(r#"[[2, "R"], [0, "L"], [3, "R"]]"#).unwrap(), read(r#"[[5, "R"]]"#).unwrap());
    assert!(
        read(r#"[[4000000000, ""], [4000000000, ""]]"#).unwrap_err().cause().contains("24 hours")
    );
    assert!(read(r#"[[1, "Q"]]"#).unwrap_err().cause().contains("unknown button 'Q'"));
}
