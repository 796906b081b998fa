//! The proof that an idea is needed: without it, the envelope does not get out of the chunk.

use surefoot_physics::{Feature, Goal, Grid, Hero, Level, Tile, TilePos, Tiles};
use surefoot_reachability::Envelope;

use super::idea::Idea;
use super::room::{Room, lowered};
use super::world::bare;
use crate::CHUNK_SIDE;

/// Rows of plain air over a chunk that is judged alone.
const SKY: i32 = 2;

pub(crate) fn is_unbeatable(level: &Level, hero: &Hero) -> bool {
    !Envelope::new(level, hero).touches_goal()
}

/// The first of the room's ideas that the hero might do without.
pub(crate) fn needless(room: &Room, grid: &Grid, hero: &Hero) -> Option<Idea> {
    room.ideas.iter().copied().find(|&idea| {
        // The spire's two moves stand in for each other, so they are taken away together.
        let hero = match idea {
            Idea::WallJump | Idea::Dash => bare(hero),
            _ => room.world.hero(hero),
        };
        alone(room, grid, Some(idea)).is_some_and(|level| !is_unbeatable(&level, &hero))
    })
}

/// The room as a level of its own, `without` an idea, unless it has no way out at all.
/// Its rows are [`shift`] lower.
pub(crate) fn alone(room: &Room, grid: &Grid, without: Option<Idea>) -> Option<Level> {
    let shift = shift(room);
    let mut alone =
        Grid::new(CHUNK_SIDE as usize, (SKY + 1 + CHUNK_SIDE) as usize).expect("a chunk is small");
    let next_floor = (0..CHUNK_SIDE).map(|x| TilePos::new(x, room.rows().start() - 1));
    let mut ramp = Vec::new();
    for at in next_floor.chain(room.tiles()) {
        let to = at.offset(0, shift);
        let is_ramp = ramp.contains(&at.offset(0, -1)) && at.y < room.floor();
        match (without, grid.feature(at), grid.tile(at)) {
            // A ramp goes with all the rock under it, which would be a staircase.
            (Some(Idea::Slope), Some(Feature::Slope { .. }), _) => ramp.push(at),
            (Some(Idea::Slope), None, Tile::Solid) if is_ramp => ramp.push(at),
            (Some(Idea::Ice), Some(Feature::Ice), _)
            | (Some(Idea::Ladder), Some(Feature::Ladder), _)
            | (Some(Idea::Rope), Some(Feature::Rope), _)
            | (Some(Idea::Plank), Some(Feature::Crumbling), _)
            | (Some(Idea::Key), Some(Feature::Key(_)), _)
            | (Some(Idea::Spring), Some(Feature::Spring(_)), _)
            | (Some(Idea::Conveyor), Some(Feature::Conveyor(_)), _) => {}
            (Some(Idea::Shot | Idea::Switch), Some(Feature::Switch(_)), _)
            | (Some(Idea::Shot), _, Tile::Cracked) => alone.set(to, Tile::Solid),
            (_, Some(feature), _) => alone.set_feature(to, feature),
            (_, None, tile) => alone.set(to, tile),
        }
    }
    if !matches!(without, Some(Idea::Cloud | Idea::Lift)) {
        room.lifts(grid).for_each(|lift| alone.add_lift(lowered(lift, shift)));
    }
    // Whoever stands on the hatch is in the tile over it.
    let rise = i32::from(!room.is_top(grid));
    let goal = Goal::Tiles(room.exits(grid).map(|exit| exit.offset(0, shift - rise)).collect());
    Level::new(alone, room.start.offset(0, shift), goal).ok()
}

pub(crate) fn shift(room: &Room) -> i32 {
    SKY + 1 - room.rows().start()
}
