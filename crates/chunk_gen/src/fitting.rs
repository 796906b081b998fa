//! Finds the passage that a hero can climb.

use surefoot_physics::{Physics, Subpixels};
use surefoot_reachability::MoveTable;

use crate::draft::Draft;
use crate::passage::{Foothold, Passage};

/// The plainest passage that the hero can climb: narrow before wide, and without rungs if it can.
pub(crate) fn passage_for(physics: &Physics, table: &MoveTable) -> Option<Passage> {
    let tiles = |length: Subpixels| (length + Subpixels::TILE - Subpixels(1)).tile();
    let (hero_columns, hero_rows) = (tiles(physics.width), tiles(physics.height));
    let ladders: [&[i32]; 4] = [&[], &[0], &[0, -1], &[1, 0, -1]];
    let shapes = ladders.into_iter().flat_map(|rungs| [1, 2].map(|spare| (rungs, spare)));
    shapes.into_iter().find_map(|(rungs, spare)| {
        let width = hero_columns + spare;
        let lip = hero_columns.min(2);
        let mut passage =
            Passage { width, rungs: rungs.into(), footholds: Vec::new(), lip, hero_rows };
        let exit = *passage.openings().start();
        let leads_through = |foothold: &Foothold| {
            let mut draft = Draft::lined(&passage, exit, exit);
            let tiles = draft.place_foothold(foothold);
            draft.leads_on_from(table, tiles.iter().map(|at| at.offset(0, -1)))
        };
        let footholds: Vec<_> = passage.candidates().filter(leads_through).collect();
        passage.footholds = footholds;
        (!passage.footholds.is_empty() && !passage.openings().is_empty()).then_some(passage)
    })
}
