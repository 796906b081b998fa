//! Paints a map's layers onto one grid, and keeps account of what does not fit in one.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use surefoot_files::FileError;
use surefoot_physics::{Grid, MAX_TILES, Tile, TilePos, Tiles};

use super::cast::{Cast, Part};
use super::{Area, Map, Names, Object, Role};
use crate::import::{Draft, count, list};

/// Bounds the work of boxes that lie over one another.
const MAX_STROKES: usize = 4 * MAX_TILES;
const MAX_SIGHTINGS: usize = 100_000;
/// Editors round positions; this share of a tile is not worth a remark.
const SLIVER: f64 = 0.01;

/// An object, or a tile that marks a place. Its area is in the level's tiles.
pub(super) struct Sighting {
    pub(super) names: Names,
    pub(super) role: Option<Role>,
    pub(super) area: Area,
}

struct Painter {
    draft: Draft,
    origin: [f64; 2],
    tile_size: [f64; 2],
    strokes: usize,
    sightings: Vec<Sighting>,
    /// The kinds of terrain that each layer gave.
    sources: BTreeMap<String, BTreeSet<&'static str>>,
    /// How many there are of each thing left out, by its words and its unit.
    left_out: BTreeMap<(String, &'static str), usize>,
}

pub(super) fn paint(map: &Map, cast: &Cast) -> Result<(Draft, Vec<Sighting>), FileError> {
    let tile_size = cast.tile_size;
    let [origin, end] =
        map.size.map_or_else(|| drawn_bounds(map, tile_size), |size| [[0.0; 2], size]);
    let [width, height] = [0, 1].map(|axis| ((end[axis] - origin[axis]) / tile_size[axis]).ceil());
    let mut painter = Painter {
        draft: Draft::new(Grid::new(width as usize, height as usize)?),
        origin,
        tile_size,
        strokes: 0,
        sightings: Vec::new(),
        sources: BTreeMap::new(),
        left_out: BTreeMap::new(),
    };
    for part in &cast.parts {
        painter.paint_tiles(part, &cast.tile_roles(part))?;
        painter.paint_objects(part, cast)?;
    }
    Ok(painter.finish())
}

/// The box around an infinite map's tiles and objects, and the editor's own 0,0.
fn drawn_bounds(map: &Map, tile_size: [f64; 2]) -> [[f64; 2]; 2] {
    let [mut origin, mut end] = [[0.0_f64; 2], tile_size];
    for layer in &map.layers {
        let objects = layer.placed_objects().map(|(area, _)| area);
        for Area { corner, size } in layer.tiles().map(|(area, _)| area).chain(objects) {
            for axis in 0..2 {
                origin[axis] =
                    origin[axis].min((corner[axis] / tile_size[axis]).floor() * tile_size[axis]);
                end[axis] = end[axis].max(corner[axis] + size[axis].max(1.0));
            }
        }
    }
    [origin, end]
}

impl Painter {
    fn paint_tiles(
        &mut self,
        part: &Part,
        roles: &BTreeMap<u32, Option<Role>>,
    ) -> Result<(), FileError> {
        let (layer, mut off_grid) = (part.layer, 0);
        let names =
            |number| layer.kinds.get(&number).map(|kind| kind.names.clone()).unwrap_or_default();
        for (area, number) in layer.tiles() {
            let (area, role) = (self.in_tiles(area), roles[&number]);
            if let Some(tile) = role.and_then(Role::tile) {
                off_grid += usize::from(!area.is_on_grid());
                self.fill(area, tile)?;
            } else if matches!(role, Some(Role::Start | Role::Exit | Role::Marker(_))) {
                self.sight(Sighting { names: names(number).within(&layer.names), role, area })?;
            }
        }
        self.leave_out("the exact place of what lies off the grid".into(), "tile", off_grid);
        for (&number, &tiles) in &part.tally {
            let (role, kind) = (roles[&number], layer.kinds.get(&number));
            if let Some(tile) = role.and_then(Role::tile) {
                self.credit(part, tile);
                if role == Some(Role::Slope) || kind.is_some_and(|kind| kind.is_shaped) {
                    self.leave_out(
                        "slopes and other shapes, taken as squares".into(),
                        "tile",
                        tiles,
                    );
                }
            } else if matches!(role, None | Some(Role::Scenery | Role::Unmodelled)) {
                let name = names(number).quoted().filter(|_| role != part.role);
                let whole = part.role.is_none_or(|role| role.tile().is_none());
                let part_of = if whole { "layer" } else { "part of layer" };
                let what = name.unwrap_or_else(|| format!("{part_of} {}", part.name()));
                self.leave_out(what, "tile", tiles);
            }
        }
        Ok(())
    }

