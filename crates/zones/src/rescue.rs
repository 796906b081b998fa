//! The last moment at which a dead hero could have lived.

use surefoot_physics::{Buttons, Inputs};

use crate::prover::{Aim, FORESIGHT, Stretch};
use crate::{Moment, Prover, Track};

/// A rescue goes on for this many ticks after the death that it avoids.
const AFTERMATH: u32 = 60;

/// Where an attempt went wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LastChance {
    /// The last moment of the attempt with a way on.
    pub moment: Moment,
    /// That way on.
    pub inputs: Inputs,
    /// How it differs from the attempt, such as `jump 4 ticks sooner`.
    pub advice: String,
}

impl Prover {
    /// Looks back from the end of `played`, a whole attempt. `None` unless it ends in a death that
    /// could have been avoided in its last seconds.
    pub fn last_chance(&self, track: &Track, played: &Inputs) -> Option<LastChance> {
        let death = played.ticks().0;
        let finish = track.finish.map_or(u32::MAX, |finish| self.ticks_to(finish));
        let end = (death + AFTERMATH + FORESIGHT).min(finish).max(death);
        let ticks = death.saturating_sub(FORESIGHT)..end;
        let mut hero = Moment::at_ease(self.physics(), 0);
        let mut moments = vec![hero];
        for buttons in played.iter() {
            hero.step(self.physics(), buttons.has(Buttons::JUMP), &[]);
            moments.extend((hero.tick >= ticks.start).then_some(hero));
        }
        moments.retain(|moment| moment.tick >= ticks.start);

        let traps = self.traps_during(track, ticks.clone());
        let stretch = Stretch { traps: &traps, ticks, aim: Aim::Alive };
        let last =
            self.which_survive(stretch.clone(), &moments).iter().rposition(|&alive| alive)?;
        let (moment, doomed) = (moments[last], &moments[last + 1..]);
        let route = self.any_route(Stretch { ticks: moment.tick..end, ..stretch }, moment)?;
        let inputs: Inputs =
            route.iter().take((death + AFTERMATH - moment.tick) as usize).collect();
        Some(LastChance { moment, advice: advice(moment, doomed, &inputs)?, inputs })
    }
}

fn advice(moment: Moment, doomed: &[Moment], rescue: &Inputs) -> Option<String> {
    let was_down = moment.body.jump_held;
    let deed = match (was_down, moment.body.grounded) {
        (true, _) => "let go",
        (false, true) => "jump",
        (false, false) => "press",
    };
    let ticks = |count: usize| format!("{count} tick{}", if count == 1 { "" } else { "s" });
    let made = doomed.iter().position(|later| later.body.jump_held != was_down);
    let due = rescue.iter().position(|buttons| buttons.has(Buttons::JUMP) != was_down);
    doomed.first()?;
    Some(match (made, due) {
        (Some(0), Some(later)) if was_down => format!("hold {} longer", ticks(later)),
        (Some(0), Some(later)) => format!("{deed} {} later", ticks(later)),
        (Some(0), None) if was_down => "keep holding".into(),
        (Some(0), None) => format!("do not {deed} here"),
        (Some(late), _) => format!("{deed} {} sooner", ticks(late)),
        (None, _) => format!("{deed} here"),
    })
}
