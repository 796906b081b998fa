//! The design AI: a path of blocks, a second route, scenery, and then hazards around it all.

mod detour;
mod hazards;
mod outwit;
mod path;
mod propose;
mod scenery;
mod story;

use std::ops::RangeInclusive;

use rand::RngExt;
use surefoot_difficulty::{Dice, Params, Rating, dice};
use surefoot_physics::{Physics, Rect, Subpixels, TilePos};
use surefoot_sketch::{Ink, Sketch, StepKind, Trace};

use crate::recipe::{Recipe, dither};
use crate::scout::{Limits, Reach, Scout};
use crate::{BOT_PROOF_FROM, Block, BlockKind, LAVA_ROW, Layout, Route};
use story::Story;

/// The lengths that a level can have, in tiles.
pub const LENGTHS: RangeInclusive<u32> = 30..=400;

/// Whole levels that are drafted before giving up.
const DRAFTS: u64 = 40;
/// The width of the first block and of the last.
const END_WIDTH: i32 = 5;
/// The number of the last block. The first is 0.
const FINAL_BLOCK: usize = 1;

/// All that a level follows from.
#[derive(Clone, Debug)]
pub struct Order {
    /// The seed.
    pub seed: u64,
    /// How hard to make it.
    pub rating: Rating,
    /// Its length in tiles, one of [`LENGTHS`].
    pub length: u32,
    /// Who must be able to finish it.
    pub physics: Physics,
    /// [`params`](crate::params), with any overrides.
    pub params: Params,
}

/// A level, and what its design AI knows about it.
#[derive(Clone, Debug)]
pub struct Design {
    /// The level.
    pub layout: Layout,
    /// One or two ways to the door. Each of two touches a block that the other does not.
    pub routes: Vec<Route>,
    /// The name of its style.
    pub style: String,
    /// Where the player AI was not allowed to go.
    pub keep_out: Vec<Rect>,
    /// For each column, the distance that hazards keep from the routes.
    pub margins: Vec<Subpixels>,
}

impl From<Layout> for Design {
    /// A level of which nothing more is known, such as one read from a replay.
    fn from(layout: Layout) -> Self {
        let (routes, keep_out, margins) = Default::default();
        Self { layout, routes, style: String::new(), keep_out, margins }
    }
}

/// Designs a level, telling `trace` each step, or says why none can be made.
pub fn design(order: &Order, trace: Option<&mut Trace>) -> Result<Design, String> {
    let (least, most) = LENGTHS.into_inner();
    if !LENGTHS.contains(&order.length) {
        return Err(format!(
            "a Gauntlet level is {least} to {most} tiles long, not {}",
            order.length
        ));
    }
    let mut story = Story::new(trace, order);
    let mut too_simple = 0;
    for number in 0..DRAFTS {
        // A style that does not suit the hero gives way to another, unless it was asked for.
        let recipe = Recipe::new(order, &mut dice(order.seed, 2 * (number / 2)));
        let mut draft = Draft::new(order, recipe, dice(order.seed, 2 * number + 1), &mut story);
        draft.wariness = too_simple as usize;
        // Second routes help the simple bot, so the drafts that outwit it would mostly lack one.
        let insists_on_fork = number % 2 == 0 && number < DRAFTS / 2;
        if draft.build(insists_on_fork).is_some() {
            if draft.outwits_bot() {
                return Ok(draft.finish());
            }
            too_simple += 1;
        }
    }
    Err(if too_simple > DRAFTS / 2 {
        format!(
            "in {DRAFTS} tries, each level that this hero could finish fell to just running and \
             jumping in rhythm; ask for a longer level, wider gaps, more hazards, or a difficulty \
             under {BOT_PROOF_FROM}"
        )
    } else {
        format!(
            "in {DRAFTS} tries, no path of blocks took this hero to the door; give the hero a longer \
             jump, or ask for narrower gaps, less edge_room, a free pace and no keep_out areas"
        )
    })
}

/// A level in the making.
struct Draft<'a, 'trace> {
    layout: Layout,
    /// The finished routes, which whatever is added must leave alone.
    routes: Vec<Route>,
    recipe: Recipe,
    dice: Dice,
    /// The player AI under the recipe's limits.
    scout: Scout,
    /// The player AI with no limit but the room at edges, standing in for a player who has stopped.
    straggler: Scout,
    /// What a bouncy block gives this hero, and how far that carries.
    launch: Subpixels,
    bounce: Reach,
    /// The rows in which a block keeps the hero's jump on screen.
    rows: RangeInclusive<i32>,
    /// How many earlier drafts the simple bot has spoilt.
    wariness: usize,
    story: &'a mut Story<'trace>,
}

