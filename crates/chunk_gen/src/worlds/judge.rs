//! Questions about a world's tower once it is built.

use std::cell::LazyCell;

use surefoot_difficulty::{Skill, dice};
use surefoot_physics::{Actor, Buttons, Grid, Hero, Inputs, Ticks, TilePos};
use surefoot_reachability::{Scout, Trip};

use super::foe::{Foe, PERIOD};
use super::idea::Idea;
use super::need::{alone, needless, shift};
use super::room::Room;
use super::strays::dead_ends;
use super::way::model::{End, Player};
use super::way::scene::{Moment, Scene};
use super::way::search::Way;

const ATTEMPTS: u64 = 4;
/// The moves that a search for a player may try. The generator gives up much sooner.
const PATIENCE: usize = 4000;

/// Inputs that take `actor` out of `room` without a hit, from after `tick` ticks of the stage.
pub fn way_on(room: &Room, grid: &Grid, hero: &Hero, actor: Actor, tick: Ticks) -> Option<Inputs> {
    let physics = room.world.hero(hero).physics();
    let scene = Scene { patience: PATIENCE, ..Scene::new(&physics, grid, room) };
    Some(scene.way_out(Moment { actor, tick })?.buttons.into_iter().collect())
}

/// The share of attempts at all of `rooms` that end in a hit, or in giving up.
pub fn fail_rate(rooms: &[Room], grid: &Grid, hero: &Hero, skill: Skill, seed: u64) -> f64 {
    let Some(first) = rooms.first() else { return 0.0 };
    let start = Moment { actor: Actor::at(first.start), tick: Ticks::ZERO };
    let mut climbers: Vec<_> =
        (0..ATTEMPTS).map(|attempt| (start, dice(seed, u64::MAX / 2 - attempt))).collect();
    for room in rooms {
        let physics = room.world.hero(hero).physics();
        let scene = Scene { patience: PATIENCE / 4, ..Scene::new(&physics, grid, room) };
        for (now, _) in &mut climbers {
            room.locks(grid).for_each(|colour| now.actor.kit.take_key(colour));
        }
        // They all see the same way, though each comes to it at its own moment.
        let Some(&(first, _)) = climbers.first() else { break };
        let calm = || Scene::new(&physics, grid, &room.calm()).way_out(first);
        let Some(way) = scene.way_out(first).or_else(calm) else { return 1.0 };
        climbers.retain_mut(|(now, dice)| {
            let end = Player { scene: &scene, skill, dice, trail: Vec::new() }.attempt(*now, &way);
            if let End::Out(moment) = end {
                *now = moment;
            }
            matches!(end, End::Out(_))
        });
    }
    1.0 - climbers.len() as f64 / ATTEMPTS as f64
}

/// What is wrong with one room.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Flaws {
    /// Standing places with no way on.
    pub dead_ends: Vec<TilePos>,
    /// An idea that the hero might do without.
    pub needless: Option<Idea>,
    /// Gems that were not got to from the start.
    pub lost_gems: Vec<TilePos>,
    /// Whether something harmful comes to where the hero returns.
    pub is_start_unsafe: bool,
}

/// Tests `room` again as it stands in the tower `grid`, with nothing kept from its making.
pub fn flaws(room: &Room, grid: &Grid, hero: &Hero) -> Flaws {
    let physics = room.world.hero(hero).physics();
    let calm = room.calm();
    let scene = Scene { patience: PATIENCE, ..Scene::new(&physics, grid, &calm) };
    let start = scene.fresh_start();
    let is_spiked = scene.tick(&mut { start }, Buttons::NONE).is_none();
    // With a lift, the way may be found only by setting out at the right moment.
    let is_lost = |gem: &TilePos| {
        let mut now = start;
        (0..if scene.lifts.is_empty() { 1 } else { PERIOD }).all(|_| {
            let way = scene.way_to_place(now, *gem);
            scene.tick(&mut now, Buttons::NONE);
            way.is_none()
        })
    };
    let hull = physics.hull(&start.actor.body);
    let comes =
        |foe: &Foe| (0..PERIOD).filter_map(|t| foe.on(Ticks(t)).hull).any(|it| it.overlaps(hull));
    // Where those moves find no way, the prover's own search has the last word.
    let (level, shift) = (alone(room, grid, None), shift(room));
    let scout = LazyCell::new(|| level.as_ref().map(|it| Scout::new(&physics, it)));
    let from = |at: TilePos| Trip::from(Actor::at(at.offset(0, shift)));
    let is_stranded = |&at: &TilePos| scout.as_ref().and_then(|it| it.route(&from(at))).is_none();
    let is_unreached = |gem: &TilePos| {
        scout.as_ref().and_then(|it| it.via(&from(room.start), gem.offset(0, shift))).is_none()
    };
    let way = scene.way_out(start);
    let mut doubtful = dead_ends(&scene, way.as_ref().map(Way::keyless).unwrap_or_default());
    doubtful.extend(way.is_none().then_some(room.start));
    Flaws {
        dead_ends: doubtful.into_iter().filter(is_stranded).collect(),
        needless: needless(room, grid, hero),
        lost_gems: room.gems.iter().copied().filter(is_lost).filter(is_unreached).collect(),
        is_start_unsafe: is_spiked || room.foes.iter().any(comes),
    }
}
