//! The list of features, and what each must say about itself.

use serde::{Deserialize, Serialize};

use crate::tiles::{
    conveyor, crumbling, ice, ladder, lock, part, rope, slope, spikes, spring, water,
};
use crate::{Colour, Quarters, Rect, Shape, Side, Subpixels, Tile, TilePos};

/// What a tile can be beyond the five kinds of [`Tile`]. Only [`Physics::act`](crate::Physics::act)
/// sees features.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Feature {
    /// `H`: climbed with up and down. Its top rung is a floor.
    Ladder,
    /// `_`: caught on the way down, and followed sideways.
    Rope,
    /// `/` and `\`, or `uU` and `Nn` over two tiles: a floor that rises or falls.
    Slope {
        /// Its height at the tile's left edge, in pixels up to 16.
        left: u8,
        /// Its height at the tile's right edge.
        right: u8,
    },
    /// `h`, `m` and `t` for the lower half, the upper half and the top quarter: partly solid.
    Part(Quarters),
    /// A platform this many quarters, up to 3, under the tile's top.
    Shelf(u8),
    /// `v`, `>` and `<`: spikes that grow from a ceiling or a wall.
    Spikes(Side),
    /// `!` for the whole tile: cells that kill.
    Hazard(Quarters),
    /// `J`: throws to this many quarter tiles over its base, or with 0 to the hero's `spring_height`.
    Spring(u8),
    /// `I`: solid and slippery, and no hold for a wall jump.
    Ice,
    /// `(` and `)`: solid, and carries whoever stands on it this many quarter tiles a second.
    Conveyor(i8),
    /// `C`: solid until half a second after it is stood on, and again three seconds later.
    Crumbling,
    /// `~`: swum in.
    Water,
    /// `k`, `r`, `g` and `b`: opens the doors of its colour for good.
    Key(Colour),
    /// `D`, `R`, `G` and `B`: solid until the hero has the key of its colour.
    Door(Colour),
    /// `a`, `o`, `y` and `s`: solid, and gives the key of its colour to whoever shoots it.
    Switch(Colour),
}

/// What a feature does to a hero, apart from blocking and killing.
///
/// The prover reads this and the [`Shape`], never the feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Effect {
    /// Nothing.
    None,
    /// Lets it climb.
    Climb,
    /// Lets it hang.
    Hang,
    /// Lets it swim.
    Swim,
    /// Throws it this high over the tile's bottom, or to its own `spring_height`.
    Throw(Option<Subpixels>),
    /// Takes its grip.
    Slip,
    /// Carries it this far each tick.
    Carry(Subpixels),
    /// Gives way under it.
    Crumble,
    /// Gives it a key when touched.
    Unlock(Colour),
    /// Blocks it only while it lacks a key.
    Locked(Colour),
    /// Gives it a key when shot.
    UnlockWhenShot(Colour),
}

/// What part of a tile kills.
#[derive(Clone, Copy)]
pub(crate) enum Deadly {
    Nowhere,
    Cells(Quarters),
    Along(Side),
}

/// All that the physics, the prover and the text form know of a feature.
#[derive(Clone, Copy)]
pub(crate) struct Rules {
    pub(crate) name: &'static str,
    pub(crate) letter: Option<char>,
    pub(crate) shape: Shape,
    pub(crate) deadly: Deadly,
    pub(crate) effect: Effect,
}

impl Rules {
    /// A feature that does nothing yet.
    #[inline]
    pub(crate) const fn named(name: &'static str, letter: Option<char>) -> Self {
        Self { name, letter, shape: Shape::Open, deadly: Deadly::Nowhere, effect: Effect::None }
    }
}

