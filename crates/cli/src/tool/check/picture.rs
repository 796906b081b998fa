//! `check --image`.

use surefoot_files::FileError;
use surefoot_levels::to_png;
use surefoot_physics::{Level, Point, Subpixels};
use surefoot_sketch::{Ink, Sketch};

use super::judge::Findings;

/// Beyond this a tile would be a speck.
const MAX_TILES: i64 = 2_000_000;

pub(super) fn draw(level: &Level, findings: &Findings) -> Result<Vec<u8>, FileError> {
    if i64::from(level.grid.width()) * i64::from(level.grid.height()) > MAX_TILES {
        return Err(FileError::new("the level is past the limit of 2 million tiles for --image"));
    }
    let way_breaks: Vec<_> = findings.furthest.into_iter().collect();
    let not_reached: Vec<_> = findings.unreached.into_iter().collect();
    let marks = [
        (&findings.standing, Ink::Stand, "can stand"),
        (&findings.out_of_reach, Ink::OutOfReach, "out of reach"),
        (&findings.dead_ends, Ink::DeadEnd, "dead end"),
        (&way_breaks, Ink::Focus, "gets this far"),
        (&not_reached, Ink::Rejected, "but not here"),
    ];
    let mut key = vec![(Ink::Start, "start"), (Ink::Goal, "goal"), (Ink::Reach, "reached")];
    let mut sketch = Sketch::default();
    sketch.tiles(findings.reached.iter().copied(), Ink::Reach);
    sketch.append(Sketch::of_level(level));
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
