use surefoot_difficulty::dice;
use surefoot_reachability::{Hero, Level, Prover, TilePos, Verdict, check};

use crate::random;

fn level(text: &str) -> Level {
    text.parse().unwrap()
}

fn step(tiles: usize) -> Level {
    level(&format!("........E\n{}S......##\n#########", ".......##\n".repeat(tiles - 1)))
}

fn gap(tiles: usize) -> Level {
    level(&format!("S....{0}..E\n#####{0}###", ".".repeat(tiles)))
}

/// Whether the level is beatable; the proof is replayed, and "undecided" fails the test.
fn beats(hero: &str, level: &Level) -> bool {
    let hero = Hero::built_in(hero).unwrap();
    let verdict = check(level, &hero);
    assert_ne!(verdict, Verdict::Undecided, "{level}");
    verdict
        .proof()
        .inspect(|proof| assert!(random::finishes(level, &hero.physics(), proof)))
        .is_some()
}

#[test]
fn the_default_hero_climbs_three_tiles_but_not_four() {
    assert!(beats("default", &step(3)));
    assert!(!beats("default", &step(4)));
}

#[test]
fn the_default_hero_clears_a_gap_of_six_but_not_eight() {
    assert!(beats("default", &gap(4)) && beats("default", &gap(6)));
    assert!(!beats("default", &gap(8)));
    // Seven is too near the possible for the envelope, and must at least get no proof.
    assert_eq!(Prover::new(&Hero::default()).with_budget(20_000).check(&gap(7)).proof(), None);
}

#[test]
fn the_leaper_climbs_four_but_not_five_and_clears_ten() {
    assert!(beats("leaper", &step(4)) && beats("leaper", &gap(9)) && beats("leaper", &gap(10)));
    assert!(!beats("leaper", &step(5)) && !beats("leaper", &step(6)));
}

#[test]
fn other_heroes_go_where_the_default_cannot() {
    assert!(beats("doubler", &step(4)));
    assert!(beats("glider", &gap(9)));
}

#[test]
fn a_gap_under_a_low_ceiling_takes_a_jump_that_bumps_it() {
    let tunnel = level("#########\n.........\nS.......E\n###..####");
    let prover = Prover::new(&Hero::default());
    assert!(prover.guide(&tunnel).distance(tunnel.start).is_some());
}

#[test]
fn a_slot_in_a_wall_is_found_by_the_exact_search() {
    let slot = level(
        "#########
         ....#####
         ....#####
         ....#####
         ........E
         ....#####
         S...#####
         #########",
    );
    let prover = Prover::new(&Hero::default());
    assert_eq!(prover.guide(&slot).distance(slot.start), None);
    assert!(beats("default", &slot));
    assert_eq!(prover.with_budget(3).check(&slot), Verdict::Undecided);
}

#[test]
fn spikes_that_fill_a_tunnel_and_platforms_from_above_both_block() {
    assert!(!beats("default", &level("#####\nS.^.E\n#####")));
    assert!(!beats("default", &level("S..\n===\n..E\n###")));
    assert!(beats("default", &level("..E\n===\nS..\n###")));
}

#[test]
fn the_exact_search_says_unbeatable_when_it_runs_out_of_states() {
    // The envelope lets a hero steer in the air, which this one, falling past the exit, cannot.
    let hero = Hero::from_toml("air_control = 0").unwrap();
    let fall = level("S..\n...\n..E");
    assert!(Prover::new(&hero).envelope(&fall).touches_goal());
    assert_eq!(check(&fall, &hero), Verdict::Unbeatable);
}

#[test]
fn a_survey_lists_a_pit_too_deep_to_leave_and_a_ledge_too_high_to_reach() {
    let cave = level(
        "........
         #.......
         ........
         ........
         ........
         S......E
         ###..###
         ###..###
         ###..###
         ###..###
         ########",
    );
    let survey = Prover::new(&Hero::default()).survey(&cave);
    assert_eq!(survey.dead_ends, [TilePos::new(3, 9), TilePos::new(4, 9)]);
    assert_eq!(survey.out_of_reach, [TilePos::new(0, 0)]);
    assert!(Prover::new(&Hero::built_in("leaper").unwrap()).survey(&cave).dead_ends.is_empty());
}

#[test]
fn a_survey_says_where_the_way_breaks() {
    let broken = Prover::new(&Hero::default()).survey(&gap(9)).way_breaks.unwrap();
    assert_eq!((broken.from, broken.to), (TilePos::new(4, 0), Some(TilePos::new(14, 0))));
}

#[test]
fn for_any_hero_every_proof_replays_and_the_envelope_agrees() {
    let mut proofs = 0;
    for seed in 0..40 {
        let mut dice = dice(seed, 0);
        let hero = random::hero(&mut dice);
        let prover = Prover::new(&hero).with_budget(3000);
        for level in (0..8).map(|_| random::level(&mut dice, 16, 10)) {
            let survey = prover.survey(&level);
            if let Some(proof) = survey.verdict.proof() {
                assert!(random::finishes(&level, &hero.physics(), proof), "seed {seed}");
                assert!(survey.envelope.touches_goal(), "seed {seed}");
                proofs += 1;
            }
        }
    }
    assert!(proofs > 80, "{proofs}");
}

#[test]
fn a_near_miss_is_refused_and_a_near_hit_is_not() {
    let gap = |width: usize, ceiling: &str| -> Level {
        let row = |letter: &str| letter.repeat(width + 8);
        let rows = [
            row(ceiling),
            row("."),
            format!("S{}E", &row(".")[2..]),
            format!("####{}####", ".".repeat(width)),
        ];
        rows.join("\n").parse().unwrap()
    };
    let (usual, slider) = (Hero::default(), Hero::built_in("slider").unwrap());
    assert_eq!(check(&gap(7, "."), &usual), Verdict::Unbeatable);
    assert_eq!(check(&gap(6, "#"), &usual), Verdict::Unbeatable);
    assert!(check(&gap(4, "#"), &usual).proof().is_some());
    assert!(check(&gap(7, "."), &slider).proof().is_some());
}
