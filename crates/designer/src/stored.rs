//! A level as JSON. It may have been edited, so every number is checked.

use std::fmt::Display;
use std::ops::RangeInclusive;

use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use surefoot_physics::TilePos;

use crate::{Block, Doom, Hazard, LAVA_ROW, Layout};

const FORMAT_VERSION: u32 = 1;
const MAX_LENGTH: i32 = 1000;
/// The most blocks, and the most hazards.
const MAX_ITEMS: usize = 1000;

impl Layout {
    /// The level as a replay stores it.
    pub fn to_json(&self) -> Value {
        json!({
            "version": FORMAT_VERSION,
            "length": self.length(),
            "difficulty": self.rating,
            "start": self.start,
            "exit": self.exit,
            "blocks": self.blocks(),
            "hazards": self.hazards(),
            "doom": self.doom,
        })
    }

    /// Reads what [`to_json`](Self::to_json) wrote, or says which key is wrong and why.
    pub fn from_json(level: &Value) -> Result<Self, String> {
        if !level.is_object() {
            return Err("expected an object with length, start, exit, blocks and hazards".into());
        }
        let version: u32 = key(level, "version", |_| Ok(()))?;
        if version != FORMAT_VERSION {
            return Err(format!(
                "it is of version {version}, and this Surefoot reads {FORMAT_VERSION}"
            ));
        }
        let length = key(level, "length", |&length| within("it", length, 1..=MAX_LENGTH))?;
        let inside = |at: &TilePos| {
            within("the column", at.x, 0..=length - 1)?;
            within("the row", at.y, 0..=LAVA_ROW - 1)
        };
        let (start, exit) = (key(level, "start", inside)?, key(level, "exit", inside)?);
        let mut layout = Self::empty(length, key(level, "difficulty", |_| Ok(()))?, start, exit);
        for block in list(level, "blocks", |block: &Block| block.check(length))? {
            layout.push_block(block);
        }
        for hazard in list(level, "hazards", |hazard: &Hazard| hazard.check(length))? {
            layout.push_hazard(hazard);
        }
        if !level["doom"].is_null() {
            layout.doom = Some(key(level, "doom", |doom: &Doom| doom.check(length))?);
        }
        Ok(layout)
    }
}

fn read<T: DeserializeOwned>(
    value: &Value,
    check: impl Fn(&T) -> Result<(), String>,
) -> Result<T, String> {
    let item = T::deserialize(value).map_err(|error| error.to_string())?;
    check(&item).map(|()| item)
}

fn key<T: DeserializeOwned>(
    level: &Value,
    name: &str,
    check: impl Fn(&T) -> Result<(), String>,
) -> Result<T, String> {
    let value = level.get(name).ok_or_else(|| format!("`{name}` is missing"))?;
    read(value, check).map_err(|cause| format!("{name}: {cause}"))
}

fn list<T: DeserializeOwned>(
    level: &Value,
    name: &str,
    check: impl Fn(&T) -> Result<(), String>,
) -> Result<Vec<T>, String> {
    let few = |items: &Vec<Value>| within("their number", items.len(), 0..=MAX_ITEMS);
    let read_item =
        |(index, item)| read(item, &check).map_err(|cause| format!("{name}[{index}]: {cause}"));
    key(level, name, few)?.iter().enumerate().map(read_item).collect()
}

/// An error that names `what`, unless `value` is in `range`.
pub(crate) fn within<T: PartialOrd + Display>(
    what: &str,
    value: T,
    range: RangeInclusive<T>,
) -> Result<(), String> {
    if range.contains(&value) {
        return Ok(());
    }
    Err(format!("{what} is {value}, but must be from {} to {}", range.start(), range.end()))
}
