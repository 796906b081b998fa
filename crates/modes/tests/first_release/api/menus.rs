use std::fmt::Debug;
use std::path::PathBuf;

use bevy_ecs::resource::Resource;
use surefoot_game::{Modes, RunSpec};
use surefoot_menus::{CodeError, KeepSeed, MenusPlugin, RunCode, fresh_seed};

traits! {
    RunCode: Copy, Debug, Eq;
    CodeError: Copy, Debug, Eq;
    KeepSeed: Copy, Debug, Default, Resource;
}

literals! {
    MenusPlugin { data_dir: Option<PathBuf>, launch: Option<RunSpec> }
}

variants! {
    CodeError { CodeError::Length, CodeError::Letter(_), CodeError::Typo, CodeError::Unknown, _ }
}

items! {
    RunCode::of: fn(&RunSpec, Modes) -> Option<RunCode>;
    RunCode::spec: fn(RunCode, Modes) -> Result<RunSpec, CodeError>;
    KeepSeed: KeepSeed;
    fresh_seed: fn() -> u64;
}
