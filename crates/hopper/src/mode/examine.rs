//! An audit's second look at a pond, which trusts nothing that the generator said.

use std::collections::VecDeque;

use surefoot_game::Findings;
use surefoot_physics::Inputs;
use surefoot_tick::Input;

use super::script::Rehearsal;
use crate::frog::{Doing, Fate, Frog};
use crate::pond::TileSet;
use crate::progress::trail;
use crate::{Direction, Ground, Pond, Progress, solve};

pub(super) fn examine(pond: &Pond, proof: &Inputs) -> Findings {
    let mut faults = Vec::new();
    let mut rehearsal = Rehearsal::new(pond, Frog::new(pond), Input::default());
    proof.iter().for_each(|held| rehearsal.tick(held));
    if rehearsal.frog.doing != Doing::Done(Fate::Finished { perfect: true }) {
        faults.push("the proof is not one sequence that takes every star and the stone".into());
    }
    if let Some(solution) = solve(pond, &Progress::start(pond)).hops() {
        let once = TileSet::visited_once(&trail(pond, pond.start(), &solution));
        let arrows = Pond::tiles().filter(|&at| matches!(pond.ground(at), Ground::Arrow(_)));
        for at in arrows.filter(|&at| !once.contains(at)) {
            faults.push(format!("the solution does not visit the arrow at {at} exactly once"));
        }
    } else {
        faults.push("the solver finds no perfect solution".into());
    }
    Findings { softlocks: softlocks(pond), min_slack: None, faults }
}

/// Takes a frog to every tile that it can reach, and counts those where the game leaves it sitting
/// although no hops bring it to the stone.
fn softlocks(pond: &Pond) -> u32 {
    let after = |frog: &Frog, hops: &[Direction]| {
        let mut rehearsal = Rehearsal::new(pond, frog.clone(), Input::default());
        rehearsal.perform(hops, 1);
        rehearsal.frog
    };
    let mut seen = TileSet::from_iter([pond.start()]);
    let mut open = VecDeque::from([Frog::new(pond)]);
    let mut stuck = 0;
    while let Some(frog) = open.pop_front() {
        let way = solve(pond, &Progress { stars: TileSet::EMPTY, ..frog.progress }).hops();
        stuck += u32::from(way.is_none());
        let next = Direction::EACH.into_iter().map(|hop| after(&frog, &[hop]));
        open.extend(
            next.filter(|next| next.doing == Doing::Sitting && seen.insert(next.progress.at)),
        );
    }
    stuck
}
