//! Run codes.

use bevy_input::prelude::KeyCode;
use surefoot_difficulty::{Pacing, Rating};
use surefoot_game::RunSpec;
use surefoot_menus::{CodeError, RunCode, fresh_seed};
use surefoot_physics::Hero;
use tempfile::tempdir;

use crate::lane::{DASH, LANES, WALK};
use crate::rig::{Game, run_of};

fn code_of(spec: &RunSpec) -> String {
    RunCode::of(spec, LANES).unwrap().to_string()
}

#[test]
fn a_code_holds_the_mode_hero_difficulty_pacing_and_seed() {
    let pacings = [Pacing::Ramp, Pacing::Fixed, Pacing::Adaptive];
    let seeds = [0, 1, 20_260_314, 1 << 40, u64::MAX];
    let heroes: Vec<_> = Hero::built_in_names().collect();
    for (turn, name) in heroes.into_iter().cycle().take(303).enumerate() {
        let mut spec = run_of(LANES.0[turn % 2], seeds[turn / 7 % 5]);
        spec.request.hero = Hero::built_in(name).unwrap();
        (spec.request.difficulty, spec.pacing) =
            (Rating::new(turn as i32 % 101), pacings[turn % 3]);
        let read = code_of(&spec).parse::<RunCode>().unwrap().spec(LANES).unwrap();
        assert_eq!(read.mode.about().name, spec.mode.about().name);
        assert_eq!((read.request, read.pacing), (spec.request, spec.pacing));
    }
}

#[test]
fn a_fresh_seed_has_a_code_of_ten_letters() {
    assert!((0..100).all(|_| code_of(&run_of(&DASH, fresh_seed())).len() == "AAAAA-BBBBB".len()));
}

#[test]
fn every_wrong_letter_and_every_swap_is_caught() {
    for seed in [5, 9_876_543, u64::MAX] {
        let code = code_of(&run_of(&DASH, seed)).replace('-', "").into_bytes();
        let mut slips = Vec::new();
        for at in 0..code.len() {
            for &letter in b"0123456789ABCDEFGHJKMNPQRSTVWXYZ" {
                slips.push([&code[..at], &[letter], &code[at + 1..]].concat());
            }
            for other in 0..at {
                slips.push(code.clone());
                slips.last_mut().unwrap().swap(at, other);
            }
        }
        for slip in slips.into_iter().filter(|slip| *slip != code) {
            assert_eq!(String::from_utf8(slip).unwrap().parse::<RunCode>(), Err(CodeError::Typo));
        }
    }
}

#[test]
fn case_spaces_and_look_alikes_are_forgiven() {
    let code = RunCode::of(&run_of(&DASH, 1), LANES).unwrap();
    let sloppy =
        code.to_string().to_lowercase().replace('-', " ").replace('0', "O").replace('1', "l");
    assert_eq!(sloppy.parse(), Ok(code));
    assert_eq!("ÄÄÄÄÄ-ÄÄÄÄÄ".parse::<RunCode>(), Err(CodeError::Letter('Ä')));
}

#[test]
fn a_hero_from_a_file_has_no_code() {
    let mut spec = run_of(&WALK, 1);
    spec.request.hero.run_speed += 1.0;
    assert_eq!(RunCode::of(&spec, LANES), None);
}

#[test]
fn a_typed_code_can_be_corrected_and_starts_its_run() {
    let folder = tempdir().unwrap();
    let mut game = Game::at_title(folder.path());
    let code = code_of(&run_of(&WALK, 4242)).to_lowercase();
    game.pick(&["Run code"]);
    game.type_in(&format!("{code}7"));
    game.tap(KeyCode::Enter);
    game.expect("typo");
    game.type_in("\x08");
    game.tap(KeyCode::Enter);
    assert_eq!(game.run().spec.request.seed, 4242);
}
