use std::sync::Arc;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_ecs::schedule::SingleThreadedExecutor;
use serde::Serialize;
use surefoot_course::{Course, Mode, Stage};
use surefoot_physics::{Buttons, Hero, Inputs, Ticks};
use surefoot_player::Driver;
use surefoot_replay::Replay;
use surefoot_scoring::{Hits, Lives, Score};
use surefoot_tick::{Audience, Outcome, StateHash, Tick};

use crate::{StagePlugin, begin_stage, open_run};

/// The game's own plugins with no window and no clock: it ticks when told to.
pub struct Headless {
    // Only the world is kept, since an `App` cannot be sent between threads.
    world: World,
    mode: &'static dyn Mode,
    earlier_ticks: Ticks,
}

/// Where a run stands.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// How its last attempt ended.
    pub outcome: Outcome,
    /// Ticks played in all attempts.
    pub ticks: Ticks,
    /// The score.
    pub score: i64,
    /// Hits taken.
    pub hits: u32,
    /// The hash of every tick's state, in hexadecimal.
    pub state_hash: String,
}

impl Headless {
    /// A run of `mode` with no stage yet.
    pub fn new(mode: &'static dyn Mode, hero: &Hero) -> Self {
        let mut app = App::new();
        app.add_plugins(StagePlugin);
        mode.install(&mut app);
        // Waking the task pool on every tick would cost more than the tick.
        app.edit_schedule(First, |schedule| {
            schedule.set_executor(SingleThreadedExecutor::new());
        });
        let mut world = std::mem::take(app.world_mut());
        open_run(&mut world, mode, hero);
        Self { world, mode, earlier_ticks: Ticks::ZERO }
    }

    /// Also describes the scene each tick, as for a ghost that is to be drawn.
    #[must_use]
    pub fn with_audience(mut self) -> Self {
        self.world.insert_resource(Audience);
        self
    }

    /// Plays a whole replay.
    pub fn replay(replay: &Replay) -> Summary {
        let mut game = Self::new(replay.mode, &replay.hero);
        for attempt in &replay.attempts {
            if game.world.resource::<Lives>().are_spent() {
                break;
            }
            game.begin(attempt.course.clone());
            game.play(&attempt.inputs);
        }
        game.summary()
    }

    /// Begins the run's next stage, or the same one again.
    pub fn begin(&mut self, course: Arc<dyn Course>) {
        self.earlier_ticks += self.world.resource::<Tick>().0;
        begin_stage(&mut self.world, self.mode, Stage { course, proof: None });
    }

    /// Plays one tick, unless the stage has ended.
    pub fn tick(&mut self, buttons: Buttons) -> Outcome {
        self.play(&[buttons].into_iter().collect())
    }

    /// Plays `inputs` until they run out or the stage ends.
    pub fn play(&mut self, inputs: &Inputs) -> Outcome {
        self.world.insert_resource(Driver::script(inputs.clone()));
        while self.outcome() == Outcome::Unfinished
            && !self.world.resource::<Driver>().has_run_out()
        {
            self.world.run_schedule(First);
            self.world.run_schedule(FixedUpdate);
            self.world.clear_trackers();
        }
        self.outcome()
    }

    /// How the current stage has ended.
    pub fn outcome(&self) -> Outcome {
        *self.world.resource::<Outcome>()
    }

    /// Where the run stands.
    pub fn summary(&self) -> Summary {
        Summary::of(&self.world, self.earlier_ticks)
    }

    /// The world, to look into.
    pub fn world(&self) -> &World {
        &self.world
    }

    /// The world, to query.
    pub fn world_mut(&mut self) -> &mut World {
        &mut self.world
    }
}

impl Summary {
    fn of(world: &World, earlier_ticks: Ticks) -> Self {
        Self {
            outcome: *world.resource::<Outcome>(),
            ticks: earlier_ticks + world.resource::<Tick>().0,
            score: world.resource::<Score>().0,
            hits: world.resource::<Hits>().0,
            state_hash: world.resource::<StateHash>().to_string(),
        }
    }
}
