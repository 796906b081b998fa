use std::fmt::Debug;

use surefoot_physics::{Point, Rect};
use surefoot_reachability::{
    ArcSurvey, Arcs, Board, Break, Envelope, FileError, Goal, Grid, Guide, Hero, Inputs, Level,
    Links, Motion, Move, MoveTable, Places, Pose, Prover, Route, Survey, Tile, TilePos, Trip,
    Verdict, check, physics,
};

traits! {
    Arcs: Clone, Debug;
    ArcSurvey: Clone, Debug, Eq;
    Envelope: Clone, Debug;
    Board: Clone, Debug;
    Places: Copy, Debug, Default, Eq;
    Route: Clone, Debug, Default, Eq;
    Pose: Copy, Debug, Eq;
    Verdict: Clone, Debug, Eq;
    Survey: Clone, Debug;
    Break: Copy, Debug, Eq;
    Move: Clone, Debug;
    MoveTable: Clone, Debug;
}

literals! {
    Pose { hull: Rect, velocity: Point, grounded: bool }
}

fields! {
    ArcSurvey { reached: Vec<TilePos>, path: Option<Vec<TilePos>>, dead_ends: Vec<TilePos> }
    Route { hops: Vec<Inputs> }
    Survey {
        verdict: Verdict, path: Vec<Point>, reached: Vec<TilePos>, standing: Vec<TilePos>,
        out_of_reach: Vec<TilePos>, dead_ends: Vec<TilePos>, envelope: Envelope,
        way_breaks: Option<Break>,
    }
    Break { from: TilePos, to: Option<TilePos> }
}

variants! {
    Verdict { Verdict::Beatable(_), Verdict::Unbeatable, Verdict::Undecided }
}

items! {
    Arcs::new: fn(&[Vec<TilePos>]) -> Result<Arcs, FileError>;
    Arcs::solid_letters: fn(&Arcs) -> &[char];
    Arcs::check: fn(&Arcs, &Level) -> bool;
    Arcs::survey: fn(&Arcs, &Level) -> ArcSurvey;
    Envelope::new: fn(&Level, &Hero) -> Envelope;
    Envelope::contains: fn(&Envelope, TilePos) -> bool;
    Envelope::can_stand: fn(&Envelope, TilePos) -> bool;
    Envelope::touches_goal: fn(&Envelope) -> bool;
    MoveTable::flood_batch: fn(&MoveTable, &[(Board, TilePos)]) -> Vec<Places>;
    Board::new: fn(&Grid) -> Option<Board>;
    Board::open_around: fn(&Board, Places) -> Places;
    MoveTable::flood: fn(&MoveTable, &Board, TilePos) -> Places;
    MoveTable::links: for<'s> fn(&'s MoveTable, &Board) -> Links<'s>;
    Places::contains: fn(&Places, TilePos) -> bool;
    Places::is_empty: fn(&Places) -> bool;
    Route::inputs: fn(&Route) -> Inputs;
    Pose::feet: fn(&Pose) -> Point;
    Pose::tile: fn(&Pose) -> TilePos;
    check: fn(&Level, &Hero) -> Verdict;
    Verdict::proof: fn(&Verdict) -> Option<&Inputs>;
    Prover::new: fn(&Hero) -> Prover;
    Prover::DEFAULT_BUDGET: usize;
    Move::landing: fn(&Move) -> TilePos;
    Move::script: fn(&Move) -> &Inputs;
    MoveTable::portable: fn(MoveTable) -> MoveTable;
    MoveTable::moves: fn(&MoveTable) -> &[Move];
    MoveTable::tried: fn(&MoveTable) -> usize;
}

functions! {
    Envelope::tiles;
    Envelope::standing;
    Places::iter;
    Move::path;
    Move::sweep;
}
