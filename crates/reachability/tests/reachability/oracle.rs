//! A search that shares nothing with the prover but the step function, to hold its refusals to.
//!
//! It keeps one state for each coarse situation, and plays at random from the least tried.

use std::collections::HashSet;

use rand::RngExt;
use surefoot_difficulty::{Dice, dice};
use surefoot_physics::{
    Actor, Buttons, Colour, Feature, Hero, Level, Physics, Sides, Stance, Tile, TilePos, Tiles,
};
use surefoot_reachability::{Envelope, Prover, Verdict};

use crate::{medley, random};

#[derive(Default)]
struct Roaming {
    finished: bool,
    touched: HashSet<TilePos>,
    stood: HashSet<TilePos>,
}

fn buttons(dice: &mut Dice) -> Buttons {
    let odds = [
        (Buttons::JUMP, 0.55),
        (Buttons::UP, 0.3),
        (Buttons::DOWN, 0.15),
        (Buttons::DASH, 0.2),
        (Buttons::FIRE, 0.15),
    ];
    let way = Buttons::toward([-1, -1, 0, 1, 1][dice.random_range(0..5)]);
    odds.into_iter().fold(way, |held, (button, odds)| held.with(button, dice.random_bool(odds)))
}

fn roam(level: &Level, physics: &Physics, dice: &mut Dice, rounds: usize) -> Roaming {
    let (grid, mut roaming) = (&level.grid, Roaming::default());
    let (mut bases, mut situations) = (vec![Actor::at(level.start)], HashSet::new());
    let mut last = None;
    for round in 0..rounds {
        let newest = bases.len().saturating_sub(if round % 2 == 0 { 12 } else { usize::MAX });
        let mut actor = bases[dice.random_range(newest..bases.len())];
        let holds: Vec<_> = (0..3)
            .map(|_| (buttons(dice), dice.random_range(1..40) >> dice.random_range(0..3)))
            .collect();
        for held in holds.into_iter().flat_map(|(held, ticks)| std::iter::repeat_n(held, ticks + 1))
        {
            if physics.act(&mut actor, held, grid).0.harmed {
                break;
            }
            let (body, hull) = (&actor.body, physics.hull(&actor.body));
            roaming.finished |= level.is_goal(hull);
            let covered = Some((hull.columns(), hull.rows(), body.grounded, body.velocity.y.0 < 0));
            if covered == last {
                continue;
            }
            last = covered;
            roaming.touched.extend(hull.tiles());
            let under = hull.columns().map(|x| TilePos::new(x, hull.bottom.tile()));
            let is_floor = |&at: &TilePos| {
                grid.contains(at)
                    && grid.feature(at).is_none()
                    && matches!(grid.tile(at), Tile::Solid | Tile::Platform)
            };
            if body.grounded && hull.bottom == body.tile().feet().y {
                roaming.stood.extend(under.filter(is_floor).map(|at| at.offset(0, -1)));
            }
            let keys = Colour::EVERY
                .iter()
                .fold(0, |keys, &it| 2 * keys + u8::from(actor.kit.has_key(it)));
            let moves =
                (actor.kit.stance() == Stance::Free, actor.kit.can_dash(), body.air_jumps_used);
            if situations.insert((body.tile(), body.grounded, body.velocity.y.0 < 0, keys, moves)) {
                bases.push(actor);
            }
        }
    }
    roaming
}

/// A tile that the search got to and `envelope` rules out.
fn escape(roaming: &Roaming, envelope: &Envelope, level: &Level) -> Option<String> {
    let is_inside = |at: &&TilePos| level.grid.contains(**at);
    let touched =
        roaming.touched.iter().filter(is_inside).filter(|&&at| !envelope.contains(at)).min();
    let stood = roaming.stood.iter().filter(|&&at| !envelope.can_stand(at)).min();
    touched.map(|at| format!("touched {at}")).or(stood.map(|at| format!("stood at {at}")))
}

/// Holds the prover to the search on one seed, and returns its verdict and whether the search won.
fn hold_to_account(seed: u64, rounds: usize) -> (Verdict, bool) {
    let mut dice = dice(seed, 0);
    let (hero, level) = (medley::hero(&mut dice), medley::level(&mut dice));
    let physics = hero.physics();
    let roaming = roam(&level, &physics, &mut dice, rounds);
    let case = || format!("seed {seed}\n{}{level}{}", hero.signature(), unwritten(&level));
    assert_eq!(escape(&roaming, &Envelope::new(&level, &hero), &level), None, "{}", case());
    let verdict = Prover::deferred(&hero).with_budget(5000).check(&level);
    match &verdict {
        Verdict::Beatable(proof) => {
            assert!(random::finishes(&level, &physics, proof), "{}", case())
        }
        Verdict::Unbeatable => assert!(!roaming.finished, "{}", case()),
        Verdict::Undecided => {}
    }
    (verdict, roaming.finished)
}

