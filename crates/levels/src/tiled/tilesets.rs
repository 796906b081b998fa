//! What a map's tile sets say about their tiles.

use std::collections::BTreeMap;
use std::path::Path;

use surefoot_files::FileError;

use super::{json, tmx};
use crate::format::read_linked;
use crate::map::{Kind, Kinds, Names, Role};

const MAX_TILESETS: usize = 256;

pub(super) struct Tileset {
    /// By the tile's number within the set.
    pub(super) kinds: Kinds,
    pub(super) anchor: [f64; 2],
}

#[derive(Default)]
pub(super) struct Tilesets {
    /// By the tile's number in the map.
    pub(super) kinds: Kinds,
    pub(super) left_out: Vec<String>,
    /// By the number of each set's first tile.
    anchors: BTreeMap<u32, [f64; 2]>,
    files_read: usize,
}

impl Tilesets {
    pub(super) fn add(&mut self, first: u32, tileset: &Tileset) {
        let kinds =
            tileset.kinds.iter().map(|(id, kind)| (first.saturating_add(*id), kind.clone()));
        self.kinds.extend(kinds);
        self.anchors.insert(first, tileset.anchor);
    }

    /// Maps are often passed around without their tile sets, and can be checked by layer all the same.
    pub(super) fn add_file(&mut self, first: u32, path: &Path) -> Result<(), FileError> {
        self.files_read += 1;
        if self.files_read > MAX_TILESETS {
            return Err(FileError::new(format!(
                "the map has more than the limit of {MAX_TILESETS} tile sets"
            )));
        }
        if !path.exists() {
            let name = path.file_name().unwrap_or_default().display();
            self.left_out.push(format!("what the missing tile set {name} says about its tiles"));
            return Ok(());
        }
        let text = read_linked(path)?;
        let tileset = if text.trim_start().starts_with('{') {
            json::read_tileset(&text).map_err(|error| error.in_file(path))?
        } else {
            tmx::read_tileset(path)?
        };
        self.add(first, &tileset);
        Ok(())
    }

    pub(super) fn anchor_of(&self, number: u32) -> [f64; 2] {
        self.anchors.range(..=number).next_back().map_or(super::anchor(""), |(_, anchor)| *anchor)
    }
}

impl Kind {
    /// A kind, unless there is nothing to say. A picture's name only ever raises a doubt about shape.
    pub(super) fn described(names: Names, is_shaped: bool, picture: Option<&Path>) -> Option<Self> {
        let stem = picture.and_then(Path::file_stem).map(|stem| stem.to_string_lossy());
        let is_shaped =
            is_shaped || stem.and_then(|stem| Role::of_name(&stem)) == Some(Role::Slope);
        (is_shaped || !names.is_empty()).then_some(Self { names, is_shaped })
    }
}

/// Shapes are drawn by hand, so nearly the whole tile will do.
pub(super) fn is_whole_square(size: [f64; 2], tile_size: [f64; 2]) -> bool {
    (0..2).all(|axis| size[axis] >= 0.9 * tile_size[axis])
}
