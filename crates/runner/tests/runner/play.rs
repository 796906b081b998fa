use bevy_ecs::prelude::*;
use surefoot_difficulty::{Rating, Skill};
use surefoot_game::{Recording, audit};
use surefoot_physics::{Buttons, Inputs, Ticks};
use surefoot_runner::Runner;
use surefoot_scene::{CANVAS_WIDTH, Framing, Hitbox, Look, Place};
use surefoot_scoring::Best;
use surefoot_tick::{Avatar, Outcome};
use surefoot_zones::{SIGHT, Trap};

use crate::{begin, request};

fn holding(buttons: Buttons, ticks: usize) -> Inputs {
    std::iter::repeat_n(buttons, ticks).collect()
}

#[test]
fn an_audit_passes() {
    let report = audit(&Runner, &request(0, 80, Some(200)), 0..3, Skill::MIDDLING, || {});
    assert_eq!((report.replayed, report.distinct, &report.failures), (3, 3, &vec![]));
    assert!(report.min_slack_ticks.unwrap() >= Ticks(3) && report.fail_rate.is_some());
}

#[test]
fn the_score_is_the_distance_and_the_difficulty_rises_every_15_m() {
    let (mut game, stage) = begin(&request(1, 20, Some(160)));
    assert_eq!(game.world().resource::<Rating>().get(), 20);
    assert_eq!(game.play(&stage.proof.unwrap()), Outcome::Finished);
    assert_eq!((game.summary().score, game.world().resource::<Rating>().get()), (160, 30));
}

#[test]
fn one_hit_ends_the_run_and_no_other_button_helps() {
    let ticks = [Buttons::NONE, Buttons::LEFT | Buttons::FIRE].map(|buttons| {
        let (mut game, _) = begin(&request(1, 0, Some(100)));
        assert_eq!(game.play(&holding(buttons, 400)), Outcome::Died);
        assert_eq!(game.summary().hits, 1);
        game.summary().ticks
    });
    assert_eq!(ticks[0], ticks[1]);
}

#[test]
fn it_is_the_trap_entities_that_kill() {
    let (mut game, _) = begin(&request(1, 50, Some(60)));
    while game.tick(Buttons::NONE) == Outcome::Unfinished {
        let world = game.world_mut();
        let traps: Vec<_> = world.query_filtered::<Entity, With<Trap>>().iter(world).collect();
        traps.into_iter().for_each(|trap| _ = world.despawn(trap));
    }
    assert_eq!(game.outcome(), Outcome::Finished);
}

#[test]
fn a_rescue_survives_in_the_real_game() {
    let (mut game, stage) = begin(&request(2, 60, Some(200)));
    let mut attempt: Inputs = stage.proof.unwrap().iter().take(500).collect();
    attempt.hold(Buttons::NONE, Ticks(200));
    assert_eq!(game.play(&attempt), Outcome::Died);
    let played = game.world().resource::<Recording>().current_inputs().unwrap().clone();
    let rescue = stage.course.rescue(game.world(), &played).unwrap();

    let (mut again, _) = begin(&request(2, 60, Some(200)));
    again.play(
        &played.iter().take(rescue.last_chance.0 as usize).chain(rescue.inputs.iter()).collect(),
    );
    assert!(again.outcome() == Outcome::Unfinished && again.summary().ticks > played.ticks());
}

#[test]
fn the_ai_takes_over_in_mid_air_and_finishes() {
    let (mut game, stage) = begin(&request(3, 100, Some(200)));
    game.play(&holding(Buttons::JUMP, 40));
    while game.outcome() == Outcome::Unfinished {
        game.play(&stage.course.plan(game.world()).wait().unwrap().inputs);
    }
    assert_eq!(game.outcome(), Outcome::Finished);
}

#[test]
fn the_picture_shows_what_the_prover_takes_to_be_seen_and_hitboxes_are_inside_their_sprites() {
    let (mut game, _) = begin(&request(1, 50, Some(100)));
    game.play(&holding(Buttons::NONE, 140));
    let world = game.world_mut();
    let hero = *world.query_filtered::<&Place, With<Avatar>>().single(world).unwrap();
    let edge = world.resource::<Framing>().focus.offset((CANVAS_WIDTH / 2).into(), 0);
    assert_eq!(edge.x, hero.offset(SIGHT, 0).x);
    let traps: Vec<_> = world.query::<(&Trap, &Hitbox)>().iter(world).collect();
    assert!(!traps.is_empty());
    for (trap, Hitbox(hitbox)) in traps {
        let [width, height] = trap.size();
        assert!(hitbox.left.pixel() > 0 && hitbox.right.pixel() < width);
        assert!(hitbox.top.pixel() > 0 && hitbox.bottom.pixel() < height);
    }
}

#[test]
fn a_flag_marks_the_best_distance() {
    let (mut game, _) = begin(&request(1, 0, Some(100)));
    let mut flag_with = |best| {
        game.world_mut().insert_resource(Best(best));
        game.tick(Buttons::NONE);
        let world = game.world_mut();
        let mut looks = world.query::<(&Look, &Place)>();
        let flag =
            looks.iter(world).find(|(look, _)| look.sprite == "runner/best_flag" && !look.hidden);
        flag.map(|(_, place)| *place)
    };
    assert_eq!(flag_with(0), None);
    assert_eq!(flag_with(37), Some(Place::pixels(740, 100)));
}
