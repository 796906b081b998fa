//! Parameters and the presets that override them.

use surefoot_difficulty::{Params, Preset, Rating, Setting};

fn params() -> Params {
    Params::declare(
        "[width]\nvalue = [2, 10, 4]\nrange = [1, 20]\nunit = 'tiles'\nhelp = 'Width.'\n\
         [style]\nvalue = 'plain'\nchoices = ['plain', 'wild']\nhelp = 'Style.'",
    )
}

#[test]
fn a_curve_runs_through_its_points() {
    let widths = [0, 25, 50, 75, 100].map(|rating| params().number("width", Rating::new(rating)));
    assert_eq!(widths, [2.0, 6.0, 10.0, 7.0, 4.0]);
}

#[test]
fn a_preset_survives_a_round_trip_even_with_the_largest_seed() {
    let mut params = params();
    params.set("width", Setting::Curve(vec![1.5, 3.0])).unwrap();
    params.set("style", Setting::Choice("wild".into())).unwrap();
    let difficulty = Some(Rating::new(40));
    let preset = Preset { mode: "test".into(), seed: Some(u64::MAX), difficulty, params };
    assert_eq!(Preset::from_toml(&preset.to_toml(), "test", self::params()).unwrap(), preset);
}

#[test]
fn a_bad_preset_is_refused_with_its_line_and_cause() {
    for (text, line, cause) in [
        ("[params]\nwidht = 3", 2, "did you mean `width`?"),
        ("[params]\n\nwidth = 99", 3, "from 1 to 20 (tiles)"),
        ("[params]\nwidth = nan", 2, "from 1 to 20"),
        ("[params]\nstyle = 'mild'", 2, "one of \"plain\", \"wild\""),
        ("mode = 'other'", 1, "is for other, not test"),
        ("\nversion = 2\nnovel = 1", 2, "of version 2"),
        ("difficulty = 101", 1, "from 0 to 100"),
    ] {
        let error = Preset::from_toml(text, "test", params()).unwrap_err();
        assert_eq!(error.place().unwrap().0, line, "{error}");
        assert!(error.to_string().contains(cause), "{error}");
    }
}
