//! What the run is doing, and the offer of the AI's help.

use std::time::Duration;

use bevy_ecs::prelude::*;
use bevy_time::{Real, Time};
use surefoot_game::{Phase, Pilot, Run};
use surefoot_scene::{Align, Hud, Interface, Widget};
use surefoot_scoring::{Hits, Lives};

use super::hud::draw_tip;
use super::paint::{Paint, WIDTH, text_width};
use crate::input::{Control, Controls, Intents};
use crate::interrupt::{COUNTDOWN, is_struggling};
use crate::session::{Session, is_played_by_hand, is_replay};

/// A shorter wait needs no explaining, and a word on it would only flicker.
const NOTICEABLE: Duration = Duration::from_millis(350);
const OFFER_LASTS: Duration = Duration::from_secs(5);
/// Under the lessons.
const OFFER_TOP: i32 = 22;
const HEADLINE_AT: [i32; 2] = [WIDTH / 2, 52];

pub(super) fn announce(
    (run, session): (If<Res<Run>>, Res<Session>),
    pilot: Res<Pilot>,
    mut interface: ResMut<Interface>,
) {
    let out = &mut interface.0;
    match run.phase() {
        Phase::Generating if session.time_in_phase > NOTICEABLE => {
            out.banner([WIDTH / 2, 96], &[], "Building a level and beating it...");
        }
        Phase::Cleared(_) => {
            headline(out, &format!("STAGE {} CLEAR!", run.stage_number()));
        }
        Phase::Playing if !session.countdown.is_zero() => {
            let count = (3.0 * session.countdown.div_duration_f32(COUNTDOWN)).ceil();
            headline(out, &count.to_string());
        }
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

/// After a few deaths, offers the AI for a while; when it has the controls, says how to take them.
pub(super) fn offer_help(
    (run, pilot): (If<Res<Run>>, Res<Pilot>),
    (hits, lives): (Res<Hits>, Res<Lives>),
    (controls, intents): (Res<Controls>, Res<Intents>),
    (time, hud): (Res<Time<Real>>, Res<Hud>),
    mut interface: ResMut<Interface>,
    mut last_change: Local<((Hits, bool), Duration)>,
) {
    let state = (*hits, pilot.is_engaged());
    if last_change.0 != state {
        *last_change = (state, time.elapsed());
    }
    if time.elapsed() - last_change.1 > OFFER_LASTS || lives.are_spent() || is_replay(&run) {
        return;
    }
    let key = [controls.label(Control::Watch, intents.device)];
    if !is_played_by_hand(&run, &pilot) {
        draw_tip(&mut interface.0, &hud, super::lessons::TOP, &key, "take over from the AI");
    } else if is_struggling(&run, *hits) {
        draw_tip(&mut interface.0, &hud, OFFER_TOP, &key, "Stuck? Watch the AI do it");
    }
}