    fn paint_objects(&mut self, part: &Part, cast: &Cast) -> Result<(), FileError> {
        // In a layer of "Spawns" that has a "Player", the others are somebody else's.
        let is_called_start = |object: &Object| object.names.role() == Some(Role::Start);
        let names_its_start = part.layer.objects.iter().any(is_called_start);
        for (area, object) in part.layer.placed_objects() {
            let is_other =
                |role| role == Role::Start && names_its_start && !is_called_start(object);
            let role = cast.object_role(part, object).filter(|&role| !is_other(role));
            let area = self.in_tiles(area);
            let has_area = area.size.iter().all(|&side| side > 0.0);
            match role.and_then(Role::tile) {
                Some(tile) if object.is_box && has_area && role != Some(Role::Slope) => {
                    self.fill(area, tile)?;
                    self.credit(part, tile);
                    let what = "the exact place of what lies off the grid".into();
                    self.leave_out(what, "object", usize::from(!area.is_on_grid()));
                }
                Some(_) => {
                    let what = format!("slopes and other shapes in layer {}", part.name());
                    self.leave_out(what, "object", 1);
                }
                None => {
                    let names = object.names.clone().within(&part.layer.names);
                    self.sight(Sighting { names, role, area })?;
                }
            }
        }
        Ok(())
    }

    fn in_tiles(&self, area: Area) -> Area {
        Area {
            corner: [0, 1]
                .map(|axis| (area.corner[axis] - self.origin[axis]) / self.tile_size[axis]),
            size: [0, 1].map(|axis| area.size[axis] / self.tile_size[axis]),
        }
    }

    fn fill(&mut self, area: Area, tile: Tile) -> Result<(), FileError> {
        let grid = &mut self.draft.grid;
        let [columns, rows] = area.spans(grid);
        self.strokes += columns.len().max(1) * rows.len();
        if self.strokes > MAX_STROKES {
            return Err(FileError::new("the layers cover more than the limit of 64 million tiles"));
        }
        // Where layers overlap, what kills counts before what blocks, and that before a platform.
        let weight = |tile| {
            [Tile::Empty, Tile::Platform, Tile::Cracked, Tile::Solid, Tile::Spikes]
                .iter()
                .position(|&t| t == tile)
        };
        for at in rows.flat_map(|y| columns.clone().map(move |x| TilePos::new(x, y))) {
            if weight(tile) > weight(grid.tile(at)) {
                grid.set(at, tile);
            }
        }
        Ok(())
    }

    fn sight(&mut self, sighting: Sighting) -> Result<(), FileError> {
        if self.sightings.len() == MAX_SIGHTINGS {
            return Err(FileError::new("the map has more than the limit of 100,000 objects"));
        }
        self.sightings.push(sighting);
        Ok(())
    }

    fn credit(&mut self, part: &Part, tile: Tile) {
        let terrain = match tile {
            Tile::Platform => "one-way",
            Tile::Spikes => "deadly",
            _ => "solid",
        };
        self.sources.entry(part.name()).or_default().insert(terrain);
    }

    fn leave_out(&mut self, what: String, unit: &'static str, number: usize) {
        if number > 0 {
            *self.left_out.entry((what, unit)).or_insert(0) += number;
        }
    }

    fn finish(mut self) -> (Draft, Vec<Sighting>) {
        let notes = &mut self.draft.notes;
        let source = |(layer, terrain): (String, BTreeSet<_>)| {
            format!("{layer} ({})", Vec::from_iter(terrain.into_iter().rev()).join(", "))
        };
        notes.push(format!("layers read: {}", list(self.sources.into_iter().map(source))));
        let [width, height] = self.tile_size;
        if width != height {
            notes.push(format!("tiles of {width}x{height} pixels are taken as square"));
        }
        if self.origin != [0.0; 2] {
            let (x, y) = (self.origin[0] / width, self.origin[1] / height);
            notes.push(format!("tile 0,0 is the editor's {x},{y}"));
        }
        let left_out =
            self.left_out.iter().map(|((what, unit), n)| format!("{what} ({})", count(*n, unit)));
        self.draft.left_out.extend(left_out);
        (self.draft, self.sightings)
    }
}

impl Area {
    /// The grid's columns and rows that it covers, rounded, and never none for being thin.
    pub(super) fn spans(self, grid: &Grid) -> [Range<i32>; 2] {
        [(0, grid.width()), (1, grid.height())].map(|(axis, limit)| {
            let (low, high) = (self.corner[axis], self.corner[axis] + self.size[axis]);
            let middle = ((low + high) / 2.0).floor();
            let ends =
                if low.round() < high.round() { [low, high] } else { [middle, middle + 1.0] };
            let [start, end] = ends.map(|end| (end.round() as i32).clamp(0, limit));
            start..end
        })
    }

    /// The tile of its feet: the middle of its bottom edge.
    pub(super) fn foot(self, grid: &Grid) -> TilePos {
        // Far enough outside any level, and far from overflow.
        let whole = |length: f64| (length.floor() as i32).clamp(-(1 << 24), 1 << 24);
        let bottom = self.corner[1] + self.size[1];
        let at = TilePos::new(
            whole(self.corner[0] + self.size[0] / 2.0),
            whole(bottom - SLIVER.min(self.size[1])),
        );
        // Things are often set down a little way into the floor.
        let is_sunk = grid.tile(at).is_floor() && bottom - f64::from(at.y) < 0.5 && at.y > 0;
        if is_sunk { at.offset(0, -1) } else { at }
    }

    fn is_on_grid(self) -> bool {
        self.corner.iter().chain(&self.size).all(|length| (length - length.round()).abs() < SLIVER)
    }
}
