//! Draws chunks until they pass, stacks them, and proves the tower.

use rand::RngExt;
use rand::seq::IndexedRandom;
use surefoot_difficulty::{Dice, dice};
use surefoot_physics::{Goal, Grid, Hero, Inputs, Level, Marker, Subpixels, Tile, TilePos, Tiles};
use surefoot_reachability::{Prover, Scout, Trip};

use crate::draft::{CEILING, Draft, FLOOR};
use crate::enemies::populate;
use crate::fitting::passage_for;
use crate::passage::Passage;
use crate::{
    BuildError, CHUNK_SIDE, Event, Observer, Patrol, Recipe, Rejection, Report, Template, Tower,
};

/// States for the exact search. A chunk that needs more is cheaper to draw again.
const BUDGET: usize = 60_000;
/// How far a proof keeps from enemies, so that a person can follow it.
const BERTH: Subpixels = Subpixels::pixels(2);
/// Tries with one template, or with random blocks, before the source is drawn again. Drawing it for
/// every try would favour whichever source passes more often.
const TRIES_A_SOURCE: u32 = 250;
const SPARE_REBUILDS: u32 = 12;

/// Builds towers for one hero.
#[derive(Clone, Debug)]
pub struct Architect {
    prover: Prover,
    passage: Option<Passage>,
}

/// A place in the tower, with the random stream that fills it.
struct Storey {
    index: u32,
    entrance: i32,
    exit: i32,
    dice: Dice,
}

struct Site<'a, 'o> {
    prover: &'a Prover,
    passage: &'a Passage,
    recipe: &'a Recipe,
    observer: Option<Observer<'o>>,
    tells_floods: bool,
}

impl Architect {
    /// Derives the hero's moves and passage. Keep it for as long as the hero stays the same.
    pub fn new(hero: &Hero) -> Self {
        let prover = Prover::new(hero).with_budget(BUDGET);
        Self { passage: passage_for(prover.motion(), prover.table()), prover }
    }

    /// The hero's prover, with a budget small enough to answer at once.
    pub fn prover(&self) -> &Prover {
        &self.prover
    }

    /// Builds the classic tower of `seed`, whichever world `recipe` names.
    pub fn build(
        &self,
        seed: u64,
        recipe: &Recipe,
        observer: Option<Observer>,
    ) -> Result<Tower, BuildError> {
        self.build_telling(seed, recipe, observer, true)
    }

    /// Telling the floods means running each again by the slow queue.
    pub(crate) fn build_telling(
        &self,
        seed: u64,
        recipe: &Recipe,
        observer: Option<Observer>,
        tells_floods: bool,
    ) -> Result<Tower, BuildError> {
        let passage = self.passage.as_ref().ok_or(BuildError::NoPassage)?;
        let mut site = Site { prover: &self.prover, passage, recipe, observer, tells_floods };
        let mut openings = dice(seed, 0);
        let mut exit = openings.random_range(passage.openings());
        let mut storeys: Vec<Storey> = (0..recipe.chunks.max(1))
            .map(|index| {
                let entrance =
                    std::mem::replace(&mut exit, openings.random_range(passage.openings()));
                Storey { index, entrance, exit, dice: dice(seed, u64::from(index) + 1) }
            })
            .collect();
        let drafts = storeys.iter_mut().map(|storey| site.draw_chunk(storey));
        let mut drafts = drafts.collect::<Result<Vec<_>, _>>()?;
        let mut rebuilds = 0;
        loop {
            let level = site.stack(&storeys, &drafts);
            let top = storeys.len() as u32 - 1;
            site.tell(top, &level.grid, Event::Stacked(&level));
            let (rejection, at) = match site.prove(&level) {
                Ok(proof) => {
                    site.tell(top, &level.grid, Event::Proven(&level));
                    return Ok(Tower { level, proof, rooms: Vec::new() });
                }
                Err(fault) => fault,
            };
            let index = top - (at.y.max(0) / CHUNK_SIDE) as u32;
            site.tell(index, &level.grid, Event::Rejected(rejection, &[at]));
            rebuilds += 1;
            if rebuilds > SPARE_REBUILDS + recipe.chunks {
                return Err(BuildError::OutOfTries(rebuilds, rejection));
            }
            drafts[index as usize] = site.draw_chunk(&mut storeys[index as usize])?;
        }
    }
}

