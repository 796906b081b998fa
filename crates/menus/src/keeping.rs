//! When records are entered and saved, and what is told of that.

use bevy_ecs::prelude::*;
use surefoot_game::Run;
use surefoot_hud::Notices;
use surefoot_records::{Standing, Store, bank};
use surefoot_scene::Viewport;
use surefoot_scoring::Best;

pub(crate) fn tell_problems(mut store: ResMut<Store>, mut notices: ResMut<Notices>) {
    store.catch_up().iter().for_each(|problem| notices.warn(problem.to_string()));
}

/// Whatever is changed in the inspector voids the run, but not the points earned before.
pub(crate) fn bank_before_inspection(world: &mut World, mut was_open: Local<bool>) {
    let is_open = world.resource::<Viewport>().reserved > 0.0;
    if !std::mem::replace(&mut *was_open, is_open) && is_open {
        bank(world);
    }
}

pub(crate) fn post_best(
    standing: Option<Res<Standing>>,
    run: Option<Res<Run>>,
    mut best: ResMut<Best>,
) {
    let to_beat = standing.zip(run).map_or(0, |(standing, run)| standing.to_beat(&run));
    best.set_if_neq(Best(to_beat));
}

pub(crate) fn save_on_exit(world: &mut World) {
    bank(world);
    world.resource::<Store>().flush();
    // Too late for the screen, but a failure still reaches the terminal.
    world.run_system_cached(tell_problems).ok();
}
