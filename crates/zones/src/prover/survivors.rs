//! The states that survive, computed backward from the last tick.

use std::ops::Range;

use surefoot_physics::{Physics, Subpixels};

use super::motions::{AT_EASE, Motions};
use super::spans::{self, Layer, Span};
use crate::{Corridor, Moment, Trap};

/// What the hero must be at the last tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Aim {
    Alive,
    AtEase,
}

/// Some ticks among some traps, to be survived.
#[derive(Clone)]
pub(crate) struct Stretch<'a> {
    pub(crate) traps: &'a [Trap],
    pub(crate) ticks: Range<u32>,
    pub(crate) aim: Aim,
}

/// One backward pass over a stretch.
///
/// A state survives with a slack of `n` if keeping the button as it is leads to one that does, or
/// if changing it on *each* of the next `n` ticks does. So a player who is anywhere inside a window
/// still has a whole window for the next press. With a slack of 1 this is plain survival.
#[derive(Clone)]
pub(super) struct Sweep<'a> {
    pub(super) physics: &'a Physics,
    pub(super) motions: &'a Motions,
    pub(super) stretch: Stretch<'a>,
    pub(super) slack: u32,
}

impl Sweep<'_> {
    /// Shows `visit` each tick's survivors, last tick first, until none is left.
    pub(super) fn run(&self, mut visit: impl FnMut(u32, &Layer)) {
        let Range { start, end } = self.stretch.ticks;
        // Layer 0 holds the survivors; layer n, the states that may change on the next n ticks.
        let mut later = vec![Layer::default(); self.slack as usize + 1];
        let mut now = later.clone();
        let clear = self.clear_rows(end);
        for (index, motion) in self.motions.all.iter().enumerate() {
            if self.stretch.aim == Aim::Alive || index == AT_EASE {
                later[0].add_within(motion.heights, &clear);
            }
            later.iter_mut().for_each(|layer| _ = layer.close());
        }
        visit(end, &later[0]);
        for tick in (start..end).rev() {
            self.step_back(&self.clear_rows(tick), &later, &mut now);
            if now[0].all().is_empty() {
                return;
            }
            visit(tick, &now[0]);
            std::mem::swap(&mut now, &mut later);
        }
    }

    fn step_back(&self, clear: &[Span], later: &[Layer], now: &mut [Layer]) {
        now.iter_mut().for_each(Layer::clear);
        let [survivors, changing, longer @ ..] = now else { return };
        let (mut possible, mut keeping) = (Layer::default(), Layer::default());
        for motion in &self.motions.all {
            possible.clear();
            possible.add_within(motion.heights, clear);
            motion.change.leading_into(&later[0], possible.all(), changing);
            let mut window = changing.close();
            for (layer, rest_of_window) in longer.iter_mut().zip(&later[1..]) {
                motion.keep.leading_into(rest_of_window, window, layer);
                window = layer.close();
            }
            keeping.clear();
            motion.keep.leading_into(&later[0], possible.all(), &mut keeping);
            survivors.add_both(keeping.all(), window);
            survivors.close();
        }
    }

    /// The rows where feet touch no trap at `tick`.
    fn clear_rows(&self, tick: u32) -> Vec<Span> {
        let hero = Moment::at_ease(self.physics, tick);
        let corridor = Corridor { origin: hero.distance(), traps: self.stretch.traps };
        let mut clear = vec![self.motions.room];
        for (_, hitbox) in corridor.beside(self.physics.hull(&hero.body)) {
            let end = (hitbox.bottom + self.physics.height).0;
            spans::remove(&mut clear, Span { start: hitbox.top.0 + 1, end });
        }
        clear
    }

    pub(super) fn holds(&self, layer: &Layer, moment: &Moment) -> bool {
        let motion = self.motions.index_of(&moment.body);
        motion.is_some_and(|motion| spans::contains(layer.get(motion), moment.body.feet.y.0))
    }
}

/// For each tick of a stretch, exactly the states from which its end can be reached.
pub struct Survivors<'a> {
    pub(super) sweep: Sweep<'a>,
    /// Last tick first. Earlier ticks than these have no survivors.
    layers: Vec<Layer>,
}

impl<'a> Survivors<'a> {
    pub(super) fn of(sweep: Sweep<'a>) -> Self {
        let mut layers = Vec::new();
        sweep.run(|_, layer| layers.push(layer.clone()));
        Self { sweep, layers }
    }

    /// Whether `moment` is one of them.
    pub fn contains(&self, moment: &Moment) -> bool {
        self.layer(moment.tick).is_some_and(|layer| self.sweep.holds(layer, moment))
    }

    /// The rows in which the feet of some survivor are at `tick`, from the top down.
    pub fn rows(&self, tick: u32) -> Vec<Range<Subpixels>> {
        let mut spans = self.layer(tick).map_or(Vec::new(), |layer| layer.all().to_vec());
        spans.sort_by_key(|span| span.start);
        let mut merged = Layer::default();
        spans.into_iter().for_each(|span| merged.add(span));
        merged.all().iter().map(|span| Subpixels(span.start)..Subpixels(span.end)).collect()
    }

    fn layer(&self, tick: u32) -> Option<&Layer> {
        self.layers.get(self.sweep.stretch.ticks.end.checked_sub(tick)? as usize)
    }
}
