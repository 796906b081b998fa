//! The heuristic that proposes the next block. Its distances come from the hero's measured reach.

use rand::RngExt;
use surefoot_physics::{Rect, Subpixels, TILE_PIXELS, TilePos};

use super::Draft;
use super::path::Purpose;
use crate::recipe::dither;
use crate::scout::Reach;
use crate::{Block, BlockKind, Cycle, LAVA_ROW, PERIOD};

/// The widest gap in tiles, however far the hero flies: the far side must be on screen.
const WIDEST_GAP: f64 = 11.0;

/// Blocks that are laid before any moves. The simple bot gets far on moving ones, in many ways.
const PLAIN_OPENING: usize = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Sort {
    Fixed,
    Moving,
    Bouncy,
    Crumbling,
}

const SORTS: [(&str, Sort); 4] = [
    ("fixed", Sort::Fixed),
    ("moving", Sort::Moving),
    ("bouncy", Sort::Bouncy),
    ("crumbling", Sort::Crumbling),
];

impl Draft<'_, '_> {
    /// A block after `from`, on the way to `goal`.
    pub(super) fn propose(&mut self, from: &Block, goal: &Block, purpose: Purpose) -> Block {
        let edge = from.sweep().columns().end;
        let room = goal.sweep().columns().start - edge;
        let last_shelter =
            self.layout.blocks().iter().filter(|block| block.safe && block.at.x < edge);
        let unsheltered =
            edge - last_shelter.map(|block| block.at.x + block.width).max().unwrap_or(0);
        let spacing = self.recipe.along("safe_spacing", edge) as i32;
        let safe = purpose == Purpose::Main && unsheltered + 4 >= spacing && room > 12;

        let row = self.next_row(from, goal, purpose);
        let gap = self.usual_gap(from, row) * self.dice.random_range(0.8..1.2);
        let mut gap = dither(gap, &mut self.dice).max(self.least_gap());
        let width = self.recipe.along("width", edge) * self.dice.random_range(0.75..1.25);
        let mut width = dither(width, &mut self.dice).max(if safe { 3 } else { 1 });
        let kind =
            if safe { self.fixed(edge, row, purpose) } else { self.next_kind(edge, row, purpose) };
        let stray = match kind {
            BlockKind::Moving { swing: [across, _], .. } => across.abs() / TILE_PIXELS,
            _ => 0,
        };
        if matches!(kind, BlockKind::Bouncy { .. }) {
            width = width.min(3);
        }
        // A block that swings toward the hero is only that near for a moment.
        gap = (gap - stray).max(self.least_gap());
        if 2 * gap + width + 2 * stray > room {
            width = width.min(room - 2 * self.least_gap()).max(1);
            gap = dither(f64::from(room - width - 2 * stray) / 2.0, &mut self.dice)
                .max(self.least_gap());
        }
        Block { safe, ..Block::new(TilePos::new(edge + gap + stray, row), width, kind) }
    }

    /// Whether `to` is no further from `from` than a gap of this level should be.
    pub(super) fn is_one_hop(&self, from: &Block, to: &Block) -> bool {
        let gap = to.sweep().columns().start - from.sweep().columns().end;
        gap <= 2 * self.least_gap() + 1
            || f64::from(gap) <= 1.2 * self.usual_gap(from, to.at.y) + 0.5
    }

    /// How hard the jump from `from` to `to` is, from 0 to 1.
    pub(super) fn strain(&self, from: &Block, to: &Block) -> f64 {
        let gap = f64::from(to.sweep().columns().start - from.sweep().columns().end);
        let length = (gap / self.widest_gap(from, to.at.y).max(1.0)).clamp(0.0, 1.0);
        (length + f64::from(u8::from(!to.is_steady())) + 1.0 / f64::from(to.width)) / 3.0
    }

    /// Whether `block` is inside the level, with space for the hero between it and every other.
    pub(super) fn has_room_for(&self, block: &Block) -> bool {
        let (sweep, whole) = (block.sweep(), self.layout.bounds());
        let above = self.scout.physics.height + Subpixels::pixels(8);
        let berth = sweep.grown(Subpixels::tiles(self.least_gap()), above);
        let afloat = block.is_solid() || sweep.bottom <= Subpixels::tiles(LAVA_ROW);
        let standing = Rect { top: sweep.top - above, bottom: sweep.top, ..sweep };
        afloat
            && !self.scout.limits.keep_out.iter().any(|area| area.overlaps(standing))
            && (whole.left <= sweep.left && sweep.right <= whole.right)
            && !self.layout.blocks_near(berth).any(|(_, other)| other.sweep().overlaps(berth))
    }

