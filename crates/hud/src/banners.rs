//! What the run is doing.

use std::time::Duration;

use bevy_ecs::prelude::*;
use surefoot_game::{Phase, Pilot, Run};
use surefoot_scene::{Align, Interface, Widget};

use crate::paint::{Paint, WIDTH, text_width};
use crate::{Countdown, Foreground};

/// A shorter wait needs no explaining, and a word on it would only flicker.
const NOTICEABLE: Duration = Duration::from_millis(350);
const HEADLINE_AT: [i32; 2] = [WIDTH / 2, 52];

pub(crate) fn announce(
    (run, pilot): (If<Res<Run>>, Res<Pilot>),
    (front, countdown): (Res<Foreground>, Res<Countdown>),
    mut interface: ResMut<Interface>,
) {
    let out = &mut interface.0;
    match run.phase() {
        Phase::Generating if front.time_in_phase > NOTICEABLE => {
            out.banner([WIDTH / 2, 96], &[], "Building a level and beating it...");
        }
        Phase::Cleared(_) => {
            headline(out, &format!("STAGE {} CLEAR!", run.stage_number()));
        }
        Phase::Playing if let Some(count) = countdown.count() => headline(out, &count.to_string()),
        Phase::Playing if pilot.is_stuck() => {
            out.banner(HEADLINE_AT, &[], "The AI finds no way on from here.");
        }
        _ => {}
    }
}

fn headline(out: &mut Vec<Widget>, text: &str) {
    let width = 2 * text_width(text) + 16;
    out.card([(WIDTH - width) / 2, HEADLINE_AT[1] - 8], [width, 30]);
    out.big(HEADLINE_AT, text, Align::Centre);
}
