//! The maneuvers worth trying for a hero. Every timing in them is measured, none typed in.

use surefoot_physics::{Buttons, Subpixels};

use crate::Motion;
use crate::gait::{Gait, Yard, standing};
use crate::maneuver::Maneuver;

/// The farthest that a move goes sideways, up and down, in tiles. The exact search goes further.
pub(super) const WIDEST: i32 = 24;
pub(super) const HIGHEST: i32 = 18;
pub(super) const DEEPEST: i32 = 11;
/// Only a few maneuvers are followed deeper than this, where most come to the same.
const SHALLOW: i32 = 3;
/// Height to spare over a ledge.
const CLEARANCE: Subpixels = Subpixels::pixels(3);

/// A maneuver and the setting that it is tried in.
#[derive(Clone, Copy, Default)]
pub(super) struct Trial {
    pub(super) maneuver: Maneuver,
    /// Tiles of floor ahead of the starting tile.
    pub(super) ledge: i32,
    /// The row of a ceiling.
    pub(super) ceiling: Option<i32>,
    /// The lowest row to land in.
    pub(super) depth: i32,
}

/// A pattern of presses, and the height that it gives on each tick until it is back down.
struct Jump {
    presses: u128,
    heights: Vec<Subpixels>,
}

impl Jump {
    fn of<M: Motion>(motion: &M, presses: u128, glide: bool) -> Self {
        const LONGEST: u32 = 600;
        let mut state = standing(motion);
        let ground = motion.pose(&state).hull.bottom;
        let mut heights = Vec::new();
        for tick in 0..LONGEST {
            let held = presses.checked_shr(tick).unwrap_or(0) & 1 == 1
                || (glide && motion.pose(&state).velocity.y > Subpixels::ZERO);
            motion.step(&mut state, Buttons::NONE.with(Buttons::JUMP, held), &Yard::default());
            heights.push(ground - motion.pose(&state).hull.bottom);
            if heights.last() < Some(&Subpixels::ZERO) {
                break;
            }
        }
        Self { presses, heights }
    }

    fn peak(&self) -> Subpixels {
        self.heights.iter().copied().max().unwrap_or_default()
    }

    fn peak_tick(&self) -> u32 {
        self.heights.iter().position(|&height| height == self.peak()).unwrap_or(0) as u32
    }

    /// The tick on which the soles clear each row above the floor.
    fn clearings(&self) -> impl Iterator<Item = u16> + '_ {
        (1..=HIGHEST).map_while(|row| {
            self.heights.iter().position(|&height| height > Subpixels::tiles(row)).map(|t| t as u16)
        })
    }
}

fn held(ticks: u32) -> u128 {
    1u128.checked_shl(ticks).map_or(u128::MAX, |bit| bit - 1)
}

/// A tap, the least press that clears each row, and the full jump; then the same for air jumps.
/// The last is the highest.
fn jumps<M: Motion>(motion: &M) -> Vec<Jump> {
    let rise = Jump::of(motion, u128::MAX, false).peak_tick() + 1;
    let mut kept: Vec<Jump> = Vec::new();
    let (mut earlier, mut from) = (0, 0);
    while from < u128::BITS {
        let full = Jump::of(motion, earlier | held(rise) << from, false);
        if kept.last().is_some_and(|last| full.peak() <= last.peak()) {
            break;
        }
        for hold in 1..rise {
            let jump = Jump::of(motion, earlier | held(hold) << from, false);
            let rows = |jump: &Jump| (jump.peak() - CLEARANCE).tile();
            if kept.last().is_none_or(|last| rows(&jump) > rows(last)) {
                kept.push(jump);
            }
        }
        from = full.peak_tick() + 2;
        earlier = full.presses & held(from - 1);
        kept.push(full);
    }
    kept
}

