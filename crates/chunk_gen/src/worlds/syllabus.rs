//! Which ideas each chunk gets: taught, then twisted, then combined.

use rand::seq::{IndexedRandom, SliceRandom};
use surefoot_difficulty::Dice;

use super::idea::{Idea, Lesson};
use super::stride::Stride;
use super::world::World;
use crate::CHUNK_SIDE;

/// The stages over which a journey teaches a world.
pub const PARTS: u32 = 3;
const PART_CHUNKS: usize = 13;
/// The chunks of one world before an endless ascent moves on to the next.
const STRETCH: u32 = 8;

/// What one chunk is to be.
#[derive(Clone, Debug)]
pub(crate) struct Brief {
    pub(crate) world: World,
    pub(crate) lesson: Lesson,
    pub(crate) ideas: Vec<Idea>,
    pub(crate) flooded: bool,
    /// Whether it has the exit in its roof, rather than a hatch above it.
    pub(crate) is_top: bool,
}

impl Brief {
    fn new(world: World, lesson: Lesson, ideas: &[Idea]) -> Self {
        let flooded = lesson == Lesson::Chase;
        Self { world, lesson, ideas: ideas.into(), flooded, is_top: false }
    }

    fn introducing(world: World, idea: Idea) -> [Self; 2] {
        [Lesson::Teach, Lesson::Twist].map(|lesson| Self::new(world, lesson, &[idea]))
    }

    /// Combines a climb with the gate, if two climbs that `stride` needs are too high for a chunk.
    pub(crate) fn within(mut self, stride: Stride) -> Self {
        if let [first, second] = &mut self.ideas[..]
            && !second.is_gate()
            && 2 * stride.void + 2 > CHUNK_SIDE
        {
            (*first, *second) = (*second, self.world.gate());
        }
        self
    }

    /// Makes it the top of a stage, where there is room for neither a gate nor a second climb.
    pub(crate) fn at_the_top(mut self) -> Self {
        if self.lesson != Lesson::Guardian {
            let climb = self.ideas.iter().find(|idea| !idea.is_gate());
            self.ideas = vec![*climb.unwrap_or(&self.world.climbs()[0])];
        }
        if self.lesson == Lesson::Combine {
            self.lesson = Lesson::Twist;
        }
        Self { is_top: true, ..self }
    }
}

/// The chunks of a stage, from the bottom. Part 0 stands alone, with two climbs that `dice` choose;
/// parts 1 to [`PARTS`] go through the whole world in order.
pub(crate) fn stage(world: World, part: u32, chunks: Option<u32>, dice: &mut Dice) -> Vec<Brief> {
    let (mut climbs, gate) = (world.climbs().to_vec(), world.gate());
    if part == 0 {
        climbs.shuffle(dice);
        climbs.truncate(2);
    }
    let combine = |one, other| Brief::new(world, Lesson::Combine, &[one, other]);
    let mut course = Vec::from(Brief::introducing(world, climbs[0]));
    course.extend(Brief::introducing(world, gate));
    course.push(combine(climbs[0], gate));
    for pair in climbs.windows(2) {
        course.extend(Brief::introducing(world, pair[1]));
        course.push(combine(pair[0], pair[1]));
    }
    let ending = set_piece(world, &climbs);
    let wanted = match chunks {
        _ if part > 0 => PARTS as usize * PART_CHUNKS,
        Some(chunks) => chunks.max(1) as usize,
        None => course.len() + ending.len(),
    };
    let before_ending = wanted.saturating_sub(ending.len());
    course.truncate(before_ending);
    while course.len() < before_ending {
        course.push(review(world, &climbs, dice));
    }
    course.extend(ending);
    course.drain(..course.len() - wanted);
    if part > 0 {
        course =
            course.chunks(PART_CHUNKS).nth(part.min(PARTS) as usize - 1).unwrap_or_default().into();
    }
    let top = course.pop().map(Brief::at_the_top);
    course.into_iter().chain(top).collect()
}

/// Chunk number `index` of an ascent that never ends.
pub(crate) fn endless(index: u32, dice: &mut Dice) -> Brief {
    let world = World::EACH[(index / STRETCH) as usize % World::EACH.len()];
    let brief = match index {
        0 => Brief::new(world, Lesson::Teach, &world.climbs()[..1]),
        _ => review(world, world.climbs(), dice),
    };
    Brief { flooded: true, ..brief }
}

fn set_piece(world: World, climbs: &[Idea]) -> Vec<Brief> {
    if world.has_guardian() {
        return vec![Brief::new(world, Lesson::Guardian, &[Idea::Switch])];
    }
    // The rock that falls behind a chase has blocked the way ahead too.
    let ideas: [&[Idea]; 2] = [&[climbs[climbs.len() - 1], Idea::Shot], &climbs[..1]];
    ideas.map(|ideas| Brief::new(world, Lesson::Chase, ideas)).into()
}

/// A chunk of ideas that are known by now.
fn review(world: World, climbs: &[Idea], dice: &mut Dice) -> Brief {
    let two: Vec<Idea> = climbs.sample(dice, 2).copied().collect();
    let choices: [&[Idea]; 3] = [&two, &[two[0], world.gate()], &two[..1]];
    let ideas = choices.choose(dice).expect("there are choices");
    Brief::new(world, if ideas.len() > 1 { Lesson::Combine } else { Lesson::Twist }, ideas)
}
