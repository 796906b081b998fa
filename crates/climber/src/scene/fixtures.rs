//! The pictures of tiles that change: keys, doors, switches, springs and blocks that give way.

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{Body, Feats, Feature, Grid, Kit, Physics, Ticks, Tile, TilePos, Tiles};
use surefoot_scene::TileLayer;
use surefoot_shooting::BlockChanged;

use super::theme::Themes;
use super::wrap::{margin, within};

/// Columns and rows from the hero that may be on screen.
const SIGHT: TilePos = TilePos::new(25, 15);

/// The layer of the level's own tiles.
#[derive(Component, Reflect)]
#[reflect(Component)]
pub(crate) struct Walls;

pub(crate) fn show_blocks(
    mut changes: MessageReader<BlockChanged>,
    (grid, themes): (Res<Grid>, Themes),
    mut walls: Single<&mut TileLayer, With<Walls>>,
) {
    for &BlockChanged(at) in changes.read() {
        let columns = -margin(&grid)..grid.width() + margin(&grid);
        let row = columns.map(|x| TilePos::new(x, at.y));
        for shown in row.filter(|&shown| within(&grid, shown) == at) {
            match grid.tile(at) {
                Tile::Cracked => walls.set(shown, &themes.of_row(at.y).sprite("cracked/whole"), 0),
                Tile::Empty => walls.clear(shown),
                _ => {}
            }
        }
    }
}

pub(crate) fn show_features(
    hero: Single<(&Body, &Kit, &Feats)>,
    (grid, physics, themes): (Res<Grid>, Res<Physics>, Themes),
    mut walls: Single<&mut TileLayer, With<Walls>>,
    mut last_throw: Local<Option<(TilePos, Ticks)>>,
) {
    let (body, kit, feats) = *hero;
    if feats.sprang {
        let mut near = physics.hull(body).tiles().chain([body.tile().offset(0, 1)]);
        let spring = near.find(|&at| matches!(grid.feature(at), Some(Feature::Spring(_))));
        *last_throw = spring.map(|at| (at, kit.clock()));
    }
    let bounce = last_throw.and_then(|(at, when)| Some((at, kit.clock().0.checked_sub(when.0)?)));
    let rows = (-SIGHT.y..=SIGHT.y).map(|y| body.tile().offset(0, y));
    for shown in rows.flat_map(|middle| (-SIGHT.x..=SIGHT.x).map(move |x| middle.offset(x, 0))) {
        let at = within(&grid, shown);
        let Some(feature) = grid.feature(at) else { continue };
        let name = feature.name();
        match feature {
            Feature::Key(colour) if kit.has_key(colour) => walls.clear(shown),
            Feature::Key(_) => walls.set(shown, name, 0),
            Feature::Door(colour) if kit.has_key(colour) => {
                walls.set(shown, &format!("{name}/open"), 0);
            }
            Feature::Switch(colour) if kit.has_key(colour) => {
                walls.set(shown, &format!("{name}/on"), 0);
            }
            Feature::Door(_) | Feature::Switch(_) => walls.set(shown, name, 0),
            Feature::Spring(_) => match bounce {
                Some((thrower, age @ ..16)) if thrower == at => {
                    walls.set(shown, "spring/bounce", age as u8 / 4);
                }
                _ => walls.set(shown, "spring", 0),
            },
            Feature::Crumbling => {
                let age = kit.crumbled(&grid).find(|(tile, _)| *tile == at).map(|(_, age)| age);
                let cracks = age.map_or(0, |age| 1 + (age.0 / 10).min(2) as u8);
                let frame = if kit.is_gone(&grid, at) { 4 } else { cracks };
                walls.set(shown, &themes.of_row(at.y).sprite(name), frame);
            }
            _ => {}
        }
    }
}
