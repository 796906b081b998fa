//! Projects of the LDtk editor, level by level.

use std::collections::BTreeMap;
use std::path::Path;
use std::rc::Rc;

use serde::Deserialize;
use serde::de::IgnoredAny;
use surefoot_files::{FileError, parse_json};
use surefoot_physics::MAX_TILES;

use crate::format::{Named, read_linked};
use crate::import::list;
use crate::map::{Area, Kind, Kinds, Layer, Map, Names, Object, Patch};
use crate::{Import, Options};

/// All of a project's levels are in memory at once.
const MAX_PROJECT_TILES: usize = 4 * MAX_TILES;

#[derive(Deserialize)]
struct Project {
    defs: Definitions,
    #[serde(default)]
    levels: Vec<StoredLevel>,
    #[serde(default)]
    worlds: Vec<World>,
}

#[derive(Deserialize)]
struct World {
    identifier: String,
    levels: Vec<StoredLevel>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Definitions {
    layers: Vec<LayerDefinition>,
    entities: Vec<EntityDefinition>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct LayerDefinition {
    identifier: String,
    int_grid_values: Vec<IntGridValue>,
}

#[derive(Deserialize)]
struct IntGridValue {
    value: u32,
    identifier: Option<String>,
}

#[derive(Deserialize)]
struct EntityDefinition {
    identifier: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct StoredLevel {
    identifier: String,
    px_wid: u32,
    px_hei: u32,
    external_rel_path: Option<String>,
    layer_instances: Option<Vec<StoredLayer>>,
    #[serde(default, rename = "__neighbours")]
    neighbours: Vec<IgnoredAny>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct StoredLayer {
    #[serde(rename = "__identifier")]
    identifier: String,
    #[serde(rename = "__type")]
    kind: String,
    #[serde(rename = "__cWid")]
    columns: u32,
    #[serde(rename = "__cHei")]
    rows: u32,
    #[serde(rename = "__gridSize")]
    tile_size: u32,
    #[serde(rename = "__pxTotalOffsetX")]
    offset_x: f64,
    #[serde(rename = "__pxTotalOffsetY")]
    offset_y: f64,
    int_grid_csv: Vec<u32>,
    grid_tiles: Vec<PlacedTile>,
    entity_instances: Vec<Entity>,
}

#[derive(Deserialize)]
struct PlacedTile {
    px: [i32; 2],
    #[serde(default)]
    t: u32,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Entity {
    #[serde(rename = "__identifier")]
    identifier: String,
    #[serde(rename = "__tags")]
    tags: Vec<String>,
    #[serde(rename = "__pivot")]
    pivot: [f64; 2],
    px: [f64; 2],
    width: f64,
    height: f64,
}

struct Reader<'a> {
    folder: &'a Path,
    options: &'a Options,
    /// The names of each layer's IntGrid values.
    kinds: BTreeMap<String, Rc<Kinds>>,
    entities: Rc<[Names]>,
    reads_several: bool,
}

pub(crate) fn read(text: &str, path: &Path, options: &Options) -> Result<Vec<Named>, FileError> {
    let Project { defs, mut levels, worlds } = parse_json(text)?;
    let has_several_worlds = worlds.len() > 1;
    for world in worlds {
        levels.extend(world.levels.into_iter().map(|mut level| {
            if has_several_worlds {
                level.identifier = format!("{}/{}", world.identifier, level.identifier);
            }
            level
        }));
    }
    let levels = picked(levels, options)?;
    let reader = Reader {
        reads_several: levels.len() > 1,
        folder: path.parent().unwrap_or(Path::new("")),
        options,
        kinds: defs.layers.iter().map(|layer| (layer.identifier.clone(), layer.kinds())).collect(),
        entities: defs.entities.iter().map(|entity| Names::new([&*entity.identifier])).collect(),
    };
    let (mut named, mut tiles) = (Vec::new(), 0);
    for level in levels {
        let (name, import) = (level.identifier.clone(), reader.import(level));
        tiles += import
            .iter()
            .flat_map(|import| import.level.grid.rows())
            .map(<[_]>::len)
            .sum::<usize>();
        if tiles > MAX_PROJECT_TILES {
            return Err(FileError::new("the project has more than the limit of 64 million tiles")
                .help("pass --level-name NAME to read one level"));
        }
        named.push((Some(name), import));
    }
    Ok(named)
}

fn picked(mut levels: Vec<StoredLevel>, options: &Options) -> Result<Vec<StoredLevel>, FileError> {
    let names = list(levels.iter().map(|level| level.identifier.clone()));
    let Some(wanted) = &options.level_name else {
        return if levels.is_empty() {
            Err(FileError::new("the project has no levels"))
        } else {
            Ok(levels)
        };
    };
    levels.retain(|level| level.identifier.eq_ignore_ascii_case(wanted.trim()));
    if levels.is_empty() {
        let cause = format!("the project has no level called {wanted:?}");
        return Err(FileError::new(cause).help(format!("its levels: {names}")));
    }
    Ok(levels)
}

impl Reader<'_> {
    fn import(&self, mut level: StoredLevel) -> Result<Import, FileError> {
        if let (None, Some(file)) = (&level.layer_instances, &level.external_rel_path) {
            let path = self.folder.join(file);
            level = parse_json(&read_linked(&path)?).map_err(|error| error.in_file(&path))?;
        }
        // An auto layer is only ever the picture of another.
        let stored = level.layer_instances.into_iter().flatten();
        let layers =
            stored.filter(|layer| layer.kind != "AutoLayer").map(|layer| self.layer(layer));
        let mut map = Map {
            size: Some([level.px_wid, level.px_hei].map(f64::from)),
            layers: layers.collect::<Result<_, _>>()?,
            declared: self.entities.clone(),
            left_out: Vec::new(),
            is_one_of_several: self.reads_several,
        };
        if !level.neighbours.is_empty() {
            map.left_out.push("ways through the neighbouring levels".into());
        }
        map.import(self.options)
    }

    fn layer(&self, stored: StoredLayer) -> Result<Layer, FileError> {
        let StoredLayer { identifier: name, columns, rows, tile_size, .. } = &stored;
        let side = i32::try_from(*tile_size).ok().filter(|&side| side > 0);
        let side =
            side.ok_or_else(|| FileError::new(format!("layer {name:?} has no valid __gridSize")))?;
        let mut layer = Layer {
            names: Names::new([&**name]),
            tile_size: [side.into(); 2],
            offset: [stored.offset_x, stored.offset_y],
            objects: stored.entity_instances.iter().map(Entity::object).collect(),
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
            layer.kinds = self.kinds.get(name).cloned().unwrap_or_default();
            layer.patches = vec![Patch {
                corner: [0, 0],
                width: *columns as usize,
                numbers: stored.int_grid_csv,
            }];
        } else {
            let patch = |tile: &PlacedTile| Patch {
                corner: tile.px.map(|pixels| pixels.div_euclid(side)),
                width: 1,
                numbers: vec![tile.t.saturating_add(1)],
            };
            layer.patches = stored.grid_tiles.iter().map(patch).collect();
        }
        Ok(layer)
    }
}

impl LayerDefinition {
    fn kinds(&self) -> Rc<Kinds> {
        let kind = |value: &IntGridValue| {
            (value.value, Kind { names: Names::new(value.identifier.as_deref()), is_shaped: false })
        };
        Rc::new(self.int_grid_values.iter().map(kind).collect())
    }
}

impl Entity {
    fn object(&self) -> Object {
        let size = [self.width, self.height];
        let corner = [0, 1].map(|axis| self.px[axis] - size[axis] * self.pivot[axis]);
        let names =
            Names::new([&self.identifier].into_iter().chain(&self.tags).map(String::as_str));
        Object { names, area: Area { corner, size }, is_box: true }
    }
}
