//! The plugin, heard through its speaker. Each score is one plain tone, known by its pitch.

use bevy::audio::{AudioPlugin, Volume};
use bevy::prelude::*;
use surefoot_game::{GamePlugin, Request, Run, RunSpec};
use surefoot_modes::MODES;
use surefoot_scene::{Cue, CueKind, Place, Presentation};
use surefoot_sound::{SoundPlugin, Sounds, Speaker};

use crate::{SECOND, hertz, peak, steepest};

const TONES: &str = r#"
version = 1
tunes.title = { tempo = 60, triangle = "a2:200" }
tunes.hopper = { tempo = 60, triangle = "a3:200" }
effects.Jump = { tempo = 60, triangle = "a4:4" }
effects.MenuMove = { tempo = 60, triangle = "a5:4" }
effects.Hit = { tempo = 60, pulse1 = "a2:4", pulse2 = "a2:4", triangle = "a2:4", noise = "a5:4" }
"#;

fn finish(mut app: App) -> App {
    let sounds = Sounds::parse([("tones.toml", TONES)]).unwrap();
    app.add_plugins((GamePlugin(MODES), SoundPlugin { sounds }));
    app
}

/// An app that has had time to reach these volumes.
fn app(music_volume: f32, effects_volume: f32) -> App {
    let mut app = finish(App::new());
    app.insert_resource(Presentation { music_volume, effects_volume, ..default() });
    listen(&mut app, SECOND);
    app
}

fn listen(app: &mut App, samples: usize) -> Vec<f32> {
    app.update();
    app.world().resource::<Speaker>().stream().take(samples).collect()
}

fn cue(app: &mut App, kind: CueKind) {
    app.world_mut().write_message(Cue::new(kind, Place::default()));
}

fn start_hopper(app: &mut App) {
    let mode = MODES.find("hopper").unwrap();
    Run::start(app.world_mut(), RunSpec::new(mode, Request::new(mode, 1)));
}

fn presentation(app: &mut App) -> Mut<'_, Presentation> {
    app.world_mut().resource_mut()
}

#[test]
fn the_tune_follows_the_mode_and_is_the_titles_in_a_demonstration() {
    let mut app = app(1.0, 1.0);
    let tune = |app: &mut App| hertz(&listen(app, 2 * SECOND)[SECOND..]);
    assert_eq!(tune(&mut app), 110);
    start_hopper(&mut app);
    assert_eq!(tune(&mut app), 220);
    presentation(&mut app).demonstration = true;
    assert_eq!(tune(&mut app), 110);
}

#[test]
fn only_menu_cues_sound_in_a_demonstration() {
    for (demonstration, expected) in [(false, [440, 880]), (true, [0, 880])] {
        let mut app = app(0.0, 1.0);
        presentation(&mut app).demonstration = demonstration;
        let heard = [CueKind::Jump, CueKind::MenuMove].map(|kind| {
            cue(&mut app, kind);
            hertz(&listen(&mut app, SECOND))
        });
        assert_eq!(heard, expected);
    }
}

#[test]
fn music_and_effects_have_separate_volumes() {
    let levels = |music, effects| {
        let mut app = app(music, effects);
        let alone = peak(&listen(&mut app, SECOND));
        cue(&mut app, CueKind::Jump);
        [alone, peak(&listen(&mut app, SECOND))].map(|level| (level * 100.0).round())
    };
    assert_eq!(levels(0.5, 0.0), [15.0, 15.0]);
    assert_eq!(levels(0.0, 0.5), [0.0, 15.0]);
    assert_eq!(levels(f32::NAN, 7.0), [0.0, 30.0]);
}

#[test]
fn changes_of_tune_and_volume_and_restarted_effects_do_not_click() {
    let mut app = app(1.0, 1.0);
    let mut samples = Vec::new();
    for frame in 0..80 {
        if frame == 10 {
            start_hopper(&mut app);
        }
        presentation(&mut app).music_volume = (frame / 7 % 2) as f32;
        cue(&mut app, CueKind::Jump);
        samples.extend(listen(&mut app, 1024));
    }
    let slopes = 4.0 * 0.3 * (220.0 + 2.0 * 440.0) / SECOND as f32;
    assert!(peak(&samples) > 0.4 && steepest(&samples) < slopes, "{}", steepest(&samples));
}

#[test]
fn everything_at_once_does_not_clip() {
    let mut app = app(1.0, 1.0);
    [CueKind::Hit, CueKind::Jump, CueKind::MenuMove]
        .into_iter()
        .for_each(|kind| cue(&mut app, kind));
    assert!((0.85..0.91).contains(&peak(&listen(&mut app, SECOND))));
}

#[test]
fn cues_that_no_device_takes_do_not_gather() {
    let mut app = app(0.0, 1.0);
    for _ in 0..500 {
        cue(&mut app, CueKind::Jump);
        app.update();
    }
    let samples = listen(&mut app, 2 * SECOND);
    assert_eq!(
        [&samples[..SECOND], &samples[SECOND..]].map(|half| (peak(half) * 10.0).round()),
        [3.0, 0.0]
    );
}

#[test]
fn entities_and_assets_stay_flat_in_the_engine() {
    let mut app = App::new();
    let muted = AudioPlugin { global_volume: Volume::SILENT.into(), ..default() };
    app.add_plugins((TaskPoolPlugin::default(), AssetPlugin::default(), muted));
    let mut app = finish(app);
    let mut census = |frames| {
        for _ in 0..frames {
            cue(&mut app, CueKind::Jump);
            app.update();
        }
        let world = app.world_mut();
        (world.query::<Entity>().iter(world).count(), world.resource::<Assets<Speaker>>().len())
    };
    let early = census(5);
    assert_eq!((census(500), early.1), (early, 1));
}
