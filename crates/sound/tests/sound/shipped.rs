//! The scores in `assets/sounds`.

use std::path::Path;

use surefoot_modes::MODES;
use surefoot_scene::CueKind::*;
use surefoot_sound::Sounds;

use crate::{SECOND, peak};

fn shipped() -> Sounds {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../assets/sounds");
    let read = |path: &Path| (path.display().to_string(), surefoot_files::read_text(path).unwrap());
    let files: Vec<_> =
        folder.read_dir().unwrap().map(|entry| read(&entry.unwrap().path())).collect();
    Sounds::parse(files.iter().map(|(name, text)| (&**name, &**text))).unwrap()
}

#[test]
fn the_title_and_each_mode_have_a_long_tune_that_loops_without_a_seam() {
    let sounds = shipped();
    // A journey and an endless ascent play the tune of the world that they are in.
    let modes = MODES.names().filter(|name| !["journey", "endless"].contains(name));
    let worlds = ["glacier", "mine", "clockwork", "spire", "guardian", "ending"];
    for name in modes.chain(worlds).chain(["title"]) {
        let tune = sounds.tune(name).unwrap_or_else(|| panic!("{name} has no tune"));
        assert!(tune.duration().as_secs() >= 30, "{name}");
        let samples: Vec<_> = tune.play().take(tune.samples() + SECOND).collect();
        let (once, again) = samples.split_at(tune.samples());
        assert!(once[..SECOND] == *again, "{name}");
        assert!(peak(&samples[once.len() - 2..once.len() + 1]) < 0.01, "{name}");
        assert!(once.chunks(SECOND).all(|second| peak(second) > 0.1), "{name} has a hole");
    }
}

#[test]
fn each_cue_has_a_short_effect_of_its_own_from_silence_to_silence() {
    let sounds = shipped();
    let mut heard = Vec::new();
    for kind in [
        Jump, Land, Flap, Bounce, Shoot, Ricochet, Break, KnockOut, Hit, Checkpoint, Finish,
        Pickup, Queue, Hop, Splash, Dig, Warn, Alert, MenuMove, MenuChoose, MenuBack, Record,
        Spring, Dash, WallJump, Grab, Stroke, Crack, Crumble, Key, Door, Switch, Gem, Shatter,
        Roar, Buy,
    ] {
        let effect = sounds.effect(kind).unwrap_or_else(|| panic!("{kind:?} has no effect"));
        let samples: Vec<_> = effect.play().collect();
        assert!(samples.len() < 2 * SECOND && peak(&samples) > 0.08, "{kind:?}");
        assert!(peak(&[samples[0], samples[samples.len() - 1]]) < 0.005, "{kind:?}");
        assert!(!heard.contains(&samples), "{kind:?}");
        heard.push(samples);
    }
}
