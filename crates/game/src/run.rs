//! A run: stage after stage of one mode, until the lives are spent.

use bevy_ecs::prelude::*;
use surefoot_difficulty::{Pacing, Rating, SetRating};
use surefoot_physics::Ticks;
use surefoot_player::Driver;
use surefoot_scoring::Hits;
use surefoot_stage::{begin_stage, clear_stage, open_run};

use crate::{GenerateError, Mode, Pilot, Replay, Request, Stage, Task};

/// Where a run's stages come from.
#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "an app holds one, and its variants are public")]
pub enum Source {
    /// The mode's generator, without end.
    Generator,
    /// This one stage.
    Single(Stage),
    /// A replay, which also presses the buttons.
    Replay(Replay),
}

/// All that a run starts from.
#[derive(Clone)]
pub struct RunSpec {
    /// The mode.
    pub mode: &'static dyn Mode,
    /// The first stage's request. Later ones take their seed and rating from it.
    pub request: Request,
    /// How the rating moves.
    pub pacing: Pacing,
    /// Where the stages come from.
    pub source: Source,
    /// Whether the AI plays.
    pub watch: bool,
}

impl RunSpec {
    /// An ordinary run for a person.
    pub fn new(mode: &'static dyn Mode, request: Request) -> Self {
        let request = Request { endless: request.length.is_none(), ..request };
        Self { mode, request, pacing: Pacing::default(), source: Source::Generator, watch: false }
    }

    /// A run that shows `replay`.
    pub fn of_replay(replay: Replay) -> Self {
        let request = Request { hero: replay.hero.clone(), ..Request::new(replay.mode, 0) };
        let mode = replay.mode;
        Self { source: Source::Replay(replay), ..Self::new(mode, request) }
    }
}

/// What sets a run apart from plain play.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    /// It was slowed down, or a hint was shown.
    pub assisted: bool,
    /// The inspector changed it.
    pub inspected: bool,
    /// The AI played some of it.
    pub piloted: bool,
}

/// What a run is doing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Phase {
    /// Waiting for a stage.
    Generating,
    /// In play.
    Playing,
    /// Celebrating a finished stage, for this much longer.
    Cleared(Ticks),
    /// Showing a death, for this much longer.
    Mourning(Ticks),
    /// Ended.
    Over,
    /// No stage could be generated.
    Failed(GenerateError),
}

/// The run has reached [`Phase::Over`].
#[derive(Message, Clone, Copy, Debug)]
pub struct RunEnded;

/// The run in progress.
#[derive(Resource)]
pub struct Run {
    /// What it started from.
    pub spec: RunSpec,
    /// What sets it apart from plain play.
    pub marks: Marks,
    pub(crate) phase: Phase,
    pub(crate) stage: u32,
    pub(crate) attempt: usize,
    pub(crate) rating: Rating,
    pub(crate) hits_before_stage: u32,
    pub(crate) upcoming: Option<Task<Result<Stage, GenerateError>>>,
}

impl Run {
    /// Ends any run and starts one. Its first stage is generated off the main thread.
    pub fn start(world: &mut World, spec: RunSpec) {
        open_run(world, spec.mode, &spec.request.hero);
        world.trigger(SetRating(spec.request.difficulty));
        world.insert_resource(Driver::Human);
        world.insert_resource(Pilot::new(spec.watch));
        let mut run = Self {
            rating: spec.request.difficulty,
            spec,
            marks: Marks::default(),
            phase: Phase::Generating,
            stage: 0,
            attempt: 0,
            hits_before_stage: 0,
            upcoming: None,
        };
        run.order_stage(world);
        world.insert_resource(run);
    }

    /// Ends any run and empties the world.
    pub fn stop(world: &mut World) {
        world.remove_resource::<Self>();
        clear_stage(world);
    }

