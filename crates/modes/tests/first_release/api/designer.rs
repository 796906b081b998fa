use std::fmt::Debug;
use std::hash::Hash;
use std::ops::RangeInclusive;

use serde::Serialize;
use serde_json::Value;
use surefoot_designer::{
    BOT_PROOF_FROM, Block, BlockKind, Cycle, Design, Doom, Emitter, Fate, Footing, Hazard,
    LAVA_ROW, LENGTHS, Laser, Layout, Moment, Order, PERIOD, Rhythm, Route, Signal, Spikes,
    Spinner, Stride, WARNING, Wear, broken_rules, dead_ends, design, model_attempt, params,
    simple_bot, way_on,
};
use surefoot_difficulty::{Dice, Params, Rating, Skill};
use surefoot_physics::{
    Body, Buttons, Inputs, Physics, Point, Rect, StepEvents, Subpixels, TilePos,
};
use surefoot_sketch::{Ink, Sketch, Trace};

traits! {
    Moment: Copy, Debug, Eq;
    Footing: Copy, Debug, Default, Eq, Hash;
    Fate: Copy, Debug, Eq;
    Stride: Copy, Debug;
    Block: Copy, Debug, Eq, Serialize;
    BlockKind: Copy, Debug, Eq, Serialize;
    Wear: Copy, Debug, Eq;
    Rhythm: Copy, Debug, Eq;
    Cycle: Copy, Debug, Eq, Serialize;
    Signal: Copy, Debug, Eq;
    Order: Clone, Debug;
    Design: Clone, Debug;
    Doom: Copy, Debug, Eq, Serialize;
    Emitter: Copy, Debug, Eq, Serialize;
    Laser: Copy, Debug, Eq, Serialize;
    Spikes: Copy, Debug, Eq, Serialize;
    Spinner: Copy, Debug, Eq, Serialize;
    Layout: Clone, Debug, PartialEq;
    Route: Clone, Debug, PartialEq;
}

literals! {
    Moment { tick: u32, body: Body, footing: Footing }
    Stride { events: StepEvents, touched: Option<usize>, fate: Fate }
    Block { at: TilePos, width: i32, kind: BlockKind, safe: bool }
    Rhythm { first: u32, every: u32, held: u32 }
    Cycle { period: u32, phase: u32 }
    Order { seed: u64, rating: Rating, length: u32, physics: Physics, params: Params }
    Design {
        layout: Layout, routes: Vec<Route>, style: String, keep_out: Vec<Rect>,
        margins: Vec<Subpixels>,
    }
    Doom { trigger: i32, speed: Subpixels }
    Emitter { at: [i32; 2], velocity: [Subpixels; 2], flight: u32, cycle: Cycle }
    Laser { at: [i32; 2], length: i32, active: u32, cycle: Cycle }
    Spikes { at: [i32; 2], active: u32, cycle: Cycle }
    Spinner { at: [i32; 2], orbs: i32, clockwise: bool, cycle: Cycle }
    Route { inputs: Inputs, moments: Vec<Moment>, blocks: Vec<usize>, fate: Fate }
}

variants! {
    Fate { Fate::Alive, Fate::Dead, Fate::Finished }
    BlockKind {
        BlockKind::Fixed { height: _ }, BlockKind::Ledge, BlockKind::Moving { swing: _, cycle: _ },
        BlockKind::Bouncy { launch: _ }, BlockKind::Crumbling { lasts: _ },
    }
    Wear { Wear::Whole, Wear::Shaking, Wear::Gone }
    Signal { Signal::Idle, Signal::Warning, Signal::Striking }
}

items! {
    Footing::block: fn(&Footing) -> Option<usize>;
    Footing::wear: fn(&Footing, usize) -> Wear;
    Footing::chased: fn(&Footing) -> u32;
    Layout::outset: fn(&Layout) -> Moment;
    Layout::advance: fn(&Layout, &Physics, &mut Moment, Buttons) -> Stride;
    Block::rect: fn(&Block, u32) -> Rect;
    Block::rest: fn(&Block) -> Rect;
    Block::sweep: fn(&Block) -> Rect;
    Block::name: fn(&Block) -> &'static str;
    simple_bot: fn(&Layout, &Physics) -> Option<(u32, Rhythm)>;
    BOT_PROOF_FROM: i32;
    Rhythm::buttons: fn(Rhythm, u32) -> Buttons;
    PERIOD: u32;
    WARNING: u32;
    Cycle::at: fn(Cycle, u32) -> u32;
    design: fn(&Order, Option<&mut Trace>) -> Result<Design, String>;
    LENGTHS: RangeInclusive<u32>;
    Doom::front: fn(Doom, u32) -> Subpixels;
    Emitter::place: fn(&Emitter, u32) -> Point;
    Spinner::radius: fn(&Spinner) -> Subpixels;
    LAVA_ROW: i32;
    Layout::length: fn(&Layout) -> i32;
    Layout::rating: fn(&Layout) -> Rating;
    Layout::exit: fn(&Layout) -> TilePos;
    Layout::blocks: fn(&Layout) -> &[Block];
    Layout::hazards: fn(&Layout) -> &[Hazard];
    Layout::doom: fn(&Layout) -> Option<Doom>;
    Layout::is_stone: fn(&Layout, TilePos) -> bool;
    model_attempt: fn(&Layout, &Physics, Skill, &mut Dice) -> Route;
    Layout::rows: fn(&Layout) -> Vec<String>;
    Layout::sketch: fn(&Layout) -> Sketch;
    Layout::bounds: fn(&Layout) -> Rect;
    Route::draw: fn(&Route, &Physics, Ink, &mut Sketch);
    params: fn() -> Params;
    broken_rules: fn(&Layout, &Physics, &Inputs) -> Vec<String>;
    dead_ends: fn(&Layout, &Physics) -> Vec<usize>;
    way_on: fn(&Layout, &Physics, Moment) -> Option<Inputs>;
    Layout::to_json: fn(&Layout) -> Value;
    Layout::from_json: fn(&Value) -> Result<Layout, String>;
}

functions! {
    Rhythm::all;
}
