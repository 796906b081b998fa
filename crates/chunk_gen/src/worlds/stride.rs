//! What a hero can do, in tiles, found by trying.

use surefoot_physics::{Body, Buttons, Goal, Grid, Hero, Level, Physics, Subpixels, Tile, TilePos};

use super::need::is_unbeatable;
use super::world::bare;
use crate::CHUNK_SIDE;

const HIGHEST_STEP: usize = 3;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Stride {
    /// The highest rise that it jumps in comfort, up to 3.
    pub(crate) step: i32,
    /// The lowest rise that the prover says it cannot jump.
    pub(crate) void: i32,
    /// The highest rise that a spring gets it up.
    pub(crate) throw: i32,
    /// Why no chunk need be tried for it, if that is plain.
    pub(crate) flaw: Option<&'static str>,
    gaps: [i32; HIGHEST_STEP + 1],
}

impl Stride {
    pub(crate) fn of(hero: &Hero) -> Self {
        let hero = bare(hero);
        let physics = hero.physics();
        let arc = standing_jump(&physics);
        let margin = Subpixels::pixels(4);
        // The farthest that it has come while still above a ledge so much higher.
        let reach = |rise: i32| {
            let above = arc.iter().filter(|(_, height)| *height >= Subpixels::tiles(rise) + margin);
            above.map(|(across, _)| *across).max()
        };
        let step = (1..=HIGHEST_STEP as i32).rfind(|&rise| reach(rise).is_some()).unwrap_or(1);
        // It must also stop on the ledge, which takes a slippery hero longer.
        let braking = physics.air_acceleration.max(physics.air_friction).0.max(1);
        let spare = Subpixels::pixels(20) + Subpixels(physics.run_speed.0.pow(2) / (4 * braking));
        let gap = |rise| (reach(rise as i32).unwrap_or_default() - spare).tile();
        let void = (step + 1..CHUNK_SIDE).find(|&rise| is_unbeatable(&shelf(rise), &hero));
        let void = void.unwrap_or(CHUNK_SIDE);
        let flaws = [
            (physics.width.max(physics.height) > Subpixels::TILE, "is too large for a hatch"),
            (step < HIGHEST_STEP as i32, "cannot jump up through a gate"),
            (void > 2 * step, "jumps so high that it would need none of their ideas"),
        ];
        Self {
            step,
            void,
            flaw: flaws.into_iter().find(|(is, _)| *is).map(|(_, flaw)| flaw),
            throw: (physics.spring_height - Subpixels::pixels(12)).tile(),
            gaps: std::array::from_fn(|rise| gap(rise).clamp(0, 3)),
        }
    }

    /// The most empty columns that it clears in comfort, from rest, to a ledge `rise` higher.
    pub(crate) fn gap(self, rise: i32) -> i32 {
        self.gaps[rise.clamp(0, self.step) as usize]
    }
}

/// How far across and up the hero is on each tick of its longest jump from rest, without a glide.
fn standing_jump(physics: &Physics) -> Vec<(Subpixels, Subpixels)> {
    let sky = Grid::new(1000, 1).expect("it is small");
    let start = TilePos::new(1, -1);
    let mut body = Body { grounded: true, ..Body::at(start) };
    let mut arc = Vec::new();
    while body.feet.y <= start.feet().y {
        let jumps_again = !body.jump_held && body.air_jumps_used < physics.air_jumps;
        let jump = arc.is_empty() || body.velocity.y < Subpixels::ZERO || jumps_again;
        physics.step(&mut body, Buttons::RIGHT.with(Buttons::JUMP, jump), &sky);
        arc.push((body.feet.x - start.feet().x, start.feet().y - body.feet.y));
    }
    arc
}

/// A room whose exit can be got to only from a platform `rise` above its floor.
fn shelf(rise: i32) -> Level {
    let mut grid = Grid::new(CHUNK_SIDE as usize, 2 * rise as usize + 1).expect("it is small");
    for x in 0..CHUNK_SIDE {
        grid.set(TilePos::new(x, 2 * rise), Tile::Solid);
        (0..=rise).for_each(|y| grid.set(TilePos::new(x, y), Tile::Platform));
    }
    Level::new(grid, TilePos::new(1, 2 * rise - 1), Goal::Top).expect("the start is inside")
}
