//! A mode that the panel has never heard of, whose generator can be held up.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::SeqCst};
use std::time::Duration;

use bevy::prelude::*;
use bevy_egui::egui::accesskit::Role;
use egui_kittest::kittest::Queryable;
use serde_json::Value;
use surefoot_difficulty::Params;
use surefoot_game::{
    About, Course, Findings, GenerateError, Mode, Modes, Overlay, Plan, Request, Stage, Survey,
    Task,
};
use surefoot_physics::{Hero, Inputs, Ticks, TilePos};
use surefoot_player::PointerUse;
use surefoot_sketch::{Ink, Sketch, Trace};

use crate::desk::{Desk, spec};

const SLOW_SEED: u64 = 13;

#[derive(Default)]
struct CorridorMode {
    slow_seed_may_end: AtomicBool,
    slow_seed_has_ended: AtomicBool,
    surveys: Arc<AtomicU32>,
}

struct Corridor {
    text: String,
    surveys: Arc<AtomicU32>,
}

impl Mode for CorridorMode {
    fn about(&self) -> &'static About {
        &About {
            name: "corridor",
            title: "Corridor",
            blurb: "",
            lessons: &[],
            score_unit: "",
            lives: None,
            mourning: Ticks::ZERO,
            endless: false,
            uses_hero: false,
            pointer: PointerUse::Nothing,
            length: None,
        }
    }

    fn params(&self) -> Params {
        Params::declare(
            "[door_count]\nvalue = [2, 6]\nrange = [0, 9]\nwhole = true\nunit = 'doors'\nhelp = 'Doors to pass.'
             [floor]\nvalue = 'stone'\nchoices = ['stone', 'ice']\nhelp = 'What is underfoot.'",
        )
    }

    fn install(&self, _: &mut App) {}

    fn despawn(&self, _: &mut World) {}

    fn generate(&self, request: &Request, _: Option<&mut Trace>) -> Result<Stage, GenerateError> {
        if request.seed == SLOW_SEED {
            while !self.slow_seed_may_end.load(SeqCst) {
                std::thread::sleep(Duration::from_millis(1));
            }
            self.slow_seed_has_ended.store(true, SeqCst);
        }
        let doors = request.params.whole("door_count", request.difficulty);
        let text = format!("{} {doors} {}", request.seed, request.params.choice("floor"));
        Ok(Stage {
            course: Arc::new(Corridor { text, surveys: self.surveys.clone() }),
            proof: None,
        })
    }

    fn load(&self, _: &Value, _: &Hero) -> Result<Arc<dyn Course>, String> {
        Err("corridors are not stored".into())
    }
}

impl Course for Corridor {
    fn spawn(&self, _: &mut World) {}

    fn geometry(&self) -> Value {
        self.text().into()
    }

    fn export(&self) -> Value {
        self.geometry()
    }

    fn text(&self) -> String {
        self.text.clone()
    }

    fn sketch(&self) -> Sketch {
        let mut sketch = Sketch::default();
        sketch.tile(TilePos::new(0, 0), Ink::Solid);
        sketch
    }

    fn examine(&self, _: &Hero, _: &Inputs) -> Findings {
        Findings::default()
    }

    fn plan(&self, _: &World) -> Task<Option<Plan>> {
        Task::ready(None)
    }

    fn survey(&self, world: &World) -> Task<Survey> {
        self.surveys.fetch_add(1, SeqCst);
        let draughts = Overlay {
            name: "draughts",
            help: "Where it is cold.",
            ink: Ink::Reach,
            shown: true,
            sketch: self.sketch(),
        };
        let stale_at = Some(world.resource::<surefoot_tick::Tick>().0 + Ticks(10));
        Task::ready(Survey { overlays: vec![draughts], stale_at, ..default() })
    }
}

fn corridor() -> (&'static CorridorMode, Desk) {
    let mode: &'static CorridorMode = Box::leak(Box::default());
    let modes = Modes(vec![mode as &dyn Mode].leak());
    (mode, Desk::new(modes, spec(modes, "corridor")))
}

#[test]
fn a_new_mode_gets_its_parameters_and_overlays() {
    let (_, mut desk) = corridor();
    assert!(desk.says("Doors to pass.") && desk.says("doors") && desk.says("Undecided"));
    desk.slide("Door count", 1.1);
    desk.0.get_by_role(Role::ComboBox).click();
    desk.frames(3);
    desk.click("ice");
    assert_eq!(desk.course().text(), "1 9 ice");
    desk.click("Overlays");
    assert!(desk.says("Draughts") && desk.says("Where it is cold."));
}

#[test]
fn a_value_follows_the_difficulty_until_it_is_overridden() {
    let (_, mut desk) = corridor();
    assert!(desk.says("follows difficulty: 2 to 6") && !desk.says("overridden"));
    desk.slide("Door count", -0.1);
    desk.slide("Difficulty", 1.1);
    assert!(desk.says("overridden") && !desk.says("follows difficulty"));
    assert_eq!(desk.course().text(), "1 0 stone");
    desk.click("Reset");
    assert_eq!(desk.course().text(), "1 6 stone");
}

#[test]
fn a_slow_level_stalls_no_frame_and_loses_to_a_newer_one() {
    let (mode, mut desk) = corridor();
    desk.type_in("Seed", &SLOW_SEED.to_string());
    let tick = desk.tick();
    desk.frames(5);
    assert_eq!((desk.tick(), desk.course().text()), (tick + 5, "1 2 stone".into()));
    desk.click("Next");
    assert_eq!(desk.course().text(), "14 2 stone");
    mode.slow_seed_may_end.store(true, SeqCst);
    desk.until(|_| mode.slow_seed_has_ended.load(SeqCst));
    desk.frames(10);
    assert_eq!(desk.course().text(), "14 2 stone");
}

#[test]
fn a_moving_course_is_surveyed_again_but_not_while_the_panel_is_closed() {
    let (mode, mut desk) = corridor();
    let surveys_in_50_frames = |desk: &mut Desk| {
        let before = mode.surveys.load(SeqCst);
        desk.frames(50);
        mode.surveys.load(SeqCst) - before
    };
    assert_eq!(surveys_in_50_frames(&mut desk), 5);
    desk.press_f1();
    assert_eq!(surveys_in_50_frames(&mut desk), 0);
}
