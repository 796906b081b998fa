use std::sync::Arc;

use rand::RngExt;
use surefoot_difficulty::{Rating, dice};
use surefoot_physics::{Buttons, Hero, Ticks};
use surefoot_zones::{Fairness, Moment, Prover, Trap, hero, params};

use crate::{play, presses, prover, row, start, track, track_of};

#[test]
fn generated_tracks_keep_the_slack_of_their_difficulty() {
    let prover = prover();
    for (difficulty, least) in [(0, 6), (45, 4), (100, 3)] {
        assert!(Fairness::at(&params(), Rating::new(difficulty)).slack >= Ticks(least));
        for seed in 0..3 {
            let track = track(seed, difficulty, 240);
            let found = prover.examine(&track, &track.proof().unwrap());
            assert_eq!(found.faults, [""; 0]);
            assert!(found.min_slack.unwrap() >= Ticks(least), "{found:?}");
        }
    }
}

#[test]
fn the_opening_needs_no_press_for_two_seconds() {
    let prover = prover();
    for seed in 0..8 {
        let track = track(seed, 100, 70);
        let traps = prover.traps_during(&track, 0..400);
        let idle = play(&prover, &traps, start(&prover), &presses(&[120])).unwrap();
        assert!(prover.survivors(&traps, 120..400).contains(&idle));
    }
}

#[test]
fn nobody_lasts_three_seconds_with_the_button_up() {
    let (prover, track) = (prover(), track(5, 0, 1000));
    let traps = prover.traps_during(&track, 0..7500);
    let mut dice = dice(0, 0);
    for tick in 120..7200 {
        let leap = presses(&[0, dice.random_range(0..40)]);
        let moment = play(&prover, &[], Moment::at_ease(prover.physics(), tick), &leap).unwrap();
        assert!(play(&prover, &traps, moment, &presses(&[180])).is_err(), "idle from tick {tick}");
    }
}

fn assert_fault(faults: &[String], words: &str) {
    assert!(faults.iter().any(|fault| fault.contains(words)), "no `{words}` in {faults:?}");
}

#[test]
fn an_examination_finds_a_press_with_too_little_slack() {
    let (prover, mut track) = (prover(), track_of(row(5)));
    let proof = prover.way_on(&track, start(&prover)).unwrap();
    let found = prover.examine(&track, &proof);
    assert_eq!(found.faults, [""; 0]);
    Arc::make_mut(&mut track.zones[0]).fairness.slack = found.min_slack.unwrap() + Ticks(1);
    assert_fault(&prover.examine(&track, &proof).faults, "ticks of slack");
}

#[test]
fn an_examination_finds_an_idle_stretch() {
    let (prover, mut track) = (prover(), track(1, 0, 300));
    Arc::make_mut(&mut track.zones[1]).traps.clear();
    assert_fault(&prover.examine(&track, &track.proof().unwrap()).faults, "nothing to do");
}

#[test]
fn an_examination_finds_a_proof_that_fails() {
    let (prover, track) = (prover(), track(1, 0, 100));
    let proof = track.proof().unwrap();
    let idle = proof.iter().map(|_| Buttons::NONE).collect();
    assert_fault(&prover.examine(&track, &idle).faults, "hits a trap");
    assert_fault(&prover.examine(&track, &proof.iter().take(99).collect()).faults, "stops short");
}

#[test]
fn an_examination_finds_jumps_into_the_unseen() {
    let mut floaty: Hero = hero();
    floaty.glide_speed = 2.2;
    let prover = Prover::new(&floaty).unwrap();
    let faults = |traps: Vec<Trap>| prover.examine(&track_of(traps), &presses(&[130, 170])).faults;
    assert_fault(&faults(row(1)), "landing cannot be seen");
    assert_fault(&faults(row(7)), "on screen too late");
}
