//! Fills one zone: proposes pieces, asks the prover, and redraws the first piece that fails.

use std::ops::Range;

use surefoot_difficulty::{Dice, Params, Rating};
use surefoot_physics::Inputs;

use crate::measures::PIXEL;
use crate::prover::{Aim, Stretch};
use crate::rules::{Piece, Site};
use crate::trap::SLOT;
use crate::{Fairness, Flaw, Leg, Limits, Moment, Prover, Trap, Zone, ZoneKind};

/// Redraws at one place before the piece before it is redrawn instead.
const TRIES_A_PIECE: usize = 16;
/// Redraws in all before the zone is given up.
const TRIES_A_ZONE: u32 = 600;

/// A step of the generator, for whoever watches it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A zone of this kind and difficulty is to fill about these columns.
    Begun(ZoneKind, Rating, Range<i64>),
    /// Its rule proposed these traps, which may be none, at this column.
    Proposed(i64, &'a [Trap]),
    /// The prover is about to judge the traps proposed.
    Proving,
    /// The proposal at this column is refused, and any after it are dropped.
    Refused(i64, Flaw),
    /// The zone is given up, for the last of many such flaws.
    Abandoned(Flaw),
    /// The zone is proven.
    Accepted(&'a Zone),
}

/// All that is settled about a zone before its traps are drawn. Lengths are in pixels.
pub(crate) struct Plot<'a> {
    pub(crate) prover: &'a Prover,
    pub(crate) params: &'a Params,
    pub(crate) limits: Limits,
    pub(crate) kind: ZoneKind,
    pub(crate) rating: Rating,
    pub(crate) fairness: Fairness,
    /// The tick at which the hero comes to it, at ease.
    pub(crate) entry: u32,
    /// It is at least this, and is filled until its traps reach the end of this.
    pub(crate) least: Range<i64>,
    pub(crate) target: i64,
    /// No trap reaches beyond this column.
    pub(crate) bound: i64,
    pub(crate) gap: i64,
    /// The finish line, if this is the last zone.
    pub(crate) finish: Option<i64>,
    /// Where the floor was last barred, and how far it may stay clear, in subpixels.
    pub(crate) barred: i64,
    pub(crate) longest_clear: i64,
}

