use std::sync::OnceLock;

use surefoot_physics::{Buttons, Hero, Level, Physics, Tile};

use crate::ability::{self, Ability};
use crate::envelope::{Envelope, Grant, fine};
use crate::graph::Graph;
use crate::guide::Guide;
use crate::map::Map;
use crate::motion::Motion;
use crate::route::Trip;
use crate::scout::Scout;
use crate::search::exact;
use crate::survey::Survey;
use crate::table::MoveTable;
use crate::verdict::Verdict;

/// The states that the exact search gets before the fine bound is tried: enough for most ways.
const FIRST_LOOK: usize = 10_000;

/// Checks one level. For many, keep a [`Prover`].
pub fn check(level: &Level, hero: &Hero) -> Verdict {
    Prover::deferred(hero).check(level)
}

/// A hero with its moves derived, ready to judge levels. It can be shared between threads.
///
/// It judges the grid alone: markers are ignored. In a plain level, a proof shoots only if none was
/// found that does not.
#[derive(Clone, Debug)]
pub struct Prover<M = Physics> {
    motion: M,
    budget: usize,
    table: OnceLock<MoveTable>,
}

impl Prover {
    /// The states that the exact search may expand for one verdict, unless told otherwise.
    pub const DEFAULT_BUDGET: usize = 1_000_000;

    /// A prover for the built-in physics.
    pub fn new(hero: &Hero) -> Self {
        Self::with_motion(hero.physics())
    }

    /// The same, but it derives its move table only once a plain level calls for it. That takes tens
    /// of milliseconds, and seconds for a very fast hero.
    pub fn deferred(hero: &Hero) -> Self {
        Self::without_table(hero.physics())
    }

    /// For a level without a proof: the abilities with each of which, alone, it has one.
    pub fn would_help(&self, level: &Level) -> Vec<Ability> {
        ability::that_would_help(&self.motion, level)
    }
}

impl<M: Motion> Prover<M> {
    /// A prover for any step function.
    pub fn with_motion(motion: M) -> Self {
        let prover = Self::without_table(motion);
        // A hero that is not plain is judged without the table.
        if prover.motion.as_built_in().is_none_or(|physics| physics.is_plain()) {
            prover.table();
        }
        prover
    }

    fn without_table(motion: M) -> Self {
        Self { motion, budget: Prover::DEFAULT_BUDGET, table: OnceLock::new() }
    }

    /// Sets how many states the exact search may expand for one verdict. Each takes about 100 bytes.
    #[must_use]
    pub fn with_budget(self, states: usize) -> Self {
        // The search numbers its states, six to an expansion, in 32 bits.
        Self { budget: states.min(u32::MAX as usize / 8), ..self }
    }

    /// The step function.
    pub fn motion(&self) -> &M {
        &self.motion
    }

    /// The hero's runs and jumps.
    pub fn table(&self) -> &MoveTable {
        self.table.get_or_init(|| MoveTable::derive(&self.motion))
    }

    /// Whether the hero can finish `level`.
    pub fn check(&self, level: &Level) -> Verdict {
        match self.beyond_the_table(level) {
            Some(physics) => Scout::new(&physics, level).verdict(self.budget),
            None => self.verdict(&self.guide(level)),
        }
    }

    /// The verdict with its reasons. Costs a few times as much as [`check`](Self::check).
    pub fn survey(&self, level: &Level) -> Survey {
        if let Some(physics) = self.beyond_the_table(level) {
            let scout = Scout::new(&physics, level);
            return Survey::by_scout(
                &scout,
                &physics,
                level,
                scout.verdict(self.budget),
                self.budget,
            );
        }
        let guide = self.guide(level);
        let verdict = self.verdict(&guide);
        let shoots =
            verdict.proof().is_some_and(|it| it.iter().any(|held| held.has(Buttons::FIRE)));
        match self.motion.as_built_in().filter(|_| shoots) {
            Some(physics) => Survey::by_scout(
                &Scout::new(&physics, level),
                &physics,
                level,
                verdict,
                self.budget,
            ),
            None => Survey::by_table(guide, verdict),
        }
    }

    /// Maps `level`, for routes from anywhere in it.
    pub fn guide<'a>(&'a self, level: &'a Level) -> Guide<'a, M> {
        let (motion, table) = (&self.motion, self.table());
        let graph = Graph::of(motion, table, level);
        let map = Map { motion, table, bound: motion.bounded_by(), level, graph };
        Guide { map, budget: self.budget }
    }

    /// All that any input could reach in `level`, and somewhat more.
    pub fn envelope(&self, level: &Level) -> Envelope {
        Envelope::of_motion(level, &self.motion)
    }

    /// The built-in physics, if the hero or the level has what a move table cannot know.
    fn beyond_the_table(&self, level: &Level) -> Option<Physics> {
        self.motion.as_built_in().filter(|physics| !(physics.is_plain() && level.grid.is_plain()))
    }

    /// The tiers in order of cost: the table, the envelope, the fine bound and the exact search, and
    /// last the gun.
    fn verdict(&self, guide: &Guide<M>) -> Verdict {
        let (trip, level) = (guide.trip(), guide.map.level);
        if let Some(route) = guide.route(&trip) {
            return Verdict::Beatable(route.inputs());
        }
        if !self.envelope(level).touches_goal() {
            return Verdict::Unbeatable;
        }
        let unarmed = || self.verdict_without_shots(&guide.map, &trip);
        match self.motion.as_built_in().filter(|_| level.grid.as_slice().contains(&Tile::Cracked)) {
            None => unarmed(),
            Some(physics) => Some(Envelope::built_in(level, &physics, Grant::NoGun))
                .filter(Envelope::touches_goal)
                .map(|_| unarmed())
                .filter(|verdict| verdict.proof().is_some())
                .unwrap_or_else(|| Scout::new(&physics, level).verdict(self.budget)),
        }
    }

    fn verdict_without_shots(&self, map: &Map<M>, trip: &Trip<M::State>) -> Verdict {
        let search = |budget| Verdict::from(exact::search(map, trip, budget, false));
        let Some(physics) = self.motion.as_built_in() else { return search(self.budget) };
        match search(self.budget.min(FIRST_LOOK)) {
            Verdict::Undecided if fine::rules_out_goal(map.level, &physics, self.budget) => {
                Verdict::Unbeatable
            }
            Verdict::Undecided if self.budget > FIRST_LOOK => search(self.budget),
            verdict => verdict,
        }
    }
}
