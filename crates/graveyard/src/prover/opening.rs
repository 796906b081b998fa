//! From any pixel and any tick to the centre of a tile at the start of a beat.

use rustc_hash::FxHashSet;
use surefoot_physics::{Buttons, Inputs, Ticks};

use super::timetable::Cycle;
use crate::digger::BEAT;
use crate::pixel::Pixel;
use crate::{Digger, Event, Yard};

/// The states that may be tried before giving up.
const BUDGET: usize = 200_000;

struct State {
    digger: Digger,
    held: Buttons,
    parent: usize,
}

/// Tries every steering, tick by tick, until the hero has escaped or is on the `homeward` grid.
pub(super) fn line_up(
    yard: &Yard,
    homeward: &Cycle,
    digger: Digger,
    now: Ticks,
) -> Option<(Inputs, Digger)> {
    let steering = [Buttons::NONE, Buttons::UP, Buttons::DOWN]
        .map(|vertical| [0, -1, 1].map(|x| Buttons::toward(x) | vertical));
    let mut states = vec![State { digger, held: Buttons::NONE, parent: 0 }];
    let (mut layer, mut tick) = (0..1, now.0);
    while !layer.is_empty() && states.len() < BUDGET {
        let is_lined_up = |&index: &usize| {
            let at = states[index].digger.at;
            tick.is_multiple_of(BEAT)
                && at == Pixel::centre_of(at.tile())
                && homeward.at((tick / BEAT) as usize).contains(at.tile())
        };
        let detour = |&index: &usize| (states[index].digger.at - digger.at).length();
        if let Some(best) = layer.clone().filter(is_lined_up).min_by_key(detour) {
            return Some(retrace(&states, best));
        }
        tick += 1;
        let mut seen = FxHashSet::default();
        for parent in layer.clone() {
            // Keeping the same buttons comes first, so that the result does not jitter.
            for &held in [states[parent].held].iter().chain(steering.as_flattened()) {
                let mut digger = states[parent].digger;
                let event = yard.advance(&mut digger, held, Ticks(tick));
                if !matches!(event, Event::Caught(_)) && seen.insert(digger.at) {
                    states.push(State { digger, held, parent });
                    if event == Event::Escaped {
                        return Some(retrace(&states, states.len() - 1));
                    }
                }
            }
        }
        layer = layer.end..states.len();
    }
    None
}

fn retrace(states: &[State], last: usize) -> (Inputs, Digger) {
    let lineage = std::iter::successors(Some(last), |&index| Some(states[index].parent));
    let held: Vec<_> =
        lineage.take_while(|&index| index > 0).map(|index| states[index].held).collect();
    (held.into_iter().rev().collect(), states[last].digger)
}
