//! The goals and constraints that grow paths from the gate.
//!
//! Junctions fall on even columns and rows, which leaves the odd rows for headstones.

use rand::RngExt;
use surefoot_difficulty::Dice;
use surefoot_growth::{Constraints, Goals, Growth, Proposals, Turn};
use surefoot_physics::TilePos;
use surefoot_sketch::{Ink, Sketch, StepKind};

use super::grounds::Grounds;
use super::settings::Settings;
use super::story::Story;
use crate::map::{Ground, Map, TileSet};
use crate::network::{Path, near_paths, paved, share_near_paths};
use crate::picture;

/// Grows try number `nth`, and returns the paved map if the paths come near enough of the ground.
pub(super) fn grow(
    grounds: &Grounds,
    settings: &Settings,
    nth: u32,
    dice: &mut Dice,
    story: &mut Story,
) -> Option<(Map, Vec<Path>)> {
    let (map, rules) = (&grounds.map, settings.path_rules);
    let block = rules.spacing + rules.spacing % 2;
    // Each failed try makes the next one bolder: it branches more and fells more trees.
    let branching = (settings.branching + f64::from(nth) * 0.03).min(1.0);
    let goals = Avenues { dice, block, branching };
    let constraints = Surveyor::new(grounds, rules.spacing, 2 + nth as usize / 2);
    let entrance = Path::toward(grounds.gate, [0, -1], (block + 1).max(7));
    let mut growth = Growth::new([entrance], goals, constraints);
    while let Some(turn) = growth.next() {
        let kind =
            turn.outcome.map_or_else(|why| StepKind::Rejected(why.into()), |_| StepKind::Build);
        story.tell("paths", kind, map, |sketch| {
            sketch.tiles(paved(growth.network()).iter(), Ink::Soft);
            growth.pending().for_each(|path| picture::line(sketch, path.ends(), Ink::OtherPath));
            describe(&turn, sketch)
        });
    }
    let paths = growth.constraints().pieces.clone();
    let mut map = map.clone();
    map.fill(paved(&paths) - TileSet::of(grounds.gate), Ground::Path);
    let share = share_near_paths(&map, &paths, rules.reach);
    let is_enough = share >= rules.min_share && !paths.is_empty();
    let kind = if is_enough { StepKind::Test } else { StepKind::Rejected("too few paths".into()) };
    story.tell("paths", kind, &map, |sketch| {
        sketch.tiles(near_paths(&map, &paths, rules.reach).iter(), Ink::Reach);
        format!("{share}% of the ground is near a path, and {}% must be.", rules.min_share)
    });
    is_enough.then_some((map, paths))
}

fn describe(turn: &Turn<Path, &'static str>, sketch: &mut Sketch) -> String {
    let Turn { time, proposed, outcome } = *turn;
    let ink = if outcome.is_ok() { Ink::Focus } else { Ink::Rejected };
    sketch.tiles(outcome.unwrap_or(proposed).tiles(), ink);
    let fate = match outcome {
        Ok(built) if built == proposed => "is built as proposed".into(),
        Ok(built) => format!("is adjusted to end at {}", built.to),
        Err(why) => format!("is refused: {why}"),
    };
    format!("At time {time}, a path from {} to {} {fate}.", proposed.from, proposed.to)
}

/// Avenues run straight on at once. Side paths start later, and so give way to them.
struct Avenues<'a> {
    dice: &'a mut Dice,
    /// The shortest even length that keeps paths apart.
    block: i32,
    branching: f64,
}

impl Goals<Path> for Avenues<'_> {
    fn propose(&mut self, path: &Path, network: &[Path], proposals: &mut Proposals<Path>) {
        let [x, y] = path.heading();
        for (heading, delay) in [([x, y], 1), ([y, -x], 3), ([-y, x], 3)] {
            let is_sure = heading == [x, y] || network.len() == 1;
            if is_sure || self.dice.random_bool(self.branching) {
                let length = self.block + 2 * self.dice.random_range(1..=3);
                let delay = delay + self.dice.random_range(0..3);
                proposals.after(delay, Path::toward(path.to, heading, length));
            }
        }
    }
}

