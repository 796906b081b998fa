use crate::{Feature, Rect, Subpixels, Tile, TilePos};

/// How far spikes reach up from the bottom of their tile.
pub const SPIKE_HEIGHT: Subpixels = Subpixels::pixels(6);

/// What a body moves through. Every [`Tiles`] is one; implement it for anything off the grid.
///
/// No single move is as long as a tile.
pub trait Terrain {
    /// How much of a sideways move of `distance` the hull can make.
    fn slide(&self, hull: Rect, distance: Subpixels) -> Subpixels;
    /// How much of a move down (or up, if negative) of `distance` the hull can make.
    fn fall(&self, hull: Rect, distance: Subpixels) -> Subpixels;
    /// Whether a hull here dies.
    fn harms(&self, hull: Rect) -> bool;
    /// The feature in a tile, for a step function of your own. The other methods see only its
    /// nearest [`Tile`].
    fn feature_at(&self, _at: TilePos) -> Option<Feature> {
        None
    }
}

/// A world made of tiles.
pub trait Tiles {
    /// The tile at any position, inside the level or not.
    fn tile(&self, at: TilePos) -> Tile;
    /// The first row below the level. A body wholly in or under it has fallen out.
    fn pit_row(&self) -> i32;
    /// The feature that the tile at `at` stands in for, if any.
    fn tile_feature(&self, _at: TilePos) -> Option<Feature> {
        None
    }
}

impl<T: Tiles> Terrain for T {
    #[inline]
    fn slide(&self, hull: Rect, distance: Subpixels) -> Subpixels {
        advance(hull.left, hull.right, distance, |x| {
            hull.rows().any(|y| self.tile(TilePos::new(x, y)).is_solid())
        })
    }

    #[inline]
    fn fall(&self, hull: Rect, distance: Subpixels) -> Subpixels {
        advance(hull.top, hull.bottom, distance, |y| {
            hull.columns().any(|x| {
                let tile = self.tile(TilePos::new(x, y));
                if distance > Subpixels::ZERO { tile.is_floor() } else { tile.is_solid() }
            })
        })
    }

    #[inline(always)]
    fn harms(&self, hull: Rect) -> bool {
        // Only rows whose spikes the soles have sunk to can hurt.
        let lowest = (hull.bottom + SPIKE_HEIGHT - Subpixels(1)).tile();
        for y in hull.top.tile()..lowest {
            for x in hull.columns() {
                if self.tile(TilePos::new(x, y)) == Tile::Spikes {
                    return true;
                }
            }
        }
        hull.top.tile() >= self.pit_row()
    }

    #[inline]
    fn feature_at(&self, at: TilePos) -> Option<Feature> {
        self.tile_feature(at)
    }
}

/// Moves the span `low..high` along one axis, stopping at a line of tiles that it would newly enter.
#[inline]
fn advance(
    low: Subpixels,
    high: Subpixels,
    distance: Subpixels,
    blocks: impl FnOnce(i32) -> bool,
) -> Subpixels {
    let forward = distance > Subpixels::ZERO;
    let edge = if forward { high - Subpixels(1) } else { low };
    let entered = (edge + distance).tile();
    if entered == edge.tile() || !blocks(entered) {
        distance
    } else if forward {
        Subpixels::tiles(entered) - high
    } else {
        Subpixels::tiles(entered + 1) - low
    }
}
