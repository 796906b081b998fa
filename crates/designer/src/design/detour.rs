//! A second route: it leaves the first over blocks of its own, and joins it again further on.

use rand::RngExt;
use surefoot_sketch::StepKind;

use super::Draft;
use super::path::Purpose;
use crate::Fate;
use crate::scout::Leg;

/// Places at which a fork is tried.
const FORKS: u32 = 24;
/// Blocks that are proposed for one fork.
const PROPOSALS: u32 = 40;

impl Draft<'_, '_> {
    /// Tries to fork off `main`, the legs of the first route.
    pub(super) fn add_second_route(&mut self, main: &[Leg]) {
        self.story.part = "second route";
        let old_blocks = self.layout.blocks().len();
        for _ in 0..FORKS {
            let fork = self.dice.random_range(0..main.len().saturating_sub(3).max(1));
            let join = (fork + self.dice.random_range(2..=4)).min(main.len() - 1);
            let Some(goal) = main[join].end.footing.block() else { continue };
            self.scout.allow(200_000);
            let detour = self.lay_path(main[..=fork].to_vec(), goal, Purpose::Detour, PROPOSALS);
            let legs = detour.and_then(|legs| self.go_on_to_door(legs));
            let route = legs.map(|legs| self.route_of(&legs)).filter(|route| {
                let skips = self.routes[0].blocks.iter().any(|block| !route.blocks.contains(block));
                skips && route.fate == Fate::Finished
            });
            if let Some(route) = route {
                self.routes.push(route);
                let caption = "A second route reaches the door over blocks of its own.";
                return self.tell(StepKind::Accepted, None, |_| caption.into());
            }
            self.layout.keep_blocks(old_blocks);
        }
    }
}
