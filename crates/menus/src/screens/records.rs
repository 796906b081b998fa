//! The records of each mode, with what each was set under.

use bevy_ecs::prelude::*;
use surefoot_game::{Mode, Modes};
use surefoot_hud::score_text;
use surefoot_records::{Store, spec_of};
use surefoot_saves::Record;

use super::parts::{add_code, capitalised, pacing_title};
use crate::page::{Item, Page, ROW, Style};
use crate::screen::Screen;
use crate::{menu, screening, session};

const PER_SHEET: usize = 7;

pub(super) fn table(world: &World, index: usize, sheet: usize) -> Page {
    let modes = world.resource::<Modes>().0;
    let icon = modes.get(index).map_or("", |mode| mode.about().name);
    let mut page = Page::with_icon("Records", 316, icon);
    if let Some(&mode) = modes.get(index) {
        let about = mode.about();
        page.add(Item::dial("Game", about.title, move |world, nudge| {
            menu::replace(
                world,
                Screen::Records { mode: nudge.around(index, modes.len()), sheet: 0 },
            );
        }));
        let all = world.resource::<Store>().records().iter();
        let records: Vec<_> = all.filter(|record| record.conditions.mode == about.name).collect();
        let sheets = records.len().div_ceil(PER_SHEET);
        if sheets > 1 {
            page.add(Item::dial(
                "Page",
                format!("{} of {sheets}", sheet + 1),
                move |world, nudge| {
                    let sheet = nudge.around(sheet, sheets);
                    menu::replace(world, Screen::Records { mode: index, sheet });
                },
            ));
        }
        page.rule();
        // As tall whatever it holds, so that the dials stay under the mouse.
        let bottom = page.y + ROW * (PER_SHEET as i32 + i32::from(sheets <= 1));
        if records.is_empty() {
            page.y += 40;
            page.text("No records yet. Go and set one!");
        }
        for &record in records.iter().skip(sheet * PER_SHEET).take(PER_SHEET) {
            let item = Screen::Record(mode, record.clone()).link(&score_text(record.score, about));
            page.add(item.styled(Style::Noted(summary(record, mode))));
        }
        page.y = bottom;
        page.rule();
    }
    page.add_back();
    page
}

fn summary(record: &Record, mode: &dyn Mode) -> String {
    let (about, under) = (mode.about(), &record.conditions);
    let pacing = if about.endless { "From" } else { pacing_title(under.pacing) };
    let parts = [
        under.assisted.then(|| "Assisted".into()),
        about.uses_hero.then(|| capitalised(&under.hero)),
        Some(format!("{pacing} {}", under.difficulty)),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

pub(super) fn one(world: &World, mode: &'static dyn Mode, record: &Record) -> Page {
    let (about, under) = (mode.about(), &record.conditions);
    let mut page = Page::new(&score_text(record.score, about), 180);
    page.figure(about.title, record.date.chars().take(10).collect::<String>());
    if about.uses_hero {
        page.figure("Hero", capitalised(&under.hero));
    }
    page.figure("Starting difficulty", under.difficulty);
    if !about.endless {
        page.figure("Pacing", pacing_title(under.pacing));
        page.figure("Stage reached", record.stage);
    }
    page.figure("Assisted", if under.assisted { "Yes" } else { "No" });
    page.figure("Seed", record.seed);
    let spec = spec_of(record, mode);
    spec.iter().for_each(|spec| add_code(&mut page, world, spec));
    page.rule();
    if let Some(spec) = spec {
        page.add(Item::new("Race its ghost", move |world| {
            session::start(world, spec.clone(), true)
        }));
    }
    let record = record.clone();
    page.add(Item::new("Watch the replay", move |world| {
        screening::screen_replay(world, record.clone())
    }));
    page.add_back();
    page
}
