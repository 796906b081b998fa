//! Hazards go across the proven routes, timed to miss the hero on them.

use rand::RngExt;
use surefoot_physics::{Point, Rect, Subpixels};
use surefoot_sketch::StepKind;

use super::{Draft, END_WIDTH};
use crate::hazard::{Proposer, Site};
use crate::rules::shelters;
use crate::{Doom, Hazard, PERIOD, Route};

/// Kinds that are tried at one place, and tries of each.
const KINDS: u32 = 3;
const TRIES: u32 = 12;
/// The least distance between two hazards' housings, which keeps a level readable.
const ELBOW_ROOM: Subpixels = Subpixels::pixels(26);

impl Draft<'_, '_> {
    pub(super) fn add_hazards(&mut self) {
        self.story.part = "hazards";
        let relief = self.recipe.number("relief") / 100.0;
        let mut owed = self.dice.random_range(0.0..1.0);
        for column in END_WIDTH..self.layout.length() - END_WIDTH {
            owed += self.recipe.along("hazards", column) / 100.0
                * (1.0 - relief * self.strain_at(column));
            if owed >= 1.0 {
                // One that finds no place here is tried for again a little further on.
                owed = if self.add_hazard_near(column) { owed - 1.0 } else { owed.min(2.0) };
            }
        }
    }

    pub(super) fn add_doom(&mut self) {
        if !self.dice.random_bool(self.recipe.number("doom") / 100.0) {
            return;
        }
        let (physics, share) = (self.scout.physics, self.recipe.number("doom_pace") / 100.0);
        self.layout.doom = Doom::behind(&self.routes, &physics, END_WIDTH, self.margin(0), share);
        if self.layout.doom.is_some() {
            // A moment now also counts the ticks of the chase.
            for route in &mut self.routes {
                *route = Route::follow(&self.layout, &physics, route.inputs.iter());
            }
            self.tell(StepKind::Build, None, |_| {
                "A wall of doom follows, too slowly to catch a route.".into()
            });
        }
    }

    pub(super) fn margin(&self, column: i32) -> Subpixels {
        Subpixels::pixels(self.recipe.along("margin", column).round() as i32)
    }

    /// How hard the first route's jump over `column` is.
    fn strain_at(&self, column: i32) -> f64 {
        let blocks = self.layout.blocks();
        let mut jumps =
            self.routes[0].blocks.windows(2).map(|pair| (&blocks[pair[0]], &blocks[pair[1]]));
        let jump = jumps.find(|(_, to)| to.at.x + to.width > column);
        jump.map_or(0.0, |(from, to)| self.strain(from, to))
    }

    fn add_hazard_near(&mut self, column: i32) -> bool {
        let mut refusal = None;
        for _ in 0..KINDS {
            let Some((_, propose)) = self.recipe.pick(Hazard::KINDS, column, &mut self.dice) else {
                break;
            };
            for _ in 0..TRIES {
                let Some(hazard) = self.propose_hazard(*propose, column) else { continue };
                if let Some(why) = self.objection(&hazard, column) {
                    refusal = Some((hazard, why));
                    continue;
                }
                self.layout.push_hazard(hazard);
                self.tell(StepKind::Build, Some(housing(&hazard)), |_| {
                    format!("Added {}, timed to miss the hero on every route.", hazard.name())
                });
                return true;
            }
        }
        if let Some((hazard, why)) = refusal {
            let caption = |_: &mut _| format!("Refused {}: it {why}.", hazard.name());
            self.tell(StepKind::Rejected(why.into()), Some(housing(&hazard)), caption);
        }
        false
    }

    pub(super) fn propose_hazard(&mut self, propose: Proposer, column: i32) -> Option<Hazard> {
        let spot = self.spot_near(column);
        propose(&Site { layout: &self.layout, recipe: &self.recipe, spot }, &mut self.dice)
    }

    /// Where the hero's middle passes, on one of the routes, within a tile or so of `column`.
    fn spot_near(&mut self, column: i32) -> Point {
        let x = Subpixels::tiles(column) + Subpixels::pixels(self.dice.random_range(-16..32));
        let route = &self.routes[self.dice.random_range(0..self.routes.len())];
        let mut feet = route.moments.iter().map(|moment| moment.body.feet);
        let feet = feet.find(|feet| feet.x >= x).unwrap_or(self.layout.exit.feet());
        Point::new(feet.x, feet.y - self.scout.physics.height / 2)
    }

    pub(super) fn objection(&self, hazard: &Hazard, column: i32) -> Option<&'static str> {
        let (physics, sweep) = (&self.scout.physics, hazard.sweep());
        let (margin, leeway) = (self.margin(column), self.recipe.along("leeway", column) as u32);
        let berth = Rect::around(hazard.anchor(), ELBOW_ROOM, ELBOW_ROOM);
        let crowds =
            |other: &Hazard| Rect::around(other.anchor(), ELBOW_ROOM, ELBOW_ROOM).overlaps(berth);
        let touches = |(tick, hull): (u32, Rect)| {
            let (hull, tick) = (hull.grown(margin, margin), tick + PERIOD);
            sweep.overlaps(hull)
                && (tick - leeway..=tick + leeway).any(|tick| hazard.strikes(hull, tick))
        };
        if hazard.check(self.layout.length()).is_err() {
            Some("lies outside the level")
        } else if self.layout.hazards().iter().any(crowds) {
            Some("crowds another hazard")
        } else if shelters(&self.layout, physics).any(|shelter| hazard.ever_strikes(shelter)) {
            Some("reaches a safe spot")
        } else if self.routes.iter().any(|route| route.hulls(physics).any(touches)) {
            Some("comes within the margin of a route")
        } else {
            None
        }
    }
}

pub(super) fn housing(hazard: &Hazard) -> Rect {
    Rect::around(hazard.anchor(), Subpixels::TILE, Subpixels::TILE)
}
