use surefoot_difficulty::dice;
use surefoot_physics::{Body, Hero, TilePos, Tiles};
use surefoot_reachability::{Envelope, Level};

use crate::random;

/// Plays at random, carrying on from states met earlier so as to get far.
fn stays_inside(hero: &Hero, level: &Level, seed: u64) -> usize {
    let (physics, mut dice) = (hero.physics(), dice(seed, 1));
    let envelope = Envelope::new(level, hero);
    let mut bases = vec![Body::at(level.start)];
    for round in 0..150 {
        let mut body = bases[round * 7 % bases.len()];
        for buttons in random::play(&mut dice, 120) {
            let events = physics.step(&mut body, buttons, &level.grid);
            if events.harmed {
                break;
            }
            let (hull, row) = (physics.hull(&body), body.tile().y);
            let mut tiles = hull.tiles().filter(|&at| level.grid.contains(at));
            let escaped = tiles.find(|&at| !envelope.contains(at));
            assert_eq!(escaped, None, "seed {seed}, {body:?}\n{}{level}", hero.to_toml());
            let on_floor =
                hull.columns().filter(|&x| level.grid.tile(TilePos::new(x, row + 1)).is_floor());
            let inside = |&x: &i32| body.grounded && (0..level.grid.width()).contains(&x);
            for at in on_floor.filter(inside).map(|x| TilePos::new(x, row)) {
                assert!(envelope.can_stand(at), "seed {seed}, {at}\n{}{level}", hero.to_toml());
            }
            if events.landed && !bases.iter().any(|base| base.tile() == body.tile()) {
                bases.push(body);
            }
        }
    }
    bases.len()
}

#[test]
fn random_play_never_leaves_the_envelope() {
    let mut places = 0;
    for (seed, hero) in (0..150).zip(random::built_in_heroes().collect::<Vec<_>>().iter().cycle()) {
        places += stays_inside(hero, &random::level(&mut dice(seed, 0), 30, 14), seed);
    }
    assert!(places > 1500, "random play must get about to test anything, but saw {places} places");
}

#[test]
fn nor_does_it_for_any_hero_that_a_file_can_describe() {
    for seed in 0..400 {
        let mut dice = dice(seed, 0);
        stays_inside(&random::hero(&mut dice), &random::level(&mut dice, 24, 14), seed);
    }
}
