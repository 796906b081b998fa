//! What an unbeatable level would take: a wrong hero file is its likeliest cause.

use std::fmt;

use surefoot_physics::{Hero, Level, Physics, Sides, Subpixels};

use crate::envelope::{Envelope, Grant};
use crate::scout::Scout;

/// Something that a hero or a level can be given.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ability {
    /// Ladders and ropes, at the default hero's speed.
    Climbing,
    /// Falling through platforms.
    DropThrough,
    /// The acrobat's wall jump.
    WallJump,
    /// The acrobat's dash.
    Dash,
    /// Sides that lead to each other.
    WrappingSides,
}

impl Ability {
    const EACH: [Self; 5] =
        [Self::Climbing, Self::DropThrough, Self::WallJump, Self::Dash, Self::WrappingSides];

    /// The line of a hero file, or the flag, that gives it as it was tried.
    pub fn setting(self) -> String {
        match self {
            Self::Climbing => format!("climb_speed = {}", Hero::default().climb_speed),
            Self::DropThrough => "drop_through = true".into(),
            Self::WallJump => format!("wall_jump_height = {}", acrobat().wall_jump_height),
            Self::Dash => format!("dash_distance = {}", acrobat().dash_distance),
            Self::WrappingSides => "--sides wrap".into(),
        }
    }

    /// Gives it, and tells whether it was lacking.
    fn give(self, physics: &mut Physics, level: &mut Level) -> bool {
        let fill = |slot: &mut Subpixels, value| {
            *slot == Subpixels::ZERO && std::mem::replace(slot, value) != value
        };
        match self {
            Self::Climbing => fill(&mut physics.climb_speed, Hero::default().physics().climb_speed),
            Self::DropThrough => !std::mem::replace(&mut physics.drop_through, true),
            Self::WallJump => {
                let height = acrobat().wall_jump_height * f64::from(Subpixels::TILE.0);
                let speed = physics.speed_to_rise(Subpixels(height.round() as i32));
                fill(&mut physics.wall_jump_speed, speed)
            }
            Self::Dash => fill(&mut physics.dash_distance, acrobat().physics().dash_distance),
            Self::WrappingSides => {
                let sides = level.grid.sides();
                level.grid.set_sides(Sides::Wrap);
                sides != Sides::Wrap
            }
        }
    }
}

impl fmt::Display for Ability {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Climbing => "climbing",
            Self::DropThrough => "drop-through",
            Self::WallJump => "a wall jump",
            Self::Dash => "a dash",
            Self::WrappingSides => "wrapping sides",
        })
    }
}

fn acrobat() -> Hero {
    Hero::built_in("acrobat").expect("the acrobat is built in")
}

/// The abilities with each of which, alone, a way through `level` is found.
pub(crate) fn that_would_help(physics: &Physics, level: &Level) -> Vec<Ability> {
    let helps = |ability: &Ability| {
        let (mut physics, mut level) = (*physics, level.clone());
        ability.give(&mut physics, &mut level)
            && Envelope::built_in(&level, &physics, Grant::Gun).touches_goal()
            && {
                let scout = Scout::new(&physics, &level);
                scout.route(&scout.trip()).is_some()
            }
    };
    Ability::EACH.into_iter().filter(helps).collect()
}