/// Keeps any two paths either end to end or `spacing` apart.
struct Surveyor {
    /// The network so far, cut at every junction.
    pieces: Vec<Path>,
    /// Where a path leaves room for graves between itself and the fence.
    room: TileSet,
    obstacles: TileSet,
    spacing: i32,
    /// The most trees and rocks that one path may clear.
    most_felled: usize,
}

impl Surveyor {
    fn new(grounds: &Grounds, spacing: i32, most_felled: usize) -> Self {
        let inside = grounds.map.select(Ground::is_inside);
        let verge = grounds.map.select(|ground| !ground.is_inside()).padded().padded();
        let drive: TileSet = Path::toward(grounds.gate, [0, -1], 2).tiles().collect();
        let obstacles = inside & grounds.map.select(Ground::blocks_sight);
        Self { pieces: Vec::new(), room: (inside - verge) | drive, obstacles, spacing, most_felled }
    }

    /// The lengths to try, best first: to a crossing, level with a junction, as proposed, shorter.
    fn lengths(&self, proposed: Path) -> Result<Vec<i32>, &'static str> {
        let wanted = proposed.length();
        let end = |length| Path::toward(proposed.from, proposed.heading(), length).to;
        let paving = paved(&self.pieces);
        let crossing = (1..=wanted + self.spacing).find(|&length| paving.contains(end(length)));
        if crossing == Some(1) {
            return Err("a path is there already");
        }
        let is_level = |&length: &i32| {
            let along = |at: TilePos| if proposed.from.y == proposed.to.y { at.x } else { at.y };
            self.pieces.iter().any(|piece| along(piece.to) == along(end(length)))
        };
        let level = [wanted, wanted - 2, wanted + 2].into_iter().filter(is_level);
        let open_ended = level.chain((1..=wanted).rev().step_by(2));
        let short_of_crossing = open_ended.filter(|&length| crossing.is_none_or(|at| length < at));
        Ok(crossing
            .into_iter()
            .chain(short_of_crossing)
            .filter(|&length| length >= self.spacing)
            .collect())
    }

    /// The network with `path` in it, if the rules allow that.
    fn with(&self, path: Path) -> Result<Vec<Path>, &'static str> {
        if !path.tiles().all(|at| self.room.contains(at)) {
            return Err("too near the fence");
        }
        if path.tiles().filter(|&at| self.obstacles.contains(at)).count() > self.most_felled {
            return Err("too many trees in the way");
        }
        let mut pieces = self.pieces.clone();
        let is_cut = |piece: &Path| {
            piece.distance(Path::point(path.to)) == 0 && !piece.ends().contains(&path.to)
        };
        if let Some(index) = pieces.iter().position(is_cut) {
            let rest = Path { from: path.to, to: pieces[index].to };
            pieces[index].to = path.to;
            if pieces[index].length().min(rest.length()) < self.spacing {
                return Err("too near a junction");
            }
            pieces.push(rest);
        }
        if !pieces.iter().all(|&piece| path.agrees_with(piece, self.spacing)) {
            return Err("too near another path");
        }
        pieces.push(path);
        Ok(pieces)
    }
}

impl Constraints<Path> for Surveyor {
    type Refusal = &'static str;

    fn review(&mut self, proposed: &Path, _: &[Path]) -> Result<Path, Self::Refusal> {
        let mut refusal = "too near another path";
        for length in self.lengths(*proposed)? {
            let path = Path::toward(proposed.from, proposed.heading(), length);
            match self.with(path) {
                Ok(pieces) => {
                    self.pieces = pieces;
                    return Ok(path);
                }
                Err(why) => refusal = why,
            }
        }
        Err(refusal)
    }
}