    /// Plays `stage` from its start in place of the current one: a retry, or an edited level.
    pub fn restart_with(world: &mut World, stage: Stage) {
        if world.contains_resource::<Self>() {
            world.resource_scope(|world, mut run: Mut<Self>| run.begin(world, stage));
        }
    }

    /// What it is doing.
    pub fn phase(&self) -> &Phase {
        &self.phase
    }

    /// The current stage's number, from 1.
    pub fn stage_number(&self) -> u32 {
        self.stage + 1
    }

    /// Lives lost on the current stage, given the run's `hits`.
    pub fn deaths_here(&self, hits: Hits) -> u32 {
        hits.0.saturating_sub(self.hits_before_stage)
    }

    /// The request of the current stage.
    pub fn request(&self) -> Request {
        self.routed_request().unwrap_or_else(|| self.paced_request())
    }

    fn routed_request(&self) -> Option<Request> {
        self.spec.mode.stage(&self.spec.request, self.paced_request(), self.stage)
    }

    fn paced_request(&self) -> Request {
        // Far apart, so that neighbouring seeds share no stages.
        const STRIDE: u64 = 0x9e37_79b9_7f4a_7c15;
        let seed = self.spec.request.seed.wrapping_add(STRIDE.wrapping_mul(self.stage.into()));
        Request { seed, difficulty: self.rating, ..self.spec.request.clone() }
    }

    /// Whether its score may stand as a record: a person played the mode's own levels.
    pub fn may_set_record(&self) -> bool {
        matches!(self.spec.source, Source::Generator)
            && !(self.marks.inspected || self.marks.piloted)
            && self.spec.request.params.overrides().is_empty()
    }

    /// Whether it competes with the records: it may set one, and its stages are of the usual length.
    pub fn competes(&self) -> bool {
        self.may_set_record() && self.spec.request.length.is_none()
    }

    /// Whether it shows a replay.
    pub fn is_replay(&self) -> bool {
        matches!(self.spec.source, Source::Replay(_))
    }

    /// Whether a person has the controls.
    pub fn is_played_by_hand(&self, pilot: &Pilot) -> bool {
        !pilot.is_engaged() && !self.is_replay()
    }

    /// Whether this stage has cost enough of the run's `hits` to offer the AI's help.
    pub fn is_struggling(&self, hits: Hits) -> bool {
        const A_FEW: u32 = 3;
        // With few lives, the offer must come while one is left.
        let lives = self.spec.mode.about().lives;
        let spare_lives = lives.map_or(A_FEW, |lives| u32::from(lives).max(3) - 1);
        self.deaths_here(hits) >= spare_lives.min(A_FEW)
    }

    /// Asks for the current stage, and tells whether the source has one.
    pub(crate) fn order_stage(&mut self, world: &mut World) -> bool {
        let mode = self.spec.mode;
        self.upcoming = match &self.spec.source {
            Source::Generator => self
                .routed_request()
                .filter(|_| self.stage == 0 || !mode.about().endless)
                .map(|request| mode.order(request, world)),
            Source::Single(only) => (self.stage == 0).then(|| Task::ready(Ok(only.clone()))),
            Source::Replay(replay) => replay.attempts.get(self.attempt).map(|attempt| {
                Task::ready(Ok(Stage { course: attempt.course.clone(), proof: None }))
            }),
        };
        self.upcoming.is_some()
    }

    pub(crate) fn begin(&mut self, world: &mut World, stage: Stage) {
        // An endless course moves the rating as it is played.
        world.trigger(SetRating(self.rating));
        begin_stage(world, self.spec.mode, stage);
        if let Source::Replay(replay) = &self.spec.source {
            let inputs = replay.attempts.get(self.attempt).map(|attempt| attempt.inputs.clone());
            world.insert_resource(Driver::script(inputs.unwrap_or_default()));
        }
        world.resource_mut::<Pilot>().forget_plan();
        self.attempt += 1;
        self.upcoming = None;
        self.phase = Phase::Playing;
    }
}
