use surefoot_files::FileError;
use surefoot_sound::Sounds;

use crate::{SECOND, hertz, peak, steepest};

/// A file whose tune has steps of a second, and `tracks` from line 7 on.
fn parse(tracks: &str) -> Result<Sounds, FileError> {
    let text = format!(
        "version = 1\n\
         instruments.soft = {{ volume = 50, duty = 12.5 }}\n\
         instruments.tom = {{ pitch = 'a3', hold = 50 }}\n\
         phrases = {{ up = 'a3 a4', nested = '$up' }}\n\
         [tunes.test]\n\
         tempo = 60\n\
         {tracks}\n\
         steps = 1"
    );
    Sounds::parse([("test.toml", text.as_str())])
}

fn render(tracks: &str) -> Vec<f32> {
    let sounds = parse(tracks).unwrap();
    let tune = sounds.tune("test").unwrap();
    tune.play().take(tune.samples()).collect()
}

fn melody(tracks: &str) -> Vec<usize> {
    render(tracks).chunks(SECOND).map(hertz).collect()
}

#[test]
fn notes_are_in_tune_and_in_time_on_each_pitched_channel() {
    for channel in ["pulse1", "pulse2", "triangle"] {
        let heard = melody(&format!("{channel} = 'a4 r c#5:2 | Bb3 a5:1'"));
        assert_eq!(heard, [440, 0, 550, 550, 230, 230, 880]);
    }
}

#[test]
fn phrases_repeat_and_transpose_and_comments_are_skipped() {
    let heard = melody("triangle = '''$up+12*2 | # a2\n $up-12 a4'''");
    assert_eq!(heard, [440, 880, 440, 880, 110, 220, 440]);
}

#[test]
fn a_slide_moves_evenly_and_a_chord_takes_turns() {
    assert_eq!(melody("triangle = 'a2>a4:2'"), [160, 320]);
    assert_eq!(melody("triangle = 'a3+a4'"), [330]);
}

#[test]
fn an_instrument_lasts_until_the_next_but_a_drum_is_one_note() {
    let samples = render("triangle = 'a4 @soft a4 tom a4'");
    let levels: Vec<_> =
        samples.chunks(SECOND / 2).map(|half| (peak(half) * 100.0).round()).collect();
    assert_eq!(levels, [30.0, 30.0, 15.0, 15.0, 30.0, 0.0, 15.0, 15.0]);
}

#[test]
fn notes_begin_and_end_without_a_click() {
    let slope = 4.0 * 0.3 * 220.0 / SECOND as f32;
    assert!(steepest(&render("triangle = 'g#3 r f3 tom @soft c3'")) < 1.5 * slope);
}

#[test]
fn a_narrow_pulse_has_no_offset() {
    let samples = render("pulse1 = '@soft a4'");
    assert!(samples.iter().sum::<f32>().abs() / (SECOND as f32) < 0.0005);
}

#[test]
fn four_channels_at_their_loudest_do_not_clip() {
    let samples = render("pulse1 = 'a2 b8'\npulse2 = 'a2 b8'\ntriangle = 'a2 b8'\nnoise = 'a5 b8'");
    assert!((0.95..=1.0).contains(&peak(&samples)), "{}", peak(&samples));
}

#[test]
fn a_fault_names_its_place_and_cause() {
    for (tracks, message) in [
        ("noise = 'a4 h4'", "test.toml:7:13: unknown note `h4`"),
        ("noise = 'a4 é'", "test.toml:7:13: unknown note `é`"),
        ("noise = '''\na4:3 |'''", "test.toml:8:6: this bar has 3 steps, not 4"),
        ("noise = 'a4:0'", "7:10: a length is a whole number from 1 to 256, not `0`"),
        ("noise = '@loud'", "unknown instrument `loud`\n  the instruments here are: soft, tom"),
        ("noise = '$down'", "unknown phrase `down`"),
        ("noise = '$up*99'", "a repeat is a whole number from 1 to 64"),
        ("noise = '$nested'", "test.toml:4:37: a phrase cannot play another"),
        ("noise = 'a4:256 $up*64'", "limit of 16384 steps"),
        ("noise = 'a4:256 r r'", "test.toml:5:8: the score is past the limit of 600 seconds"),
        ("pulse1 = 'a4'\nnoise = 'a4 r'", "8:9: noise has 2 steps, but the track before has 1"),
        ("pulse3 = 'a4'", "test.toml:7:1: unknown field `pulse3`"),
        ("beats = 0", "beats must be from 1 to 32, not 0"),
        ("", "the score is empty"),
    ] {
        let error = parse(tracks).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}

#[test]
fn files_are_checked_together() {
    let first = "version = 1\ninstruments.lead = {}";
    for (second, message) in [
        (first, "b.toml:2:13: `lead` is defined twice"),
        ("version = 2\nchoir = 1", "b.toml:1:11: this score is of version 2"),
        ("version = 1\ninstruments.x.decay = nan", "decay must be from 0.005 to 10"),
        ("", "missing field `version`"),
    ] {
        let error = Sounds::parse([("a.toml", first), ("b.toml", second)]).unwrap_err().to_string();
        assert!(error.contains(message), "{error}");
    }
}
