//! Draws `TileLayer`s through tile maps no bigger than the canvas, however big the level is.

use bevy::math::I64Vec2;
use bevy::prelude::*;
use bevy::render::RenderApp;
use bevy_ecs_tilemap::prelude::*;
use surefoot_physics::TILE_PIXELS;
use surefoot_scene::{Layer, TileLayer};

use crate::atlas::Atlas;
use crate::camera::Lens;
use crate::motion::Beat;
use crate::picture::{CANVAS, Depth, DrawSet, translation};

/// Enough tiles to cover the canvas at any offset.
const PANE: TilemapSize = TilemapSize {
    x: CANVAS.x.cast_unsigned().div_ceil(TILE_PIXELS as u32) + 1,
    y: CANVAS.y.cast_unsigned().div_ceil(TILE_PIXELS as u32) + 1,
};

pub(crate) fn plugin(app: &mut App) {
    if app.get_sub_app(RenderApp).is_some() {
        app.add_plugins(TilemapPlugin);
    }
    app.add_systems(PostUpdate, (add_panes, fill_panes).chain().in_set(DrawSet::Show));
}

/// A tile map that shows the `nth` tile layer on `layer`. Panes are kept from stage to stage, so
/// no tile is ever despawned, or left behind.
#[derive(Component, Clone, Copy, PartialEq, Eq)]
struct Pane {
    layer: Layer,
    nth: usize,
}

fn add_panes(
    layers: Query<&TileLayer>,
    panes: Query<&Pane>,
    atlas: Res<Atlas>,
    mut commands: Commands,
) {
    for (index, layer) in layers.iter().map(TileLayer::layer).enumerate() {
        let nth = layers.iter().take(index).filter(|earlier| earlier.layer() == layer).count();
        let pane = Pane { layer, nth };
        if panes.iter().any(|known| *known == pane) {
            continue;
        }
        let map = commands.spawn(pane).id();
        let mut storage = TileStorage::empty(PANE);
        fill_tilemap(TileTextureIndex(0), PANE, TilemapId(map), &mut commands, &mut storage);
        let tile_size = TilemapTileSize::new(TILE_PIXELS as f32, TILE_PIXELS as f32);
        commands.entity(map).insert(TilemapBundle {
            size: PANE,
            storage,
            tile_size,
            grid_size: tile_size.into(),
            texture: TilemapTexture::TextureContainer(atlas.tileset.clone()),
            anchor: TilemapAnchor::TopLeft,
            render_settings: TilemapRenderSettings { render_chunk_size: PANE.into(), ..default() },
            ..default()
        });
    }
}

fn fill_panes(
    layers: Query<&TileLayer>,
    mut panes: Query<(&Pane, &TileStorage, &mut Transform, &mut Visibility)>,
    mut tiles: Query<(&TilePos, &mut TileTextureIndex, &mut TileVisible)>,
    (atlas, lens, beat): (Res<Atlas>, Lens, Res<Beat>),
) {
    let tile = I64Vec2::splat(TILE_PIXELS.into());
    let first = lens.corner().div_euclid(tile);
    let corner = -lens.corner().rem_euclid(tile).as_vec2();
    for (pane, storage, mut transform, mut visibility) in &mut panes {
        let layer = layers.iter().filter(|layer| layer.layer() == pane.layer).nth(pane.nth);
        visibility.set_if_neq(layer.map_or(Visibility::Hidden, |_| Visibility::Inherited));
        let Some(layer) = layer else { continue };
        let z = Depth::Tiles(pane.layer).z() + pane.nth as f32;
        transform.set_if_neq(Transform::from_translation(translation(corner, z)));
        let reels: Vec<_> = layer.sprites().iter().map(|name| atlas.reel(name)).collect();
        let texture_at = |at: I64Vec2| {
            let at = IVec2::try_from(at).ok()?;
            let cell = layer.get(surefoot_physics::TilePos::new(at.x, at.y))?;
            let sprite = usize::from(cell.sprite);
            let texture = reels[sprite]?.play(cell.frame.into(), beat.count).tile;
            if texture.is_none() {
                atlas.report_missing(&format!("{} as a tile", layer.sprites()[sprite]));
            }
            texture
        };
        let mut own = tiles.iter_many_mut(storage.iter().flatten());
        while let Some((at, mut shown, mut visible)) = own.fetch_next() {
            // The engine's rows count upward.
            let texture = texture_at(first + I64Vec2::new(at.x.into(), (PANE.y - 1 - at.y).into()));
            if texture != visible.0.then_some(shown.0) {
                (shown.0, visible.0) = (texture.unwrap_or(0), texture.is_some());
            }
        }
    }
}
