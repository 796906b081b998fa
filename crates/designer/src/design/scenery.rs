//! Blocks that no route needs, and ceilings.

use rand::RngExt;
use surefoot_physics::{Rect, Subpixels, TilePos};
use surefoot_sketch::StepKind;

use super::{Draft, END_WIDTH};
use crate::recipe::dither;
use crate::{Block, BlockKind};

impl Draft<'_, '_> {
    pub(super) fn add_needless_blocks(&mut self) {
        const TRIES: u32 = 6;
        self.story.part = "scenery";
        for column in END_WIDTH..self.layout.length() - END_WIDTH {
            if !self.dice.random_bool(self.recipe.along("needless", column) / 100.0) {
                continue;
            }
            for _ in 0..TRIES {
                let at = TilePos::new(column, self.dice.random_range(self.rows.clone()));
                let width = dither(self.recipe.along("width", column), &mut self.dice).min(3);
                let block = Block::new(at, width, BlockKind::Ledge);
                if self.has_room_for(&block) && self.add_if_harmless(block, "A needless block") {
                    break;
                }
            }
        }
    }

    pub(super) fn add_ceilings(&mut self) {
        let headroom = Subpixels::pixels(self.recipe.number("headroom") as i32);
        let (physics, mut column) = (self.scout.physics, END_WIDTH);
        while column < self.layout.length() {
            let width = self.dice.random_range(3..=7).min(self.layout.length() - column);
            let roofed = self.dice.random_bool(self.recipe.along("ceilings", column) / 100.0);
            let at = TilePos::new(column, 0);
            column += width;
            let span = Block::new(at, width, BlockKind::Ledge)
                .rest()
                .grown(Subpixels::TILE, Subpixels::ZERO);
            let under = |area: &Rect| area.left < span.right && span.left < area.right;
            let hulls = self.routes.iter().flat_map(|route| route.hulls(&physics));
            let heads = hulls.map(|(_, hull)| hull).filter(under).map(|hull| hull.top - headroom);
            let floors = self.layout.blocks_near(span).filter(|(_, block)| !block.is_ceiling());
            let standing =
                floors.map(|(_, block)| block.sweep().top - physics.height - Subpixels::tiles(2));
            let height = heads.chain(standing).min().map_or(0, Subpixels::tile);
            if roofed && height > 0 {
                self.add_if_harmless(
                    Block::new(at, width, BlockKind::Fixed { height }),
                    "A ceiling",
                );
            }
        }
    }

    /// Keeps `block` unless it spoils a route or leaves a block nearby with no way on.
    fn add_if_harmless(&mut self, block: Block, what: &str) -> bool {
        let index = self.layout.push_block(block);
        let around = block.rest().grown(Subpixels::tiles(6), Subpixels::ZERO);
        let mut near: Vec<_> = self.layout.blocks_near(around).map(|(index, _)| index).collect();
        near.sort_unstable();
        near.dedup();
        let fault = if self.routes_hold() {
            (!near.into_iter().all(|index| self.has_way_on(index))).then_some("makes a dead end")
        } else {
            Some("cuts across an earlier jump")
        };
        if fault.is_some() {
            self.layout.keep_blocks(index);
        }
        let kind = fault.map_or(StepKind::Build, |fault| StepKind::Rejected(fault.into()));
        self.tell(kind, Some(block.rest()), |_| {
            format!("{what} at {} {}.", block.at, fault.unwrap_or("leaves every way open"))
        });
        fault.is_none()
    }
}