impl<'a> Site<'a, '_> {
    fn tell(&mut self, chunk: u32, grid: &Grid, event: Event) {
        if let Some(observer) = &mut self.observer {
            observer(Report { chunk, grid, event });
        }
    }

    fn draw_chunk(&mut self, storey: &mut Storey) -> Result<Draft<'a>, BuildError> {
        let recipe = self.recipe;
        let lined = Draft::lined(self.passage, storey.entrance, storey.exit);
        // Drawn once, or rejection would favour the tries with fewer.
        let spikes = recipe.spikes.draw(&mut storey.dice);
        let (mut template, mut last) = (None, Rejection::ExitOutOfReach);
        for attempt in 0..recipe.tries {
            if attempt % TRIES_A_SOURCE == 0 {
                let from_template = storey.dice.random_bool(recipe.template_share);
                template = recipe.templates.choose(&mut storey.dice).filter(|_| from_template);
            }
            let draft = self.fill(lined.clone(), template, spikes, storey);
            let verdict = draft.test(self.prover.table());
            if let Some(observer) = &mut self.observer {
                let mut tell = |event: Event| {
                    observer(Report { chunk: storey.index, grid: &draft.grid, event })
                };
                // The bitboards flood all tiles at once, so their equal, the queue, tells the story.
                let each_step = |from, found: &[TilePos]| tell(Event::Flooded(from, found));
                if self.tells_floods {
                    self.prover.table().flood_by_queue(&draft.grid, draft.starts()[0], each_step);
                }
                match verdict {
                    Ok(()) => tell(Event::Accepted),
                    Err((why, tiles)) => {
                        tell(Event::Rejected(why, &tiles.iter().collect::<Vec<_>>()))
                    }
                }
            }
            match verdict {
                Ok(()) => return Ok(draft),
                Err((rejection, _)) => last = rejection,
            }
        }
        Err(BuildError::OutOfTries(recipe.tries, last))
    }

    fn fill(
        &mut self,
        mut draft: Draft<'a>,
        template: Option<&Template>,
        spikes: usize,
        Storey { index, dice, .. }: &mut Storey,
    ) -> Draft<'a> {
        self.tell(*index, &draft.grid, Event::Lined);
        if let Some(template) = template {
            let tiles = draft.place_template(template.roll(dice));
            self.tell(*index, &draft.grid, Event::Template(template.name(), &tiles));
        } else {
            for _ in 0..dice.random_range(self.recipe.blocks.clone()) {
                let tiles = draft.place_block(self.recipe, dice);
                self.tell(*index, &draft.grid, Event::Block(&tiles));
            }
        }
        let foothold = self.passage.footholds.choose(dice).expect("a passage has footholds");
        let cleared = draft.clear_ends(foothold);
        self.tell(*index, &draft.grid, Event::Cleared(&cleared));
        let foothold = draft.place_foothold(foothold);
        self.tell(*index, &draft.grid, Event::Foothold(&foothold));
        let roughened = draft.roughen(&foothold, spikes, self.recipe, dice);
        self.tell(*index, &draft.grid, Event::Roughened(&roughened));
        draft
    }

    fn stack(&self, storeys: &[Storey], drafts: &[Draft]) -> Level {
        let height = CHUNK_SIDE * storeys.len() as i32;
        let ceiling_of = |storey: &Storey| height - CHUNK_SIDE * (storey.index as i32 + 1);
        let mut grid = Grid::new(CHUNK_SIDE as usize, height as usize).expect("a tower is small");
        let mut checkpoints = Vec::new();
        for (storey, draft) in storeys.iter().zip(drafts) {
            let in_tower = |at: TilePos| at.offset(0, ceiling_of(storey) - CEILING);
            for at in draft.grid.positions().filter(|at| (CEILING..=FLOOR).contains(&at.y)) {
                grid.set(in_tower(at), draft.grid.tile(at));
            }
            let nearer_the_middle = usize::from(storey.entrance < CHUNK_SIDE / 2 - 1);
            checkpoints.push(in_tower(draft.starts()[nearer_the_middle]));
        }
        let opening =
            |left: i32, y: i32| (left..left + self.passage.width).map(move |x| TilePos::new(x, y));
        opening(storeys[0].entrance, height - 1).for_each(|at| grid.set(at, Tile::Platform));
        let exits: Vec<_> = opening(storeys[storeys.len() - 1].exit, 0).collect();
        exits.iter().for_each(|&at| grid.set(at, Tile::Empty));

        let mut level =
            Level::new(grid, checkpoints[0], Goal::Tiles(exits)).expect("both ends are inside");
        level.markers.extend(checkpoints[1..].iter().map(|&at| (at, Marker::Checkpoint)));
        for storey in storeys {
            populate(&mut level, ceiling_of(storey), self.recipe, &mut storey.dice.clone());
        }
        level
    }

    /// The proof, or what is wrong and where.
    fn prove(&self, level: &Level) -> Result<Inputs, (Rejection, TilePos)> {
        let guide = self.prover.guide(level);
        let patrols = Patrol::all(level);
        let danger = |hull, tick| Patrol::any_touches(&patrols, hull, BERTH, tick);
        let trip = Trip { danger: Some(&danger), ..guide.trip() };
        let route = guide.route_patiently(&trip).map_err(|at| (Rejection::NoSafeRoute, at))?;
        let route = match self.prover.motion() {
            physics if physics.is_plain() => route,
            // The table's route has shown that there is a way, but walls would change its falls.
            physics => {
                let scout = Scout::new(physics, level).unarmed();
                let route = scout.route(&Trip { danger: Some(&danger), ..scout.trip() });
                route.ok_or((Rejection::NoSafeRoute, level.start))?
            }
        };
        guide.dead_ends().first().map_or(Ok(route.inputs()), |&at| Err((Rejection::DeadEnd, at)))
    }
}
