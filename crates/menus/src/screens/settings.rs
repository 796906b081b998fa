//! The settings.

use bevy_ecs::prelude::*;
use bevy_window::Monitor;
use surefoot_saves::{OneButton, Settings, Within};
use surefoot_scene::Palette;

use crate::page::{Item, Nudge, Page};
use crate::preferences::{change, palette_index, settings, window_size};
use crate::screen::Screen;

const ONE_BUTTON: [OneButton; 4] =
    [OneButton::Off, OneButton::Slow, OneButton::Medium, OneButton::Fast];

pub(super) fn page(world: &World) -> Page {
    let now = settings(world);
    let mut page = Page::new("Settings", 250);
    let palette = palette_index(now).unwrap_or(0);
    let [width, height] = window_size(now.window_scale.get());
    let largest = largest_scale(world);
    let pace = ONE_BUTTON.iter().position(|&pace| pace == now.one_button).unwrap_or(0);
    let items = [
        dial("Music", percent(now.music_volume), |it, nudge| turn(&mut it.music_volume, nudge))
            .help("The volume of the tunes."),
        dial("Effects", percent(now.effects_volume), |it, nudge| {
            turn(&mut it.effects_volume, nudge);
        })
        .help("The volume of jumps, shots and menus."),
        dial("Palette", Palette::ALL[palette].name, move |it, nudge| {
            it.palette = Palette::ALL[nudge.around(palette, Palette::ALL.len())].name.into();
        })
        .help("Four shades. The last has high contrast."),
        dial("Screen shake", on_or_off(now.shake), |it, _| it.shake ^= true)
            .help("The jolt when you are hit."),
        dial("Flashing", on_or_off(now.flashing), |it, _| it.flashing ^= true)
            .help("Flashes, and a hurt hero's flicker."),
        dial("Full screen", on_or_off(now.full_screen), |it, _| it.full_screen ^= true)
            .help("F11 does this at any time."),
        dial("Window size", format!("{width}x{height}"), move |it, nudge| {
            it.window_scale = Within::new(nudge.along(it.window_scale.get(), [1, largest], 1));
        })
        .help("Pixels stay square in a window of any shape."),
        dial("Assist: game speed", percent(now.game_speed), |it, nudge| {
            turn(&mut it.game_speed, nudge);
        })
        .help("A slowed run is marked as assisted."),
        dial("One-button menus", format!("{:?}", now.one_button), move |it, nudge| {
            it.one_button = ONE_BUTTON[nudge.around(pace, ONE_BUTTON.len())];
        })
        .help("Tap to choose, hold to go back or pause."),
        Screen::Controls.link("Controls").help("Change keys and gamepad buttons."),
    ];
    items.into_iter().for_each(|item| page.add(item));
    page.add_back();
    page
}

/// The largest window that fits on a monitor, if any is known.
fn largest_scale(world: &World) -> i32 {
    let [width, height] = window_size(1).map(f64::from);
    let scale = |monitor: &Monitor| {
        let across = f64::from(monitor.physical_width) / width;
        (across.min(f64::from(monitor.physical_height) / height) / monitor.scale_factor) as i32
    };
    let largest =
        world.try_query::<&Monitor>().and_then(|mut all| all.iter(world).map(scale).max());
    largest.unwrap_or(i32::MAX).clamp(1, 8)
}

fn dial(label: &str, value: impl ToString, edit: impl Fn(&mut Settings, Nudge) + 'static) -> Item {
    Item::dial(label, value, move |world, nudge| change(world, |settings| edit(settings, nudge)))
}

fn turn<const MIN: i32>(percent: &mut Within<MIN, 100>, nudge: Nudge) {
    *percent = Within::new(nudge.along(percent.get(), [MIN, 100], 10));
}

fn percent<const MIN: i32>(number: Within<MIN, 100>) -> String {
    format!("{}%", number.get())
}

fn on_or_off(on: bool) -> &'static str {
    if on { "On" } else { "Off" }
}
