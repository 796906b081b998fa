//! Finds buttons that gather every part and leave unseen.
//!
//! The search moves from tile centre to tile centre, one beat a step, through a [`Timetable`] of the
//! steps that get caught. What it finds counts only once [`Yard::advance`] has played it to the end.

mod opening;
mod safety;
mod timetable;
mod tour;

use surefoot_physics::{Inputs, Ticks};

pub(crate) use safety::Safety;
pub(crate) use timetable::Timetable;

use crate::{Digger, Event, Yard};

/// A way out that has been played.
pub(crate) struct Escape {
    pub(crate) inputs: Inputs,
    /// The hero after each tick of it, and what happened in that tick.
    pub(crate) trail: Vec<(Digger, Event)>,
}

impl Escape {
    /// Plays `inputs` from the end of tick `now`, and keeps them up to the escape if there is one.
    pub(crate) fn play(
        yard: &Yard,
        mut digger: Digger,
        now: Ticks,
        inputs: &Inputs,
    ) -> Option<Self> {
        let mut trail = Vec::new();
        for (held, tick) in inputs.iter().zip(now.0 + 1..) {
            let event = yard.advance(&mut digger, held, Ticks(tick));
            trail.push((digger, event));
            match event {
                Event::Caught(_) => return None,
                Event::Escaped => {
                    return Some(Self { inputs: inputs.iter().take(trail.len()).collect(), trail });
                }
                _ => {}
            }
        }
        None
    }

    /// Searches `timetable` from the end of tick `now`.
    pub(crate) fn search(
        yard: &Yard,
        timetable: &Timetable,
        digger: Digger,
        now: Ticks,
    ) -> Option<Self> {
        let homeward = timetable.leading_to(yard.gate);
        let (mut inputs, lined_up) = opening::line_up(yard, &homeward, digger, now)?;
        tour::extend(&mut inputs, yard, timetable, &homeward, lined_up, now)?;
        Self::play(yard, digger, now, &inputs)
    }

    /// Searches with a beat of leeway, and failing that with none.
    pub(crate) fn find(yard: &Yard, digger: Digger, now: Ticks) -> Option<Self> {
        [1, 0]
            .into_iter()
            .find_map(|leeway| Self::search(yard, &Timetable::of(yard, leeway), digger, now))
    }
}

impl Yard {
    /// Buttons that finish the level for `digger` as he is after tick `now`, if the search finds any.
    ///
    /// `None` does not prove that there are none: the search keeps to the centres of tiles.
    pub fn way_out(&self, digger: Digger, now: Ticks) -> Option<Inputs> {
        Escape::find(self, digger, now).map(|escape| escape.inputs)
    }
}
