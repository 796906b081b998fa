//! A panel beside the running game that shows levels being generated and proven, and tunes them.
//!
//! It knows no mode. It reads the `Run`, the `CurrentStage` and what their `Mode` and `Course`
//! describe: parameters, a trace, a survey and brushes. It asks the reachability plugin about a
//! course of tiles. While it is open, [`InspectorPlugin`] starts
//! new and painted levels in `PreUpdate`, and in `PostUpdate` draws the panel, which writes
//! `Viewport::reserved`, `Diverted`, the `Clock`, the `Pilot` and the speed of `Time<Virtual>`.
//! While it is closed, only the check for F1 runs.
//!
//! ```
//! use bevy::app::App;
//! use surefoot_game::{GamePlugin, Modes};
//! use surefoot_inspector::{Inspector, InspectorPlugin};
//!
//! let mut app = App::new();
//! app.add_plugins((GamePlugin(Modes(&[])), InspectorPlugin { open: true }));
//! assert!(app.world().resource::<Inspector>().is_open());
//! ```

mod analysis;
mod controls;
mod draw;
mod easel;
mod generation;
mod map;
mod moves;
mod newest;
mod over_game;
mod panel;
mod tabs;
mod time;
mod tuning;
mod window;

use bevy::input::InputSystems;
use bevy::prelude::*;
use bevy::render::RenderPlugin;
use bevy_egui::egui::Ui;
use surefoot_game::Run;
use surefoot_player::{DeviceSet, Diverted};
use surefoot_scene::Viewport;
use surefoot_sketch::Step;
use surefoot_tick::TickSet;

/// The inspector. Add it after the game and, in an app with a window, after the view.
///
/// Without Bevy's renderer it draws nothing by itself: call [`Inspector::show`] with any egui `Ui`.
pub struct InspectorPlugin {
    /// Whether the panel starts open, with its overlays on the game. F1 opens and closes it.
    pub open: bool,
}

impl Plugin for InspectorPlugin {
    fn build(&self, app: &mut App) {
        app.insert_resource(Inspector { open: self.open, panel: panel::Panel::new(self.open) })
            .add_systems(
                PreUpdate,
                (toggle.run_if(f1_was_pressed), update.run_if(is_open))
                    .chain()
                    .in_set(InspectorSet)
                    .after(InputSystems)
                    .before(DeviceSet),
            )
            .add_systems(
                FixedUpdate,
                easel::hold_camera
                    .run_if(resource_exists::<easel::HeldCamera>)
                    .after(TickSet::Scene),
            );
        if app.is_plugin_added::<RenderPlugin>() {
            window::install(app);
        }
    }
}

/// The state of the panel.
#[derive(Resource)]
pub struct Inspector {
    open: bool,
    panel: panel::Panel,
}

impl Inspector {
    /// Whether the panel is open.
    pub fn is_open(&self) -> bool {
        self.open
    }

    /// Whether a level, a verdict or a figure is still being worked out on another thread.
    pub fn is_busy(&self) -> bool {
        self.panel.is_busy()
    }

    /// The step of generation that the Steps tab has come to.
    pub fn shown_step(&self) -> Option<&Step> {
        self.panel.shown_step()
    }

    /// Draws the panel at the right of `ui`, and the overlays over the game, if it is open.
    pub fn show(ui: &mut Ui, world: &mut World) {
        world.resource_scope(|world, mut inspector: Mut<Self>| {
            if inspector.open {
                inspector.panel.show(ui, world);
            }
        });
    }
}

#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct InspectorSet;

fn is_open(inspector: Res<Inspector>) -> bool {
    inspector.open
}

fn f1_was_pressed(keys: Option<Res<ButtonInput<KeyCode>>>) -> bool {
    keys.is_some_and(|keys| keys.just_pressed(KeyCode::F1))
}

fn toggle(world: &mut World) {
    world.resource_scope(|world, mut inspector: Mut<Inspector>| {
        inspector.open = !inspector.open;
        if !inspector.open {
            inspector.panel.close(world);
            world.resource_mut::<Viewport>().reserved = 0.0;
            world.insert_resource(Diverted::default());
        }
    });
}

fn update(world: &mut World) {
    world.resource_scope(|world, mut inspector: Mut<Inspector>| inspector.panel.update(world));
}

/// Keeps the current run from setting a record.
fn mark_inspected(world: &mut World) {
    if let Some(mut run) = world.get_resource_mut::<Run>() {
        run.marks.inspected = true;
    }
}
