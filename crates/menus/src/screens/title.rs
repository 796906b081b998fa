//! The title and the choice of mode.

use bevy_app::AppExit;
use bevy_ecs::prelude::*;
use surefoot_game::{Mode, Modes, Request, RunSpec};
use surefoot_hud::score_text;
use surefoot_records::{Store, best_for, today};

use super::setup;
use crate::page::{Dock, Item, Page, Style};
use crate::screen::{Entry, Screen};
use crate::seed::daily_seed;
use crate::session;

/// The mode that Play offers first.
const DEFAULT_MODE: &str = "journey";

pub(super) fn page() -> Page {
    let mut page = Page { back: None, ..Page::untitled(62, Dock::BottomRight) };
    page.add(Screen::Modes { daily: false }.link("Play"));
    page.add(Screen::Modes { daily: true }.link("Daily run"));
    page.add(Screen::Entry(Entry::code()).link("Run code"));
    page.add(Screen::Records { mode: 0, sheet: 0 }.link("Records"));
    page.add(Screen::Settings.link("Settings"));
    page.add(Item::new("Quit", |world| {
        world.write_message(AppExit::Success);
    }));
    page
}

pub(super) fn modes(world: &World, daily: bool) -> Page {
    let title = if daily { format!("Daily {}", today()) } else { "Choose a game".into() };
    let mut page = Page::new(&title, 320);
    let all = world.resource::<Modes>().0.iter().copied();
    let (first, rest): (Vec<_>, Vec<_>) = all.partition(|mode| mode.about().name == DEFAULT_MODE);
    let card = |mode: &'static dyn Mode, is_wide: bool| {
        let about = mode.about();
        // The mode's own hero and rating, so that everyone plays the same levels today.
        let todays = move || RunSpec::new(mode, Request::new(mode, daily_seed()));
        let (item, spec) = if daily {
            (Item::new(about.title, move |world| session::start(world, todays(), true)), todays())
        } else {
            (Screen::Setup(mode).link(about.title), setup::spec(world, mode, 0))
        };
        let best = best_for(&spec, world.resource::<Store>().records());
        let note = best.map(|best| format!("Best {}", score_text(best.score, about)));
        let (icon, note) = (format!("icon/{}", about.name), note.unwrap_or_default());
        if is_wide {
            item.styled(Style::Card { icon, detail: about.blurb.into(), note })
        } else {
            item.styled(Style::Card { icon, detail: note, note: String::new() }).help(about.blurb)
        }
    };
    first.into_iter().for_each(|mode| page.add(card(mode, true)));
    for pair in rest.chunks(2) {
        page.add_row(0, pair.iter().map(|&mode| card(mode, false)).collect());
    }
    page.add_back();
    page
}
