//! Tells a mason's notes as steps for a person.

use surefoot_chunk_gen::worlds::Note;
use surefoot_chunk_gen::{CHUNK_SIDE, Report};
use surefoot_game::Course;
use surefoot_physics::Tile;
use surefoot_sketch::{Ink, Sketch, Step, StepKind, Trace};

use super::diagram;
use crate::trace::frame_of;

pub(crate) fn hear(note: Note, trace: &mut Trace) {
    let mut grid = note.grid.clone();
    // What stands above the next floor is only a stand-in for the next chunk.
    let above = grid.positions().filter(|at| at.y < Report::ROWS_ABOVE - 1);
    above.filter(|at| (1..CHUNK_SIDE - 1).contains(&at.x)).for_each(|at| grid.set(at, Tile::Empty));
    let mut sketch = Sketch::of_grid(&grid);
    sketch.append(diagram::contents([note.room]));
    let ink = if note.trails.len() == 1 { Ink::Path } else { Ink::OtherPath };
    note.trails.iter().for_each(|hulls| sketch.add(diagram::trail(hulls), ink));
    let (kind, ink, text) = match note.kept {
        Some(false) => {
            let why = note.text;
            (StepKind::Rejected(why.into()), Ink::Rejected, format!("Thrown away: {why}."))
        }
        Some(true) => (StepKind::Accepted, Ink::Focus, note.text.into()),
        None if note.trails.is_empty() => (StepKind::Build, Ink::Focus, note.text.into()),
        None => (StepKind::Test, Ink::Focus, note.text.into()),
    };
    sketch.tiles(note.tiles.iter().copied(), ink);
    trace.steps.push(Step {
        part: format!("chunk {}", note.chunk + 1),
        kind,
        caption: format!("({}) {text}", diagram::title(note.room)),
        sketch,
        frame: frame_of(&grid, Report::ROWS_ABOVE - 2),
    });
}

/// Adds the last step, which shows `course`.
pub(crate) fn conclude(course: &dyn Course, trace: &mut Trace) {
    let sketch = course.sketch();
    trace.steps.extend(sketch.bounds().map(|frame| Step {
        part: "tower".into(),
        kind: StepKind::Accepted,
        caption: "The chunks are stacked, and their ways joined into one proof.".into(),
        sketch,
        frame,
    }));
}
