//! Tells the generator's reports as steps for a person.

use std::time::Instant;

use surefoot_chunk_gen::{Architect, BuildError, CHUNK_SIDE, Event, Recipe, Report, Tower};
use surefoot_game::Request;
use surefoot_physics::{Grid, Rect, Tile, TilePos, Tiles};
use surefoot_reachability::MoveTable;
use surefoot_sketch::{Area, Ink, Shape, Sketch, Step, StepKind, Trace, spot};

use crate::survey::path_of;

/// Rejected tries of a chunk that are told step by step. Later ones get one step each.
const TOLD_IN_FULL: u32 = 3;
/// Rejected tries of a chunk that keep a picture, which bounds memory.
const PICTURED: u32 = 100;

/// A step whose picture is drawn only if it is kept.
struct Note {
    kind: StepKind,
    caption: String,
    grid: Grid,
    reached: Vec<TilePos>,
    marks: Sketch,
    /// Pairs of places that the flood has just joined.
    hops: Vec<(TilePos, TilePos)>,
}

#[derive(Default)]
struct Teller {
    chunk: u32,
    tries: u32,
    blocks: u32,
    reached: Vec<TilePos>,
    notes: Vec<Note>,
    stacked_at: Option<Instant>,
}

pub(crate) fn build(
    architect: &Architect,
    request: &Request,
    recipe: &Recipe,
    trace: &mut Trace,
) -> Result<Tower, BuildError> {
    let (mut teller, table) = (Teller::default(), architect.prover().table());
    let tower = architect.build(
        request.seed,
        recipe,
        Some(&mut |report| teller.hear(report, table, trace)),
    )?;
    let rating = f64::from(request.difficulty.get());
    trace.difficulty = vec![[0.0, rating], [recipe.chunks.into(), rating]];
    if let Some(last) = trace.steps.last_mut() {
        let mut proving = last.clone();
        proving.sketch.append(path_of(&tower.level, architect.prover().motion(), &tower.proof));
        (proving.kind, proving.caption) = (
            StepKind::Test,
            "The moves are joined and replayed, past the live enemies, into a proof.".into(),
        );
        trace.steps.insert(trace.steps.len() - 1, proving);
    }
    Ok(tower)
}

impl Teller {
    fn hear(
        &mut self,
        Report { chunk, grid, event, .. }: Report,
        table: &MoveTable,
        trace: &mut Trace,
    ) {
        if let Some(since) = self.stacked_at.take() {
            trace.proving += since.elapsed();
        }
        if chunk != self.chunk {
            (self.chunk, self.tries) = (chunk, 0);
        }
        let (mut marks, mut hops) = (Sketch::default(), Vec::new());
        let mut focus = |tiles: &[TilePos], caption: String| {
            marks.tiles(tiles.iter().copied(), Ink::Focus);
            (StepKind::Build, caption)
        };
        let (kind, caption) = match event {
            Event::Lined => {
                (self.tries, self.blocks) = (self.tries + 1, 0);
                self.reached.clear();
                focus(&[], "An empty chunk, with its entrance below and its exit above.".into())
            }
            Event::Block(tiles) => {
                self.blocks += 1;
                focus(
                    tiles,
                    format!("Block {} is placed at random, overlapping no other.", self.blocks),
                )
            }
            Event::Template(name, tiles) => focus(
                tiles,
                format!("Each tile of the template \"{name}\" is rolled by its chance."),
            ),
            Event::Cleared(tiles) => focus(tiles, "The start and the exit are cleared.".into()),
            Event::Foothold(tiles) => {
                focus(tiles, "A foothold goes under the exit, where this hero can climb on.".into())
            }
            Event::Roughened([]) => return,
            Event::Roughened(tiles) => focus(tiles, "Cracks and spikes are added.".into()),
            Event::Flooded(from, found) => {
                let is_first = self.reached.is_empty();
                self.reached.extend(found.iter().chain(is_first.then_some(&from)));
                marks.tile(from, Ink::Focus);
                hops.extend(found.iter().map(|&to| (from, to)));
                let news = match found.len() {
                    0 => "none lands anywhere new".into(),
                    1 => "one new place is reached".into(),
                    count => format!("{count} new places are reached"),
                };
                (StepKind::Test, format!("Every move is tried from the marked place, and {news}."))
            }
            Event::Rejected(why, tiles) => {
                marks.tiles(tiles.iter().copied(), Ink::Rejected);
                (StepKind::Rejected(why.to_string()), format!("Thrown away: {why}."))
            }
            Event::Accepted => {
                let caption = "Kept: every standing place has a way into the next chunk.";
                (StepKind::Accepted, caption.into())
            }
            Event::Stacked(level) | Event::Proven(level) => {
                let (kind, caption) = match event {
                    Event::Stacked(_) => {
                        (StepKind::Build, "The chunks are stacked and given enemies.")
                    }
                    _ => (StepKind::Accepted, "The tower has a proof and no dead ends."),
                };
                let (sketch, frame) = (Sketch::of_level(level), frame_of(grid, 0));
                self.reached.clear();
                self.stacked_at = (kind == StepKind::Build).then(Instant::now);
                trace.steps.push(Step {
                    part: "tower".into(),
                    kind,
                    caption: caption.into(),
                    sketch,
                    frame,
                });
                return;
            }
        };
        let ends_try = matches!(kind, StepKind::Rejected(_) | StepKind::Accepted);
        let caption = format!("Try {}. {caption}", self.tries.max(1));
        self.notes.push(Note {
            kind,
            caption,
            grid: grid.clone(),
            reached: self.reached.clone(),
            marks,
            hops,
        });
        if ends_try {
            self.end_try(matches!(event, Event::Accepted), table, trace);
        }
    }

