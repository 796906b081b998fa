//! The hero's tick, and what comes of it.

use bevy_ecs::prelude::*;
use surefoot_designer::{Fate, Footing, Layout, Moment};
use surefoot_physics::{Body, Buttons, Hero, Physics, StepEvents};
use surefoot_player::Puppet;
use surefoot_scene::{Cue, CueKind, Place};
use surefoot_scoring::{Award, Hit};
use surefoot_tick::{Avatar, Outcome, StateHash, Tick};

use crate::trial::Trial;

/// Points for any level, and for each point of its rating.
const CLEARING_POINTS: i64 = 100;
const POINTS_A_RATING: i64 = 5;

/// How the hero's attempt stands, beyond its `Body`.
#[derive(Component, Clone, Copy)]
pub(crate) struct Progress {
    pub(crate) footing: Footing,
    /// The tick of the last bounce.
    pub(crate) bounced: Option<u32>,
    fate: Fate,
}

pub(crate) fn spawn(world: &mut World, layout: &Layout) {
    let Moment { body, footing, .. } = layout.outset();
    let puppet = Puppet::of(world.resource::<Hero>());
    let progress = Progress { footing, bounced: None, fate: Fate::Alive };
    world.spawn((Avatar, body, puppet, progress, Place::from(body.feet)));
}

/// The attempt as the player AI takes it.
pub(crate) fn now(world: &World) -> Option<Moment> {
    let (&body, progress) = world.try_query::<(&Body, &Progress)>()?.single(world).ok()?;
    Some(Moment { tick: world.resource::<Tick>().0.0, body, footing: progress.footing })
}

pub(crate) fn advance(
    (trial, physics, tick): (Res<Trial>, Res<Physics>, Res<Tick>),
    hero: Single<(&Buttons, &mut Body, &mut StepEvents, &mut Progress)>,
) {
    let (&buttons, mut body, mut events, mut progress) = hero.into_inner();
    let mut moment = Moment { tick: tick.0.0 - 1, body: *body, footing: progress.footing };
    let stride = trial.layout().advance(&physics, &mut moment, buttons);
    let thrown = stride.touched.is_some() && !moment.body.grounded;
    let bounced = if thrown { Some(moment.tick) } else { progress.bounced };
    *progress = Progress { footing: moment.footing, bounced, fate: stride.fate };
    (*body, *events) =
        (moment.body, StepEvents { landed: stride.events.landed && !thrown, ..stride.events });
}

pub(crate) fn settle_fate(
    (trial, tick): (Res<Trial>, Res<Tick>),
    hero: Single<(&Body, &Progress)>,
    mut outcome: ResMut<Outcome>,
    mut hits: MessageWriter<Hit>,
    mut awards: MessageWriter<Award>,
    mut cues: MessageWriter<Cue>,
) {
    let (body, progress) = *hero;
    let cue = match progress.fate {
        Fate::Alive if progress.bounced == Some(tick.0.0) => CueKind::Bounce,
        Fate::Alive => return,
        Fate::Dead => {
            *outcome = Outcome::Died;
            hits.write(Hit);
            CueKind::Hit
        }
        Fate::Finished => {
            *outcome = Outcome::Finished;
            awards.write(Award(
                CLEARING_POINTS + POINTS_A_RATING * i64::from(trial.layout().rating()),
            ));
            CueKind::Finish
        }
    };
    cues.write(Cue::new(cue, body.feet));
}

pub(crate) fn hash_footing(progress: Single<&Progress>, mut hash: ResMut<StateHash>) {
    hash.absorb(&progress.footing);
}