impl Feature {
    /// Every feature that has a letter.
    pub const LETTERED: &[Self] = &[
        Self::Ladder,
        Self::Rope,
        Self::Slope { left: 0, right: 16 },
        Self::Slope { left: 16, right: 0 },
        Self::Slope { left: 0, right: 8 },
        Self::Slope { left: 8, right: 16 },
        Self::Slope { left: 16, right: 8 },
        Self::Slope { left: 8, right: 0 },
        Self::Part(part::LOWER_HALF),
        Self::Part(part::UPPER_HALF),
        Self::Part(part::TOP_QUARTER),
        Self::Spikes(Side::Ceiling),
        Self::Spikes(Side::Left),
        Self::Spikes(Side::Right),
        Self::Hazard(Quarters::FULL),
        Self::Spring(0),
        Self::Ice,
        Self::Conveyor(-conveyor::USUAL_SPEED),
        Self::Conveyor(conveyor::USUAL_SPEED),
        Self::Crumbling,
        Self::Water,
        Self::Key(Colour::Gold),
        Self::Door(Colour::Gold),
        Self::Key(Colour::Red),
        Self::Door(Colour::Red),
        Self::Key(Colour::Green),
        Self::Door(Colour::Green),
        Self::Key(Colour::Blue),
        Self::Door(Colour::Blue),
        Self::Switch(Colour::Gold),
        Self::Switch(Colour::Red),
        Self::Switch(Colour::Green),
        Self::Switch(Colour::Blue),
    ];

    #[inline(always)]
    pub(crate) fn rules(self) -> Rules {
        match self {
            Self::Ladder => ladder::RULES,
            Self::Rope => rope::RULES,
            Self::Slope { left, right } => slope::rules(left, right),
            Self::Part(cells) => part::rules(cells),
            Self::Shelf(quarters) => part::shelf_rules(quarters),
            Self::Spikes(side) => spikes::rules(side),
            Self::Hazard(cells) => spikes::hazard_rules(cells),
            Self::Spring(quarters) => spring::rules(quarters),
            Self::Ice => ice::RULES,
            Self::Conveyor(speed) => conveyor::rules(speed),
            Self::Crumbling => crumbling::RULES,
            Self::Water => water::RULES,
            Self::Key(colour) => lock::key_rules(colour),
            Self::Door(colour) => lock::door_rules(colour),
            Self::Switch(colour) => lock::switch_rules(colour),
        }
    }

    /// Its name, which is also its picture's. No two features with letters share one.
    pub fn name(self) -> &'static str {
        self.rules().name
    }

    /// Its letter in a text level, if it has one.
    pub fn letter(self) -> Option<char> {
        self.rules().letter
    }

    /// The feature that `letter` stands for.
    pub fn from_letter(letter: char) -> Option<Self> {
        Self::LETTERED.iter().copied().find(|feature| feature.letter() == Some(letter))
    }

    /// What of it blocks.
    #[inline]
    pub fn shape(self) -> Shape {
        self.rules().shape
    }

    /// What it does.
    #[inline]
    pub fn effect(self) -> Effect {
        self.rules().effect
    }

    /// The nearest [`Tile`], which is what [`Tiles::tile`](crate::Tiles::tile) answers with.
    pub fn tile(self) -> Tile {
        match (self.shape(), self.rules().deadly) {
            (Shape::Shelf(_), _) => Tile::Platform,
            (Shape::Open, Deadly::Nowhere) => Tile::Empty,
            (Shape::Open, _) => Tile::Spikes,
            _ => Tile::Solid,
        }
    }

    /// The cells that are solid throughout.
    pub fn solid_cells(self) -> Quarters {
        match self.shape() {
            Shape::Open | Shape::Shelf(_) => Quarters::NONE,
            Shape::Solid => Quarters::FULL,
            Shape::Cells(cells) => cells,
            Shape::Wedge { left, right } => Quarters::from_fn(|column, row| {
                let four_heights = |x: i32| i32::from(left) * (4 - x) + i32::from(right) * x;
                four_heights(column).min(four_heights(column + 1)) >= 16 * (4 - row)
            }),
        }
    }

    /// The cells that are deadly throughout.
    pub fn deadly_cells(self) -> Quarters {
        match self.rules().deadly {
            Deadly::Nowhere => Quarters::NONE,
            Deadly::Cells(cells) => cells,
            Deadly::Along(side) => side.cells(),
        }
    }

    /// Whether this feature in the tile `at` kills a hull.
    #[inline]
    pub fn harms(self, at: TilePos, hull: Rect) -> bool {
        match self.rules().deadly {
            Deadly::Nowhere => false,
            Deadly::Cells(cells) => cells.boxes(at).any(|cell| cell.overlaps(hull)),
            Deadly::Along(side) => side.strip(at).overlaps(hull),
        }
    }
}
