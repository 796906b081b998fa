//! What a scene's animations move, and along which way.

use std::collections::BTreeMap;

use surefoot_files::FileError;

use super::files::Entry;
use super::syntax::Variant;
use super::tree::Tree;
use crate::map::figure::{Spot, minus};
use crate::map::model::Route;

/// A key that lasts less than this many seconds only sets a starting place.
const INSTANT: f64 = 0.02;
/// The lines that stand in for one stretch of a curve.
const CURVE_STEPS: u32 = 8;
const MAX_POINTS: usize = 4096;

/// By the node that is moved. A route without offsets is a motion that is not understood.
#[derive(Default)]
pub(super) struct Motions(BTreeMap<usize, Route>);

pub(super) fn not_understood() -> Route {
    Route { offsets: Vec::new(), is_looped: false, seconds: None }
}

impl Motions {
    pub(super) fn of(tree: &Tree) -> Result<Self, FileError> {
        let mut motions = Self::default();
        for (index, node) in tree.nodes.iter().enumerate() {
            match node.kind() {
                "AnimationPlayer" => motions.add_player(tree, index)?,
                // A script may move it, at a speed that the scene does not tell.
                "PathFollow2D" if !motions.0.contains_key(&index) => {
                    drop(motions.0.insert(index, along_path(tree, index)?))
                }
                _ => {}
            }
        }
        for (index, node) in
            tree.nodes.iter().enumerate().filter(|(_, it)| it.kind() == "RemoteTransform2D")
        {
            let target = node.get("remote_path").and_then(|path| tree.find(index, path.text()?));
            let Some((target, mut route)) = target.zip(motions.route(tree, index)) else {
                continue;
            };
            let [own, its] = [index, target].map(|it| tree.place(Some(it))([0.0; 2]));
            route.offsets.iter_mut().for_each(|offset| *offset = minus(*offset, minus(its, own)));
            motions.0.insert(target, route);
        }
        Ok(motions)
    }

    /// How a node moves, by itself or with what carries it.
    pub(super) fn route(&self, tree: &Tree, node: usize) -> Option<Route> {
        let mut routes = std::iter::successors(Some(node), |&it| tree.carrier(it))
            .filter_map(|it| self.0.get(&it));
        let first = routes.next()?;
        Some(if routes.next().is_some() { not_understood() } else { first.clone() })
    }

    fn add_player(&mut self, tree: &Tree, index: usize) -> Result<(), FileError> {
        let player = &tree.nodes[index];
        let root =
            tree.find(index, player.get("root_node").and_then(Variant::text).unwrap_or(".."));
        let autoplay =
            player.get("autoplay").and_then(Variant::text).and_then(|it| it.rsplit('/').next());
        let speed = player.number("speed_scale").unwrap_or(1.0).abs();
        for (name, animation) in animations(tree, index)? {
            let tracks = (0..).map_while(|track| {
                Some((track, animation.get(&format!("tracks/{track}/path"))?.text()?))
            });
            for (track, path) in tracks.take(256) {
                let (path, property) = path.split_once(':').unwrap_or_default();
                let is_off = animation.get(&format!("tracks/{track}/enabled"))
                    == Some(&Variant::Switch(false));
                let Some(target) = root.and_then(|root| tree.find(root, path)).filter(|_| !is_off)
                else {
                    continue;
                };
                let keys =
                    animation.get(&format!("tracks/{track}/keys")).unwrap_or(&Variant::Nothing);
                let mut route = match property.split(':').next().unwrap_or_default() {
                    "position" => through_keys(tree, target, property, keys),
                    "progress" | "progress_ratio" => along_path(tree, target)?,
                    "rotation" | "scale" | "global_position" | "transform" => not_understood(),
                    _ => continue,
                };
                let seconds = animation.number("length").unwrap_or(1.0) / speed;
                let comes_back =
                    keys.get("values").is_some_and(|it| it.list().first() == it.list().last());
                match animation.number("loop_mode") {
                    Some(2.0) => (route.is_looped, route.seconds) = (false, Some(2.0 * seconds)),
                    Some(1.0) => route.seconds = Some(seconds),
                    _ => route = not_understood(),
                }
                if property.starts_with("progress") && comes_back {
                    route.is_looped = false;
                }
                // Only a script would start any other animation, and nothing tells when.
                if autoplay == Some(&name) {
                    self.0.insert(target, route);
                } else {
                    self.0.entry(target).or_insert_with(not_understood);
                }
            }
        }
        Ok(())
    }
}

