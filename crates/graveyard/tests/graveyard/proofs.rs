//! The promise: every level can be finished, late too, and from wherever the hero has got to.

use rand::RngExt;
use surefoot_difficulty::dice;
use surefoot_game::Findings;
use surefoot_graveyard::{Digger, Event};
use surefoot_physics::{Buttons, Hero, Inputs, Ticks};
use surefoot_tick::Outcome;

use crate::level::{LEVELS, Level, course, game, request};

const PERIOD: u32 = 2880;

/// How `inputs` end after standing in the gate for `delay` ticks.
fn end_of(level: &Level, delay: u32, inputs: &Inputs) -> Option<Event> {
    let yard = level.yard();
    let mut digger = Digger::entering(&yard);
    let held = std::iter::repeat_n(Buttons::NONE, delay as usize).chain(inputs.iter());
    held.zip(1..)
        .map(|(held, tick)| yard.advance(&mut digger, held, Ticks(tick)))
        .find(|event| matches!(event, Event::Caught(_) | Event::Escaped))
}

#[test]
fn every_proof_gathers_every_part_in_the_real_plugins() {
    for level in LEVELS.iter() {
        let mut game = game(&level.json);
        assert_eq!(game.play(&level.proof), Outcome::Finished, "{}", level.name);
        let summary = game.summary();
        assert_eq!((summary.hits, summary.ticks), (0, level.proof.ticks()), "{}", level.name);
        assert!(summary.score >= 200 + 100 * level.tiles("X").len() as i64, "{}", level.name);
        let findings = course(&level.json).examine(&Hero::default(), &level.proof);
        assert_eq!(findings, Findings::default(), "{}", level.name);
    }
}

#[test]
fn the_start_is_safe_and_a_late_player_can_wait_for_the_proofs_phase() {
    for level in LEVELS.iter() {
        assert_eq!(end_of(level, PERIOD, &level.proof), Some(Event::Escaped), "{}", level.name);
    }
}

#[test]
fn a_proof_also_works_a_fifth_of_a_second_sooner_or_later() {
    for level in LEVELS.iter() {
        for delay in [12, PERIOD - 12] {
            assert_eq!(end_of(level, delay, &level.proof), Some(Event::Escaped), "{}", level.name);
        }
    }
}

#[test]
fn a_proof_far_out_of_phase_is_mostly_caught() {
    for difficulty in [0, 50, 100] {
        let levels = LEVELS.iter().filter(|level| level.difficulty == difficulty);
        let ends = levels
            .flat_map(|level| [180, 420, 660].map(|delay| end_of(level, delay, &level.proof)));
        let caught = ends.filter(|end| matches!(end, Some(Event::Caught(_)))).count();
        assert!(caught > 12, "{caught} of 24 at {difficulty}");
    }
}

#[test]
fn the_ai_takes_over_in_the_middle_of_a_proof() {
    for (level, share) in LEVELS.iter().step_by(3).zip(1..) {
        let mut game = game(&level.json);
        game.play(&level.proof.iter().take(level.proof.ticks().0 as usize * share / 9).collect());
        let plan = course(&level.json).plan(game.world()).wait().expect(&level.name);
        assert!(Ticks::ZERO < plan.hint && plan.hint <= plan.inputs.ticks());
        assert_eq!(game.play(&plan.inputs), Outcome::Finished, "{}", level.name);
    }
}

#[test]
fn there_is_a_way_out_from_wherever_a_stumbling_player_can_stand() {
    let mut checked = 0;
    for (level, stream) in LEVELS.iter().step_by(2).zip(0..) {
        let (yard, mut dice) = (level.yard(), dice(2, stream));
        let (mut digger, mut held, mut refuge) = (Digger::entering(&yard), Buttons::UP, None);
        for tick in 1..900 {
            if dice.random_ratio(1, 25) {
                held =
                    ["U", "UL", "UR", "L", "R", "D", "J"][dice.random_range(0..7)].parse().unwrap();
            }
            let survives = |mut digger: Digger, held, ticks| {
                (tick..tick + ticks).all(|tick| {
                    !matches!(yard.advance(&mut digger, held, Ticks(tick)), Event::Caught(_))
                })
            };
            if !survives(digger, held, 1) {
                break;
            }
            if tick % 53 == 0 && survives(digger, Buttons::NONE, 120) {
                refuge = Some((digger, tick - 1));
            }
            yard.advance(&mut digger, held, Ticks(tick));
        }
        let Some((mut digger, now)) = refuge else { continue };
        let way = yard.way_out(digger, Ticks(now)).expect(&level.name);
        let events: Vec<_> = way
            .iter()
            .zip(now + 1..)
            .map(|(held, tick)| yard.advance(&mut digger, held, Ticks(tick)))
            .collect();
        assert!(!events.iter().any(|event| matches!(event, Event::Caught(_))), "{}", level.name);
        assert_eq!(events.last(), Some(&Event::Escaped), "{}", level.name);
        checked += 1;
    }
    assert!(checked >= 10, "{checked}");
}

#[test]
fn a_seed_is_a_level() {
    let again = Level::of(&request(0, 0, &[]));
    assert_eq!((&again.json, &again.proof), (&LEVELS[0].json, &LEVELS[0].proof));
    for (index, level) in LEVELS.iter().enumerate() {
        assert!(LEVELS[..index].iter().all(|other| other.json["rows"] != level.json["rows"]));
    }
}
