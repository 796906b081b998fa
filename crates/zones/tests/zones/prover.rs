use rand::RngExt;
use rustc_hash::FxHashSet;
use surefoot_difficulty::dice;
use surefoot_physics::Hero;
use surefoot_zones::{Moment, Prover, Trap, hero};

use crate::{play, presses, prover, row, start, track};

#[test]
fn the_survivors_are_exactly_those_that_trying_every_input_finds() {
    const TICKS: u32 = 26;
    let heroes = [hero(), Hero::default(), Hero::built_in("doubler").unwrap()];
    let mut dice = dice(1, 0);
    for hero in heroes {
        let prover = Prover::new(&hero).unwrap();
        let mut traps = vec![Trap::floor_spike(prover.column_at(12) + 22)];
        traps.push(Trap::shuriken(prover.column_at(26), dice.random_range(40..50)));
        traps.sort();
        let next = |moment: Moment| {
            [false, true]
                .into_iter()
                .filter_map(|down| {
                    let mut next = moment;
                    (!next.step(prover.physics(), down, &traps).harmed).then_some(next)
                })
                .collect::<Vec<_>>()
        };
        let mut reached = vec![FxHashSet::from_iter([start(&prover)])];
        for tick in 0..TICKS as usize {
            reached.push(reached[tick].iter().copied().flat_map(next).collect());
        }

        let survivors = prover.survivors(&traps, 0..TICKS);
        let mut alive = reached.pop().unwrap();
        let (mut saved, mut doomed) = (0, 0);
        for moments in reached.into_iter().rev() {
            let lives = |moment: &Moment| next(*moment).iter().any(|next| alive.contains(next));
            for moment in &moments {
                assert_eq!(survivors.contains(moment), lives(moment), "{} {moment:?}", hero.name);
                *(if lives(moment) { &mut saved } else { &mut doomed }) += 1;
            }
            alive = moments.iter().copied().filter(lives).collect();
        }
        assert!(saved > 500 && doomed > 500, "{}: {saved} and {doomed}", hero.name);
    }
}

#[test]
fn a_full_jump_and_glide_clears_five_spikes_and_not_six() {
    let prover = prover();
    let clears = |spikes| {
        let glide = |wait| play(&prover, &row(spikes), start(&prover), &presses(&[wait, 200]));
        (100..150).any(|wait| glide(wait).is_ok())
    };
    assert!(clears(5) && !clears(6));
    assert!(!prover.survivors(&row(6), 0..300).contains(&start(&prover)));
}

#[test]
fn under_a_spiked_ceiling_some_input_clears_four_and_none_clears_five() {
    let prover = prover();
    let clears = |spikes| {
        let mut traps = row(spikes);
        traps.extend((-3..9).map(|slot| Trap::ceiling_spike(400 + 45 * slot)));
        traps.sort();
        prover.survivors(&traps, 0..300).contains(&start(&prover))
    };
    assert!(clears(4) && !clears(5));
}

#[test]
fn the_slack_of_a_press_is_the_ticks_on_which_it_works() {
    let (prover, traps) = (prover(), row(5));
    // Five spikes need the whole glide, so a press works exactly if holding it does.
    let works = |&wait: &u32| play(&prover, &traps, start(&prover), &presses(&[wait, 200])).is_ok();
    let good: Vec<u32> = (100..150).filter(works).collect();
    let windows = prover.windows(&traps, start(&prover), &presses(&[good[0], 200]), 300);
    assert_eq!(windows[0].ticks.clone().collect::<Vec<_>>(), good);
}

#[test]
fn every_survivor_of_random_play_is_given_a_way_on_and_no_other_is() {
    let (prover, track) = (prover(), track(3, 70, 200));
    let traps = prover.traps_during(&track, 0..1500);
    let (proof, survivors) = (track.proof().unwrap(), prover.survivors(&traps, 0..1500));
    let mut dice = dice(2, 0);
    let mut verdicts = [0, 0];
    while verdicts.iter().any(|&count| count < 6) {
        let mut inputs: surefoot_physics::Inputs =
            proof.iter().take(dice.random_range(150..900)).collect();
        inputs.extend(presses(&[(); 4].map(|()| dice.random_range(0..8))).iter());
        let Ok(moment) = play(&prover, &traps, start(&prover), &inputs) else { continue };
        let way = prover.way_on(&track, moment);
        assert_eq!(way.is_some(), survivors.contains(&moment));
        verdicts[usize::from(way.is_some())] += 1;
        if let Some(way) = way {
            let end = play(&prover, &traps, moment, &way).unwrap();
            assert!(way.ticks().0 >= 180 && survivors.contains(&end));
        }
    }
}
