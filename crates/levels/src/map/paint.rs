//! Paints a map's layers onto one grid, and keeps account of what does not fit in one.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_files::FileError;
use surefoot_physics::{Feature, Grid, Side, Tile};

use super::canvas::{Canvas, Stuff};
use super::cast::{Cast, Part};
use super::figure::{Area, Figure, SLIVER, Spot};
use super::frame::Frame;
use super::model::{Map, NUMBER_BITS, Object, Shape, place_in};
use super::names::Names;
use super::thing::Thing;
use super::{fittings, lifts};
use crate::import::Draft;
use crate::meaning::{PLATFORM, Role, SOLID, SPIKES};
use crate::unknown::{Doubt, Might};
use crate::wording::{count, list};

pub(super) struct Painter<'a> {
    canvas: Canvas,
    frame: Frame,
    /// Things whose place in the grid depends on what lies around them.
    waiting: Vec<Thing<'a>>,
    /// The kinds of terrain that each layer gave.
    sources: BTreeMap<&'a str, BTreeSet<String>>,
    /// How many there are of each thing left out, by its words and its unit.
    left_out: BTreeMap<(String, &'static str), usize>,
}

impl<'a> Painter<'a> {
    pub(super) fn paint(
        map: &Map,
        cast: &'a Cast<'a>,
        frame: Frame,
        grid: Grid,
    ) -> Result<Draft, FileError> {
        let mut painter = Self {
            canvas: Canvas::new(grid),
            frame,
            waiting: Vec::new(),
            sources: BTreeMap::new(),
            left_out: BTreeMap::new(),
        };
        let tracks = lifts::Tracks::of(map, cast);
        for part in &cast.parts {
            painter.paint_tiles(part)?;
            painter.paint_objects(part, &tracks)?;
        }
        painter.canvas.settle();
        fittings::place(&mut painter.canvas, &painter.waiting)?;
        fittings::wall_in(&mut painter.canvas, map, frame)?;
        Ok(painter.finish())
    }

    fn paint_tiles(&mut self, part: &'a Part) -> Result<(), FileError> {
        let (layer, palette) = (part.layer, &part.layer.palette);
        for (&number, &tiles) in &part.tally {
            let role = part.tiles[&number].unwrap_or(Role::Unknown);
            if role.is_harmless() {
                let name = part.kind(number).and_then(|kind| kind.names.kind());
                let is_whole = part.tiles.values().all(|role| role.is_none_or(Role::is_harmless));
                let part_of = if is_whole { "layer" } else { "part of layer" };
                let what = match name.filter(|_| !is_whole && !palette.is_physical) {
                    Some(name) => format!("{name:?}"),
                    None if layer.name().is_empty() => "other numbers".into(),
                    None => format!("{part_of} {:?}", layer.name()),
                };
                *self.left_out.entry((what, "tile")).or_insert(0) += tiles;
            }
            self.credit(part, role);
        }
        for (square, cell) in layer.tiles() {
            let number = cell & NUMBER_BITS;
            let role = part.tiles[&number].unwrap_or(Role::Unknown);
            if role.is_harmless() {
                continue;
            }
            let (kind, area) =
                (part.kind(number), self.frame.area(palette.picture_area(square, cell)));
            let own = kind
                .map(|kind| &kind.names)
                .filter(|names| !names.is_empty() && Some(role) != part.role);
            let name =
                own.and_then(|names| names.kind().or_else(|| Some(&**part.handles.get(&number)?)));
            let name = name.unwrap_or(layer.name());
            let shapes = kind.iter().flat_map(|kind| kind.shapes.iter());
            let shapes: Vec<_> =
                shapes.map(|it| it.map(|spot| place_in(area, cell, spot))).collect();
            let role =
                if role == SPIKES && shapes.is_empty() { spikes(cell) } else { turned(role, cell) };
            self.put(Thing { name, names: own.unwrap_or(&layer.names), role, area }, &shapes)?;
        }
        Ok(())
    }

