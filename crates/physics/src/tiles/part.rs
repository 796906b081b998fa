//! Half blocks, thin ledges, and platforms off the grid.

use crate::feature::Rules;
use crate::{Quarters, Shape};

pub(crate) const LOWER_HALF: Quarters = Quarters(0xff00);
pub(crate) const UPPER_HALF: Quarters = Quarters(0x00ff);
pub(crate) const TOP_QUARTER: Quarters = Quarters(0x000f);

#[inline]
pub(crate) fn rules(cells: Quarters) -> Rules {
    let named = match cells {
        LOWER_HALF => Rules::named("half_block", Some('h')),
        UPPER_HALF => Rules::named("half_block_top", Some('m')),
        TOP_QUARTER => Rules::named("ledge", Some('t')),
        _ => Rules::named("part", None),
    };
    let shape = match cells {
        Quarters::NONE => Shape::Open,
        Quarters::FULL => Shape::Solid,
        _ => Shape::Cells(cells),
    };
    Rules { shape, ..named }
}

#[inline]
pub(crate) fn shelf_rules(quarters: u8) -> Rules {
    Rules { shape: Shape::Shelf(quarters.min(3)), ..Rules::named("shelf", None) }
}
