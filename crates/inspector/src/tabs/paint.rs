//! The brushes, and strokes on the map and on the game.

use bevy::prelude::World;
use bevy_egui::egui::{Button, CursorIcon, Response, ScrollArea, Ui};
use surefoot_game::{Brush, CurrentStage};
use surefoot_physics::{Goal, Level, Sides, Sky, TILE_PIXELS};
use surefoot_sketch::{Area, Ink, Shape};

use crate::controls::{FileRow, note, problem, sentence_case};
use crate::draw::Pen;
use crate::easel::{Easel, tile_at};
use crate::tuning::whole_course;

/// Four rows and a half, which shows that there are more and leaves the map its room.
const PALETTE_HEIGHT: f32 = 116.0;

pub(crate) struct PaintTab {
    file: FileRow,
    /// Why the painted level could not be brought back.
    refusal: Option<String>,
    /// Whether the last level saved had something that text cannot hold.
    is_lossy: bool,
}

impl Default for PaintTab {
    fn default() -> Self {
        Self { file: FileRow::new("Level", "my-level.txt"), refusal: None, is_lossy: false }
    }
}

impl PaintTab {
    /// Whether the level being played can be painted on.
    pub(crate) fn applies(world: &World) -> bool {
        !brushes(world).is_empty()
    }

    pub(crate) fn show(&mut self, ui: &mut Ui, easel: &mut Easel, world: &World) {
        let Some(current) = world.get_resource::<CurrentStage>() else {
            return note(ui, "There is no level yet.");
        };
        let about = current.mode.about();
        if let Some(chosen) = chosen_letter(easel, brushes(world)) {
            let palette = ScrollArea::vertical().id_salt("brushes").max_height(PALETTE_HEIGHT);
            palette.auto_shrink([false, true]).show(ui, |ui| {
                ui.horizontal_wrapped(|ui| choose_brush(ui, easel, brushes(world), chosen));
            });
            note(
                ui,
                "On the game or the map, the left button paints and the right one erases. The wheel moves the map.",
            );
            self.history(ui, easel, about.name, world);
        } else {
            note(
                ui,
                format!(
                    "{} has no tiles to paint. Shape its levels under Parameters.",
                    about.title
                ),
            );
        }
        if let Some((_, course)) =
            self.file.show(ui, false).and_then(|save| Some((save, whole_course(world)?)))
        {
            match course.tiles() {
                Some(level) => {
                    let command = format!("surefoot {}{} --level", about.name, flags_for(&level));
                    self.file.save(&level.to_string(), Some(&command));
                    self.is_lossy = !fits_in_text(&level);
                }
                None => self.file.save(&course.text(), None),
            }
        }
        if self.is_lossy {
            problem(
                ui,
                "Text has no letters for some of these tiles or lifts, so the nearest stand in.",
            );
        }
        ui.separator();
    }

    /// Outlines the tile under the pointer, and paints it while a button is down.
    pub(crate) fn brush_over(pen: &Pen, surface: &Response, easel: &mut Easel, world: &World) {
        let brushes = brushes(world);
        let Some(chosen) = chosen_letter(easel, brushes) else { return };
        let pointer = surface.ctx.input(|input| input.pointer.clone());
        if pointer.any_pressed() {
            easel.end_stroke();
        }
        let at = surface.interact_pointer_pos().or(surface.hover_pos());
        let Some(at) = at.filter(|&at| surface.rect.contains(at)) else { return };
        let tile = tile_at(pen.lens.spot(at));
        let min = [tile.x, tile.y].map(|index| f64::from(index) * f64::from(TILE_PIXELS));
        pen.shape(
            &Shape::Area(Area { min, max: min.map(|edge| edge + f64::from(TILE_PIXELS)) }),
            Ink::Focus,
        );
        surface.ctx.set_cursor_icon(CursorIcon::Crosshair);
        let held = surface.is_pointer_button_down_on();
        if surface.secondary_clicked() || (held && pointer.secondary_down()) {
            easel.stroke_to(tile, brushes[0].letter, world);
        } else if surface.clicked() || (held && pointer.primary_down()) {
            easel.stroke_to(tile, chosen, world);
        }
    }

    fn history(&mut self, ui: &mut Ui, easel: &mut Easel, mode: &str, world: &World) {
        ui.horizontal(|ui| {
            if ui.add_enabled(easel.can_undo(), Button::new("Undo")).clicked() {
                easel.undo(world);
            }
            if ui.add_enabled(easel.can_redo(), Button::new("Redo")).clicked() {
                easel.redo(world);
            }
            if !easel.has_lost_work(mode) || easel.can_redo() {
                self.refusal = None;
            } else if ui.button("Bring back the painted level").clicked() {
                self.refusal = easel.bring_back(world).err();
            }
        });
        self.refusal.iter().for_each(|reason| problem(ui, reason));
    }
}

fn choose_brush(ui: &mut Ui, easel: &mut Easel, brushes: &[Brush], chosen: char) {
    for &Brush { letter, name } in brushes {
        let button = ui.add(Button::new(sentence_case(name)).selected(letter == chosen));
        // A digit stands for a brush that text has no letter for.
        let help = format!("`{letter}` in a text level");
        let button = if letter.is_ascii_digit() { button } else { button.on_hover_text(help) };
        if button.clicked() {
            easel.brush = Some(letter);
        }
    }
}

fn brushes(world: &World) -> &'static [Brush] {
    world.get_resource::<CurrentStage>().map_or(&[], |current| current.stage.course.brushes())
}

/// The chosen brush if this mode has it, or else the first after the eraser.
fn chosen_letter(easel: &Easel, brushes: &[Brush]) -> Option<char> {
    let chosen = brushes.iter().find(|brush| Some(brush.letter) == easel.brush);
    chosen.or(brushes.get(1)).or(brushes.first()).map(|brush| brush.letter)
}

/// The flags that give a text level what its letters leave out.
fn flags_for(level: &Level) -> String {
    let (sky, sides) = (level.grid.sky(), level.grid.sides());
    let flags = [
        (sky != Sky::default()).then(|| format!(" --sky {sky}")),
        (sides != Sides::default()).then(|| format!(" --sides {sides}")),
        (level.goal == Goal::Right).then(|| " --goal right".into()),
        (level.goal == Goal::Top).then(|| " --goal top".into()),
    ];
    flags.into_iter().flatten().collect()
}

fn fits_in_text(level: &Level) -> bool {
    let rows = level.rows();
    let rows: Vec<_> = (1..).zip(rows.iter().map(String::as_str)).collect();
    Level::from_rows(&rows, Some(level.start), Some(level.goal.clone())).is_ok_and(|read| {
        read.grid.features().eq(level.grid.features()) && read.grid.lifts() == level.grid.lifts()
    })
}