impl<'a, 'trace> Draft<'a, 'trace> {
    fn new(order: &Order, recipe: Recipe, mut dice: Dice, story: &'a mut Story<'trace>) -> Self {
        let (physics, length) = (&order.physics, order.length as i32);
        let straggler = Scout::new(physics, Limits::default());
        let rows = (straggler.reach.climb() + 1).clamp(4, 7)..=LAVA_ROW - 1;
        let limits = limits(&recipe, physics, length, &mut dice);
        let [first, last] = [(); 2].map(|()| dice.random_range(rows.start() + 1..*rows.end()));
        // A hero who cannot climb can only be sent down.
        let last = if straggler.reach.climb() == 0 { first } else { last };
        let (start, exit) = (TilePos::new(2, first - 1), TilePos::new(length - 2, last - 1));
        let mut layout = Layout::empty(length, order.rating, start, exit);
        for at in [TilePos::new(0, first), TilePos::new(length - END_WIDTH, last)] {
            let kind = BlockKind::Fixed { height: LAVA_ROW + 1 - at.y };
            layout.push_block(Block { safe: true, ..Block::new(at, END_WIDTH, kind) });
        }
        let height = physics.rise(physics.jump_speed) + Subpixels::TILE;
        let launch = physics.speed_to_rise(height);
        Self {
            layout,
            routes: Vec::new(),
            recipe,
            dice,
            scout: Scout::new(physics, limits),
            straggler,
            launch,
            bounce: Reach::measure(physics, Some(launch)),
            rows,
            wariness: 0,
            story,
        }
    }

    fn build(&mut self, insists_on_fork: bool) -> Option<()> {
        let legs = self.lay_main_path()?;
        if self.dice.random_bool(self.recipe.number("second_route") / 100.0) {
            self.add_second_route(&legs);
            if insists_on_fork && self.routes.len() < 2 {
                let caption = |_: &mut _| "No second route fits, so it starts again.".into();
                self.tell(StepKind::Rejected("no second route".into()), None, caption);
                return None;
            }
        }
        self.add_needless_blocks();
        self.add_ceilings();
        self.add_hazards();
        self.add_doom();
        Some(())
    }

    fn finish(mut self) -> Design {
        self.story.part = "done";
        let (style, routes) = (self.recipe.style.clone(), self.routes.len());
        self.tell(StepKind::Accepted, None, |_| {
            let routes = if routes == 1 { "one proven route" } else { "two proven routes" };
            format!("A level in the style `{style}`, with {routes}.")
        });
        let margins = (0..self.layout.length()).map(|column| self.margin(column)).collect();
        let Self { layout, routes, scout, .. } = self;
        Design { layout, routes, style, keep_out: scout.limits.keep_out, margins }
    }

    /// Whether every finished route still goes exactly as it did.
    fn routes_hold(&self) -> bool {
        self.routes.iter().all(|route| route.holds_in(&self.layout, &self.scout.physics))
    }

    /// Whether a player who has stopped on block number `index` can still go on.
    fn has_way_on(&mut self, index: usize) -> bool {
        self.straggler.set_edge_room(self.edge_room(self.layout.blocks()[index].at.x));
        self.straggler.allow(60_000);
        !self.layout.blocks()[index].is_steady()
            || self.straggler.any_hop(&self.layout, self.layout.standing_on(index)).is_some()
    }

    fn edge_room(&self, column: i32) -> Subpixels {
        let asked = Subpixels::pixels(self.recipe.along("edge_room", column).round() as i32);
        // A hero who barely clears the narrowest gap needs all of both edges.
        let (physics, widest) = (&self.scout.physics, self.scout.reach.gap(0).unwrap_or_default());
        let spare = widest - physics.width - Subpixels::tiles(self.least_gap());
        asked.min(if spare > Subpixels::ZERO { spare / 4 } else { -physics.width / 2 })
    }

    /// Reports a step, if anyone listens. `describe` may add to its picture.
    fn tell(
        &mut self,
        kind: StepKind,
        focus: Option<Rect>,
        describe: impl FnOnce(&mut Sketch) -> String,
    ) {
        if !self.story.wants(&kind) {
            return;
        }
        let mut sketch = self.layout.sketch();
        self.scout.limits.keep_out.iter().for_each(|&area| sketch.area(area, Ink::OutOfReach));
        for (route, ink) in self.routes.iter().zip([Ink::Path, Ink::OtherPath]) {
            route.draw(&self.scout.physics, ink, &mut sketch);
        }
        let caption = describe(&mut sketch);
        self.story.add(kind, caption, sketch, focus, self.layout.bounds());
    }
}

fn limits(recipe: &Recipe, physics: &Physics, length: i32, dice: &mut Dice) -> Limits {
    let (may_pause, least_speed) = match recipe.choice("pace") {
        "never_back" => (true, Some(Subpixels::ZERO)),
        "never_pause" => (false, Some(Subpixels(1))),
        "half_speed" => (false, Some(physics.run_speed / 2)),
        _ => (true, None),
    };
    let span = length - 4 * END_WIDTH;
    let count = dither(recipe.number("keep_out") * f64::from(span) / 100.0, dice);
    let high_first = dice.random_range(0..2);
    let area = |number: i32| {
        let middle = Subpixels::tiles(2 * END_WIDTH + span * (2 * number + 1) / (2 * count));
        let (top, bottom) = if number % 2 == high_first { (0, 5) } else { (8, LAVA_ROW + 1) };
        let (top, bottom) = (Subpixels::tiles(top), Subpixels::tiles(bottom));
        Rect { left: middle, top, right: middle, bottom }
            .grown(Subpixels::tiles(2), Subpixels::ZERO)
    };
    Limits { may_pause, least_speed, keep_out: (0..count).map(area).collect(), ..Limits::default() }
}
