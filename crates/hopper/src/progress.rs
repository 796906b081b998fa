//! The rules of one hop. The game, the solver and the generators all use these.

use surefoot_physics::TilePos;

use crate::pond::TileSet;
use crate::{Direction, Ground, Pond};

/// How a hop ends, once any slide is over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landing {
    /// On grass or dirt.
    Safe,
    /// On the stone.
    Stone,
    /// In water, over the edge, or in a ring of arrows.
    Lost,
}

/// All that play has changed in a [`Pond`]: the frog's tile, the sunk dirt and the stars left.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Progress {
    pub(crate) at: TilePos,
    pub(crate) sunk: TileSet,
    pub(crate) stars: TileSet,
}

impl Progress {
    /// Before the first hop.
    pub fn start(pond: &Pond) -> Self {
        let stars = pond.stars().iter().copied().collect();
        Self { at: pond.start(), sunk: TileSet::EMPTY, stars }
    }

    /// The frog's tile.
    pub fn at(&self) -> TilePos {
        self.at
    }

    /// The stars not yet taken.
    pub fn stars_left(&self) -> impl Iterator<Item = TilePos> + use<> {
        self.stars.iter()
    }

    /// The ground at `at` now.
    pub fn ground(&self, pond: &Pond, at: TilePos) -> Ground {
        if self.sunk.contains(at) { Ground::Water } else { pond.ground(at) }
    }

    /// Makes one hop, and any slide that follows from it.
    pub fn hop(&mut self, pond: &Pond, direction: Direction) -> Landing {
        for to in crossed(pond, self.at, direction) {
            self.leave(pond);
            self.arrive(to);
        }
        match self.ground(pond, self.at) {
            Ground::Grass | Ground::Dirt => Landing::Safe,
            Ground::Stone => Landing::Stone,
            Ground::Water | Ground::Arrow(_) => Landing::Lost,
        }
    }

    /// Whether no hops lead to the stone any more.
    pub fn is_cut_off(&self, pond: &Pond) -> bool {
        !self.within_reach(pond).iter().any(|at| pond.ground(at) == Ground::Stone)
    }

    /// The tiles on which the frog can come to rest. Sinking dirt closes none of them off, since
    /// the shortest way to a tile rests nowhere twice.
    pub(crate) fn within_reach(&self, pond: &Pond) -> TileSet {
        let mut reached = TileSet::EMPTY;
        let mut open = vec![self.at];
        while let Some(at) = open.pop() {
            let ground = self.ground(pond, at);
            if !matches!(ground, Ground::Water | Ground::Arrow(_))
                && reached.insert(at)
                && ground != Ground::Stone
            {
                open.extend(Direction::EACH.iter().flat_map(|&way| crossed(pond, at, way).last()));
            }
        }
        reached
    }

    /// Takes off, and tells whether that sank the tile.
    pub(crate) fn leave(&mut self, pond: &Pond) -> bool {
        pond.ground(self.at) == Ground::Dirt && self.sunk.insert(self.at)
    }

    /// Comes down on `to`, and tells whether a star was there.
    pub(crate) fn arrive(&mut self, to: TilePos) -> bool {
        self.at = to;
        self.stars.remove(to)
    }
}

/// The tiles that a hop touches: the next one, and then wherever arrows lead. In a ring of arrows
/// the last is still an arrow.
pub(crate) fn crossed(
    pond: &Pond,
    from: TilePos,
    direction: Direction,
) -> impl Iterator<Item = TilePos> {
    let slide = |&at: &TilePos| match pond.ground(at) {
        Ground::Arrow(onward) => Some(onward.beside(at)),
        _ => None,
    };
    std::iter::successors(Some(direction.beside(from)), slide).take(Pond::TILES + 1)
}

/// Every tile that `hops` touch, `from` first.
pub(crate) fn trail(pond: &Pond, from: TilePos, hops: &[Direction]) -> Vec<TilePos> {
    let mut tiles = vec![from];
    for &hop in hops {
        tiles.extend(crossed(pond, tiles[tiles.len() - 1], hop));
    }
    tiles
}