/// What a level's text leaves out.
fn unwritten(level: &Level) -> String {
    let grid = &level.grid;
    let unlettered: Vec<_> = grid.features().filter(|(_, it)| it.letter().is_none()).collect();
    format!(
        "{} {:?} sky {} sides {}\n{unlettered:?}\n{:?}",
        level.start,
        level.goal,
        grid.sky(),
        grid.sides(),
        grid.lifts()
    )
}

fn audit(seeds: std::ops::Range<u64>, rounds: usize) -> [usize; 4] {
    let mut tally = [0; 4];
    for seed in seeds {
        tally[match hold_to_account(seed, rounds) {
            (Verdict::Beatable(_), _) => 0,
            (Verdict::Unbeatable, _) => 1,
            (Verdict::Undecided, false) => 2,
            (Verdict::Undecided, true) => 3,
        }] += 1;
    }
    tally
}

#[test]
fn another_search_finds_no_way_that_the_prover_rules_out() {
    let [beatable, unbeatable, _, missed] = audit(0..300, 500);
    assert!(beatable > 90 && unbeatable > 60, "{beatable} beatable, {unbeatable} unbeatable");
    assert!(missed <= 2, "random play finished {missed} levels that the prover left undecided");
}

/// `SEEDS=0..20000 cargo test --release -p surefoot-reachability -- --ignored --nocapture`
#[test]
#[ignore = "takes minutes"]
fn nor_on_twenty_thousand_levels() {
    let seeds = std::env::var("SEEDS").unwrap_or("0..20000".into());
    let (from, to) = seeds.split_once("..").expect("SEEDS is FROM..TO");
    let [beatable, unbeatable, undecided, missed] =
        audit(from.parse().unwrap()..to.parse().unwrap(), 1000);
    println!(
        "{beatable} beatable, {unbeatable} unbeatable, {undecided} undecided, {missed} undecided but finished at random"
    );
    assert!(beatable > 0 && unbeatable > 0);
}

type Omit = fn(&mut Level, &mut Hero);

fn replace(level: &mut Level, is_one: impl Fn(Feature) -> bool, tile: Tile) {
    let found: Vec<_> = level.grid.features().filter(|(_, feature)| is_one(*feature)).collect();
    found.into_iter().for_each(|(at, _)| level.grid.set(at, tile));
}

#[test]
fn it_catches_an_envelope_that_leaves_out_any_one_mechanic() {
    let omissions: [(&str, Omit); 16] = [
        ("ladders", |level, _| replace(level, |it| it == Feature::Ladder, Tile::Empty)),
        ("ropes", |level, _| replace(level, |it| it == Feature::Rope, Tile::Empty)),
        ("slopes", |level, _| {
            replace(level, |it| matches!(it, Feature::Slope { .. }), Tile::Solid)
        }),
        ("parts", |level, _| replace(level, |it| matches!(it, Feature::Part(_)), Tile::Solid)),
        ("springs", |level, _| replace(level, |it| matches!(it, Feature::Spring(_)), Tile::Empty)),
        ("crumbling", |level, _| replace(level, |it| it == Feature::Crumbling, Tile::Solid)),
        ("water", |level, _| replace(level, |it| it == Feature::Water, Tile::Empty)),
        ("keys", |level, _| replace(level, |it| matches!(it, Feature::Key(_)), Tile::Empty)),
        ("switches", |level, _| replace(level, |it| matches!(it, Feature::Switch(_)), Tile::Solid)),
        ("lifts", |level, _| level.grid.clear_lifts()),
        ("sides", |level, _| level.grid.set_sides(Sides::Walls)),
        ("drop-through", |_, hero| hero.drop_through = false),
        ("wall jumps", |_, hero| hero.wall_jump_height = 0.0),
        ("dashes", |_, hero| hero.dash_distance = 0.0),
        ("climbing", |_, hero| hero.climb_speed = 0.0),
        ("air jumps", |_, hero| hero.air_jumps = 0),
    ];
    for (mechanic, omit) in omissions {
        let is_caught = |seed| {
            let mut dice = dice(seed, 0);
            let (hero, level) = (medley::hero(&mut dice), medley::level(&mut dice));
            let (mut lesser_hero, mut lesser_level) = (hero.clone(), level.clone());
            omit(&mut lesser_level, &mut lesser_hero);
            (&lesser_hero, &lesser_level) != (&hero, &level) && {
                let roaming = roam(&level, &hero.physics(), &mut dice, 300);
                escape(&roaming, &Envelope::new(&lesser_level, &lesser_hero), &level).is_some()
            }
        };
        assert!((0..2000).any(is_caught), "leaving out {mechanic} went unnoticed");
    }
}
