//! A run's stages, ordered from the chunk plugin.

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_chunk_gen::{BuildTower, ChunkGenPlugin, ChunkGenSet, TowerBuilt};
use surefoot_game::{Promise, Request, Task};

use crate::stages::{self, Answer};

/// The orders that have not been answered yet, each with whether it ends a journey.
#[derive(Resource, Default, Reflect)]
#[reflect(Resource)]
struct Waiting(#[reflect(ignore)] Vec<(BuildTower, bool, Promise<Answer>)>);

pub(crate) fn plugin(app: &mut App) {
    if !app.is_plugin_added::<ChunkGenPlugin>() {
        app.add_plugins(ChunkGenPlugin);
    }
    app.init_resource::<Waiting>()
        .register_type::<Waiting>()
        .add_systems(First, deliver.after(ChunkGenSet));
}

pub(crate) fn place(request: Request, world: &mut World) -> Task<Answer> {
    let is_summit = stages::is_summit(&request);
    let order = match stages::recipe(&request) {
        Ok(recipe) => BuildTower::for_hero(request.seed, recipe, request.hero),
        Err(error) => return Task::ready(Err(error)),
    };
    let (promise, task) = Task::promise();
    world.resource_mut::<Waiting>().0.push((order.clone(), is_summit, promise));
    world.write_message(order);
    task
}

fn deliver(mut answers: MessageReader<TowerBuilt>, mut waiting: ResMut<Waiting>) {
    for built in answers.read() {
        for (_, is_summit, promise) in waiting.0.extract_if(.., |(order, ..)| *order == built.order)
        {
            promise.keep(stages::of_tower(built.tower.clone(), is_summit, None));
        }
    }
}
