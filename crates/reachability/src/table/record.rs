//! Runs one trial and notes a move for each floor that could have ended it.

use surefoot_physics::{Buttons, Inputs, Point, Rect, Subpixels, TilePos};

use super::family::{HIGHEST, Trial, WIDEST};
use crate::gait::{Gait, Yard, standing};
use crate::maneuver::Flight;
use crate::moves::{Demand, Move, Need};
use crate::{Motion, Pose};

const LONGEST_MOVE: usize = 420;

/// What standing still with this hull needs: the floor first, since most tiles lack it.
pub(super) fn stance(hull: Rect, gait: &Gait) -> Vec<Demand> {
    let body = hull.grown(gait.margin, Subpixels::ZERO).tiles().map(|at| demand(at, Need::Free));
    [demand(TilePos::new(0, 1), Need::Floor)].into_iter().chain(body).collect()
}

fn demand(at: TilePos, need: Need) -> Demand {
    Demand { x: at.x as i8, y: at.y as i8, need }
}

/// A trial so far.
struct Take<'a, M: Motion> {
    motion: &'a M,
    gait: &'a Gait,
    stance: &'a [Demand],
    state: M::State,
    pose: Pose,
    /// The column that last bore the hero.
    support: i32,
    demands: Vec<Demand>,
    script: Inputs,
    path: Vec<Point>,
}

impl<M: Motion> Take<'_, M> {
    fn fork(&self) -> Self {
        let (state, demands) = (self.state.clone(), self.demands.clone());
        Self { state, demands, script: self.script.clone(), path: self.path.clone(), ..*self }
    }

    fn ask(&mut self, at: TilePos, need: Need) {
        let new = demand(at, need);
        let mut on_tile = (self.demands.iter().rev().chain(self.stance))
            .filter(|old| (old.x, old.y) == (new.x, new.y));
        // Where the margin brushes a known floor or ceiling, the real hull only slides along it.
        let settled = on_tile.any(|old| match need {
            Need::Free => true,
            Need::Open => old.need != Need::Free,
            Need::Floor | Need::Ceiling => old.need == need,
        });
        if !settled {
            self.demands.push(new);
        }
    }

    /// The columns that are under the hero wherever within the margin it started.
    fn sure_columns(&self) -> std::ops::Range<i32> {
        self.pose.hull.grown(-self.gait.margin, Subpixels::ZERO).columns()
    }

    fn step(&mut self, buttons: Buttons, yard: &Yard) {
        let margin = self.gait.margin;
        let before = self.pose;
        self.motion.step(&mut self.state, buttons, yard);
        self.pose = self.motion.pose(&self.state);
        self.script.push(buttons);
        self.path.push(self.pose.feet());

        let (was, now) = (before.hull, self.pose.hull.grown(margin, Subpixels::ZERO));
        let unchanged = was.grown(margin, Subpixels::ZERO).columns() == now.columns()
            && was.rows() == now.rows();
        if !unchanged {
            let swept =
                Rect { top: was.top.min(now.top), bottom: was.bottom.max(now.bottom), ..now };
            for at in swept.tiles() {
                self.ask(at, if at.y >= was.rows().end { Need::Open } else { Need::Free });
            }
        }
        let bumped = yard.ceiling.filter(|&row| now.top == Subpixels::tiles(row + 1));
        if let Some(row) = bumped.filter(|_| was.top > now.top) {
            now.columns().for_each(|x| self.ask(TilePos::new(x, row), Need::Ceiling));
        }
    }

    /// Asks for floor under a hero that is running on it, in as few columns as will do.
    fn keep_footing(&mut self, last_column: Option<i32>) {
        let columns = self.sure_columns();
        if Some(self.support) != last_column {
            self.support = self.support.clamp(columns.start, columns.end - 1);
        }
        self.ask(TilePos::new(self.support, self.pose.hull.bottom.tile()), Need::Floor);
    }

    /// Brakes to rest on the floor that the hero is on, and walks to the middle of its tile.
    fn finish(mut self, trial: &Trial) -> Option<Move> {
        let yard = Yard { ceiling: trial.ceiling, ..Yard::floored(self.pose.hull.bottom.tile()) };
        self.keep_footing(None);
        while self.pose.velocity.x != Subpixels::ZERO && self.path.len() < LONGEST_MOVE {
            self.step(self.gait.halt(&self.pose), &yard);
            self.keep_footing(None);
        }
        let landing = TilePos::new(self.support, self.pose.tile().y);
        for wanted in self.stance {
            self.ask(wanted.from(landing), wanted.need);
        }
        let fits = self.demands.iter().all(|demand| i32::from(demand.x).abs() <= WIDEST + 4);
        (fits && landing != TilePos::default() && self.path.len() < LONGEST_MOVE).then_some(Move {
            demands: self.demands,
            maneuver: trial.maneuver,
            landing,
            script: self.script,
            path: self.path,
        })
    }
}

pub(super) fn record<M: Motion>(
    motion: &M,
    gait: &Gait,
    stance: &[Demand],
    trial: &Trial,
    moves: &mut Vec<Move>,
) {
    let state = standing(motion);
    let pose = motion.pose(&state);
    let (demands, script, path) = (Vec::new(), Inputs::default(), vec![pose.feet()]);
    let mut take = Take { motion, gait, stance, state, pose, support: 0, demands, script, path };
    let edge = trial.ledge * trial.maneuver.direction;
    let mut yard = Yard { floor: Some((1, edge.min(0)..=edge.max(0))), ceiling: trial.ceiling };
    let mut flight = Flight::new(&trial.maneuver, gait, pose.feet().x);
    let in_range = |at: TilePos| at.x.abs() <= WIDEST && (-HIGHEST..=trial.depth).contains(&at.y);

    while take.path.len() < LONGEST_MOVE && in_range(take.pose.tile()) {
        let buttons = flight.buttons(&take.pose);
        if take.pose.velocity.y < Subpixels::ZERO {
            // After a jump the ledge is one more floor that may or may not be there.
            yard.floor = None;
        }
        if !take.pose.grounded {
            note_landings(&take, buttons, trial, moves);
        }
        take.step(buttons, &yard);
        if take.pose.grounded {
            take.keep_footing(Some(edge));
            if take.pose.velocity.x == Subpixels::ZERO {
                take.support = take.pose.tile().x;
                moves.extend(take.finish(trial));
                return;
            }
        }
    }
}

/// Notes the moves that would end on the next tick, were there a floor under the present row.
fn note_landings<M: Motion>(
    take: &Take<M>,
    buttons: Buttons,
    trial: &Trial,
    moves: &mut Vec<Move>,
) {
    let yard = Yard { ceiling: trial.ceiling, ..Yard::floored(take.pose.tile().y + 1) };
    let mut probe = take.state.clone();
    take.motion.step(&mut probe, buttons, &yard);
    if take.motion.pose(&probe).grounded {
        let mut landed = take.fork();
        landed.step(buttons, &yard);
        for support in landed.sure_columns() {
            moves.extend(Take { support, ..landed.fork() }.finish(trial));
        }
    }
}
