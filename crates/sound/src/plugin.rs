use bevy::audio::{AddAudioSource, AudioPlugin};
use bevy::prelude::*;
use surefoot_game::{Phase, Run};
use surefoot_scene::{Cue, CueKind, Mood, Presentation};

use crate::{Sounds, Speaker};

/// The tune behind the menus, and of a mode that has none of its own.
const TITLE: &str = "title";
/// The share of its volume that music keeps while the jingle of a win or a death plays.
const DUCKED: f32 = 0.25;

/// Plays the tune of the current stage or mode, and an effect for each cue. Add it after the engine and the game.
///
/// With no audio device, or no audio plugin, it is silent.
pub struct SoundPlugin {
    /// The tunes and the effects.
    pub sounds: Sounds,
}

#[derive(Resource)]
struct Library(Sounds);

impl Plugin for SoundPlugin {
    fn build(&self, app: &mut App) {
        let speaker = Speaker::default();
        if app.is_plugin_added::<AudioPlugin>() {
            let world = app.add_audio_source::<Speaker>().world_mut();
            let source = world.resource_mut::<Assets<Speaker>>().add(speaker.clone());
            world.spawn(AudioPlayer(source));
        }
        app.insert_resource(speaker)
            .insert_resource(Library(self.sounds.clone()))
            .add_systems(PostUpdate, (play_music, play_cues));
    }
}

fn play_music(
    run: Option<Res<Run>>,
    mood: Option<Res<Mood>>,
    presentation: Res<Presentation>,
    library: Res<Library>,
    speaker: Res<Speaker>,
) {
    let run = run.filter(|_| !presentation.demonstration);
    let Mood { tune: own, is_ending, .. } = mood.as_deref().copied().unwrap_or_default();
    let tune =
        run.as_ref().and_then(|run| library.0.tune(own.unwrap_or(run.spec.mode.about().name)));
    let jingle = run.is_some_and(|run| {
        matches!(run.phase(), Phase::Cleared(_) | Phase::Mourning(_) | Phase::Over)
    });
    let mut mixer = speaker.mixer();
    mixer.set_tune(tune.or_else(|| library.0.tune(TITLE)));
    mixer
        .music_volume
        .set(presentation.music_volume * if jingle && !is_ending { DUCKED } else { 1.0 });
}

fn play_cues(
    mut cues: MessageReader<Cue>,
    presentation: Res<Presentation>,
    library: Res<Library>,
    speaker: Res<Speaker>,
) {
    let audible = |kind: &CueKind| {
        !presentation.demonstration
            || matches!(kind, CueKind::MenuMove | CueKind::MenuChoose | CueKind::MenuBack)
    };
    let kinds = cues.read().map(|cue| cue.kind).filter(audible);
    let mut mixer = speaker.mixer();
    mixer.effects_volume.set(presentation.effects_volume);
    kinds.filter_map(|kind| library.0.effect(kind)).for_each(|effect| mixer.start(effect));
}
