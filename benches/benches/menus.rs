//! What the menus cost a frame, and that a ghost's catching up costs it nothing.

use std::path::Path;
use std::time::{Duration, Instant};

use bevy_app::App;
use bevy_input::ButtonState::{Pressed, Released};
use bevy_input::InputPlugin;
use bevy_input::keyboard::{Key, KeyCode, KeyboardInput};
use bevy_time::{Fixed, Time, TimePlugin, TimeUpdateStrategy};
use criterion::Criterion;
use surefoot_game::{GamePlugin, Pilot, Request, RunSpec};
use surefoot_menus::MenusPlugin;
use surefoot_modes::MODES;
use surefoot_scene::{Interface, Widget};
use surefoot_tick::{Audience, Tick};

/// The game with no window, at one tick a frame, once it has played `ticks`.
fn game(folder: &Path, launch: Option<RunSpec>, ticks: u32) -> App {
    let tick = Time::<Fixed>::from_hz(60.0);
    let mut app = App::new();
    app.add_plugins((TimePlugin, InputPlugin, GamePlugin(MODES)))
        .add_plugins(MenusPlugin { data_dir: Some(folder.into()), launch })
        .insert_resource(TimeUpdateStrategy::ManualDuration(tick.timestep()))
        .insert_resource(tick)
        .insert_resource(Audience);
    while app.world().resource::<Tick>().0.0 < ticks {
        app.update();
    }
    app
}

fn tap(app: &mut App, key_code: KeyCode) {
    let window = app.world_mut().spawn_empty().id();
    for state in [Pressed, Released] {
        let logical_key = Key::Dead(None);
        let stroke =
            KeyboardInput { key_code, logical_key, state, text: None, repeat: false, window };
        app.world_mut().write_message(stroke);
    }
}

fn shows(app: &App, words: &str) -> bool {
    let mut widgets = app.world().resource::<Interface>().0.iter();
    widgets.any(|widget| matches!(widget, Widget::Text { text, .. } if text == words))
}

/// A whole frame, with the AI playing behind the screen.
fn screens(criterion: &mut Criterion, folder: &Path) {
    let mut app = game(folder, None, 1);
    for screen in ["title", "modes", "setup"] {
        criterion.bench_function(&format!("menus/{screen}"), |bench| bench.iter(|| app.update()));
        tap(&mut app, KeyCode::Enter);
        app.update();
    }
}

/// The longest frame between asking for a hint and seeing it, five minutes into a run.
///
/// Criterion would repeat the ghost's whole catching up thousands of times for so short a figure.
fn hint(folder: &Path) {
    let runner = MODES.find("runner").expect("the runner is a mode");
    let spec = RunSpec { watch: true, ..RunSpec::new(runner, Request::new(runner, 1)) };
    let mut app = game(folder, Some(spec), 5 * 60 * 60);
    app.world_mut().resource_mut::<Pilot>().engage(false);
    let mut longest_frame = || {
        let mut longest = Duration::ZERO;
        tap(&mut app, KeyCode::KeyH);
        while !shows(&app, "Like this") {
            let began = Instant::now();
            app.update();
            longest = longest.max(began.elapsed());
            std::thread::sleep(Duration::from_millis(16));
        }
        tap(&mut app, KeyCode::KeyH);
        app.update();
        longest
    };
    let mut frames: Vec<_> = (0..11).map(|_| longest_frame()).collect();
    frames.sort();
    println!("menus/longest frame of a hint: median {:?}, worst {:?}", frames[5], frames[10]);
}

fn main() {
    let folder = tempfile::tempdir().expect("a scratch folder can be made");
    let mut criterion = Criterion::default()
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    screens(&mut criterion, folder.path());
    hint(folder.path());
}
