//! Lays the ledges, ideas and gate of one chunk. Nothing here is trusted: the tests come after.

use rand::RngExt;
use rand::seq::{IndexedRandom, SliceRandom};
use surefoot_difficulty::Dice;
use surefoot_physics::{Colour, TilePos};

use super::canvas::{Canvas, FLOOR, HATCH_WIDTH, Ledge, NEXT_FLOOR, TOP};
use super::climbs::rises;
use super::gates::GALLERY;
pub(crate) use super::gates::WARDS;
pub(crate) use super::trail::Temper;
use super::trail::Trail;
use crate::worlds::foe::Foe;
use crate::worlds::idea::{Idea, Lesson};
use crate::worlds::syllabus::Brief;

/// Layouts begun for one try. Most that fail run into a wall within microseconds.
const BEGINNINGS: usize = 400;

pub(crate) struct Layout {
    pub(crate) canvas: Canvas,
    /// The plain ledges of the way, from the floor up.
    pub(crate) ledges: Vec<Ledge>,
    /// The next hatch, or the exit.
    pub(crate) way_out: Ledge,
    pub(crate) guardian: Option<Foe>,
    pub(crate) gem: Option<TilePos>,
}

/// What a layout starts from.
#[derive(Clone, Copy)]
pub(crate) struct Site<'a> {
    pub(crate) brief: &'a Brief,
    /// The first column of its hatch.
    pub(crate) entrance: i32,
    /// The colours for its locks.
    pub(crate) colours: [Colour; WARDS],
    pub(crate) wants_gem: bool,
    pub(crate) temper: Temper,
}

impl Site<'_> {
    pub(crate) fn lay_out(self, dice: &mut Dice) -> Option<Layout> {
        let lined = Canvas::lined(self.entrance, self.brief.is_top);
        (0..BEGINNINGS).find_map(|beginning| {
            let mut trail = Trail { canvas: lined.clone(), temper: self.temper, dice };
            let mut layout = match self.brief.lesson {
                Lesson::Guardian => self.arena(&mut trail)?,
                _ => self.ascent(&mut trail)?,
            };
            if self.wants_gem {
                let ledges = &layout.ledges[1..];
                layout.gem = trail.retry(|it| ledges.choose(it.dice).and_then(|&on| it.branch(on)));
                (layout.gem.is_some() || beginning > BEGINNINGS / 4).then_some(())?;
            }
            Some(Layout { canvas: trail.canvas, ..layout })
        })
    }

    fn floor(self) -> Ledge {
        Ledge { left: self.entrance, right: self.entrance + HATCH_WIDTH - 1, y: FLOOR }
    }

    fn ascent(self, trail: &mut Trail) -> Option<Layout> {
        let Brief { ideas, is_top, .. } = self.brief;
        let (gate, stride) = (ideas.iter().find(|idea| idea.is_gate()), self.temper.stride);
        // A gate takes the row under the hatch, and the hero needs the one below that.
        let last = if gate.is_some() { 3 } else { trail.dice.random_range(2..=stride.step.max(2)) };
        let sill = last + if *is_top { TOP } else { NEXT_FLOOR };
        let mut links: Vec<(Option<Idea>, i32)> = Vec::new();
        let mut left = FLOOR - sill;
        let climbs: Vec<_> = ideas.iter().filter(|idea| !idea.is_gate()).collect();
        for (still_to_come, &&idea) in climbs.iter().enumerate().rev() {
            let room = left - still_to_come as i32 * stride.void;
            let rise = trail.dice.random_range(rises(idea, stride)).min(room);
            (rise >= stride.void).then_some(())?;
            links.push((Some(idea), rise));
            left -= rise;
        }
        links.extend(steps(left, stride.step, trail.dice).map(|rise| (None, rise)));
        links.shuffle(trail.dice);
        let ledges = self.follow(&links, trail)?;
        let way_out = trail.retry(|it| it.way_out(ledges[ledges.len() - 1], *is_top))?;
        if let Some(&gate) = gate {
            trail.retry(|it| it.gate(gate, way_out, &ledges, self.colours[0]))?;
        }
        Some(Layout { canvas: trail.canvas.clone(), ledges, way_out, guardian: None, gem: None })
    }

    fn arena(self, trail: &mut Trail) -> Option<Layout> {
        let (landing, way_out, guardian) = trail.gallery(&self.colours)?;
        let step = self.temper.stride.step;
        let links = steps(FLOOR - GALLERY - step, step, trail.dice).map(|rise| (None, rise));
        let ledges = self.follow(&links.collect::<Vec<_>>(), trail)?;
        let last = ledges[ledges.len() - 1];
        let is_under = |at: TilePos| (landing.left..=landing.right).contains(&at.x);
        let beat = guardian.territory().columns();
        (last.tiles().any(is_under) && !last.tiles().any(|at| beat.contains(&at.x)))
            .then_some(())?;
        trail.canvas.keep_clear([landing.left, landing.right], [landing.y + 1, last.y - 1])?;
        let spread = [0, ledges.len() / 2, ledges.len() - 1];
        for (index, colour) in spread.into_iter().zip(self.colours) {
            trail.retry(|it| {
                it.wall_switch(ledges[index], colour)?;
                // A ward behind the guardian could not be shot.
                let row = ledges[index].y - 1;
                let far = if way_out.left == 1 { 0 } else { crate::CHUNK_SIDE - 1 };
                let is_hidden = guardian.territory().rows().contains(&row)
                    && it.canvas.grid.feature(TilePos::new(far, row)).is_some();
                (!is_hidden).then_some(())
            })?;
        }
        let canvas = trail.canvas.clone();
        Some(Layout { canvas, ledges, way_out, guardian: Some(guardian), gem: None })
    }

    fn follow(self, links: &[(Option<Idea>, i32)], trail: &mut Trail) -> Option<Vec<Ledge>> {
        let mut ledges = vec![self.floor()];
        for &(idea, rise) in links {
            let last = ledges[ledges.len() - 1];
            ledges.push(trail.retry(|it| {
                let from = it.brink(last);
                match idea {
                    Some(idea) => it.climb(idea, from, rise),
                    None => it.step(from, rise),
                }
            })?);
        }
        Some(ledges)
    }
}

/// Rises of at most `highest` that add up to `total`, none of 1 if that can be helped.
fn steps(mut total: i32, highest: i32, dice: &mut Dice) -> impl Iterator<Item = i32> + use<> {
    let mut rises = Vec::new();
    while total > 0 {
        let rise = match dice.random_range(highest.min(2)..=highest) {
            _ if total <= highest => total,
            rise if total - rise == 1 && rise > 2 => rise - 1,
            rise => rise,
        };
        rises.push(rise);
        total -= rise;
    }
    rises.into_iter()
}
