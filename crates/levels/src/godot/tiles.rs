//! `TileMapLayer` and `TileMap` nodes, and what their tile sets say collides.

use std::collections::BTreeMap;
use std::rc::Rc;

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use surefoot_files::FileError;

use super::files::Entry;
use super::syntax::Variant;
use super::tree::{Tree, plain};
use crate::map::figure::{Figure, Spot, minus};
use crate::map::model::{FLIP_X, FLIP_Y, Kind, Layer, Palette, Patch, Shape, TRANSPOSE};
use crate::map::names::{MEANING_KEY, Names, Value};
use crate::meaning::Role;
use crate::paths::stem;

/// In all of a scene's layers. Each is stored with its place.
const MAX_CELLS: usize = 4_000_000;
/// The flips that a cell's alternative id holds above its 12 bits.
const FLIPS: [(u16, u32); 3] = [(1 << 12, FLIP_X), (1 << 13, FLIP_Y), (1 << 14, TRANSPOSE)];

/// A cell as Godot stores it: x, y, source, atlas x, atlas y, alternative.
type Cell = [u16; 6];

pub(super) struct TileReader<'a> {
    tree: &'a Tree,
    /// The physics layers that stop the player.
    mask: u32,
    cells: usize,
}

struct TileSet {
    entry: Entry,
    size: Spot,
}

pub(super) fn one_way(is_on: bool) -> Names {
    Names::new("", is_on.then_some("one way"))
}

/// What a body that carries things along at `velocity` pixels a second is.
pub(super) fn conveyor(velocity: Option<Spot>, tile_width: f64) -> Option<(&'static str, Value)> {
    let speed = (velocity?[0] / tile_width).clamp(-30.0, 30.0);
    (speed != 0.0).then(|| (MEANING_KEY, Value::of_text(&format!("conveyor {speed}"))))
}

fn cells_of_bytes(data: &Variant) -> Result<Vec<Cell>, FileError> {
    let bytes = match data.text() {
        Some(text) => BASE64_STANDARD
            .decode(text)
            .map_err(|fault| FileError::new(format!("its base64 is damaged: {fault}")))?,
        None => data.numbers().iter().map(|&byte| byte as u8).collect(),
    };
    match bytes.split_first_chunk() {
        None => Ok(Vec::new()),
        Some(([0, 0], rest)) => cells(rest),
        Some(_) => Err(FileError::new("its tiles are in a format that is not known")),
    }
}

fn cells(bytes: &[u8]) -> Result<Vec<Cell>, FileError> {
    let (whole, []) = bytes.as_chunks::<12>() else {
        return Err(FileError::new("its data ends in the middle of a tile"));
    };
    Ok(whole
        .iter()
        .map(|it| std::array::from_fn(|at| u16::from_le_bytes([it[2 * at], it[2 * at + 1]])))
        .collect())
}

impl<'a> TileReader<'a> {
    pub(super) fn new(tree: &'a Tree, mask: u32) -> Self {
        Self { tree, mask, cells: 0 }
    }

    /// The layers of a node: one of a `TileMapLayer`, and any number of a `TileMap`.
    pub(super) fn layers(&mut self, index: usize, group: &Layer) -> Result<Vec<Layer>, FileError> {
        let (node, mut layers) = (&self.tree.nodes[index], Vec::new());
        if let Some(data) = node.get("tile_map_data") {
            let mut layer = group.child(node.names(), [0.0; 2]);
            layer.is_backdrop = node.is_off("enabled") || node.is_off("collision_enabled");
            layers.extend(self.fill(layer, index, &cells_of_bytes(data)?)?);
        }
        let keys = node.properties().filter_map(|(key, _)| key.strip_suffix("/tile_data"));
        for key in keys.collect::<std::collections::BTreeSet<_>>() {
            if node.number("format").is_some_and(|format| format < 2.0) {
                return Err(FileError::new("its tiles are in the format of Godot 3")
                    .help("save the scene again in Godot 4"));
            }
            let name = node
                .get(&format!("{key}/name"))
                .and_then(Variant::text)
                .filter(|it| !it.is_empty());
            let mut layer = group
                .child(node.names(), [0.0; 2])
                .child(Names::new(name.unwrap_or_default(), []), [0.0; 2]);
            layer.is_backdrop = node.is_off(&format!("{key}/enabled"));
            let words = node.get(&format!("{key}/tile_data")).map_or(&[][..], Variant::numbers);
            let bytes: Vec<u8> =
                words.iter().flat_map(|&word| (word as i64 as u32).to_le_bytes()).collect();
            layers.extend(self.fill(layer, index, &cells(&bytes)?)?);
        }
        Ok(layers)
    }

