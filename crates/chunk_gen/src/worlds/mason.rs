//! Builds a world's chunks one on another, each from where the proof of the last left the hero.

use rand::RngExt;
use surefoot_difficulty::dice;
use surefoot_physics::{
    Actor, Body, Colour, Goal, Grid, Hero, Kit, Level, Marker, Subpixels, Ticks, TilePos,
};

use super::attempt::{Attempt, Passed};
use super::chunk::Chunk;
use super::draft::canvas::{COLUMNS, FLOOR, HATCH_WIDTH};
use super::draft::layout::{Site, Temper, WARDS};
use super::idea::{Idea, Lesson};
use super::note::Listener;
use super::stride::Stride;
use super::syllabus::{self, Brief};
use super::way::scene::Moment;
use super::world::World;
use crate::{BuildError, CHUNK_SIDE, Recipe, Tower};

/// Tries at one chunk, whatever the recipe allows: a world's chunk takes a few, or cannot be made.
const MOST_TRIES: u32 = 200;
/// The risk that later chunks make up for, either way.
const MOST_DEBT: f64 = 0.35;

/// Builds the chunks of one tower in a [`World`], from the bottom up.
#[derive(Clone, Debug)]
pub struct Mason {
    hero: Hero,
    stride: Stride,
    seed: u64,
    built: u32,
    /// The row of the next chunk's floor.
    floor: i32,
    entrance: i32,
    /// Where the proof has got to, in the tiles of the next draft; nowhere before the first.
    arrival: Option<(Body, Ticks)>,
    locks: usize,
    /// The risk that the chunks so far have fallen short by.
    debt: f64,
}

impl Mason {
    /// A mason at the foot of a tower that has room for `chunks`.
    pub fn new(hero: &Hero, seed: u64, chunks: u32) -> Self {
        let entrance = dice(seed, 0).random_range(*COLUMNS.start() + 1..COLUMNS.end() - 1);
        let (stride, floor) = (Stride::of(hero), chunks as i32 * CHUNK_SIDE - 1);
        let hero = hero.clone();
        Self { hero, stride, seed, built: 0, floor, entrance, arrival: None, locks: 0, debt: 0.0 }
    }

    /// Builds the stage of `seed` in `world`.
    pub fn stage(
        world: World,
        hero: &Hero,
        seed: u64,
        recipe: &Recipe,
        mut listener: Option<Listener>,
    ) -> Result<Tower, BuildError> {
        let chunks =
            Some(recipe.chunks).filter(|&chunks| Some(chunks) != recipe.world.usual_chunks);
        let briefs = syllabus::stage(world, recipe.world.part, chunks, &mut dice(seed, u64::MAX));
        let mut mason = Self::new(hero, seed, briefs.len() as u32);
        let chunks = briefs.iter().map(|brief| mason.build(brief, recipe, &mut listener));
        Ok(stack(&chunks.collect::<Result<Vec<_>, _>>()?))
    }

    /// The next chunk of an ascent through every world, over a flood. The last has an exit.
    pub fn next_flooded(
        &mut self,
        recipe: &Recipe,
        mut listener: Option<Listener>,
    ) -> Result<Chunk, BuildError> {
        let mut dice = dice(self.seed, u64::MAX - u64::from(self.built));
        let brief = syllabus::endless(self.built, &mut dice);
        let brief = if self.floor < CHUNK_SIDE { brief.at_the_top() } else { brief };
        self.build(&brief, recipe, &mut listener)
    }

