//! Draws the screen in front.

use bevy_ecs::prelude::*;
use surefoot_controls::{Control, Controls, Device};
use surefoot_ghosts::{Rival, Vision};
use surefoot_hud::paint::{HEIGHT, LINE, Paint, STRIP, WIDTH, wrap};
use surefoot_hud::{Cover, Foreground};
use surefoot_scene::{Align, Interface, Shade, Widget};

use crate::intents::Intents;
use crate::menu::Menu;
use crate::navigation::dwell;
use crate::page::{DIAL_WIDTH, Item, MARGIN, Page, Style};
use crate::screen::Screen;
use crate::session::Session;

const MOTTO: &str = "Every level has been beaten before you see it";
/// The frames of `ui/clock`.
const HAND_POSITIONS: f32 = 8.0;

/// Tells the display what it must make room for.
pub(crate) fn post_foreground(
    (session, menu, intents): (Option<Res<Session>>, Res<Menu>, Res<Intents>),
    (rival, vision): (Option<Res<Rival>>, Option<Res<Vision>>),
    mut front: ResMut<Foreground>,
) {
    front.in_run = session.is_some();
    front.time_in_phase = session.map(|session| session.time_in_phase).unwrap_or_default();
    front.cover = menu.cover().or(vision.map(|_| Cover::Ghost)).unwrap_or_default();
    (front.racing, front.device) = (rival.is_some(), intents.device);
}

pub(crate) fn draw(world: &mut World) {
    let Some(visit) = world.resource::<Menu>().front() else { return };
    let page = visit.screen.page(world);
    let (corner, is_scanning) = (page.corner(), dwell(world).is_some());
    let mut out = Vec::new();
    let is_title = matches!(visit.screen, Screen::Title);
    if !world.contains_resource::<Session>() {
        // Where a run has its display, which some modes leave bare.
        out.push(Widget::Fill([0, 0], [WIDTH, STRIP], Shade::Darkest));
        out.text([WIDTH / 2, 3], MOTTO, Align::Centre, Shade::Lightest);
    }
    if is_title {
        out.push(Widget::Panel([WIDTH / 2 - 114, STRIP + 1], [228, 62]));
        out.sprite([WIDTH / 2, STRIP + 31], "ui/logo");
    }
    out.push(Widget::Panel([corner[0] - MARGIN[0], corner[1] - MARGIN[1]], page.panel_size()));

    let [row, column] = visit.place_on(&page);
    let whole_row = is_scanning && !visit.is_in_row;
    let mut contents = page.decor.clone();
    for (items, at_row) in page.rows.iter().zip(0..) {
        for (item, at_column) in items.iter().zip(0..) {
            draw_item(&mut contents, item, at_row == row && (whole_row || at_column == column));
        }
    }
    let item = &page.rows[row][column];
    let cursor = [-8, item.area[0][1] + item.area[1][1] / 2];
    if is_scanning {
        let frame = Some((visit.hand * HAND_POSITIONS) as u16);
        contents.push(Widget::Sprite { at: [-9, cursor[1]], sprite: "ui/clock".into(), frame });
    } else {
        contents.sprite(cursor, "ui/cursor");
    }
    draw_help(&mut contents, &page, item);
    out.extend(contents.into_iter().map(|widget| shifted(widget, corner)));

    out.push(Widget::Fill([0, HEIGHT - STRIP], [WIDTH, STRIP], Shade::Darkest));
    let legend = legend(world, &visit.screen, is_scanning, matches!(item.style, Style::Dial(_)));
    out.text([WIDTH / 2, HEIGHT - STRIP + 3], legend, Align::Centre, Shade::Lightest);
    world.resource_mut::<Interface>().0.extend(out);
}

fn draw_item(out: &mut Vec<Widget>, item: &Item, is_lit: bool) {
    let [[left, top], [width, height]] = item.area;
    let (right, y) = (left + width - 3, top + 2);
    let [ink, faint] =
        if is_lit { [Shade::Lightest, Shade::Light] } else { [Shade::Darkest, Shade::Dark] };
    if is_lit {
        out.push(Widget::Fill([left, top], [width, height], Shade::Darkest));
    }
    match &item.style {
        Style::Plain => out.text([left + 3, y], &item.label, Align::Left, ink),
        Style::Centred => out.text([left + width / 2, y], &item.label, Align::Centre, ink),
        Style::Noted(note) => {
            out.text([left + 3, y], &item.label, Align::Left, ink);
            out.text([right, y], note, Align::Right, faint);
        }
        Style::Dial(value) => {
            out.text([left + 3, y], &item.label, Align::Left, ink);
            out.text([right + 3 - DIAL_WIDTH, y], "<", Align::Left, faint);
            out.text([right + 2 - DIAL_WIDTH / 2, y], value, Align::Centre, ink);
            out.text([right, y], ">", Align::Right, faint);
        }
        Style::Card { icon, detail, note } => {
            out.sprite([left + 14, top + height / 2], icon);
            out.text([left + 31, top + 3], item.label.to_uppercase(), Align::Left, ink);
            out.text([right, top + 3], note, Align::Right, faint);
            let line = wrap(detail, width - 31).into_iter().next().unwrap_or_default();
            out.text([left + 31, top + 14], line, Align::Left, faint);
        }
    }
}

fn draw_help(out: &mut Vec<Widget>, page: &Page, item: &Item) {
    for (row, line) in (0..).zip(wrap(&item.help, page.text_width())) {
        out.text([page.width / 2, page.y + 4 + row * LINE], line, Align::Centre, Shade::Dark);
    }
}

fn legend(world: &World, screen: &Screen, is_scanning: bool, is_dial: bool) -> String {
    let is_title = matches!(screen, Screen::Title);
    let device = world.resource::<Intents>().device;
    let button = world.resource::<Controls>().label(Control::Jump, device);
    let (choose, back) = if device == Device::Pad { ("(A)", "(B)") } else { ("ENTER", "ESC") };
    match device {
        _ if matches!(screen, Screen::Capture(..)) => "ESC cancel".into(),
        _ if is_scanning && is_title => "Tap to choose".into(),
        _ if is_scanning => "Tap to choose   ·   Hold to go back".into(),
        _ if is_title => format!("↑↓ move   {choose} choose   Hold {button} for one-button menus"),
        Device::Pointer => "Click to choose   ·   Right click to go back".into(),
        _ if matches!(screen, Screen::Results) => {
            format!("↑↓ move   {button} choose   {back} title")
        }
        _ if is_dial => format!("↑↓ move   ←→ change   {back} back"),
        _ => format!("↑↓ move   {choose} choose   {back} back"),
    }
}

fn shifted(mut widget: Widget, by: [i32; 2]) -> Widget {
    match &mut widget {
        Widget::Panel(at, _)
        | Widget::Fill(at, ..)
        | Widget::Text { at, .. }
        | Widget::Sprite { at, .. } => *at = [at[0] + by[0], at[1] + by[1]],
        Widget::Veil(_) => {}
    }
    widget
}