    fn end_try(&mut self, accepted: bool, table: &MoveTable, trace: &mut Trace) {
        let untold = if accepted || self.tries <= TOLD_IN_FULL { 0 } else { self.notes.len() - 1 };
        let pictured = accepted || self.tries <= PICTURED;
        let part = format!("chunk {}", self.chunk + 1);
        let told = self.notes.drain(..).skip(untold);
        trace.steps.extend(told.map(|note| note.into_step(&part, table, pictured)));
    }
}

impl Note {
    fn into_step(mut self, part: &str, table: &MoveTable, pictured: bool) -> Step {
        let is_draft = self.grid.height() == CHUNK_SIDE + Report::ROWS_ABOVE;
        let hidden_rows = if is_draft { Report::ROWS_ABOVE - 2 } else { 0 };
        let mut sketch = Sketch::default();
        if pictured {
            for &(from, to) in &self.hops {
                let fitting = table.moves_from(&self.grid, from).into_iter();
                let to_there =
                    fitting.filter(|each| from.offset(each.landing().x, each.landing().y) == to);
                if let Some(quickest) = to_there.min_by_key(|each| each.script().ticks()) {
                    self.marks.path(quickest.path(from), Ink::OtherPath);
                }
                self.marks.add(Shape::Disc(spot(to.feet()), 2.0), Ink::OtherPath);
            }
            // The spikes above a draft stand for what is not yet known.
            let above = self.grid.positions().filter(|at| is_draft && at.y < Report::ROWS_ABOVE);
            for at in above {
                if self.grid.tile(at) == Tile::Spikes || at.y < hidden_rows {
                    self.grid.set(at, Tile::Empty);
                }
            }
            sketch = Sketch::of_grid(&self.grid);
            sketch.tiles(self.reached.iter().copied(), Ink::Reach);
            sketch.tiles(self.reached, Ink::Stand);
            sketch.append(self.marks);
        }
        let frame = frame_of(&self.grid, hidden_rows);
        Step { part: part.to_owned(), kind: self.kind, caption: self.caption, sketch, frame }
    }
}

pub(crate) fn frame_of(grid: &Grid, top_row: i32) -> Area {
    let (first, last) =
        (TilePos::new(0, top_row).rect(), TilePos::new(grid.width() - 1, grid.height() - 1).rect());
    Rect { right: last.right, bottom: last.bottom, ..first }.into()
}
