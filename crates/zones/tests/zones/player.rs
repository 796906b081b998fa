//! The modelled player, and advice for a dead one.

use surefoot_difficulty::Skill;
use surefoot_physics::Inputs;

use crate::{play, presses, prover, row, start, track, track_of};

fn fail_rate(difficulty: i32, skill: Skill) -> f64 {
    let prover = prover();
    (0..4).map(|seed| prover.fail_rate(&track(seed, difficulty, 160), skill, seed)).sum::<f64>()
        / 4.0
}

#[test]
fn the_model_fails_more_on_harder_tracks_and_with_less_skill() {
    let hard = fail_rate(100, Skill::MIDDLING);
    assert!(fail_rate(0, Skill::MIDDLING) + 0.3 < hard);
    assert!(fail_rate(100, Skill::STRONG) < hard);
}

#[test]
fn a_model_with_perfect_timing_fails_only_if_it_sees_too_late() {
    assert_eq!(fail_rate(100, Skill { reaction: 15, jitter: 0.0 }), 0.0);
    assert_eq!(fail_rate(100, Skill { reaction: 130, jitter: 0.0 }), 1.0);
}

/// The advice after dying on a row of `spikes`. Asserts that it saves, and that nothing later can.
fn advice(spikes: i64, attempt: &[u32]) -> String {
    let (prover, traps) = (prover(), row(spikes));
    let until = |ticks: u32| presses(attempt).iter().take(ticks as usize).collect::<Inputs>();
    let death = play(&prover, &traps, start(&prover), &presses(attempt)).unwrap_err().tick;
    let chance = prover.last_chance(&track_of(traps.clone()), &until(death)).unwrap();
    let after = |ticks| play(&prover, &[], start(&prover), &until(ticks)).unwrap();
    assert_eq!(after(chance.moment.tick), chance.moment);
    assert!(play(&prover, &traps, chance.moment, &chance.inputs).unwrap().tick > death);
    assert!(!prover.survivors(&traps, 0..300).contains(&after(chance.moment.tick + 1)));
    chance.advice
}

#[test]
fn a_death_is_explained_from_the_last_moment_with_a_way_on() {
    assert_eq!(advice(1, &[300]), "jump here");
    assert_eq!(advice(1, &[140, 100]), "jump 1 tick sooner");
    assert_eq!(advice(5, &[125, 200]), "jump 10 ticks later");
    assert!(advice(5, &[100, 200]).starts_with("let go"));
    assert!(advice(5, &[135, 60, 100]).starts_with("press"));
}

#[test]
fn a_living_hero_needs_no_rescue() {
    assert_eq!(prover().last_chance(&track_of(row(1)), &presses(&[100])), None);
}
