//! The scout's moves, as rules for the buttons. Each is played in the level itself, from a true
//! state, so that whatever the level does to the hero on the way is part of it.

use surefoot_physics::{Actor, Buttons, Stance, Subpixels};

use super::land::Land;

/// Where a flight steers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Steer {
    /// Left, nowhere or right, all the way.
    Hold(i8),
    /// To rest over a place.
    Aim(Subpixels),
    /// The same, but only once the soles are nearly up at the second number.
    ClearThenAim(Subpixels, Subpixels),
    /// On to the lift of that number.
    Board(u32),
}

/// What a flight does with the jump button.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Jump {
    Release,
    /// Leaves it as it is.
    Keep,
    /// Presses it after `delay` ticks, and holds it for `ticks`; with 255, to the end.
    Press {
        delay: u8,
        ticks: u8,
    },
}

impl Jump {
    pub(super) const FULL: Self = Self::Press { delay: 0, ticks: u8::MAX };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Stunt {
    /// Holds a direction until the hero is in another tile: a walk, a climb or a stroke.
    Go(i8, i8),
    /// Comes to rest in the middle of the tile.
    Stop,
    /// Stays on the spot for that many ticks.
    Wait(u16),
    Fly(Steer, Jump),
    /// Falls through a platform, or lets go of a ladder.
    Drop(Steer),
    Dash(i8, i8),
    /// Shoots left, up (0) or right, and waits for the shot to land.
    Fire(i8),
    /// The exact search's move: these buttons, until the state has changed enough.
    Press(Buttons),
}

pub(super) fn arrows(x: i8, y: i8) -> Buttons {
    Buttons::toward(x.into()).with(Buttons::UP, y < 0).with(Buttons::DOWN, y > 0)
}

/// Whether the hero stands, or is held by something.
#[inline]
pub(super) fn is_at_rest(actor: &Actor) -> bool {
    match actor.kit.stance() {
        Stance::Free => actor.body.grounded,
        Stance::WallSliding | Stance::Dashing => false,
        _ => true,
    }
}

impl Steer {
    #[inline]
    fn buttons(self, land: &Land, start: &Actor, now: &Actor) -> Buttons {
        let feet = now.body.feet;
        let target = match self {
            Self::Hold(direction) => return Buttons::toward(direction.into()),
            Self::ClearThenAim(_, y)
                if feet.y + now.body.velocity.y * 4 > y && now.body.velocity.y.0 <= 0 =>
            {
                start.body.tile().feet().x
            }
            Self::Aim(x) | Self::ClearThenAim(x, _) => x,
            Self::Board(lift) => {
                let deck = land.deck_seen_from(lift as usize, now, 12);
                deck.left + (deck.right - deck.left) / 2
            }
        };
        land.gait.steer(&land.pose(now), land.nearest(target, feet.x))
    }
}

impl Stunt {
    /// The buttons for a hero who was `start` when the stunt began, `tick` ticks ago.
    #[inline]
    pub(super) fn buttons(self, land: &Land, start: &Actor, now: &Actor, tick: u32) -> Buttons {
        // A button that is down must be let go before it can be pressed.
        let ready = u32::from(start.body.jump_held);
        match self {
            Self::Go(x, y) => {
                let falls = !is_at_rest(now) && tick > 2;
                let swims = start.kit.stance() == Stance::Swimming;
                arrows(x, if falls { 0 } else { y }).with(Buttons::JUMP, swims && y < 0)
            }
            Self::Stop => stay(land, start.body.tile().feet().x, now),
            Self::Wait(_) if land.lift_under(now).is_some() || !now.body.grounded => Buttons::NONE,
            Self::Wait(_) => stay(land, start.body.feet.x, now),
            Self::Fly(steer, jump) => {
                let held = match jump {
                    Jump::Release => false,
                    Jump::Keep => start.body.jump_held,
                    Jump::Press { delay, ticks } => (tick.checked_sub(ready.max(delay.into())))
                        .is_some_and(|since| ticks == u8::MAX || since < ticks.into()),
                };
                steer.buttons(land, start, now).with(Buttons::JUMP, held)
            }
            Self::Drop(_) if tick < ready => Buttons::NONE,
            Self::Drop(_) if tick == ready => Buttons::DOWN | Buttons::JUMP,
            Self::Drop(steer) => steer.buttons(land, start, now),
            Self::Dash(x, y) if tick == 0 => arrows(x, y) | Buttons::DASH,
            Self::Dash(x, _) => arrows(x, 0),
            Self::Fire(0) if tick == 0 => Buttons::UP | Buttons::FIRE,
            Self::Fire(x) if tick == 0 => {
                arrows(if start.kit.facing() == i32::from(x) { 0 } else { x }, 0) | Buttons::FIRE
            }
            Self::Fire(_) => stay(land, start.body.feet.x, now),
            Self::Press(buttons) => buttons,
        }
    }

    /// Whether it has done its job, for a hero who has been at rest for all of its `ticks`.
    #[inline]
    pub(super) fn is_done_at_rest(self, start: &Actor, now: &Actor, ticks: u32) -> bool {
        let still = now.body.velocity.x == Subpixels::ZERO;
        match self {
            Self::Go(x, _) => {
                let (from, to) = (start.body.tile(), now.body.tile());
                let arrived = if x == 0 { from.y != to.y } else { from.x != to.x };
                let stuck = ticks > 2 && now.body.feet == start.body.feet;
                arrived
                    || stuck
                    || (ticks > 2 && still && x != 0)
                    || now.kit.stance() != start.kit.stance() && now.body.grounded
                    || ticks > 90
            }
            Self::Stop => (still && ticks > 1) || ticks > 120,
            Self::Wait(length) => ticks >= length.into(),
            Self::Fly(_, Jump::Press { delay, .. }) => ticks > u32::from(delay) + 2,
            Self::Fly(..) | Self::Drop(_) | Self::Dash(..) => ticks > 2,
            Self::Fire(_) => ticks >= 14 && !now.kit.has_shot_in_flight(),
            Self::Press(_) => true,
        }
    }
}

/// The buttons that bring a hero to `x` and keep it there, against a conveyor too.
#[inline]
fn stay(land: &Land, x: Subpixels, now: &Actor) -> Buttons {
    let x = land.nearest(x, now.body.feet.x);
    let near = (x - now.body.feet.x).abs() < Subpixels::pixels(3);
    match now.kit.stance() {
        Stance::Climbing | Stance::Hanging => Buttons::NONE,
        _ if near && now.body.velocity.x == Subpixels::ZERO => Buttons::NONE,
        _ => land.gait.steer(&land.pose(now), x),
    }
}
