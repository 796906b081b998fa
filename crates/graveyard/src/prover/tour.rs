//! From grave to grave, always to the one that can be dug soonest, and then to the gate.

use surefoot_physics::{Buttons, Inputs, Ticks, TilePos};

use super::timetable::{BEATS, Cycle, STAY, STEPS, Timetable};
use crate::digger::BEAT;
use crate::map::TileSet;
use crate::{Digger, Yard};

/// The longest walk between two graves that is looked for, in beats.
const LONGEST_WALK: usize = 16 * BEATS;
/// The buttons of each of the [`STEPS`].
const STEP_BUTTONS: [Buttons; 5] =
    [Buttons::NONE, Buttons::UP, Buttons::RIGHT, Buttons::DOWN, Buttons::LEFT];

/// Adds the tour to `inputs`, which began after tick `start` and have lined `digger` up.
pub(super) fn extend(
    inputs: &mut Inputs,
    yard: &Yard,
    timetable: &Timetable,
    homeward: &Cycle,
    digger: Digger,
    start: Ticks,
) -> Option<()> {
    let beats_left = digger.left_to_dig.map(|left| usize::from(left).div_ceil(BEAT as usize));
    let mut graves: Vec<_> = yard.mounds.iter().copied().zip(beats_left).collect();
    graves.retain(|&(_, beats)| beats > 0);
    let mut at = digger.at.tile();
    while !graves.is_empty() {
        let grave = walk(inputs, start, timetable, at, |reached, beat| {
            // A grave counts only if there is still a way home after digging it.
            let can_dig = |&(mound, beats): &(TilePos, usize)| {
                reached.contains(mound)
                    && timetable.allows_staying(mound, beat, beats)
                    && homeward.at(beat + beats).contains(mound)
            };
            graves.iter().copied().find(can_dig).map(|(mound, _)| mound)
        })?;
        let (mound, beats) = graves.remove(graves.iter().position(|&(mound, _)| mound == grave)?);
        inputs.hold(Buttons::JUMP, Ticks(beats as u32 * BEAT));
        at = mound;
    }
    if at != yard.gate {
        walk(inputs, start, timetable, at, |reached, _| {
            reached.contains(yard.gate).then_some(yard.gate)
        })?;
    }
    Some(())
}

/// Floods from `from` until `goal` picks a reached tile, and adds the steps to it.
fn walk(
    inputs: &mut Inputs,
    start: Ticks,
    timetable: &Timetable,
    from: TilePos,
    goal: impl Fn(&TileSet, usize) -> Option<TilePos>,
) -> Option<TilePos> {
    let first_beat = ((start + inputs.ticks()).0 / BEAT) as usize;
    let (mut layers, mut reached) = (Vec::new(), TileSet::of(from));
    let end = loop {
        let beat = first_beat + layers.len();
        match goal(&reached, beat) {
            Some(end) => break end,
            None if layers.len() == LONGEST_WALK || reached.is_empty() => return None,
            None => layers.push(reached),
        }
        reached = timetable.after(reached, beat);
    };
    let (mut at, mut steps) = (end, Vec::new());
    for (index, layer) in layers.iter().enumerate().rev() {
        let origin = |step: usize| at.offset(-STEPS[step][0], -STEPS[step][1]);
        let works = |&step: &usize| {
            layer.contains(origin(step)) && timetable.allows(origin(step), step, first_beat + index)
        };
        // Of the ways here, take the one that looks deliberate: no detour, no fidget, no zigzag.
        let first_reached = |step| layers.iter().position(|layer| layer.contains(origin(step)));
        let rank = |&step: &usize| (first_reached(step), step != STAY, steps.last() != Some(&step));
        let step = (0..STEPS.len()).filter(works).min_by_key(rank)?;
        at = origin(step);
        steps.push(step);
    }
    steps.iter().rev().for_each(|&step| inputs.hold(STEP_BUTTONS[step], Ticks(BEAT)));
    Some(end)
}
