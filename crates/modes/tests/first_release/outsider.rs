//! Another program's own types behind the public traits, with only the methods required at first.

use std::sync::Arc;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use serde_json::Value;
use surefoot_difficulty::Params;
use surefoot_game::{
    About, Course, Findings, GenerateError, Headless, Mode, Modes, Plan, Replay, Request, Stage,
    Survey, Task,
};
use surefoot_growth::{Constraints, Goals, Growth, Proposals, Turn};
use surefoot_physics::{
    Body, Buttons, Hero, Inputs, Level, PhysicsPlugin, Point, Rect, Subpixels, Terrain, Ticks,
    Tile, TilePos, Tiles,
};
use surefoot_player::PointerUse;
use surefoot_reachability::{Guide, Motion, MoveTable, Pose, Prover, Trip, Verdict};
use surefoot_sketch::{Sketch, Trace};
use surefoot_tick::{Avatar, Outcome, TickSet};

/// Solid from row 1 down.
struct Plain;

impl Tiles for Plain {
    fn tile(&self, at: TilePos) -> Tile {
        if at.y > 0 { Tile::Solid } else { Tile::Empty }
    }

    fn pit_row(&self) -> i32 {
        2
    }
}

/// A floor at a height that no tile has.
#[derive(Resource)]
struct Shelf(Subpixels);

impl Terrain for Shelf {
    fn slide(&self, _: Rect, distance: Subpixels) -> Subpixels {
        distance
    }

    fn fall(&self, hull: Rect, distance: Subpixels) -> Subpixels {
        distance.min(self.0 - hull.bottom)
    }

    fn harms(&self, _: Rect) -> bool {
        false
    }
}

/// Walks and falls, and never jumps.
struct Cart;

impl Motion for Cart {
    type State = (Point, bool);

    fn spawn(&self, feet: Point) -> Self::State {
        (feet, false)
    }

    fn step(&self, state: &mut Self::State, buttons: Buttons, terrain: &impl Terrain) {
        state.0.x += terrain.slide(self.pose(state).hull, Subpixels::pixels(buttons.horizontal()));
        let fallen = terrain.fall(self.pose(state).hull, Subpixels::pixels(4));
        state.0.y += fallen;
        state.1 = fallen < Subpixels::pixels(4);
    }

    fn pose(&self, &(feet, grounded): &Self::State) -> Pose {
        let hull = Rect::on_feet(feet, Subpixels::pixels(8), Subpixels::pixels(12));
        Pose { hull, velocity: Point::default(), grounded }
    }
}

/// Asks no more of `M` than the first release did.
fn can_finish<M: Motion>(motion: M, level: &Level) -> bool {
    let prover: Prover<M> = Prover::with_motion(motion).with_budget(10_000);
    let (guide, table): (Guide<M>, &MoveTable) = (prover.guide(level), prover.table());
    let state: M::State = prover.motion().spawn(level.start.feet());
    let trip = Trip { state, tick: Ticks(0), danger: None, horizon: None };
    let beatable = match prover.check(level) {
        Verdict::Beatable(_) => true,
        Verdict::Unbeatable => false,
        Verdict::Undecided => panic!("the level is tiny"),
    };
    assert_eq!(guide.search(&trip).is_some(), beatable);
    assert_eq!(prover.survey(level).verdict.proof().is_some(), beatable);
    assert!(beatable || (guide.route(&trip).is_none() && guide.route_patiently(&trip).is_err()));
    assert!(!beatable || prover.envelope(level).touches_goal());
    assert!(table.can_stand(&Plain, TilePos::new(0, 0)));
    beatable
}

#[test]
fn an_own_motion_gets_verdicts() {
    let [flat, step] = ["S..E\n####", "...E\nS.##\n####"].map(|text| text.parse().unwrap());
    assert!(can_finish(Cart, &flat));
    assert!(!can_finish(Cart, &step));
    assert!(can_finish(Hero::default().physics(), &step));
}

#[test]
fn a_body_lands_on_own_tiles() {
    let (physics, mut body) = (Hero::default().physics(), Body::at(TilePos::new(0, -3)));
    (0..60).for_each(|_| _ = physics.step(&mut body, Buttons::NONE, &Plain));
    assert_eq!((body.grounded, body.tile()), (true, TilePos::new(0, 0)));
    assert!(!MoveTable::derive(&physics).moves_from(&Plain, body.tile()).is_empty());
}

