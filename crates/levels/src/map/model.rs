//! An editor's map, whichever editor saved it. Lengths are the editor's pixels.

use std::collections::BTreeMap;
use std::rc::Rc;

use surefoot_physics::{Sides, Sky};

use super::figure::{Area, Figure, Spot};
use super::names::Names;
use crate::meaning::Number;

/// The top four bits of a cell flip and turn its tile, as in Tiled.
pub(crate) const NUMBER_BITS: u32 = 0x0fff_ffff;
pub(crate) const FLIP_X: u32 = 1 << 31;
pub(crate) const FLIP_Y: u32 = 1 << 30;
pub(crate) const TRANSPOSE: u32 = 1 << 29;

#[derive(Default)]
pub(crate) struct Map {
    /// `None` for an infinite map, which is as large as what is drawn on it.
    pub(crate) bounds: Option<Area>,
    /// The rooms that it was joined from. Nothing lies between them.
    pub(crate) rooms: Vec<Area>,
    /// Rooms beside it that are no part of it.
    pub(crate) neighbours: Vec<Area>,
    pub(crate) layers: Vec<Layer>,
    /// Kinds of object that the file declares, whether or not this map has any.
    pub(crate) declared: Rc<[Names]>,
    pub(crate) left_out: Vec<String>,
    pub(crate) notes: Vec<String>,
    pub(crate) sky: Option<Sky>,
    pub(crate) sides: Option<Sides>,
    /// Whether flags would reach other levels of the same file too.
    pub(crate) is_one_of_several: bool,
}

/// Tiles or objects.
#[derive(Default)]
pub(crate) struct Layer {
    pub(crate) names: Names,
    /// The groups around it, innermost first.
    pub(crate) groups: Vec<Rc<Names>>,
    pub(crate) is_hidden: bool,
    /// Whether the file says that nothing in it collides: it scrolls at another speed, say.
    pub(crate) is_backdrop: bool,
    pub(crate) tile_size: Spot,
    pub(crate) offset: Spot,
    pub(crate) patches: Vec<Patch>,
    pub(crate) palette: Rc<Palette>,
    pub(crate) objects: Vec<Object>,
}

/// A rectangle of cells, row by row: tile numbers with their flips. 0 is no tile.
pub(crate) struct Patch {
    /// In tiles.
    pub(crate) corner: [i32; 2],
    pub(crate) width: usize,
    pub(crate) cells: Vec<u32>,
}

/// What the file says about tiles, by their numbers.
#[derive(Default)]
pub(crate) struct Palette {
    pub(crate) kinds: BTreeMap<u32, Kind>,
    /// By the number of each one's first tile.
    pub(crate) sets: BTreeMap<u32, TileSet>,
    /// How much more a tile's number is here than in the file.
    pub(crate) shift: u32,
    /// Whether only shapes collide, as in an engine's own scene.
    pub(crate) is_physical: bool,
}

#[derive(Clone, Default)]
pub(crate) struct TileSet {
    pub(crate) name: String,
    /// The size of its tiles, if it need not be the grid's.
    pub(crate) size: Option<Spot>,
    pub(crate) offset: Spot,
}

#[derive(Clone, Default)]
pub(crate) struct Kind {
    pub(crate) names: Names,
    /// The name of its own picture, in a collection of images.
    pub(crate) picture: Option<Rc<str>>,
    pub(crate) size: Option<Spot>,
    /// Its collision shapes, in a tile that is 1 by 1.
    pub(crate) shapes: Rc<[Shape]>,
}

#[derive(Clone)]
pub(crate) struct Shape {
    pub(crate) figure: Figure,
    pub(crate) names: Names,
}

#[derive(Default)]
pub(crate) struct Object {
    pub(crate) names: Names,
    /// What other objects' properties refer to it by.
    pub(crate) id: Option<u32>,
    /// The box around it.
    pub(crate) area: Area,
    /// What it covers, if that is not its whole box.
    pub(crate) shapes: Vec<Shape>,
    pub(crate) body: Body,
    /// The number of the tile that it shows.
    pub(crate) tile: Option<u32>,
    pub(crate) route: Option<Route>,
}

/// What the file itself says about an object's collisions.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Body {
    #[default]
    Unsaid,
    /// It shows a tile that has collision shapes.
    Shaped,
    Blocks,
    /// It notices the hero, and blocks nothing.
    Senses,
    /// It has no collider.
    Absent,
}

