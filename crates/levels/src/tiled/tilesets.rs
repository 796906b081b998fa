//! What a map's tile sets say about their tiles.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use surefoot_files::{FileError, parse_json};

use super::shapes::{anchor, names};
use super::{stored, xml};
use crate::map::figure::Spot;
use crate::map::model::{Kind, Palette, Shape, TileSet};
use crate::map::names::Names;
use crate::paths::{read_linked, resolved, stem};

const MAX_TILESETS: usize = 256;
/// In all of a map's tile sets.
const MAX_KINDS: usize = 200_000;

#[derive(Default)]
pub(super) struct Tilesets {
    pub(super) palette: Palette,
    /// The names of the files that are not there.
    pub(super) missing: Vec<String>,
    /// How each set's tiles lie as objects, by the number of its first: their anchor and their size.
    pub(super) as_objects: BTreeMap<u32, (Spot, Spot)>,
    /// The number of each file's first tile.
    files: BTreeMap<PathBuf, u32>,
}

pub(super) fn is_json(text: &str) -> bool {
    text.trim_start().starts_with('{')
}

impl Tilesets {
    /// Maps are often passed around without their tile sets, and can be checked by layer all the same.
    pub(super) fn add(&mut self, stored: &stored::Tileset, folder: &Path) -> Result<(), FileError> {
        if self.palette.sets.len().max(self.files.len()) >= MAX_TILESETS {
            return Err(FileError::new(format!(
                "the map has more than the limit of {MAX_TILESETS} tile sets"
            )));
        }
        let Some(source) = &stored.source else { return self.insert(stored.firstgid, stored) };
        let path = folder.join(source.replace('\\', "/"));
        if self.files.insert(resolved(&path), stored.firstgid) == Some(stored.firstgid) {
            return Ok(());
        } else if !path.exists() {
            self.missing.push(path.file_name().unwrap_or_default().to_string_lossy().into());
            return self.insert(
                stored.firstgid,
                &stored::Tileset { name: stem(source).into(), ..Default::default() },
            );
        }
        let text = read_linked(&path)?;
        let tileset = if is_json(&text) { parse_json(&text) } else { xml::read_tileset(&text) };
        self.insert(stored.firstgid, &tileset.map_err(|error| error.in_file(path))?)
    }

    /// The number here of the first tile of a template's tile set, if the map has that set.
    pub(super) fn first_of(&self, stored: &stored::Tileset, folder: &Path) -> Option<u32> {
        self.files.get(&resolved(&folder.join(stored.source.as_ref()?))).copied()
    }

    fn insert(&mut self, first: u32, stored: &stored::Tileset) -> Result<(), FileError> {
        let size = [stored.tilewidth, stored.tileheight];
        let has_size = size.iter().all(|side| *side > 0.0) && stored.tilerendersize != "grid";
        let offset = [stored.tileoffset.x, stored.tileoffset.y];
        self.palette.sets.insert(
            first,
            TileSet { name: stored.name.clone(), size: has_size.then_some(size), offset },
        );
        self.as_objects.insert(first, (anchor(&stored.objectalignment), size));
        for tile in &stored.tiles.0 {
            let own = [tile.width.or(tile.imagewidth), tile.height.or(tile.imageheight)];
            let own = own[0].zip(own[1]).map(<[f64; 2]>::from);
            let kind = Kind {
                names: names("", [&tile.kind, &tile.class], &tile.properties),
                picture: tile.image.as_deref().map(|image| stem(image).into()),
                size: own.filter(|_| stored.tilerendersize != "grid"),
                shapes: shapes(tile, own.unwrap_or(size)).into(),
            };
            self.palette.kinds.insert(first.saturating_add(tile.id), kind);
        }
        for (id, properties) in &stored.tileproperties {
            let Ok(id) = id.parse() else { continue };
            let kind = self.palette.kinds.entry(first.saturating_add(id)).or_default();
            kind.names = names("", [], properties).within(&kind.names);
        }
        if self.palette.kinds.len() > MAX_KINDS {
            return Err(FileError::new(
                "the tile sets describe more than the limit of 200,000 tiles",
            ));
        }
        Ok(())
    }
}

/// A tile's collision shapes, as shares of its `size`.
fn shapes(tile: &stored::Tile, size: Spot) -> Vec<Shape> {
    let Some(group) = tile.objectgroup.as_ref().filter(|_| size.iter().all(|side| *side > 0.0))
    else {
        return Vec::new();
    };
    let of_group: Names = names("", [&group.class], &group.properties);
    let shape = |object: &stored::Object| Shape {
        figure: object.figure().0.map(|[x, y]| [x / size[0], y / size[1]]),
        names: object.names().within(&of_group),
    };
    // A point marks a place, and collides with nothing.
    group
        .objects
        .iter()
        .flatten()
        .map(shape)
        .filter(|it| it.figure.bounds().size != [0.0; 2])
        .collect()
}
