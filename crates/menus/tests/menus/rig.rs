//! The game with no window, a frame at a time.

use std::path::Path;
use std::time::{Duration, Instant};

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_input::InputPlugin;
use bevy_time::{Fixed, Time, TimePlugin, TimeUpdateStrategy};
use bevy_window::WindowPlugin;
use surefoot_game::{GamePlugin, Mode, Modes, Phase, Request, Run, RunSpec};
use surefoot_menus::MenusPlugin;
use surefoot_scene::{Interface, Look, Place, Shade, Widget};
use surefoot_scoring::Score;
use surefoot_tick::{Audience, Tick};

use crate::lane::LANES;

pub(crate) struct Game {
    pub(crate) app: App,
    pub(crate) pad: Entity,
}

pub(crate) fn run_of(mode: &'static dyn Mode, seed: u64) -> RunSpec {
    RunSpec::new(mode, Request::new(mode, seed))
}

impl Game {
    pub(crate) fn at_title(folder: &Path) -> Self {
        Self::new(LANES, folder, None)
    }

    pub(crate) fn playing(folder: &Path, spec: RunSpec) -> Self {
        let mut game = Self::new(LANES, folder, Some(spec));
        game.until("play begins", Self::is_playing);
        game
    }

    pub(crate) fn new(modes: Modes, folder: &Path, launch: Option<RunSpec>) -> Self {
        let tick = Time::<Fixed>::from_hz(60.0);
        let mut app = App::new();
        app.add_plugins((TimePlugin, InputPlugin, WindowPlugin::default(), GamePlugin(modes)))
            .add_plugins(MenusPlugin { data_dir: Some(folder.into()), launch })
            .insert_resource(TimeUpdateStrategy::ManualDuration(tick.timestep()))
            .insert_resource(tick)
            .insert_resource(Audience)
            .finish();
        let pad = app.world_mut().spawn_empty().id();
        let mut game = Self { app, pad };
        game.plug_in(true);
        game
    }

    pub(crate) fn frames(&mut self, count: u32) {
        (0..count).for_each(|_| self.app.update());
    }

    /// Plays frames until `done`, giving other threads their turn.
    #[track_caller]
    pub(crate) fn until(&mut self, what: &str, mut done: impl FnMut(&mut Self) -> bool) {
        let began = Instant::now();
        while !done(self) {
            assert!(began.elapsed() < Duration::from_secs(60), "never: {what}\n{:?}", self.texts());
            self.frames(1);
            std::thread::yield_now();
        }
    }

    #[track_caller]
    pub(crate) fn until_shown(&mut self, text: &str) {
        self.until(text, |game| game.shows(text));
    }

    pub(crate) fn quit(mut self) {
        self.send(AppExit::Success);
        self.frames(1);
    }

    pub(crate) fn send(&mut self, message: impl Message) {
        self.app.world_mut().write_message(message);
    }

    pub(crate) fn get<R: Resource>(&self) -> &R {
        self.app.world().resource()
    }

    pub(crate) fn run(&self) -> &Run {
        self.get()
    }

    pub(crate) fn is_playing(&mut self) -> bool {
        *self.run().phase() == Phase::Playing
    }

    pub(crate) fn tick(&self) -> u32 {
        self.get::<Tick>().0.0
    }

    pub(crate) fn score(&self) -> i64 {
        self.get::<Score>().0
    }

    /// Every look that is drawn.
    pub(crate) fn seen(&mut self) -> Vec<(Place, Look)> {
        let world = self.app.world_mut();
        let mut looks = world.query::<(&Place, &Look)>();
        let shown = looks.iter(world).filter(|(_, look)| !look.hidden);
        let mut seen: Vec<_> = shown.map(|(at, it)| (*at, it.clone())).collect();
        // A query's order changes when other entities come and go.
        seen.sort_by_key(|(at, look)| (at.x, at.y, look.sprite.clone()));
        seen
    }

    pub(crate) fn ghost(&mut self) -> Option<Place> {
        self.seen().into_iter().find(|(_, look)| look.ghostly).map(|(place, _)| place)
    }

    pub(crate) fn widgets(&self) -> &[Widget] {
        &self.get::<Interface>().0
    }

    pub(crate) fn texts(&self) -> Vec<&str> {
        self.widgets().iter().filter_map(text_of).map(|(text, _)| text).collect()
    }

    /// Whether `words` are on the screen, even across lines.
    pub(crate) fn shows(&self, words: &str) -> bool {
        self.texts().join(" ").contains(words)
    }

    #[track_caller]
    pub(crate) fn expect(&self, words: &str) {
        assert!(self.shows(words), "{words:?} is not among {:?}", self.texts());
    }

    fn front_panel(&self) -> &[Widget] {
        self.widgets().rsplit(|widget| matches!(widget, Widget::Panel(..))).next().unwrap_or(&[])
    }

    /// Where the front panel says `label`.
    #[track_caller]
    pub(crate) fn find(&self, label: &str) -> [i32; 2] {
        let mut texts = self.front_panel().iter().filter_map(text_of);
        texts
            .rfind(|(text, _)| *text == label)
            .unwrap_or_else(|| panic!("no {label:?} in {:?}", self.texts()))
            .1
    }

    /// The highlighted items and their places.
    pub(crate) fn lit(&self) -> Vec<(&str, [i32; 2])> {
        let widgets = self.front_panel();
        let is_highlight =
            |at: &usize| matches!(widgets[*at], Widget::Fill(_, [_, 12 | 26], Shade::Darkest));
        let highlights = (0..widgets.len()).filter(is_highlight);
        highlights.filter_map(|at| widgets[at..].iter().find_map(text_of)).collect()
    }
}

fn text_of(widget: &Widget) -> Option<(&str, [i32; 2])> {
    match widget {
        Widget::Text { text, at, .. } => Some((text, *at)),
        _ => None,
    }
}
