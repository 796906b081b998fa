//! Sets spikes where the modelled player's slips take it, until the chunk is as risky as it should be.

use rand::seq::SliceRandom;
use surefoot_difficulty::Dice;
use surefoot_physics::{Feature, Grid, Rect, SPIKE_HEIGHT, Side, Subpixels, Tile, TilePos};

use super::canvas::{Canvas, Piece};
use crate::CHUNK_SIDE;
use crate::worlds::idea::Lesson;
use crate::worlds::room::Room;
use crate::worlds::world::World;

/// A trial that comes within a slip of spikes would have met them on another day.
const NEAR_MISS_WEIGHT: f64 = 0.25;
/// Spikes farther than this from the way bear on it only if the hero would fall on them.
const BESIDE: Subpixels = Subpixels::pixels(14);

/// One go of the modelled player at the chunk without spikes.
pub(crate) struct Trial {
    pub(crate) trail: Vec<Rect>,
    /// The chance that it is lost, from 0 to 1.
    pub(crate) loss: f64,
}

struct Site {
    at: TilePos,
    piece: Piece,
    bears: bool,
    /// How much each trial would suffer.
    losses: Vec<f64>,
}

pub(crate) fn risk(trials: &[Trial]) -> f64 {
    trials.iter().map(|trial| trial.loss).sum::<f64>() / trials.len() as f64
}

/// Sets about `count` spikes, none on `ways`, so that `trials` come near to the risk `wanted`.
/// Returns their tiles.
pub(crate) fn add(
    grid: &mut Grid,
    room: &Room,
    ways: &[Rect],
    trials: &mut [Trial],
    (count, wanted): (usize, f64),
    slip: Subpixels,
    dice: &mut Dice,
) -> Vec<TilePos> {
    let mut sites = sites(grid, room, ways, trials, slip);
    sites.shuffle(dice);
    let mut chosen: Vec<(TilePos, Piece)> = Vec::new();
    loop {
        let (owed, left) = (wanted - risk(trials), count.saturating_sub(chosen.len()));
        let added = |site: &Site| {
            let worse = site.losses.iter().zip(&*trials).map(|(loss, trial)| loss - trial.loss);
            worse.map(|by| by.max(0.0)).sum::<f64>() / trials.len() as f64
        };
        let joins = |site: &Site| {
            let is_beside = |at: TilePos| (at.x - site.at.x).abs() + (at.y - site.at.y).abs() == 1;
            chosen.iter().any(|&(at, piece)| piece == site.piece && is_beside(at))
        };
        let free = sites.iter().filter(|site| chosen.iter().all(|(at, _)| *at != site.at));
        let free = free.filter(|site| site.bears).map(|site| (site, added(site)));
        // First those that bring the risk nearer; then harmless ones, in rows where they can be.
        let mut telling = free.clone().filter(|(_, added)| *added > 0.0 && *added < 1.6 * owed);
        let harmless = free.filter(|(_, added)| *added == 0.0 && left > 0).map(|(site, _)| site);
        let next = telling.next().filter(|_| chosen.len() < count + 2).map(|(site, _)| site);
        let next = next.or_else(|| harmless.clone().find(|site| joins(site)));
        let Some(site) = next.or_else(|| harmless.clone().next()) else { break };
        trials.iter_mut().zip(&site.losses).for_each(|(it, loss)| it.loss = it.loss.max(*loss));
        chosen.push((site.at, site.piece));
    }
    if room.world == World::Spire && room.lesson != Lesson::Teach {
        // Its side walls could be climbed from floor to roof.
        let lining = sites.iter().filter(|site| site.losses.iter().all(|&loss| loss == 0.0));
        let on_a_wall = lining
            .filter(|site| [(1, LEFT), (CHUNK_SIDE - 2, RIGHT)].contains(&(site.at.x, site.piece)));
        chosen.extend(on_a_wall.map(|site| (site.at, site.piece)));
    }
    chosen.iter().rev().for_each(|&(at, piece)| piece.put(grid, at));
    chosen.into_iter().map(|(at, _)| at).collect()
}

const LEFT: Piece = Piece::Feature(Feature::Spikes(Side::Left));
const RIGHT: Piece = Piece::Feature(Feature::Spikes(Side::Right));

fn sites(grid: &Grid, room: &Room, ways: &[Rect], trials: &[Trial], slip: Subpixels) -> Vec<Site> {
    let is_rock = |at: TilePos| Piece::at(grid, at) == Piece::SOLID;
    let exits: Vec<_> = room.exits(grid).collect();
    let is_free = |at: &TilePos| {
        let is_swept = |area: Rect| area.overlaps(at.rect());
        let is_lift_shaft = |sweep: Rect| is_swept(sweep.grown(Subpixels::ZERO, Subpixels::TILE));
        Canvas::is_inside(*at)
            && Piece::at(grid, *at).is_air()
            && !is_swept(room.refuge())
            && !room.gems.contains(at)
            && !exits.contains(at)
            && !grid.lifts().iter().any(|lift| is_lift_shaft(lift.sweep()))
            && !room.foes.iter().any(|foe| foe.walks() && is_swept(foe.territory()))
    };
    let mut sites = Vec::new();
    for at in room.tiles().filter(is_free) {
        let tile = at.rect();
        let ceiling = Piece::Feature(Feature::Spikes(Side::Ceiling));
        let is_a_place = Piece::at(grid, at.offset(0, 1)) != Piece::Tile(Tile::Empty);
        let kinds = [
            (Piece::Tile(Tile::Spikes), (0, 1), Rect { top: tile.bottom - SPIKE_HEIGHT, ..tile }),
            (ceiling, (0, -1), Rect { bottom: tile.top + SPIKE_HEIGHT, ..tile }),
            (LEFT, (-1, 0), Rect { right: tile.left + SPIKE_HEIGHT, ..tile }),
            (RIGHT, (1, 0), Rect { left: tile.right - SPIKE_HEIGHT, ..tile }),
        ];
        for (piece, (x, y), strip) in kinds {
            let meets = |trail: &[Rect], area: Rect| trail.iter().any(|hull| hull.overlaps(area));
            let grown = |by: Subpixels| strip.grown(by, by);
            let is_nook = is_rock(at.offset(-x, -y)) || (y != 1 && is_a_place);
            if !is_rock(at.offset(x, y)) || is_nook || meets(ways, grown(Subpixels::PIXEL)) {
                continue;
            }
            let air = (1..).take_while(|&up| Piece::at(grid, at.offset(0, -up)).is_air()).count();
            let pit = Rect { top: tile.top - Subpixels::tiles(air as i32), ..tile };
            let bears = meets(ways, grown(BESIDE)) || (y == 1 && meets(ways, pit));
            let loss = |trial: &Trial| match meets(&trial.trail, grown(slip)) {
                true if meets(&trial.trail, strip) => 1.0,
                true => NEAR_MISS_WEIGHT,
                false => 0.0,
            };
            sites.push(Site { at, piece, bears, losses: trials.iter().map(loss).collect() });
        }
    }
    sites
}
