//! Each rule of the generators, checked on finished levels.

use std::collections::HashSet;

use surefoot_difficulty::{Rating, Setting};
use surefoot_hopper::{Direction, Ground, Pond, Puzzle, generate, params, spell};
use surefoot_physics::TilePos;
use surefoot_sketch::{StepKind, Trace};

use crate::referee::Referee;
use crate::{GENERATORS, puzzles, settings};

fn at_every_rating(generator: &str) -> Vec<Puzzle> {
    [0, 50, 100].iter().flat_map(|&rating| puzzles(&settings(generator, &[]), rating, 60)).collect()
}

fn tiles() -> impl Iterator<Item = TilePos> {
    (0..Pond::HEIGHT).flat_map(|y| (0..Pond::WIDTH).map(move |x| TilePos::new(x, y)))
}

fn steps(path: &[TilePos]) -> Vec<Direction> {
    let step =
        |pair: &[TilePos]| Direction::EACH.into_iter().find(|way| way.beside(pair[0]) == pair[1]);
    path.windows(2).map(|pair| step(pair).expect("a path joins neighbours")).collect()
}

fn lines(path: &[TilePos]) -> usize {
    steps(path).chunk_by(|a, b| a == b).count()
}

fn route(puzzle: &Puzzle) -> Vec<TilePos> {
    let mut route = puzzle.paths.concat();
    route.dedup();
    route
}

fn mean(puzzles: &[Puzzle], measure: impl Fn(&Puzzle) -> usize) -> f64 {
    puzzles.iter().map(measure).sum::<usize>() as f64 / puzzles.len() as f64
}

fn count(puzzle: &Puzzle, letters: &str) -> usize {
    puzzle.pond.rows().concat().chars().filter(|&letter| letters.contains(letter)).count()
}

#[test]
fn every_solution_is_perfect_and_visits_each_arrow_once_and_no_dirt_twice() {
    for Puzzle { pond, solution, .. } in GENERATORS.into_iter().flat_map(at_every_rating) {
        let touched = Referee::new(&pond).judge(&spell(&solution)).expect("a perfect solution");
        for at in tiles() {
            let visits = touched.iter().filter(|&&tile| tile == (at.x, at.y)).count();
            match pond.ground(at) {
                Ground::Dirt => assert!(visits <= 1),
                Ground::Arrow(onward) => {
                    assert_eq!(visits, 1);
                    assert!(!matches!(pond.ground(onward.beside(at)), Ground::Arrow(_)));
                    assert!(!pond.stars().contains(&at));
                }
                _ => {}
            }
        }
        assert_eq!(Pond::new(&pond.rows(), pond.stars()), Ok(pond));
    }
}

#[test]
fn no_easy_level_has_a_shorter_solution_than_its_own() {
    for generator in GENERATORS {
        for puzzle in puzzles(&settings(generator, &[]), 0, 10) {
            assert_eq!(Referee::new(&puzzle.pond).fewest_hops(), Some(puzzle.solution.len()));
        }
    }
}

#[test]
fn a_path_runs_from_start_to_stone_with_the_stars_on_it_and_no_dirt_where_it_returns() {
    for puzzle in ["waypoints", "drunken_walk"].into_iter().flat_map(at_every_rating) {
        let (pond, route) = (&puzzle.pond, route(&puzzle));
        assert_eq!(route[0], pond.start());
        assert_eq!(
            route.iter().position(|&at| pond.ground(at) == Ground::Stone),
            Some(steps(&route).len())
        );
        assert!(pond.stars().iter().all(|star| route.contains(star)));
        for &at in &route {
            let visits = route.iter().filter(|&&other| other == at).count();
            assert_ne!(pond.ground(at), Ground::Water);
            assert!(visits == 1 || pond.ground(at) != Ground::Dirt);
        }
    }
}

#[test]
fn waypoints_are_joined_by_at_most_two_straight_lines() {
    for (rating, waypoints) in [(0, 4), (100, 8)] {
        for puzzle in puzzles(&params(), rating, 60) {
            assert_eq!(puzzle.paths.len(), waypoints - 1);
            assert!(puzzle.paths.iter().all(|bridge| lines(bridge) <= 2));
        }
    }
}

#[test]
fn the_coin_has_its_stated_odds_and_controls_retracing() {
    let tossed = |odds| puzzles(&settings("waypoints", &[("horizontal_first", odds)]), 100, 150);
    for odds in [0.0, 75.0, 100.0] {
        let puzzles = tossed(odds);
        let bent: Vec<_> = puzzles
            .iter()
            .flat_map(|puzzle| &puzzle.paths)
            .filter(|bridge| lines(bridge) == 2)
            .collect();
        let horizontal = bent.iter().filter(|bridge| bridge[0].y == bridge[1].y).count();
        let share = 100.0 * horizontal as f64 / bent.len() as f64;
        assert!((share - odds).abs() < 4.0, "{share} for {odds}");
    }
    let turns_back =
        |puzzle: &Puzzle| route(puzzle).windows(3).filter(|three| three[0] == three[2]).count();
    assert!(mean(&tossed(50.0), turns_back) > 2.0 * mean(&tossed(100.0), turns_back));
}

