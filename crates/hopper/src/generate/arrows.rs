//! Arrows go on last, along the solution, so that they serve every generator alike.

use rand::RngExt;

use super::draft::{Draft, Rejection};
use crate::pond::TileSet;
use crate::progress::trail;
use crate::{Direction, Ground};

/// Adds arrows to a solved pond, and returns its new shortest solution, which crosses each once.
pub(super) fn add(
    draft: &mut Draft,
    solution: Vec<Direction>,
) -> Result<Vec<Direction>, Rejection> {
    let bare = draft.pond.clone();
    let path = trail(&bare, bare.start(), &solution);
    let (once, chance) = (TileSet::visited_once(&path), draft.chance("arrows"));
    let mut arrows = Vec::new();
    for step in path.windows(3) {
        let (before, at, after) = (step[0], step[1], step[2]);
        // A star would hide its arrow, and one arrow never feeds another: a slide is one tile.
        let free = !bare.stars().contains(&at) && arrows.last() != Some(&before);
        if free && once.contains(at) && draft.dice.random_bool(chance) {
            let onward = Direction::between(at, after).expect("a path joins neighbours");
            draft.pond.set(at, Ground::Arrow(onward));
            arrows.push(at);
        }
    }
    if arrows.is_empty() {
        return Ok(solution);
    }
    draft.built("Some tiles that the solution visits once become arrows.", &arrows);
    // Free slides can make another way the shortest. The first stays open whichever arrows remain.
    loop {
        let solution = draft.solve()?;
        let once = TileSet::visited_once(&trail(&draft.pond, bare.start(), &solution));
        let misplaced: Vec<_> = arrows.extract_if(.., |at| !once.contains(*at)).collect();
        if misplaced.is_empty() {
            return Ok(solution);
        }
        misplaced.iter().for_each(|&at| draft.pond.set(at, bare.ground(at)));
        draft.built("Arrows that this solution does not visit once are taken up.", &misplaced);
    }
}
