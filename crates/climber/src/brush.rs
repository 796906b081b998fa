//! Painting on a level.

use std::sync::LazyLock;

use surefoot_game::Brush;
use surefoot_physics::{
    Feature, Goal, Level, Lift, Marker, Point, Sides, Sky, Subpixels, Tile, TilePos,
};

const SKY: char = '1';
const SIDES: char = '2';
/// Tiles a second, as in a text level.
const LIFT_SPEED: f64 = 3.0;

pub(crate) static BRUSHES: LazyLock<Vec<Brush>> = LazyLock::new(|| {
    let first = [
        ('.', "empty"),
        ('#', "solid"),
        ('=', "platform"),
        ('^', "spikes"),
        ('%', "cracked"),
        ('w', "walker"),
        ('f', "flyer"),
        ('c', "checkpoint"),
        ('S', "start"),
        ('E', "exit"),
    ];
    let features = Feature::LETTERED.iter().filter_map(|it| Some((it.letter()?, it.name())));
    let last = [('L', "lift"), (':', "lift track"), (SKY, "next sky"), (SIDES, "next sides")];
    let all = first.into_iter().chain(features).chain(last);
    all.map(|(letter, name)| Brush { letter, name }).collect()
});

/// `level` with the brush of `letter` used at `at`, unless that changes nothing.
pub(crate) fn paint(before: &Level, at: TilePos, letter: char) -> Option<Level> {
    let mut level = before.clone();
    let grid = &mut level.grid;
    match letter {
        _ if !grid.contains(at) => return None,
        SKY => grid.set_sky(if grid.sky() == Sky::Open { Sky::Closed } else { Sky::Open }),
        SIDES => grid.set_sides(match grid.sides() {
            Sides::Walls => Sides::Open,
            Sides::Open => Sides::Wrap,
            _ => Sides::Walls,
        }),
        'L' | ':' | '.' if paint_lift(&mut level, at, letter) => {}
        'L' | ':' => return None,
        // The start and the last exit can be moved but not painted over, so the level stays whole.
        _ if at == level.start || level.goal == Goal::Tiles(vec![at]) => return None,
        _ => paint_tile(&mut level, at, letter),
    }
    (level != *before).then_some(level)
}

fn paint_tile(level: &mut Level, at: TilePos, letter: char) {
    level.markers.remove(&at);
    level.grid.set(at, Tile::from_letter(letter).unwrap_or_default());
    if let Some(feature) = Feature::from_letter(letter) {
        level.grid.set_feature(at, feature);
    }
    level.markers.extend(Marker::from_letter(letter).map(|marker| (at, marker)));
    match (&mut level.goal, letter) {
        (Goal::Tiles(exits), 'E') => {
            exits.push(at);
            exits.sort();
            exits.dedup();
        }
        (goal, 'E') => *goal = Goal::Tiles(vec![at]),
        (Goal::Tiles(exits), _) => exits.retain(|&exit| exit != at),
        _ => {}
    }
    if letter == 'S' {
        level.start = at;
    }
}

/// Starts or widens a lift (`L`), lengthens the track that ends beside `at` (`:`), or removes the
/// lift that waits at `at`. Tells whether it did.
fn paint_lift(level: &mut Level, at: TilePos, letter: char) -> bool {
    let mut lifts = level.grid.lifts().to_vec();
    let corner = Point::new(at.rect().left, at.rect().top);
    // How far `at` lies outside a lift whose corner is at `place`, in tiles across and down.
    let offset = |lift: &Lift, place: Point| {
        let last = (place.x + lift.width() - Subpixels(1)).tile();
        (at.x - at.x.clamp(place.x.tile(), last), at.y - place.y.tile())
    };
    let find = |wanted: &dyn Fn(&Lift) -> bool| lifts.iter().position(wanted);
    let end = |lift: &Lift| lift.path()[lift.path().len() - 1];
    let under = find(&|lift| offset(lift, lift.path()[0]) == (0, 0));
    let beside = find(&|lift| matches!(offset(lift, lift.path()[0]), (-1 | 1, 0)));
    let trailing = find(&|lift| matches!(offset(lift, end(lift)), (-1 | 1, 0) | (0, -1 | 1)));
    let (old, new) = match (letter, under, beside, trailing) {
        ('.', Some(index), ..) => (Some(index), None),
        ('L', None, Some(index), _) => {
            let lift = &lifts[index];
            let shift = Subpixels::tiles(offset(lift, lift.path()[0]).0.min(0));
            let path = lift.path().iter().map(|place| Point::new(place.x + shift, place.y));
            (Some(index), Some((lift.width() + Subpixels::TILE, path.collect())))
        }
        ('L', None, None, _) => (None, Some((Subpixels::TILE, vec![corner]))),
        (':', None, _, Some(index)) => {
            let (lift, last) = (&lifts[index], end(&lifts[index]));
            let (x, y) = offset(lift, last);
            let next = Point::new(last.x + Subpixels::tiles(x), last.y + Subpixels::tiles(y));
            (Some(index), Some((lift.width(), [lift.path(), &[next]].concat())))
        }
        _ => return false,
    };
    old.map(|index| lifts.remove(index));
    if let Some((width, path)) = new {
        let Ok(lift) = Lift::at_speed(width, path, LIFT_SPEED) else { return false };
        lifts.push(lift);
    }
    level.grid.clear_lifts();
    lifts.into_iter().for_each(|lift| level.grid.add_lift(lift));
    true
}
