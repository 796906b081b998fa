use surefoot_toolkit::physics::{Body, TilePos};
use surefoot_toolkit::scoring::{Altimeter, Award, Hit, Hits, Lives, Score, ScoringPlugin};
use surefoot_toolkit::tick::TickPlugin;

use crate::{app_of, get, ticks};

#[test]
fn awards_and_height_score_and_a_ticks_hits_cost_one_life() {
    let mut app = app_of((TickPlugin, ScoringPlugin));
    let world = app.insert_resource(Lives(Some(3))).world_mut();
    world.spawn((Body::at(TilePos::new(0, 3)), Altimeter::at(TilePos::new(0, 5).feet())));
    world.write_message_batch([Award(100), Award(7)]);
    world.write_message_batch([Hit, Hit]);
    ticks(&mut app, 2);
    assert_eq!((get(&app), get(&app), get(&app)), (&Score(107 + 32), &Lives(Some(2)), &Hits(1)));
}
