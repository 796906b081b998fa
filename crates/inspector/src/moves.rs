//! A hero's jump arc and move table, as a diagram on a grid of tiles.

use std::time::Instant;

use bevy_egui::egui::{Align2, Color32, FontId, Sense, Stroke, Ui, Vec2};
use surefoot_physics::{
    Body, Buttons, Hero, Physics, Point, Subpixels, TICKS_PER_SECOND, TILE_PIXELS, Tile, TilePos,
    Tiles,
};
use surefoot_reachability::{Move, MoveTable};
use surefoot_sketch::{Area, Ink, Shape, Sketch, spot};

use crate::controls::{QUIET, note};
use crate::draw::{Lens, Pen, entry, keys_of};

const TILE: f64 = TILE_PIXELS as f64;
const TAKE_OFF: TilePos = TilePos::new(0, 0);
/// In tiles. Longer drops would dwarf the jumps.
const DEEPEST_DROP: i32 = 1;
const HEIGHT: f32 = 170.0;
/// Enough for any run-up. A slow glide is cut off here.
const LONGEST: u32 = 10 * TICKS_PER_SECOND;

pub(crate) struct Moves {
    kept: Sketch,
    jumper: Sketch,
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
        let kept = quickest_rightward(&table);
        let arc = running_jump(&physics);
        let mut jumper = Sketch::default();
        jumper.tile(TAKE_OFF.offset(0, 1), Ink::Solid);
        jumper.area(physics.hull(&Body::at(TAKE_OFF)), Ink::Start);
        jumper.path(arc.iter().copied(), Ink::Path);

        let [start, end] = [arc[0], arc[arc.len() - 1]].map(spot);
        let top = arc.iter().map(|&feet| spot(feet)[1]).fold(start[1], f64::min);
        let around_arc = Area { min: [start[0] - 2.0 * TILE, top], max: [end[0], start[1] + TILE] };
        let frame =
            [&kept, &jumper].into_iter().filter_map(Sketch::bounds).fold(around_arc, Area::union);
        Self {
            kept,
            jumper,
            frame,
            jump: format!(
                "jump: {:.1} tiles high, {:.1} long, {:.2} s",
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
            pen.faded(0.7).sketch(&moves.kept);
            pen.sketch(&moves.jumper);
            entry(ui, &keys_of(&moves.jumper)[2..], &moves.jump);
            entry(ui, &keys_of(&moves.kept), "kept moves");
        });
        ui.strong(moves.map_or("Trying out every jump and fall…", |moves| &moves.table));
        note(ui, "A move is pruned if another lands on the same tile and needs no more room.");
    }
}

/// All moves would be a thicket: this draws the quickest to each tile on the right, and its landing.
fn quickest_rightward(table: &MoveTable) -> Sketch {
    let shown = |each: &&Move| each.landing().x > 0 && each.landing().y <= DEEPEST_DROP;
    let mut moves: Vec<_> = table.moves().iter().filter(shown).collect();
    moves.sort_by_key(|each| (each.landing(), each.script().ticks()));
    moves.dedup_by_key(|each| each.landing());
    let mut sketch = Sketch::default();
    for each in moves {
        sketch.path(each.path(TAKE_OFF), Ink::OtherPath);
        sketch.add(Shape::Disc(spot(each.landing().feet()), 2.0), Ink::Stand);
    }
    sketch
}

/// The feet in each tick of a held jump at top speed, moved to start at [`TAKE_OFF`].
fn running_jump(physics: &Physics) -> Vec<Point> {
    let mut body = Body::at(TAKE_OFF);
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
