use std::collections::BTreeMap;
use std::fmt::Debug;
use std::path::{Path, PathBuf};

use serde::Serialize;
use surefoot_difficulty::{Pacing, Rating};
use surefoot_files::FileError;
use surefoot_saves::{
    Choices, Conditions, Keys, Loaded, OneButton, Record, Records, Saves, Settings, Within,
};

traits! {
    Saves: Clone, Debug;
    Conditions: Clone, Debug, Eq, Serialize;
    Record: Clone, Debug, Eq, Serialize;
    Records: Clone, Debug, Default, Eq;
    Settings: Clone, Debug, Eq, Serialize;
    OneButton: Copy, Debug, Default, Eq, Serialize;
    Keys: Clone, Debug, Default, Eq, Serialize;
    Choices: Clone, Debug, Default, Eq, Serialize;
}

literals! {
    Conditions { mode: String, hero: String, difficulty: Rating, pacing: Pacing, assisted: bool }
    Record { score: i64, stage: u32, seed: u64, date: String, conditions: Conditions }
    Keys { keys: Option<Vec<String>>, pad: Option<Vec<String>> }
    Choices { hero: Option<String>, difficulty: Rating, pacing: Pacing }
}

fields! {
    Settings {
        palette: String, shake: bool, flashing: bool, effects_volume: Within<0, 100>,
        music_volume: Within<0, 100>, full_screen: bool, window_scale: Within<1, 8>,
        game_speed: Within<40, 100>, one_button: OneButton, controls: BTreeMap<String, Keys>,
        modes: BTreeMap<String, Choices>,
    }
}

variants! {
    OneButton { OneButton::Off, OneButton::Slow, OneButton::Medium, OneButton::Fast }
}

items! {
    Saves::in_folder: fn(&Path) -> Saves;
    Saves::usual: fn() -> Option<Saves>;
    Saves::check_writable: fn(&Saves) -> Result<(), FileError>;
    Saves::settings: fn(&Saves) -> Loaded<Settings>;
    Saves::change_settings: fn(&Saves, &Settings, &Settings) -> Result<Loaded<Settings>, FileError>;
    Saves::records: fn(&Saves) -> Loaded<Records>;
    Saves::add_records:
        fn(&Saves, &Records, Option<(&Record, &str)>) -> Result<Loaded<Records>, FileError>;
    Saves::replay_path: fn(&Saves, &Record) -> PathBuf;
    Records::under: for<'s> fn(&'s Records, &Conditions) -> Option<&'s Record>;
    Records::offer: fn(&mut Records, Record) -> bool;
}

functions! {
    Records::iter;
}
