//! Each plugin in an app with only what it needs, driven by messages and resources.

mod difficulty;
mod group;
mod physics;
mod player;
mod reachability;
mod scoring;
mod shooting;
mod zones;

use std::time::{Duration, Instant};

use bevy_app::Plugins;
use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_toolkit::physics::Level;

fn app_of<M>(plugins: impl Plugins<M>) -> App {
    let mut app = App::new();
    app.add_plugins(plugins);
    app
}

fn level(text: &str) -> Level {
    text.parse().unwrap()
}

fn ticks(app: &mut App, count: usize) {
    (0..count).for_each(|_| app.world_mut().run_schedule(FixedUpdate));
}

fn get<R: Resource>(app: &App) -> &R {
    app.world().resource()
}

fn take<M: Message>(app: &mut App) -> Vec<M> {
    app.world_mut().resource_mut::<Messages<M>>().drain().collect()
}

/// Plays frames until messages of this kind come, and takes them.
#[track_caller]
fn wait_for<M: Message>(app: &mut App) -> Vec<M> {
    let began = Instant::now();
    loop {
        app.update();
        let messages = take(app);
        if !messages.is_empty() {
            return messages;
        }
        assert!(began.elapsed() < Duration::from_secs(120), "no message came");
        std::thread::sleep(Duration::from_millis(1));
    }
}
