use std::collections::BTreeSet;

use surefoot_chunk_gen::{Architect, BuildError, Event, Patrol, Recipe, Report, Template};
use surefoot_difficulty::{Rating, Setting};
use surefoot_physics::{Hero, Level, Ticks, Tile, TilePos, Tiles};

fn recipe(rating: i32) -> Recipe {
    Recipe::new(&Recipe::params(), Rating::new(rating)).unwrap()
}

fn towers(hero: &Hero, rating: i32, count: u64) -> Vec<Level> {
    let architect = Architect::new(hero);
    (0..count).map(|seed| architect.build(seed, &recipe(rating), None).unwrap().level).collect()
}

fn opening(level: &Level, y: i32) -> Vec<i32> {
    (0..12).filter(|&x| level.grid.tile(TilePos::new(x, y)) != Tile::Solid).collect()
}

#[test]
fn each_chunk_is_lined_and_its_one_exit_meets_the_next_entrance() {
    for level in towers(&Hero::default(), 50, 30) {
        assert_eq!((level.grid.width(), level.grid.height()), (12, 60));
        assert!(level.grid.rows().all(|row| row[0] == Tile::Solid && row[11] == Tile::Solid));
        for ceiling in (0..60).step_by(12) {
            for columns in [opening(&level, ceiling), opening(&level, ceiling + 11)] {
                assert_eq!(columns, [columns[0], columns[0] + 1], "{level}");
            }
            assert!(ceiling == 0 || opening(&level, ceiling) == opening(&level, ceiling - 1));
            let under_exit =
                |x| (2..=3).any(|down| level.grid.tile(TilePos::new(x, ceiling + down)).is_floor());
            assert!(
                opening(&level, ceiling).into_iter().any(under_exit),
                "no foothold in\n{level}"
            );
        }
    }
}

#[test]
fn a_try_places_six_to_fourteen_blocks_that_do_not_overlap() {
    let architect = Architect::new(&Hero::default());
    let (mut counts, mut blocks, mut covered) = (BTreeSet::new(), 0, BTreeSet::new());
    let mut watch = |report: Report| match report.event {
        Event::Lined => (blocks, covered) = (0, BTreeSet::new()),
        Event::Block(tiles) => {
            blocks += usize::from(!tiles.is_empty());
            assert!(tiles.iter().all(|&at| covered.insert(at)));
        }
        Event::Cleared(_) if blocks > 0 => _ = counts.insert(blocks),
        _ => {}
    };
    for (seed, rating) in (0..30).zip([0, 50, 100].into_iter().cycle()) {
        architect.build(seed, &recipe(rating), Some(&mut watch)).unwrap();
    }
    assert_eq!(counts, (6..=14).collect());
}

#[test]
fn a_seed_is_a_tower_whether_or_not_anyone_watches() {
    let architect = Architect::new(&Hero::default());
    let tower = architect.build(5, &recipe(60), None).unwrap();
    assert_eq!(architect.build(5, &recipe(60), Some(&mut |_| {})).unwrap(), tower);
    assert_ne!(architect.build(6, &recipe(60), None).unwrap(), tower);
}

#[test]
fn a_weak_jumper_gets_rungs_and_the_default_hero_none() {
    let has_rung =
        |level: &Level| (1..11).any(|x| level.grid.tile(TilePos::new(x, 12)) == Tile::Platform);
    assert!(towers(&Hero::from_toml("jump_height = 2.4").unwrap(), 50, 10).iter().all(has_rung));
    assert!(!towers(&Hero::default(), 50, 10).iter().any(has_rung));
}

#[test]
fn a_hero_who_cannot_climb_or_a_lack_of_tries_ends_in_a_reason() {
    let feeble = Architect::new(&Hero::from_toml("jump_height = 0.5").unwrap());
    assert_eq!(feeble.build(0, &recipe(0), None), Err(BuildError::NoPassage));
    let mut params = Recipe::params();
    params.set("tries", Setting::Fixed(1.0)).unwrap();
    let hasty = Recipe::new(&params, Rating::new(100)).unwrap();
    assert!(matches!(
        Architect::new(&Hero::default()).build(0, &hasty, None),
        Err(BuildError::OutOfTries(1, _))
    ));
}

#[test]
fn a_higher_rating_means_fewer_floors_and_more_hazards() {
    let [easy, hard] = [0, 100].map(|rating| {
        let towers = towers(&Hero::default(), rating, 20);
        let count = |wanted: fn(&Tile) -> bool| -> usize {
            towers
                .iter()
                .map(|level| level.grid.rows().flatten().filter(|tile| wanted(tile)).count())
                .sum()
        };
        let enemies: usize = towers.iter().map(|level| Patrol::all(level).len()).sum();
        (count(|tile| tile.is_floor()), count(|tile| *tile == Tile::Spikes), enemies)
    });
    assert!(easy.0 > hard.0 && easy.1 < hard.1 && easy.2 * 3 < hard.2, "{easy:?} {hard:?}");
}

#[test]
fn every_built_in_template_passes_in_some_tower() {
    let architect = Architect::new(&Hero::default());
    let (mut passed, mut current) = (BTreeSet::new(), None);
    let mut watch = |report: Report| match report.event {
        Event::Lined => current = None,
        Event::Template(name, _) => current = Some(name.to_owned()),
        Event::Accepted => passed.extend(current.take()),
        _ => {}
    };
    for seed in 0..40 {
        architect.build(seed, &recipe(30), Some(&mut watch)).unwrap();
    }
    assert_eq!(passed, Template::built_in().iter().map(|each| each.name().to_owned()).collect());
}

#[test]
fn enemies_share_a_period_and_stay_out_of_walls() {
    for level in towers(&Hero::default(), 100, 10) {
        for (patrol, tick) in Patrol::all(&level)
            .iter()
            .flat_map(|each| (0..480).map(move |tick| (each, Ticks(tick))))
        {
            assert_eq!(patrol.hull(tick), patrol.hull(tick + Patrol::SHARED_PERIOD));
            assert!(
                patrol.hull(tick).tiles().all(|at| level.grid.tile(at) == Tile::Empty),
                "{level}"
            );
        }
    }
}
