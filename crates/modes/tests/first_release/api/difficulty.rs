use std::collections::BTreeMap;
use std::fmt::Debug;
use std::hash::Hash;
use std::path::Path;

use bevy_ecs::resource::Resource;
use serde::Serialize;
use surefoot_difficulty::{
    Dice, DifficultyPlugin, Pacing, Param, Params, Preset, Rating, Setting, Skill, dice,
};
use surefoot_files::FileError;

traits! {
    Pacing: Copy, Debug, Default, Eq, Hash, Serialize;
    Setting: Clone, Debug, Serialize, PartialEq;
    Param: Clone, Debug, PartialEq;
    Params: Clone, Debug, Default, PartialEq;
    Preset: Clone, Debug, PartialEq;
    Rating: Copy, Debug, Default, Ord, Hash, Serialize, Resource;
    Skill: Copy, Debug, PartialEq;
}

literals! {
    Preset { mode: String, seed: Option<u64>, difficulty: Option<Rating>, params: Params }
    Skill { reaction: u32, jitter: f64 }
}

fields! {
    Param {
        key: String, value: Setting, range: [f64; 2], whole: bool, choices: Vec<String>, path: bool,
        unit: String, group: String, help: String,
    }
}

variants! {
    Pacing { Pacing::Ramp, Pacing::Fixed, Pacing::Adaptive }
    Setting { Setting::Fixed(_), Setting::Curve(_), Setting::Choice(_) }
}

items! {
    DifficultyPlugin: DifficultyPlugin;
    dice: fn(u64, u64) -> Dice;
    Pacing::relents: fn(Pacing, Rating, u32) -> bool;
    Pacing::next: fn(Pacing, Rating, u32, u32, bool) -> Rating;
    Pacing::TARGET_FAIL_RATE: f64;
    Pacing::PATIENCE: u32;
    Setting::at: fn(&Setting, Rating) -> Option<f64>;
    Params::declare: fn(&str) -> Params;
    Params::declared: fn(&Params) -> &[Param];
    Params::overrides: fn(&Params) -> &BTreeMap<String, Setting>;
    Params::set: fn(&mut Params, &str, Setting) -> Result<(), FileError>;
    Params::reset: fn(&mut Params, &str);
    Params::setting: for<'s> fn(&'s Params, &str) -> &'s Setting;
    Params::number: fn(&Params, &str, Rating) -> f64;
    Params::whole: fn(&Params, &str, Rating) -> i32;
    Params::chance: fn(&Params, &str, Rating) -> f64;
    Params::choice: for<'s> fn(&'s Params, &str) -> &'s str;
    Preset::mode_of: fn(&Path) -> Result<Option<String>, FileError>;
    Preset::load: fn(&Path, &str, Params) -> Result<Preset, FileError>;
    Preset::from_toml: fn(&str, &str, Params) -> Result<Preset, FileError>;
    Preset::to_toml: fn(&Preset) -> String;
    Rating::new: fn(i32) -> Rating;
    Rating::get: fn(Rating) -> i32;
    Rating::share: fn(Rating) -> f64;
    Skill::slip: fn(&Skill, &mut Dice) -> i32;
    Skill::WEAK: Skill;
    Skill::MIDDLING: Skill;
    Skill::STRONG: Skill;
    Skill::NAMED: [(&str, Skill); 3];
}
