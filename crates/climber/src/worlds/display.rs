//! A world's colours, tune, tips and figures, and the journey's ending.

use bevy_ecs::prelude::*;
use surefoot_chunk_gen::worlds::{Idea, Lesson, Room, World as Realm};
use surefoot_game::{Phase, Run};
use surefoot_physics::{Buttons, Hero, Ticks};
use surefoot_scene::{Align, Hud, Interface, Mood, Palette, Shade, Tip, Widget};
use surefoot_tick::{Outcome, Tick};

use super::gems::{PRICE, Purse};
use crate::floors::Floors;

const TIP_LASTS: Ticks = Ticks(420);
const DUSK: Palette = Palette::ALL[2];

fn palette(world: Realm) -> Palette {
    let colours = match world {
        Realm::Mine => [0x1f120c, 0x6b4026, 0xc39a62, 0xdcb97f],
        Realm::Clockwork => [0x10262b, 0x2c6e6a, 0xe0bd55, 0xf7e08a],
        Realm::Spire => [0x1c1033, 0x6a3080, 0xf0a0a0, 0xffd3bd],
        _ => [0x101c3d, 0x3b62a0, 0xa5cde8, 0xf0faff],
    };
    Palette { name: world.name(), colours }
}

fn tip(room: &Room) -> Option<(Buttons, &'static str)> {
    Some(match (room.lesson, room.ideas.first()?) {
        (Lesson::Guardian, _) => (Buttons::FIRE, "shoot its three switches"),
        (Lesson::Chase, _) => (Buttons::NONE, "It is rising. Climb!"),
        (Lesson::Teach, idea) => match idea {
            Idea::Ice => (Buttons::NONE, "On ice, steer back to stop"),
            Idea::Cloud => (Buttons::NONE, "A cloud will carry you"),
            Idea::Shot => (Buttons::UP | Buttons::FIRE, "shoot up through the cracks"),
            Idea::Ladder => (Buttons::UP, "climb the ladder"),
            Idea::Slope => (Buttons::NONE, "Run up, and jump from the top"),
            Idea::Rope => (Buttons::JUMP, "catch the rope, and leap off"),
            Idea::Plank => (Buttons::NONE, "Planks give way: keep going"),
            Idea::Key => (Buttons::NONE, "The key opens the door above"),
            Idea::Spring => (Buttons::NONE, "Step on the spring"),
            Idea::Conveyor => (Buttons::NONE, "Belts carry you along"),
            Idea::Lift => (Buttons::NONE, "Ride the lift"),
            Idea::Switch => (Buttons::FIRE, "shoot the switch in the wall"),
            Idea::WallJump => (Buttons::JUMP, "again at a wall, to kick off"),
            Idea::Dash => (Buttons::UP | Buttons::DASH, "in the air, to dash up"),
            _ => return None,
        },
        _ => return None,
    })
}

fn has_ended(floors: &Floors, run: Option<&Run>, outcome: Outcome) -> bool {
    floors.is_summit
        && outcome == Outcome::Finished
        && run.is_some_and(|run| *run.phase() == Phase::Over)
}

pub(crate) fn describe(
    (floors, purse, tick): (Res<Floors>, Res<Purse>, Res<Tick>),
    (run, outcome): (Option<Res<Run>>, Res<Outcome>),
    (mut mood, mut hud, mut shown): (ResMut<Mood>, ResMut<Hud>, ResMut<Tip>),
) {
    let room = floors.here();
    mood.is_ending = has_ended(&floors, run.as_deref(), *outcome);
    mood.palette = Some(if mood.is_ending { DUSK } else { palette(room.world) });
    mood.tune = Some(match room.lesson {
        _ if mood.is_ending => "ending",
        Lesson::Chase | Lesson::Guardian => "guardian",
        _ => room.world.name(),
    });
    hud.figures = vec![("gems", format!("{}/{PRICE}", purse.0))];
    let is_fresh = tick.0 - floors.since < TIP_LASTS && *outcome == Outcome::Unfinished;
    (shown.buttons, shown.text) = tip(room).filter(|_| is_fresh).unwrap_or_default();
}

/// Runs before the menus write their widgets, so that the results stand beside the picture.
pub(crate) fn show_ending(mood: Res<Mood>, hero: Res<Hero>, mut interface: ResMut<Interface>) {
    if !mood.is_ending {
        return;
    }
    let sprite = |at, sprite: String| Widget::Sprite { at, sprite: sprite.into(), frame: None };
    let line = |y, text: &str, scale| Widget::Text {
        at: [136, y],
        text: text.into(),
        align: Align::Centre,
        shade: Shade::Darkest,
        outline: Some(Shade::Lightest),
        scale,
    };
    let name = Hero::built_in_names().find(|name| *name == hero.sprite).unwrap_or("default");
    interface.0.extend([
        sprite([192, 108], "ending/picture".into()),
        sprite([192, 116], format!("hero/{name}/cheer")),
        line(12, "THE SUMMIT", 2),
        line(38, "Stone, ice, ore and brass lie below you,", 1),
        line(50, "and there is nothing left to climb.", 1),
    ]);
}
