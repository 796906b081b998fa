use bevy_app::App;
use bevy_ecs::prelude::*;
use surefoot_chunk_gen::{
    Architect, BuildError, BuildTower, ChunkGenPlugin, ChunkJudged, Recipe, TowerBuilt,
};
use surefoot_difficulty::Rating;
use surefoot_physics::Hero;

fn recipe() -> Recipe {
    Recipe::new(&Recipe::params(), Rating::new(80)).unwrap()
}

/// Runs frames until there are `count` answers, and returns all that the plugin said.
fn hear(app: &mut App, count: usize) -> (Vec<ChunkJudged>, Vec<TowerBuilt>) {
    let (mut judged, mut built) = (Vec::new(), Vec::new());
    while built.len() < count {
        app.update();
        judged.extend(app.world_mut().resource_mut::<Messages<ChunkJudged>>().drain());
        built.extend(app.world_mut().resource_mut::<Messages<TowerBuilt>>().drain());
        std::thread::yield_now();
    }
    (judged, built)
}

#[test]
fn an_order_is_answered_with_the_architects_tower_after_a_word_on_each_try() {
    let mut app = App::new();
    let order = BuildTower::new(7, recipe());
    app.add_plugins(ChunkGenPlugin).world_mut().write_message(order.clone());
    let (judged, built) = hear(&mut app, 1);
    assert_eq!(built[0].order, order);
    assert_eq!(built[0].tower, Architect::new(&Hero::default()).build(7, &recipe(), None));
    let kept = judged.iter().filter(|it| it.rejection.is_none()).map(|it| it.chunk);
    assert_eq!(kept.take(5).collect::<Vec<_>>(), [0, 1, 2, 3, 4]);
    assert!(judged.iter().any(|it| it.rejection.as_deref() == Some("exit out of reach")));
}

#[test]
fn orders_follow_the_hero_resource_unless_they_name_a_hero() {
    let mut app = App::new();
    app.add_plugins(ChunkGenPlugin).insert_resource(Hero::from_toml("jump_height = 0.5").unwrap());
    let orders = [BuildTower::new(1, recipe()), BuildTower::for_hero(1, recipe(), Hero::default())];
    app.world_mut().write_message_batch(orders.clone());
    let (_, built) = hear(&mut app, 2);
    let answer = |order| &built.iter().find(|it| it.order == order).unwrap().tower;
    let [weak, able] = orders.map(answer);
    assert_eq!(*weak, Err(BuildError::NoPassage));
    assert!(able.is_ok());
}
