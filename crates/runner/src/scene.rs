//! How the hero and the traps look, and where the camera is.

use std::borrow::Cow;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_difficulty::Rating;
use surefoot_physics::{Body, Hero, Physics, StepEvents, Subpixels};
use surefoot_scene::{Anchor, CANVAS_WIDTH, Framing, Hitbox, Hud, Layer, Look, Place};
use surefoot_tick::{Outcome, TickSet};
use surefoot_zones::{CORRIDOR_HEIGHT, Corridor, Feed, SIGHT, Trap, TrapKind};

use crate::rules::{Sprinter, column, feet_at};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(
        FixedUpdate,
        (pose_hero, dress_traps, frame, fill_hud)
            .in_set(TickSet::Scene)
            .run_if(resource_exists::<Feed>),
    );
}

fn pose_hero(
    sprinter: Single<(&Body, &StepEvents, &mut Place, &mut Look, &mut Hitbox), With<Sprinter>>,
    corridor: Res<Corridor>,
    hero: Res<Hero>,
    physics: Res<Physics>,
    outcome: Res<Outcome>,
) {
    let (body, step, mut place, mut look, mut hitbox) = sprinter.into_inner();
    let pose = match *outcome {
        Outcome::Died => "hurt",
        Outcome::Finished => "cheer",
        Outcome::Unfinished if body.grounded => "run",
        Outcome::Unfinished if step.gliding => "glide",
        Outcome::Unfinished if body.velocity.y < Subpixels::ZERO => "jump",
        Outcome::Unfinished => "fall",
    };
    let sprite: Cow<_> = match Hero::built_in_names().find(|name| *name == hero.sprite) {
        Some(name) => format!("hero/{name}/{pose}").into(),
        None if pose == "glide" => "runner/flap".into(),
        None => format!("runner/{pose}").into(),
    };
    // The rest of the look belongs to whoever shows this hero as a ghost.
    (look.sprite, look.layer) = (sprite, Layer::Hero);
    *place = feet_at(corridor.origin, body);
    *hitbox = Hitbox::on_feet(physics.width, physics.height);
}

fn dress_traps(mut commands: Commands, bare: Query<(Entity, &Trap), Without<Look>>) {
    for (entity, trap) in &bare {
        let sprite = match trap.kind {
            TrapKind::FloorSpike => "runner/floor_spike",
            TrapKind::CeilingSpike => "runner/ceiling_spike",
            TrapKind::Shuriken => "runner/shuriken",
        };
        let place = Place::pixels(trap.columns().start, trap.top().into());
        let hitbox = trap.hitbox(place.x).shifted(Subpixels::ZERO, -Subpixels::pixels(trap.top()));
        let look = Look::new(sprite, Layer::Hazards).anchored(Anchor::TopLeft);
        commands.entity(entity).insert((place, look, Hitbox(hitbox)));
    }
}

/// The right edge of the picture is exactly as far ahead as the prover takes a player to see.
fn frame(corridor: Res<Corridor>, mut framing: ResMut<Framing>) {
    let ahead = SIGHT - i64::from(CANVAS_WIDTH / 2);
    let focus = Place { x: corridor.origin, y: 0 }.offset(ahead, (CORRIDOR_HEIGHT / 2).into());
    *framing = Framing { focus, bounds: None, locked: true };
}

fn fill_hud(rating: Res<Rating>, feed: Res<Feed>, corridor: Res<Corridor>, mut hud: ResMut<Hud>) {
    hud.figures = vec![("difficulty", rating.to_string())];
    if feed.halted().is_some() && column(&corridor) + 2 * SIGHT > feed.track().end() {
        hud.notice = "No fair track for this hero goes further".into();
    }
}
