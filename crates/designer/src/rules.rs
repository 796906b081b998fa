//! Gauntlet's promises, checked from a level's geometry alone.

use surefoot_physics::{Buttons, Inputs, Physics, Rect, Subpixels};

use crate::{
    BOT_PROOF_FROM, Block, Fate, Hazard, Layout, Moment, PERIOD, Route, Signal, WARNING, simple_bot,
};

/// Each promise that `layout` and its `proof` break, in words.
pub fn broken_rules(layout: &Layout, physics: &Physics, proof: &Inputs) -> Vec<String> {
    let mut faults = Vec::new();
    let late = std::iter::repeat_n(Buttons::NONE, PERIOD as usize).chain(proof.iter());
    if Route::follow(layout, physics, late).fate != Fate::Finished {
        faults.push("a player who waits a period at the start cannot follow the proof".into());
    }
    for hazard in layout.hazards() {
        let place = format!("{} in column {}", hazard.name(), hazard.anchor().x.tile());
        if !signals_first(hazard) {
            faults.push(format!("{place} strikes without a signal"));
        }
        if shelters(layout, physics).any(|shelter| hazard.ever_strikes(shelter)) {
            faults.push(format!("{place} reaches a safe spot"));
        }
    }
    if layout.rating.get() >= BOT_PROOF_FROM
        && let Some((wait, rhythm)) = simple_bot(layout, physics)
    {
        faults.push(format!(
            "the simple bot wins: wait {wait} ticks, then run and jump every {}",
            rhythm.every
        ));
    }
    faults
}

/// The blocks on which a hero would be stuck alive: running and jumping either way ends nothing.
pub fn dead_ends(layout: &Layout, physics: &Physics) -> Vec<usize> {
    let ends = |mut moment: Moment, way: Buttons, every: u32| {
        (1..=20 * PERIOD).any(|tick| {
            let buttons = way.with(Buttons::JUMP, tick % every >= every / 2 && every > 1);
            layout.advance(physics, &mut moment, buttons).fate != Fate::Alive
        })
    };
    let stuck = |&index: &usize| {
        let moment = layout.standing_on(index);
        let fits = !physics.hull(&moment.body).tiles().any(|tile| layout.is_stone(tile));
        let escapes = |way| [1, 50, 130].into_iter().any(|every| ends(moment, way, every));
        fits && !escapes(Buttons::RIGHT) && !escapes(Buttons::LEFT)
    };
    (0..layout.blocks().len())
        .filter(|&index| !layout.blocks()[index].is_ceiling())
        .filter(stuck)
        .collect()
}

/// The space that a hero takes up anywhere on each safe spot.
pub(crate) fn shelters(layout: &Layout, physics: &Physics) -> impl Iterator<Item = Rect> {
    let shelter = |block: &Block| {
        let top = block.rest();
        Rect { top: top.top - physics.height, bottom: top.top, ..top }
            .grown(physics.width / 2, Subpixels::ZERO)
    };
    layout.blocks().iter().filter(|block| block.safe).map(shelter)
}

/// Whether each deadly box either moved in plain sight to where it is, or follows a full warning.
fn signals_first(hazard: &Hazard) -> bool {
    const STEP: Subpixels = Subpixels::pixels(4);
    (PERIOD..PERIOD + hazard.cycle().period).all(|tick| {
        let warned = || (tick - WARNING..tick).all(|tick| hazard.signal(tick) == Signal::Warning);
        let was_there = |part: &Rect| hazard.strikes(part.grown(STEP, STEP), tick - 1);
        hazard.parts(tick).iter().all(was_there) || warned()
    })
}
