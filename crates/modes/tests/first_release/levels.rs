//! A seed is a level, and the same buttons play it alike.

use surefoot_difficulty::Rating;
use surefoot_game::{Headless, Replay, Request};
use surefoot_modes::MODES;

use crate::{BUILT_IN, Digest, Noise, assert_golden, built_in};

/// The third is a daily run's.
const SEEDS: [u64; 4] = [0, 7, 20_260_314, u64::MAX];

fn assert_levels(name: &str, lengths: &[u32]) {
    let mode = MODES.find(name).unwrap();
    let request =
        |seed, rating| Request { difficulty: Rating::new(rating), ..Request::new(mode, seed) };
    let mut requests: Vec<_> =
        SEEDS.iter().flat_map(|&seed| [0, 50, 100].map(|rating| request(seed, rating))).collect();
    if mode.about().uses_hero {
        let other = |(seed, name)| Request { hero: built_in(name), ..request(seed, 35) };
        requests.extend((1..).zip(BUILT_IN).map(other));
    }
    requests
        .extend(lengths.iter().map(|&length| Request { length: Some(length), ..request(9, 70) }));

    let describe = |request: Request| {
        let Request { seed, difficulty, hero, length, .. } = &request;
        let what = format!("seed {seed} at {difficulty} for {} length {length:?}", hero.name);
        let Ok(stage) = mode.generate(&request, None) else { return format!("{what}: none") };
        let mut geometry = stage.course.geometry();
        geometry.sort_all_objects();
        let (geometry, text) =
            (Digest::of(&geometry.to_string()), Digest::of(&stage.course.text()));
        let mashed = Replay::of(mode, hero.clone(), stage.course, Noise(*seed).mashing(600));
        let hash = Headless::replay(&mashed).state_hash;
        format!("{what}: level {geometry:016x} text {text:016x} played {hash}")
    };
    assert_golden(&format!("{name}.txt"), &requests.into_iter().map(describe).collect::<Vec<_>>());
}

#[test]
fn the_climbers_seeds_keep_their_towers() {
    assert_levels("climber", &[1, 12]);
}

#[test]
fn the_runners_seeds_keep_their_tracks() {
    assert_levels("runner", &[200]);
}

#[test]
fn gauntlets_seeds_keep_their_levels() {
    assert_levels("gauntlet", &[60]);
}

#[test]
fn hoppers_seeds_keep_their_ponds() {
    assert_levels("hopper", &[]);
}

#[test]
fn graveyards_seeds_keep_their_yards() {
    assert_levels("graveyard", &[]);
}
