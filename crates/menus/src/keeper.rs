//! Which runs set records, and when.

use bevy_ecs::prelude::*;
use surefoot_difficulty::Pacing;
use surefoot_game::{Mode, Recording, Request, Run, RunSpec};
use surefoot_physics::Hero;
use surefoot_saves::{Conditions, Record, Records};
use surefoot_scene::Viewport;
use surefoot_scoring::{Best, Score};
use surefoot_tick::StateHash;

use crate::seed::today;
use crate::session::Session;
use crate::store::Store;

/// How a run stands to the records that were there when it began.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Standing {
    plain: i64,
    assisted: i64,
    pub(crate) has_set_record: bool,
}

impl Standing {
    pub(crate) fn of(spec: &RunSpec, records: &Records) -> Self {
        let best = |assisted| records.under(&conditions(spec, assisted)).map_or(0, |r| r.score);
        Self { plain: best(false), assisted: best(true).max(best(false)), has_set_record: false }
    }

    fn to_beat(self, run: &Run) -> i64 {
        if run.marks.assisted { self.assisted } else { self.plain }
    }
}

pub(crate) fn conditions(spec: &RunSpec, assisted: bool) -> Conditions {
    Conditions {
        mode: spec.mode.about().name.into(),
        hero: hero_name(spec.mode, &spec.request.hero),
        difficulty: spec.request.difficulty,
        // One stage has no pacing.
        pacing: if spec.mode.about().endless { Pacing::default() } else { spec.pacing },
        assisted,
    }
}

/// A hero file cannot pass for a built-in hero, nor for itself before an edit.
fn hero_name(mode: &dyn Mode, hero: &Hero) -> String {
    if !mode.about().uses_hero {
        return mode.default_hero().name;
    }
    if hero_called(mode, &hero.name).as_ref() == Some(hero) {
        return hero.name.clone();
    }
    let mut digest = StateHash::default();
    digest.absorb(&hero.to_toml());
    format!("{}#{}", hero.name.chars().take(10).collect::<String>(), &digest.to_string()[..4])
}

pub(crate) fn hero_called(mode: &dyn Mode, name: &str) -> Option<Hero> {
    Some(mode.default_hero()).filter(|own| own.name == name).or_else(|| Hero::built_in(name))
}

/// The run that set `record`, unless its hero came from a file.
pub(crate) fn spec_of(record: &Record, mode: &'static dyn Mode) -> Option<RunSpec> {
    let Conditions { hero, difficulty, pacing, .. } = &record.conditions;
    let hero = hero_called(mode, hero)?;
    let request = Request { hero, difficulty: *difficulty, ..Request::new(mode, record.seed) };
    Some(RunSpec { pacing: *pacing, ..RunSpec::new(mode, request) })
}

/// The best run under the conditions of `spec`, assisted or not.
pub(crate) fn best_for<'a>(spec: &RunSpec, records: &'a Records) -> Option<&'a Record> {
    let both = [true, false].into_iter().filter_map(|help| records.under(&conditions(spec, help)));
    both.max_by_key(|record| record.score)
}

/// Whether a person plays the mode's own levels, at their usual length.
pub(crate) fn counts(run: &Run) -> bool {
    run.may_set_record() && run.spec.request.length.is_none()
}

/// Enters the score so far, if it is a record. Called before anything that could end or void a run.
pub(crate) fn bank(world: &mut World) {
    let (Some(session), Some(run)) = (world.get_resource::<Session>(), world.get_resource::<Run>())
    else {
        return;
    };
    let score = world.resource::<Score>().0;
    if !counts(run) || score <= session.standing.to_beat(run) {
        return;
    }
    let record = Record {
        score,
        stage: run.stage_number(),
        seed: run.spec.request.seed,
        date: today().to_string(),
        conditions: conditions(&run.spec, run.marks.assisted),
    };
    if world.resource_mut::<Store>().records.offer(record.clone()) {
        world.resource_mut::<Session>().standing.has_set_record = true;
        world.resource::<Store>().save_records(record, Recording::replay(world));
    }
}

/// Whatever is changed in the inspector voids the run, but not the points earned before.
pub(crate) fn bank_before_inspection(world: &mut World, mut was_open: Local<bool>) {
    let is_open = world.resource::<Viewport>().reserved > 0.0;
    if !std::mem::replace(&mut *was_open, is_open) && is_open {
        bank(world);
    }
}

pub(crate) fn post_best(
    session: Option<Res<Session>>,
    run: Option<Res<Run>>,
    mut best: ResMut<Best>,
) {
    let to_beat = session.zip(run).map_or(0, |(session, run)| session.standing.to_beat(&run));
    best.set_if_neq(Best(to_beat));
}

pub(crate) fn save_on_exit(world: &mut World) {
    bank(world);
    world.resource::<Store>().flush();
    // Too late for the screen, but a failure still reaches the terminal.
    world.run_system_cached(crate::store::exchange).ok();
}
