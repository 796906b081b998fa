use rand::RngExt;
use surefoot_difficulty::dice;
use surefoot_physics::{Body, Buttons, Goal, Hero, TilePos};
use surefoot_reachability::{Arcs, Board, MoveTable, Places};

use crate::random;

#[test]
fn the_bitboard_and_batch_floods_equal_the_queue_on_every_instruction_set() {
    let odd_heroes = (0..4).map(|seed| random::hero(&mut dice(seed, 9)));
    let mut found = 0;
    for (stream, hero) in (0..).zip(random::built_in_heroes().chain(odd_heroes)) {
        let table = MoveTable::derive(&hero.physics());
        let mut dice = dice(1, stream);
        let levels = (0..700).map(|_| {
            let (width, height) = (dice.random_range(1..=16), dice.random_range(2..=16));
            random::level(&mut dice, width, height)
        });
        let (boards, expected): (Vec<_>, Vec<Places>) = levels
            .map(|level| {
                let queue = table.flood_by_queue(&level.grid, level.start, |_, _| {});
                (
                    (Board::new(&level.grid).unwrap(), level.start),
                    queue.into_iter().collect::<Places>(),
                )
            })
            .unzip();
        found += expected.iter().flat_map(|places| places.iter()).count();
        for table in [table.clone(), table.portable()] {
            let singly: Vec<_> =
                boards.iter().map(|(board, start)| table.flood(board, *start)).collect();
            assert!(singly == expected, "{hero:?}");
            assert!(table.flood_batch(&boards) == expected, "{hero:?}");
            assert!(table.flood_batch(&boards[..520]) == expected[..520], "{hero:?}");
        }
    }
    assert!(found > 20_000, "the floods must go somewhere, but found {found} places");
}

#[test]
fn the_backward_flood_finds_exactly_the_places_whose_forward_flood_arrives() {
    let table = MoveTable::derive(&Hero::default().physics());
    for seed in 0..200 {
        let level = random::level(&mut dice(seed, 0), 12, 12);
        let board = Board::new(&level.grid).unwrap();
        let links = table.links(&board);
        let arriving =
            links.standing().iter().filter(|&from| table.flood(&board, from).contains(level.start));
        assert_eq!(links.leading_to([level.start].into_iter().collect()), arriving.collect());
    }
}

#[test]
fn every_move_that_fits_really_lands_where_it_says() {
    for hero in random::built_in_heroes() {
        let (physics, mut played) = (hero.physics(), 0);
        let table = MoveTable::derive(&physics);
        assert!(table.moves().len() * 2 < table.tried(), "pruning drops most of {}", hero.name);
        for seed in 0..30 {
            let grid = random::level(&mut dice(seed, 0), 24, 16).grid;
            for from in grid.positions().filter(|&at| table.can_stand(&grid, at)) {
                for each in table.moves_from(&grid, from) {
                    let mut body = Body::at(from);
                    for buttons in [Buttons::NONE].into_iter().chain(each.script().iter()) {
                        assert!(!physics.step(&mut body, buttons, &grid).harmed);
                    }
                    let to = from.offset(each.landing().x, each.landing().y);
                    assert!(
                        body.grounded && physics.hull(&body).overlaps(to.rect()),
                        "{} {from} {to}",
                        hero.name
                    );
                    played += 1;
                }
            }
        }
        assert!(played > 3000);
    }
}

#[test]
fn the_tuned_arcs_agree_with_the_queue() {
    let mut verdicts = [0, 0];
    for seed in 0..1500 {
        let mut dice = dice(seed, 0);
        let mut arc = || {
            let mut at = TilePos::default();
            let steps = (0..dice.random_range(0..9)).map(|_| {
                at = at.offset(dice.random_range(-1..=2), dice.random_range(-2..=1));
                at
            });
            steps.collect::<Vec<_>>()
        };
        let arcs = Arcs::new(&[arc(), arc(), arc()]).unwrap();
        let height = [2, 9, 16, 17, 40, 64][seed as usize % 6];
        let mut level = random::level(&mut dice, 25, height);
        level.goal = [level.goal.clone(), Goal::Right, Goal::Top][dice.random_range(0..3)].clone();
        assert_eq!(arcs.check(&level), arcs.survey(&level).path.is_some(), "seed {seed}");
        verdicts[usize::from(arcs.check(&level))] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}
