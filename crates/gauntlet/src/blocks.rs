//! Blocks as entities. Fixed ones are drawn as tiles; the rest are a sprite for each of their tiles.

use bevy_ecs::prelude::*;
use surefoot_designer::{Block, BlockKind, Layout, Wear};
use surefoot_physics::{Point, Subpixels, TilePos};
use surefoot_scene::{Anchor, Cue, CueKind, Hitbox, Layer, Look, Place};
use surefoot_tick::Tick;

use crate::hero::Progress;
use crate::trial::Trial;

/// Ticks for which a spring stays pressed.
const SQUASH: u32 = 6;

/// A block that can move or change, with its wear at the last tick.
#[derive(Component)]
pub(crate) struct Platform {
    number: usize,
    wear: Wear,
}

/// One tile of a block's picture.
#[derive(Component)]
pub(crate) struct Piece {
    number: usize,
    column: i32,
}

/// The frame of a row set for tile number `column` of `block`.
pub(crate) fn row_frame(block: &Block, column: i32) -> u8 {
    u8::from(column + 1 < block.width) + 2 * u8::from(column > 0)
}

pub(crate) fn spawn(world: &mut World, layout: &Layout) {
    for (number, block) in layout.blocks().iter().enumerate() {
        let rest = block.rest();
        let hitbox = Hitbox(rest.shifted(-rest.left, -rest.top));
        world.spawn((Platform { number, wear: Wear::Whole }, corner(block, 0), hitbox));
        if block.safe && number > 0 && layout.exit().x >= block.at.x + block.width {
            let middle = Point::new((rest.left + rest.right) / 2, rest.top);
            world.spawn((Place::from(middle), Look::new("block/lantern", Layer::Props)));
        }
        if !matches!(block.kind, BlockKind::Fixed { .. }) {
            world.spawn_batch((0..block.width).map(|column| {
                let look = Look::new(sprite(block, Wear::Whole, false), Layer::Terrain);
                let look = look.anchored(Anchor::TopLeft).on_frame(row_frame(block, column).into());
                (Piece { number, column }, corner(block, 0), look)
            }));
        }
    }
}

pub(crate) fn cue_collapses(
    trial: Res<Trial>,
    progress: Single<&Progress>,
    mut platforms: Query<&mut Platform>,
    mut cues: MessageWriter<Cue>,
) {
    for mut platform in &mut platforms {
        let wear = progress.footing.wear(platform.number);
        if (platform.wear, wear) == (Wear::Shaking, Wear::Gone) {
            let Block { at, width, .. } = trial.layout().blocks()[platform.number];
            cues.write(Cue::new(CueKind::Break, TilePos::new(at.x + width / 2, at.y).feet()));
        }
        platform.wear = wear;
    }
}

pub(crate) fn pose(
    (trial, tick): (Res<Trial>, Res<Tick>),
    progress: Single<&Progress>,
    mut platforms: Query<(&Platform, &mut Place), Without<Piece>>,
    mut pieces: Query<(&Piece, &mut Place, &mut Look)>,
) {
    let (blocks, tick) = (trial.layout().blocks(), tick.0.0);
    for (platform, mut place) in &mut platforms {
        *place = corner(&blocks[platform.number], tick);
    }
    let sprung = progress.bounced.filter(|at| tick < at + SQUASH).and(progress.footing.block());
    for (piece, mut place, mut look) in &mut pieces {
        let (block, wear) = (&blocks[piece.number], progress.footing.wear(piece.number));
        let shiver = i64::from(wear == Wear::Shaking && tick / 3 % 2 == 0);
        *place = corner(block, tick)
            .offset(i64::from(Subpixels::tiles(piece.column).pixel()) + shiver, 0);
        look.sprite = sprite(block, wear, sprung == Some(piece.number)).into();
        look.hidden = wear == Wear::Gone;
    }
}

fn corner(block: &Block, tick: u32) -> Place {
    let rect = block.rect(tick);
    Point::new(rect.left, rect.top).into()
}

fn sprite(block: &Block, wear: Wear, pressed: bool) -> &'static str {
    match block.kind {
        BlockKind::Fixed { .. } => "block/fixed",
        BlockKind::Ledge => "tiles/platform",
        BlockKind::Moving { .. } => "block/moving",
        BlockKind::Bouncy { .. } if pressed => "block/bouncy_pressed",
        BlockKind::Bouncy { .. } => "block/bouncy",
        BlockKind::Crumbling { .. } if wear == Wear::Whole => "block/crumbling",
        BlockKind::Crumbling { .. } => "block/crumbling_shaky",
    }
}
