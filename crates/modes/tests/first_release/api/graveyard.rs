use std::fmt::Debug;
use std::hash::Hash;

use serde_json::Value;
use surefoot_graveyard::{Digger, Event, Graveyard, Yard};
use surefoot_physics::{Buttons, Inputs, Point, Ticks};

traits! {
    Digger: Copy, Debug, Eq, Hash;
    Event: Copy, Debug, Eq;
    Graveyard: Copy, Debug, Default;
    Yard: Clone, Debug, Eq;
}

variants! {
    Event {
        Event::Waited, Event::Walked, Event::Dug(_), Event::Unearthed(_), Event::Caught(_),
        Event::Escaped, _,
    }
}

items! {
    Digger::entering: fn(&Yard) -> Digger;
    Digger::position: fn(&Digger) -> Point;
    Digger::parts_left: fn(&Digger) -> usize;
    Yard::advance: fn(&Yard, &mut Digger, Buttons, Ticks) -> Event;
    Graveyard: Graveyard;
    Yard::way_out: fn(&Yard, Digger, Ticks) -> Option<Inputs>;
    Yard::from_json: fn(&Value) -> Result<Yard, String>;
    Yard::to_json: fn(&Yard) -> Value;
}
