//! An editor's map, whichever editor saved it, and its reading as a level.
//!
//! Lengths are the editor's pixels.

mod cast;
mod ends;
mod paint;
mod role;

use std::collections::BTreeMap;
use std::rc::Rc;

use surefoot_files::FileError;

pub(crate) use self::role::Role;
use crate::{Import, Options};

#[derive(Default)]
pub(crate) struct Map {
    /// `None` for an infinite map, which is as large as what is drawn on it.
    pub(crate) size: Option<[f64; 2]>,
    pub(crate) layers: Vec<Layer>,
    /// Kinds of object that the file declares, whether or not this map has any.
    pub(crate) declared: Rc<[Names]>,
    pub(crate) left_out: Vec<String>,
    /// Whether flags would reach other levels of the same file too.
    pub(crate) is_one_of_several: bool,
}

/// Tiles or objects.
#[derive(Default)]
pub(crate) struct Layer {
    /// Its own names, and then those of the groups around it.
    pub(crate) names: Names,
    pub(crate) tile_size: [f64; 2],
    pub(crate) offset: [f64; 2],
    pub(crate) patches: Vec<Patch>,
    /// The tile numbers that the file says anything about.
    pub(crate) kinds: Rc<Kinds>,
    pub(crate) objects: Vec<Object>,
}

pub(crate) type Kinds = BTreeMap<u32, Kind>;

/// What something is called, most telling name first, and what its properties say that it is.
#[derive(Clone, Default)]
pub(crate) struct Names {
    names: Vec<Rc<str>>,
    by_property: Option<Role>,
}

/// A rectangle of tile numbers, row by row; 0 is no tile.
pub(crate) struct Patch {
    /// In tiles.
    pub(crate) corner: [i32; 2],
    pub(crate) width: usize,
    pub(crate) numbers: Vec<u32>,
}

#[derive(Clone, Default)]
pub(crate) struct Kind {
    pub(crate) names: Names,
    /// Whether the editor gives it a collision shape other than its whole square.
    pub(crate) is_shaped: bool,
}

pub(crate) struct Object {
    pub(crate) names: Names,
    pub(crate) area: Area,
    /// Whether it is all of its area, and not a polygon, an ellipse or turned.
    pub(crate) is_box: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Area {
    pub(crate) corner: [f64; 2],
    pub(crate) size: [f64; 2],
}

impl Map {
    pub(crate) fn import(self, options: &Options) -> Result<Import, FileError> {
        let cast = cast::Cast::of(&self, options)?;
        let (mut draft, sightings) = paint::paint(&self, &cast)?;
        ends::place(&mut draft, &sightings, options)?;
        draft.left_out.extend(self.left_out.iter().cloned());
        let mut advice = ends::how_to_mark(&sightings);
        if self.is_one_of_several {
            advice +=
                "\n  flags apply to every level of the project unless --level-name NAME picks one";
        }
        draft.finish(&advice)
    }
}

impl Layer {
    /// An empty layer within this group.
    pub(crate) fn child(&self, names: Names, offset: [f64; 2]) -> Self {
        Self {
            names: names.within(&self.names),
            tile_size: self.tile_size,
            offset: [0, 1].map(|axis| self.offset[axis] + offset[axis]),
            kinds: self.kinds.clone(),
            ..Self::default()
        }
    }

    /// Each tile's area and number.
    fn tiles(&self) -> impl Iterator<Item = (Area, u32)> {
        self.patches.iter().flat_map(move |patch| {
            let drawn = patch.numbers.iter().enumerate().filter(|(_, number)| **number != 0);
            drawn.map(move |(index, &number)| {
                let within = [index % patch.width, index / patch.width];
                let corner = [0, 1].map(|axis| {
                    let tiles = f64::from(patch.corner[axis]) + within[axis] as f64;
                    self.offset[axis] + tiles * self.tile_size[axis]
                });
                (Area { corner, size: self.tile_size }, number)
            })
        })
    }

    /// Each object with its area in the map.
    fn placed_objects(&self) -> impl Iterator<Item = (Area, &Object)> {
        self.objects.iter().map(|object| {
            let corner = [0, 1].map(|axis| self.offset[axis] + object.area.corner[axis]);
            (Area { corner, ..object.area }, object)
        })
    }
}

impl Names {
    /// The most bytes of a name that are kept.
    const LONGEST: usize = 200;

    pub(crate) fn new<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        let names = names.into_iter().map(str::trim).filter(|name| !name.is_empty());
        let names = names.map(|name| name[..name.floor_char_boundary(Self::LONGEST)].into());
        Self { names: names.collect(), by_property: None }
    }

    pub(crate) fn with_role(self, by_property: Option<Role>) -> Self {
        Self { by_property, ..self }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.names.is_empty() && self.by_property.is_none()
    }

    /// These names and then `outer`'s: a group's, a template's or a tile's.
    pub(crate) fn within(mut self, outer: &Self) -> Self {
        self.names.extend(outer.names.iter().cloned());
        Self { by_property: self.by_property.or(outer.by_property), ..self }
    }

    fn includes(&self, wanted: &str) -> bool {
        let wanted = wanted.trim().to_lowercase();
        self.names.iter().any(|name| name.to_lowercase() == wanted)
    }

    fn role(&self) -> Option<Role> {
        self.by_property.or_else(|| self.names.iter().find_map(|name| Role::of_name(name)))
    }

    fn quoted(&self) -> Option<String> {
        self.names.first().map(|name| format!("{name:?}"))
    }
}