    fn paint_objects(
        &mut self,
        part: &'a Part,
        tracks: &lifts::Tracks<'a>,
    ) -> Result<(), FileError> {
        let layer = part.layer;
        for (object, role) in layer.objects.iter().zip(&part.objects) {
            if tracks.is_track(object) {
                continue;
            }
            let area = self.frame.area(object.area.moved(layer.offset));
            let name = object.names.kind().unwrap_or(layer.name());
            let mut thing =
                Thing { name, names: &object.names, role: role.unwrap_or(Role::Unknown), area };
            self.credit(part, thing.role);
            if let (Role::Unknown, Some(handle)) = (thing.role, object.handle()) {
                let what = format!("an object without a name in layer {name:?}");
                let might = if area.size == [0.0; 2] { Might::Help } else { Might::DoAnything };
                self.canvas.doubt(&Doubt::about(might, what, &handle, "ignore"), area)?;
                continue;
            }
            match thing.role {
                role if role.is_harmless() => {
                    *self.left_out.entry((format!("{name:?}"), "object")).or_insert(0) += 1
                }
                Role::Lift(width) => tracks.motion(layer, object).add_lift(
                    &mut self.canvas,
                    self.frame,
                    &thing,
                    width,
                )?,
                _ => {
                    let shapes = self.shapes_of(
                        object,
                        layer.offset,
                        &mut thing,
                        tracks.motion(layer, object),
                    );
                    self.put(thing, &shapes)?;
                }
            }
        }
        Ok(())
    }

    /// An object's shapes in tiles. Adjusts the thing to what they say of it.
    fn shapes_of(
        &self,
        object: &Object,
        offset: Spot,
        thing: &mut Thing,
        motion: lifts::Motion,
    ) -> Vec<Shape> {
        if thing.role == Role::Threat {
            thing.area = motion.sweep(self.frame, thing);
            return Vec::new();
        }
        let place = |spot| self.frame.spot(super::figure::plus(spot, offset));
        let mut shapes: Vec<_> = object.shapes.iter().map(|shape| shape.map(place)).collect();
        // A box that kills does so all over, where a tile of spikes is only drawn so.
        let is_spike_tile = thing.area.is_on_grid(SLIVER)
            && (thing.area.size[1] - 1.0).abs() < SLIVER
            && thing.names.has_word("spike");
        if shapes.is_empty() && (thing.role == SPIKES && !is_spike_tile || thing.role == PLATFORM) {
            shapes.push(Shape { figure: Figure::rectangle(thing.area), names: Names::default() });
        }
        shapes
    }

    fn put(&mut self, thing: Thing<'a>, shapes: &[Shape]) -> Result<(), FileError> {
        let Thing { name, role, area, .. } = thing;
        let is_point = area.size == [0.0; 2];
        let doubt = |might, what: &str, likely| {
            Doubt::about(might, format!("{name:?}, {what}"), name, likely)
        };
        match role {
            Role::Exit if thing.names.is_locked() => {
                self.waiting.push(thing);
                Ok(())
            }
            Role::Start | Role::Exit | Role::Marker(_) => Ok(()),
            Role::Unknown => {
                let might = if is_point { Might::Help } else { Might::DoAnything };
                self.canvas.doubt(&doubt(might, "which is not understood", "ignore"), area)
            }
            Role::Aid => {
                self.canvas.doubt(&doubt(Might::Help, "which may open a way", "ignore"), area)
            }
            Role::Threat => {
                self.canvas.doubt(&doubt(Might::Hinder, "which moves and may kill", "deadly"), area)
            }
            Role::Lift(_) => self.canvas.doubt(&lifts::pathless(name), area),
            Role::Breakable => {
                self.canvas
                    .doubt(&doubt(Might::Help, "which can be broken or moved", "solid"), area)?;
                self.put(Thing { role: SOLID, ..thing }, shapes)
            }
            Role::Belt => {
                let (belt, doubt) = fittings::belt(&thing);
                doubt.iter().try_for_each(|doubt| self.canvas.doubt(doubt, area))?;
                self.put(Thing { role: belt, ..thing }, shapes)
            }
            Role::Slope if !shapes.is_empty() => self.put(Thing { role: SOLID, ..thing }, shapes),
            Role::Slope | Role::Key(_) | Role::Door(_) | Role::Feature(Feature::Spring(_)) => {
                self.canvas.spend(16)?;
                self.waiting.push(thing);
                Ok(())
            }
            _ if is_point => {
                self.canvas.doubt(&doubt(Might::DoAnything, "which has no size", "ignore"), area)
            }
            _ => self.put_terrain(&thing, shapes),
        }
    }

