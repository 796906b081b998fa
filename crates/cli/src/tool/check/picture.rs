//! `check --image`.

use surefoot_files::FileError;
use surefoot_levels::{Import, to_png};
use surefoot_physics::{Point, Subpixels};
use surefoot_sketch::{Ink, Sketch};

use super::findings::Findings;

/// Beyond this a tile would be a speck.
const MAX_TILES: i64 = 2_000_000;

pub(super) fn draw(import: &Import, findings: &Findings) -> Result<Vec<u8>, FileError> {
    let level = &import.level;
    if i64::from(level.grid.width()) * i64::from(level.grid.height()) > MAX_TILES {
        return Err(FileError::new("the level is past the limit of 2 million tiles for --image"));
    }
    let way_breaks: Vec<_> = findings.furthest.into_iter().collect();
    let not_reached: Vec<_> =
        findings.unreached.into_iter().chain(findings.uncollected.iter().copied()).collect();
    let unknown: Vec<_> = import.unknown.iter().flat_map(|it| it.tiles.iter().copied()).collect();
    let marks = [
        (&findings.standing, Ink::Stand, "can stand"),
        (&findings.out_of_reach, Ink::OutOfReach, "out of reach"),
        (&unknown, Ink::Envelope, "unknown"),
        (&findings.dead_ends, Ink::DeadEnd, "dead end"),
        (&way_breaks, Ink::Focus, "gets this far"),
        (&not_reached, Ink::Rejected, "but not here"),
    ];
    let mut key = vec![(Ink::Start, "start"), (Ink::Goal, "goal"), (Ink::Reach, "reached")];
    let mut sketch = Sketch::default();
    sketch.tiles(findings.reached.iter().copied(), Ink::Reach);
    sketch.append(Sketch::of_level(level));
    let terrain =
        [(Ink::Hazard, "kills"), (Ink::Device, "lift spring key or door"), (Ink::Ice, "ice")];
    key.extend(
        terrain.into_iter().filter(|(ink, _)| sketch.shapes.iter().any(|(_, used)| used == ink)),
    );
    for (tiles, ink, name) in marks.into_iter().filter(|(tiles, ..)| !tiles.is_empty()) {
        sketch.tiles(tiles.iter().copied(), ink);
        key.push((ink, name));
    }
    if !findings.path.is_empty() {
        // At the feet it would vanish into every floor.
        let at_the_waist = |feet: &Point| Point { y: feet.y - Subpixels::TILE / 2, ..*feet };
        sketch.path(findings.path.iter().map(at_the_waist), Ink::Path);
        key.push((Ink::Path, "path"));
    }
    Ok(to_png(&sketch, &key))
}
