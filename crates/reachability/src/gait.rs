//! What a hero can do, measured by running its step function, and steering built on that.

use surefoot_physics::{Buttons, Subpixels, Tile, TilePos, Tiles};

use crate::{Motion, Pose};

/// Open space around a hero who starts in tile (0, 0), with at most one floor and one ceiling.
#[derive(Clone, Debug, Default)]
pub(crate) struct Yard {
    /// A row, and the columns of it that are solid.
    pub(crate) floor: Option<(i32, std::ops::RangeInclusive<i32>)>,
    pub(crate) ceiling: Option<i32>,
}

impl Yard {
    pub(crate) fn floored(row: i32) -> Self {
        Self { floor: Some((row, i32::MIN..=i32::MAX)), ceiling: None }
    }
}

impl Tiles for Yard {
    #[inline]
    fn tile(&self, at: TilePos) -> Tile {
        let floor = self.floor.as_ref().is_some_and(|(y, xs)| at.y == *y && xs.contains(&at.x));
        if floor || self.ceiling == Some(at.y) { Tile::Solid } else { Tile::Empty }
    }

    fn pit_row(&self) -> i32 {
        i32::MAX
    }
}

/// A hero at rest on the floor of tile (0, 0).
pub(crate) fn standing<M: Motion>(motion: &M) -> M::State {
    let mut state = motion.spawn(TilePos::default().feet());
    motion.step(&mut state, Buttons::NONE, &Yard::floored(1));
    state
}

/// Changes of speed in one tick, each at least 1.
#[derive(Clone, Copy, Debug)]
struct Handling {
    push: i32,
    drag: i32,
    brake: i32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Gait {
    pub(crate) width: Subpixels,
    pub(crate) top_speed: Subpixels,
    /// The distance from rest to top speed.
    pub(crate) run_up: Subpixels,
    /// How far off the middle of its tile a hero may start a move.
    pub(crate) margin: Subpixels,
    ground: Handling,
    air: Handling,
}

impl Gait {
    pub(crate) fn measure<M: Motion>(motion: &M) -> Self {
        const LONGEST_RUN_UP: usize = 400;
        let (floor, sky) = (Yard::floored(1), Yard::default());
        let speed = |state: &M::State| motion.pose(state).velocity.x.0;
        let after = |state: &M::State, buttons, yard: &Yard| {
            let mut next = state.clone();
            motion.step(&mut next, buttons, yard);
            next
        };
        let still = standing(motion);
        let mut running = still.clone();
        for _ in 0..LONGEST_RUN_UP {
            let next = after(&running, Buttons::RIGHT, &floor);
            if speed(&next) == speed(&running) {
                break;
            }
            running = next;
        }
        let handling = |still: &M::State, running: &M::State, yard: &Yard| {
            let lost = |buttons| (speed(running) - speed(&after(running, buttons, yard))).max(1);
            Handling {
                push: speed(&after(still, Buttons::RIGHT, yard)).max(1),
                drag: lost(Buttons::NONE),
                brake: lost(Buttons::LEFT).max(lost(Buttons::NONE)),
            }
        };
        let (rest, run) = (motion.pose(&still), motion.pose(&running));
        let width = rest.hull.right - rest.hull.left;
        let spare = Subpixels((-width.0).rem_euclid(Subpixels::TILE.0) / 2);
        let airborne = (after(&still, Buttons::NONE, &sky), after(&running, Buttons::RIGHT, &sky));
        Self {
            width,
            top_speed: run.velocity.x.max(Subpixels(1)),
            run_up: run.hull.left - rest.hull.left,
            margin: Subpixels::PIXEL.min(spare).min(width / 4),
            ground: handling(&still, &running, &floor),
            air: handling(&airborne.0, &airborne.1, &sky),
        }
    }

    /// How near its target steering must stop.
    pub(crate) fn tolerance(&self) -> Subpixels {
        self.margin.max(Subpixels(self.ground.push.max(64)))
    }

    /// The buttons that bring the hero to rest at `target` soonest.
    #[inline]
    pub(crate) fn steer(&self, pose: &Pose, target: Subpixels) -> Buttons {
        let Handling { push, drag, brake } = if pose.grounded { self.ground } else { self.air };
        let offset = (target - pose.feet().x).0;
        let forward = if offset == 0 { pose.velocity.x.0.signum() } else { offset.signum() };
        let (distance, speed) = (offset.abs(), pose.velocity.x.0 * forward);
        let tolerance = self.tolerance().0;
        let coasting_miss = distance - stopping_distance(speed, drag);
        let pushed = (speed + push).min(self.top_speed.0);
        if coasting_miss.abs() <= tolerance {
            Buttons::NONE
        } else if speed <= 0 || pushed + stopping_distance(pushed, brake) <= distance + tolerance {
            Buttons::toward(forward)
        } else if coasting_miss < 0 && brake > drag {
            Buttons::toward(-forward)
        } else {
            Buttons::NONE
        }
    }

    /// The buttons that stop the hero soonest.
    pub(crate) fn halt(&self, pose: &Pose) -> Buttons {
        let Handling { drag, brake, .. } = self.ground;
        let speed = pose.velocity.x.0;
        if brake > drag && speed.abs() >= brake { Buttons::toward(-speed) } else { Buttons::NONE }
    }

    /// Ticks in the air in which steering from rest stays within the hero's own tile.
    pub(crate) fn lead(&self) -> u16 {
        let room = ((Subpixels::TILE - self.width) / 2 - self.margin).0;
        (1..20).take_while(|ticks| self.air.push * ticks * (ticks + 1) / 2 < room).count() as u16
    }
}

#[inline]
fn stopping_distance(speed: i32, loss: i32) -> i32 {
    let ticks = speed.abs() / loss;
    speed.signum() * (speed.abs() * ticks - loss * ticks * (ticks + 1) / 2)
}
