//! `surefoot-cli params` and `surefoot-cli hero`: commented files to start from.

use std::path::PathBuf;

use clap::Args;
use surefoot_difficulty::{Param, Preset, Setting};
use surefoot_files::FileError;
use surefoot_flags::mode_parser;
use surefoot_game::Mode;
use surefoot_physics::Hero;

use crate::output;
use crate::status::Status;

#[derive(Args)]
pub(crate) struct PresetFile {
    /// The game mode
    #[arg(ignore_case = true, value_parser = mode_parser())]
    mode: &'static dyn Mode,
}

impl PresetFile {
    pub(crate) fn run(self) -> Result<Status, FileError> {
        let (mode, params) = (self.mode.about().name.to_owned(), self.mode.params());
        let preset = Preset { mode, seed: None, difficulty: None, params };
        let mut text = "# Take the # off a `key = value` line to override it, and pass this file to --params.\n\
             # A list is a curve: its points are spread evenly from difficulty 0 to 100.\n\
             # seed = 1\n\
             # difficulty = 50\n"
            .to_owned();
        text += &preset.to_toml();
        let mut group = "";
        for param in preset.params.declared() {
            if param.group != group {
                group = &param.group;
                text += &format!("\n## {group}\n");
            }
            text += &entry(param);
        }
        output::print(text).map(|()| Status::Yes)
    }
}

fn entry(param: &Param) -> String {
    let [low, high] = param.range;
    let allowed = if param.path {
        "a path from this file's folder".to_owned()
    } else if param.choices.is_empty() {
        format!("{low} to {high} {}", param.unit)
    } else {
        param.choices.join(", ")
    };
    let value = match &param.value {
        Setting::Fixed(number) => number.to_string(),
        Setting::Curve(points) => {
            format!("[{}]", points.iter().map(f64::to_string).collect::<Vec<_>>().join(", "))
        }
        Setting::Choice(name) => format!("{name:?}"),
    };
    format!("\n# {} ({})\n# {} = {value}\n", param.help, allowed.trim_end(), param.key)
}

#[derive(Args)]
pub(crate) struct HeroFile {
    /// A built-in hero (default, leaper, doubler, glider, slider, acrobat), or a hero file to complete
    #[arg(value_name = "NAME|FILE", default_value = "default")]
    hero: PathBuf,
}

impl HeroFile {
    pub(crate) fn run(self) -> Result<Status, FileError> {
        let mut text = "# A key that is left out takes the default hero's value.\n".to_owned();
        for line in Hero::load(&self.hero)?.to_toml().lines() {
            let key = line.split(' ').next();
            if let Some(field) = Hero::FIELDS.iter().find(|field| Some(field.key) == key) {
                let (low, high) = (field.range.start(), field.range.end());
                let range = if field.flag { String::new() } else { format!(" ({low} to {high})") };
                text += &format!("\n# {}{range}\n", field.help);
            }
            text += &format!("{line}\n");
        }
        output::print(text).map(|()| Status::Yes)
    }
}