#[test]
fn the_drunken_walk_has_its_stated_weights() {
    let params = settings("drunken_walk", &[("least_hops", 1.0), ("stars", 1.0)]);
    let mut taken = Vec::new();
    for puzzle in puzzles(&params, 100, 400) {
        // At an edge one of the four steps is not on offer.
        let inland = |at: &TilePos| (1..Pond::WIDTH - 1).contains(&at.x) && at.y < Pond::HEIGHT - 1;
        let walk = &puzzle.paths[0];
        taken.extend(walk.iter().zip(steps(walk)).filter(|(at, _)| inland(at)).map(|(_, way)| way));
    }
    for (way, weight) in Direction::EACH.into_iter().zip([0.75, 0.5, 0.25, 0.5]) {
        let share = taken.iter().filter(|&&step| step == way).count() as f64 / taken.len() as f64;
        assert!((share - weight / 2.0).abs() < 0.015, "{way:?}: {share}");
    }
}

#[test]
fn two_bent_dirt_bridges_join_two_grass_shores_and_the_stars_are_on_dirt() {
    for Puzzle { pond, paths, .. } in at_every_rating("two_bridges") {
        assert_eq!(paths.len(), 2);
        for bridge in &paths {
            assert_eq!(lines(bridge), 3);
            assert!(
                bridge.iter().all(|&at| matches!(pond.ground(at), Ground::Dirt | Ground::Arrow(_)))
            );
            for shore in [bridge[0].offset(-1, 0), bridge[bridge.len() - 1].offset(1, 0)] {
                let column = || tiles().filter(|at| at.x == shore.x).map(|at| pond.ground(at));
                assert_ne!(pond.ground(shore), Ground::Water);
                assert!(column().filter(|&ground| ground != Ground::Water).count() >= 5);
                assert!(column().all(|ground| ground != Ground::Dirt));
            }
        }
        assert!(pond.stars().iter().all(|&star| pond.ground(star) == Ground::Dirt));
    }
}

#[test]
fn tiles_are_scattered_off_the_path() {
    let strays = |scatter, ground| {
        mean(&puzzles(&settings("waypoints", &[("scatter", scatter)]), 100, 30), |puzzle| {
            let route = route(puzzle);
            tiles().filter(|at| puzzle.pond.ground(*at) == ground && !route.contains(at)).count()
        })
    };
    for ground in [Ground::Grass, Ground::Dirt] {
        assert_eq!(strays(0.0, ground), 0.0);
        assert!(strays(12.0, ground) > 8.0);
    }
}

#[test]
fn the_shortest_solution_grows_with_difficulty_and_at_least_doubles() {
    for generator in GENERATORS {
        let lengths = [0, 25, 50, 75, 100].map(|rating| {
            mean(&puzzles(&settings(generator, &[]), rating, 100), |puzzle| puzzle.solution.len())
        });
        println!("{generator}: {lengths:?}");
        assert!(lengths.is_sorted_by(|a, b| a < b), "{generator}: {lengths:?}");
        assert!(lengths[4] >= 2.0 * lengths[0], "{generator}: {lengths:?}");
    }
}

#[test]
fn dirt_and_arrows_grow_more_likely_with_difficulty() {
    let params = settings("waypoints", &[("scatter", 0.0)]);
    let [easy, hard] = [0, 100].map(|rating| puzzles(&params, rating, 100));
    for letters in ["d", "^v<>"] {
        let share = |puzzles| {
            mean(puzzles, |puzzle| count(puzzle, letters))
                / mean(puzzles, |puzzle| count(puzzle, ".d^v<>"))
        };
        assert!(share(&hard) > 2.0 * share(&easy), "{letters}");
    }
}

#[test]
fn a_seed_is_a_level_whether_or_not_it_is_traced() {
    let mut reasons = HashSet::new();
    for generator in GENERATORS {
        let params = settings(generator, &[]);
        for (seed, puzzle) in (0..).zip(puzzles(&params, 70, 10)) {
            let mut trace = Trace::default();
            assert_eq!(generate(seed, Rating::new(70), &params, Some(&mut trace)), Ok(puzzle));
            assert_eq!(trace.steps.last().unwrap().kind, StepKind::Accepted);
            reasons.extend(trace.steps.into_iter().filter_map(|step| match step.kind {
                StepKind::Rejected(reason) => Some((generator, reason)),
                _ => None,
            }));
        }
    }
    let stranded = |generator| reasons.contains(&(generator, "a star is stranded".into()));
    assert_eq!(GENERATORS.map(stranded), [false, false, true]);
}

#[test]
fn a_parameter_at_either_end_gives_a_level_or_says_why_not() {
    for generator in GENERATORS {
        for param in params().declared().iter().filter(|param| param.choices.is_empty()) {
            for (end, rating) in param.range.into_iter().flat_map(|end| [(end, 0), (end, 100)]) {
                let mut params = settings(generator, &[]);
                params.set(&param.key, Setting::Fixed(end)).unwrap();
                match generate(1, Rating::new(rating), &params, None) {
                    Ok(Puzzle { pond, solution, .. }) => {
                        assert!(Referee::new(&pond).judge(&spell(&solution)).is_some());
                    }
                    Err(error) => {
                        println!("{} = {end} at {rating}: {error}", param.key);
                        assert!(error.0.contains("400 tries; in"), "{error}");
                    }
                }
            }
        }
    }
}
