//! The parts that a thing can play.

use surefoot_physics::{Feature, Marker, Quarters, Tile};

/// What a layer, a kind of tile or an object is to the hero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Terrain(Tile),
    Feature(Feature),
    /// Solid, and as a layer the only solid one: the rest are its pictures.
    Collision,
    /// A slope that has not said which way it rises.
    Slope,
    /// A conveyor that has not said which way it runs.
    Belt,
    /// Solid until the hero does something that the physics does not know.
    Breakable,
    Key(Tint),
    Door(Tint),
    /// With its width in quarter tiles, if the user gave it.
    Lift(Option<u16>),
    Start,
    Exit,
    Marker(Marker),
    /// Not modelled, and it can only help: a switch, a vine.
    Aid,
    /// Not modelled, and it can only harm: a saw on a track.
    Threat,
    Unknown,
    /// An enemy or something to pick up. Both are left out, wherever they are.
    Actor,
    /// Usually a picture, but "grass" in a layer of ground is ground.
    Prop,
    /// Drawn in front: a picture, unless its tiles say otherwise.
    Front,
    Scenery,
}

/// What pairs a key with its doors: a colour's place among the known colours, or 0 for none.
pub(crate) type Tint = u8;

pub(crate) const SOLID: Role = Role::Terrain(Tile::Solid);
pub(crate) const PLATFORM: Role = Role::Terrain(Tile::Platform);
pub(crate) const SPIKES: Role = Role::Terrain(Tile::Spikes);
pub(crate) const DEADLY: Role = Role::Feature(Feature::Hazard(Quarters::FULL));

impl Role {
    /// Whether it says "solid" and no more.
    pub(crate) fn is_solid(self) -> bool {
        matches!(self, SOLID | Self::Collision)
    }

    pub(crate) fn is_deadly(self) -> bool {
        matches!(self, SPIKES | Self::Feature(Feature::Hazard(_) | Feature::Spikes(_)))
    }

    /// Whether it is painted into the grid.
    pub(crate) fn is_terrain(self) -> bool {
        matches!(self, Self::Terrain(_) | Self::Feature(_)) || self.is_ground()
    }

    /// Whether a level could be built of it.
    pub(crate) fn is_ground(self) -> bool {
        match self {
            Self::Terrain(tile) => tile.is_floor(),
            Self::Feature(Feature::Ladder | Feature::Door(_)) => false,
            Self::Feature(feature) => feature.tile().is_floor(),
            _ => matches!(self, Self::Collision | Self::Slope | Self::Belt | Self::Breakable),
        }
    }

    /// A key or a door of no colour takes this one.
    pub(crate) fn tinted(self, tint: Tint) -> Self {
        match self {
            Self::Key(0) => Self::Key(tint),
            Self::Door(0) => Self::Door(tint),
            _ => self,
        }
    }

    pub(crate) fn is_picture(self) -> bool {
        matches!(self, Self::Prop | Self::Front | Self::Scenery)
    }

    pub(crate) fn is_harmless(self) -> bool {
        self.is_picture() || self == Self::Actor
    }
}
