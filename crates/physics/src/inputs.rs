use serde::{Deserialize, Serialize};

use crate::{Buttons, TICKS_PER_SECOND, Ticks};

/// Buttons tick by tick: a proof, a recording or a move's script.
///
/// Stored as runs, such as `[[12, "R"], [9, "RJ"], [30, ""]]`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "Vec<(Ticks, Buttons)>")]
pub struct Inputs(Vec<(Ticks, Buttons)>);

impl Inputs {
    /// The longest list that is read from a file: a day of play.
    pub const MAX_TICKS: Ticks = Ticks(24 * 60 * 60 * TICKS_PER_SECOND);

    /// Holds `buttons` for `ticks` more.
    pub fn hold(&mut self, buttons: Buttons, ticks: Ticks) {
        match self.0.last_mut() {
            Some((length, last)) if *last == buttons => *length += ticks,
            _ if ticks > Ticks::ZERO => self.0.push((ticks, buttons)),
            _ => {}
        }
    }

    /// Adds one tick.
    pub fn push(&mut self, buttons: Buttons) {
        self.hold(buttons, Ticks(1));
    }

    /// The runs of equal buttons. None is empty.
    pub fn runs(&self) -> &[(Ticks, Buttons)] {
        &self.0
    }

    /// The buttons of each tick.
    pub fn iter(&self) -> impl Iterator<Item = Buttons> + Clone + '_ {
        self.0.iter().flat_map(|&(ticks, buttons)| std::iter::repeat_n(buttons, ticks.0 as usize))
    }

    /// How long the inputs last.
    pub fn ticks(&self) -> Ticks {
        Ticks(self.0.iter().map(|(ticks, _)| ticks.0).sum())
    }
}

impl Extend<Buttons> for Inputs {
    fn extend<I: IntoIterator<Item = Buttons>>(&mut self, ticks: I) {
        ticks.into_iter().for_each(|buttons| self.push(buttons));
    }
}

impl FromIterator<Buttons> for Inputs {
    fn from_iter<I: IntoIterator<Item = Buttons>>(ticks: I) -> Self {
        let mut inputs = Self::default();
        inputs.extend(ticks);
        inputs
    }
}

impl TryFrom<Vec<(Ticks, Buttons)>> for Inputs {
    type Error = &'static str;

    fn try_from(runs: Vec<(Ticks, Buttons)>) -> Result<Self, Self::Error> {
        let total: u64 = runs.iter().map(|(ticks, _)| u64::from(ticks.0)).sum();
        if total > u64::from(Self::MAX_TICKS.0) {
            return Err("the inputs last longer than the limit of 24 hours");
        }
        let mut inputs = Self::default();
        runs.into_iter().for_each(|(ticks, buttons)| inputs.hold(buttons, ticks));
        Ok(inputs)
    }
}
