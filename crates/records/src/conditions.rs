//! What a run competes under.

use surefoot_difficulty::Pacing;
use surefoot_game::{Mode, Request, RunSpec};
use surefoot_physics::Hero;
use surefoot_saves::{Conditions, Record, Records};
use surefoot_tick::StateHash;

/// The conditions of a run of `spec`.
pub fn conditions(spec: &RunSpec, assisted: bool) -> Conditions {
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
    digest.absorb(&hero.signature());
    format!("{}#{}", hero.name.chars().take(10).collect::<String>(), &digest.to_string()[..4])
}

/// The mode's own hero or the built-in one that is called `name`.
pub fn hero_called(mode: &dyn Mode, name: &str) -> Option<Hero> {
    Some(mode.default_hero()).filter(|own| own.name == name).or_else(|| Hero::built_in(name))
}

/// The run that set `record`, unless its hero came from a file.
pub fn spec_of(record: &Record, mode: &'static dyn Mode) -> Option<RunSpec> {
    let Conditions { hero, difficulty, pacing, .. } = &record.conditions;
    let hero = hero_called(mode, hero)?;
    let request = Request { hero, difficulty: *difficulty, ..Request::new(mode, record.seed) };
    Some(RunSpec { pacing: *pacing, ..RunSpec::new(mode, request) })
}

/// The best run under the conditions of `spec`, assisted or not.
pub fn best_for<'a>(spec: &RunSpec, records: &'a Records) -> Option<&'a Record> {
    let both = [true, false].into_iter().filter_map(|help| records.under(&conditions(spec, help)));
    both.max_by_key(|record| record.score)
}
