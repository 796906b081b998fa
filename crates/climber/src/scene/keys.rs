//! The keys held, in a corner of the display.

use bevy_ecs::prelude::*;
use surefoot_physics::{Colour, Feature, Grid, Kit};
use surefoot_scene::{Hud, HudLayout, Interface, Mood, Widget};

use crate::floors::Floors;

const PITCH: i32 = 12;

/// Runs before the menus write their widgets, so that a menu covers these.
pub(crate) fn show(
    kit: Single<&Kit>,
    (hud, grid, floors): (Res<Hud>, Res<Grid>, Option<Res<Floors>>),
    mood: Res<Mood>,
    mut interface: ResMut<Interface>,
) {
    // In a world, a key is of use only in its own room.
    let fits =
        |colour| floors.as_ref().is_none_or(|it| it.here().locks(&grid).any(|lock| lock == colour));
    let held: Vec<_> = Colour::EVERY
        .iter()
        .copied()
        .filter(|&colour| kit.has_key(colour) && fits(colour))
        .collect();
    if held.is_empty() || mood.is_ending {
        return;
    }
    let [x, y] = if hud.layout == HudLayout::Sides { [294, 142] } else { [2, 15] };
    interface.0.push(Widget::Panel([x, y], [held.len() as i32 * PITCH + 12, 22]));
    interface.0.extend((1..).zip(held).map(|(place, colour)| Widget::Sprite {
        at: [x + place * PITCH, y + 11],
        sprite: format!("ui/{}", Feature::Key(colour).name()).into(),
        frame: None,
    }));
}
