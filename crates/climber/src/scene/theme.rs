//! The families of tile pictures.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use surefoot_chunk_gen::CHUNK_SIDE;

use crate::climb::Climb;

/// A family of tile pictures and backdrops, by the name that its sprites bear.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Theme(&'static str);

/// Tells the theme of each row of the stage in play.
#[derive(SystemParam)]
pub(crate) struct Themes<'w> {
    climb: Res<'w, Climb>,
}

impl Themes<'_> {
    pub(crate) fn of_row(&self, y: i32) -> Theme {
        Theme::of_row(&self.climb, y)
    }
}

impl Theme {
    /// The look of row `y`: a tower goes from stone through ice to sky.
    pub(crate) fn of_row(climb: &Climb, y: i32) -> Self {
        let chunks = climb.level.grid.height() / CHUNK_SIDE;
        let from_bottom = (chunks - 1 - y.div_euclid(CHUNK_SIDE)).clamp(0, (chunks - 1).max(0));
        Self(match climb.roof_exits() {
            Some(_) => ["stone", "ice", "sky"][(from_bottom * 3 / chunks) as usize],
            None => "plain",
        })
    }

    /// The sprite that this family shows for the plain one called `name`.
    pub(crate) fn sprite(self, name: &str) -> String {
        match name {
            "solid" | "wall" => format!("tiles/{}/{name}", self.0),
            _ => name.to_owned(),
        }
    }

    pub(crate) fn backdrop(self, depth: &str) -> String {
        format!("backdrop/{}/{depth}", self.0)
    }
}
