use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{Body, Grid, Physics, Shot, Tile, TilePos};
use surefoot_scene::{Layer, Look, Place};

/// The last ticks of being broken, in which the block is seen to grow.
const TICKS_GROWING: u16 = 60;

/// A cracked block broke or grew back.
#[derive(Message, Clone, Copy, Debug)]
pub struct BlockChanged(pub TilePos);

/// A cracked block that has been shot away. It returns after four seconds, once nobody is in it.
#[derive(Component, Clone, Copy, Debug, Reflect)]
#[require(Look = Look::new("cracked/regrow", Layer::Props).on_frame(0))]
#[reflect(Component)]
pub struct Broken {
    tile: TilePos,
    ticks_left: u16,
}

impl Broken {
    pub(crate) fn at(tile: TilePos) -> Self {
        Self { tile, ticks_left: Shot::TICKS_BROKEN.into() }
    }

    /// Where it was.
    pub fn tile(&self) -> TilePos {
        self.tile
    }
}

pub(crate) fn regrow(
    mut blocks: Query<(Entity, &mut Broken)>,
    bodies: Query<&Body>,
    physics: Res<Physics>,
    mut grid: ResMut<Grid>,
    mut commands: Commands,
    mut changes: MessageWriter<BlockChanged>,
) {
    for (entity, mut block) in &mut blocks {
        block.ticks_left = block.ticks_left.saturating_sub(1);
        let occupied = bodies.iter().any(|body| grid.overlaps(physics.hull(body), block.tile));
        if block.ticks_left == 0 && !occupied {
            grid.set(block.tile, Tile::Cracked);
            changes.write(BlockChanged(block.tile));
            commands.entity(entity).despawn();
        }
    }
}

pub(crate) fn show(mut blocks: Query<(&Broken, &mut Place, &mut Look)>) {
    for (block, mut place, mut look) in &mut blocks {
        *place = block.tile.feet().into();
        look.frame = Some(2 - (block.ticks_left * 2 / TICKS_GROWING).min(2));
    }
}
