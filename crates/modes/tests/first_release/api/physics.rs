use std::collections::BTreeMap;
use std::fmt::Debug;
use std::hash::Hash;
use std::ops::RangeInclusive;

use bevy_ecs::component::Component;
use bevy_ecs::resource::Resource;
use bevy_ecs::schedule::SystemSet;
use serde::Serialize;
use surefoot_physics::{
    Body, Buttons, FileError, Goal, Grid, Hero, HeroField, Inputs, Level, MAX_SIDE, MAX_TILES,
    Marker, Physics, PhysicsPlugin, PhysicsSet, Point, Rect, SPIKE_HEIGHT, StepEvents, Subpixels,
    TICKS_PER_SECOND, TILE_PIXELS, Terrain, Ticks, Tile, TilePos, Tiles,
};

traits! {
    Body: Copy, Debug, Default, Eq, Hash, Component;
    StepEvents: Copy, Debug, Default, Eq, Component;
    Buttons: Copy, Default, Ord, Hash, Serialize, Component;
    Tile: Copy, Debug, Default, Eq, Hash;
    Grid: Clone, Debug, Eq, Hash, Resource;
    HeroField: Clone, Debug;
    Inputs: Clone, Debug, Default, Eq, Hash, Serialize;
    Goal: Clone, Debug, Eq, Hash, Serialize;
    Marker: Copy, Debug, Eq, Hash;
    Level: Clone, Debug, Eq, Hash, Serialize;
    PhysicsSet: Copy, Debug, Eq, Hash, SystemSet;
    Physics: Copy, Debug, Eq, Hash, Resource;
    Point: Copy, Debug, Default, Eq, Hash, Serialize;
    Rect: Copy, Debug, Default, Eq, Hash, Serialize;
    TilePos: Copy, Debug, Default, Ord, Hash, Serialize;
}

literals! {
    Body {
        feet: Point, velocity: Point, grounded: bool, coyote: u8, buffered: u8, air_jumps_used: u8,
        jump_held: bool, jumping: bool,
    }
    StepEvents {
        jumped: bool, landed: bool, bumped: bool, blocked: bool, gliding: bool, harmed: bool,
    }
    Point { x: Subpixels, y: Subpixels }
    Rect { left: Subpixels, top: Subpixels, right: Subpixels, bottom: Subpixels }
    TilePos { x: i32, y: i32 }
}

fields! {
    HeroField {
        key: &'static str, unit: &'static str, help: &'static str, range: RangeInclusive<f64>,
        whole: bool, get: fn(&Hero) -> f64, set: fn(&mut Hero, f64),
    }
    Level { grid: Grid, start: TilePos, goal: Goal, markers: BTreeMap<TilePos, Marker> }
    Physics {
        width: Subpixels, height: Subpixels, run_speed: Subpixels, acceleration: Subpixels,
        friction: Subpixels, air_acceleration: Subpixels, air_friction: Subpixels,
        jump_speed: Subpixels, air_jump_speed: Subpixels, gravity: Subpixels,
        release_gravity: Subpixels, fall_gravity: Subpixels, max_fall_speed: Subpixels,
        glide_speed: Option<Subpixels>, corner_correction: Subpixels, coyote: u8, jump_buffer: u8,
        air_jumps: u8,
    }
}

variants! {
    Tile { Tile::Empty, Tile::Solid, Tile::Platform, Tile::Spikes, Tile::Cracked }
    Goal { Goal::Tiles(_), Goal::Right, Goal::Top }
    Marker { Marker::Walker, Marker::Flyer, Marker::Checkpoint }
}

