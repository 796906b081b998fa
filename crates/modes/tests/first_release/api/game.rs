use std::fmt::Debug;
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::Arc;

use bevy_ecs::message::Message;
use bevy_ecs::resource::Resource;
use bevy_ecs::world::World;
use serde::Serialize;
use surefoot_difficulty::{Pacing, Params, Rating};
use surefoot_files::FileError;
use surefoot_game::{
    About, Attempt, AuditReport, Brush, Course, CurrentStage, Findings, GamePlugin, GenerateError,
    Headless, Lesson, Marks, Mode, Modes, Overlay, Phase, Pilot, Plan, Recording, Replay, Request,
    Rescue, Run, RunEnded, RunSpec, Source, Stage, StageBegan, Summary, Survey, Task, audit,
};
use surefoot_physics::{Buttons, Hero, Inputs, Ticks};
use surefoot_player::PointerUse;
use surefoot_sketch::{Ink, Sketch, Spot};
use surefoot_tick::Outcome;

traits! {
    AuditReport: Clone, Debug, Default, Serialize, PartialEq;
    Summary: Clone, Debug, Eq, Serialize;
    Modes: Copy, Resource;
    About: Clone, Debug;
    Lesson: Copy, Debug;
    Request: Clone, Debug, PartialEq;
    GenerateError: Clone, Debug, Eq;
    Stage: Clone;
    Findings: Clone, Debug, Default, Eq;
    Plan: Clone, Debug, Default, Eq;
    Rescue: Clone, Debug, Eq;
    Survey: Default;
    Overlay: Clone, Debug;
    Brush: Copy, Debug, Eq;
    Pilot: Default, Resource;
    Recording: Default, Resource;
    Replay: Clone;
    Attempt: Clone;
    Source: Clone;
    RunSpec: Clone;
    Marks: Copy, Debug, Default, Eq;
    Phase: Clone, Debug, Eq;
    RunEnded: Copy, Debug, Message;
    Run: Resource;
    CurrentStage: Clone, Resource;
    StageBegan: Copy, Debug, Message;
}

literals! {
    About {
        name: &'static str, title: &'static str, blurb: &'static str, lessons: &'static [Lesson],
        score_unit: &'static str, lives: Option<u8>, mourning: Ticks, endless: bool,
        uses_hero: bool, pointer: PointerUse, length: Option<(&'static str, RangeInclusive<u32>)>,
    }
    Lesson { buttons: Buttons, text: &'static str }
    Request {
        seed: u64, difficulty: Rating, hero: Hero, params: Params, length: Option<u32>,
        endless: bool,
    }
    Stage { course: Arc<dyn Course>, proof: Option<Inputs> }
    Findings { softlocks: u32, min_slack: Option<Ticks>, faults: Vec<String> }
    Plan { inputs: Inputs, hint: Ticks }
    Rescue { last_chance: Ticks, inputs: Inputs, advice: String }
    Survey {
        beatable: Option<bool>, summary: String, overlays: Vec<Overlay>,
        explain: Option<Box<dyn Fn(Spot) -> Option<(String, Sketch)> + Send + Sync>>,
        stale_at: Option<Ticks>,
    }
    Overlay { name: &'static str, help: &'static str, ink: Ink, shown: bool, sketch: Sketch }
    Brush { letter: char, name: &'static str }
    Replay { mode: &'static dyn Mode, hero: Hero, attempts: Vec<Attempt> }
    Attempt { course: Arc<dyn Course>, inputs: Inputs }
    RunSpec {
        mode: &'static dyn Mode, request: Request, pacing: Pacing, source: Source, watch: bool,
    }
    Marks { assisted: bool, inspected: bool, piloted: bool }
    StageBegan { retry: bool }
}

fields! {
    AuditReport {
        levels: u64, proven: u64, replayed: u64, softlocks: u64, distinct: u64,
        min_slack_ticks: Option<Ticks>, fail_rate: Option<f64>, failures: Vec<(u64, String)>,
    }
    Summary { outcome: Outcome, ticks: Ticks, score: i64, hits: u32, state_hash: String }
    Run { spec: RunSpec, marks: Marks }
    CurrentStage { mode: &'static dyn Mode, stage: Stage }
}

variants! {
    Source { Source::Generator, Source::Single(_), Source::Replay(_) }
    Phase {
        Phase::Generating, Phase::Playing, Phase::Cleared(_), Phase::Mourning(_), Phase::Over,
        Phase::Failed(_),
    }
}

items! {
    AuditReport::passed: fn(&AuditReport) -> bool;
    Headless::new: fn(&'static dyn Mode, &Hero) -> Headless;
    Headless::with_audience: fn(Headless) -> Headless;
    Headless::replay: fn(&Replay) -> Summary;
    Headless::begin: fn(&mut Headless, Arc<dyn Course>);
    Headless::tick: fn(&mut Headless, Buttons) -> Outcome;
    Headless::play: fn(&mut Headless, &Inputs) -> Outcome;
    Headless::outcome: fn(&Headless) -> Outcome;
    Headless::summary: fn(&Headless) -> Summary;
    Headless::world: fn(&Headless) -> &World;
    Headless::world_mut: fn(&mut Headless) -> &mut World;
    Modes: fn(&'static [&'static dyn Mode]) -> Modes;
    GamePlugin: fn(Modes) -> GamePlugin;
    Modes::find: fn(Modes, &str) -> Option<&'static dyn Mode>;
    GenerateError: fn(String) -> GenerateError;
    Request::new: fn(&dyn Mode, u64) -> Request;
    Pilot::engage: fn(&mut Pilot, bool);
    Pilot::is_engaged: fn(&Pilot) -> bool;
    Pilot::is_stuck: fn(&Pilot) -> bool;
    Recording::replay: fn(&World) -> Option<Replay>;
    Recording::current_inputs: fn(&Recording) -> Option<&Inputs>;
    Replay::of: fn(&'static dyn Mode, Hero, Arc<dyn Course>, Inputs) -> Replay;
    Replay::load: fn(&Path, Modes) -> Result<Replay, FileError>;
    Replay::save: fn(&Replay, &Path) -> Result<(), FileError>;
    Replay::from_json: fn(&str, Modes) -> Result<Replay, FileError>;
    Replay::to_json: fn(&Replay) -> String;
    RunEnded: RunEnded;
    RunSpec::new: fn(&'static dyn Mode, Request) -> RunSpec;
    RunSpec::of_replay: fn(Replay) -> RunSpec;
    Run::start: fn(&mut World, RunSpec);
    Run::start_with: fn(&mut World, RunSpec, Stage);
    Run::stop: fn(&mut World);
    Run::restart_with: fn(&mut World, Stage);
    Run::phase: fn(&Run) -> &Phase;
    Run::stage_number: fn(&Run) -> u32;
    Run::deaths_here: fn(&Run, surefoot_scoring::Hits) -> u32;
    Run::request: fn(&Run) -> Request;
    Run::may_set_record: fn(&Run) -> bool;
}

functions! {
    Modes::names;
}
