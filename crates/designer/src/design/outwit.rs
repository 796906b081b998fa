//! From a certain rating the simple bot must lose. Where it wins, hazards are aimed at its runs.

use rand::RngExt;
use surefoot_physics::{Buttons, Rect};
use surefoot_sketch::{Ink, StepKind};

use super::hazards::housing;
use super::{Draft, END_WIDTH};
use crate::bot::{BotSearch, BotVerdict};
use crate::{BOT_PROOF_FROM, Hazard, Rhythm, Route};

/// Ticks that the simple bot may spend on single runs of one draft.
const BUDGET: u64 = 700_000;
/// The most hazards that are added against it, and how many are weighed for each.
const AMBUSHES: u32 = 6;
const CANDIDATES: u32 = 80;

impl Draft<'_, '_> {
    pub(super) fn outwits_bot(&mut self) -> bool {
        if self.layout.rating.get() < BOT_PROOF_FROM {
            return true;
        }
        self.story.part = "simple bot";
        let (mut search, mut ambushes) = (BotSearch::new(BUDGET), 0..AMBUSHES);
        let (why, caption) = loop {
            let (layout, physics) = (&self.layout, &self.scout.physics);
            match self.story.proving(|| search.resume(layout, physics)) {
                BotVerdict::Loses => {
                    let caption = "No wait and no rhythm gets the simple bot through.";
                    self.tell(StepKind::Test, None, |_| caption.into());
                    return true;
                }
                BotVerdict::Undecided => {
                    break ("undecided against the simple bot", "gets too far in too many ways");
                }
                BotVerdict::Wins(waits, rhythm) => {
                    if ambushes.next().is_none() || !self.ambush(&waits, rhythm) {
                        break ("falls to the simple bot", "cannot be stopped");
                    }
                }
            }
        };
        let caption = |_: &mut _| format!("The simple bot {caption}, so it starts again.");
        self.tell(StepKind::Rejected(why.into()), None, caption);
        false
    }

    /// Adds the hazard that ends the most of these winning runs, if any may be added that ends one.
    fn ambush(&mut self, waits: &[u32], rhythm: Rhythm) -> bool {
        let physics = self.scout.physics;
        let run = |&wait: &u32| {
            let buttons =
                (0..wait).map(|_| Buttons::NONE).chain((0..).map(|run| rhythm.buttons(run)));
            Route::follow(&self.layout, &physics, buttons)
        };
        let runs: Vec<_> = waits.iter().step_by(waits.len().div_ceil(8)).map(run).collect();
        let (mut best, mut most) = (None, 0);
        for _ in 0..CANDIDATES {
            let column = self.dice.random_range(END_WIDTH..self.layout.length() - END_WIDTH);
            let kind = self.recipe.pick(Hazard::KINDS, column, &mut self.dice);
            let wanted = kind.filter(|_| self.recipe.number("hazards") > 0.0);
            let Some(hazard) =
                wanted.and_then(|(_, propose)| self.propose_hazard(*propose, column))
            else {
                continue;
            };
            let sweep = hazard.sweep();
            let struck =
                |(tick, hull): (u32, Rect)| sweep.overlaps(hull) && hazard.strikes(hull, tick);
            let ended = runs.iter().filter(|run| run.hulls(&physics).any(struck)).count();
            if ended > most && self.objection(&hazard, column).is_none() {
                (best, most) = (Some(hazard), ended);
            }
        }
        let Some(hazard) = best else { return false };
        self.layout.push_hazard(hazard);
        self.tell(StepKind::Build, Some(housing(&hazard)), |sketch| {
            runs[0].draw(&physics, Ink::Rejected, sketch);
            format!(
                "The simple bot wins by jumping every {} ticks. Added {} in its way.",
                rhythm.every,
                hazard.name()
            )
        });
        true
    }
}
