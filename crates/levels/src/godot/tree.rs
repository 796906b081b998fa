//! A scene's nodes, with those of every scene that it instances.

use std::collections::BTreeMap;
use std::rc::Rc;

use surefoot_files::FileError;

use super::files::{Document, Entry, Files};
use super::syntax::Variant;
use crate::map::figure::{Spot, plus, turned};
use crate::map::names::{Names, Value};
use crate::paths::stem;

const MAX_DEPTH: usize = 32;
const MAX_NODES: usize = 200_000;
/// How deep a node may lie below the root.
const MAX_GENERATIONS: usize = 128;

pub(super) struct Node {
    pub(super) name: String,
    pub(super) parent: Option<usize>,
    pub(super) children: BTreeMap<String, usize>,
    /// Where it is described. An outer scene comes later, and overrides.
    entries: Vec<Entry>,
    /// The names of the scenes whose root it is, outermost first.
    pub(super) scenes: Vec<String>,
    /// Whether one of those could not be read.
    pub(super) is_missing: bool,
}

#[derive(Default)]
pub(super) struct Tree {
    /// A parent comes before its children.
    pub(super) nodes: Vec<Node>,
    pub(super) files: Files,
    visits: usize,
}

impl Tree {
    pub(super) fn of(document: &Rc<Document>) -> Result<Self, FileError> {
        let mut tree = Self::default();
        let root = document.sections.iter().find(|it| it.tag == "node");
        let root = root.ok_or_else(|| {
            FileError::new("this is a Godot resource, not a scene")
                .help("give the scene that uses it")
        })?;
        tree.add(root.text("name").unwrap_or_default(), None);
        tree.expand(document, 0, 0)?;
        Ok(tree)
    }

    fn add(&mut self, name: &str, parent: Option<usize>) -> usize {
        let index = self.nodes.len();
        if let Some(parent) = parent {
            self.nodes[parent].children.insert(name.into(), index);
        }
        let (children, entries, scenes) = Default::default();
        self.nodes.push(Node {
            name: name.into(),
            parent,
            children,
            entries,
            scenes,
            is_missing: false,
        });
        index
    }

    fn expand(
        &mut self,
        document: &Rc<Document>,
        root: usize,
        depth: usize,
    ) -> Result<(), FileError> {
        if depth > MAX_DEPTH {
            return Err(FileError::new(format!(
                "scenes lie within one another deeper than the limit of {MAX_DEPTH}"
            )));
        }
        for (index, section) in document.sections.iter().enumerate() {
            self.visits += if section.tag == "node" { 64 } else { 1 };
            if self.visits > 64 * MAX_NODES {
                return Err(FileError::new("the scene has more than the limit of 200,000 nodes"));
            } else if section.tag != "node" {
                continue;
            }
            let name = section.text("name").unwrap_or_default();
            let node = match section.text("parent").map(|path| self.find(root, path)) {
                None => root,
                // Its parent is within a scene that is missing.
                Some(None) => continue,
                Some(Some(parent)) if self.lineage(parent).count() > MAX_GENERATIONS => {
                    return Err(FileError::new(format!(
                        "nodes nest deeper than the limit of {MAX_GENERATIONS}"
                    )));
                }
                Some(Some(parent)) => self.nodes[parent]
                    .children
                    .get(name)
                    .copied()
                    .unwrap_or_else(|| self.add(name, Some(parent))),
            };
            if let Some(reference) = section.heading.get("instance") {
                self.nodes[node]
                    .scenes
                    .extend(document.target(reference).map(|path| stem(path).into()));
                match self.files.open(document, reference)? {
                    Some(inner) => self.expand(&inner, node, depth + 1)?,
                    None => self.nodes[node].is_missing = true,
                }
            }
            self.nodes[node].is_missing |= section.heading.contains_key("instance_placeholder");
            let entries = &mut self.nodes[node].entries;
            entries.truncate(2 * MAX_DEPTH);
            entries.push(Entry { document: document.clone(), index });
        }
        Ok(())
    }

    /// Follows a path such as `../Lifts/Raft`.
    pub(super) fn find(&self, from: usize, path: &str) -> Option<usize> {
        path.split('/').try_fold(from, |node, step| match step {
            "" | "." => Some(node),
            ".." => self.nodes[node].parent,
            name => self.nodes[node].children.get(name).copied(),
        })
    }

