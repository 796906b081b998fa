//! Run codes: all that a run follows from, short enough to read aloud.

use std::fmt;
use std::str::FromStr;

use surefoot_difficulty::{Pacing, Rating};
use surefoot_game::{Modes, Request, RunSpec, Source};
use surefoot_physics::Hero;

const SHORTEST: usize = 10;
/// Starts the checksum, so a code of another version reads as mistyped.
const FORMAT_VERSION: u32 = 1;
const PACINGS: [Pacing; 3] = [Pacing::Ramp, Pacing::Fixed, Pacing::Adaptive];

/// A run's mode, hero, difficulty, pacing and seed, written like `15N88-0K0QW`.
///
/// Its last two letters are a checksum, which catches any one wrong letter and any two swapped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RunCode(
    /// From the low end: 3 bits of mode, 3 of hero, 2 of pacing, 7 of difficulty, then the seed.
    u128,
);

/// Why a [`RunCode`] was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CodeError {
    /// It has too few letters or too many.
    #[error("A code has 10 to 18 letters.")]
    Length,
    /// It has a sign that no code has.
    #[error("No code has {0:?} in it.")]
    Letter(char),
    /// Its checksum is wrong.
    #[error("That code has a typo in it.")]
    Typo,
    /// It names a mode or a hero that is not here.
    #[error("That code is for another version of the game.")]
    Unknown,
}

impl RunCode {
    /// The letters of a code: Crockford's base 32, which leaves out those that look like others.
    pub const ALPHABET: &str = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    /// The most letters in a code.
    pub const LONGEST: usize = 18;

    /// Letters in fives, as a code is shown.
    pub fn grouped(letters: &str) -> String {
        let letters: Vec<_> = letters.chars().collect();
        letters.chunks(5).map(String::from_iter).collect::<Vec<_>>().join("-")
    }

    /// The code of `spec`, unless it rests on a file: a hero, a level, a preset or a replay.
    pub fn of(spec: &RunSpec, modes: Modes) -> Option<Self> {
        let request = &spec.request;
        let plain = matches!(spec.source, Source::Generator)
            && request.params.overrides().is_empty()
            && request.length.is_none();
        let mode = modes.names().position(|name| name == spec.mode.about().name)?;
        let hero = heroes(spec.mode.default_hero()).position(|hero| hero == request.hero)?;
        let pacing = PACINGS.iter().position(|&pacing| pacing == spec.pacing)?;
        let head = mode | hero << 3 | pacing << 6 | (request.difficulty.get() as usize) << 8;
        (plain && mode < 8 && hero < 8).then(|| Self(u128::from(request.seed) << 15 | head as u128))
    }

    /// The run that it stands for.
    pub fn spec(self, modes: Modes) -> Result<RunSpec, CodeError> {
        let field = |shift: u32, bits: u32| (self.0 >> shift) as usize & ((1 << bits) - 1);
        let decode = || {
            let mode = *modes.0.get(field(0, 3))?;
            let request = Request {
                hero: heroes(mode.default_hero()).nth(field(3, 3))?,
                difficulty: Rating::try_from(field(8, 7) as i64).ok()?,
                ..Request::new(mode, u64::try_from(self.0 >> 15).ok()?)
            };
            Some(RunSpec { pacing: *PACINGS.get(field(6, 2))?, ..RunSpec::new(mode, request) })
        };
        decode().ok_or(CodeError::Unknown)
    }
}

fn heroes(own: Hero) -> impl Iterator<Item = Hero> {
    static BUILT_IN: std::sync::LazyLock<Vec<Hero>> =
        std::sync::LazyLock::new(|| Hero::built_in_names().filter_map(Hero::built_in).collect());
    [own].into_iter().chain(BUILT_IN.iter().cloned())
}

/// The remainder of the whole code by a prime just under two letters' worth.
fn remainder(digits: impl IntoIterator<Item = u32>) -> u32 {
    digits.into_iter().fold(FORMAT_VERSION, |sum, digit| (sum * 32 + digit) % PRIME)
}

const PRIME: u32 = 1021;

impl fmt::Display for RunCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = (128 - self.0.leading_zeros()).div_ceil(5).max(SHORTEST as u32 - 2);
        let body = (0..count).rev().map(|place| (self.0 >> (5 * place)) as u32 & 31);
        let check = (PRIME - remainder(body.clone().chain([0, 0]))) % PRIME;
        let letter = |digit: u32| char::from(Self::ALPHABET.as_bytes()[digit as usize]);
        f.write_str(&Self::grouped(
            &body.chain([check / 32, check % 32]).map(letter).collect::<String>(),
        ))
    }
}

impl FromStr for RunCode {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        let digit = |typed: char| {
            let letter = match typed.to_ascii_uppercase() {
                'O' => '0',
                'I' | 'L' => '1',
                letter => letter,
            };
            Self::ALPHABET.find(letter).map(|digit| digit as u32).ok_or(CodeError::Letter(typed))
        };
        let letters = text.chars().filter(|&typed| typed != '-' && !typed.is_whitespace());
        let digits = letters.map(digit).collect::<Result<Vec<_>, _>>()?;
        if !(SHORTEST..=Self::LONGEST).contains(&digits.len()) {
            return Err(CodeError::Length);
        }
        if remainder(digits.iter().copied()) != 0 {
            return Err(CodeError::Typo);
        }
        let body = &digits[..digits.len() - 2];
        Ok(Self(body.iter().fold(0, |number, &digit| number << 5 | u128::from(digit))))
    }
}
