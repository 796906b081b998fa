//! The rock around the way. It hangs from what is above it, or lies at a height that plain jumps
//! get to anyway, so it gives no foothold that would make an idea needless.

use rand::RngExt;
use surefoot_difficulty::Dice;
use surefoot_physics::TilePos;

use super::canvas::{COLUMNS, Canvas, FLOOR, Ledge, NEXT_FLOOR, Piece, TOP};
use crate::Template;

/// Places tried for boulders, which make up whatever bulk is still lacking.
const BOULDER_DRAWS: usize = 120;

/// Adds the tiles of `template` that suit, or else rock at random. Returns the tiles filled.
pub(crate) fn add(
    canvas: &mut Canvas,
    ledges: &[Ledge],
    template: Option<&Template>,
    (step, bulk): (i32, f64),
    dice: &mut Dice,
) -> Vec<TilePos> {
    let before = canvas.clone();
    let is_level = |y: i32| {
        let mut steps = ledges.windows(2).filter(|pair| pair[0].y - pair[1].y <= step);
        ledges.iter().any(|ledge| ledge.y == y)
            || steps.any(|pair| (pair[1].y..pair[0].y).contains(&y))
    };
    if let Some(template) = template {
        for at in template.roll(dice).into_iter().map(|at| at.offset(0, TOP)) {
            if is_level(at.y) || hangs(canvas, at) {
                canvas.lay(at, Piece::SOLID);
            }
        }
    } else {
        for ledge in ledges.iter().filter(|ledge| (TOP + 3..FLOOR).contains(&ledge.y)) {
            for (wall, side) in [(*COLUMNS.start(), 1), (*COLUMNS.end(), -1)] {
                let shelf = Ledge::between(wall, wall + side * dice.random_range(0..3), ledge.y);
                let is_apart = canvas.piece(TilePos::new(shelf.end(side) + side, shelf.y)).is_air();
                if dice.random_bool(bulk * 0.2) && is_apart {
                    canvas.lay_ledge(shelf, Piece::SOLID);
                }
            }
        }
    }
    // From the bottom up, so that nothing new grows a second time.
    for y in (NEXT_FLOOR..FLOOR - 1).rev() {
        let row: Vec<_> = COLUMNS.map(|x| TilePos::new(x, y)).collect();
        let bears = |at: &TilePos| canvas.piece(*at) == Piece::SOLID;
        let runs = row.chunk_by(|one, other| bears(one) == bears(other));
        let runs: Vec<_> = runs.filter(|run| bears(&run[0])).collect();
        for run in runs {
            hang_under(canvas, Ledge::between(run[0].x, run[run.len() - 1].x, y), bulk, dice);
        }
    }
    let filled = |canvas: &Canvas| {
        canvas
            .grid
            .as_slice()
            .iter()
            .zip(before.grid.as_slice())
            .filter(|(is, was)| is != was)
            .count()
    };
    // A roof is the same in every top chunk, so those get more that is their own.
    let is_roofed = COLUMNS.filter(|&x| before.piece(TilePos::new(x, TOP)).blocks()).count() > 6;
    let quota = 9 + (4.0 * bulk) as usize + 7 * usize::from(is_roofed);
    for _ in 0..BOULDER_DRAWS {
        let corner = TilePos::new(dice.random_range(COLUMNS), dice.random_range(TOP + 1..FLOOR));
        let tiles = (0..dice.random_range(1..=2)).map(|x| corner.offset(x, 0));
        let tiles = tiles.filter(|&at| Canvas::is_inside(at));
        let fits = |at: TilePos| canvas.piece(at) == Piece::SOLID || canvas.takes(at, Piece::SOLID);
        let is_borne = |at: TilePos| is_level(at.y) || hangs(canvas, at);
        if tiles.clone().all(|at| fits(at) && is_borne(at)) && filled(canvas) < quota {
            tiles.for_each(|at| Piece::SOLID.put(&mut canvas.grid, at));
        }
    }
    fill_pockets(canvas, TilePos::new(ledges[0].left, FLOOR - 1));
    canvas.grid.positions().filter(|&at| canvas.piece(at) != before.piece(at)).collect()
}

fn hangs(canvas: &Canvas, at: TilePos) -> bool {
    canvas.piece(at.offset(0, -1)) == Piece::SOLID
}

/// Stalactites under a ceiling or a shelf, and a keel under an island. Heavier rock along the walls
/// would make chunks alike.
fn hang_under(canvas: &mut Canvas, run: Ledge, bulk: f64, dice: &mut Dice) {
    let at_walls = [run.left == *COLUMNS.start(), run.right == *COLUMNS.end()];
    let mut wander = dice.random_range(0..3);
    for at in run.tiles() {
        let [from_left, from_right] = [at.x - run.left, run.right - at.x];
        wander = (wander + dice.random_range(-2..=2)).clamp(0, 1 + (3.0 * bulk) as i32);
        let depth = match at_walls {
            _ if run.y <= TOP => wander - dice.random_range(0..=2),
            [true, _] | [_, true] => wander / 2,
            _ => from_left.min(from_right) + wander / 2,
        };
        // It leaves the floor free, so that it walls in no pit.
        let column = (run.y + 1..=(FLOOR - 3).min(run.y + depth)).map(|y| TilePos::new(at.x, y));
        { column }.try_for_each(|at| canvas.lay(at, Piece::SOLID));
    }
}

/// Fills the air that is walled off from `start`.
fn fill_pockets(canvas: &mut Canvas, start: TilePos) {
    let (mut open, mut queue) = ([0_u16; FLOOR as usize], vec![start]);
    while let Some(at) = queue.pop() {
        let passes = Canvas::is_inside(at) && canvas.piece(at) != Piece::SOLID;
        if passes && open[at.y as usize] >> at.x & 1 == 0 {
            open[at.y as usize] |= 1 << at.x;
            queue.extend([(1, 0), (-1, 0), (0, 1), (0, -1)].map(|(x, y)| at.offset(x, y)));
        }
    }
    for at in canvas.grid.positions().filter(|&at| Canvas::is_inside(at)) {
        if open[at.y as usize] >> at.x & 1 == 0 {
            Piece::SOLID.put(&mut canvas.grid, at);
        }
    }
}