    /// A node and its ancestors, the root last.
    pub(super) fn lineage(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&it| self.nodes[it].parent)
    }

    /// The node whose transform a node's own is relative to.
    pub(super) fn carrier(&self, node: usize) -> Option<usize> {
        let node = &self.nodes[node];
        node.parent
            .filter(|&parent| self.nodes[parent].kind() != "Node" && !node.is_on("top_level"))
    }

    /// From a node's own coordinates to the scene's.
    pub(super) fn place(&self, node: Option<usize>) -> impl Fn(Spot) -> Spot + use<> {
        let chain = std::iter::successors(node, |&it| self.carrier(it));
        let through = |spot| chain.clone().fold(spot, |spot, it| self.nodes[it].to_parent(spot));
        let [origin, x, y] = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].map(through);
        move |spot| {
            [0, 1].map(|it| {
                origin[it] + (x[it] - origin[it]) * spot[0] + (y[it] - origin[it]) * spot[1]
            })
        }
    }

    pub(super) fn resource(&self, node: usize, key: &str) -> Result<Option<Entry>, FileError> {
        let Some((entry, reference)) = self.nodes[node].source(key) else { return Ok(None) };
        self.files.resource(&entry.document, reference)
    }
}

impl Node {
    pub(super) fn kind(&self) -> &str {
        self.entries.iter().map(Entry::kind).find(|kind| !kind.is_empty()).unwrap_or_default()
    }

    pub(super) fn source(&self, key: &str) -> Option<(&Entry, &Variant)> {
        self.entries.iter().rev().find_map(|entry| Some((entry, entry.get(key)?)))
    }

    pub(super) fn get(&self, key: &str) -> Option<&Variant> {
        self.source(key).map(|(_, value)| value)
    }

    /// Each property, an outer scene's first.
    pub(super) fn properties(&self) -> impl Iterator<Item = (&str, &Variant)> {
        let bodies = self.entries.iter().rev().flat_map(|entry| &entry.section().body);
        bodies.map(|(key, value)| (&**key, value))
    }

    pub(super) fn number(&self, key: &str) -> Option<f64> {
        self.get(key)?.number()
    }

    pub(super) fn is_on(&self, key: &str) -> bool {
        self.get(key) == Some(&Variant::Switch(true))
    }

    pub(super) fn is_off(&self, key: &str) -> bool {
        self.get(key) == Some(&Variant::Switch(false))
    }

    pub(super) fn position(&self) -> Spot {
        self.get("position").and_then(Variant::spot).unwrap_or_default()
    }

    fn to_parent(&self, spot: Spot) -> Spot {
        let scale = self.get("scale").and_then(Variant::spot).unwrap_or([1.0; 2]);
        let [rotation, skew] = ["rotation", "skew"].map(|key| self.number(key).unwrap_or(0.0));
        let x = turned([spot[0] * scale[0], 0.0], rotation);
        plus(self.position(), plus(x, turned([0.0, spot[1] * scale[1]], rotation + skew)))
    }

    /// Its name; its scenes, groups and script as classes; and its metadata and exported values.
    pub(super) fn names(&self) -> Names {
        let script =
            self.source("script").and_then(|(entry, it)| entry.document.target(it)).map(stem);
        let groups = self.entries.iter().filter_map(|entry| entry.section().heading.get("groups"));
        let groups = groups.flat_map(Variant::list).filter_map(Variant::text);
        let is_own = |key: &str| {
            let engine = [
                "collision_",
                "platform_",
                "floor_",
                "wall_",
                "layer_",
                "tile_",
                "slide_",
                "lock_",
            ];
            // The editor keeps its own metadata, such as `_edit_lock_`, under an underscore.
            key.strip_prefix("metadata/").map_or(script.is_some(), |key| !key.starts_with('_'))
                && !engine.iter().any(|it| key.starts_with(it))
        };
        let own = self.properties().take(1024).filter(|(key, _)| is_own(key));
        let own = own
            .filter_map(|(key, value)| Some((key.trim_start_matches("metadata/"), plain(value)?)));
        Names::new(&self.name, self.scenes.iter().map(|it| &**it).chain(groups).chain(script))
            .with(own)
    }
}

pub(super) fn plain(value: &Variant) -> Option<Value> {
    match value {
        Variant::Switch(is_on) => Some(Value::Switch(*is_on)),
        Variant::Number(number) => Some(Value::Number(*number)),
        Variant::Text(text) => Some(Value::of_text(text)),
        Variant::Typed(kind, _) if kind == "ExtResource" => Some(Value::Text("".into())),
        _ => None,
    }
}
