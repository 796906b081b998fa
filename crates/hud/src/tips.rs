//! The one tip on show, which never covers the level: an offer of the AI's help, advice or a lesson.

use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_time::{Real, Time};
use surefoot_controls::{Control, Controls};
use surefoot_game::{Phase, Pilot, Run};
use surefoot_scene::{Align, Hud, HudLayout, Interface, Shade, Tip, Widget};
use surefoot_scoring::{Hits, Lives};

use crate::Foreground;
use crate::figures::{PAUSE_BUTTON, SIDE_PANEL};
use crate::lessons::Lessons;
use crate::paint::{LINE, Paint, STRIP, WIDTH, keycaps_width, text_width, wrap};

const OFFER_LASTS: Duration = Duration::from_secs(5);

pub(crate) fn draw(
    (run, pilot): (If<Res<Run>>, Res<Pilot>),
    (hits, lives): (Res<Hits>, Res<Lives>),
    (controls, front, lessons): (Res<Controls>, Res<Foreground>, Res<Lessons>),
    (time, hud, ahead): (Res<Time<Real>>, Res<Hud>, Res<Tip>),
    mut interface: ResMut<Interface>,
    mut last_change: Local<((Hits, bool), Duration)>,
) {
    let state = (*hits, pilot.is_engaged());
    if last_change.0 != state {
        *last_change = (state, time.elapsed());
    }
    let is_news = time.elapsed() - last_change.1 <= OFFER_LASTS && !lives.are_spent();
    let offer = |text| Some((vec![controls.label(Control::Watch, front.device)], text));
    let tip = match run.is_played_by_hand(&pilot) {
        false if is_news && !run.is_replay() => offer("take over from the AI"),
        true if is_news && run.is_struggling(*hits) => offer("Stuck? Watch the AI do it"),
        true if !ahead.text.is_empty() => {
            Some((controls.labels(ahead.buttons, front.device), ahead.text))
        }
        true if *run.phase() == Phase::Playing => {
            lessons.current(run.spec.mode, &controls, front.device)
        }
        _ => None,
    };
    match (tip, hud.layout) {
        (Some((keys, text)), HudLayout::Top) => in_strip(&mut interface.0, &keys, text),
        (Some((keys, text)), HudLayout::Sides) => beside(&mut interface.0, &keys, text),
        (None, _) => {}
    }
}

/// Between the score and the lives, and over those too if it must.
fn in_strip(out: &mut Vec<Widget>, keys: &[String], text: &str) {
    const LEFT: i32 = 80;
    const RIGHT: i32 = WIDTH - PAUSE_BUTTON - 28;
    let width = keycaps_width(keys) + text_width(text) + 8;
    let mut x = (LEFT + RIGHT - width).max(0) / 2;
    out.push(Widget::Fill([LEFT.min(x), 0], [width.max(RIGHT - LEFT), STRIP], Shade::Darkest));
    for key in keys {
        let cap = text_width(key) + 5;
        out.push(Widget::Fill([x + 2, 1], [cap, LINE], Shade::Lightest));
        out.text([x + 2 + (cap + 1) / 2, 3], key, Align::Centre, Shade::Darkest);
        x += cap + 2;
    }
    out.text([x + 4, 3], text, Align::Left, Shade::Lightest);
}

/// Under the score's panel.
fn beside(out: &mut Vec<Widget>, keys: &[String], text: &str) {
    const CORNER: [i32; 2] = [6, 100];
    const ROOM: i32 = SIDE_PANEL - 8;
    let per_row = if keycaps_width(keys) <= ROOM { keys.len().max(1) } else { 1 };
    let (rows, lines) = (keys.chunks(per_row), wrap(text, ROOM));
    let height = rows.len() as i32 * (LINE + 2) + lines.len() as i32 * LINE + 9;
    out.card(CORNER, [SIDE_PANEL, height]);
    let [middle, mut y] = [CORNER[0] + SIDE_PANEL / 2, CORNER[1] + 5];
    for row in rows {
        out.keycaps([middle + 1 - keycaps_width(row) / 2, y], row);
        y += LINE + 2;
    }
    for line in lines {
        out.text([middle, y + 2], line, Align::Centre, Shade::Darkest);
        y += LINE;
    }
}
