//! What a file has that may matter to a verdict, and that the level does not model.

use std::collections::{BTreeMap, BTreeSet};

use surefoot_physics::{Grid, Tile, TilePos, Tiles};

/// The unknown things that one level tells apart.
const MAX_KINDS: usize = 128;

/// Something in a file that may matter to the hero, and that the level does not model.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unknown {
    /// What it is, such as `the lift "raft", which has no path`.
    pub what: String,
    /// The setting that would resolve it.
    pub remedy: String,
    /// Where it is, sorted by column and then row. There is at least one tile.
    pub tiles: Vec<TilePos>,
    /// Whether it might open a way. If the hero can get to it, the level is not known to be unbeatable.
    pub may_help: bool,
    /// Whether it might block or kill. A proof that touches it does not count.
    pub may_hinder: bool,
    /// Whether it might be anywhere in the open space around its tiles.
    roams: bool,
}

/// What an unknown thing might do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Might {
    Help,
    Hinder,
    DoAnything,
    /// Help, and not only where it is drawn.
    Carry,
}

/// One kind of unknown thing, wherever it occurs.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Doubt {
    might: Might,
    what: String,
    remedy: String,
}

#[derive(Default)]
pub(crate) struct Doubts(BTreeMap<Doubt, Vec<TilePos>>);

impl Unknown {
    /// Something that might open a way wherever it is, and that neither blocks nor kills.
    pub fn helpful(what: &str, remedy: &str, mut tiles: Vec<TilePos>) -> Option<Self> {
        tiles.sort_unstable();
        let (what, remedy) = (what.into(), remedy.into());
        let unknown = Self { what, remedy, tiles, may_help: true, may_hinder: false, roams: false };
        (!unknown.tiles.is_empty()).then_some(unknown)
    }

    /// Every tile where it might meet the hero: its own, those beside them, and wherever it might
    /// travel.
    pub(crate) fn range(&self, grid: &Grid) -> BTreeSet<TilePos> {
        let beside = |at: TilePos| [(1, 0), (-1, 0), (0, 1), (0, -1)].map(|(x, y)| at.offset(x, y));
        let mut range: BTreeSet<_> = self.tiles.iter().copied().collect();
        let mut open = self.tiles.clone();
        while let Some(at) = open.pop() {
            for next in beside(at) {
                let is_free = grid.contains(next) && grid.tile(next) != Tile::Solid;
                if range.insert(next) && self.roams && is_free {
                    open.push(next);
                }
            }
        }
        range
    }
}

impl Doubt {
    pub(crate) fn new(might: Might, what: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self { might, what: what.into(), remedy: remedy.into() }
    }

    /// A doubt that a rule about `name` settles. `likely` is the meaning to suggest.
    pub(crate) fn about(might: Might, what: impl Into<String>, name: &str, likely: &str) -> Self {
        let remedy = match likely {
            "ignore" => format!("--ignore {name:?}, or another meaning with --treat"),
            "solid" | "platform" | "hazard" => format!("--{likely} {name:?} or --ignore {name:?}"),
            _ => format!("--treat {:?} or --ignore {name:?}", format!("{name}={likely}")),
        };
        Self::new(might, what, remedy)
    }
}

impl Doubts {
    pub(crate) fn add(&mut self, doubt: &Doubt, tiles: impl IntoIterator<Item = TilePos>) {
        match self.0.get_mut(doubt) {
            Some(known) => known.extend(tiles),
            None => {
                let rest = || {
                    Doubt::new(
                        doubt.might,
                        "further unknown things",
                        "rules for those listed first",
                    )
                };
                let doubt = if self.0.len() < MAX_KINDS { doubt.clone() } else { rest() };
                self.0.entry(doubt).or_default().extend(tiles);
            }
        }
    }

    pub(crate) fn into_unknowns(self) -> Vec<Unknown> {
        let placed = self.0.into_iter().filter(|(_, tiles)| !tiles.is_empty());
        let unknown = |(Doubt { might, what, remedy }, mut tiles): (Doubt, Vec<TilePos>)| {
            tiles.sort_unstable();
            tiles.dedup();
            let may_hinder = matches!(might, Might::Hinder | Might::DoAnything);
            let (may_help, roams) = (might != Might::Hinder, might == Might::Carry);
            Unknown { what, remedy, tiles, may_help, may_hinder, roams }
        };
        placed.map(unknown).collect()
    }
}
