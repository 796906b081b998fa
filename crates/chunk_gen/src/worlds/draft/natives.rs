//! Puts enemies, icicles and a guardian's missiles where the way passes.

use rand::RngExt;
use rand::seq::IndexedRandom;
use surefoot_difficulty::Dice;
use surefoot_physics::{Grid, Point, Rect, Subpixels, Ticks, Tile, TilePos, Tiles};

use super::canvas::{Canvas, Piece, TOP};
use crate::worlds::foe::{Foe, Kind, PERIOD};
use crate::worlds::room::Room;
use crate::worlds::world::World;

const DRAWS: usize = 40;

/// Adds up to `count` foes to `room`, each with a beat that crosses `trail`.
pub(crate) fn add(room: &mut Room, grid: &Grid, trail: &[Rect], count: usize, dice: &mut Dice) {
    let [walker, flyer] = room.world.natives();
    let mut kinds = vec![walker, flyer];
    if room.world == World::Glacier {
        kinds.push(Kind::Icicle);
    }
    let first = dice.random_range(0..kinds.len());
    for turn in 0..count {
        let placed = (0..DRAWS).find_map(|draw| {
            // One that finds no place gives its turn to the next kind.
            let kind = kinds[(first + turn + draw / (DRAWS / 2)) % kinds.len()];
            let foe = near(kind, *trail.choose(dice)?, grid, dice)?;
            let ground = foe.territory();
            let is_alone = !room.foes.iter().any(|other| other.territory().overlaps(ground));
            let is_free = ground.tiles().all(|at| is_airy(grid, at));
            let bears = trail.iter().any(|hull| hull.overlaps(ground));
            (is_alone && is_free && bears && !ground.overlaps(room.refuge())).then_some(foe)
        });
        room.foes.extend(placed);
    }
}

/// Adds up to `count` missiles that `guardian` throws at places on `trail`.
pub(crate) fn add_missiles(
    room: &mut Room,
    guardian: Foe,
    grid: &Grid,
    trail: &[Rect],
    count: u32,
    dice: &mut Dice,
) {
    for throw in (0..count).map(|turn| turn * PERIOD / count) {
        let feet = guardian.on(Ticks(throw)).feet;
        let home = Point::new(feet.x, feet.y - Subpixels::pixels(8));
        let missile = (0..DRAWS).find_map(|_| {
            let aim = trail.choose(dice)?;
            let (across, down) = ((aim.left + aim.right) / 2 - home.x, aim.bottom - home.y);
            let length = (across.abs() + down.abs()).pixel().max(1);
            let along = |pixels: i32| Point::new(across * pixels / length, down * pixels / length);
            let flown = (8..250).step_by(4).map(along).take_while(|span| {
                let at = Point::new(home.x + span.x, home.y + span.y);
                let dot = Rect::around(at, Subpixels::pixels(8), Subpixels::pixels(8));
                is_airy(grid, TilePos::new(at.x.tile(), at.y.tile()))
                    && !dot.overlaps(room.refuge())
            });
            let span = flown.last().filter(|span| (span.x.abs() + span.y.abs()).pixel() > 48)?;
            Some(Foe { kind: Kind::Missile, home, span, phase: ((PERIOD - throw) % PERIOD) as u8 })
        });
        room.foes.extend(missile);
    }
}

fn is_airy(grid: &Grid, at: TilePos) -> bool {
    Canvas::is_inside(at) && !Piece::at(grid, at).blocks()
}

/// A foe of `kind` whose beat is about `hull`.
fn near(kind: Kind, hull: Rect, grid: &Grid, dice: &mut Dice) -> Option<Foe> {
    let at =
        TilePos::new(((hull.left + hull.right) / 2).tile(), (hull.bottom - Subpixels(1)).tile());
    let phase = dice.random_range(0..PERIOD) as u8;
    let pixels = |x, y| Point::new(Subpixels::pixels(x), Subpixels::pixels(y));
    let is_floored = |at: TilePos| {
        let floor = Piece::at(grid, at.offset(0, 1));
        Piece::at(grid, at).is_air()
            && (floor == Piece::SOLID || (floor == Piece::PLATFORM && kind != Kind::Mole))
    };
    let (home, span) = match kind {
        Kind::Mole => is_floored(at).then(|| (at.feet(), pixels(0, 14)))?,
        Kind::Walrus | Kind::Windup | Kind::Imp => {
            let room =
                |side: i32| (1..=3).take_while(|&n| is_floored(at.offset(side * n, 0))).count();
            let [left, right] = [room(-1) as i32, room(1) as i32];
            (is_floored(at) && left + right >= 2).then_some(())?;
            let hop = if kind == Kind::Imp { -12 } else { 0 };
            (at.offset(-left, 0).feet(), pixels(16 * (left + right), hop))
        }
        Kind::Icicle => {
            let is_air = |y: &i32| Piece::at(grid, TilePos::new(at.x, *y)).is_air();
            let top = (TOP..=at.y).rev().take_while(is_air).last()?;
            let bottom = (at.y..).take_while(is_air).last()?;
            let hangs = grid.tile(TilePos::new(at.x, top - 1)) == Tile::Solid;
            (hangs && at.y - top >= 2).then_some(())?;
            let tip = TilePos::new(at.x, top).feet();
            (Point::new(tip.x, tip.y - Subpixels::pixels(2)), pixels(0, 16 * (bottom - top) + 2))
        }
        _ => {
            let span = match kind {
                Kind::Owl => pixels(16 * dice.random_range(3..=5), 20),
                Kind::Moth => pixels(36, 28),
                Kind::Rotor => pixels(0, 16 * dice.random_range(3..=4)),
                _ => pixels(16 * dice.random_range(3..=4), 16),
            };
            let mut part = |whole: Subpixels| whole * dice.random_range(0..=4) / 4;
            (Point::new(at.feet().x - part(span.x), hull.bottom - part(span.y)), span)
        }
    };
    Some(Foe { kind, home, span, phase })
}
