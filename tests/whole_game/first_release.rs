//! The first release's public names in the crates that need the renderer; it is enough that they
//! compile. The rest are pinned in `crates/modes/tests/first_release`.

use bevy::prelude::*;
use surefoot::{EngineError, Options, SurefootPlugin};
use surefoot_inspector::{Inspector, InspectorPlugin};
use surefoot_sound::{Performance, SAMPLE_RATE, Score, SoundPlugin, Sounds, Speaker, Stream};
use surefoot_view::{Art, MissingSprites, ViewPlugin, WindowCamera};

const _: fn(&mut App, Art, Sounds) = |app, art, sounds| {
    let options =
        Options { launch: None, keep_seed: false, inspect: false, record: None, data_dir: None };
    app.add_plugins((SurefootPlugin(options), InspectorPlugin { open: false }));
    app.add_plugins((ViewPlugin { art }, SoundPlugin { sounds }));
    app.world_mut().spawn(WindowCamera);
    _ = (Art::parse([("", "")]), Sounds::parse([("", "")]), Art::contains, MissingSprites::names);
    _ = (Inspector::is_open, Inspector::is_busy, Inspector::shown_step, Inspector::show);
    _ = (Sounds::tune, Sounds::effect, Sounds::all, Score::samples, Score::duration, SAMPLE_RATE);
};
const _: fn(&Score) -> Performance = Score::play;
const _: fn(&Speaker) -> Stream = Speaker::stream;
const _: fn() -> Result<App, EngineError> = surefoot::engine;
const _: fn() -> App = surefoot::windowless_engine;
const _: fn() -> Art = surefoot::art;
const _: fn() -> std::process::ExitCode = surefoot::main;
