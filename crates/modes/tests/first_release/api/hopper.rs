use std::fmt::Debug;
use std::hash::Hash;

use surefoot_difficulty::{Params, Rating};
use surefoot_game::GenerateError;
use surefoot_hopper::{
    Direction, Ground, Hopper, Landing, Pond, Progress, Puzzle, Solved, generate, params, solve,
    spell,
};
use surefoot_physics::TilePos;
use surefoot_sketch::Trace;

traits! {
    Direction: Copy, Debug, Eq, Hash;
    Puzzle: Clone, Debug, Eq;
    Ground: Copy, Debug, Eq, Hash;
    Pond: Clone, Debug, Eq;
    Landing: Copy, Debug, Eq;
    Progress: Copy, Debug, Eq, Hash;
    Solved: Clone, Debug, Eq;
}

fields! {
    Puzzle { pond: Pond, solution: Vec<Direction>, paths: Vec<Vec<TilePos>> }
}

variants! {
    Direction { Direction::Up, Direction::Right, Direction::Down, Direction::Left }
    Ground { Ground::Water, Ground::Grass, Ground::Dirt, Ground::Arrow(_), Ground::Stone }
    Landing { Landing::Safe, Landing::Stone, Landing::Lost }
    Solved { Solved::Perfect(_), Solved::Impossible, Solved::Undecided }
}

items! {
    spell: fn(&[Direction]) -> String;
    Direction::beside: fn(Direction, TilePos) -> TilePos;
    Direction::EACH: [Direction; 4];
    params: fn() -> Params;
    generate: fn(u64, Rating, &Params, Option<&mut Trace>) -> Result<Puzzle, GenerateError>;
    Hopper: Hopper;
    Pond::ground: fn(&Pond, TilePos) -> Ground;
    Pond::start: fn(&Pond) -> TilePos;
    Pond::stars: fn(&Pond) -> &[TilePos];
    Pond::rows: fn(&Pond) -> Vec<String>;
    Pond::WIDTH: i32;
    Pond::HEIGHT: i32;
    Pond::MOST_STARS: usize;
    Progress::start: fn(&Pond) -> Progress;
    Progress::at: fn(&Progress) -> TilePos;
    Progress::ground: fn(&Progress, &Pond, TilePos) -> Ground;
    Progress::hop: fn(&mut Progress, &Pond, Direction) -> Landing;
    Progress::is_cut_off: fn(&Progress, &Pond) -> bool;
    solve: fn(&Pond, &Progress) -> Solved;
    Solved::hops: fn(Solved) -> Option<Vec<Direction>>;
}

functions! {
    Progress::stars_left;
}
