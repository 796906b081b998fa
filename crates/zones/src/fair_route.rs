//! Holds a way through to the promises of its zone.

use surefoot_physics::{Buttons, Inputs, Subpixels, Ticks};

use crate::measures::{METRE, SIGHT};
use crate::prover::Stretch;
use crate::{Corridor, Flaw, Moment, Prover, Trap};

impl Prover {
    /// Buttons that take a hero at ease through `stretch` with `slack`.
    pub(crate) fn fair_route(&self, stretch: Stretch, slack: Ticks) -> Option<Inputs> {
        let start = Moment::at_ease(self.physics(), stretch.ticks.start);
        self.guide(stretch, &[slack.0]).route(start)
    }

    /// The first jump of `inputs` that is made without having seen enough, and the column at fault.
    ///
    /// A jump answers every trap that it passes over, or less than a metre under.
    pub(crate) fn first_blind_jump(
        &self,
        traps: &[Trap],
        mut moment: Moment,
        inputs: &Inputs,
        warning_at: impl Fn(i64) -> Ticks,
    ) -> Option<(Flaw, i64)> {
        let (mut pressed, mut jumped) = (moment.tick, moment.tick);
        for down in inputs.iter().map(|buttons| buttons.has(Buttons::JUMP)) {
            if down && !moment.body.jump_held {
                pressed = moment.tick;
            }
            let from_the_floor = moment.body.grounded;
            let events = moment.step(self.physics(), down, &[]);
            if events.jumped && from_the_floor {
                jumped = pressed;
            }
            let x = self.column_at(moment.tick);
            if events.landed && x >= self.column_at(jumped) + SIGHT {
                return Some((Flaw::BlindLanding, x));
            }
            let hull = self.physics().hull(&moment.body);
            let corridor = Corridor { origin: moment.distance(), traps };
            let unseen = corridor.beside(hull).find(|(trap, hitbox)| {
                let warned = jumped.saturating_sub(warning_at(trap.x).0);
                !moment.body.grounded
                    && hitbox.bottom > hull.top - Subpixels::pixels(METRE as i32)
                    && trap.columns().start >= self.column_at(warned) + SIGHT
            });
            if let Some((trap, _)) = unseen {
                return Some((Flaw::SeenTooLate, trap.x));
            }
        }
        None
    }
}
