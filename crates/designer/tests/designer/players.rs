use surefoot_designer::{Fate, Route, model_attempt, way_on};
use surefoot_difficulty::{Pacing, Rating, Skill, dice};
use surefoot_physics::Buttons;

use crate::{designed, order, physics};

#[test]
fn the_player_ai_finds_a_way_after_a_late_start() {
    for seed in 0..12 {
        let layout = designed(&order(seed, 100)).layout;
        let wait = vec![Buttons::NONE; 100 + 19 * seed as usize];
        let late = *Route::follow(&layout, &physics(), wait.clone()).moments.last().unwrap();
        let way = way_on(&layout, &physics(), late).unwrap();
        assert_eq!(
            Route::follow(&layout, &physics(), wait.into_iter().chain(way.iter())).fate,
            Fate::Finished
        );
    }
}

#[test]
fn the_model_fails_more_on_harder_levels_and_with_less_skill() {
    let failures = |rating, skills: &[Skill]| {
        let mut failures = vec![0; skills.len()];
        for seed in 0..40 {
            let layout = designed(&order(seed, rating)).layout;
            for (count, &skill) in failures.iter_mut().zip(skills) {
                let attempt = model_attempt(&layout, &physics(), skill, &mut dice(seed, 99));
                *count += u32::from(attempt.fate != Fate::Finished);
            }
        }
        failures
    };
    let flawless = Skill { reaction: 1, jitter: 0.0 };
    let easy = failures(0, &[Skill::MIDDLING])[0];
    let hard = failures(100, &[flawless, Skill::STRONG, Skill::MIDDLING, Skill::WEAK]);
    assert!(easy < 4 && hard[2] > 24 && hard.is_sorted() && hard[0] < hard[1], "{easy} {hard:?}");
}

/// Plays an adaptive run from rating 0, as the game directs one, and counts deaths and attempts from
/// its 11th level to its 20th, which is around the 15th.
fn settled(skill: Skill, player: u64) -> (Rating, u32, u32) {
    let (mut rating, mut stage, mut dice) = (Rating::new(0), 0, dice(player, 99));
    let (mut all_deaths, mut attempts, mut fifteenth) = (0, 0, rating);
    for level in 1..=20 {
        let layout = designed(&order(1000 * player + u64::from(stage), rating.get())).layout;
        let mut deaths = 0;
        let cleared = loop {
            if model_attempt(&layout, &physics(), skill, &mut dice).fate == Fate::Finished {
                break true;
            }
            deaths += 1;
            if deaths == Pacing::PATIENCE {
                break false;
            }
        };
        if level > 10 {
            all_deaths += deaths;
            attempts += deaths + u32::from(cleared);
        }
        if level == 15 {
            fifteenth = rating;
        }
        rating = Pacing::Adaptive.next(rating, stage, deaths, cleared);
        stage += u32::from(cleared);
    }
    (fifteenth, all_deaths, attempts)
}

#[test]
fn weak_and_strong_players_both_settle_near_the_target_within_15_levels() {
    const PLAYERS: u64 = 6;
    let [weak, strong] = [Skill::WEAK, Skill::STRONG].map(|skill| {
        let runs: Vec<_> = (0..PLAYERS).map(|player| settled(skill, player)).collect();
        let deaths: u32 = runs.iter().map(|run| run.1).sum();
        let rate = f64::from(deaths) / f64::from(runs.iter().map(|run| run.2).sum::<u32>());
        let rating = runs.iter().map(|run| run.0.get()).sum::<i32>() / PLAYERS as i32;
        println!("{skill:?}: rating {rating} at level 15, fail rate {rate:.2}");
        assert!((rate - Pacing::TARGET_FAIL_RATE).abs() < 0.1, "{skill:?} fails {rate}");
        rating
    });
    assert!(weak + 15 < strong, "{weak} {strong}");
}
