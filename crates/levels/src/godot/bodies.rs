//! Bodies, areas and markers, as a map's objects.

use surefoot_files::FileError;

use super::files::{Entry, type_of};
use super::motion::{Motions, not_understood};
use super::syntax::Variant;
use super::tiles::{conveyor, one_way};
use super::tree::{Node, Tree};
use crate::map::figure::{Area, Figure, Spot};
use crate::map::model::{Body, Object, Shape};
use crate::map::names::{MEANING_KEY, Names, Value};
use crate::meaning::Role;

/// In pixels, how far an endless boundary is drawn.
const ENDLESS: f64 = 1e6;
/// In all of a scene's shapes. Instances repeat theirs, so the files' size is no bound.
const MAX_POINTS: usize = 8_000_000;

pub(super) struct BodyReader<'a> {
    pub(super) tree: &'a Tree,
    pub(super) motions: Motions,
    /// The physics layers that stop the player.
    pub(super) mask: u32,
    pub(super) tile_width: f64,
    pub(super) points: usize,
}

pub(super) fn is_player(tree: &Tree, node: &Node) -> bool {
    let has_camera = || node.children.values().any(|&it| tree.nodes[it].kind() == "Camera2D");
    matches!(node.kind(), "CharacterBody2D" | "RigidBody2D")
        && node.names().role().map_or_else(has_camera, |role| role == Role::Start)
}

impl BodyReader<'_> {
    pub(super) fn object(&mut self, index: usize) -> Result<Option<Object>, FileError> {
        let (tree, node) = (self.tree, &self.tree.nodes[index]);
        let place = Area { corner: tree.place(Some(index))([0.0; 2]), size: [0.0; 2] };
        let stops_player = node.number("collision_layer").unwrap_or(1.0) as u32 & self.mask != 0;
        let body = match node.kind() {
            _ if node.is_missing => Body::Senses,
            "StaticBody2D" | "AnimatableBody2D" if stops_player => Body::Blocks,
            "StaticBody2D" | "AnimatableBody2D" | "Area2D" | "RigidBody2D" => Body::Senses,
            "CharacterBody2D" => Body::Unsaid,
            "Marker2D" => Body::Absent,
            "Node2D" if node.children.is_empty() => Body::Absent,
            _ => return Ok(None),
        };
        let mut object =
            Object { names: self.names(index), area: place, body, ..Object::default() };
        let mut corners = Vec::new();
        for &child in node.children.values() {
            let (figures, anchor) = self.figures(child)?;
            corners.extend(anchor.map_or_else(
                || figures.iter().flat_map(|it| it.points.clone()).collect(),
                |it| vec![it],
            ));
            let names = one_way(tree.nodes[child].is_on("one_way_collision"));
            object
                .shapes
                .extend(figures.into_iter().map(|figure| Shape { figure, names: names.clone() }));
        }
        self.points += corners.len();
        if self.points > MAX_POINTS {
            return Err(FileError::new("the shapes have more than the limit of 8 million corners"));
        }
        object.area = Area::around(corners).unwrap_or(place);
        if object.shapes.is_empty() && !node.is_missing && body != Body::Unsaid {
            object.body = Body::Absent;
        }
        let is_scripted = node.kind() == "AnimatableBody2D" && node.get("script").is_some();
        object.route = self.motions.route(tree, index).or(is_scripted.then(not_understood));
        Ok(Some(object))
    }

    fn names(&self, index: usize) -> Names {
        let (tree, node) = (self.tree, &self.tree.nodes[index]);
        let mut names = node.names();
        // The area within an enemy's scene is the enemy's, and that within a coin's the coin.
        let is_instance = |&it: &usize| it != index && it != 0 && !tree.nodes[it].scenes.is_empty();
        let owner = tree.lineage(index).take(4).find(is_instance).map(|it| tree.nodes[it].names());
        match owner.map(|owner| (owner.role(), owner)) {
            Some((Some(Role::Actor), owner)) => names = owner,
            Some((_, owner))
                if names.role().is_none()
                    && node.scenes.is_empty()
                    && !holds_tiles(tree, index) =>
            {
                names = owner.within(&names)
            }
            _ => {}
        }
        let stated = |meaning| [(MEANING_KEY, Value::of_text(meaning))];
        match node.kind() {
            _ if is_player(tree, node) => names.within(&Names::new("", ["player"])),
            "CharacterBody2D" if names.role().is_none() => names.with(stated("ignore")),
            _ => names.with(conveyor(
                node.get("constant_linear_velocity").and_then(Variant::spot),
                self.tile_width,
            )),
        }
    }

    /// What a collision node covers in the scene. An endless one also has the place that stands for it.
    fn figures(&self, index: usize) -> Result<(Vec<Figure>, Option<Spot>), FileError> {
        let (node, place) = (&self.tree.nodes[index], self.tree.place(Some(index)));
        let (figures, anchor) = match node.kind() {
            _ if node.is_on("disabled") => (Vec::new(), None),
            "CollisionPolygon2D" => {
                let mut points = node.get("polygon").map_or(Vec::new(), Variant::spots);
                let is_closed = node.number("build_mode") != Some(1.0);
                points.extend(points.first().copied().filter(|_| !is_closed));
                (vec![Figure { points, is_closed }], None)
            }
            "CollisionShape2D" => {
                self.tree.resource(index, "shape")?.map(|it| figures_of(&it)).unwrap_or_default()
            }
            _ => (Vec::new(), None),
        };
        let drawn = figures.iter().filter(|it| it.points.len() > 1).map(|it| it.map(&place));
        Ok((drawn.collect(), anchor.map(&place)))
    }
}

