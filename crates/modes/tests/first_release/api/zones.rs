use std::fmt::Debug;
use std::hash::Hash;
use std::ops::Range;
use std::sync::Arc;

use bevy_ecs::component::Component;
use bevy_ecs::resource::Resource;
use serde::Serialize;
use serde_json::Value;
use surefoot_difficulty::{Params, Rating, Skill};
use surefoot_physics::{Body, Hero, Inputs, Physics, Rect, StepEvents, Ticks};
use surefoot_zones::{
    CORRIDOR_HEIGHT, Corridor, Event, Examination, Fairness, Feed, Flaw, Generator, LastChance,
    Leg, Limits, METRE, Moment, Prover, SIGHT, Survivors, Track, Trap, TrapKind, Unfit, Window,
    Zone, ZoneKind, ZonesPlugin, hero, metres, params,
};

traits! {
    Moment: Copy, Debug, Eq, Hash;
    Event<'static>: Clone, Debug;
    Window: Clone, Debug, Eq;
    Examination: Clone, Debug, Default, Eq;
    Fairness: Copy, Debug, Eq, Serialize;
    Flaw: Copy, Debug, Ord;
    Generator: Clone;
    Unfit: Clone, Debug, Eq;
    Limits: Copy, Debug, Eq;
    Feed: Resource;
    LastChance: Clone, Debug, Eq;
    ZoneKind: Copy, Debug, Ord, Hash, Serialize;
    Zone: Clone, Debug, Eq;
    Leg: Clone, Debug, Eq;
    Track: Clone, Debug, Eq;
    TrapKind: Copy, Debug, Ord, Hash, Serialize;
    Trap: Copy, Debug, Ord, Hash, Component;
}

literals! {
    Moment { tick: u32, body: Body }
    Window { moment: Moment, ticks: Range<u32> }
    Fairness { slack: Ticks, warning: Ticks, longest_idle: Ticks }
    Limits { open: u32, under_spikes: u32 }
    LastChance { moment: Moment, inputs: Inputs, advice: String }
    Leg { ticks: Range<u32>, inputs: Inputs }
    Trap { x: i64, lift: i32, kind: TrapKind }
}

fields! {
    Examination { min_slack: Option<Ticks>, faults: Vec<String> }
    Zone {
        kind: ZoneKind, columns: Range<i64>, difficulty: Rating, fairness: Fairness,
        traps: Vec<Trap>, leg: Option<Leg>,
    }
    Track { difficulty: Rating, metres_a_step: u32, zones: Vec<Arc<Zone>>, finish: Option<i64> }
}

variants! {
    Event {
        Event::Begun(_, _, _), Event::Proposed(_, _), Event::Proving, Event::Refused(_, _),
        Event::Abandoned(_), Event::Accepted(_), _,
    }
    Flaw { Flaw::TooTight, Flaw::SeenTooLate, Flaw::BlindLanding, Flaw::Idle, Flaw::DeadEnd, _ }
    ZoneKind {
        ZoneKind::FloorSpikes, ZoneKind::SpikedCeiling, ZoneKind::SpikeGroups,
        ZoneKind::ShurikenWalls, ZoneKind::Mixed, _,
    }
    TrapKind { TrapKind::FloorSpike, TrapKind::CeilingSpike, TrapKind::Shuriken }
}

items! {
    metres: fn(i64) -> f64;
    METRE: i64;
    CORRIDOR_HEIGHT: i32;
    SIGHT: i64;
    Moment::at_ease: fn(&Physics, u32) -> Moment;
    Moment::distance: fn(&Moment) -> i64;
    Moment::step: fn(&mut Moment, &Physics, bool, &[Trap]) -> StepEvents;
    Window::slack: fn(&Window) -> Ticks;
    Window::is_press: fn(&Window) -> bool;
    Prover::examine: fn(&Prover, &Track, &Inputs) -> Examination;
    Prover::windows: fn(&Prover, &[Trap], Moment, &Inputs, u32) -> Vec<Window>;
    Fairness::at: fn(&Params, Rating) -> Fairness;
    Generator::new: fn(u64, Rating, &Hero, Params, Option<u32>) -> Result<Generator, Unfit>;
    Generator::prover: fn(&Generator) -> &Arc<Prover>;
    Unfit: fn(String) -> Unfit;
    hero: fn() -> Hero;
    params: fn() -> Params;
    Prover::limits: fn(&Prover, Fairness) -> Limits;
    Prover::fail_rate: fn(&Prover, &Track, Skill, u64) -> f64;
    ZonesPlugin: ZonesPlugin;
    Feed::new: fn(Track, Option<Generator>) -> Feed;
    Feed::track: fn(&Feed) -> &Track;
    Feed::halted: fn(&Feed) -> Option<&Unfit>;
    Prover::new: fn(&Hero) -> Result<Prover, Unfit>;
    Prover::physics: fn(&Prover) -> &Physics;
    Prover::column_at: fn(&Prover, u32) -> i64;
    Prover::ticks_to: fn(&Prover, i64) -> u32;
    Prover::traps_during: fn(&Prover, &Track, Range<u32>) -> Vec<Trap>;
    Prover::way_on: fn(&Prover, &Track, Moment) -> Option<Inputs>;
    Prover::last_chance: fn(&Prover, &Track, &Inputs) -> Option<LastChance>;
    ZoneKind::name: fn(ZoneKind) -> &'static str;
    ZoneKind::EACH: &[ZoneKind];
    Track::to_json: fn(&Track) -> Value;
    Track::from_json: fn(&Value) -> Result<Track, String>;
    Track::difficulty_at: fn(&Track, i64) -> Rating;
    Track::end: fn(&Track) -> i64;
    Track::zones_in: fn(&Track, Range<i64>) -> &[Arc<Zone>];
    Track::proof: fn(&Track) -> Option<Inputs>;
    Trap::floor_spike: fn(i64) -> Trap;
    Trap::ceiling_spike: fn(i64) -> Trap;
    Trap::shuriken: fn(i64, i32) -> Trap;
    Trap::size: fn(&Trap) -> [i32; 2];
    Trap::columns: fn(&Trap) -> Range<i64>;
    Trap::top: fn(&Trap) -> i32;
    Trap::hitbox: fn(&Trap, i64) -> Rect;
}

functions! {
    Prover::survivors;
    Track::traps_in;
    Track::legs_after;
}
