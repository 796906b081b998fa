//! A bound to the subpixel, for the near misses that whole tiles cannot decide.
//!
//! All that is vertical about a body is kept exact, and comes from [`Physics::step`] itself. For each
//! such state the bound keeps the stretches across which the hero could be in it, granting top speed
//! either way on every tick. It knows plain heroes in plain levels, and no shots.

use std::cell::Cell;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;
use surefoot_physics::{Body, Buttons, Level, Physics, Point, Rect, Subpixels, Terrain, Tile};

use super::spans::{Span, Spans};

const TILE: i32 = Subpixels::TILE.0;

/// Terrain that lets a move go as far as it is told to, and notes how far it would have gone.
struct Probe {
    allowed: Option<Subpixels>,
    wanted: Cell<Subpixels>,
}

impl Terrain for Probe {
    fn slide(&self, _: Rect, distance: Subpixels) -> Subpixels {
        distance
    }

    fn fall(&self, _: Rect, distance: Subpixels) -> Subpixels {
        self.wanted.set(distance);
        self.allowed.unwrap_or(distance)
    }

    fn harms(&self, _: Rect) -> bool {
        false
    }
}

/// Where the hero could be in one vertical state, and the part of that not yet gone on from.
#[derive(Default)]
struct Whereabouts {
    all: Spans,
    fresh: Spans,
}

/// The round of flights, then an order in which a state comes after those that lead to it.
type Turn = (u32, Reverse<u8>, u8, bool, i32);

struct Bound<'a> {
    level: &'a Level,
    physics: Physics,
    /// The hero without its nudge round corners, which is granted here instead.
    rigid: Physics,
    has_spikes: bool,
    indices: FxHashMap<Body, u32>,
    states: Vec<(Body, Whereabouts)>,
    open: BinaryHeap<Reverse<(Turn, u32)>>,
    round: u32,
    /// Whether the state being gone on from is on a floor. A landing waits for the next round.
    walks: bool,
    work: usize,
    touches_goal: bool,
}

/// Whether the bound, within a `budget` of states, shows that the goal cannot be touched.
pub(crate) fn rules_out_goal(level: &Level, physics: &Physics, budget: usize) -> bool {
    let mut rigid = *physics;
    rigid.corner_correction = Subpixels::ZERO;
    let mut bound = Bound {
        level,
        physics: *physics,
        rigid,
        has_spikes: level.grid.as_slice().contains(&Tile::Spikes),
        indices: FxHashMap::default(),
        states: Vec::new(),
        open: BinaryHeap::new(),
        round: 0,
        walks: false,
        work: 0,
        touches_goal: false,
    };
    let start = Body::at(level.start);
    bound.offer(start, (start.feet.x.0, start.feet.x.0));
    while let Some(Reverse(((round, ..), index))) = bound.open.pop() {
        if bound.touches_goal || bound.states.len() > budget || bound.work / 16 > budget {
            return false;
        }
        let (body, whereabouts) = &mut bound.states[index as usize];
        let (body, fresh) = (*body, std::mem::take(&mut whereabouts.fresh));
        (bound.round, bound.walks) = (round, body.grounded);
        bound.go_on(body, &fresh);
    }
    !bound.touches_goal
}

