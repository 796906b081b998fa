use surefoot_physics::{Buttons, Inputs, Physics, Rect};

use crate::{Fate, Layout, Moment};

/// Buttons, and what came of them from a level's start.
#[derive(Clone, Debug, PartialEq)]
pub struct Route {
    /// The buttons that were played before the attempt ended.
    pub inputs: Inputs,
    /// The state after each tick.
    pub moments: Vec<Moment>,
    /// The numbers of the blocks touched, in order.
    pub blocks: Vec<usize>,
    /// How it ended.
    pub fate: Fate,
}

impl Route {
    /// Plays `buttons` until they run out or the attempt ends.
    pub fn follow(
        layout: &Layout,
        physics: &Physics,
        buttons: impl IntoIterator<Item = Buttons>,
    ) -> Self {
        let (mut inputs, mut moments, mut blocks) = (Inputs::default(), Vec::new(), Vec::new());
        let (mut moment, mut fate) = (layout.outset(), Fate::Alive);
        for buttons in buttons {
            let stride = layout.advance(physics, &mut moment, buttons);
            inputs.push(buttons);
            moments.push(moment);
            blocks.extend(stride.touched.filter(|block| blocks.last() != Some(block)));
            fate = stride.fate;
            if fate != Fate::Alive {
                break;
            }
        }
        Self { inputs, moments, blocks, fate }
    }

    /// Each tick, with the hero's hull at its end.
    pub(crate) fn hulls(&self, physics: &Physics) -> impl Iterator<Item = (u32, Rect)> {
        self.moments.iter().map(|moment| (moment.tick, physics.hull(&moment.body)))
    }

    /// Whether its buttons still take the hero exactly the same way.
    pub(crate) fn holds_in(&self, layout: &Layout, physics: &Physics) -> bool {
        let mut moment = layout.outset();
        self.inputs.iter().zip(&self.moments).all(|(buttons, expected)| {
            layout.advance(physics, &mut moment, buttons).fate != Fate::Dead && moment == *expected
        })
    }
}
