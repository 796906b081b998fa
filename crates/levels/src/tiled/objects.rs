//! A map's objects, with what their templates and tiles lend them.

use std::collections::BTreeMap;
use std::path::Path;

use surefoot_files::{FileError, parse_json};

use super::shapes::anchor;
use super::tilesets::{Tilesets, is_json};
use super::{stored, xml};
use crate::map::figure::{Area, Figure, plus};
use crate::map::model::{Body, NUMBER_BITS, Object, Shape, place_in};
use crate::map::names::Names;
use crate::paths::{folder_of, read_linked};

const MAX_TEMPLATES: usize = 4096;
/// In all of a map's objects. Templates and tiles repeat theirs, so the file's size is no bound.
const MAX_POINTS: usize = 8_000_000;

pub(super) struct Objects<'a> {
    pub(super) folder: &'a Path,
    pub(super) tilesets: Tilesets,
    /// With their tiles numbered as in the map.
    templates: BTreeMap<String, (stored::Object, Names)>,
    points: usize,
}

impl<'a> Objects<'a> {
    pub(super) fn new(folder: &'a Path, tilesets: Tilesets) -> Self {
        Self { folder, tilesets, templates: BTreeMap::new(), points: 0 }
    }

    pub(super) fn convert(&mut self, stored: &stored::Object) -> Result<Object, FileError> {
        let none = Default::default();
        let (template, lent) = match &stored.template {
            Some(file) => self.template(file)?,
            None => &none,
        };
        let (drawn, cell) = (stored.over(template), stored.gid.or(template.gid).unwrap_or(0));
        let mut object =
            Object { names: stored.names().within(lent), id: stored.id, ..Object::default() };
        if cell & NUMBER_BITS != 0 {
            self.show_tile(&mut object, &drawn, cell);
        } else {
            let (figure, is_box) = drawn.figure();
            object.area = figure.bounds();
            object.shapes.extend((!is_box).then(|| Shape { figure, names: Names::default() }));
            object.body = if drawn.text.is_some() { Body::Absent } else { Body::Unsaid };
        }
        self.points +=
            4 + object.shapes.iter().map(|shape| shape.figure.points.len()).sum::<usize>();
        if self.points > MAX_POINTS {
            return Err(FileError::new(
                "the objects have more than the limit of 8 million corners",
            ));
        }
        Ok(object)
    }

    fn show_tile(&self, object: &mut Object, drawn: &stored::Object, cell: u32) {
        let (number, palette) = (cell & NUMBER_BITS, &self.tilesets.palette);
        let kind = palette.kinds.get(&number).cloned().unwrap_or_default();
        let in_set = self.tilesets.as_objects.range(..=number).next_back();
        let (anchor, usual) = in_set.map_or((anchor(""), [0.0; 2]), |(_, lie)| *lie);
        let natural = kind.size.unwrap_or(usual);
        let size = [0, 1].map(|axis| {
            Some(drawn.size()[axis]).filter(|side| *side > 0.0).unwrap_or(natural[axis])
        });
        // The tile set's offset stretches with the picture.
        let offset = palette.set_of(number).map_or([0.0; 2], |(_, set)| set.offset);
        let offset = [0, 1].map(|it| {
            if offset[it] == 0.0 { 0.0 } else { offset[it] * size[it] / natural[it].max(1.0) }
        });
        let picture =
            Area { corner: plus([0, 1].map(|axis| -size[axis] * anchor[axis]), offset), size };

        let outline = Figure::rectangle(picture).map(|spot| drawn.place(spot));
        object.area = outline.bounds();
        object.tile = Some(number);
        object.names = std::mem::take(&mut object.names).within(&kind.names);
        if let (None, Some(picture)) = (object.names.name(), &kind.picture) {
            object.names = std::mem::take(&mut object.names).within(&Names::new(picture, []));
        }
        let placed = |shape: &Shape| shape.map(|spot| drawn.place(place_in(picture, cell, spot)));
        object.shapes = kind.shapes.iter().map(placed).collect();
        if !object.shapes.is_empty() {
            object.body = Body::Shaped;
        } else if drawn.is_turned() {
            object.shapes.push(Shape { figure: outline, names: Names::default() });
        }
    }

    fn template(&mut self, file: &str) -> Result<&(stored::Object, Names), FileError> {
        if !self.templates.contains_key(file) {
            if self.templates.len() == MAX_TEMPLATES {
                return Err(FileError::new(format!(
                    "the map has more than the limit of {MAX_TEMPLATES} templates"
                )));
            }
            let path = self.folder.join(file.replace('\\', "/"));
            let object = self.read_template(&path).map_err(|error| error.in_file(path))?;
            let names = object.names();
            self.templates.insert(file.into(), (object, names));
        }
        Ok(&self.templates[file])
    }

    fn read_template(&mut self, path: &Path) -> Result<stored::Object, FileError> {
        let text = read_linked(path)?;
        let stored::Template { tileset, mut object } =
            if is_json(&text) { parse_json(&text)? } else { xml::read_template(&text)? };
        let (Some(mut tileset), Some(cell)) = (tileset, object.gid) else { return Ok(object) };
        let id = (cell & NUMBER_BITS).saturating_sub(tileset.firstgid);
        let first = match self.tilesets.first_of(&tileset, folder_of(path)) {
            Some(first) => first,
            None => {
                // Far above the map's own numbers.
                tileset.firstgid =
                    NUMBER_BITS - (self.tilesets.as_objects.len() as u32 + 1) * (1 << 19);
                self.tilesets.add(&tileset, folder_of(path))?;
                tileset.firstgid
            }
        };
        object.gid = Some(cell & !NUMBER_BITS | first.saturating_add(id) & NUMBER_BITS);
        Ok(object)
    }
}
