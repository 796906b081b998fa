//! Which runs set records, and when.

use bevy_ecs::prelude::*;
use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::TimeZone;
use surefoot_game::{Recording, Run, RunSpec};
use surefoot_saves::{Record, Records};
use surefoot_scoring::Score;

use crate::{Store, conditions};

/// How a run stands to the records that were there when it began.
#[derive(Resource, Clone, Copy, Debug, Default)]
pub struct Standing {
    plain: i64,
    assisted: i64,
    has_set_record: bool,
}

impl Standing {
    /// That of a run of `spec` that begins now.
    pub fn of(spec: &RunSpec, records: &Records) -> Self {
        let best = |assisted| records.under(&conditions(spec, assisted)).map_or(0, |r| r.score);
        Self { plain: best(false), assisted: best(true).max(best(false)), has_set_record: false }
    }

    /// Whether the run has set one.
    pub fn has_set_record(self) -> bool {
        self.has_set_record
    }

    /// The score that `run` must pass.
    pub fn to_beat(self, run: &Run) -> i64 {
        if run.marks.assisted { self.assisted } else { self.plain }
    }
}

/// Enters the score so far, if it is a record. Called before anything that could end or void a run.
pub fn bank(world: &mut World) {
    let (Some(standing), Some(run)) =
        (world.get_resource::<Standing>(), world.get_resource::<Run>())
    else {
        return;
    };
    let score = world.resource::<Score>().0;
    if !run.competes() || score <= standing.to_beat(run) {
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
        world.resource_mut::<Standing>().has_set_record = true;
        world.resource::<Store>().save_records(record, Recording::replay(world));
    }
}

/// The date in UTC, so that friends in other time zones share a day.
pub fn today() -> Date {
    Timestamp::now().to_zoned(TimeZone::UTC).date()
}
