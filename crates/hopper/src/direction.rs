use surefoot_physics::{Buttons, TilePos};

/// The way of one hop, or of an arrow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "the directions name themselves")]
pub enum Direction {
    Up,
    Right,
    Down,
    Left,
}

impl Direction {
    /// All four, clockwise from up.
    pub const EACH: [Self; 4] = [Self::Up, Self::Right, Self::Down, Self::Left];

    /// The tile next to `tile` in this direction.
    pub fn beside(self, tile: TilePos) -> TilePos {
        let (x, y) = [(0, -1), (1, 0), (0, 1), (-1, 0)][self as usize];
        tile.offset(x, y)
    }

    /// The way from a tile to its neighbour.
    pub(crate) fn between(from: TilePos, to: TilePos) -> Option<Self> {
        Self::EACH.into_iter().find(|direction| direction.beside(from) == to)
    }

    pub(crate) fn button(self) -> Buttons {
        [Buttons::UP, Buttons::RIGHT, Buttons::DOWN, Buttons::LEFT][self as usize]
    }
}

/// Hops as letters, such as `UULR`.
pub fn spell(hops: &[Direction]) -> String {
    hops.iter().map(|hop| hop.button().to_string()).collect()
}