items! {
    Body::at: fn(TilePos) -> Body;
    Body::tile: fn(&Body) -> TilePos;
    Body::launch: fn(&mut Body, Subpixels);
    Buttons::NONE: Buttons;
    Buttons::LEFT: Buttons;
    Buttons::RIGHT: Buttons;
    Buttons::UP: Buttons;
    Buttons::DOWN: Buttons;
    Buttons::JUMP: Buttons;
    Buttons::FIRE: Buttons;
    Buttons::toward: fn(i32) -> Buttons;
    Buttons::has: fn(Buttons, Buttons) -> bool;
    Buttons::without: fn(Buttons, Buttons) -> Buttons;
    Buttons::with: fn(Buttons, Buttons, bool) -> Buttons;
    Buttons::horizontal: fn(Buttons) -> i32;
    Buttons::vertical: fn(Buttons) -> i32;
    Buttons::mirrored: fn(Buttons) -> Buttons;
    Buttons::EACH: [Buttons; 6];
    MAX_TILES: usize;
    MAX_SIDE: usize;
    Tile::letter: fn(Tile) -> char;
    Tile::from_letter: fn(char) -> Option<Tile>;
    Tile::is_solid: fn(Tile) -> bool;
    Tile::is_floor: fn(Tile) -> bool;
    Tile::EACH: [Tile; 5];
    Grid::new: fn(usize, usize) -> Result<Grid, FileError>;
    Grid::width: fn(&Grid) -> i32;
    Grid::height: fn(&Grid) -> i32;
    Grid::contains: fn(&Grid, TilePos) -> bool;
    Grid::set: fn(&mut Grid, TilePos, Tile);
    Grid::rows: fn(&Grid) -> std::slice::ChunksExact<'_, Tile>;
    Grid::as_slice: fn(&Grid) -> &[Tile];
    Hero::built_in: fn(&str) -> Option<Hero>;
    Hero::from_toml: fn(&str) -> Result<Hero, FileError>;
    Hero::to_toml: fn(&Hero) -> String;
    Hero::physics: fn(&Hero) -> Physics;
    Inputs::hold: fn(&mut Inputs, Buttons, Ticks);
    Inputs::push: fn(&mut Inputs, Buttons);
    Inputs::runs: fn(&Inputs) -> &[(Ticks, Buttons)];
    Inputs::ticks: fn(&Inputs) -> Ticks;
    Inputs::MAX_TICKS: Ticks;
    Marker::letter: fn(Marker) -> char;
    Marker::from_letter: fn(char) -> Option<Marker>;
    Marker::EACH: [Marker; 3];
    Level::new: fn(Grid, TilePos, Goal) -> Result<Level, FileError>;
    Level::is_goal: fn(&Level, Rect) -> bool;
    Level::rows: fn(&Level) -> Vec<String>;
    Level::from_rows:
        fn(&[(usize, &str)], Option<TilePos>, Option<Goal>) -> Result<Level, FileError>;
    PhysicsSet: PhysicsSet;
    Physics::hull: fn(&Physics, &Body) -> Rect;
    Physics::rise: fn(&Physics, Subpixels) -> Subpixels;
    Physics::speed_to_rise: fn(&Physics, Subpixels) -> Subpixels;
    SPIKE_HEIGHT: Subpixels;
    TICKS_PER_SECOND: u32;
    TILE_PIXELS: i32;
    Subpixels::pixels: fn(i32) -> Subpixels;
    Subpixels::tiles: fn(i32) -> Subpixels;
    Subpixels::pixel: fn(Subpixels) -> i32;
    Subpixels::tile: fn(Subpixels) -> i32;
    Subpixels::abs: fn(Subpixels) -> Subpixels;
    Subpixels::PIXEL: Subpixels;
    Subpixels::TILE: Subpixels;
    Point::new: fn(Subpixels, Subpixels) -> Point;
    Rect::on_feet: fn(Point, Subpixels, Subpixels) -> Rect;
    Rect::around: fn(Point, Subpixels, Subpixels) -> Rect;
    Rect::overlaps: fn(Rect, Rect) -> bool;
    Rect::shifted: fn(Rect, Subpixels, Subpixels) -> Rect;
    Rect::grown: fn(Rect, Subpixels, Subpixels) -> Rect;
    Rect::columns: fn(Rect) -> std::ops::Range<i32>;
    Rect::rows: fn(Rect) -> std::ops::Range<i32>;
    TilePos::new: fn(i32, i32) -> TilePos;
    TilePos::offset: fn(TilePos, i32, i32) -> TilePos;
    TilePos::feet: fn(TilePos) -> Point;
    TilePos::rect: fn(TilePos) -> Rect;
}

functions! {
    Grid::positions;
    Hero::built_in_names;
    Inputs::iter;
    Rect::tiles;
}