    /// The narrowest gap that the hero can fall into, so that no two blocks make a cup.
    pub(super) fn least_gap(&self) -> i32 {
        self.scout.physics.width.tile() + 1
    }

    fn reach_from(&self, block: &Block) -> &Reach {
        if matches!(block.kind, BlockKind::Bouncy { .. }) {
            &self.bounce
        } else {
            &self.scout.reach
        }
    }

    fn widest_gap(&self, from: &Block, row: i32) -> f64 {
        let widest = self.reach_from(from).gap(row - from.at.y).unwrap_or_default();
        (f64::from(widest.0) / f64::from(Subpixels::TILE.0)).min(WIDEST_GAP)
    }

    fn usual_gap(&self, from: &Block, row: i32) -> f64 {
        self.widest_gap(from, row) * self.recipe.along("gap", from.at.x) / 100.0
    }

    fn next_row(&mut self, from: &Block, goal: &Block, purpose: Purpose) -> i32 {
        let wanted = dither(self.recipe.along("climb", from.at.x), &mut self.dice);
        // A detour must get clear of the path that it leaves.
        let wanted = if purpose == Purpose::Detour { wanted.max(4) } else { wanted };
        let (up, climb) = (wanted.min(self.reach_from(from).climb()), self.scout.reach.climb());
        let stride = self.usual_gap(from, from.at.y) + self.recipe.number("width");
        let hops_left = (f64::from(goal.at.x - from.at.x - from.width) / stride) as i32;
        let lowest = goal.at.y + hops_left.max(1) * climb.min(wanted.max(1));
        let (mut top, mut bottom) = (from.at.y - up, (from.at.y + wanted).min(lowest));
        let ahead = Subpixels::tiles(from.at.x + from.width);
        let areas = &self.scout.limits.keep_out;
        let nearing = Subpixels::tiles((2.0 * stride) as i32);
        match areas
            .iter()
            .find(|area| area.right > ahead)
            .filter(|area| area.left < ahead + nearing)
        {
            Some(area) if area.top == Subpixels::ZERO => top = bottom - 1,
            Some(_) => bottom = top + 1,
            None => {}
        }
        let [top, bottom] =
            [top, bottom.max(top)].map(|row| row.clamp(*self.rows.start(), *self.rows.end()));
        self.dice.random_range(top..=bottom)
    }

    fn next_kind(&mut self, column: i32, row: i32, purpose: Purpose) -> BlockKind {
        let sort = self.recipe.pick(&SORTS, column, &mut self.dice).map(|&(_, sort)| sort);
        match sort {
            Some(Sort::Moving) if self.layout.blocks().len() >= PLAIN_OPENING + self.wariness => {
                let headroom = (row - self.rows.start()).min(self.rows.end() - row).min(2);
                let mut swing = [self.dice.random_range(1..=2), headroom];
                match self.dice.random_range(0..3) {
                    0 if headroom > 0 => swing[0] = 0,
                    1 if headroom > 0 => {
                        swing = [1, if self.dice.random_bool(0.5) { 1 } else { -1 }]
                    }
                    _ => swing[1] = 0,
                }
                let cycle = Cycle { period: PERIOD, phase: self.dice.random_range(0..PERIOD) };
                BlockKind::Moving { swing: swing.map(|tiles| tiles * TILE_PIXELS), cycle }
            }
            Some(Sort::Bouncy) if row > *self.rows.start() => {
                BlockKind::Bouncy { launch: self.launch }
            }
            Some(Sort::Crumbling) => {
                BlockKind::Crumbling { lasts: self.recipe.number("crumble_time") as u8 }
            }
            _ => self.fixed(column, row, purpose),
        }
    }

    fn fixed(&mut self, column: i32, row: i32, purpose: Purpose) -> BlockKind {
        if purpose == Purpose::Detour {
            return BlockKind::Ledge;
        }
        let pillar = self.dice.random_bool(self.recipe.along("pillars", column) / 100.0);
        BlockKind::Fixed {
            height: if pillar || row == LAVA_ROW - 1 { LAVA_ROW + 1 - row } else { 1 },
        }
    }
}
