use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::LazyLock;

use rand::RngExt;
use surefoot_difficulty::{Dice, Params, Rating};
use surefoot_files::FileError;

use crate::Template;
use crate::worlds::world::World;

const BLOCK_COUNTS: RangeInclusive<i32> = 6..=14;

/// The generator's parameters, read at one rating.
#[derive(Clone, Debug)]
pub struct Recipe {
    /// The height of the tower.
    pub chunks: u32,
    pub(crate) tries: u32,
    pub(crate) blocks: RangeInclusive<i32>,
    pub(crate) widths: RangeInclusive<i32>,
    pub(crate) platform_share: f64,
    pub(crate) cracked_share: f64,
    pub(crate) template_share: f64,
    pub(crate) templates: Vec<Template>,
    pub(crate) spikes: Mean,
    pub(crate) walkers: Mean,
    pub(crate) flyers: Mean,
    pub(crate) world: WorldMix,
}

/// The parameters of the worlds.
#[derive(Clone, Debug)]
pub(crate) struct WorldMix {
    pub(crate) chosen: Option<World>,
    pub(crate) part: u32,
    /// The height at which a stage is as long as its ideas need: the classic tower's own.
    pub(crate) usual_chunks: Option<u32>,
    pub(crate) ledge_width: f64,
    pub(crate) daring: f64,
    pub(crate) rock: f64,
    pub(crate) gem_share: f64,
    pub(crate) enemies: Mean,
    pub(crate) spikes: Mean,
    pub(crate) risk: f64,
    pub(crate) flood_slack: f64,
}

/// A count that need not be whole: its fraction is the chance of one more.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mean(f64);

impl Mean {
    pub(crate) fn draw(self, dice: &mut Dice) -> usize {
        self.0 as usize + usize::from(dice.random_bool(self.0.fract()))
    }
}

impl Recipe {
    /// The parameters, with no overrides.
    pub fn params() -> Params {
        static PARAMS: LazyLock<Params> =
            LazyLock::new(|| Params::declare(include_str!("../params.toml")));
        PARAMS.clone()
    }

    /// Reads `params` at `rating`. Fails if they name templates that cannot be read.
    pub fn new(params: &Params, rating: Rating) -> Result<Self, FileError> {
        let whole = |key| params.whole(key, rating);
        let within = |count: i32| count.clamp(*BLOCK_COUNTS.start(), *BLOCK_COUNTS.end());
        let (one_width, other_width) = (whole("narrowest_block"), whole("widest_block"));
        Ok(Self {
            chunks: whole("chunks") as u32,
            tries: whole("tries") as u32,
            blocks: within(whole("blocks") - 2)..=within(whole("blocks") + 2),
            widths: one_width.min(other_width)..=one_width.max(other_width),
            platform_share: params.chance("platform_share", rating),
            cracked_share: params.chance("cracked_share", rating),
            template_share: params.chance("template_share", rating),
            templates: match params.choice("templates") {
                "" => Template::built_in(),
                path => Template::load(Path::new(path))?,
            },
            spikes: Mean(params.number("spikes", rating)),
            walkers: Mean(params.number("walkers", rating)),
            flyers: Mean(params.number("flyers", rating)),
            world: WorldMix {
                chosen: World::EACH.iter().copied().find(|it| it.name() == params.choice("world")),
                part: whole("part") as u32,
                usual_chunks: (!params.overrides().contains_key("chunks"))
                    .then(|| whole("chunks") as u32),
                ledge_width: params.number("ledge_width", rating),
                daring: params.chance("daring", rating),
                rock: params.chance("rock", rating),
                gem_share: params.chance("gem_share", rating),
                enemies: Mean(params.number("natives", rating)),
                spikes: Mean(params.number("thorns", rating)),
                risk: params.chance("risk", rating),
                flood_slack: params.number("flood_slack", rating),
            },
        })
    }

    /// The world that it is for, or `None` for the classic tower.
    pub fn world(&self) -> Option<World> {
        self.world.chosen
    }

    /// The same recipe for a tower of exactly `chunks`.
    #[must_use]
    pub fn of_length(mut self, chunks: u32) -> Self {
        (self.chunks, self.world.usual_chunks) = (chunks, None);
        self
    }
}
