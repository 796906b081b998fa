//! The end of a run.

use bevy_ecs::prelude::*;
use surefoot_game::{Phase, Run, Source};
use surefoot_ghosts::Vision;
use surefoot_hud::score_text;
use surefoot_records::{Standing, Store, conditions};
use surefoot_scene::Mood;
use surefoot_scoring::{Best, Score};
use surefoot_tick::Outcome;

use super::parts::add_code;
use crate::page::{Dock, Item, Page};
use crate::session::{Session, leave_for_title, start_again};

pub(super) fn page(world: &World) -> Page {
    let (run, session) = (world.resource::<Run>(), world.resource::<Session>());
    let (about, score) = (run.spec.mode.about(), world.resource::<Score>().0);
    let title = match (run.phase(), world.resource::<Outcome>()) {
        _ if run.is_replay() => "The end",
        (Phase::Over, Outcome::Finished) => "Finished",
        (Phase::Over, _) => "Game over",
        _ => "Run over",
    };
    let mut page = Page { back: Some(leave_for_title), ..Page::new(title, 108) };
    if world.contains_resource::<Vision>() || world.resource::<Mood>().is_ending {
        page.dock = Dock::Right;
    }
    page.y += 2;
    page.big(&score_text(score, about));
    let record =
        world.resource::<Store>().records().under(&conditions(&run.spec, run.marks.assisted));
    let best = record.map_or(0, |record| record.score).max(world.resource::<Best>().0);
    if world.resource::<Standing>().has_set_record() && score >= best && run.competes() {
        page.text("★ NEW RECORD ★");
    } else if matches!(run.spec.source, Source::Generator) {
        page.figure("Best", score_text(best, about));
    }
    if !about.endless {
        page.figure("Stage", run.stage_number());
    }
    add_code(&mut page, world, &run.spec);
    let marks = [
        (run.marks.piloted, "AI run: no record"),
        (run.marks.inspected, "Inspected: no record"),
        (!run.competes() && !run.is_replay(), "Custom: no record"),
        (run.marks.assisted, "Assisted"),
    ];
    marks.iter().find(|(is, _)| *is).iter().for_each(|(_, mark)| page.text(mark));
    page.rule();
    add_ways_on(&mut page, run, session.keeps_seed);
    page
}

fn add_ways_on(page: &mut Page, run: &Run, keeps_seed: bool) {
    let again = |label, same_seed, watch| {
        Item::new(label, move |world: &mut World| start_again(world, same_seed, watch))
    };
    let has_seed = matches!(run.spec.source, Source::Generator);
    if run.is_replay() {
        page.add(again("Watch again", true, false));
    } else if run.spec.watch {
        page.add(again("Play it yourself", true, false));
        page.add(again("Watch again", keeps_seed || !has_seed, true));
    } else {
        page.add(again("Play again", keeps_seed || !has_seed, false));
        if has_seed {
            page.add(again(if keeps_seed { "New seed" } else { "Same seed" }, !keeps_seed, false));
        }
        page.add(again("Watch the AI", true, true));
    }
    page.add(Item::new("Quit to title", leave_for_title));
}

pub(super) fn failure(world: &World) -> Page {
    /// Enough for a paragraph, and still on the screen.
    const LONGEST: usize = 440;
    let run = world.resource::<Run>();
    let mut page = Page { back: Some(leave_for_title), ..Page::new("No fair level", 290) };
    if let Phase::Failed(why) = run.phase() {
        page.text(&why.0.chars().take(LONGEST).collect::<String>());
    }
    page.rule();
    let watch = run.spec.watch;
    page.add(Item::new("Try another seed", move |world| start_again(world, false, watch)));
    page.add(Item::new("Quit to title", leave_for_title));
    page
}
