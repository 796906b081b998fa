//! A run's stages, ordered from the chunk plugin.

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_chunk_gen::{
    BuildError, BuildTower, ChunkGenPlugin, ChunkGenSet, Recipe, Tower, TowerBuilt,
};
use surefoot_game::{GenerateError, Promise, Request, Stage, Task};

use crate::course::stage_of;

type Answer = Result<Stage, GenerateError>;

/// The orders that have not been answered yet.
#[derive(Resource, Default, Reflect)]
#[reflect(Resource)]
struct Waiting(#[reflect(ignore)] Vec<(BuildTower, Promise<Answer>)>);

pub(crate) fn plugin(app: &mut App) {
    if !app.is_plugin_added::<ChunkGenPlugin>() {
        app.add_plugins(ChunkGenPlugin);
    }
    app.init_resource::<Waiting>()
        .register_type::<Waiting>()
        .add_systems(First, deliver.after(ChunkGenSet));
}

pub(crate) fn place(request: Request, world: &mut World) -> Task<Answer> {
    let order = match recipe(&request) {
        Ok(recipe) => BuildTower::for_hero(request.seed, recipe, request.hero),
        Err(error) => return Task::ready(Err(error)),
    };
    let (promise, task) = Task::promise();
    world.resource_mut::<Waiting>().0.push((order.clone(), promise));
    world.write_message(order);
    task
}

pub(crate) fn recipe(request: &Request) -> Result<Recipe, GenerateError> {
    let recipe = Recipe::new(&request.params, request.difficulty);
    let mut recipe = recipe.map_err(|error| GenerateError(error.to_string()))?;
    recipe.chunks = request.length.unwrap_or(recipe.chunks);
    Ok(recipe)
}

pub(crate) fn stage(tower: Result<Tower, BuildError>) -> Answer {
    let tower = tower.map_err(|error| GenerateError(error.to_string()))?;
    Ok(Stage { proof: Some(tower.proof), ..stage_of(tower.level) })
}

fn deliver(mut answers: MessageReader<TowerBuilt>, mut waiting: ResMut<Waiting>) {
    for built in answers.read() {
        for (_, promise) in waiting.0.extract_if(.., |(order, _)| *order == built.order) {
            promise.keep(stage(built.tower.clone()));
        }
    }
}