fn animations(tree: &Tree, player: usize) -> Result<Vec<(String, Entry)>, FileError> {
    let (node, mut all) = (&tree.nodes[player], Vec::new());
    // Godot 4.6 gives each library a key of its own, and earlier versions list them in a table.
    for (key, _) in node.properties().filter(|(key, _)| key.starts_with("libraries")).take(16) {
        let Some((entry, value)) = node.source(key) else { continue };
        for reference in value.entries().map(|(_, it)| it).chain([value]).take(16) {
            let Some(library) = tree.files.resource(&entry.document, reference)? else { continue };
            let listed = library.get("_data").into_iter().flat_map(Variant::entries);
            for (name, animation) in listed.filter(|(name, _)| *name != "RESET").take(256) {
                all.extend(
                    tree.files
                        .resource(&library.document, animation)?
                        .map(|it| (name.to_owned(), it)),
                );
            }
        }
    }
    Ok(all)
}

/// A route round `places`, which are in the coordinates of the node's parent.
fn route(tree: &Tree, node: usize, mut places: Vec<Spot>) -> Route {
    places.dedup();
    if places.len() > MAX_POINTS {
        return not_understood();
    } else if places.len() > 1 && places.first() == places.last() {
        places.pop();
    }
    let place = tree.place(tree.carrier(node));
    let own = place(tree.nodes[node].position());
    let offsets: Vec<_> = places.into_iter().map(|it| minus(place(it), own)).collect();
    Route { is_looped: offsets.len() > 2, offsets, seconds: None }
}

fn through_keys(tree: &Tree, node: usize, property: &str, keys: &Variant) -> Route {
    let times = keys.get("times").map_or(&[][..], Variant::numbers);
    let values = keys.get("values").map_or(&[][..], Variant::list);
    let [x, y] = tree.nodes[node].position();
    let place = |value: &Variant| match property {
        "position:x" => Some([value.number()?, y]),
        "position:y" => Some([x, value.number()?]),
        _ => value.spot(),
    };
    let is_brief = |key: usize| {
        times.get(key).zip(times.get(key + 1)).is_some_and(|(at, next)| next - at < INSTANT)
    };
    let places =
        values.iter().enumerate().filter(|(key, _)| !is_brief(*key)).map(|(_, it)| place(it));
    // A track that is updated discretely jumps from key to key.
    let glides = keys.get("update").and_then(Variant::number) != Some(1.0);
    places
        .collect::<Option<_>>()
        .filter(|_| glides)
        .map_or_else(not_understood, |places| route(tree, node, places))
}

/// The curve of the `Path2D` that a `PathFollow2D` lies in.
fn along_path(tree: &Tree, follower: usize) -> Result<Route, FileError> {
    let curve =
        tree.nodes[follower].parent.map(|path| tree.resource(path, "curve")).transpose()?.flatten();
    let points = curve
        .as_ref()
        .and_then(|it| it.get("_data")?.get("points"))
        .map_or(Vec::new(), Variant::spots);
    // Each point is the handle that leads in, the one that leads out, and its place.
    let (points, _) = points[..points.len().min(MAX_POINTS)].as_chunks::<3>();
    let mut places: Vec<Spot> = points.iter().take(1).map(|[.., place]| *place).collect();
    for pair in points.windows(2) {
        let ([_, out, from], [into, _, to]) = (pair[0], pair[1]);
        let steps = if [out, into] == [[0.0; 2]; 2] { 1 } else { CURVE_STEPS };
        places.extend((1..=steps).map(|step| {
            let (t, u) =
                (f64::from(step) / f64::from(steps), f64::from(steps - step) / f64::from(steps));
            [0, 1].map(|it| {
                u * u * u * from[it]
                    + 3.0 * u * u * t * (from[it] + out[it])
                    + 3.0 * u * t * t * (to[it] + into[it])
                    + t * t * t * to[it]
            })
        }));
    }
    let is_looped = places.len() > 2 && places.first() == places.last();
    Ok(Route { is_looped, ..route(tree, follower, places) })
}
