use bevy_ecs::prelude::*;
use surefoot_course::{Mode, Stage};
use surefoot_scoring::Score;

/// The stage being played. Absent until the first has been generated.
#[derive(Resource, Clone)]
pub struct CurrentStage {
    /// Its mode.
    pub mode: &'static dyn Mode,
    /// Its course and proof.
    pub stage: Stage,
    pub(crate) score_at_start: Score,
}

/// A stage has begun, or begun again.
#[derive(Message, Clone, Copy, Debug)]
pub struct StageBegan {
    /// Whether it is the same course as before.
    pub retry: bool,
}
