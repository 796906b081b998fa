//! Projects of the LDtk editor, room by room.

mod stored;

use std::collections::BTreeMap;
use std::path::Path;
use std::rc::Rc;

use serde_json::Value as Json;
use surefoot_files::{FileError, parse_json};
use surefoot_physics::MAX_TILES;

use crate::map::figure::Area;
use crate::map::model::{
    FLIP_X, FLIP_Y, Kind, Layer, Map, NUMBER_BITS, Object, Palette, Patch, TileSet,
};
use crate::map::names::{Names, Value};
use crate::map::rooms::Room;
use crate::paths::{folder_of, read_linked};

struct Reader<'a> {
    folder: &'a Path,
    /// By the layer's name: its IntGrid values, and whether it scrolls at another speed.
    layers: BTreeMap<&'a str, (Rc<Palette>, bool)>,
    tilesets: BTreeMap<i64, Rc<Palette>>,
    entities: Rc<[Names]>,
    /// All of a project's levels are in memory at once.
    cells_left: usize,
}

pub(crate) fn read(text: &str, path: &Path) -> Result<Vec<Room>, FileError> {
    let stored::Project { defs, levels, world_layout, mut worlds } = parse_json(text)?;
    let has_several_worlds = worlds.len() > 1;
    worlds.insert(0, stored::World { identifier: String::new(), world_layout, levels });
    let scrolls =
        |it: &stored::LayerDefinition| it.parallax_factor_x != 0.0 || it.parallax_factor_y != 0.0;
    let mut reader = Reader {
        folder: folder_of(path),
        layers: defs
            .layers
            .iter()
            .map(|it| (&*it.identifier, (Rc::new(values(it)), scrolls(it))))
            .collect(),
        tilesets: defs.tilesets.iter().map(|it| (it.uid, Rc::new(tags(it)))).collect(),
        entities: defs.entities.iter().map(|it| Names::new("", it.identifier.as_deref())).collect(),
        cells_left: 4 * MAX_TILES,
    };
    let mut rooms = Vec::new();
    for (index, world) in worlds.into_iter().enumerate() {
        // In the linear layouts, levels follow one another and have no place.
        let is_laid_out =
            world.world_layout.as_ref().is_none_or(|layout| !layout.starts_with("Linear"));
        for level in world.levels {
            let name = match &*world.identifier {
                world if has_several_worlds && index > 0 => format!("{world}/{}", level.identifier),
                _ => level.identifier.clone(),
            };
            let corner =
                level.world_x.zip(level.world_y).filter(|_| is_laid_out).map(<[f64; 2]>::from);
            let plane = corner.map(|_| format!("{index} {}", level.world_depth));
            let area = Area {
                corner: corner.unwrap_or_default(),
                size: [level.px_wid, level.px_hei].map(f64::from),
            };
            rooms.push(Room { name, order: rooms.len(), plane, area, map: reader.map(level) });
        }
    }
    if rooms.is_empty() { Err(FileError::new("the project has no levels")) } else { Ok(rooms) }
}

/// A layer's IntGrid values, each with the name of its group after its own.
fn values(layer: &stored::LayerDefinition) -> Palette {
    let groups: BTreeMap<_, _> =
        layer.int_grid_values_groups.iter().map(|it| (it.uid, it.identifier.as_deref())).collect();
    let kind = |value: &stored::IntGridValue| {
        let group = groups.get(&value.group_uid).copied().flatten();
        // A value's own name says more than its group's, unless it is only a material.
        let own = value.identifier.as_deref();
        let is_material = own
            .and_then(crate::meaning::Role::of_name)
            .is_none_or(|it| it.is_solid() || it.is_picture() || it == crate::meaning::Role::Actor);
        let names = if is_material {
            Names::new(own.unwrap_or_default(), group)
        } else {
            Names::new("", own.into_iter().chain(group))
        };
        (value.value, Kind { names, ..Kind::default() })
    };
    Palette { kinds: layer.int_grid_values.iter().map(kind).collect(), ..Palette::default() }
}

/// A tile set's enum tags and custom data. As in Tiled, a tile's number is one more than its id.
fn tags(tileset: &stored::Tileset) -> Palette {
    let mut names = BTreeMap::<u32, Vec<&str>>::new();
    let tagged = tileset
        .enum_tags
        .iter()
        .flat_map(|tag| tag.tile_ids.iter().map(|id| (*id, &tag.enum_value_id)));
    for (id, name) in tagged.chain(tileset.custom_data.iter().map(|it| (it.tile_id, &it.data))) {
        names.entry(id.saturating_add(1)).or_default().push(name);
    }
    let kind = |(number, tags): (u32, Vec<&str>)| {
        // Tags are switches: where some tiles are tagged solid, the others are not.
        let switches = tags.iter().map(|tag| (*tag, Value::Switch(true)));
        (
            number,
            Kind { names: Names::new("", tags.iter().copied()).with(switches), ..Kind::default() },
        )
    };
    let set = TileSet { name: tileset.identifier.clone(), ..TileSet::default() };
    Palette {
        kinds: names.into_iter().map(kind).collect(),
        sets: [(1, set)].into(),
        ..Palette::default()
    }
}