/// A mode and its one course: walk two tiles along a shelf.
struct Stroll;

static ABOUT: About = About {
    name: "stroll",
    title: "Stroll",
    blurb: "",
    lessons: &[],
    score_unit: "",
    lives: None,
    mourning: Ticks(0),
    endless: false,
    uses_hero: true,
    pointer: PointerUse::Nothing,
    length: None,
};

impl Mode for Stroll {
    fn about(&self) -> &'static About {
        &ABOUT
    }

    fn params(&self) -> Params {
        Params::default()
    }

    fn install(&self, app: &mut App) {
        fn arrive(body: Single<&Body>, mut outcome: ResMut<Outcome>) {
            if body.grounded && body.tile().x == 2 {
                *outcome = Outcome::Finished;
            }
        }
        app.add_plugins(PhysicsPlugin::<Shelf>::default())
            .add_systems(FixedUpdate, arrive.in_set(TickSet::Settle));
    }

    fn despawn(&self, world: &mut World) {
        world.remove_resource::<Shelf>();
    }

    fn generate(&self, _: &Request, _: Option<&mut Trace>) -> Result<Stage, GenerateError> {
        let proof = [Buttons::RIGHT; 60].into_iter().collect();
        Ok(Stage { course: Arc::new(Self), proof: Some(proof) })
    }

    fn load(&self, _: &Value, _: &Hero) -> Result<Arc<dyn Course>, String> {
        Ok(Arc::new(Self))
    }
}

impl Course for Stroll {
    fn spawn(&self, world: &mut World) {
        world.insert_resource(Shelf(Subpixels::pixels(21)));
        world.spawn((Avatar, Body::at(TilePos::new(0, 0))));
    }

    fn geometry(&self) -> Value {
        Value::Bool(true)
    }

    fn export(&self) -> Value {
        Value::Null
    }

    fn text(&self) -> String {
        String::new()
    }

    fn sketch(&self) -> Sketch {
        Sketch { shapes: Vec::new() }
    }

    fn examine(&self, _: &Hero, _: &Inputs) -> Findings {
        Findings { softlocks: 0, min_slack: None, faults: Vec::new() }
    }

    fn plan(&self, _: &World) -> Task<Option<Plan>> {
        Task::ready(None)
    }

    fn survey(&self, _: &World) -> Task<Survey> {
        Task::spawn(|| Survey { beatable: Some(true), ..Survey::default() })
    }
}

#[test]
fn an_own_mode_plays_replays_and_is_audited() {
    let request = Request::new(&Stroll, 0);
    let Stage { course, proof } = Stroll.generate(&request, None).unwrap();
    assert_eq!(course.survey(&World::new()).wait().beatable, Some(true));
    assert_eq!(course.plan(&World::new()).poll(), Some(None));
    let text = Replay::of(&Stroll, request.hero.clone(), course, proof.unwrap()).to_json();
    let replay = Replay::from_json(&text, Modes(&[&Stroll])).unwrap();
    assert_eq!(Headless::replay(&replay).outcome, Outcome::Finished);
    let skill = surefoot_difficulty::Skill::MIDDLING;
    assert!(surefoot_game::audit(&Stroll, &request, 0..1, skill, || ()).passed());
}

/// Counts up, to 3 at the most.
struct Counter;

impl Goals<u32> for Counter {
    fn propose(&mut self, accepted: &u32, _: &[u32], proposals: &mut Proposals<u32>) {
        proposals.after(1, accepted + 1);
    }
}

impl Constraints<u32> for Counter {
    type Refusal = ();

    fn review(&mut self, proposed: &u32, _: &[u32]) -> Result<u32, ()> {
        if *proposed <= 3 { Ok(*proposed) } else { Err(()) }
    }
}

#[test]
fn own_rules_grow_a_network() {
    let mut growth = Growth::new([0], Counter, Counter);
    let Turn { time, proposed, outcome } = growth.next().unwrap();
    assert_eq!((time, proposed, outcome), (0, 0, Ok(0)));
    assert_eq!(growth.finish(), [0, 1, 2, 3]);
}
