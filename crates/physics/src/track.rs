//! Lifts in a text level: a run of `L`, and a chain of `:` that leads away from one of its tiles.

use std::collections::BTreeSet;

use crate::{FileError, Lift, Point, Subpixels, Tile, TilePos};

pub(crate) const DECK: char = 'L';
pub(crate) const TRACK: char = ':';
const TILES_A_SECOND: f64 = 3.0;
/// Straight steps come first, so that a track goes round a corner and does not cut it.
const STEPS: [(i32, i32); 8] =
    [(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)];

/// The lifts that the letters draw, or what is wrong at which tile.
pub(crate) fn read(
    decks: &BTreeSet<TilePos>,
    mut track: BTreeSet<TilePos>,
) -> Result<Vec<Lift>, (TilePos, FileError)> {
    let mut lifts = Vec::new();
    for &first in decks.iter().filter(|at| !decks.contains(&at.offset(-1, 0))) {
        let width = (0..).take_while(|&x| decks.contains(&first.offset(x, 0))).count() as i32;
        let starts =
            STEPS.iter().flat_map(|&step| (0..width).map(move |x| (first.offset(x, 0), step)));
        let mut starts = starts.filter(|(at, (x, y))| track.contains(&at.offset(*x, *y)));
        let Some((anchor, mut step)) = starts.next() else {
            let error = FileError::new("this lift has no track");
            return Err((
                first,
                error.help("draw a chain of : from one of its tiles to where it goes"),
            ));
        };
        let corner = |at: TilePos| {
            let tile = at.offset(first.x - anchor.x, 0).rect();
            Point::new(tile.left, tile.top)
        };
        let (mut at, mut path) = (anchor, vec![corner(anchor)]);
        while let Some(next) =
            [step].into_iter().chain(STEPS).find(|&(x, y)| track.remove(&at.offset(x, y)))
        {
            if next != step {
                path.push(corner(at));
            }
            (at, step) = (at.offset(next.0, next.1), next);
        }
        path.push(corner(at));
        let lift = Lift::at_speed(Subpixels::tiles(width), path, TILES_A_SECOND);
        lifts.push(lift.map_err(|error| (first, error))?);
    }
    match track.first() {
        Some(&stray) => {
            let error = FileError::new("this track leads from no lift");
            Err((stray, error.help("a lift is a run of L at one end of a single chain of :")))
        }
        None => Ok(lifts),
    }
}

/// Draws a lift on the empty tiles of `rows`, to the nearest tile. One whose track finds no room is
/// drawn as a platform.
pub(crate) fn draw(lift: &Lift, rows: &mut [Vec<char>]) {
    let half = Subpixels::TILE / 2;
    let nearest = |point: &Point| TilePos::new((point.x + half).tile(), (point.y + half).tile());
    let (first, width) = (nearest(&lift.path()[0]), (lift.width() + half).tile().max(1));
    let (mut at, mut way) = (first, Vec::new());
    for to in lift.path().iter().map(nearest) {
        while at != to && way.len() <= rows.len() * rows[0].len() {
            at = at.offset((to.x - at.x).signum(), (to.y - at.y).signum());
            way.push(at);
        }
    }
    let is_free = |rows: &[Vec<char>], at: TilePos| {
        let letter = rows.get(at.y as usize).and_then(|row| row.get(at.x as usize));
        letter == Some(&Tile::Empty.letter())
    };
    let is_deck = |at: TilePos| at.y == first.y && (first.x..first.x + width).contains(&at.x);
    let has_room = |&x: &i32| {
        !way.is_empty()
            && way.iter().all(|at| is_free(rows, at.offset(x, 0)) && !is_deck(at.offset(x, 0)))
    };
    let anchor = [width / 2].into_iter().chain(0..width).find(has_room);
    let letter = if anchor.is_some() { DECK } else { Tile::Platform.letter() };
    let deck = (0..width).map(|x| (first.offset(x, 0), letter));
    let track = anchor.iter().flat_map(|&x| way.iter().map(move |at| (at.offset(x, 0), TRACK)));
    for (at, letter) in deck.chain(track) {
        if is_free(rows, at) {
            rows[at.y as usize][at.x as usize] = letter;
        }
    }
}