    fn fill(
        &mut self,
        mut layer: Layer,
        node: usize,
        cells: &[Cell],
    ) -> Result<Option<Layer>, FileError> {
        self.cells += cells.len();
        if cells.is_empty() {
            return Ok(None);
        } else if self.cells > MAX_CELLS {
            return Err(FileError::new("the scene has more than the limit of 4 million tiles"));
        }
        let entry = self.tree.resource(node, "tile_set")?.ok_or_else(|| {
            FileError::new("its tile set is missing or binary, so nothing tells what collides")
                .help("check the scene within its project, with the tile set saved as .tres")
        })?;
        let set = TileSet { size: entry.spot("tile_size").unwrap_or([16.0; 2]), entry };
        let place = self.tree.place(Some(node));
        layer.offset = place([0.0; 2]);
        let [across, down] =
            [[set.size[0], 0.0], [0.0, set.size[1]]].map(|it| minus(place(it), layer.offset));
        let is_upright = across[0] > 0.0 && down[1] > 0.0 && across[1].abs() + down[0].abs() < 1e-3;
        if !is_upright || set.entry.number("tile_shape").is_some_and(|shape| shape != 0.0) {
            return Err(FileError::new("its grid is turned, mirrored or not square")
                .help("only a side view on a square grid can be checked"));
        }
        layer.tile_size = [across[0], down[1]].map(|side| (side * 1e3).round().max(1.0) / 1e3);
        layer.is_hidden = self.tree.nodes[node].is_off("visible");

        let (mut palette, mut numbers) =
            (Palette { is_physical: true, ..Palette::default() }, BTreeMap::new());
        for &[x, y, source, column, row, alternative] in cells {
            let (tile, next) =
                ([source, column, row, alternative & 0xfff], numbers.len() as u32 + 1);
            let number = *numbers.entry(tile).or_insert(next);
            if number == next {
                palette.kinds.insert(number, self.kind(&set, tile)?);
            }
            let flips: u32 =
                FLIPS.iter().filter(|(bit, _)| alternative & bit != 0).map(|(_, flip)| flip).sum();
            let corner = [x, y].map(|it| i32::from(it.cast_signed()));
            layer.patches.push(Patch { corner, width: 1, cells: vec![number | flips] });
        }
        layer.palette = Rc::new(palette);
        Ok(Some(layer))
    }

    fn kind(
        &self,
        set: &TileSet,
        [source, column, row, alternative]: [u16; 4],
    ) -> Result<Kind, FileError> {
        let (entry, name) = (&set.entry, format!("{source}/{column}:{row}"));
        let reference = entry.get(&format!("sources/{source}"));
        let atlas = reference
            .map(|it| self.tree.files.resource(&entry.document, it))
            .transpose()?
            .flatten();
        let unknown = || (MEANING_KEY, Value::of_text("unknown"));
        let Some(atlas) = atlas else {
            // Godot draws nothing for a source that has been removed.
            return Ok(Kind {
                names: Names::new(&name, []).with(reference.map(|_| unknown())),
                ..Kind::default()
            });
        };
        if let Some(scene) = atlas.get(&format!("scenes/{alternative}/scene")) {
            let name = stem(atlas.document.target(scene).unwrap_or_default());
            let is_told = Role::of_name(name).is_some_and(|role| !role.is_ground());
            return Ok(Kind {
                names: Names::new("", [name]).with((!is_told).then(unknown)),
                ..Kind::default()
            });
        }
        let prefix = format!("{column}:{row}/{alternative}/");
        let own = atlas.section().body.range(prefix.clone()..);
        let own = own.map_while(|(key, value)| Some((key.strip_prefix(&prefix)?, value)));
        let (mut shapes, mut properties, mut meets_others) = (Vec::new(), Vec::new(), false);
        for (key, value) in own.take(1024) {
            let (physics, _) = key.split_once('/').unwrap_or_default();
            let stops_player = entry.number(&format!("{physics}/collision_layer")).unwrap_or(1.0)
                as u32
                & self.mask
                != 0;
            if let Some(polygon) =
                key.strip_suffix("/points").filter(|_| value.numbers().len() >= 6)
            {
                let is_one_way = atlas.get(&format!("{prefix}{polygon}/one_way"))
                    == Some(&Variant::Switch(true));
                let figure = Figure { points: value.spots(), is_closed: true };
                let figure =
                    figure.map(|spot| [0, 1].map(|axis| spot[axis] / set.size[axis] + 0.5));
                shapes.extend(stops_player.then(|| Shape { figure, names: one_way(is_one_way) }));
                meets_others |= !stops_player;
            } else if key.ends_with("/linear_velocity") && stops_player {
                properties.extend(conveyor(value.spot(), set.size[0]));
            } else if let Some(layer) = key.strip_prefix("custom_data_") {
                let name =
                    entry.get(&format!("custom_data_layer_{layer}/name")).and_then(Variant::text);
                properties.extend(name.zip(plain(value)));
            }
        }
        let mut names = Names::new(&name, []).with(properties);
        if meets_others && shapes.is_empty() && names.role().is_none() {
            // It may be there for a hurtbox to find.
            names = names.with([unknown()]);
        }
        Ok(Kind { names, shapes: shapes.into(), ..Kind::default() })
    }
}
