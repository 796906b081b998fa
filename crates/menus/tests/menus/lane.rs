//! Two tiny modes whose every tick can be foreseen: a lane with one pit, crossed by holding jump.

use std::sync::Arc;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use serde_json::{Value, json};
use surefoot_difficulty::Params;
use surefoot_game::{
    About, Course, Findings, GenerateError, Lesson, Mode, Modes, Plan, Request, Rescue, Stage,
    Survey, Task,
};
use surefoot_physics::{Buttons, Hero, Inputs, Ticks};
use surefoot_player::PointerUse;
use surefoot_scene::{Framing, Layer, Look, Place};
use surefoot_scoring::{Award, Hit};
use surefoot_sketch::{Sketch, Trace};
use surefoot_tick::{Avatar, Input, Outcome, TickSet};

pub(crate) const LANES: Modes = Modes(&[&WALK, &DASH]);
/// No level can be made from this seed.
pub(crate) const BARREN_SEED: u64 = 13;
/// The generator panics on this one.
pub(crate) const CURSED_SEED: u64 = 666;
pub(crate) const PIT: i64 = 100;
const END: i64 = 200;

const STAGED: About = About {
    name: "walk",
    title: "Walk",
    blurb: "Stage after stage.",
    lessons: &[
        Lesson { buttons: Buttons::RIGHT, text: "to walk" },
        Lesson { buttons: Buttons::JUMP, text: "to float" },
    ],
    score_unit: "",
    lives: None,
    mourning: Ticks(5),
    endless: false,
    uses_hero: true,
    pointer: PointerUse::Nothing,
    length: None,
};

pub(crate) static WALK: LaneMode = LaneMode(STAGED);
/// The hero runs by himself, and has one life.
pub(crate) static DASH: LaneMode = LaneMode(About {
    name: "dash",
    title: "Dash",
    score_unit: "m",
    lives: Some(1),
    endless: true,
    pointer: PointerUse::Jump,
    ..STAGED
});

pub(crate) struct LaneMode(About);

#[derive(Component, Clone, Copy)]
struct Lane {
    endless: bool,
    seed: u64,
    x: i64,
}

impl Mode for LaneMode {
    fn about(&self) -> &'static About {
        if self.0.endless { &DASH.0 } else { &WALK.0 }
    }

    fn params(&self) -> Params {
        Params::declare("")
    }

    fn install(&self, app: &mut App) {
        let endless = self.0.endless;
        let is_mine = move |lanes: Query<&Lane>| lanes.iter().any(|lane| lane.endless == endless);
        let systems = (step.in_set(TickSet::Rules), show.in_set(TickSet::Scene));
        app.add_systems(FixedUpdate, systems.run_if(is_mine));
    }

    fn despawn(&self, _: &mut World) {}

    fn generate(&self, request: &Request, _: Option<&mut Trace>) -> Result<Stage, GenerateError> {
        assert!(request.seed != CURSED_SEED, "a cursed seed");
        if request.seed == BARREN_SEED {
            return Err(GenerateError("this hero cannot cross the pit".into()));
        }
        let lane = Lane { endless: self.0.endless, seed: request.seed, x: 0 };
        Ok(Stage { course: Arc::new(lane), proof: Some(floating(END)) })
    }

    fn load(&self, geometry: &Value, _: &Hero) -> Result<Arc<dyn Course>, String> {
        let seed = geometry.as_u64().ok_or("no seed")?;
        Ok(Arc::new(Lane { endless: self.0.endless, seed, x: 0 }))
    }
}

fn floating(ticks: i64) -> Inputs {
    (0..ticks).map(|_| Buttons::RIGHT | Buttons::JUMP).collect()
}

impl Course for Lane {
    fn spawn(&self, world: &mut World) {
        world.spawn((*self, Avatar, Look::new("hero", Layer::Hero)));
        world.spawn((Place::pixels(PIT, 0), Look::new("pit", Layer::Hazards)));
    }

    fn geometry(&self) -> Value {
        json!(self.seed)
    }

    fn export(&self) -> Value {
        self.geometry()
    }

    fn text(&self) -> String {
        String::new()
    }

    fn sketch(&self) -> Sketch {
        Sketch::default()
    }

    fn examine(&self, _: &Hero, _: &Inputs) -> Findings {
        Findings::default()
    }

    fn plan(&self, _: &World) -> Task<Option<Plan>> {
        Task::ready(Some(Plan { inputs: floating(END), hint: Ticks(90) }))
    }

    fn rescue(&self, _: &World, played: &Inputs) -> Option<Rescue> {
        let last_chance = Ticks(played.ticks().0 - 1);
        Some(Rescue { last_chance, inputs: floating(20), advice: "float".into() })
    }

    fn survey(&self, _: &World) -> Task<Survey> {
        Task::ready(Survey::default())
    }
}

fn step(
    mut lane: Single<&mut Lane>,
    input: Res<Input>,
    mut outcome: ResMut<Outcome>,
    (mut awards, mut hits): (MessageWriter<Award>, MessageWriter<Hit>),
) {
    if !lane.endless && !input.held.has(Buttons::RIGHT) {
        return;
    }
    lane.x += 1;
    awards.write(Award(1));
    if lane.x % END == PIT && !input.held.has(Buttons::JUMP) {
        hits.write(Hit);
        *outcome = Outcome::Died;
    } else if lane.x == END && !lane.endless {
        *outcome = Outcome::Finished;
    }
}

fn show(hero: Single<(&Lane, &mut Place)>, mut framing: ResMut<Framing>) {
    let (lane, mut place) = hero.into_inner();
    *place = Place::pixels(lane.x, 0);
    framing.focus = *place;
}