    fn build(
        &mut self,
        brief: &Brief,
        recipe: &Recipe,
        listener: &mut Option<Listener>,
    ) -> Result<Chunk, BuildError> {
        if let Some(why) = self.stride.flaw {
            return Err(BuildError::Unfit(format!("this hero {why}")));
        }
        let brief = &brief.clone().within(self.stride);
        let mut dice = dice(self.seed, u64::from(self.built) + 1);
        let nearer_the_middle = i32::from(self.entrance < (CHUNK_SIDE - HATCH_WIDTH) / 2);
        let start = TilePos::new(self.entrance + nearer_the_middle, FLOOR - 1);
        let (body, tick) = self.arrival.unwrap_or((Body::at(start), Ticks::ZERO));
        let (mix, is_lesson) = (&recipe.world, brief.lesson == Lesson::Teach);
        let temper = Temper {
            stride: self.stride,
            width: mix.ledge_width + if is_lesson { 0.5 } else { 0.0 },
            daring: mix.daring * if is_lesson { 0.6 } else { 1.0 },
            platform_share: recipe.platform_share,
            twisted: brief.lesson == Lesson::Twist
                || (!is_lesson && dice.random_bool(mix.daring * mix.daring)),
            arrival: tick,
        };
        let colours =
            std::array::from_fn(|n| Colour::EVERY[(self.locks + n) % Colour::EVERY.len()]);
        let wants_gem = !is_lesson && dice.random_bool(mix.gem_share);
        let risk = self.debt + mix.risk;
        let mut attempt = Attempt {
            number: self.built,
            site: Site { brief, entrance: self.entrance, colours, wants_gem, temper },
            recipe,
            hero: &self.hero,
            physics: &brief.world.hero(&self.hero).physics(),
            start,
            arrival: Moment { actor: Actor::new(body, Kit::default()), tick },
            risk,
            dice: &mut dice,
            listener,
        };
        let (tries, mut last) = (recipe.tries.min(MOST_TRIES), "");
        let passed = (0..tries).find_map(|done| {
            // An idea that will not fit in its harder form takes its plain one.
            attempt.site.temper.twisted &= done < MOST_TRIES / 8;
            attempt.run().map_err(|fault| last = fault).ok()
        });
        let passed = passed.ok_or_else(|| unfit(brief, tries, last))?;
        self.debt = (risk - passed.risk).clamp(-MOST_DEBT, MOST_DEBT);
        self.locks += match brief.lesson {
            Lesson::Guardian => WARDS,
            _ => brief.ideas.iter().filter(|idea| matches!(idea, Idea::Key | Idea::Switch)).count(),
        };
        Ok(self.move_up(passed, (body, tick)))
    }

    fn move_up(
        &mut self,
        Passed { grid, room, way, trail, exit, .. }: Passed,
        arrival: (Body, Ticks),
    ) -> Chunk {
        if let Some((_, stop)) = way.steps.last() {
            let mut body = stop.moment.actor.body;
            body.feet.y += Subpixels::tiles(CHUNK_SIDE);
            self.arrival = Some((body, stop.moment.tick));
        }
        let rows = self.floor - FLOOR;
        (self.built, self.floor, self.entrance) = (self.built + 1, self.floor - CHUNK_SIDE, exit);
        let proof = way.buttons.into_iter().collect();
        Chunk { room, proof, arrival, trail, draft: grid }.lowered(rows)
    }
}

/// The tower of `chunks`, which are all that one [`Mason`] had room for.
pub fn stack(chunks: &[Chunk]) -> Tower {
    let height = chunks.len() * CHUNK_SIDE as usize;
    let mut grid = Grid::new(CHUNK_SIDE as usize, height).expect("a tower is small");
    for chunk in chunks {
        chunk.stamp(&mut grid);
        chunk.add_lifts(&mut grid, Ticks::ZERO);
    }
    let rooms: Vec<_> = chunks.iter().map(|chunk| chunk.room.clone()).collect();
    let goal = Goal::Tiles(rooms[rooms.len() - 1].exits(&grid).collect());
    let mut level = Level::new(grid, rooms[0].start, goal).expect("both ends are inside");
    level.markers.extend(rooms[1..].iter().map(|room| (room.start, Marker::Checkpoint)));
    Tower { level, proof: chunks.iter().flat_map(|chunk| chunk.proof.iter()).collect(), rooms }
}

fn unfit(brief: &Brief, tries: u32, last: &str) -> BuildError {
    let ideas: Vec<_> = brief.ideas.iter().map(Idea::to_string).collect();
    BuildError::Unfit(format!(
        "no chunk of the {} on \"{}\" passed in {tries} tries (the last: {last})",
        brief.world.name(),
        ideas.join(" and ")
    ))
}
