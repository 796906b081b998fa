//! What is drawn over a run: its figures, lessons, banners and notices. It needs no renderer.
//!
//! In `Update`, [`HudPlugin`] reads the `Run`, `Hud`, `Score`, `Lives` and `Controls`, and the
//! [`Foreground`] and [`Countdown`] that the menus keep. It adds widgets to the `Interface`, in the
//! order of [`Drawn`].

mod banners;
mod figures;
mod foreground;
mod lessons;
mod notices;
pub mod paint;
mod tips;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_controls::Controls;
use surefoot_tick::TickSet;

pub use figures::{is_on_pause_button, score_text};
pub use foreground::{Countdown, Cover, Foreground};
pub use lessons::lessons_for;
pub use notices::Notices;

/// The display. Add it after the game and Bevy's time plugin.
pub struct HudPlugin;

/// What is added to the `Interface` in `Update`, from back to front.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Drawn {
    /// Figures, lessons and banners.
    Run,
    /// The words that go with a ghost.
    Ghost,
    /// The menu in front.
    Menu,
    /// The [`Notices`].
    Notice,
}

impl Plugin for HudPlugin {
    fn build(&self, app: &mut App) {
        let in_play = |front: Res<Foreground>| front.cover == Cover::Nothing;
        let over_the_run = (figures::draw, (banners::announce, tips::draw).chain().run_if(in_play));
        app.init_resource::<Notices>()
            .init_resource::<Foreground>()
            .init_resource::<Countdown>()
            .init_resource::<Controls>()
            .init_resource::<lessons::Lessons>()
            .configure_sets(Update, (Drawn::Run, Drawn::Ghost, Drawn::Menu, Drawn::Notice).chain())
            .add_systems(FixedUpdate, lessons::follow.in_set(TickSet::Record))
            .add_systems(
                Update,
                (
                    over_the_run
                        .chain()
                        .run_if(|front: Res<Foreground>| front.in_run)
                        .in_set(Drawn::Run),
                    notices::draw.in_set(Drawn::Notice),
                ),
            );
    }
}
