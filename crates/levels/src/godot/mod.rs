//! Scenes of Godot 4, saved as text. What collides is as the engine has it; scripts are not read.

mod bodies;
mod files;
mod motion;
mod syntax;
mod tiles;
mod tree;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use surefoot_files::FileError;
use surefoot_physics::Sides;

use self::bodies::{BodyReader, is_player};
use self::files::Document;
use self::motion::Motions;
use self::tiles::TileReader;
use self::tree::Tree;
use crate::map::model::{Layer, Map, Palette};
use crate::map::names::{MEANING_KEY, Names, Value};
use crate::options::Options;
use crate::wording::count;

/// Nothing below these is in the player's world.
const APART: [&str; 4] = ["CanvasLayer", "ParallaxBackground", "Parallax2D", "SubViewport"];
/// What lies below these is theirs: a hurtbox, a weapon.
const CREATURES: [&str; 2] = ["CharacterBody2D", "RigidBody2D"];

pub(crate) fn read(text: &str, path: &Path, options: &Options) -> Result<Map, FileError> {
    let tree = Tree::of(&Document::parse(text, path)?)?;
    let kind = |node: usize| tree.nodes[node].kind();
    let is_in_play = |&node: &usize| {
        tree.lineage(node)
            .skip(1)
            .all(|it| !CREATURES.contains(&kind(it)) && (it == 0 || !APART.contains(&kind(it))))
    };
    let nodes: Vec<usize> = (0..tree.nodes.len()).filter(is_in_play).collect();
    let player = nodes.iter().map(|&it| &tree.nodes[it]).find(|node| is_player(&tree, node));
    let mask = player.map_or(u32::MAX, |it| it.number("collision_mask").unwrap_or(1.0) as u32);
    let motions = Motions::of(&tree)?;

    let (mut map, mut tiles) =
        (Map { sides: Some(Sides::Open), ..Map::default() }, TileReader::new(&tree, mask));
    for &node in nodes.iter().filter(|&&it| kind(it).starts_with("TileMap")) {
        let name = &tree.nodes[node].name;
        let mut layers = tiles
            .layers(node, &Layer::default())
            .map_err(|error| error.within(&format!("in node {name:?}")))?;
        if motions.route(&tree, node).is_some() {
            layers
                .iter_mut()
                .for_each(|layer| layer.names = moving(std::mem::take(&mut layer.names)));
        }
        map.layers.extend(layers);
    }
    let drawn =
        map.layers.iter().max_by_key(|layer| layer.patches.len()).map(|layer| layer.tile_size);
    let stated = options.tile_size.map(|size| size.map(|side| side.max(1).into()));
    let tile_size = drawn.or(stated).ok_or_else(|| {
        FileError::new("the scene has no tile map, so nothing tells how large a tile is")
            .help("pass --tile-size PIXELS")
    })?;

    let mut bodies = BodyReader { tree: &tree, motions, mask, tile_width: tile_size[0], points: 0 };
    let (palette, mut layers) =
        (Rc::new(Palette { is_physical: true, ..Palette::default() }), BTreeMap::new());
    for &node in &nodes {
        let Some(object) = bodies.object(node)? else { continue };
        // The nodes that only gather others are the layers. A scene's root is named for the level.
        let gathers = |&it: &usize| {
            it != 0 && tree.nodes[it].scenes.is_empty() && matches!(kind(it), "Node" | "Node2D")
        };
        let folder = tree.lineage(node).skip(1).find(gathers);
        let layer = layers.entry(folder).or_insert_with(|| {
            let names = folder.map(|it| tree.nodes[it].names()).unwrap_or_default();
            Layer { names, tile_size, palette: palette.clone(), ..Layer::default() }
        });
        layer.objects.push(object);
    }
    map.layers.extend(layers.into_values());
    let sprites = nodes.iter().filter(|&&it| kind(it).ends_with("Sprite2D")).count();
    map.left_out.extend((sprites > 0).then(|| format!("sprites ({})", count(sprites, "node"))));
    map.left_out.push("what scripts do".into());
    Ok(map)
}

/// An animated tile map is neither modelled nor harmless.
fn moving(names: Names) -> Names {
    names.with([(MEANING_KEY, Value::of_text("unknown"))])
}

/// Whether a scene looks like a level, and is not a player, a menu or a prop.
pub(crate) fn is_level(text: &str, path: &Path) -> bool {
    // A damaged level must be reported, not passed over.
    let Ok(tree) = Document::parse(text, path).and_then(|document| Tree::of(&document)) else {
        return text.contains("TileMap");
    };
    let has_tiles = |node: &tree::Node| {
        node.properties().any(|(key, _)| key == "tile_map_data" || key.ends_with("/tile_data"))
    };
    let has = |fits: &dyn Fn(&tree::Node) -> bool| tree.nodes.iter().any(fits);
    has(&has_tiles)
        || has(&|node| node.kind() == "StaticBody2D") && has(&|node| is_player(&tree, node))
}

/// The scenes that a scene instances.
pub(crate) fn scenes_of(text: &str, path: &Path) -> Vec<PathBuf> {
    let Ok(document) = Document::parse(text, path) else { return Vec::new() };
    let references = document.sections.iter().filter_map(|section| section.heading.get("instance"));
    let targets: BTreeSet<_> = references.filter_map(|it| document.target(it)).collect();
    targets.into_iter().filter_map(|target| document.locate(target)).collect()
}
