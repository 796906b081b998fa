//! `settings.toml`.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use surefoot_difficulty::{Pacing, Rating};
use surefoot_files::{FileError, parse_toml};
use toml::{Table, Value};

use crate::Within;
use crate::shelf::{Format, Header};

const FORMAT_VERSION: u32 = 1;

/// The player's settings. A key left out of the file takes its default.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Settings {
    version: u32,
    /// The palette's name.
    pub palette: String,
    /// Whether the picture shakes.
    pub shake: bool,
    /// Whether anything flashes.
    pub flashing: bool,
    /// The volume of effects, in percent.
    pub effects_volume: Within<0, 100>,
    /// The volume of music, in percent.
    pub music_volume: Within<0, 100>,
    /// Whether the game fills the screen.
    pub full_screen: bool,
    /// The window's size, in multiples of the canvas.
    pub window_scale: Within<1, 8>,
    /// The speed of play, in percent. Below 100 a run is assisted.
    pub game_speed: Within<40, 100>,
    /// Whether menus work by one button, and how fast their highlight goes round.
    pub one_button: OneButton,
    /// The controls that were rebound, by name.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub controls: BTreeMap<String, Keys>,
    /// How each mode was last set up, by name.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub modes: BTreeMap<String, Choices>,
}

/// The pace of the one-button highlight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[expect(missing_docs, reason = "the paces name themselves")]
pub enum OneButton {
    #[default]
    Off,
    Slow,
    Medium,
    Fast,
}

/// What one control is bound to. A list left out keeps its default.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Keys {
    /// Keys, such as `KeyZ` or `ArrowUp`.
    pub keys: Option<Vec<String>>,
    /// Gamepad buttons, such as `South`.
    pub pad: Option<Vec<String>>,
}

/// How a mode is set up.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Choices {
    /// A built-in hero's name, or `None` for the mode's own.
    pub hero: Option<String>,
    /// The rating to start at.
    pub difficulty: Rating,
    /// How the rating moves.
    pub pacing: Pacing,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: FORMAT_VERSION,
            palette: "Classic".into(),
            shake: true,
            flashing: true,
            effects_volume: Within::new(70),
            music_volume: Within::new(50),
            full_screen: false,
            window_scale: Within::new(3),
            game_speed: Within::new(100),
            one_button: OneButton::Off,
            controls: BTreeMap::new(),
            modes: BTreeMap::new(),
        }
    }
}

impl Settings {
    /// These settings, changed wherever `after` differs from `before`.
    pub(crate) fn with_changes(&self, before: &Self, after: &Self) -> Self {
        let table = |settings| Table::try_from(settings).expect("settings are valid TOML");
        let mut merged = table(self);
        carry_over(&table(before), &table(after), &mut merged);
        merged.try_into().expect("every value came from valid settings")
    }
}

fn carry_over(before: &Table, after: &Table, target: &mut Table) {
    let nothing = Table::new();
    for key in before.keys().chain(after.keys().filter(|key| !before.contains_key(*key))) {
        match (before.get(key), after.get(key), target.get_mut(key)) {
            (old, new, _) if old == new => {}
            (old, Some(Value::Table(new)), Some(Value::Table(inner))) => {
                carry_over(old.and_then(Value::as_table).unwrap_or(&nothing), new, inner);
            }
            (_, Some(new), _) => drop(target.insert(key.clone(), new.clone())),
            (_, None, _) => drop(target.remove(key)),
        }
    }
}

impl Format for Settings {
    const STEM: &str = "settings";
    const EXTENSION: &str = "toml";

    fn parse(text: &str) -> Result<Self, FileError> {
        parse_toml::<Header>(text)?.expect(FORMAT_VERSION, text)?;
        parse_toml(text)
    }

    fn print(&self) -> String {
        toml::to_string(self).expect("settings are valid TOML")
    }
}
