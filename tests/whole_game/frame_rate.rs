use bevy::prelude::*;
use surefoot_game::{Headless, Recording};
use surefoot_modes::MODES;
use surefoot_physics::Buttons;
use surefoot_tick::{StateHash, Tick};

use crate::session::{Session, climber, one_stage};

const FRAME_RATES: [u32; 3] = [20, 60, 240];

/// Each key, and the twentieths of a second for which it is down and then up.
const RHYTHMS: [(KeyCode, u32, u32); 5] = [
    (KeyCode::ArrowRight, 9, 8),
    (KeyCode::KeyA, 3, 10),
    (KeyCode::Space, 4, 7),
    (KeyCode::KeyX, 1, 6),
    (KeyCode::KeyC, 1, 12),
];

#[test]
fn the_same_keys_give_the_same_state_at_any_frame_rate() {
    for &mode in MODES.0 {
        let spec = one_stage(mode, 3, 30);
        let endings = FRAME_RATES.map(|rate| {
            let mut session = Session::playing(spec.clone());
            session.set_frame_rate(rate);
            for twentieth in 0..50 {
                for (key, down, up) in RHYTHMS {
                    match twentieth % (down + up) {
                        0 => session.key(key, true),
                        phase if phase == down => session.key(key, false),
                        _ => {}
                    }
                }
                session.frames(rate / 20);
            }
            let hash = session.get::<StateHash>().to_string();
            let replayed = Headless::replay(&Recording::replay(session.world()).unwrap());
            assert_eq!(replayed.state_hash, hash, "{} replayed", mode.about().name);
            assert!(replayed.ticks.0 > 20, "{} hardly ran", mode.about().name);
            (hash, replayed.ticks)
        });
        assert!(endings.iter().all(|end| *end == endings[0]), "{}: {endings:?}", mode.about().name);
    }
}

#[test]
fn a_tap_shorter_than_a_tick_is_never_lost_or_doubled() {
    const TAPS: usize = 12;
    let keys = [(KeyCode::Space, Buttons::JUMP), (KeyCode::KeyC, Buttons::DASH)];
    for (rate, (key, button)) in
        FRAME_RATES.into_iter().flat_map(|rate| keys.map(|key| (rate, key)))
    {
        let mut session = Session::playing(one_stage(climber(), 1, 0));
        session.set_frame_rate(rate);
        session.frames(rate / 10);
        for _ in 0..TAPS {
            session.key(key, true);
            session.key(key, false);
            // The odd frame makes the taps fall on every part of a tick in turn.
            session.frames(rate / 20 + 1);
        }
        assert!(session.get::<Tick>().0.0 as usize > TAPS);
        let runs = session.get::<Recording>().current_inputs().unwrap().runs();
        let taps = runs.iter().filter(|(_, buttons)| buttons.has(button));
        let lengths: Vec<_> = taps.map(|(ticks, _)| ticks.0).collect();
        assert_eq!(lengths, [1; TAPS], "{button} at {rate} frames a second");
    }
}
