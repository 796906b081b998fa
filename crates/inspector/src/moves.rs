//! A hero's jump arc and move table, as a diagram on a grid of tiles.

use std::time::Instant;

use bevy_egui::egui::{Align2, Color32, FontId, Sense, Stroke, Ui, Vec2};
use surefoot_physics::{
    Body, Buttons, Hero, Physics, Point, Subpixels, TICKS_PER_SECOND, TILE_PIXELS, Tile, TilePos,
    Tiles,
};
use surefoot_reachability::MoveTable;
use surefoot_sketch::{Area, Ink, Sketch, spot};

use crate::controls::{QUIET, note};
use crate::draw::{Lens, Pen, entry, keys_of};

const TILE: f64 = TILE_PIXELS as f64;
const HEIGHT: f32 = 170.0;
/// Enough for any run-up. A slow glide is cut off here.
const LONGEST: u32 = 10 * TICKS_PER_SECOND;

pub(crate) struct Moves {
    sketch: Sketch,
    frame: Area,
    jump: String,
    table: String,
}

/// A floor without end under row 0.
struct Plain;

impl Tiles for Plain {
    fn tile(&self, at: TilePos) -> Tile {
        if at.y > 0 { Tile::Solid } else { Tile::Empty }
    }

    fn pit_row(&self) -> i32 {
        2
    }
}

impl Moves {
    pub(crate) fn of(hero: &Hero) -> Self {
        let physics = hero.physics();
        let began = Instant::now();
        let table = MoveTable::derive(&physics);
        let took = began.elapsed();
        let mut sketch = Sketch::default();
        for kept in table.moves() {
            sketch.path(kept.path(TilePos::new(0, 0)), Ink::OtherPath);
        }
        let arc = running_jump(&physics);
        sketch.path(arc.iter().copied(), Ink::Path);

        let [start, end] = [arc[0], arc[arc.len() - 1]].map(spot);
        let top = arc.iter().map(|&feet| spot(feet)[1]).fold(start[1], f64::min);
        let around_arc =
            Area { min: [start[0] - TILE, top - TILE], max: [end[0] + TILE, start[1] + TILE] };
        let frame = sketch.bounds().map_or(around_arc, |all| {
            // Drops go on for a long way down, and would dwarf the jumps.
            Area {
                min: [around_arc.min[0], all.min[1]],
                max: [around_arc.max[0], start[1] + 2.0 * TILE],
            }
            .union(around_arc)
        });
        sketch.tile(TilePos::new(0, 1), Ink::Solid);
        sketch.area(physics.hull(&Body::at(TilePos::new(0, 0))), Ink::Start);
        Self {
            sketch,
            frame,
            jump: format!(
                "running jump: {:.1} tiles high, {:.1} long, {:.2} s",
                (start[1] - top) / TILE,
                (end[0] - start[0]) / TILE,
                (arc.len() - 1) as f64 / f64::from(TICKS_PER_SECOND),
            ),
            table: format!(
                "{} moves tried, {} kept after pruning, in {} ms",
                table.tried(),
                table.moves().len(),
                took.as_millis()
            ),
        }
    }

    /// Takes the same room with or without `moves`, so that the sliders under it hold still.
    pub(crate) fn show(moves: Option<&Self>, ui: &mut Ui) {
        let (screen, _) =
            ui.allocate_exact_size(Vec2::new(ui.available_width() - 2.0, HEIGHT), Sense::hover());
        ui.horizontal(|ui| {
            let Some(moves) = moves else { return };
            let pen = Pen::on_paper(ui.painter(), Lens::fitting(moves.frame, screen));
            grid(&pen);
            pen.sketch(&moves.sketch);
            for key in keys_of(&moves.sketch) {
                match key.1 {
                    Ink::Path => entry(ui, &[key], &moves.jump),
                    Ink::OtherPath => entry(ui, &[key], "kept"),
                    _ => {}
                }
            }
        });
        ui.strong(moves.map_or("Trying out every jump and fall…", |moves| &moves.table));
        note(ui, "A move is dropped if another lands on the same tile and needs no more room.");
    }
}

/// The feet in each tick of a held jump at top speed, moved to take off from tile 0, 0.
fn running_jump(physics: &Physics) -> Vec<Point> {
    let mut body = Body::at(TilePos::new(0, 0));
    let start = body.feet;
    for _ in 0..LONGEST {
        physics.step(&mut body, Buttons::RIGHT, &Plain);
    }
    body.feet = start;
    let mut arc = vec![start];
    for _ in 0..LONGEST {
        // Letting go at the top makes the next press an air jump.
        let again = body.jump_held
            && body.velocity.y >= Subpixels::ZERO
            && body.air_jumps_used < physics.air_jumps;
        physics.step(&mut body, Buttons::RIGHT.with(Buttons::JUMP, !again), &Plain);
        arc.push(body.feet);
        if body.grounded {
            break;
        }
    }
    arc
}

/// Lines between tiles, numbered by their height above the take-off.
fn grid(pen: &Pen) {
    let (Area { min, max }, screen) = (pen.lens.visible(), pen.lens.screen);
    let lines = |axis: usize| (min[axis] / TILE).ceil() as i32..=(max[axis] / TILE).floor() as i32;
    let at = |index: i32| pen.lens.point([f64::from(index) * TILE; 2]);
    let faint = Stroke::new(1.0, Color32::from_black_alpha(24));
    for column in lines(0) {
        pen.painter.vline(at(column).x, screen.y_range(), faint);
    }
    let numbered_every = (12.0 / (pen.lens.zoom * TILE as f32)).ceil() as i32;
    for row in lines(1) {
        let height = 1 - row;
        pen.painter.hline(
            screen.x_range(),
            at(row).y,
            if height == 0 { Stroke::new(1.0, QUIET) } else { faint },
        );
        if height % numbered_every == 0 {
            let corner = [screen.left() + 3.0, at(row).y].into();
            pen.painter.text(
                corner,
                Align2::LEFT_BOTTOM,
                height,
                FontId::proportional(11.0),
                QUIET,
            );
        }
    }
}
