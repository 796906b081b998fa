//! Makes a graveyard: grounds, then paths, graves and guards, then the proof.

mod graves;
mod grounds;
mod guards;
mod paths;
mod routes;
mod settings;
mod story;

use surefoot_difficulty::{Dice, dice};
use surefoot_game::{GenerateError, Request};
use surefoot_physics::{Inputs, Ticks};
use surefoot_sketch::{Ink, StepKind, Trace};

use self::grounds::Grounds;
use self::settings::Settings;
use self::story::Story;
use crate::prover::Escape;
use crate::{Digger, Yard, picture};

/// Networks of paths that are tried on one set of grounds.
const NETWORK_TRIES: u32 = 200;
/// Of those that cover enough ground, how many are tried with graves and guards.
const LAYOUT_TRIES: u32 = 8;

pub(crate) fn generate(
    request: &Request,
    trace: Option<&mut Trace>,
) -> Result<(Yard, Inputs), GenerateError> {
    let settings = Settings::read(&request.params, request.difficulty);
    let mut story = Story::new(trace, request.difficulty);
    // The grounds are never thrown away, and have a stream to themselves: no path can change them.
    let grounds = Grounds::lay_out(&settings, &mut dice(request.seed, 0), &mut story);
    let dice = &mut dice(request.seed, 1 + settings.path_seed);
    let mut reason = String::new();
    for _ in 0..LAYOUT_TRIES {
        let unguarded = furnish(&grounds, &settings, dice, &mut story);
        match unguarded.and_then(|yard| guard_and_prove(yard, &settings, dice, &mut story)) {
            Ok(level) => return Ok(level),
            Err(failure) => reason = failure,
        }
    }
    Err(GenerateError(format!("no graveyard could be made in {LAYOUT_TRIES} tries: {reason}")))
}

fn furnish(
    grounds: &Grounds,
    settings: &Settings,
    dice: &mut Dice,
    story: &mut Story,
) -> Result<Yard, String> {
    let grown = (0..NETWORK_TRIES).find_map(|nth| paths::grow(grounds, settings, nth, dice, story));
    let (mut map, paths) = grown.ok_or_else(|| {
        format!(
            "no paths came near {}% of the ground; lower min_path_share or min_path_distance, \
             or raise path_reach",
            settings.path_rules.min_share
        )
    })?;
    graves::raise_headstones(&mut map, grounds.gate, dice);
    story
        .tell("graves", StepKind::Build, &map, |_| "Headstones go in rows along the paths.".into());
    if graves::choose_mounds(&mut map, grounds.gate, settings.parts, dice).is_none() {
        let kind = StepKind::Rejected("too few graves".into());
        story.tell("graves", kind, &map, |_| "Too few graves stand beside a path.".into());
        return Err("too few graves stand beside a path; lower parts or enlarge the grounds".into());
    }
    story.tell("graves", StepKind::Build, &map, |_| {
        format!("{} graves beside the paths are fresh, far from each other.", settings.parts)
    });
    Yard::new(map, paths, settings.path_rules, settings.dig_ticks)
}

fn guard_and_prove(
    mut yard: Yard,
    settings: &Settings,
    dice: &mut Dice,
    story: &mut Story,
) -> Result<(Yard, Inputs), String> {
    let timetable = guards::post(&mut yard, settings, dice, story)?;
    let escape = story
        .proving(|| Escape::search(&yard, &timetable, Digger::entering(&yard), Ticks::ZERO))
        .ok_or("no way was found to every part and out again")?;
    story.tell("proof", StepKind::Test, &yard.map, |sketch| {
        sketch.append(picture::guards(&yard, Ticks::ZERO));
        sketch.tiles(timetable.shelters().iter(), Ink::Stand);
        "No guard ever threatens the marked tiles, and each has a way to the gate.".into()
    });
    story.tell("proof", StepKind::Accepted, &yard.map, |sketch| {
        sketch.append(picture::rounds(&yard));
        sketch.append(picture::guards(&yard, Ticks::ZERO));
        sketch.append(picture::trail(&escape));
        format!("The proof gathers every part and leaves unseen in {} ticks.", escape.trail.len())
    });
    Ok((yard, escape.inputs))
}
