//! All that is drawn over the world, back to front.

mod banners;
mod hud;
mod lessons;
mod notices;
pub(crate) mod paint;
mod panel;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_tick::TickSet;

pub(crate) use hud::{is_on_pause_button, score_text};
pub(crate) use notices::Notices;

use crate::ghosts::{Vision, caption_vision};
use crate::menu::Menu;
use crate::session::Session;

pub(crate) fn plugin(app: &mut App) {
    let in_play =
        |menu: Res<Menu>, vision: Option<Res<Vision>>| !menu.is_open() && vision.is_none();
    let over_the_run = (
        hud::draw,
        (banners::announce, lessons::draw, banners::offer_help).chain().run_if(in_play),
        caption_vision,
    );
    app.init_resource::<Notices>()
        .init_resource::<lessons::Lessons>()
        .add_systems(FixedUpdate, lessons::follow.in_set(TickSet::Record))
        .add_systems(
            Update,
            (over_the_run.chain().run_if(resource_exists::<Session>), panel::draw, notices::draw)
                .chain(),
        );
}
