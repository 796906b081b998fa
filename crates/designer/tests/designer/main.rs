//! The tests of Gauntlet's world, its design AI and its modelled players.

mod blocks;
mod design;
mod players;
mod promises;
mod stored;

use serde_json::{Value, json};
use surefoot_designer::{Design, Layout, Order, Route, params};
use surefoot_difficulty::{Rating, Setting};
use surefoot_physics::{Hero, Inputs, Physics};

fn physics() -> Physics {
    Hero::default().physics()
}

/// The order for a level of 60 tiles for the default hero.
fn order(seed: u64, rating: i32) -> Order {
    Order { seed, rating: Rating::new(rating), length: 60, physics: physics(), params: params() }
}

/// `order` with the overrides in a JSON object.
fn tuned(mut order: Order, overrides: Value) -> Order {
    for (key, value) in overrides.as_object().unwrap() {
        let setting: Setting = serde_json::from_value(value.clone()).unwrap();
        order.params.set(key, setting).unwrap();
    }
    order
}

fn designed(order: &Order) -> Design {
    surefoot_designer::design(order, None)
        .unwrap_or_else(|why| panic!("seed {}: {why}", order.seed))
}

/// A level 20 tiles long, with the start at 2,7 and the door at 18,7.
fn level(blocks: Value, hazards: Value) -> Value {
    json!({
        "version": 1, "length": 20, "difficulty": 50, "start": [2, 7], "exit": [18, 7],
        "blocks": blocks, "hazards": hazards,
    })
}

fn layout(blocks: Value, hazards: Value) -> Layout {
    Layout::from_json(&level(blocks, hazards)).unwrap()
}

fn stone(column: i32, row: i32, width: i32, height: i32) -> Value {
    json!({ "kind": "fixed", "at": [column, row], "width": width, "height": height })
}

/// Plays inputs written as in a replay.
fn play(layout: &Layout, inputs: Value) -> Route {
    Route::follow(layout, &physics(), serde_json::from_value::<Inputs>(inputs).unwrap().iter())
}