impl Plot<'_> {
    /// Draws the zone. Each sweep of the prover is paid for from `budget`.
    pub(crate) fn fill(
        &self,
        dice: &mut Dice,
        budget: &mut u64,
        watch: &mut impl FnMut(Event),
    ) -> Result<Zone, Flaw> {
        let mut pieces: Vec<Piece> = Vec::new();
        // For each place, what was refused there after the pieces now before it.
        let mut refused: Vec<Vec<(Piece, Flaw)>> = Vec::new();
        let mut cause = Flaw::Idle;
        for _ in 0..TRIES_A_ZONE {
            let drawn = self.draw(&mut pieces, &refused, dice, watch);
            let (mut index, mut flaw) =
                match drawn.and_then(|()| self.prove(&pieces, budget, watch)) {
                    Ok(zone) => return Ok(zone),
                    Err(blame) => blame,
                };
            if flaw != Flaw::DeadEnd {
                cause = flaw;
            }
            if *budget == 0 || pieces.is_empty() {
                break;
            }
            loop {
                watch(Event::Refused(self.place_after(&pieces[..index]), flaw));
                refused.resize(index + 1, Vec::new());
                refused[index].extend(pieces.drain(index..).next().map(|piece| (piece, flaw)));
                if refused[index].len() < TRIES_A_PIECE {
                    break;
                }
                (index, flaw) = (index.checked_sub(1).ok_or(cause)?, Flaw::DeadEnd);
            }
        }
        Err(cause)
    }

    /// Adds pieces up to the zone's end, or to one that fails without asking the prover.
    fn draw(
        &self,
        pieces: &mut Vec<Piece>,
        refused: &[Vec<(Piece, Flaw)>],
        dice: &mut Dice,
        watch: &mut impl FnMut(Event),
    ) -> Result<(), (usize, Flaw)> {
        let mut barred = pieces.iter().fold(self.barred, |barred, piece| self.bar(barred, piece));
        while pieces.is_empty() || self.reach(pieces) < self.target {
            let (index, x) = (pieces.len(), self.place_after(pieces));
            let idles_until = |column: i64| column * PIXEL - barred > self.longest_clear;
            let must_bar_floor = |next: i64| {
                let ends_zone = next + SLOT > self.bound || x + SLOT > self.target;
                idles_until(if ends_zone { next.max(x + SLOT + self.gap) } else { next })
            };
            let &Self { params, rating, limits, .. } = self;
            let (physics, must_bar_floor) = (self.prover.physics(), &must_bar_floor);
            let site = Site { x, before: pieces, params, rating, limits, physics, must_bar_floor };
            let piece = self.kind.propose(&site, dice);
            if right_edge(x, &piece) > self.bound {
                break;
            }
            watch(Event::Proposed(x, &piece.traps));
            let known = refused.get(index).into_iter().flatten().find(|(old, _)| *old == piece);
            let first_bar = piece.traps.iter().find_map(|trap| trap.bars_floor(physics));
            let idle = idles_until(first_bar.map_or(piece.next, |bar| bar.start / PIXEL + 1));
            barred = self.bar(barred, &piece);
            pieces.push(piece);
            if let Some(flaw) = known.map(|&(_, flaw)| flaw).or(idle.then_some(Flaw::Idle)) {
                return Err((index, flaw));
            }
        }
        // The next zone must be left a chance to bar the floor with its first piece.
        let next_chance = self.finish.unwrap_or(self.end(pieces) + self.gap + SLOT / 2);
        if next_chance * PIXEL - barred > self.longest_clear {
            return Err((pieces.len().saturating_sub(1), Flaw::Idle));
        }
        Ok(())
    }

    /// The finished zone, or the first piece at fault.
    fn prove(
        &self,
        pieces: &[Piece],
        budget: &mut u64,
        watch: &mut impl FnMut(Event),
    ) -> Result<Zone, (usize, Flaw)> {
        watch(Event::Proving);
        let (traps, end) = (traps_of(pieces), self.end(pieces));
        let ticks = self.entry..self.prover.ticks_to(self.finish.unwrap_or(end + self.gap / 2));
        let Some(inputs) = self.route(&traps, ticks.end, Aim::AtEase, budget) else {
            let counts: Vec<usize> = (1..pieces.len()).collect();
            let passable = counts.partition_point(|&count| {
                let past = self.prover.ticks_to(self.reach(&pieces[..count]) + SLOT);
                self.route(&traps_of(&pieces[..count]), past, Aim::Alive, budget).is_some()
            });
            return Err((passable, Flaw::TooTight));
        };
        let &Self { kind, rating: difficulty, fairness, .. } = self;
        let start = Moment::at_ease(self.prover.physics(), self.entry);
        let blind = self.prover.first_blind_jump(&traps, start, &inputs, |_| fairness.warning);
        if let Some((flaw, x)) = blind {
            let begun = |piece: &Piece| piece.traps.first().is_some_and(|trap| trap.x <= x);
            return Err((pieces.iter().rposition(begun).unwrap_or(0), flaw));
        }
        let (columns, leg) = (self.least.start..end, Some(Leg { ticks, inputs }));
        Ok(Zone { kind, columns, difficulty, fairness, traps, leg })
    }

    fn route(&self, traps: &[Trap], end: u32, aim: Aim, budget: &mut u64) -> Option<Inputs> {
        let slack = self.fairness.slack;
        *budget = budget.saturating_sub(self.prover.work(end - self.entry, slack.0));
        let stretch = Stretch { traps, ticks: self.entry..end, aim };
        (*budget > 0).then(|| self.prover.fair_route(stretch, slack))?
    }

    /// Where the floor was last barred, once `piece` is added.
    fn bar(&self, barred: i64, piece: &Piece) -> i64 {
        let bars = piece.traps.iter().filter_map(|trap| trap.bars_floor(self.prover.physics()));
        bars.map(|bar| bar.end).fold(barred, i64::max)
    }

    fn place_after(&self, pieces: &[Piece]) -> i64 {
        pieces.last().map_or(self.least.start + SLOT / 2, |last| last.next)
    }

    /// The right edge of the last of `pieces`.
    fn reach(&self, pieces: &[Piece]) -> i64 {
        let edge = |(last, before)| right_edge(self.place_after(before), last);
        pieces.split_last().map_or(self.least.start, edge)
    }

    fn end(&self, pieces: &[Piece]) -> i64 {
        self.reach(pieces).max(self.least.end)
    }
}

/// The right edge of a piece placed at `x`.
fn right_edge(x: i64, piece: &Piece) -> i64 {
    let edges = piece.traps.iter().map(|trap| trap.columns().end);
    edges.max().unwrap_or(Trap::floor_spike(x).columns().end)
}

fn traps_of(pieces: &[Piece]) -> Vec<Trap> {
    let mut traps: Vec<_> = pieces.iter().flat_map(|piece| &piece.traps).copied().collect();
    traps.sort();
    // An endless run keeps every zone for its recording.
    traps.shrink_to_fit();
    traps
}
