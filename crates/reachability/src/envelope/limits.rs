//! Upper bounds on a hero's time in the air, as sideways distance earned row by row.

use surefoot_physics::{Physics, Subpixels};

const TILE: i32 = Subpixels::TILE.0;

/// The distance earned on entering each row of a rise, the take-off row first.
pub(super) type Rise = Vec<i32>;

pub(super) struct Limits {
    physics: Physics,
    /// A jump from a floor.
    pub(super) jump: Rise,
    /// A jump made just after a ledge, from anywhere within a row.
    pub(super) late_jump: Rise,
    /// A jump in the air.
    pub(super) air_jump: Rise,
    pub(super) air_jumps: usize,
    /// The distance earned on entering each row of a fall, the apex's row first. The last repeats.
    pub(super) fall: Vec<i32>,
    /// The distance run after a ledge while a jump still counts.
    pub(super) grace: i32,
    /// The rows that the soles can sink in that time.
    pub(super) grace_rows: usize,
    /// A dash that is level, one that slants up, and one straight up. One down is within the first.
    pub(super) dashes: Vec<Rise>,
}

impl Limits {
    pub(super) fn of(physics: &Physics) -> Self {
        let speed = physics.run_speed.0;
        let slowest = physics.glide_speed.unwrap_or(physics.max_fall_speed).0;
        let depths = |top_speed: i32| {
            (1..).scan(0, move |depth, tick: i32| {
                *depth += physics.fall_gravity.0.saturating_mul(tick).min(top_speed);
                Some(*depth)
            })
        };
        let longest_fall =
            |rows: i32| depths(slowest).take_while(|&depth| depth < rows * TILE).count();
        let speeding_up = (slowest * slowest / physics.fall_gravity.0 / 2 / TILE + 2).min(12);
        let mut fall =
            earnings((1..=speeding_up).map(|rows| speed * (longest_fall(rows) as i32 + 1)));
        let speed_by_then = slowest.min(physics.fall_gravity.0 * longest_fall(speeding_up) as i32);
        fall.push(speed.saturating_mul(TILE / speed_by_then.max(1) + 1));

        let sunk = depths(physics.max_fall_speed.0).nth(physics.coyote.into()).unwrap_or(0);
        let (straight, slanting) = (physics.dash_distance.0, physics.dash_distance.0 * 182 / 256);
        let dash =
            |(across, up): (i32, i32)| earnings((0..=(up + TILE - 1) / TILE).map(|_| across));
        let dashes = [(straight, 0), (slanting, slanting), (0, straight)].map(dash);
        Self {
            physics: *physics,
            jump: leap(physics, physics.jump_speed, 0),
            late_jump: leap(physics, physics.jump_speed, TILE - 1),
            air_jump: leap(physics, physics.air_jump_speed, TILE - 1),
            air_jumps: usize::from(physics.air_jumps),
            fall,
            grace: speed * i32::from(physics.coyote) * physics.jump_speed.0.signum(),
            grace_rows: if physics.coyote == 0 { 0 } else { (sunk / TILE + 1) as usize },
            dashes: if straight > 0 { dashes.into() } else { Vec::new() },
        }
    }

    /// A rise from anywhere within a row that starts at `speed`.
    pub(super) fn launch(&self, speed: Subpixels) -> Rise {
        leap(&self.physics, speed, TILE - 1)
    }

    /// A rise that ends within that many rows, the first counted.
    pub(super) fn throw(&self, rows: i32) -> Rise {
        rise(&self.physics, rows, i32::MAX)
    }

    /// The most rows that air jumps and a dash add to a rise.
    pub(super) fn rows_in_the_air(&self) -> usize {
        self.air_jumps * self.air_jump.len() + self.dashes.last().map_or(0, Vec::len)
    }
}

fn leap(physics: &Physics, launch: Subpixels, head_start: i32) -> Rise {
    rise(physics, (physics.rise(launch).0 + head_start) / TILE + 1, launch.0 / physics.gravity.0)
}

fn rise(physics: &Physics, rows: i32, most_ticks: i32) -> Rise {
    // Any rise slows by at least gravity a tick, so one of n ticks is at least this high.
    let least_height = |ticks: i32| physics.gravity.0 * ticks * (ticks - 1) / 2;
    let longest = |height: i32| {
        (1..=most_ticks).take_while(|&ticks| least_height(ticks) < height).count() as i32
    };
    earnings((1..=rows).map(|row| physics.run_speed.0 * (longest(row * TILE) + 1)))
}

/// The differences of running totals.
fn earnings(totals: impl Iterator<Item = i32>) -> Vec<i32> {
    totals.scan(0, |before, total| Some(total - std::mem::replace(before, total))).collect()
}