impl Bound<'_> {
    fn hull(&self, body: &Body, x: i32) -> Rect {
        self.physics.hull(&Body { feet: Point::new(Subpixels(x), body.feet.y), ..*body })
    }

    /// All that a move of up to `distance` either way gets to from `span`.
    fn widened(&self, body: &Body, (first, last): Span, distance: Subpixels) -> Span {
        let slide = |x, distance| self.level.grid.slide(self.hull(body, x), distance).0;
        (first + slide(first, -distance), last + slide(last, distance))
    }

    /// The stretches of `span` that pass `test`, which must depend on the hull's columns alone.
    fn parts(&mut self, body: &Body, span: Span, test: impl Fn(Rect) -> bool) -> Spans {
        let (mut parts, mut x) = (Spans::default(), span.0);
        while x <= span.1 {
            let hull = self.hull(body, x);
            let to_next_column = |edge: i32| TILE - edge.rem_euclid(TILE);
            let next = x + to_next_column(hull.left.0).min(to_next_column(hull.right.0 - 1));
            if test(hull) {
                parts.add((x, span.1.min(next - 1)), |_| {});
            }
            (x, self.work) = (next, self.work + 1);
        }
        parts
    }

    fn go_on(&mut self, body: Body, fresh: &Spans) {
        let grid = &self.level.grid;
        let mut tried = Vec::with_capacity(4);
        // The hero is granted any history of the button: let go, held, pressed, or pressed early.
        let inputs = [(false, false, 0), (true, true, 0), (true, false, 0), (false, false, 1)];
        for (held, jump_held, buffered) in inputs {
            let rigid = self.rigid;
            let after = |allowed| {
                let (mut next, probe) = (
                    Body { jump_held, buffered, ..body },
                    Probe { allowed, wanted: Cell::default() },
                );
                rigid.step(&mut next, Buttons::NONE.with(Buttons::JUMP, held), &probe);
                (Body { jump_held: false, buffered: 0, ..next }, probe.wanted.get())
            };
            let (free, wanted) = after(None);
            if tried.contains(&free) {
                continue;
            }
            tried.push(free);
            let (here, there) = (self.hull(&body, 0).rows(), self.hull(&free, 0).rows());
            let room = match wanted.0 {
                1.. => (there.end > here.end).then(|| Subpixels::tiles(here.end) - body.feet.y),
                _ => (there.start < here.start)
                    .then(|| Subpixels::tiles(here.start) - self.hull(&body, 0).top),
            };
            for span in fresh.iter() {
                let span = self.widened(&body, span, self.physics.run_speed);
                let Some(room) = room else {
                    self.arrive(free, span);
                    continue;
                };
                let passes = |hull| grid.fall(hull, wanted) == wanted;
                let mut near = span;
                for stopped in self.parts(&body, span, |hull| !passes(hull)).iter() {
                    self.arrive(after(Some(room)).0, stopped);
                    if wanted < Subpixels::ZERO {
                        let nudged = self.widened(&body, stopped, self.physics.corner_correction);
                        near = (near.0.min(nudged.0), near.1.max(nudged.1));
                    }
                }
                self.parts(&body, near, passes).iter().for_each(|part| self.arrive(free, part));
            }
        }
    }

    /// Ends a tick in the state `body`, anywhere in `span` that does not kill.
    fn arrive(&mut self, body: Body, span: Span) {
        let (level, first) = (self.level, self.hull(&body, span.0));
        let live = |bound: &mut Self, part: Span| {
            let swept =
                Rect { right: bound.hull(&body, part.1).right, ..bound.hull(&body, part.0) };
            bound.touches_goal |= level.is_goal(swept);
            bound.offer(body, part);
        };
        if self.has_spikes {
            let alive = self.parts(&body, span, |hull| !level.grid.harms(hull));
            alive.iter().for_each(|part| live(self, part));
        } else if !level.grid.harms(first) {
            live(self, span);
        }
    }

    fn offer(&mut self, mut body: Body, span: Span) {
        (body.feet.x, self.work) = (Subpixels::ZERO, self.work + 1);
        let index = *self.indices.entry(body).or_insert_with(|| {
            self.states.push((body, Whereabouts::default()));
            self.states.len() as u32 - 1
        });
        let Whereabouts { all, fresh } = &mut self.states[index as usize].1;
        let was_idle = fresh.is_empty();
        all.add(span, |gained| fresh.add(gained, |_| {}));
        if was_idle && !fresh.is_empty() {
            let falls = body.velocity.y >= Subpixels::ZERO;
            let progress = if falls { body.feet.y } else { body.velocity.y };
            let coyote = Reverse(body.coyote + u8::from(body.grounded));
            let round = self.round + u32::from(body.grounded && !self.walks);
            self.open
                .push(Reverse(((round, coyote, body.air_jumps_used, falls, progress.0), index)));
        }
    }
}
