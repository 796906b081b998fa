//! Plays the files named on the command line again whenever one of them is saved.

mod followed;
mod verdict;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use bevy::prelude::*;
use surefoot_climber::stage_of;
use surefoot_difficulty::Preset;
use surefoot_flags::RequestArgs;
use surefoot_game::{Mode, Pilot, Request, Run, RunSpec, Source};
use surefoot_hud::Notices;
use surefoot_levels::{Import, Options};
use surefoot_loaders::{
    HeroAsset, LevelAsset, LevelSettings, LoadersPlugin, PresetAsset, PresetSettings,
};
use surefoot_physics::{Hero, Level};
use surefoot_reachability::{ReachabilitySet, SurveyLevel, Surveyed};
use surefoot_scene::Presentation;

use followed::Followed;

/// How long a verdict stays up. An error stays until it is mended.
const NEWS_LASTS: Duration = Duration::from_secs(6);

/// Follows the launch's level, hero and preset until the player leaves for the title.
pub(crate) struct ReloadPlugin {
    pub(crate) mode: &'static dyn Mode,
    pub(crate) flags: RequestArgs,
    pub(crate) level: Option<LevelFile>,
}

/// A level file, how it is read, and what it last gave.
pub(crate) struct LevelFile {
    pub(crate) path: PathBuf,
    pub(crate) options: Options,
    pub(crate) import: Import,
}

#[derive(Resource)]
struct Files {
    level: Followed<LevelAsset>,
    hero: Followed<HeroAsset>,
    preset: Followed<PresetAsset>,
    flags: RequestArgs,
    import: Option<Import>,
    /// The level whose verdict is awaited.
    asked: Option<Arc<Level>>,
}

impl Plugin for ReloadPlugin {
    fn build(&self, app: &mut App) {
        let (name, recipe) = (self.mode.about().name, &self.flags.recipe);
        app.add_plugins(LoadersPlugin::default().with_mode(name, self.mode.params()));
        let server = app.world().resource::<AssetServer>();
        let options = self.level.as_ref().map(|file| file.options.clone()).unwrap_or_default();
        let read_alike = move |it: &mut LevelSettings| it.options = options.clone();
        let for_this_mode = move |it: &mut PresetSettings| it.mode = Some(name.into());
        let hero = recipe.hero.as_ref().filter(|it| it.to_str().and_then(Hero::built_in).is_none());
        let files = Files {
            level: Followed::new(self.level.as_ref().map(|file| &file.path), server, read_alike),
            hero: Followed::new(hero, server, |(): &mut ()| ()),
            preset: Followed::new(recipe.params.as_ref(), server, for_this_mode),
            flags: self.flags.clone(),
            import: self.level.as_ref().map(|file| file.import.clone()),
            asked: None,
        };
        app.insert_resource(files)
            .add_systems(Update, (follow.before(ReachabilitySet), announce.after(ReachabilitySet)));
    }
}

fn follow(world: &mut World) {
    if world.resource::<Presentation>().demonstration {
        if world.remove_resource::<Files>().is_some() {
            world.resource_mut::<Notices>().set_status("", Duration::ZERO);
        }
        return;
    }
    world.try_resource_scope(|world, mut files: Mut<Files>| {
        let faults_before = files.fault();
        let saved = (files.level.news(world), files.hero.news(world), files.preset.news(world));
        let changed = !matches!(saved, (None, None, None)) && files.play(saved, world);
        match files.fault() {
            Some(fault) if faults_before.as_ref() != Some(&fault) => {
                eprintln!("error: {fault}");
                let text = format!("{fault}\nThe last good version is still in play.");
                world.resource_mut::<Notices>().set_status(&text, Duration::MAX);
            }
            None if files.import.is_none() && (changed || faults_before.is_some()) => {
                tell(&mut world.resource_mut(), "Reloaded.");
            }
            _ => {}
        }
    });
}

impl Files {
    fn fault(&self) -> Option<String> {
        [self.level.fault(), self.hero.fault(), self.preset.fault()].into_iter().flatten().next()
    }

    /// Starts the run again, unless the files say what they said before. Tells whether it did.
    fn play(
        &mut self,
        (level, hero, preset): (Option<LevelAsset>, Option<HeroAsset>, Option<PresetAsset>),
        world: &mut World,
    ) -> bool {
        let Some(run) = world.get_resource::<Run>() else { return false };
        let mut spec =
            RunSpec { watch: world.resource::<Pilot>().is_engaged(), ..run.spec.clone() };
        spec.request.hero = hero.map_or(spec.request.hero, |hero| hero.0);
        preset.into_iter().for_each(|preset| self.apply(preset.0, &mut spec.request));
        let mut changed = spec.request != run.spec.request;
        if let Some(LevelAsset(import)) = level {
            changed |= self.import.as_ref().is_none_or(|last| last.level != import.level);
            self.import = Some(import);
        }
        self.asked = self.import.as_ref().map(|import| Arc::new(import.level.clone()));
        world.write_message_batch(self.asked.clone().map(SurveyLevel::once));
        if !changed {
            return false;
        }
        surefoot_records::bank(world);
        match &self.import {
            Some(import) => {
                let stage = stage_of(import.level.clone());
                Run::start_with(
                    world,
                    RunSpec { source: Source::Single(stage.clone()), ..spec },
                    stage,
                );
            }
            None => Run::start(world, spec),
        }
        true
    }

    /// Flags win over the preset, as at the start.
    fn apply(&self, preset: Preset, request: &mut Request) {
        let recipe = &self.flags.recipe;
        request.seed = self.flags.seed.or(preset.seed).unwrap_or(request.seed);
        request.difficulty = recipe.difficulty.or(preset.difficulty).unwrap_or_default();
        request.params = preset.params;
        for (key, setting) in &recipe.set {
            request.params.set(key, setting.clone()).expect("it was allowed at the start");
        }
    }
}

fn announce(
    mut answers: MessageReader<Surveyed>,
    files: If<Res<Files>>,
    mut notices: ResMut<Notices>,
) {
    let (Some(asked), Some(import)) = (&files.asked, &files.import) else { return };
    for answer in
        answers.read().filter(|it| Arc::ptr_eq(asked, &it.level) && files.fault().is_none())
    {
        tell(&mut notices, &verdict::of(import, answer));
    }
}

fn tell(notices: &mut Notices, news: &str) {
    eprintln!("{news}");
    notices.set_status(news, NEWS_LASTS);
}
