//! A game and its panel in a 1280x720 window, with a hand to work them.

use std::sync::Arc;
use std::time::{Duration, Instant};

use bevy::prelude::*;
use bevy::time::{TimePlugin, TimeUpdateStrategy};
use bevy_egui::egui::accesskit::Role;
use bevy_egui::egui::{self, Event, Key, Modifiers, PointerButton, Pos2, pos2};
use egui_kittest::kittest::{By, Queryable, by};
use egui_kittest::{Harness, Node};
use surefoot_game::{
    Course, CurrentStage, GamePlugin, Modes, Phase, Request, Run, RunSpec, Source, Stage,
};
use surefoot_inspector::{Inspector, InspectorPlugin};
use surefoot_modes::MODES;
use surefoot_physics::{Level, TilePos};
use surefoot_scene::Viewport;
use surefoot_tick::{Audience, Tick};

const GAME_CORNER: [f32; 2] = [0.0, 144.0];
const GAME_SCALE: f32 = 2.0;
/// Only a hang takes this long.
const GIVE_UP: Duration = Duration::from_secs(120);

pub(crate) struct Desk(pub(crate) Harness<'static, App>);

/// A short run of seed 1.
pub(crate) fn spec(modes: Modes, name: &str) -> RunSpec {
    let mode = modes.find(name).unwrap();
    let length = mode.about().length.as_ref().map(|(unit, lengths)| match *unit {
        "chunks" => 2,
        _ => 100.clamp(*lengths.start(), *lengths.end()),
    });
    RunSpec::new(mode, Request { length, ..Request::new(mode, 1) })
}

impl Desk {
    pub(crate) fn playing(mode: &str) -> Self {
        Self::new(MODES, spec(MODES, mode))
    }

    /// The climber on a level drawn here, all of which is on screen.
    pub(crate) fn on_level(rows: &[&str]) -> Self {
        let spec = spec(MODES, "climber");
        let level: Level = rows.join("\n").parse().unwrap();
        let course = spec.mode.load(&serde_json::json!(level), &spec.request.hero).unwrap();
        Self::new(MODES, RunSpec { source: Source::Single(Stage { course, proof: None }), ..spec })
    }

    /// A run that can set a record, in which F1 has been pressed.
    pub(crate) fn competing() -> Self {
        let mut spec = spec(MODES, "climber");
        spec.request.length = None;
        let mut desk = Self::with_panel(MODES, spec, false);
        desk.press_f1();
        desk.settle();
        desk
    }

    pub(crate) fn new(modes: Modes, spec: RunSpec) -> Self {
        Self::with_panel(modes, spec, true)
    }

    fn with_panel(modes: Modes, spec: RunSpec, open: bool) -> Self {
        let tick = Time::<Fixed>::from_hz(60.0);
        let mut app = App::new();
        app.add_plugins((TimePlugin, GamePlugin(modes), InspectorPlugin { open }))
            .insert_resource(TimeUpdateStrategy::ManualDuration(tick.timestep()))
            .insert_resource(tick)
            .insert_resource(Audience)
            .insert_resource(Viewport { corner: GAME_CORNER, scale: GAME_SCALE, ..default() })
            .init_resource::<ButtonInput<KeyCode>>();
        Run::start(app.world_mut(), spec);
        let frame = |ui: &mut egui::Ui, app: &mut App| {
            app.update();
            app.world_mut().resource_mut::<ButtonInput<KeyCode>>().clear();
            Inspector::show(ui, app.world_mut());
        };
        let harness = Harness::builder().with_size([1280.0, 720.0]).with_step_dt(1.0 / 60.0);
        let mut desk = Self(harness.build_ui_state(frame, app));
        desk.until(|desk| *desk.run().phase() != Phase::Generating);
        desk.settle();
        desk
    }

    pub(crate) fn world(&self) -> &World {
        self.0.state().world()
    }

    pub(crate) fn world_mut(&mut self) -> &mut World {
        self.0.state_mut().world_mut()
    }

    pub(crate) fn run(&self) -> &Run {
        self.world().resource()
    }

    pub(crate) fn inspector(&self) -> &Inspector {
        self.world().resource()
    }

    pub(crate) fn course(&self) -> Arc<dyn Course> {
        self.world().resource::<CurrentStage>().stage.course.clone()
    }

    pub(crate) fn tick(&self) -> u32 {
        self.world().resource::<Tick>().0.0
    }

    pub(crate) fn frames(&mut self, count: usize) {
        self.0.run_steps(count);
    }

    pub(crate) fn until(&mut self, done: impl Fn(&Self) -> bool) {
        let began = Instant::now();
        while !done(self) {
            assert!(began.elapsed() < GIVE_UP, "it never happened");
            std::thread::sleep(Duration::from_millis(1));
            self.frames(1);
        }
    }

    /// Plays frames until all slow work is done and shown.
    pub(crate) fn settle(&mut self) {
        self.frames(2);
        self.until(|desk| !desk.inspector().is_busy());
        self.frames(1);
    }

    pub(crate) fn says(&self, words: &str) -> bool {
        self.0.query_all_by_label_contains(words).next().is_some()
    }

    pub(crate) fn click(&mut self, label: &str) {
        self.reach(by().label(label)).click();
        self.settle();
    }

    /// Drags the slider called `name` to a share of its length; beyond 0 or 1 is past its end.
    pub(crate) fn slide(&mut self, name: &str, share: f32) {
        let rail = self.reach(by().role(Role::Slider).label(name)).rect();
        self.drag(
            PointerButton::Primary,
            &[rail.lerp_inside([share.clamp(0.01, 0.99), 0.5]), rail.lerp_inside([share, 0.5])],
        );
    }

    /// Replaces the text of the field called `name`, and stays in it.
    pub(crate) fn type_in(&mut self, name: &str, text: &str) {
        self.reach(by().role(Role::TextInput).label(name)).click();
        self.0.key_press_modifiers(Modifiers::COMMAND, Key::A);
        self.0.key_press(Key::Backspace);
        self.0.event(Event::Text(text.into()));
        self.frames(2);
    }

    pub(crate) fn drag(&mut self, button: PointerButton, way: &[Pos2]) {
        let event =
            |pos, pressed| Event::PointerButton { pos, button, pressed, modifiers: default() };
        self.0.hover_at(way[0]);
        self.0.event(event(way[0], true));
        way[1..].iter().for_each(|&pos| self.0.hover_at(pos));
        self.0.event(event(way[way.len() - 1], false));
        self.settle();
    }

    pub(crate) fn keys(&mut self) -> Mut<'_, ButtonInput<KeyCode>> {
        self.world_mut().resource_mut()
    }

    pub(crate) fn press_f1(&mut self) {
        self.keys().press(KeyCode::F1);
        self.frames(1);
        self.keys().release(KeyCode::F1);
    }

    /// Scrolls a control into view.
    fn reach<'a>(&'a mut self, by: By<'a>) -> Node<'a> {
        self.0.get_all(by.clone()).next().unwrap().scroll_to_me();
        self.frames(4);
        self.0.get_all(by).next().unwrap()
    }
}

/// The middle of a tile in the game's picture.
pub(crate) fn on_screen(tile: TilePos) -> Pos2 {
    let [x, y] = [tile.x, tile.y].map(|index| (index as f32 + 0.5) * 16.0 * GAME_SCALE);
    pos2(GAME_CORNER[0] + x, GAME_CORNER[1] + y)
}
