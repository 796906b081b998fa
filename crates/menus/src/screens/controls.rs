//! Rebinding keys and gamepad buttons.

use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_input::prelude::*;
use surefoot_controls::{Control, Controls, Slot, Trigger};
use surefoot_hud::Notices;
use surefoot_hud::paint::{LINE, Paint};
use surefoot_scene::{Align, CueKind, Shade};

use crate::intents::Intents;
use crate::menu;
use crate::page::{Item, Page, Style};
use crate::preferences::change;
use crate::screen::Screen;

const SLOTS: [(Slot, &str); 3] =
    [(Slot::Key(0), "Key"), (Slot::Key(1), "Other key"), (Slot::Pad, "Gamepad")];
/// Someone with one button needs a way out that is not a press.
const PATIENCE: Duration = Duration::from_secs(5);

pub(super) fn page(world: &World) -> Page {
    const LEFT: i32 = 72;
    const COLUMN: i32 = 72;
    let controls = world.resource::<Controls>();
    let mut page = Page::new("Controls", LEFT + 3 * COLUMN);
    for (place, (_, heading)) in (0..).zip(SLOTS) {
        let middle = LEFT + place * COLUMN + COLUMN / 2;
        page.decor.text([middle, page.y], heading, Align::Centre, Shade::Dark);
    }
    page.y += LINE;
    for &control in Control::ALL {
        page.decor.text([3, page.y + 2], control.title(), Align::Left, Shade::Darkest);
        let cells = SLOTS.map(|(slot, _)| {
            let label = controls.in_slot(control, slot).map_or_else(|| "-".into(), Trigger::label);
            Screen::Capture(control, slot).link(&label).styled(Style::Centred)
        });
        page.add_row(LEFT, cells.into());
    }
    page.rule();
    page.add(Item::new("Restore the defaults", |world| change(world, |it| it.controls.clear())));
    page.add_back();
    page
}

pub(super) fn prompt(control: Control, slot: Slot) -> Page {
    let mut page = Page::new(control.title(), 180);
    page.text(if slot == Slot::Pad { "Press a gamepad button." } else { "Press a key." });
    page.text("Wait to leave it as it is.");
    page.rule();
    page.add(Item::new("Cancel", menu::go_back).styled(Style::Centred));
    page
}

/// Takes every frame's input, so that any key can be bound.
pub(super) fn capture(
    world: &mut World,
    control: Control,
    slot: Slot,
    intents: &Intents,
    age: Duration,
) -> bool {
    let cancelled = intents.click.pressed || age > PATIENCE;
    match intents.trigger {
        None if !cancelled && !intents.back => return true,
        None | Some(Trigger::Key(KeyCode::Escape)) => menu::sound(world, CueKind::MenuBack),
        Some(trigger) => {
            let mut controls = world.resource::<Controls>().clone();
            match controls.rebind(control, slot, trigger) {
                Ok(()) => change(world, |settings| controls.store(settings)),
                Err(why) => world.resource_mut::<Notices>().say(why),
            }
            menu::sound(world, CueKind::MenuChoose);
        }
    }
    menu::go_back(world);
    true
}
