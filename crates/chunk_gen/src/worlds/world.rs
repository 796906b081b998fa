use serde::{Deserialize, Serialize};
use surefoot_physics::Hero;

use super::foe::Kind;
use super::idea::Idea;

/// A part of the tower with ideas and enemies of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum World {
    /// Ice, ceilings to shoot through, clouds and icicles.
    Glacier,
    /// Ladders, ropes, slopes, planks and keys.
    Mine,
    /// Springs, conveyors, lifts and switches.
    Clockwork,
    /// Wall jumps and dashes.
    Spire,
}

impl World {
    /// Every world, from the lowest.
    pub const EACH: &[Self] = &[Self::Glacier, Self::Mine, Self::Clockwork, Self::Spire];

    /// Its name as the `world` parameter.
    pub fn name(self) -> &'static str {
        match self {
            Self::Glacier => "glacier",
            Self::Mine => "mine",
            Self::Clockwork => "clockwork",
            Self::Spire => "spire",
        }
    }

    /// How `hero` moves here. The spire grants wall jumps and dashes, and the other worlds withhold
    /// them, or nothing in those would be needed. Nobody drops back through a hatch.
    pub fn hero(self, hero: &Hero) -> Hero {
        if self == Self::Spire { granted(hero) } else { bare(hero) }
    }

    /// The ideas that gain height, in the order that they are taught.
    pub(crate) fn climbs(self) -> &'static [Idea] {
        match self {
            Self::Glacier => &[Idea::Ice, Idea::Cloud],
            Self::Mine => &[Idea::Ladder, Idea::Slope, Idea::Rope, Idea::Plank],
            Self::Clockwork => &[Idea::Spring, Idea::Conveyor, Idea::Lift],
            Self::Spire => &[Idea::WallJump, Idea::Dash],
        }
    }

    /// The idea that bars a hatch.
    pub(crate) fn gate(self) -> Idea {
        match self {
            Self::Glacier | Self::Spire => Idea::Shot,
            Self::Mine => Idea::Key,
            Self::Clockwork => Idea::Switch,
        }
    }

    /// The enemy on its floors, and the one in its air.
    pub(crate) fn natives(self) -> [Kind; 2] {
        match self {
            Self::Glacier => [Kind::Walrus, Kind::Owl],
            Self::Mine => [Kind::Mole, Kind::Moth],
            Self::Clockwork => [Kind::Windup, Kind::Rotor],
            Self::Spire => [Kind::Imp, Kind::Wisp],
        }
    }

    /// Whether it ends at a guardian, rather than in a chase.
    pub(crate) fn has_guardian(self) -> bool {
        matches!(self, Self::Glacier | Self::Spire)
    }
}

/// `hero` without the moves that only the spire allows.
pub(crate) fn bare(hero: &Hero) -> Hero {
    let mut hero = hero.clone();
    (hero.wall_slide_speed, hero.wall_jump_height, hero.dash_distance) = (0.0, 0.0, 0.0);
    hero.drop_through = false;
    hero
}

/// `hero` with the acrobat's wall moves and dash.
fn granted(hero: &Hero) -> Hero {
    let mut hero = bare(hero);
    (hero.wall_slide_speed, hero.wall_jump_height, hero.dash_distance) = (4.0, 2.6, 3.5);
    hero
}
