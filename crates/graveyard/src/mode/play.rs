//! The systems of a tick: advance the hero, and act on what came of it.

use bevy_ecs::prelude::*;
use surefoot_physics::TICKS_PER_SECOND;
use surefoot_scene::{Cue, CueKind};
use surefoot_scoring::{Award, Hit};
use surefoot_tick::{Input, Outcome, StateHash, Tick};

use super::night::Night;
use crate::{Digger, Event, Yard};

const PART_POINTS: i64 = 100;
const ESCAPE_POINTS: i64 = 200;
/// Seconds allowed for each part. Each one that is not used scores [`SECOND_POINTS`].
const PAR_SECONDS: i64 = 30;
const SECOND_POINTS: i64 = 5;
/// Ticks between two sounds of the spade: one swing of its animation.
const SWING: u16 = 26;

/// The hero.
#[derive(Component)]
pub(super) struct Robber {
    pub(super) digger: Digger,
    /// What came of the last tick.
    pub(super) event: Event,
    /// The last direction held.
    pub(super) facing: [i32; 2],
}

impl Robber {
    pub(super) fn entering(yard: &Yard) -> Self {
        Self { digger: Digger::entering(yard), event: Event::Waited, facing: [0, -1] }
    }
}

pub(super) fn advance(
    night: Res<Night>,
    input: Res<Input>,
    tick: Res<Tick>,
    mut robber: Single<&mut Robber>,
) {
    robber.event = night.0.advance(&mut robber.digger, input.held, tick.0);
    if robber.event == Event::Walked {
        robber.facing = [input.held.horizontal(), input.held.vertical()];
    }
}

pub(super) fn judge(
    night: Res<Night>,
    tick: Res<Tick>,
    robber: Single<&Robber>,
    mut outcome: ResMut<Outcome>,
    mut awards: MessageWriter<Award>,
    mut hits: MessageWriter<Hit>,
    mut cues: MessageWriter<Cue>,
) {
    let Robber { digger, event, .. } = *robber;
    let cue = match *event {
        Event::Dug(mound) if (night.0.dig_ticks - digger.left_to_dig[mound]) % SWING == 1 => {
            CueKind::Dig
        }
        Event::Waited | Event::Walked | Event::Dug(_) => return,
        Event::Unearthed(_) => {
            awards.write(Award(PART_POINTS));
            CueKind::Pickup
        }
        Event::Caught(_) => {
            hits.write(Hit);
            *outcome = Outcome::Died;
            CueKind::Alert
        }
        Event::Escaped => {
            let par = PAR_SECONDS * night.0.mounds.len() as i64;
            let spare = (par - i64::from(tick.0.0 / TICKS_PER_SECOND)).max(0);
            awards.write(Award(ESCAPE_POINTS + spare * SECOND_POINTS));
            *outcome = Outcome::Finished;
            CueKind::Finish
        }
    };
    cues.write(Cue::new(cue, digger.at));
}

pub(super) fn hash(robber: Single<&Robber>, mut hash: ResMut<StateHash>) {
    hash.absorb(&robber.digger.at);
    // One by one: an array is hashed as its bytes, whose order differs between machines.
    robber.digger.left_to_dig.iter().for_each(|left| hash.absorb(left));
}
