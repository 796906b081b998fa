use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{
    Body, Buttons, Grid, Hero, Kit, Physics, Point, Stance, StepEvents, Subpixels,
};
use surefoot_scene::{Cue, CueKind, Hitbox, Layer, Look, Place};
use surefoot_tick::{Outcome, Tick};

use crate::footing::sink_on_slope;

/// The way a hero last steered: -1 left or 1 right.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq, Hash, Reflect)]
#[reflect(Component)]
pub struct Facing(pub i32);

impl Default for Facing {
    fn default() -> Self {
        Self(1)
    }
}

/// Shows a [`Body`] as a platform hero, and cues its jumps and landings.
#[derive(Component, Clone, Debug, Reflect)]
#[require(Facing, Look, Hitbox)]
#[reflect(Component)]
pub struct Puppet {
    sprite: String,
    /// Whether to show the hurt pose, whatever the body does.
    pub hurt: bool,
}

impl Puppet {
    /// A puppet in `hero`'s pictures, or the default hero's if it names none that exist.
    pub fn of(hero: &Hero) -> Self {
        let sprite = Hero::built_in_names().find(|name| *name == hero.sprite).unwrap_or("default");
        Self { sprite: sprite.to_owned(), hurt: false }
    }
}

const TICKS_A_FLAP: u32 = 14;

pub(crate) fn turn(mut heroes: Query<(&Buttons, &mut Facing)>) {
    for (buttons, mut facing) in &mut heroes {
        if buttons.horizontal() != 0 {
            facing.0 = buttons.horizontal();
        }
    }
}

pub(crate) fn cue_steps(
    puppets: Query<(&Body, &StepEvents), With<Puppet>>,
    tick: Res<Tick>,
    mut cues: MessageWriter<Cue>,
) {
    for (body, events) in &puppets {
        let happened = [
            (events.jumped, CueKind::Jump),
            // The first tick only finds the floor that the hero starts on.
            (events.landed && tick.0.0 > 1, CueKind::Land),
            (events.gliding && tick.0.0.is_multiple_of(TICKS_A_FLAP), CueKind::Flap),
        ];
        cues.write_batch(
            happened.iter().filter(|(now, _)| *now).map(|&(_, kind)| Cue::new(kind, body.feet)),
        );
    }
}

pub(crate) fn pose(
    mut puppets: Query<(
        (&Puppet, &Body, &StepEvents, &Buttons, &Facing, Option<&Kit>),
        (&mut Place, &mut Look, &mut Hitbox),
    )>,
    physics: If<Res<Physics>>,
    (outcome, grid): (Res<Outcome>, Option<Res<Grid>>),
) {
    for ((puppet, body, events, buttons, facing, kit), (mut place, mut look, mut hitbox)) in
        &mut puppets
    {
        let stance = match kit.map(Kit::stance) {
            Some(Stance::Climbing) => Some("climb"),
            Some(Stance::Hanging) => Some("hang"),
            Some(Stance::Swimming) if !body.grounded => Some("swim"),
            Some(Stance::WallSliding) => Some("wall_slide"),
            Some(Stance::Dashing) => Some("dash"),
            _ => None,
        };
        let pose = if puppet.hurt || *outcome == Outcome::Died {
            "hurt"
        } else if *outcome == Outcome::Finished {
            "cheer"
        } else if let Some(stance) = stance {
            stance
        } else if events.gliding {
            "glide"
        } else if body.velocity.y < Subpixels::ZERO {
            "jump"
        } else if body.velocity.y > Subpixels::ZERO {
            "fall"
        } else if buttons.horizontal() != 0 {
            "run"
        } else if buttons.has(Buttons::FIRE) {
            "shoot"
        } else {
            "idle"
        };
        let on_features = grid.as_deref().filter(|_| kit.is_some() && body.grounded);
        let sink = on_features
            .map_or(Subpixels::ZERO, |grid| sink_on_slope(grid, body.feet, physics.width));
        *place = Point { y: body.feet.y + sink, ..body.feet }.into();
        hitbox.0 = Hitbox::on_feet(physics.width, physics.height).0.shifted(Subpixels::ZERO, -sink);
        let holds_still = buttons.horizontal() == 0 && (pose == "hang" || buttons.vertical() == 0);
        look.frame = (matches!(pose, "climb" | "hang") && holds_still).then_some(0);
        look.sprite = format!("hero/{}/{pose}", puppet.sprite).into();
        look.layer = Layer::Hero;
        look.flip_x = facing.0 < 0;
    }
}
