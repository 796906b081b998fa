use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use surefoot_hopper::{Direction, Landing, Pond, Progress, Solved, solve, spell};
use surefoot_physics::TilePos;

use crate::pond;
use crate::referee::Referee;

fn solved(drawing: &str) -> Solved {
    let pond = pond(drawing);
    solve(&pond, &Progress::start(&pond))
}

#[test]
fn a_star_behind_one_dirt_tile_is_stranded() {
    assert_eq!(solved("*dS.E"), Solved::Impossible);
    assert_eq!(spell(&solved("*.S.E").hops().unwrap()), "LLRRRR");
}

#[test]
fn a_star_behind_the_stone_is_stranded() {
    assert_eq!(solved("S.E*"), Solved::Impossible);
}

#[test]
fn dirt_is_saved_for_the_way_back() {
    let hops = solved("*dSE d~.~ ^<.~").hops().unwrap();
    assert_eq!(spell(&hops), "DDLURRR");
}

/// Five by three tiles of anything, with rings of arrows and stars on arrows among them.
fn any_pond() -> impl Strategy<Value = Pond> {
    let letters = prop::sample::select(b"~~....dddddd^v<>".to_vec());
    let places = Just((0..15).collect::<Vec<i32>>()).prop_shuffle();
    (prop::collection::vec(letters, 15), places, 0..5usize).prop_map(
        |(mut tiles, places, count)| {
            tiles[places[0] as usize] = b'S';
            tiles[places[1] as usize] = b'E';
            let stars = places[2..2 + count].iter().filter(|&&place| tiles[place as usize] != b'~');
            let stars: Vec<_> = stars.map(|place| TilePos::new(place % 5, place / 5)).collect();
            let rows: Vec<_> = tiles.chunks(5).map(String::from_utf8_lossy).collect();
            Pond::new(&rows, &stars).unwrap()
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 600, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn the_solver_agrees_with_trying_everything(pond in any_pond()) {
        let solved = solve(&pond, &Progress::start(&pond));
        prop_assert_ne!(&solved, &Solved::Undecided);
        let hops = solved.hops();
        prop_assert_eq!(hops.as_ref().map(Vec::len), Referee::new(&pond).fewest_hops());
        prop_assert!(hops.is_none_or(|hops| Referee::new(&pond).judge(&spell(&hops)).is_some()));
    }

    #[test]
    fn cut_off_means_that_nothing_reaches_the_stone(
        pond in any_pond(),
        hops in prop::collection::vec(prop::sample::select(Direction::EACH.to_vec()), 0..12),
    ) {
        let pond = Pond::new(&pond.rows(), &[]).unwrap();
        let (mut progress, mut referee) = (Progress::start(&pond), Referee::new(&pond));
        for hop in hops {
            let (mut next, mut judged) = (progress, referee.clone());
            let landing = next.hop(&pond, hop);
            let survived = judged.hop(spell(&[hop]).as_bytes()[0]).is_some();
            prop_assert_eq!(landing != Landing::Lost, survived);
            if landing == Landing::Safe {
                (progress, referee) = (next, judged);
            }
        }
        prop_assert_eq!(progress.is_cut_off(&pond), referee.fewest_hops().is_none());
    }
}
