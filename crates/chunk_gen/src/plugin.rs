//! The generator as a Bevy plugin.

use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, OnceLock};

use bevy_app::prelude::*;
use bevy_ecs::message::MessageUpdateSystems;
use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::Hero;
use surefoot_task::Task;

use crate::worlds::{Mason, Note};
use crate::{Architect, BuildError, Event, Recipe, Report, Tower};

/// Builds towers on the task pool.
///
/// In [`ChunkGenSet`] it reads [`BuildTower`] messages and the `Hero` resource (the default hero
/// stands in for none). It writes a [`ChunkJudged`] for each try at a chunk, and then a [`TowerBuilt`].
///
/// ```
/// use bevy_app::App;
/// use bevy_ecs::prelude::*;
/// use surefoot_chunk_gen::{BuildTower, ChunkGenPlugin, Recipe, TowerBuilt};
/// use surefoot_difficulty::Rating;
///
/// let mut app = App::new();
/// app.add_plugins(ChunkGenPlugin);
/// let recipe = Recipe::new(&Recipe::params(), Rating::new(50))?;
/// app.world_mut().write_message(BuildTower::new(7, recipe));
/// while app.world().resource::<Messages<TowerBuilt>>().is_empty() {
///     app.update();
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct ChunkGenPlugin;

/// The set, in `First`, in which towers are begun and collected.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ChunkGenSet;

/// Asks for a tower. It equals its own clones, and no other order.
#[derive(Message, Clone, Debug)]
pub struct BuildTower(Arc<(u64, Recipe, Option<Hero>)>);

/// One try at one chunk has ended.
#[derive(Message, Clone, Debug)]
#[non_exhaustive]
pub struct ChunkJudged {
    /// The order that it belongs to.
    pub order: BuildTower,
    /// The chunk, from 0 at the bottom.
    pub chunk: u32,
    /// Why it was thrown away, or `None` if it was kept.
    pub rejection: Option<String>,
}

/// The answer to a [`BuildTower`].
#[derive(Message, Clone, Debug)]
#[non_exhaustive]
pub struct TowerBuilt {
    /// What was asked for.
    pub order: BuildTower,
    /// The tower with its proof, or why there is none.
    pub tower: Result<Tower, BuildError>,
}

impl BuildTower {
    /// The tower of `seed`, for the hero of the `Hero` resource.
    pub fn new(seed: u64, recipe: Recipe) -> Self {
        Self(Arc::new((seed, recipe, None)))
    }

    /// The tower of `seed`, for `hero`.
    pub fn for_hero(seed: u64, recipe: Recipe, hero: Hero) -> Self {
        Self(Arc::new((seed, recipe, Some(hero))))
    }

    /// Its seed.
    pub fn seed(&self) -> u64 {
        self.0.0
    }
}

impl PartialEq for BuildTower {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// The last hero's architect, which takes longer to make than a tower does.
#[derive(Resource, Reflect, Clone, Default)]
#[reflect(opaque, Resource)]
struct Office(Arc<(Hero, OnceLock<Architect>)>);

struct Job {
    order: BuildTower,
    task: Task<Result<Tower, BuildError>>,
    verdicts: Mutex<Receiver<ChunkJudged>>,
}

impl Plugin for ChunkGenPlugin {
    fn build(&self, app: &mut App) {
        app.init_resource::<Office>()
            .register_type::<Office>()
            .add_message::<BuildTower>()
            .add_message::<ChunkJudged>()
            .add_message::<TowerBuilt>()
            .add_systems(First, work.in_set(ChunkGenSet).after(MessageUpdateSystems));
    }
}

fn work(
    mut orders: MessageReader<BuildTower>,
    (hero, mut office): (Option<Res<Hero>>, ResMut<Office>),
    (mut judged, mut built): (MessageWriter<ChunkJudged>, MessageWriter<TowerBuilt>),
    mut jobs: Local<Vec<Job>>,
) {
    for order in orders.read() {
        let hero = order.0.2.as_ref().or(hero.as_deref()).cloned().unwrap_or_default();
        if office.0.0 != hero {
            *office = Office(Arc::new((hero, OnceLock::new())));
        }
        let ((sender, verdicts), office, copy) = (channel(), office.clone(), order.clone());
        let task = Task::spawn(move || office.build(&copy, &sender));
        jobs.push(Job { order: order.clone(), task, verdicts: Mutex::new(verdicts) });
    }
    jobs.retain_mut(|Job { order, task, verdicts }| {
        // The answer is looked at first, so that no verdict comes after it.
        let answer = task.try_poll();
        judged.write_batch(verdicts.get_mut().iter().flat_map(|verdicts| verdicts.try_iter()));
        let Some(answer) = answer else { return true };
        let tower = answer.unwrap_or_else(|panic| Err(BuildError::Crashed(panic.to_string())));
        built.write(TowerBuilt { order: order.clone(), tower });
        false
    });
}

impl Office {
    fn build(&self, order: &BuildTower, sender: &Sender<ChunkJudged>) -> Result<Tower, BuildError> {
        let ((hero, architect), (seed, recipe, _)) = (&*self.0, &*order.0);
        let tell = |chunk, rejection| {
            // A failed send means that the app has closed.
            sender.send(ChunkJudged { order: order.clone(), chunk, rejection }).ok();
        };
        if let Some(world) = recipe.world() {
            let mut listen = |note: Note| {
                if let Some(kept) = note.kept {
                    tell(note.chunk, (!kept).then(|| note.text.to_owned()));
                }
            };
            return Mason::stage(world, hero, *seed, recipe, Some(&mut listen));
        }
        let mut observe = |Report { chunk, event, .. }: Report| match event {
            Event::Accepted => tell(chunk, None),
            Event::Rejected(why, _) => tell(chunk, Some(why.to_string())),
            _ => {}
        };
        architect.get_or_init(|| Architect::new(hero)).build_telling(
            *seed,
            recipe,
            Some(&mut observe),
            false,
        )
    }
}
