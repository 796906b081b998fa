//! Other heroes and other parameters.

use surefoot_difficulty::{Params, Rating};
use surefoot_physics::Hero;
use surefoot_zones::{Fairness, Generator, Limits, Prover, Unfit, hero, params};

use crate::params_with;

/// Generates 80 m, and asserts that whatever comes of it passes an examination.
#[track_caller]
fn try_track(hero: &Hero, params: Params) -> Result<(), Unfit> {
    let overrides = params.overrides().clone();
    let mut generator = Generator::new(4, Rating::new(50), hero, params, Some(80))?;
    let track = generator.track(|_| {})?;
    let faults = generator.prover().examine(&track, &track.proof().unwrap()).faults;
    assert_eq!(faults, [""; 0], "{hero:?} {overrides:?}");
    Ok(())
}

#[test]
fn each_hero_has_its_own_limits() {
    let limits = |hero: &Hero, rating| {
        Prover::new(hero).unwrap().limits(Fairness::at(&params(), Rating::new(rating)))
    };
    let gliding_at = |speed| {
        let mut hero = hero();
        hero.glide_speed = speed;
        limits(&hero, 100)
    };
    for rating in [20, 100] {
        assert_eq!(limits(&hero(), rating), Limits { open: 5, under_spikes: 4 });
    }
    assert_eq!(gliding_at(2.7).open, 6);
    assert_eq!(gliding_at(0.0).open, 2);
}

#[test]
fn every_built_in_hero_gets_a_track() {
    for name in Hero::built_in_names() {
        assert_eq!(try_track(&Hero::built_in(name).unwrap(), params()), Ok(()), "{name}");
    }
}

#[test]
fn a_hero_who_cannot_clear_a_spike_is_told_so() {
    let mut hero = hero();
    hero.jump_height = 0.5;
    assert!(try_track(&hero, params()).unwrap_err().0.contains("cannot fairly clear one spike"));
}

#[test]
fn parameters_that_allow_no_zone_are_told_so() {
    let only_ceiling_spikes = [
        "floor_spikes_weight",
        "spiked_ceiling_weight",
        "spike_groups_weight",
        "shuriken_walls_weight",
        "mixed_shuriken_weight",
        "mixed_wall_weight",
        "mixed_both_weight",
        "mixed_floor_weight",
    ];
    let refusal = try_track(&hero(), params_with(&only_ceiling_spikes.map(|key| (key, 0.0))));
    assert!(refusal.unwrap_err().0.contains("mixed: too long with nothing to do"));
}

#[test]
fn every_parameter_at_either_end_gives_a_fair_track() {
    for param in params().declared() {
        for value in param.range {
            let made = try_track(&hero(), params_with(&[(&param.key, value)]));
            // Ten seconds of opening leave no room in 80 m.
            assert_eq!(
                made.is_ok(),
                (&*param.key, value) != ("opening", 10.0),
                "{} {value} {made:?}",
                param.key
            );
        }
    }
}

#[test]
fn every_number_of_the_hero_at_either_end_gives_a_fair_track_or_a_reason() {
    for field in Hero::FIELDS {
        for value in [*field.range.start(), *field.range.end()] {
            let mut hero = hero();
            (field.set)(&mut hero, value);
            if let Err(Unfit(reason)) = try_track(&hero, params()) {
                assert!(reason.contains("the hero `runner`"), "{reason}");
            }
        }
    }
}
