//! What the first release gave its users, which every later one must give too.
//!
//! The files in `golden/` were written by these tests on the code of that release, and those in
//! `stored/` are in its formats. Neither may change.

mod api;
mod levels;
mod outsider;
mod replays;
mod runs;
mod steps;

use std::fs;
use std::path::{Path, PathBuf};

use surefoot_physics::{Buttons, Hero, Inputs, Ticks};

const BUILT_IN: [&str; 5] = ["default", "leaper", "doubler", "glider", "slider"];

/// Heroes at the ends of the first release's ranges.
const ODD: [&str; 5] = [
    "name = 'speck'\nwidth = 0.25\nheight = 0.625\ncorner_correction = 0\ncoyote_time = 0\n\
     jump_buffer = 0\njump_height = 0.25",
    "name = 'giant'\nwidth = 3\nheight = 3\ncorner_correction = 7\njump_height = 6",
    "name = 'rocket'\nrun_speed = 30\nacceleration = 2000\nfriction = 2000\njump_height = 12\n\
     gravity = 140\nmax_fall_speed = 50\nfall_gravity = 4\nrelease_gravity = 10",
    "name = 'feather'\ngravity = 10\nfall_gravity = 0.5\nmax_fall_speed = 4\nglide_speed = 20\n\
     air_jumps = 3\nair_jump_height = 0.25\ncoyote_time = 0.3\njump_buffer = 0.3",
    "name = 'brick'\nwidth = 1\nheight = 1\nrun_speed = 1\nacceleration = 5\nfriction = 2\n\
     air_control = 0\nrelease_gravity = 1",
];

fn built_in(name: &str) -> Hero {
    Hero::built_in(name).unwrap()
}

fn heroes() -> impl Iterator<Item = Hero> {
    BUILT_IN.map(built_in).into_iter().chain(ODD.map(|text| Hero::from_toml(text).unwrap()))
}

fn here(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/first_release").join(path)
}

/// Compares `lines` with a golden file. If they differ, it leaves them in a file to look at.
#[track_caller]
fn assert_golden(name: &str, lines: &[String]) {
    let golden = fs::read_to_string(here("golden").join(name)).unwrap_or_default();
    let golden: Vec<_> = golden.lines().collect();
    if golden != lines {
        let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::write(&copy, lines.join("\n") + "\n").unwrap();
        let first = golden.iter().zip(lines).find(|(then, now)| then != now);
        panic!("golden/{name} and {} differ; first (then, now): {first:#?}", copy.display());
    }
}

/// FNV-1a, so that the golden files rest on nothing that they test.
struct Digest(u64);

impl Digest {
    fn new() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }

    fn add(&mut self, bytes: impl IntoIterator<Item = u8>) {
        for byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        }
    }

    fn of(text: &str) -> u64 {
        let mut digest = Self::new();
        digest.add(text.bytes());
        digest.0
    }
}

/// A linear congruential generator, for the same reason.
struct Noise(u64);

impl Noise {
    fn below(&mut self, bound: u32) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 33) as u32 % bound
    }

    /// Any of the six buttons, each set of them held for up to a third of a second.
    fn mashing(&mut self, ticks: u32) -> Inputs {
        let mut inputs = Inputs::default();
        while inputs.ticks() < Ticks(ticks) {
            let down = Buttons::EACH.into_iter().filter(|_| self.below(5) < 2);
            let buttons = down.fold(Buttons::NONE, |all, one| all | one);
            inputs.hold(buttons, Ticks(1 + self.below(20)));
        }
        inputs
    }
}
