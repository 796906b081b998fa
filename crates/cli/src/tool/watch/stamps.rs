//! Each tile as four by four dots.

use surefoot_physics::{Effect, Grid, Kit, Shape, Tile, TilePos, Tiles};

/// Four rows of four shades, from `0`, the darkest, to `3`; `.` is see-through.
pub(super) type Stamp = [[u8; 4]; 4];

pub(super) const HERO: Stamp = [*b".00.", *b".00.", *b"0000", *b"0..0"];
pub(super) const DOOR: Stamp = [*b"0000", *b"0220", *b"0220", *b"0220"];
const EMPTY: Stamp = [*b"...."; 4];

/// The tile as it is now: a key that is held is gone, and so is its door.
pub(super) fn of(grid: &Grid, kit: &Kit, at: TilePos) -> Stamp {
    let Some(feature) = grid.feature(at) else { return plain(grid.tile(at)) };
    let rows = match feature.effect() {
        Effect::Unlock(colour) | Effect::Locked(colour) if kit.has_key(colour) => return EMPTY,
        _ if kit.is_gone(grid, at) => return EMPTY,
        Effect::Climb => [b"1111", b"1..1", b"1111", b"1..1"],
        Effect::Hang => [b"1212", b"....", b"....", b"...."],
        Effect::Swim => [b"2222"; 4],
        Effect::Throw(_) => [b"....", b"....", b"0000", b".11."],
        Effect::Slip => [b"2222", b"2232", b"2322", b"1111"],
        Effect::Carry(speed) if speed.0 < 0 => [b"0000", b"1211", b"2111", b"1211"],
        Effect::Carry(_) => [b"0000", b"1121", b"1112", b"1121"],
        Effect::Crumble => [b"1212", b"2121", b"1212", b"2.2."],
        Effect::Unlock(_) => [b"....", b"00..", b"0000", b"...0"],
        Effect::Locked(_) => [b"0000", b"0220", b"0020", b"0000"],
        Effect::UnlockWhenShot(_) => [b"1111", b"1001", b"1001", b"1111"],
        _ => {
            let dot = |column: u8, row: u8| match feature.shape() {
                _ if feature.deadly_cells().has(column.into(), row.into()) => {
                    b"0."[usize::from(column + row) % 2]
                }
                Shape::Solid => b'1',
                Shape::Cells(cells) if cells.has(column.into(), row.into()) => b'1',
                Shape::Shelf(depth) if depth == row => b'1',
                Shape::Wedge { left, right }
                    if (left * (7 - 2 * column) + right * (2 * column + 1)) / 8 >= 14 - 4 * row =>
                {
                    b'1'
                }
                _ => b'.',
            };
            return [0, 1, 2, 3].map(|row| [0, 1, 2, 3].map(|column| dot(column, row)));
        }
    };
    rows.map(|row| *row)
}

fn plain(tile: Tile) -> Stamp {
    match tile {
        Tile::Empty => EMPTY,
        Tile::Solid => [*b"1111"; 4],
        Tile::Platform => [*b"1111", *b"2..2", *b"....", *b"...."],
        Tile::Spikes => [*b"....", *b"....", *b"0.0.", *b"0000"],
        Tile::Cracked => [*b"1121", *b"1211", *b"1121", *b"1211"],
    }
}
