//! Typing a run code or a seed, on a keyboard or on the screen's own keys.

use bevy_ecs::prelude::*;
use surefoot_codes::RunCode;
use surefoot_game::Modes;

use crate::intents::Intents;
use crate::menu::{self, Menu};
use crate::page::{Item, Page, Style};
use crate::screen::{Entry, Screen};
use crate::seed::SeedChoice;
use crate::session;

impl Entry {
    pub(super) fn code() -> Self {
        Self { is_code: true, ..Self::default() }
    }

    pub(super) fn seed() -> Self {
        Self::default()
    }

    pub(super) fn page(&self) -> Page {
        let (title, prompt, keys, per_row) = if self.is_code {
            ("Run code", "A friend's code gives you the very same run.", RunCode::ALPHABET, 8)
        } else {
            ("Seed", "Any whole number.", &RunCode::ALPHABET[..10], 5)
        };
        let mut page = Page::new(title, 256);
        page.y += 4;
        page.big(
            &(if self.is_code { RunCode::grouped(&self.text) } else { self.text.clone() } + "_"),
        );
        page.y += 3;
        page.text(self.fault.as_deref().unwrap_or(prompt));
        page.rule();
        let key = |label: &str, stroke| {
            let entry = self.clone();
            let press = move |world: &mut World| entry.clone().with(stroke).show(world);
            Item::new(label, press).styled(Style::Centred)
        };
        for row in keys.chars().collect::<Vec<_>>().chunks(per_row) {
            page.add_row(0, row.iter().map(|&sign| key(&sign.to_string(), Some(sign))).collect());
        }
        page.rule();
        let entry = self.clone();
        let done = Item::new("OK", move |world| entry.submit(world));
        let back = Item::new("Back", menu::go_back);
        page.add_row(
            0,
            [done, key("Erase", None), back].map(|it| it.styled(Style::Centred)).into(),
        );
        page
    }

    pub(super) fn take_typing(&self, world: &mut World, typed: &[Option<char>]) -> bool {
        if typed.is_empty() {
            return false;
        }
        let entry = typed.iter().fold(self.clone(), |entry, &stroke| entry.with(stroke));
        let done = [entry.page().rows.len() - 1, 0];
        let finished = world.resource::<Intents>().choose;
        entry.clone().show(world);
        // So that Enter, after typing, means OK.
        if let Some(visit) = world.resource_mut::<Menu>().front_mut() {
            visit.at = done;
        }
        if finished {
            entry.submit(world);
        }
        true
    }

    /// With a letter added, or for `None` the last one erased.
    fn with(mut self, stroke: Option<char>) -> Self {
        let (longest, fits): (usize, fn(&char) -> bool) = if self.is_code {
            (RunCode::LONGEST, char::is_ascii_alphanumeric)
        } else {
            (u64::MAX.ilog10() as usize + 1, char::is_ascii_digit)
        };
        match stroke {
            Some(sign) if self.text.len() < longest && fits(&sign) => {
                self.text.push(sign.to_ascii_uppercase());
            }
            Some(_) => {}
            None => drop(self.text.pop()),
        }
        Self { fault: None, ..self }
    }

    fn show(self, world: &mut World) {
        menu::replace(world, Screen::Entry(self));
    }

    fn submit(&self, world: &mut World) {
        let modes = *world.resource::<Modes>();
        let fault = if self.is_code {
            match self.text.parse().and_then(|code: RunCode| code.spec(modes)) {
                Ok(spec) => return session::start(world, spec, true),
                Err(fault) => fault.to_string(),
            }
        } else if let Ok(seed) = self.text.parse() {
            world.insert_resource(SeedChoice::Typed(seed));
            return menu::go_back(world);
        } else if self.text.is_empty() {
            "Type a number first.".into()
        } else {
            "That number is too large.".into()
        };
        Self { fault: Some(fault), ..self.clone() }.show(world);
    }
}
