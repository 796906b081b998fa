//! The pause.

use bevy_ecs::prelude::*;
use surefoot_game::{Phase, Pilot, Run};

use super::parts::add_code;
use crate::interrupt::{resume, show_hint, swap_pilot};
use crate::page::{Item, Page};
use crate::screen::Screen;
use crate::session;

pub(super) fn page(world: &World) -> Page {
    let (run, pilot) = (world.resource::<Run>(), world.resource::<Pilot>());
    let by_hand = run.is_played_by_hand(pilot);
    let mut page = Page { back: Some(resume), ..Page::new("Paused", 136) };
    let top = page.y;
    add_code(&mut page, world, &run.spec);
    if page.y > top {
        page.rule();
    }
    let resume_to = |then: fn(&mut World)| {
        move |world: &mut World| {
            resume(world);
            then(world);
        }
    };
    page.add(Item::new("Resume", resume).help("Back to the game."));
    if by_hand && *run.phase() == Phase::Playing {
        let hint = Item::new("Show me", resume_to(show_hint));
        page.add(hint.help("A ghost shows the way on. Marks the run as assisted."));
    }
    if by_hand {
        let call = Item::new("Call the AI", resume_to(swap_pilot));
        page.add(call.help("It plays from here. Later points set no record."));
    } else if !run.is_replay() {
        page.add(
            Item::new("Take over", resume_to(swap_pilot)).help("Play on from where the AI is."),
        );
    }
    let watch = run.spec.watch;
    let restart = Item::new("Restart", move |world| session::start_again(world, true, watch));
    page.add(restart.help("The same run from its start."));
    page.add(Screen::Help(run.spec.mode).link("How to play").help("The controls of this game."));
    page.add(Screen::Settings.link("Settings").help("Sound, picture, controls and the assist."));
    if by_hand {
        page.add(Item::new("End run", session::show_results).help("Your score so far counts."));
    }
    page.add(Item::new("Quit to title", session::leave_for_title).help("Any record is kept."));
    page
}