/// How an object moves, for ever.
#[derive(Clone)]
pub(crate) struct Route {
    /// From where it is drawn.
    pub(crate) offsets: Vec<Spot>,
    /// Whether it goes round, and not there and back.
    pub(crate) is_looped: bool,
    /// The time for the whole trip.
    pub(crate) seconds: Option<f64>,
}

impl Layer {
    /// An empty layer within this group.
    pub(crate) fn child(&self, names: Names, offset: Spot) -> Self {
        let own = Some(Rc::new(self.names.clone())).filter(|names| !names.is_empty());
        Self {
            names,
            groups: own.into_iter().chain(self.groups.iter().cloned()).collect(),
            offset: super::figure::plus(self.offset, offset),
            palette: self.palette.clone(),
            patches: Vec::new(),
            objects: Vec::new(),
            ..*self
        }
    }

    /// Its own names, and then those of its groups.
    pub(super) fn all_names(&self) -> impl Iterator<Item = &Names> {
        [&self.names].into_iter().chain(self.groups.iter().map(|names| &**names))
    }

    /// Whether it is a backdrop, by the editor's own setting or by a property.
    pub(super) fn scrolls(&self) -> bool {
        let is_slower =
            |names: &Names| names.number("parallax").is_some_and(|factor| factor != 1.0);
        self.is_backdrop || self.all_names().any(is_slower)
    }

    pub(super) fn name(&self) -> &str {
        self.all_names().find_map(Names::name).unwrap_or_default()
    }

    /// Each tile's square of the grid, and its cell.
    pub(super) fn tiles(&self) -> impl Iterator<Item = (Area, u32)> {
        self.patches.iter().flat_map(move |patch| {
            let drawn =
                patch.cells.iter().enumerate().filter(|(_, cell)| **cell & NUMBER_BITS != 0);
            drawn.map(move |(index, &cell)| {
                let within = [index % patch.width, index / patch.width];
                let corner = [0, 1].map(|axis| {
                    let tiles = f64::from(patch.corner[axis]) + within[axis] as f64;
                    self.offset[axis] + tiles * self.tile_size[axis]
                });
                (Area { corner, size: self.tile_size }, cell)
            })
        })
    }
}

impl Object {
    /// What a rule could call it if it has no name: its tile's number, or its id.
    pub(super) fn handle(&self) -> Option<String> {
        let by_number =
            self.tile.map(|number| number.to_string()).or(self.id.map(|id| format!("#{id}")));
        by_number.filter(|_| self.names.kind().is_none())
    }
}

impl Palette {
    pub(crate) fn set_of(&self, number: u32) -> Option<(u32, &TileSet)> {
        self.sets.range(..=number).next_back().map(|(first, set)| (*first, set))
    }

    pub(super) fn number(&self, number: u32) -> Number<'_> {
        let in_set = self.set_of(number).map(|(first, set)| (&*set.name, number - first));
        Number { in_map: number.saturating_sub(self.shift), in_set }
    }

    /// Where a cell's tile is drawn. One of another size than its square stands on the bottom left
    /// corner.
    pub(super) fn picture_area(&self, square: Area, cell: u32) -> Area {
        let number = cell & NUMBER_BITS;
        let Some((_, set)) = self.set_of(number) else { return square };
        let own = self.kinds.get(&number).and_then(|kind| kind.size);
        let mut size = own.or(set.size).unwrap_or(square.size);
        if cell & TRANSPOSE != 0 {
            size.reverse();
        }
        Area { corner: [square.corner[0], square.end()[1] - size[1]], size }.moved(set.offset)
    }
}

/// Where a spot of a 1 by 1 tile lies, once the tile is flipped as `cell` says and fills `area`.
pub(crate) fn place_in(area: Area, cell: u32, mut spot: Spot) -> Spot {
    if cell & TRANSPOSE != 0 {
        spot.reverse();
    }
    [(0, FLIP_X), (1, FLIP_Y)].map(|(axis, flip)| {
        let share = if cell & flip == 0 { spot[axis] } else { 1.0 - spot[axis] };
        area.corner[axis] + share * area.size[axis]
    })
}

impl Shape {
    pub(crate) fn map(&self, change: impl Fn(Spot) -> Spot) -> Self {
        Self { figure: self.figure.map(change), names: self.names.clone() }
    }
}
