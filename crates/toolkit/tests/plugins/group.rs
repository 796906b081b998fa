use bevy_ecs::prelude::*;
use bevy_time::{Fixed, Time, TimePlugin, TimeUpdateStrategy};
use surefoot_toolkit::SurefootPlugins;
use surefoot_toolkit::physics::{Body, Hero};
use surefoot_toolkit::player::Driver;
use surefoot_toolkit::reachability::{SurveyLevel, Surveyed};
use surefoot_toolkit::tick::Avatar;

use crate::{app_of, get, level, wait_for};

#[test]
fn the_group_proves_a_level_and_plays_the_proof() {
    let (level, physics) = (level("......E\nS....##\n##..###"), Hero::default().physics());
    let mut app = app_of((TimePlugin, SurefootPlugins));
    let tick = get::<Time<Fixed>>(&app).timestep();
    assert_eq!(tick.as_micros(), 16_666);
    app.insert_resource(TimeUpdateStrategy::ManualDuration(tick));
    app.world_mut().write_message(SurveyLevel::once(level.clone()));
    let proof = wait_for::<Surveyed>(&mut app)[0].survey.verdict.proof().unwrap().clone();

    app.insert_resource(level.grid.clone()).insert_resource(physics);
    let hero = app.world_mut().spawn((Avatar, Body::at(level.start))).id();
    app.insert_resource(Driver::script(proof.clone()));
    proof.iter().for_each(|_| app.update());
    assert!(level.is_goal(physics.hull(app.world().get(hero).unwrap())));
}

#[test]
fn every_public_component_and_resource_of_the_eight_is_reflected() {
    let app = app_of(SurefootPlugins);
    let registry = get::<AppTypeRegistry>(&app).read();
    let names = "Body StepEvents Buttons Kit Feats Grid Hero Physics Clock StateHash Tick Input \
        Outcome InStage Avatar Audience Facing Puppet Bindings Driver Diverted PointerUse Latch \
        Score Best Lives Hits Altimeter Gun Target Broken HeroProver LatestSurvey WatchedLevel \
        Rating Pacing Feed Trap Corridor<Vec<Trap>>";
    for name in names.split(' ') {
        let found = registry.get_with_short_type_path(name);
        assert!(found.is_some_and(|it| it.data::<ReflectComponent>().is_some()), "{name}");
    }
}
