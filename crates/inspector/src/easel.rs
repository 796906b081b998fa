//! Painting on the course being played.

use std::sync::Arc;

use bevy::prelude::*;
use surefoot_game::{Course, CurrentStage, Run, Stage};
use surefoot_physics::{Buttons, TILE_PIXELS, TilePos};
use surefoot_scene::{CANVAS_HEIGHT, CANVAS_WIDTH, Framing, Place, Viewport};
use surefoot_sketch::Spot;
use surefoot_tick::Input;

use crate::tuning::{refit, replace_stage};

/// The brush, the stroke in progress and the strokes to undo.
#[derive(Default)]
pub(crate) struct Easel {
    /// The letter of the chosen brush.
    pub(crate) brush: Option<char>,
    /// The stage being played, or about to be.
    stage: Option<Stage>,
    unplayed: bool,
    undo: Vec<Stage>,
    redo: Vec<Stage>,
    stroke: Option<Stroke>,
    /// The last painted course and its mode's name, kept even when the game has moved on.
    work: Option<(&'static str, Arc<dyn Course>)>,
    work_is_on_show: bool,
}

struct Stroke {
    last: TilePos,
    has_painted: bool,
}

impl Easel {
    pub(crate) fn update(&mut self, world: &mut World) {
        let Some(current) = world.get_resource::<CurrentStage>() else {
            (self.stage, self.unplayed) = (None, false);
            return;
        };
        let course = &current.stage.course;
        match self.stage.clone() {
            Some(stage) if std::mem::take(&mut self.unplayed) => replace_stage(world, stage),
            Some(stage) if Arc::ptr_eq(&stage.course, course) => {}
            _ => {
                let work = self.work.take();
                let work_is_on_show =
                    work.as_ref().is_some_and(|(_, work)| work.geometry() == course.geometry());
                let stage = Some(current.stage.clone());
                *self = Self { brush: self.brush, stage, work, work_is_on_show, ..default() };
                world.remove_resource::<HeldCamera>();
            }
        }
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.unplayed
    }

    /// Whether the level being played has been painted on.
    pub(crate) fn is_painted(&self) -> bool {
        self.work_is_on_show
    }

    /// Goes on with the stroke to `at`, leaving no gap however fast the pointer moved.
    pub(crate) fn stroke_to(&mut self, at: TilePos, letter: char, world: &World) {
        let Some(before) = self.stage.clone() else { return };
        if self.stroke.as_ref().is_some_and(|stroke| stroke.last == at) {
            return;
        }
        let stroke = self.stroke.get_or_insert(Stroke { last: at, has_painted: false });
        let mut course = before.course.clone();
        for tile in line(std::mem::replace(&mut stroke.last, at), at) {
            course = course.paint(tile, letter).unwrap_or(course);
        }
        if !Arc::ptr_eq(&course, &before.course) {
            if !std::mem::replace(&mut stroke.has_painted, true) {
                self.undo.push(before);
                self.redo.clear();
            }
            self.show(Stage { course, proof: None }, world);
        }
    }

    pub(crate) fn end_stroke(&mut self) {
        self.stroke = None;
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub(crate) fn undo(&mut self, world: &World) {
        if let Some(earlier) = self.undo.pop() {
            self.redo.extend(self.stage.take());
            self.show(earlier, world);
        }
    }

    pub(crate) fn redo(&mut self, world: &World) {
        if let Some(later) = self.redo.pop() {
            self.undo.extend(self.stage.take());
            self.show(later, world);
        }
    }

    /// Whether a level of this mode was painted and has since been replaced.
    pub(crate) fn has_lost_work(&self, mode: &str) -> bool {
        !self.work_is_on_show && self.work.as_ref().is_some_and(|(name, _)| *name == mode)
    }

    pub(crate) fn bring_back(&mut self, world: &World) -> Result<(), String> {
        let Some((_, work)) = &self.work else { return Ok(()) };
        let run = world.resource::<Run>();
        let stage = refit(run.spec.mode, &**work, &run.request())?;
        self.undo.extend(self.stage.take());
        self.show(stage, world);
        Ok(())
    }

    fn show(&mut self, stage: Stage, world: &World) {
        // Only a generated stage has a proof, so with one every stroke has been undone.
        self.work_is_on_show = stage.proof.is_none();
        if self.work_is_on_show {
            let mode = world.resource::<Run>().spec.mode;
            self.work = Some((mode.about().name, stage.course.clone()));
        }
        (self.stage, self.unplayed) = (Some(stage), true);
    }
}

/// The tile that holds `spot`.
pub(crate) fn tile_at(spot: Spot) -> TilePos {
    let [x, y] = spot.map(|length| (length / f64::from(TILE_PIXELS)).floor() as i32);
    TilePos::new(x, y)
}

fn line(from: TilePos, to: TilePos) -> impl Iterator<Item = TilePos> {
    let (across, down) = (to.x - from.x, to.y - from.y);
    let steps = across.abs().max(down.abs()).max(1);
    let along = move |span: i32, step: i32| f64::from(span) * f64::from(step) / f64::from(steps);
    (1..=steps).map(move |step| {
        from.offset(along(across, step).round() as i32, along(down, step).round() as i32)
    })
}

/// A stroke sends the hero back to the start. This keeps the picture under the brush meanwhile.
#[derive(Resource)]
pub(crate) struct HeldCamera(Place);

impl HeldCamera {
    pub(crate) fn at(viewport: &Viewport) -> Self {
        let [x, y] = viewport.camera;
        Self(Place::pixels(x, y).offset(i64::from(CANVAS_WIDTH / 2), i64::from(CANVAS_HEIGHT / 2)))
    }
}

pub(crate) fn hold_camera(
    held: Res<HeldCamera>,
    input: Res<Input>,
    mut framing: ResMut<Framing>,
    mut commands: Commands,
) {
    if input.held == Buttons::NONE {
        (framing.focus, framing.locked) = (held.0, true);
    } else {
        framing.locked = false;
        commands.remove_resource::<HeldCamera>();
    }
}