    fn put_terrain(&mut self, thing: &Thing, shapes: &[Shape]) -> Result<(), FileError> {
        let (role, area) = (thing.role, thing.area);
        let (tile, feature) = match role {
            Role::Terrain(tile) => (tile, None),
            Role::Feature(feature) => (feature.tile(), Some(feature)),
            _ => (Tile::Solid, None),
        };
        let stuff = match role {
            PLATFORM => Stuff::OneWay,
            _ if role.is_solid() => Stuff::Solid,
            _ if role.is_deadly() => Stuff::Deadly,
            _ => {
                let area = Area::around(shapes.iter().flat_map(|it| it.figure.points.clone()))
                    .unwrap_or(area);
                if role.is_ground() && !area.is_on_grid(0.25 + SLIVER) {
                    let what = format!(
                        "{:?}, which lies off the grid and is taken as whole tiles",
                        thing.name
                    );
                    self.canvas
                        .doubt(&Doubt::about(Might::DoAnything, what, thing.name, "solid"), area)?;
                }
                return self.canvas.fill(area, tile, feature);
            }
        };
        if shapes.is_empty()
            && area.is_on_grid(SLIVER)
            && area.size[0].min(area.size[1]) > 0.5
            && (stuff != Stuff::OneWay || area.size[1] < 1.5)
        {
            return self.canvas.fill(area, tile, feature);
        } else if shapes.is_empty() {
            return self.canvas.draw(&Figure::rectangle(area), stuff);
        }
        shapes.iter().try_for_each(|shape| {
            let stuff = match shape.names.role() {
                Some(PLATFORM) if stuff == Stuff::Solid => Stuff::OneWay,
                Some(role) if role.is_deadly() => Stuff::Deadly,
                _ => stuff,
            };
            self.canvas.draw(&shape.figure, stuff)
        })
    }

    fn credit(&mut self, part: &'a Part, role: Role) {
        let terrain = match role {
            PLATFORM => "one-way".into(),
            Role::Lift(_) => "lift".into(),
            Role::Key(_) => "key".into(),
            Role::Belt => "conveyor".into(),
            Role::Breakable => "solid".into(),
            _ if role.is_deadly() => "deadly".into(),
            _ if role.is_terrain() => {
                let meaning = crate::meaning::Meaning(role).to_string();
                meaning.split([' ', '_']).next().unwrap_or_default().to_owned()
            }
            _ => return,
        };
        let name = part.layer.name();
        self.sources.entry(name).or_default().insert(terrain);
        if part.layer.is_hidden && !part.is_ruled {
            self.canvas.notes.insert(format!(
                "layer {name:?} is hidden in the editor, and was read all the same"
            ));
        }
    }

    fn finish(self) -> Draft {
        let mut draft = Draft::new(self.canvas.grid);
        draft.doubts = self.canvas.doubts;
        let source = |(layer, terrain): (&str, BTreeSet<_>)| {
            format!("{layer:?} ({})", Vec::from_iter(terrain.into_iter().rev()).join(", "))
        };
        if self.sources.keys().any(|name| !name.is_empty()) {
            draft
                .notes
                .push(format!("layers read: {}", list(self.sources.into_iter().map(source))));
        }
        draft.notes.extend(self.canvas.notes);
        let [width, height] = self.frame.tile_size;
        if width != height {
            draft.notes.push(format!("tiles of {width}x{height} pixels are taken as square"));
        }
        if self.frame.origin != [0.0; 2] {
            let [x, y] = self.frame.length(self.frame.origin);
            draft.notes.push(format!("tile 0,0 is the editor's {x},{y}"));
        }
        let left_out =
            self.left_out.iter().map(|((what, unit), n)| format!("{what} ({})", count(*n, unit)));
        draft.left_out.extend(left_out);
        draft
    }
}

/// Spikes grow from wherever a cell's flips put the bottom of their tile.
fn spikes(cell: u32) -> Role {
    match place_in(Area { corner: [0.0; 2], size: [1.0; 2] }, cell, [0.5, 1.0]) {
        [_, 0.0] => Role::Feature(Feature::Spikes(Side::Ceiling)),
        [0.0, _] => Role::Feature(Feature::Spikes(Side::Left)),
        [1.0, _] => Role::Feature(Feature::Spikes(Side::Right)),
        _ => SPIKES,
    }
}

/// A slope or a conveyor runs the other way in a mirrored cell.
fn turned(role: Role, cell: u32) -> Role {
    match role {
        _ if cell & super::model::FLIP_X == 0 => role,
        Role::Feature(Feature::Slope { left, right }) => {
            Role::Feature(Feature::Slope { left: right, right: left })
        }
        Role::Feature(Feature::Conveyor(speed)) => {
            Role::Feature(Feature::Conveyor(speed.saturating_neg()))
        }
        _ => role,
    }
}
