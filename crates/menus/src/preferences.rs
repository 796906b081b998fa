//! Puts the settings into effect.

use bevy_ecs::prelude::*;
use bevy_time::{Time, Virtual};
use bevy_window::{MonitorSelection, PrimaryWindow, Window, WindowMode};
use surefoot_controls::Controls;
use surefoot_game::{Phase, Pilot, Run};
use surefoot_hud::Notices;
use surefoot_player::Bindings;
use surefoot_records::Store;
use surefoot_saves::Settings;
use surefoot_scene::{CANVAS_HEIGHT, CANVAS_WIDTH, Palette, Presentation};
use surefoot_tick::Clock;

use crate::session::HOLD;

/// The settings in force.
#[derive(Resource)]
pub(crate) struct Preferences(pub(crate) Settings);

pub(crate) fn settings(world: &World) -> &Settings {
    &world.resource::<Preferences>().0
}

/// Changes the settings and saves them.
pub(crate) fn change(world: &mut World, edit: impl FnOnce(&mut Settings)) {
    edit(&mut world.resource_mut::<Preferences>().0);
    world.resource::<Store>().save_settings(settings(world).clone());
}

pub(crate) fn palette_index(settings: &Settings) -> Option<usize> {
    Palette::ALL.iter().position(|known| known.name.eq_ignore_ascii_case(settings.palette.trim()))
}

pub(crate) fn window_size(scale: i32) -> [i32; 2] {
    [CANVAS_WIDTH, CANVAS_HEIGHT].map(|side| side as i32 * scale)
}

pub(crate) fn apply(
    preferences: Res<Preferences>,
    mut presentation: ResMut<Presentation>,
    mut controls: ResMut<Controls>,
    mut bindings: ResMut<Bindings>,
    mut notices: ResMut<Notices>,
    mut windows: Query<&mut Window, With<PrimaryWindow>>,
    mut shaped_for: Local<Option<(bool, i32)>>,
) {
    if !preferences.is_changed() {
        return;
    }
    let settings = &preferences.0;
    let palette = palette_index(settings).unwrap_or_else(|| {
        let known = Palette::ALL.map(|palette| palette.name).join(", ");
        let name = &settings.palette;
        notices.warn(format!("settings.toml: unknown palette {name:?}; the palettes are {known}"));
        0
    });
    *presentation = Presentation {
        palette: Palette::ALL[palette],
        shake: settings.shake,
        flashing: settings.flashing,
        effects_volume: settings.effects_volume.get() as f32 / 100.0,
        music_volume: settings.music_volume.get() as f32 / 100.0,
        ..*presentation
    };
    *controls = Controls::of(settings, |fault| notices.warn(format!("settings.toml: {fault}")));
    *bindings = controls.bindings();

    // Only when these two change, so that a window resized by hand stays as it is.
    let shape = (settings.full_screen, settings.window_scale.get());
    for mut window in &mut windows {
        if shaped_for.replace(shape) == Some(shape) {
            continue;
        }
        if settings.full_screen {
            window.mode = WindowMode::BorderlessFullscreen(MonitorSelection::Current);
        } else {
            let [width, height] = window_size(shape.1);
            window.mode = WindowMode::Windowed;
            window.resolution.set(width as f32, height as f32);
        }
    }
}

/// Slows a person's play to the assist setting, and marks the run once it has been.
pub(crate) fn set_speed(
    preferences: Res<Preferences>,
    run: Option<ResMut<Run>>,
    pilot: Res<Pilot>,
    clock: Res<Clock>,
    mut time: ResMut<Time<Virtual>>,
    mut slowed_to: Local<Option<i32>>,
) {
    let percent = preferences.0.game_speed.get();
    let slowed = run.filter(|run| {
        percent < 100 && *run.phase() != Phase::Over && run.is_played_by_hand(&pilot)
    });
    let wanted = slowed.is_some().then_some(percent);
    // Only on a change, since the inspector sets the speed too.
    if std::mem::replace(&mut *slowed_to, wanted) != wanted {
        time.set_relative_speed(wanted.unwrap_or(100) as f32 / 100.0);
    }
    if let Some(mut run) = slowed.filter(|_| !clock.is_held_by(HOLD)) {
        run.marks.assisted = true;
    }
}
