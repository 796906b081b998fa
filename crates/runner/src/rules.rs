//! Run, score the metres, and stop at a trap or at the finish.

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_physics::{Body, Buttons, StepEvents, Subpixels};
use surefoot_scene::{Cue, CueKind, Hitbox, Look, Place};
use surefoot_scoring::{Award, Hit};
use surefoot_tick::{Input, Outcome, StateHash, Tick, TickSet};
use surefoot_zones::{Corridor, Feed, METRE};

/// Metres from one milestone to the next.
pub(crate) const MILESTONE: i64 = 100;
/// The length of the flap's animation.
const TICKS_A_WINGBEAT: u32 = 17;

/// The hero of the runner.
#[derive(Component, Default)]
#[require(Look, Hitbox)]
pub(crate) struct Sprinter {
    metres_scored: i64,
}

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(
        FixedUpdate,
        (
            run_right.in_set(TickSet::World),
            (cue_step, judge_step).chain().in_set(TickSet::Rules),
            hash_distance.in_set(TickSet::Record),
        )
            .run_if(resource_exists::<Feed>),
    );
}

/// The pixel column of the hero's feet.
pub(crate) fn column(corridor: &Corridor) -> i64 {
    corridor.origin / i64::from(Subpixels::PIXEL.0)
}

/// Where the feet of a hero are, `distance` subpixels from the start.
pub(crate) fn feet_at(distance: i64, body: &Body) -> Place {
    Place { x: distance, ..body.feet.into() }
}

fn run_right(input: Res<Input>, mut buttons: Single<&mut Buttons, With<Sprinter>>) {
    **buttons = Buttons::RIGHT.with(Buttons::JUMP, input.held.has(Buttons::JUMP));
}

fn cue_step(
    hero: Single<(&Body, &StepEvents), With<Sprinter>>,
    corridor: Res<Corridor>,
    tick: Res<Tick>,
    mut cues: MessageWriter<Cue>,
) {
    let (body, step) = *hero;
    let kind = match step {
        StepEvents { jumped: true, .. } => CueKind::Jump,
        StepEvents { landed: true, .. } => CueKind::Land,
        StepEvents { gliding: true, .. } if tick.0.0.is_multiple_of(TICKS_A_WINGBEAT) => {
            CueKind::Flap
        }
        _ => return,
    };
    cues.write(Cue::new(kind, feet_at(corridor.origin, body)));
}

fn judge_step(
    hero: Single<(&mut Sprinter, &Body, &StepEvents)>,
    corridor: Res<Corridor>,
    feed: Res<Feed>,
    mut outcome: ResMut<Outcome>,
    mut awards: MessageWriter<Award>,
    mut hits: MessageWriter<Hit>,
    mut cues: MessageWriter<Cue>,
) {
    let (mut sprinter, body, step) = hero.into_inner();
    let (x, at) = (column(&corridor), feet_at(corridor.origin, body));
    let metres = x / METRE;
    let scored = std::mem::replace(&mut sprinter.metres_scored, metres);
    if metres > scored {
        awards.write(Award(metres - scored));
    }
    if step.harmed {
        *outcome = Outcome::Died;
        hits.write(Hit);
        cues.write(Cue::new(CueKind::Hit, at));
    } else if feed.track().finish.is_some_and(|finish| x >= finish) {
        *outcome = Outcome::Finished;
        cues.write(Cue::new(CueKind::Finish, at));
    } else if metres / MILESTONE > scored / MILESTONE {
        cues.write(Cue::new(CueKind::Checkpoint, at));
    }
}

fn hash_distance(corridor: Res<Corridor>, mut hash: ResMut<StateHash>) {
    hash.absorb(&corridor.origin);
}
