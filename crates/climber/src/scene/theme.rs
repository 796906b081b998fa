//! The families of tile pictures.

use bevy_ecs::prelude::*;
use bevy_ecs::system::SystemParam;
use surefoot_chunk_gen::CHUNK_SIDE;
use surefoot_chunk_gen::worlds::World as Realm;

use crate::climb::Climb;
use crate::floors::Floors;

/// A family of tile pictures and backdrops, by the name that its sprites bear.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Theme {
    name: &'static str,
    world: Option<Realm>,
}

/// Tells the theme of each row of the stage in play.
#[derive(SystemParam)]
pub(crate) struct Themes<'w> {
    climb: Res<'w, Climb>,
    floors: Option<Res<'w, Floors>>,
}

impl Themes<'_> {
    pub(crate) fn of_row(&self, y: i32) -> Theme {
        Theme::of_row(&self.climb, self.floors.as_deref(), y)
    }

    pub(crate) fn is_flooded(&self) -> bool {
        self.floors.as_ref().is_some_and(|floors| floors.here().flood.is_some())
    }

    pub(crate) fn is_tower(&self) -> bool {
        self.floors.is_some() || self.climb.roof_exits().is_some()
    }
}

impl Theme {
    /// The look of row `y`. The classic tower goes from stone through ice to sky.
    pub(crate) fn of_row(climb: &Climb, floors: Option<&Floors>, y: i32) -> Self {
        let world = floors.map(|floors| floors.at_row(y).world);
        let chunks = climb.level.grid.height() / CHUNK_SIDE;
        let from_bottom = (chunks - 1 - y.div_euclid(CHUNK_SIDE)).clamp(0, (chunks - 1).max(0));
        let name = match (world, climb.roof_exits()) {
            (Some(world), _) => world.name(),
            (None, Some(_)) => ["stone", "ice", "sky"][(from_bottom * 3 / chunks) as usize],
            (None, None) => "plain",
        };
        Self { name, world }
    }

    /// The sprite that this family shows for the plain one called `plain`.
    pub(crate) fn sprite(self, plain: &str) -> String {
        let own = |thing: &str| format!("tiles/{}/{thing}", self.name);
        match (self.world, plain) {
            (_, "solid" | "wall") => own(plain),
            (Some(Realm::Glacier), "lift") => "cloud".into(),
            (Some(Realm::Mine), "crumbling") => "plank".into(),
            (Some(_), "tiles/platform") => own("platform"),
            (Some(_), "tiles/spikes") => own("spikes"),
            (Some(_), "cracked/whole") => own("cracked"),
            (Some(_), "half_block" | "half_block_top" | "ledge") => own(plain),
            (Some(_), _) if plain.starts_with("slope_") => own(plain),
            _ => plain.into(),
        }
    }

    pub(crate) fn backdrop(self, depth: &str) -> String {
        format!("backdrop/{}/{depth}", self.name)
    }
}
