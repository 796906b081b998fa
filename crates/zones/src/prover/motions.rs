//! Every way that a hero can be moving in the corridor, found by running the step function.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use surefoot_physics::{Body, Buttons, Physics, Point, Rect, Subpixels, Terrain};

use super::spans::{self, Layer, Span};
use crate::Moment;
use crate::measures::FLOOR;

/// Bounds the prover's time and memory. The runner's hero has a few hundred.
pub(super) const MOST_MOTIONS: usize = 30_000;
/// The index of running on the floor with the button up.
pub(super) const AT_EASE: usize = 0;

/// A body apart from its place: its speed, its timers and the button.
pub(super) struct Motion {
    pub(super) body: Body,
    /// Bounds the heights at which a hero can move like this.
    pub(super) heights: Span,
    /// The next tick with the button as it is.
    pub(super) keep: Passage,
    /// The next tick with the button changed.
    pub(super) change: Passage,
}

/// Where one tick leads. The default leads nowhere.
#[derive(Clone, Copy, Default)]
pub(super) struct Passage {
    /// How far the feet move down, unless they are stopped.
    drop: i32,
    /// The next motion in open air.
    free: Option<usize>,
    /// The next motion at the floor or the ceiling, and the feet's row there.
    stopped: Option<(usize, i32)>,
}

impl Passage {
    /// Adds to `out` the heights in `within` from which it leads into `next`.
    #[inline(always)]
    pub(super) fn leading_into(&self, next: &Layer, within: &[Span], out: &mut Layer) {
        if within.is_empty() {
            return;
        }
        let stop = self.stopped.filter(|&(motion, y)| spans::contains(next.get(motion), y));
        if let Some((_, y)) = stop.filter(|_| self.drop < 0) {
            out.add_within(Span { start: y, end: y - self.drop }, within);
        }
        for span in self.free.map_or(&[][..], |motion| next.get(motion)) {
            out.add_within(span.shifted(-self.drop), within);
        }
        if let Some((_, y)) = stop.filter(|_| self.drop > 0) {
            out.add_within(Span { start: y - self.drop + 1, end: y + 1 }, within);
        }
    }
}

/// Terrain that lets any move pass, or none.
struct Probe {
    blocks: bool,
}

impl Terrain for Probe {
    fn slide(&self, _hull: Rect, distance: Subpixels) -> Subpixels {
        distance
    }

    fn fall(&self, _hull: Rect, distance: Subpixels) -> Subpixels {
        if self.blocks { Subpixels::ZERO } else { distance }
    }

    fn harms(&self, _hull: Rect) -> bool {
        false
    }
}

/// The motions of one hero.
pub(super) struct Motions {
    pub(super) all: Vec<Motion>,
    /// The rows that the feet can be in.
    pub(super) room: Span,
    index: FxHashMap<Body, usize>,
}

impl Motions {
    /// Those reached by pressing wherever `may_press`, unless they exceed [`MOST_MOTIONS`].
    pub(super) fn explore(physics: &Physics, may_press: impl Fn(&Body) -> bool) -> Option<Self> {
        let room = Span { start: physics.height.0, end: FLOOR.0 + 1 };
        let mut motions = Self { all: Vec::new(), room, index: FxHashMap::default() };
        let mut widened = Widened::default();
        motions.reach(Moment::at_ease(physics, 0).body, Span::row(FLOOR.0), &mut widened);
        while let Some(index) = widened.pop() {
            let Motion { body, heights, .. } = motions.all[index];
            let mut pass = |down| motions.pass(physics, body, heights, down, &mut widened);
            let keep = pass(body.jump_held);
            let change = (body.jump_held || may_press(&body)).then(|| pass(!body.jump_held));
            motions.all[index].keep = keep;
            motions.all[index].change = change.unwrap_or_default();
            if motions.all.len() > MOST_MOTIONS {
                return None;
            }
        }
        Some(motions)
    }

    pub(super) fn index_of(&self, body: &Body) -> Option<usize> {
        self.index.get(&placeless(*body)).copied()
    }

    fn pass(
        &mut self,
        physics: &Physics,
        body: Body,
        heights: Span,
        down: bool,
        widened: &mut Widened,
    ) -> Passage {
        let [free, stopped] = [false, true].map(|blocks| {
            let mut body = body;
            physics.step(&mut body, Buttons::RIGHT.with(Buttons::JUMP, down), &Probe { blocks });
            body
        });
        let drop = free.feet.y.0;
        let moved = heights.shifted(drop);
        let inside = moved.overlap(self.room);
        let stop = if drop > 0 { FLOOR.0 } else { self.room.start };
        Passage {
            drop,
            free: (!inside.is_empty()).then(|| self.reach(free, inside, widened)),
            stopped: (inside != moved)
                .then(|| (self.reach(stopped, Span::row(stop), widened), stop)),
        }
    }

    /// Notes that a hero can move like `body` at `heights`.
    fn reach(&mut self, body: Body, heights: Span, widened: &mut Widened) -> usize {
        let body = placeless(body);
        let index = *self.index.entry(body).or_insert(self.all.len());
        match self.all.get_mut(index) {
            Some(known) if known.heights.hull(heights) == known.heights => return index,
            Some(known) => known.heights = known.heights.hull(heights),
            None => {
                let (keep, change) = Default::default();
                self.all.push(Motion { body, heights, keep, change });
            }
        }
        widened.push(index);
        index
    }
}

/// The motions whose heights have grown since they were last followed, each queued once.
#[derive(Default)]
struct Widened {
    queue: VecDeque<usize>,
    queued: Vec<bool>,
}

impl Widened {
    fn push(&mut self, index: usize) {
        self.queued.resize(self.queued.len().max(index + 1), false);
        if !std::mem::replace(&mut self.queued[index], true) {
            self.queue.push_back(index);
        }
    }

    fn pop(&mut self) -> Option<usize> {
        self.queue.pop_front().inspect(|&index| self.queued[index] = false)
    }
}

fn placeless(body: Body) -> Body {
    Body { feet: Point::default(), ..body }
}
