//! A modelled player: it plans two hops ahead, fumbles the timing, and is slow to notice.
//!
//! It knows neither the proof nor the rating, and it starts at any phase of the level.

use rand::RngExt;
use surefoot_difficulty::{Dice, Skill};
use surefoot_physics::{Buttons, Physics, Subpixels};

use crate::scout::{Leg, Limits, Scout};
use crate::{Fate, Layout, Moment, PERIOD, Route};

/// The most hops that it weighs up at a time, and the most of them after one length of pause.
const OPTIONS: usize = 18;
const OPTIONS_A_PAUSE: usize = 3;
/// How often it imagines fumbling a hop before it trusts it.
const REHEARSALS: u32 = 5;
/// The ticks that it may simulate for one decision, and for one look at the hop after.
const THOUGHT: u64 = 120_000;
const GLANCE: u64 = 25_000;

/// One attempt at `layout` by a player of `skill`. One who dawdles too long has not finished.
pub fn model_attempt(layout: &Layout, physics: &Physics, skill: Skill, dice: &mut Dice) -> Route {
    let limits = Limits { edge_room: Subpixels::pixels(-4), ..Limits::default() };
    let mut player = Player { layout, scout: Scout::new(physics, limits), skill, dice };
    let patience = 6 * layout.running_time(physics) + 4 * PERIOD;
    let dawdle = skill.reaction + player.dice.random_range(0..PERIOD);
    let mut next = vec![Buttons::NONE; dawdle as usize];
    let (mut moment, mut played) = (layout.outset(), Vec::new());
    loop {
        played.extend_from_slice(&next);
        let ended = next
            .iter()
            .any(|&buttons| layout.advance(physics, &mut moment, buttons).fate != Fate::Alive);
        if ended || moment.tick > patience {
            return Route::follow(layout, physics, played);
        }
        next = player.act(moment, played.last().copied().unwrap_or_default());
    }
}

struct Player<'a> {
    layout: &'a Layout,
    scout: Scout,
    skill: Skill,
    dice: &'a mut Dice,
}

impl Player<'_> {
    /// What it presses until it next thinks: when it lands, or has had time to notice a slip.
    fn act(&mut self, now: Moment, held: Buttons) -> Vec<Buttons> {
        let reaction = self.skill.reaction.max(1) as usize;
        let Some((hop, sequel)) = self.decide(now, held) else {
            return vec![if now.body.grounded { Buttons::NONE } else { held }; reaction];
        };
        let mut meant = [hop.inputs.as_slice(), &sequel].concat();
        meant.extend(vec![meant.last().copied().unwrap_or(held); reaction]);
        let mut pressed = fumble(&meant, held, self.skill, self.dice);
        let slip = (0..hop.inputs.len()).find(|&tick| pressed[tick] != meant[tick]);
        pressed.truncate(slip.map_or(hop.inputs.len(), |slip| slip + reaction));
        pressed
    }

    /// The hop that best survives rehearsal, preferring those with a way on, and that way on.
    fn decide(&mut self, now: Moment, held: Buttons) -> Option<(Leg, Vec<Buttons>)> {
        let Self { layout, scout, skill, dice } = self;
        let (layout, scout) = (*layout, &*scout);
        scout.allow(THOUGHT);
        let targets = scout.targets(layout, &now);
        let options = scout.pauses(layout, now).flat_map(|pause| {
            let hops =
                move |&target| scout.hops(layout, pause.clone(), target).take(OPTIONS_A_PAUSE);
            targets.iter().flat_map(hops)
        });
        let (mut best, mut best_score, mut last_resort) = (None, 0, None);
        let mut dead_ends = vec![0; layout.blocks().len()];
        let mut weighed = 0;
        for hop in options {
            let landing = hop.end.footing.block().unwrap_or_default();
            let mut rehearse = |meant: &[Buttons], lasting: usize| {
                let works = |_: &u32| {
                    let tried = fumble(meant, held, *skill, dice);
                    lands(layout, &scout.physics, now, &tried, landing, lasting)
                };
                1 + (0..REHEARSALS).filter(works).count()
            };
            if dead_ends[landing] == OPTIONS_A_PAUSE * 2 {
                continue;
            } else if rehearse(&hop.inputs, 0) > best_score {
                let sequel = match hop.fate {
                    Fate::Finished => Some(Vec::new()),
                    _ => scout.briefly(GLANCE, || Some(scout.any_hop(layout, hop.end)?.inputs)),
                };
                let Some(sequel) = sequel else {
                    dead_ends[landing] += 1;
                    // On the ground it can wait for better; in the air it takes what there is.
                    last_resort = last_resort.or((!now.body.grounded).then(|| (hop, Vec::new())));
                    continue;
                };
                // It will be committed to the start of the sequel before it can think again.
                let committed = &sequel[..sequel.len().min(skill.reaction as usize)];
                let meant = [&hop.inputs, committed].concat();
                let score = rehearse(&meant, meant.len());
                if score > best_score {
                    (best, best_score) = (Some((hop, sequel)), score);
                }
            }
            weighed += 1;
            if best_score > REHEARSALS as usize || weighed == OPTIONS {
                break;
            }
        }
        best.or(last_resort)
    }
}

/// `meant` with every press and release a little early or late, each button's still in order.
fn fumble(meant: &[Buttons], held: Buttons, skill: Skill, dice: &mut Dice) -> Vec<Buttons> {
    let mut pressed = vec![held; meant.len()];
    for button in [Buttons::LEFT, Buttons::RIGHT, Buttons::JUMP] {
        let (mut down, mut earliest) = (held.has(button), 0);
        for (tick, buttons) in meant.iter().enumerate() {
            if buttons.has(button) != down {
                down = !down;
                let at = tick.saturating_add_signed(skill.slip(dice) as isize).max(earliest);
                pressed.iter_mut().skip(at).for_each(|later| *later = later.with(button, down));
                earliest = at + 1;
            }
        }
    }
    pressed
}

/// Whether `tried`, its last buttons held a moment longer, comes down on block number `landing` and
/// lives for `lasting` ticks in all.
fn lands(
    layout: &Layout,
    physics: &Physics,
    mut moment: Moment,
    tried: &[Buttons],
    landing: usize,
    lasting: usize,
) -> bool {
    const GRACE: usize = 15;
    let lingering = tried.last().into_iter().cycle().take(GRACE);
    let mut landed = false;
    for (tick, &buttons) in (1..).zip(tried.iter().chain(lingering)) {
        let stride = layout.advance(physics, &mut moment, buttons);
        landed |= stride.events.landed && stride.touched == Some(landing);
        if stride.fate != Fate::Alive || (landed && tick >= lasting) {
            return stride.fate != Fate::Dead;
        }
    }
    false
}