/// Whether a node lies in a scene that is a level of its own, whose name says nothing about it.
fn holds_tiles(tree: &Tree, index: usize) -> bool {
    let mut siblings = tree
        .lineage(index)
        .skip(1)
        .take_while(|&it| it != 0)
        .flat_map(|it| tree.nodes[it].children.values().take(64));
    siblings.any(|&it| tree.nodes[it].kind().starts_with("TileMap"))
}

fn figures_of(shape: &Entry) -> (Vec<Figure>, Option<Spot>) {
    let centred = |size: Spot| Area { corner: size.map(|side| -side / 2.0), size };
    let across = 2.0 * shape.number("radius").unwrap_or(10.0);
    let line = |ends: &[Spot]| Figure { points: ends.to_vec(), is_closed: false };
    let points = |key| shape.get(key).map_or(Vec::new(), Variant::spots);
    let figure = match type_of(shape) {
        "RectangleShape2D" => Figure::rectangle(centred(shape.spot("size").unwrap_or([20.0; 2]))),
        "CircleShape2D" => Figure::ellipse(centred([across; 2])),
        "CapsuleShape2D" => {
            Figure::capsule(centred([across, shape.number("height").unwrap_or(30.0)]))
        }
        "SegmentShape2D" => {
            line(&[shape.spot("a").unwrap_or_default(), shape.spot("b").unwrap_or([0.0, 10.0])])
        }
        "ConvexPolygonShape2D" => Figure { points: points("points"), is_closed: true },
        "ConcavePolygonShape2D" => return (points("segments").chunks(2).map(line).collect(), None),
        "WorldBoundaryShape2D" => {
            let [x, y] = shape.spot("normal").unwrap_or([0.0, -1.0]);
            let distance = shape.number("distance").unwrap_or(0.0);
            let behind =
                Area { corner: [-ENDLESS, distance - ENDLESS], size: [2.0 * ENDLESS, ENDLESS] };
            let figure = Figure::rectangle(behind)
                .map(|[along, out]| [out * x - along * y, out * y + along * x]);
            return (vec![figure], Some([x * distance, y * distance]));
        }
        _ => return (Vec::new(), None),
    };
    (vec![figure], None)
}
