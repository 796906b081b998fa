//! `check --image`.

use surefoot_files::FileError;
use surefoot_levels::{Import, to_png};
use surefoot_physics::{Feature, Grid, Point, Shape, Subpixels, TilePos};
use surefoot_sketch::{Ink, Sketch};

use super::findings::Findings;

/// Beyond this a tile would be a speck.
const MAX_TILES: i64 = 2_000_000;

/// How far above the bottom of its tile a place is stood on.
fn floor_height(grid: &Grid, at: TilePos) -> Subpixels {
    Subpixels::pixels(match grid.feature(at).map(Feature::shape) {
        Some(Shape::Cells(cells)) if cells.0 & 0xf == 0 => {
            16 - cells.0.trailing_zeros() as i32 / 4 * 4
        }
        Some(Shape::Shelf(depth)) => 16 - 4 * i32::from(depth),
        Some(Shape::Wedge { left, right }) => i32::from(left + right) / 2,
        _ => 0,
    })
}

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
        for &at in tiles {
            let lift =
                if ink == Ink::Envelope { Subpixels::ZERO } else { floor_height(&level.grid, at) };
            sketch.area(at.rect().shifted(Subpixels::ZERO, -lift), ink);
        }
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
