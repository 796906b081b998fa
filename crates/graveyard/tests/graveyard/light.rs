//! The light that is drawn, against the light that sees.

use bevy_ecs::prelude::*;
use rand::RngExt;
use serde_json::{Value, json};
use surefoot_difficulty::dice;
use surefoot_game::Headless;
use surefoot_graveyard::{Digger, Event, Graveyard, Yard};
use surefoot_physics::{Buttons, Hero, Ticks};
use surefoot_scene::{Glow, Place};
use surefoot_tick::Avatar;

use crate::level::{LEVELS, course, drawn, guard};

type Spot = [f64; 2];

fn watched(level: &Value) -> Headless {
    let mut game = Headless::new(&Graveyard, &Hero::default()).with_audience();
    game.begin(course(level));
    game
}

/// Each drawn light as a polygon that starts at its lantern.
fn lights(game: &mut Headless) -> Vec<Vec<Spot>> {
    let world = game.world_mut();
    let polygon = |(place, glow): (&Place, &Glow)| {
        let [x, y] = place.to_pixels();
        let corners = [[0, 0]].iter().chain(&glow.0);
        corners.map(|&[dx, dy]| [x + f64::from(dx), y + f64::from(dy)]).collect()
    };
    world.query::<(&Place, &Glow)>().iter(world).map(polygon).collect()
}

/// By counting crossings, which is not how the game decides.
fn is_inside(polygon: &[Spot], [x, y]: Spot) -> bool {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let crosses = |(a, b): &(&Spot, &Spot)| {
        (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
    };
    edges.filter(crosses).count() % 2 == 1
}

fn is_on_the_edge(polygon: &[Spot], spot: Spot) -> bool {
    let gap = |a: Spot, b: Spot| (a[0] - b[0]).hypot(a[1] - b[1]);
    let mut edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    edges.any(|(&a, &b)| gap(a, spot) + gap(spot, b) - gap(a, b) < 1e-9)
}

#[test]
fn the_hero_is_seen_exactly_where_light_is_drawn() {
    let rows = "X........ ...T..o.. ......... ..o.G..T. ......... ....T.... .........";
    let round = guard("constable", &[[1, 2], [6, 2], [6, 4], [1, 4]], 720);
    let level = drawn(rows, json!([round]));
    let yard = Yard::from_json(&level).unwrap();
    // A second game, whose hero is walled up out of sight, draws the light of every tick.
    let mut screen =
        watched(&drawn(&format!("{} ######### ########G", rows.replace('G', ".")), json!([round])));
    let (mut digger, mut held, mut dice) = (Digger::entering(&yard), Buttons::NONE, dice(1, 0));
    let mut verdicts = [0, 0];
    for tick in 1..=6000 {
        if dice.random_ratio(1, 12) {
            held = Buttons::EACH[dice.random_range(0..4)];
        }
        screen.tick(Buttons::NONE);
        let caught = matches!(yard.advance(&mut digger, held, Ticks(tick)), Event::Caught(_));
        let ([x, y], light) = (Place::from(digger.position()).to_pixels(), &lights(&mut screen)[0]);
        let is_touching = (x - light[0][0]).hypot(y - light[0][1]) <= 9.0;
        if !is_touching && !is_on_the_edge(light, [x, y]) {
            let is_lit = |rim: &[Spot]| is_inside(&[light[0], rim[0], rim[1]], [x, y]);
            assert_eq!(caught, light[1..].windows(2).any(is_lit), "at {x},{y} in tick {tick}");
            verdicts[usize::from(caught)] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}

#[test]
fn no_light_is_drawn_through_a_rock_or_a_tree() {
    for level in LEVELS.iter().step_by(6) {
        let (mut game, opaque) = (watched(&level.json), level.tiles("To#_"));
        // The corners of a cone are rounded to whole pixels.
        let is_deep_in = |spot: Spot| {
            opaque.contains(&spot.map(|along| (along / 16.0) as i64))
                && spot.iter().all(|along| (2.0..14.0).contains(&(along % 16.0)))
        };
        for _ in 0..30 {
            game.play(&[Buttons::NONE; 37].into_iter().collect());
            for light in lights(&mut game) {
                let along = |corner: Spot, share: f64| {
                    [0, 1].map(|axis| light[0][axis] * (1.0 - share) + corner[axis] * share)
                };
                for &corner in &light {
                    let blocked =
                        (0..=16).any(|step| is_deep_in(along(corner, f64::from(step) / 16.0)));
                    assert!(!blocked, "{}: from {:?} to {corner:?}", level.name, light[0]);
                }
            }
        }
    }
}

#[test]
fn guards_never_jump_and_all_repeat_after_one_period() {
    let mut game = watched(&LEVELS.last().unwrap().json);
    let mut next_places = || -> Vec<Spot> {
        game.tick(Buttons::NONE);
        let world = game.world_mut();
        world
            .query_filtered::<&Place, Without<Avatar>>()
            .iter(world)
            .map(|at| at.to_pixels())
            .collect()
    };
    let history: Vec<_> = (0..2880 + 50).map(|_| next_places()).collect();
    assert_ne!(history[0], history[100]);
    assert_eq!(history[..50], history[2880..]);
    for (before, after) in history.windows(2).flat_map(|pair| pair[0].iter().zip(&pair[1])) {
        assert!((before[0] - after[0]).hypot(before[1] - after[1]) < 2.0);
    }
}
