//! The highlight's way through the screen in front.

use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_time::{Real, Time};
use surefoot_controls::Device;
use surefoot_hud::Notices;
use surefoot_saves::OneButton;
use surefoot_scene::CueKind;

use crate::intents::{Intents, Press};
use crate::menu::{Menu, Visit, sound};
use crate::page::{Nudge, Page, Style};
use crate::preferences::{change, settings};
use crate::screen::Screen;

const HOLD_TO_GO_BACK: Duration = Duration::from_millis(700);
const HOLD_FOR_ONE_BUTTON: Duration = Duration::from_millis(1200);

enum Command {
    Move,
    Work(Nudge),
    Back,
    UseOneButton,
}

/// How long the one-button highlight rests on each item, if it goes round.
pub(crate) fn dwell(world: &World) -> Option<Duration> {
    match settings(world).one_button {
        OneButton::Off => None,
        OneButton::Slow => Some(Duration::from_millis(1800)),
        OneButton::Medium => Some(Duration::from_millis(1100)),
        OneButton::Fast => Some(Duration::from_millis(650)),
    }
}

pub(crate) fn navigate(world: &mut World) {
    let passed = world.resource::<Time<Real>>().delta();
    let intents = world.resource::<Intents>().clone();
    let Some(visit) = world.resource_mut::<Menu>().into_inner().front_mut() else { return };
    visit.age += passed;
    let (screen, age) = (visit.screen.clone(), visit.age);
    if screen.intercept(world, &intents, age) {
        return;
    }
    let (page, dwell) = (screen.page(world), dwell(world));
    let Some(visit) = world.resource_mut::<Menu>().into_inner().front_mut() else { return };
    visit.settle(&page);
    let command = visit.steer(&page, &intents).or_else(|| match dwell {
        Some(dwell) => visit.scan(&page, intents.switch(), passed.div_duration_f32(dwell)),
        None => visit.point_and_press(&page, &intents),
    });
    let [row, column] = visit.at;
    if command.is_some() {
        visit.hand = 0.0;
    }
    match (command, page.back) {
        (Some(Command::Move), _) => sound(world, CueKind::MenuMove),
        (Some(Command::Work(nudge)), _) => {
            let chosen = nudge == Nudge::Next;
            sound(world, if chosen { CueKind::MenuChoose } else { CueKind::MenuMove });
            (page.rows[row][column].act)(world, nudge);
        }
        (Some(Command::Back), Some(back)) => {
            sound(world, CueKind::MenuBack);
            back(world);
        }
        (Some(Command::UseOneButton), _) => {
            sound(world, CueKind::MenuChoose);
            change(world, |settings| settings.one_button = OneButton::Medium);
            world
                .resource_mut::<Notices>()
                .say("One-button menus are on. Settings turns them off.");
        }
        (Some(Command::Back) | None, _) => {}
    }
}

impl Visit {
    /// The highlight, on a page that may have shrunk.
    pub(crate) fn place_on(&self, page: &Page) -> [usize; 2] {
        let row = self.at[0].min(page.rows.len() - 1);
        [row, self.at[1].min(page.rows[row].len() - 1)]
    }

    fn settle(&mut self, page: &Page) {
        self.at = self.place_on(page);
        self.is_in_row &= page.rows[self.at[0]].len() > 1;
    }

    fn steer(&mut self, page: &Page, intents: &Intents) -> Option<Command> {
        let [row, column] = self.at;
        let nudge = |step: i32| if step < 0 { Nudge::Less } else { Nudge::More };
        if intents.back || (intents.pause && matches!(self.screen, Screen::Pause)) {
            return Some(Command::Back);
        }
        if intents.choose || intents.pause {
            return Some(Command::Work(Nudge::Next));
        }
        match intents.step? {
            [0, down] => self.at[0] = nudge(down).around(row, page.rows.len()),
            [across, _] if matches!(page.rows[row][column].style, Style::Dial(_)) => {
                return Some(Command::Work(nudge(across)));
            }
            [across, _] => self.at[1] = nudge(across).around(column, page.rows[row].len()),
        }
        self.settle(page);
        self.is_in_row = true;
        (self.at != [row, column]).then_some(Command::Move)
    }

    fn point_and_press(&mut self, page: &Page, intents: &Intents) -> Option<Command> {
        let under = intents.pointer.and_then(|pixel| page.item_at(pixel));
        let is_title = matches!(self.screen, Screen::Title);
        match under {
            Some((at, nudge)) if intents.click.pressed => {
                self.at = at;
                Some(Command::Work(nudge))
            }
            Some((at, _)) if intents.pointer_moved && at != self.at => {
                self.at = at;
                Some(Command::Move)
            }
            // The title waits for the release, since a long press there asks for one-button menus.
            _ if is_title => match self.tap_or_hold(intents.switch(), HOLD_FOR_ONE_BUTTON)? {
                Gesture::Hold => Some(Command::UseOneButton),
                Gesture::Tap if intents.device == Device::Pointer => None,
                Gesture::Tap => Some(Command::Work(Nudge::Next)),
            },
            // In a runner a click jumps, so it also starts the next run.
            None if intents.click.pressed && matches!(self.screen, Screen::Results) => {
                self.at = [0; 2];
                Some(Command::Work(Nudge::Next))
            }
            _ => intents.button.pressed.then_some(Command::Work(Nudge::Next)),
        }
    }

    /// One button: the highlight goes round, a tap chooses, and a hold goes back.
    fn scan(&mut self, page: &Page, switch: Press, turn: f32) -> Option<Command> {
        let [row, column] = self.at;
        let columns = page.rows[row].len();
        match self.tap_or_hold(switch, HOLD_TO_GO_BACK) {
            Some(Gesture::Tap) if columns > 1 && !self.is_in_row => {
                (self.is_in_row, self.at[1]) = (true, 0);
            }
            Some(Gesture::Tap) => {
                self.is_in_row = false;
                return Some(Command::Work(Nudge::Next));
            }
            Some(Gesture::Hold) if self.is_in_row => self.is_in_row = false,
            Some(Gesture::Hold) => return Some(Command::Back),
            None if switch.down => return None,
            None if self.hand + turn < 1.0 => {
                self.hand += turn;
                return None;
            }
            None if self.is_in_row => self.at[1] = (column + 1) % columns,
            None => self.at = [(row + 1) % page.rows.len(), 0],
        }
        Some(Command::Move)
    }

    fn tap_or_hold(&mut self, press: Press, long: Duration) -> Option<Gesture> {
        self.is_armed |= press.pressed;
        let gesture = match (press.down, press.held_for >= long) {
            (false, _) => Gesture::Tap,
            (true, true) => Gesture::Hold,
            (true, false) => return None,
        };
        std::mem::take(&mut self.is_armed).then_some(gesture)
    }
}

enum Gesture {
    Tap,
    Hold,
}