pub(super) fn trials<M: Motion>(motion: &M, gait: &Gait) -> Vec<Trial> {
    let jumps = jumps(motion);
    let Some(highest) = jumps.last() else { return Vec::new() };
    let gliding = Jump::of(motion, highest.presses, true);
    let glides = gliding.heights.len() > highest.heights.len();
    let mut trials = Vec::new();
    // `fan` tries one kind of take-off toward every column that it could come down in.
    let mut fan = |trial: Trial, ticks: usize| {
        let extra = if trial.depth > SHALLOW { ticks + 30 } else { ticks / 3 };
        let range = (gait.top_speed * (ticks + extra) as i32).tile() + trial.ledge + 1;
        for column in (trial.ledge + 1)..=range.min(WIDEST) {
            let maneuver = Maneuver { aim: Subpixels::tiles(column), ..trial.maneuver };
            trials.push(Trial { maneuver, ..trial });
        }
    };
    let longest_ledge = (gait.run_up - gait.width / 2).tile().clamp(0, 3) + 1;
    let take_off = |ledge: i32| {
        Subpixels::tiles(ledge) + (Subpixels::TILE + gait.width) / 2 - gait.margin - gait.top_speed
    };
    let lead = |tick: u16| tick.saturating_sub(gait.lead()) + 1;
    let mut singles = Vec::new();

    fan(Trial { depth: DEEPEST, ..Trial::default() }, 10);
    for jump in &jumps {
        let leap = Maneuver { presses: jump.presses, ..Maneuver::default() };
        let is_highest = jump.presses == highest.presses;
        let depth = if is_highest { DEEPEST } else { SHALLOW };
        let ticks = jump.heights.len();
        singles.push(Trial { maneuver: leap, ..Trial::default() });
        fan(Trial { maneuver: leap, depth, ..Trial::default() }, ticks);
        for delay in jump.clearings().map(lead) {
            fan(Trial { maneuver: Maneuver { delay, ..leap }, ..Trial::default() }, ticks / 2);
        }
        // Out from under an overhang, and back onto it.
        for (tick, back) in jump.clearings().skip(1).flat_map(|tick| [(tick, 0), (tick, -1)]) {
            let turn = Some((lead(tick), Subpixels::tiles(back)));
            let maneuver = Maneuver { aim: Subpixels::TILE, turn, ..leap };
            singles.push(Trial { maneuver, ..Trial::default() });
        }
        for ledge in [0, longest_ledge].into_iter().filter(|&ledge| is_highest || ledge == 0) {
            let maneuver = Maneuver { run_up: take_off(ledge), ..leap };
            fan(Trial { maneuver, ledge, depth, ceiling: None }, ticks);
        }
    }
    let leap = Maneuver { presses: highest.presses, ..Maneuver::default() };
    if glides {
        let maneuver = Maneuver { glide: true, run_up: take_off(0), ..leap };
        fan(Trial { maneuver, depth: DEEPEST, ..Trial::default() }, gliding.heights.len());
    }
    let head = motion.pose(&standing(motion)).hull.top;
    for row in (head - highest.peak()).tile().max(-HIGHEST)..head.tile() {
        let under = Trial { ceiling: Some(row), depth: 1, ..Trial::default() };
        let last_clearing = highest.clearings().take((head.tile() - row - 1) as usize).last();
        for (run_up, delay) in [(Subpixels::ZERO, 0), (take_off(0), 0)]
            .into_iter()
            .chain(last_clearing.map(|tick| (Subpixels::ZERO, lead(tick))))
        {
            let maneuver = Maneuver { run_up, delay, ..leap };
            fan(Trial { maneuver, ..under }, highest.heights.len() / 2);
        }
    }
    let walk = Maneuver { aim: Subpixels::TILE, ..Maneuver::default() };
    singles.push(Trial { maneuver: walk, ledge: 1, ..Trial::default() });

    let both_ways = |trial: Trial| {
        [1, -1]
            .map(|direction| Trial { maneuver: Maneuver { direction, ..trial.maneuver }, ..trial })
    };
    trials.into_iter().chain(singles).flat_map(both_ways).collect()
}
