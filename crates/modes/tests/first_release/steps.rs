//! The step function, tick by tick.

use surefoot_physics::{Body, Grid, Physics, StepEvents, Subpixels, Tile, TilePos};
use surefoot_tick::StateHash;

use crate::{Digest, Noise, assert_golden, heroes};

const START: TilePos = TilePos::new(12, 8);

/// Scattered tiles of every kind, over a floor with holes in it.
fn cave(percent_filled: u32, noise: &mut Noise) -> Grid {
    let mut grid = Grid::new(24, 16).unwrap();
    for at in grid.positions() {
        let is_near_start = (at.x - START.x).abs() < 2 && (START.y - 2..=START.y).contains(&at.y);
        let chance = if at.y == 15 { 85 } else { percent_filled };
        if !is_near_start && noise.below(100) < chance {
            let letter = b"######===%%^"[noise.below(12) as usize];
            grid.set(at, Tile::from_letter(letter.into()).unwrap());
        }
    }
    grid
}

fn trace(physics: &Physics, grid: &Grid, noise: &mut Noise) -> String {
    let (mut digest, mut hash, mut counts) = (Digest::new(), StateHash::default(), [0; 6]);
    let mut body = Body::at(START);
    for (tick, buttons) in (1..).zip(noise.mashing(4000).iter()) {
        if tick % 700 == 0 {
            body.launch(physics.speed_to_rise(Subpixels::tiles(4)));
        }
        let StepEvents { jumped, landed, bumped, blocked, gliding, harmed } =
            physics.step(&mut body, buttons, grid);
        let events = [jumped, landed, bumped, blocked, gliding, harmed];
        let motion = [body.feet.x, body.feet.y, body.velocity.x, body.velocity.y];
        digest.add(motion.into_iter().flat_map(|length| length.0.to_le_bytes()));
        digest.add([body.coyote, body.buffered, body.air_jumps_used]);
        digest.add([body.grounded, body.jump_held, body.jumping].map(u8::from));
        digest.add(events.map(u8::from));
        hash.absorb(&(buttons, body));
        counts.iter_mut().zip(events).for_each(|(count, now)| *count += u32::from(now));
        if harmed {
            body = Body::at(START);
        }
    }
    format!("trace {:016x} hash {hash} events {counts:?}", digest.0)
}

#[test]
fn every_hero_moves_as_it_did() {
    let mut lines = Vec::new();
    for hero in heroes() {
        for percent in [0, 4, 8, 14, 22, 35] {
            let mut noise = Noise(lines.len() as u64);
            let trace = trace(&hero.physics(), &cave(percent, &mut noise), &mut noise);
            lines.push(format!("{} {percent}% {trace}", hero.name));
        }
    }
    assert_golden("steps.txt", &lines);
}
