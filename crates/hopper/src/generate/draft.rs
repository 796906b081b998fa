//! One try at a pond, and the steps that the generators share.

use std::ops::Range;
use std::time::Instant;

use rand::RngExt;
use surefoot_difficulty::{Dice, Params, Rating};
use surefoot_physics::TilePos;
use surefoot_sketch::{Ink, Sketch, Step, StepKind, Trace};

use crate::pond::TileSet;
use crate::progress::trail;
use crate::solver::solve_within;
use crate::{Direction, Ground, Pond, Progress, Solved, picture};

/// Why a try was thrown away.
pub(super) type Rejection = &'static str;

/// The solver's nodes for one try. Starting afresh is cheaper than settling a hard case.
const BUDGET: u32 = 4_000;

pub(super) struct Draft<'a> {
    pub(super) pond: Pond,
    pub(super) paths: Vec<Vec<TilePos>>,
    pub(super) dice: Dice,
    /// The columns that may hold land.
    pub(super) columns: Range<i32>,
    /// The rows that may hold land.
    pub(super) rows: Range<i32>,
    params: &'a Params,
    rating: Rating,
    attempt: u64,
    trace: Option<&'a mut Trace>,
}

impl<'a> Draft<'a> {
    pub(super) fn new(
        dice: Dice,
        params: &'a Params,
        rating: Rating,
        attempt: u64,
        trace: Option<&'a mut Trace>,
    ) -> Self {
        let centred = |key, whole: i32| {
            let spread = params.whole(key, rating);
            (whole - spread) / 2..(whole - spread) / 2 + spread
        };
        let (columns, rows) = (centred("spread_x", Pond::WIDTH), centred("spread_y", Pond::HEIGHT));
        let (pond, paths) = (Pond::flooded(), Vec::new());
        Self { pond, paths, dice, columns, rows, params, rating, attempt, trace }
    }

    pub(super) fn number(&self, key: &str) -> f64 {
        self.params.number(key, self.rating)
    }

    pub(super) fn whole(&self, key: &str) -> i32 {
        self.params.whole(key, self.rating)
    }

    pub(super) fn chance(&self, key: &str) -> f64 {
        self.params.chance(key, self.rating)
    }

    /// The tiles that may hold land.
    pub(super) fn spread(&self) -> impl Iterator<Item = TilePos> + use<> {
        let columns = self.columns.clone();
        self.rows.clone().flat_map(move |y| columns.clone().map(move |x| TilePos::new(x, y)))
    }

    /// Takes one of `tiles` out at random.
    pub(super) fn draw(&mut self, tiles: &mut Vec<TilePos>) -> Option<TilePos> {
        let count = tiles.len() as u32;
        (count > 0).then(|| tiles.swap_remove(self.dice.random_range(0..count) as usize))
    }

    pub(super) fn fill(&mut self, tiles: &[TilePos], ground: Ground) {
        tiles.iter().for_each(|&at| self.pond.set(at, ground));
    }

    /// Finishes a pond whose grass is one `route` from the start to the stone.
    pub(super) fn furnish(&mut self, route: &[TilePos]) -> Result<(), Rejection> {
        let between = &route[1..route.len() - 1];
        let (once, chance) = (TileSet::visited_once(route), self.chance("dirt"));
        let mut dirt = between.to_vec();
        dirt.retain(|&at| once.contains(at) && self.dice.random_bool(chance));
        self.fill(&dirt, Ground::Dirt);
        self.built("Some tiles that the path visits once become dirt.", &dirt);
        self.scatter();

        let mut seen = TileSet::from_iter([self.pond.start]);
        let fresh: Vec<_> = between.iter().copied().filter(|&at| seen.insert(at)).collect();
        let count = self.whole("stars") as usize;
        if fresh.len() < count {
            return Err("the path has no room for the stars");
        }
        // One in each stretch, so that the stars lead along the whole path.
        let stretch =
            |star| fresh[star * fresh.len() / count..(star + 1) * fresh.len() / count].to_vec();
        let stars: Vec<_> = (0..count).filter_map(|star| self.draw(&mut stretch(star))).collect();
        self.pond.stars.clone_from(&stars);
        self.built("Stars go on the path.", &stars);
        Ok(())
    }

    pub(super) fn scatter(&mut self) {
        let chance = self.chance("scatter");
        let mut strays = Vec::new();
        for at in self.spread() {
            if self.pond.ground(at) == Ground::Water && self.dice.random_bool(chance) {
                let grassy = self.dice.random_bool(0.5);
                self.pond.set(at, if grassy { Ground::Grass } else { Ground::Dirt });
                strays.push(at);
            }
        }
        self.built("Stray grass and dirt are scattered.", &strays);
    }

    /// Hands the pond, and nothing else, to the solver.
    pub(super) fn solve(&mut self) -> Result<Vec<Direction>, Rejection> {
        let began = Instant::now();
        let solved = solve_within(&self.pond, &Progress::start(&self.pond), BUDGET);
        if let Some(trace) = &mut self.trace {
            trace.proving += began.elapsed();
        }
        let hops = match solved {
            Solved::Perfect(hops) => hops,
            Solved::Impossible => return Err("a star is stranded"),
            Solved::Undecided => return Err("the solver ran out of nodes"),
        };
        self.tell(StepKind::Test, |pond| {
            let caption = format!("The solver's shortest solution has {} hops.", hops.len());
            (caption, picture::of_trail(&trail(pond, pond.start, &hops), Ink::OtherPath))
        });
        Ok(hops)
    }

    /// Reports that `tiles` have changed, if any have.
    pub(super) fn built(&mut self, caption: &str, tiles: &[TilePos]) {
        if !tiles.is_empty() {
            self.tell(StepKind::Build, |_| {
                (caption.into(), picture::of_tiles(tiles.iter().copied(), Ink::Focus))
            });
        }
    }

    /// Reports a step. `describe` gives its caption and what to draw over the pond.
    pub(super) fn tell(
        &mut self,
        kind: StepKind,
        describe: impl FnOnce(&Pond) -> (String, Sketch),
    ) {
        let Some(trace) = &mut self.trace else { return };
        let (caption, marks) = describe(&self.pond);
        let mut sketch = picture::of_pond(&self.pond);
        sketch.append(marks);
        let part = format!("try {}", self.attempt + 1);
        trace.steps.push(Step { part, kind, caption, sketch, frame: picture::FRAME });
    }
}

/// The tiles of straight lines from each of `corners` to the next, both ends included.
pub(super) fn through(corners: &[TilePos]) -> Vec<TilePos> {
    let mut at = corners[0];
    let mut tiles = vec![at];
    for &corner in corners {
        while at != corner {
            at = at.offset((corner.x - at.x).signum(), (corner.y - at.y).signum());
            tiles.push(at);
        }
    }
    tiles
}