impl Reader<'_> {
    fn map(&mut self, mut level: stored::Level) -> Result<Map, FileError> {
        if let (None, Some(file)) = (&level.layer_instances, &level.external_rel_path) {
            let path = self.folder.join(file);
            let text = read_linked(&path)?;
            self.cells_left = self.cells_left.checked_sub(text.len() / 8).ok_or_else(too_large)?;
            level = parse_json(&text).map_err(|error| error.in_file(&path))?;
        }
        // An auto layer is only ever the picture of another.
        let stored =
            level.layer_instances.into_iter().flatten().filter(|it| it.kind != "AutoLayer");
        Ok(Map {
            bounds: Some(Area {
                corner: [0.0; 2],
                size: [level.px_wid, level.px_hei].map(f64::from),
            }),
            layers: stored.map(|layer| self.layer(layer)).collect::<Result<_, _>>()?,
            declared: self.entities.clone(),
            ..Map::default()
        })
    }

    fn layer(&mut self, stored: stored::Layer) -> Result<Layer, FileError> {
        let stored::Layer { identifier: name, columns, rows, tile_size, .. } = &stored;
        let side = i32::try_from(*tile_size).ok().filter(|&side| side > 0);
        let side =
            side.ok_or_else(|| FileError::new(format!("layer {name:?} has no valid __gridSize")))?;
        let (values, is_backdrop) = self.layers.get(&**name).cloned().unwrap_or_default();
        let mut layer = Layer {
            names: Names::new(name, []),
            is_hidden: stored.visible == Some(false),
            is_backdrop,
            tile_size: [side.into(); 2],
            offset: [stored.offset_x, stored.offset_y],
            objects: stored.entity_instances.iter().map(|it| object(it, side.into())).collect(),
            ..Layer::default()
        };
        if stored.kind == "IntGrid" {
            let found = stored.int_grid_csv.len();
            if found as u64 != u64::from(*columns) * u64::from(*rows) {
                let cause = format!(
                    "layer {name:?} is {columns}x{rows}, but its intGridCsv has {found} values"
                );
                return Err(
                    FileError::new(cause).help("save the project again with LDtk 1.0 or later")
                );
            }
            self.cells_left = self.cells_left.checked_sub(found).ok_or_else(too_large)?;
            layer.palette = values;
            layer.patches = vec![Patch {
                corner: [0, 0],
                width: *columns as usize,
                cells: stored.int_grid_csv,
            }];
        } else {
            let patch = |tile: &stored::PlacedTile| {
                let flips = [(1, FLIP_X), (2, FLIP_Y)]
                    .iter()
                    .filter(|(bit, _)| tile.f & bit != 0)
                    .map(|(_, flip)| flip)
                    .sum::<u32>();
                let cells = vec![tile.t.saturating_add(1) & NUMBER_BITS | flips];
                Patch { corner: tile.px.map(|pixels| pixels.div_euclid(side)), width: 1, cells }
            };
            let known = stored.tileset.and_then(|uid| self.tilesets.get(&uid)).cloned();
            layer.palette = known.unwrap_or_else(|| Rc::new(tags(&stored::Tileset::default())));
            layer.patches = stored.grid_tiles.iter().map(patch).collect();
        }
        Ok(layer)
    }
}

fn too_large() -> FileError {
    FileError::new("the project has more than the limit of 64 million tiles")
}

fn object(entity: &stored::Entity, side: f64) -> Object {
    let size = [entity.width, entity.height].map(|length| length.max(0.0));
    let corner = [0, 1].map(|axis| entity.px[axis] - size[axis] * entity.pivot[axis]);
    let cell = entity.cell.unwrap_or(entity.px.map(|pixels| (pixels / side).floor()));
    let offset = |point: &Json| {
        Some([(point["cx"].as_f64()? - cell[0]) * side, (point["cy"].as_f64()? - cell[1]) * side])
    };
    let fields = entity.field_instances.iter().filter_map(|field| {
        let listed =
            field.value.as_array().map_or(std::slice::from_ref(&field.value), Vec::as_slice);
        let points = || listed.iter().map(offset).collect::<Option<_>>().map(Value::Points);
        Some((&*field.identifier, Value::of_json(&field.value).or_else(points)?))
    });
    let classes = [&entity.identifier].into_iter().chain(&entity.tags).map(String::as_str);
    Object {
        names: Names::new("", classes).with(fields),
        area: Area { corner, size },
        ..Object::default()
    }
}
