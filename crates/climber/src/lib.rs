//! The climber: run, jump and shoot up a tower. It also plays any other level of tiles.
//!
//! [`Climber`] is the mode. Its systems move enemies in `TickSet::World`, judge hits and checkpoints
//! in `TickSet::Rules`, and respawn or finish in `TickSet::Settle`. They read `Struck` and write `Hit`
//! and the `Outcome`. While it is played, the `Grid` resource holds the live tiles.
//!
//! ```
//! use surefoot_climber::Climber;
//! use surefoot_game::{Headless, Mode, Request};
//! use surefoot_tick::Outcome;
//!
//! let request = Request::new(&Climber, 7);
//! let stage = Climber.generate(&request, None)?;
//! let mut game = Headless::new(&Climber, &request.hero);
//! game.begin(stage.course);
//! assert_eq!(game.play(&stage.proof.unwrap()), Outcome::Finished);
//! # Ok::<(), surefoot_game::GenerateError>(())
//! ```

mod course;
mod enemies;
mod examine;
mod hero;
mod model;
mod plan;
mod scene;
mod survey;
mod trace;

use std::sync::{Arc, Mutex, PoisonError};

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use serde::Deserialize;
use serde_json::Value;
use surefoot_chunk_gen::{Architect, Recipe};
use surefoot_difficulty::Params;
use surefoot_game::{About, Course, GenerateError, Lesson, Mode, Request, Stage};
use surefoot_physics::{Buttons, Grid, Hero, Level, Physics, PhysicsPlugin, PhysicsSet, Ticks};
use surefoot_player::PointerUse;
use surefoot_shooting::{ShootingPlugin, ShootingSet};
use surefoot_sketch::Trace;
use surefoot_tick::TickSet;

use course::Climb;

/// The climber mode.
#[derive(Clone, Copy, Debug)]
pub struct Climber;

static ABOUT: About = About {
    name: "climber",
    title: "Climber",
    blurb: "Run, jump and shoot your way up the tower.",
    lessons: &[
        Lesson { buttons: Buttons::LEFT.with(Buttons::RIGHT, true), text: "run" },
        Lesson { buttons: Buttons::JUMP, text: "jump, hold for higher" },
        Lesson { buttons: Buttons::FIRE, text: "shoot, hold up to aim up" },
    ],
    score_unit: "",
    lives: Some(3),
    mourning: Ticks(50),
    endless: false,
    uses_hero: true,
    pointer: PointerUse::Nothing,
    length: Some(("chunks", 1..=200)),
};

/// Any level of tiles as a stage of the climber. It has no proof.
pub fn stage_of(level: Level) -> Stage {
    Stage { course: Arc::new(Climb::new(level)), proof: None }
}

impl Mode for Climber {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn params(&self) -> Params {
        Recipe::params()
    }

    fn install(&self, app: &mut App) {
        let systems = (
            enemies::patrol.in_set(TickSet::World),
            hero::hold_still.in_set(TickSet::Hero).before(PhysicsSet),
            (enemies::knock_out, hero::get_hurt, hero::pass_checkpoints)
                .chain()
                .in_set(TickSet::Rules)
                .after(ShootingSet),
            hero::settle.in_set(TickSet::Settle),
            (enemies::show, scene::show_blocks, scene::show_checkpoints, scene::frame)
                .in_set(TickSet::Scene),
            scene::show_hero.after(TickSet::Scene),
        );
        app.add_plugins((PhysicsPlugin::<Grid>::default(), ShootingPlugin))
            .add_systems(FixedUpdate, systems.run_if(resource_exists::<Climb>));
    }

    fn despawn(&self, world: &mut World) {
        world.remove_resource::<Climb>();
        world.remove_resource::<Grid>();
    }

    fn generate(
        &self,
        request: &Request,
        trace: Option<&mut Trace>,
    ) -> Result<Stage, GenerateError> {
        let refuse = |error: &dyn std::error::Error| GenerateError(error.to_string());
        let mut recipe =
            Recipe::new(&request.params, request.difficulty).map_err(|e| refuse(&e))?;
        recipe.chunks = request.length.unwrap_or(recipe.chunks);
        let architect = architect_for(&request.hero);
        let tower = match trace {
            Some(trace) => trace::build(&architect, request, &recipe, trace),
            None => architect.build(request.seed, &recipe, None),
        };
        let tower = tower.map_err(|error| refuse(&error))?;
        Ok(Stage { proof: Some(tower.proof), ..stage_of(tower.level) })
    }

    fn load(&self, geometry: &Value, _: &Hero) -> Result<Arc<dyn Course>, String> {
        Ok(stage_of(Level::deserialize(geometry).map_err(|error| error.to_string())?).course)
    }
}

/// The architect of `hero`. The last is kept, since deriving moves takes longer than a whole tower.
fn architect_for(hero: &Hero) -> Arc<Architect> {
    static LAST: Mutex<Option<(Physics, Arc<Architect>)>> = Mutex::new(None);
    let last = || LAST.lock().unwrap_or_else(PoisonError::into_inner);
    let physics = hero.physics();
    let known = last().clone().filter(|(known, _)| *known == physics);
    let (_, architect) = known.unwrap_or_else(|| (physics, Arc::new(Architect::new(hero))));
    *last() = Some((physics, architect.clone()));
    architect
}
