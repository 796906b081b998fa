use surefoot_physics::{Actor, Body, Buttons, Hero, Level, Stance};

use crate::play::Play;

#[test]
fn down_with_jump_drops_through_one_platform_and_jumps_from_solid_ground() {
    let level = "SE\n==\n..\n==\n..\n##";
    assert_eq!(Play::new("drop_through = true", level).hold("DJ", 60).y(), 3.0);
    assert!(Play::new("", level).hold("DJ", 30).highest() < -2.0);
    assert!(Play::new("drop_through = true", "SE\n##").hold("DJ", 30).highest() < -2.0);
}

fn shaft(wall: char) -> String {
    format!(".E...\n{}{wall}.S.{wall}\n#####", format!("{wall}...{wall}\n").repeat(14))
}

#[test]
fn wall_jumps_climb_a_shaft_but_not_one_of_ice_nor_the_edges_of_the_level() {
    let climb = |hero, wall| {
        let mut play = Play::new(hero, &shaft(wall));
        for side in ["R", "L"].repeat(8) {
            play.hold(&format!("{side}J"), 24).hold(side, 1);
        }
        16.0 - play.highest()
    };
    assert!(climb("wall_jump_height = 2.5", '#') > 14.0);
    for (hero, wall) in
        [("", '#'), ("wall_jump_height = 2.5", 'I'), ("wall_jump_height = 2.5", '.')]
    {
        assert!(climb(hero, wall) < 3.5, "{wall}");
    }
}

#[test]
fn a_wall_jump_is_as_high_as_the_hero_file_says() {
    let mut play = Play::new("wall_jump_height = 2", &shaft('#'));
    play.until("RJ", |play| play.actor.body.velocity.y.0 > 0);
    let from = play.hold("R", 1).y();
    play.log.clear();
    assert!((from - play.hold("J", 20).highest() - 2.0).abs() < 0.03);
}

#[test]
fn pushing_against_a_wall_slows_the_fall() {
    let fall = |hero, buttons| {
        Play::new(hero, &format!("S#E\n{}###", ".#.\n".repeat(8))).until(buttons, Play::grounded)
    };
    assert!(fall("wall_slide_speed = 2", "R") > 220);
    assert_eq!(fall("wall_slide_speed = 2", ""), fall("", "R"));
}

#[test]
fn a_dash_goes_its_distance_in_each_of_eight_directions() {
    let sky = format!("E\n{0}{1}S{1}\n{0}", ".\n".repeat(25), ".".repeat(25));
    for distance in [1.0, 4.0, 20.0] {
        for way in ["L", "R", "U", "D", "LU", "RU", "LD", "RD"] {
            let mut play = Play::new(&format!("dash_distance = {distance}"), &sky);
            let (x, y) = (play.x(), play.y());
            play.until(&format!("{way}X"), |play| play.stance() == Stance::Free);
            let gone = (play.x() - x).hypot(play.y() - y);
            assert!((gone - distance).abs() < 0.02, "{way}: {gone} of {distance}");
        }
    }
}

#[test]
fn a_dash_comes_once_between_floors_and_stops_at_a_thin_wall() {
    let mut play = Play::new("dash_distance = 6", "S.E\n###");
    play.hold("UX", 10).hold("", 15).hold("UX", 5);
    assert_eq!(play.count(|feats| feats.dashed), 1);
    play.until("", Play::grounded);
    assert_eq!(play.hold("UX", 1).count(|feats| feats.dashed), 2);
    assert!(
        Play::new("dash_distance = 20\nwidth = 0.25", "S..t..E\n#######").hold("X", 30).x() < 3.0
    );
}

#[test]
fn a_hero_that_cannot_jump_stays_on_the_ground() {
    let mut play = Play::new("jump_height = 0", "SE\n##");
    assert_eq!(play.hold("J", 20).highest(), 1.0);
    assert!(play.log.iter().all(|(_, events, _)| !events.jumped));
}

#[test]
fn the_fastest_fall_skips_neither_a_floor_nor_spikes() {
    let physics =
        Hero::from_toml("max_fall_speed = 120\ngravity = 400\nheight = 0.625").unwrap().physics();
    for depth in 30..40 {
        for (row, harmed) in [("=", false), ("^", true)] {
            let level: Level =
                format!("SE\n{}{row}\n.\n.\n.\n#", ".\n".repeat(depth)).parse().unwrap();
            let (mut body, mut actor) = (Body::at(level.start), Actor::at(level.start));
            let events = loop {
                let events = physics.step(&mut body, Buttons::NONE, &level.grid);
                assert_eq!(
                    (physics.act(&mut actor, Buttons::NONE, &level.grid).0, actor.body),
                    (events, body)
                );
                if events.landed || events.harmed {
                    break events;
                }
            };
            assert_eq!(events.harmed, harmed);
            assert!(body.tile().y <= depth as i32 + 2);
        }
    }
}

#[test]
fn on_plain_ground_the_two_step_functions_agree_tick_for_tick() {
    let level: Level = "
        ..#....==...#..E
        ......%..#....#.
        .==...#.....=...
        S...#....^...#..
        ######.#########"
        .parse()
        .unwrap();
    let mut dice = 1u32;
    let heroes = Hero::built_in_names().map(|name| Hero::built_in(name).unwrap());
    let wide = Hero::from_toml("width = 2.5\nheight = 2\ncorner_correction = 7").unwrap();
    for physics in heroes.chain([wide]).map(|hero| hero.physics()).filter(|it| it.is_plain()) {
        let (mut body, mut actor) = (Body::at(level.start), Actor::at(level.start));
        for tick in 0..40_000 {
            if tick % 9 == 0 {
                dice = dice.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            }
            let down = Buttons::EVERY.iter().zip(20..).filter(|(_, bit)| dice >> bit & 1 == 1);
            let buttons =
                down.fold(Buttons::NONE, |all, (one, _)| all | *one).without(Buttons::FIRE);
            let events = physics.step(&mut body, buttons, &level.grid);
            assert_eq!(
                (physics.act(&mut actor, buttons, &level.grid).0, actor.body),
                (events, body)
            );
            if events.harmed {
                (body, actor) = (Body::at(level.start), Actor::at(level.start));
            }
        }
    }
}
