//! The whole game with no window, driven frame by frame.

use std::time::{Duration, Instant};

use bevy::input::ButtonState;
use bevy::input::keyboard::{Key, KeyboardInput, NativeKey};
use bevy::prelude::*;
use bevy::time::TimeUpdateStrategy;
use surefoot::{Options, SurefootPlugin, windowless_engine};
use surefoot_difficulty::Rating;
use surefoot_game::{Mode, Phase, Request, Run, RunSpec, Source};
use tempfile::TempDir;

/// How long to wait for another thread or process on a slow, busy machine.
pub(crate) const PATIENCE: Duration = Duration::from_secs(120);

pub(crate) struct Session {
    pub(crate) app: App,
    _data: TempDir,
}

pub(crate) fn climber() -> &'static dyn Mode {
    &surefoot_climber::Climber
}

/// One stage of `mode`, generated already so that it begins on a known frame.
pub(crate) fn one_stage(mode: &'static dyn Mode, seed: u64, difficulty: i32) -> RunSpec {
    let request = Request { difficulty: Rating::new(difficulty), ..Request::new(mode, seed) };
    let source = Source::Single(mode.generate(&request, None).unwrap());
    RunSpec { source, ..RunSpec::new(mode, request) }
}

pub(crate) fn watched(spec: RunSpec) -> RunSpec {
    RunSpec { watch: true, ..spec }
}

impl Session {
    pub(crate) fn playing(spec: RunSpec) -> Self {
        Self::new(Options { launch: Some(spec), ..default() })
    }

    pub(crate) fn new(options: Options) -> Self {
        let data = TempDir::new().unwrap();
        let mut app = windowless_engine();
        app.add_plugins(SurefootPlugin(Options { data_dir: Some(data.path().into()), ..options }));
        app.finish();
        app.cleanup();
        let mut session = Self { app, _data: data };
        session.set_frame_rate(60);
        // The first frame takes no time, and so holds no tick.
        session.app.update();
        session
    }

    pub(crate) fn set_frame_rate(&mut self, frames_a_second: u32) {
        let second = self.get::<Time<Fixed>>().timestep() * 60;
        let frame = second.as_nanos().div_ceil(frames_a_second.into()) as u64;
        self.app.insert_resource(TimeUpdateStrategy::ManualDuration(Duration::from_nanos(frame)));
    }

    pub(crate) fn frames(&mut self, count: u32) {
        (0..count).for_each(|_| self.app.update());
    }

    pub(crate) fn run_until(&mut self, reached: impl Fn(&Phase) -> bool) {
        let deadline = Instant::now() + PATIENCE;
        loop {
            let phase = self.app.world().get_resource::<Run>().map(Run::phase);
            if phase.is_some_and(&reached) {
                return;
            }
            assert!(Instant::now() < deadline, "stuck at {phase:?}");
            self.app.update();
        }
    }

    pub(crate) fn start(&mut self, spec: RunSpec) {
        Run::start(self.world(), spec);
        self.run_until(|phase| *phase == Phase::Playing);
    }

    pub(crate) fn key(&mut self, key_code: KeyCode, down: bool) {
        self.world().write_message(KeyboardInput {
            key_code,
            logical_key: Key::Unidentified(NativeKey::Unidentified),
            state: if down { ButtonState::Pressed } else { ButtonState::Released },
            text: None,
            repeat: false,
            window: Entity::PLACEHOLDER,
        });
    }

    pub(crate) fn get<R: Resource>(&self) -> &R {
        self.app.world().resource()
    }

    pub(crate) fn world(&mut self) -> &mut World {
        self.app.world_mut()
    }
}
