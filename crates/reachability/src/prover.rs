use surefoot_physics::{Hero, Inputs, Level, Physics};

use crate::graph::Graph;
use crate::search::exact::{self, Finding};
use crate::{Envelope, Guide, Motion, MoveTable};

/// Whether a level can be finished.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// These inputs finish it. They have been played through the step function.
    Beatable(Inputs),
    /// No input finishes it.
    Unbeatable,
    /// The budget ran out first.
    Undecided,
}

impl Verdict {
    /// The inputs that finish the level, if there are any.
    pub fn proof(&self) -> Option<&Inputs> {
        if let Self::Beatable(proof) = self { Some(proof) } else { None }
    }
}

/// Checks one level. For many, keep a [`Prover`].
pub fn check(level: &Level, hero: &Hero) -> Verdict {
    Prover::new(hero).check(level)
}

/// A hero with its moves derived, ready to judge levels. It can be shared between threads.
///
/// It judges the tiles alone: markers are ignored, and nothing is shot.
#[derive(Clone, Debug)]
pub struct Prover<M = Physics> {
    pub(crate) motion: M,
    pub(crate) bound: Option<Physics>,
    pub(crate) budget: usize,
    table: MoveTable,
}

impl Prover {
    /// The states that the exact search may expand for one verdict, unless told otherwise.
    pub const DEFAULT_BUDGET: usize = 1_000_000;

    /// A prover for the built-in physics.
    pub fn new(hero: &Hero) -> Self {
        Self::with_motion(hero.physics())
    }
}

impl<M: Motion> Prover<M> {
    /// A prover for any step function.
    pub fn with_motion(motion: M) -> Self {
        let (table, bound) = (MoveTable::derive(&motion), motion.bounded_by());
        Self { motion, bound, budget: Prover::DEFAULT_BUDGET, table }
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

    /// The hero's moves.
    pub fn table(&self) -> &MoveTable {
        &self.table
    }

    /// Whether the hero can finish `level`.
    pub fn check(&self, level: &Level) -> Verdict {
        self.guide(level).verdict()
    }

    /// Maps `level`, for routes from anywhere in it.
    pub fn guide<'a>(&'a self, level: &'a Level) -> Guide<'a, M> {
        Guide { prover: self, level, graph: Graph::of(&self.motion, &self.table, level) }
    }

    /// All that any input could reach in `level`, and somewhat more.
    pub fn envelope(&self, level: &Level) -> Envelope {
        let hull = self.motion.pose(&self.motion.spawn(level.start.feet())).hull;
        Envelope::of(level, hull, self.bound.as_ref())
    }
}

impl<M: Motion> Guide<'_, M> {
    /// The tiers in order of cost: the table, the envelope, the exact search.
    pub(crate) fn verdict(&self) -> Verdict {
        let trip = self.trip();
        if let Some(route) = self.route(&trip) {
            return Verdict::Beatable(route.inputs());
        }
        if !self.prover.envelope(self.level).touches_goal() {
            return Verdict::Unbeatable;
        }
        match exact::search(self, &trip, self.prover.budget, false) {
            Finding::Way(route) => Verdict::Beatable(route.inputs()),
            Finding::NoWay => Verdict::Unbeatable,
            Finding::OutOfBudget => Verdict::Undecided,
        }
    }
}
