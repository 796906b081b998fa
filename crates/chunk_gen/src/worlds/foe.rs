//! Where a world's enemies are, as a function of the tick.

use serde::{Deserialize, Serialize};
use surefoot_physics::{Point, Rect, Subpixels, Ticks};

/// Every foe and lift of a world is back where it was after this long.
pub(crate) const PERIOD: u32 = 240;
/// The tick of its period at which an icicle lets go.
const DROP: u32 = 140;
const SHIVER: u32 = 45;
/// Subpixels a tick that an icicle gains each tick.
const ICICLE_GRAVITY: i32 = 36;
const MISSILE_SPEED: i32 = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Kind {
    Walrus,
    Owl,
    Mole,
    Moth,
    Windup,
    Rotor,
    Imp,
    Wisp,
    Icicle,
    Guardian,
    Missile,
}

/// Something that moves and hurts: an enemy, an icicle, a guardian or what it throws.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Foe {
    pub(crate) kind: Kind,
    /// Its feet at the start of its beat.
    pub(crate) home: Point,
    /// How far it strays from there, across and down.
    pub(crate) span: Point,
    pub(crate) phase: u8,
}

/// A [`Foe`] on one tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sighting {
    /// The middle of its bottom edge.
    pub feet: Point,
    /// What it is doing, such as `move` or `shake`; nothing if it is not to be seen.
    pub doing: Option<&'static str>,
    /// The box that hurts, unless it is harmless just now.
    pub hull: Option<Rect>,
}

impl Foe {
    /// What it is, such as `walrus`.
    pub fn name(&self) -> &'static str {
        match self.kind {
            Kind::Walrus => "walrus",
            Kind::Owl => "owl",
            Kind::Mole => "mole",
            Kind::Moth => "moth",
            Kind::Windup => "windup",
            Kind::Rotor => "rotor",
            Kind::Imp => "imp",
            Kind::Wisp => "wisp",
            Kind::Icicle => "icicle",
            Kind::Guardian => "guardian",
            Kind::Missile => "missile",
        }
    }

    /// Whether a shot ends at it.
    pub fn stops_shots(&self) -> bool {
        !matches!(self.kind, Kind::Icicle | Kind::Missile)
    }

    /// Whether its feet are on a floor.
    pub fn walks(&self) -> bool {
        matches!(self.kind, Kind::Walrus | Kind::Mole | Kind::Windup | Kind::Imp)
    }

    /// Where it is on `tick`.
    pub fn on(&self, tick: Ticks) -> Sighting {
        let t = (tick.0 % PERIOD + u32::from(self.phase)) % PERIOD;
        let Point { x: across, y: down } = self.span;
        let (mut doing, mut hurts) = (Some("move"), true);
        let zero = Subpixels::ZERO;
        let (x, y) = match self.kind {
            // A quick slide on its belly, and a long waddle back.
            Kind::Walrus if t < 60 => (share(across, t, 60), zero),
            Kind::Walrus => (share(across, PERIOD - t, PERIOD - 60), zero),
            Kind::Windup => (share(across, to_and_fro(t).clamp(25, 95) - 25, 70), zero),
            Kind::Imp => (share(across, to_and_fro(t), 120), arch(down, t % 40, 40)),
            Kind::Mole => {
                let out = to_and_fro(2 * t % PERIOD).clamp(40, 70) - 40;
                (doing, hurts) = (doing.filter(|_| out > 0), out > 15);
                (zero, share(down, 30 - out, 30))
            }
            Kind::Owl => (share(across, to_and_fro(t), 120), arch(down, t % 120, 120)),
            Kind::Moth => (swing(across, t), swing(down, t + PERIOD / 4)),
            Kind::Rotor => (zero, swing(down, t)),
            Kind::Wisp => (swing(across, t), swing(down, 2 * t + PERIOD / 4)),
            Kind::Guardian => (swing(across, t), swing(down, 4 * t)),
            Kind::Icicle => {
                let fallen = |ticks: u32| Subpixels(ICICLE_GRAVITY * (ticks * ticks / 2) as i32);
                let ticks = t.saturating_sub(DROP);
                doing = match t {
                    ..30 => Some("grow"),
                    _ if t < DROP - SHIVER => Some("hang"),
                    _ if t < DROP => Some("shake"),
                    _ if fallen(ticks) < down => Some("fall"),
                    _ => (fallen(ticks.saturating_sub(16)) < down).then_some("shatter"),
                };
                hurts = t >= 30 && fallen(ticks) < down;
                (zero, fallen(ticks).min(down))
            }
            Kind::Missile => {
                let flight = ((across.abs() + down.abs()).0 / MISSILE_SPEED).clamp(1, 200) as u32;
                (doing, hurts) = (doing.filter(|_| t < flight), t < flight);
                (share(across, t.min(flight), flight), share(down, t.min(flight), flight))
            }
        };
        let feet = Point::new(self.home.x + x, self.home.y + y);
        Sighting { feet, doing, hull: hurts.then(|| self.hull_at(feet)) }
    }

    /// The box around all that it ever touches.
    pub fn territory(&self) -> Rect {
        let hull = self.hull_at(self.home);
        let down = if self.kind == Kind::Mole { Subpixels::ZERO } else { self.span.y };
        Rect {
            left: hull.left + self.span.x.min(Subpixels::ZERO),
            right: hull.right + self.span.x.max(Subpixels::ZERO),
            top: hull.top + down.min(Subpixels::ZERO),
            bottom: hull.bottom + down.max(Subpixels::ZERO),
        }
    }

    fn hull_at(&self, feet: Point) -> Rect {
        let (width, height) = match self.kind {
            Kind::Guardian => (24, 24),
            Kind::Icicle => (4, 12),
            Kind::Missile => (5, 5),
            _ if self.walks() => (12, 10),
            _ => (10, 8),
        };
        Rect::on_feet(feet, Subpixels::pixels(width), Subpixels::pixels(height))
    }
}

fn share(whole: Subpixels, part: u32, of: u32) -> Subpixels {
    Subpixels((i64::from(whole.0) * i64::from(part) / i64::from(of)) as i32)
}

/// Rises from 0 to half the period, and falls back.
fn to_and_fro(t: u32) -> u32 {
    t.min(PERIOD - t)
}

/// A parabola from 0 to `height` and back.
fn arch(height: Subpixels, t: u32, length: u32) -> Subpixels {
    share(height, 4 * t * (length - t), length * length)
}

/// From 0 to `width` and back once a period, slowing at each end. Parabolas stand in for a sine,
/// which differs between machines.
fn swing(width: Subpixels, t: u32) -> Subpixels {
    let (t, half) = ((t + PERIOD / 4) % PERIOD, PERIOD / 2);
    let bulge = arch(width / 2, t % half, half);
    if t < half { width / 2 - bulge } else { width / 2 + bulge }
}
