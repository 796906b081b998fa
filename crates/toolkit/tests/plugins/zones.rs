use surefoot_toolkit::difficulty::Rating;
use surefoot_toolkit::physics::{Buttons, StepEvents};
use surefoot_toolkit::tick::{Avatar, TickPlugin};
use surefoot_toolkit::zones::{Corridor, Feed, Generator, Moment, Trap, ZonesPlugin, hero, params};

use crate::{app_of, get, ticks};

/// Whether the proof, as `press` changes it, gets through 200 m unharmed, the traps never laid
/// and the last rating.
fn run(press: impl Fn(Buttons) -> Buttons) -> (bool, usize, i32) {
    let mut generator = Generator::new(7, Rating::new(20), &hero(), params(), Some(200)).unwrap();
    let (track, physics) = (generator.track(|_| {}).unwrap(), hero().physics());
    let mut app = app_of((TickPlugin, ZonesPlugin));
    app.insert_resource(Feed::new(track.clone(), None)).insert_resource(physics);
    app.insert_resource(<Corridor>::default());
    let runner = app.world_mut().spawn((Avatar, Moment::at_ease(&physics, 0).body)).id();
    let (mut unharmed, mut laid) = (true, std::collections::BTreeSet::<Trap>::new());
    for buttons in track.proof().unwrap().iter() {
        app.world_mut().entity_mut(runner).insert(press(buttons) | Buttons::RIGHT);
        ticks(&mut app, 1);
        unharmed &= !app.world().get::<StepEvents>(runner).unwrap().harmed;
        laid.extend(&get::<Corridor>(&app).traps);
    }
    (
        unharmed,
        track.traps_in(0..track.end()).filter(|it| !laid.contains(it)).count(),
        get::<Rating>(&app).get(),
    )
}

#[test]
fn every_trap_is_laid_the_proof_passes_them_and_the_rating_rises() {
    let (unharmed, never_laid, rating) = run(|proof| proof);
    assert!(unharmed && never_laid == 0 && rating > 20, "{never_laid} {rating}");
    assert!(!run(|_| Buttons::NONE).0);
}
