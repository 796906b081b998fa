//! One chunk as a player sees it: places to make for, and things to keep clear of.

use surefoot_physics::{
    Actor, Buttons, Feats, Feature, Grid, Lift, Physics, Point, Rect, Stance, Subpixels, Ticks,
    Tile, TilePos, Tiles,
};

use super::steering::Grip;
use crate::worlds::room::Room;

/// Enough for nearly every chunk that has a way. The rest are cheaper to draw again.
const PATIENCE: usize = 350;

/// The hero at one time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moment {
    pub(crate) actor: Actor,
    pub(crate) tick: Ticks,
}

/// A place at which one move ends and the next begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Perch {
    Floor(TilePos),
    Ladder(TilePos),
    Rope(TilePos),
    /// Just thrown by it.
    Spring(TilePos),
    /// Sliding down a wall.
    Wall(TilePos),
    /// On the room's lift of this number.
    Lift(usize),
    /// On the way to some other.
    Air,
}

pub(crate) struct Scene<'a> {
    pub(crate) physics: &'a Physics,
    pub(crate) grid: &'a Grid,
    pub(crate) room: &'a Room,
    pub(crate) lifts: Vec<&'a Lift>,
    /// All that can be aimed at.
    pub(crate) perches: Vec<Perch>,
    pub(crate) exits: Vec<TilePos>,
    /// The moves that a search plays before it gives up.
    pub(crate) patience: usize,
    /// Whether there is anything to shoot open.
    pub(crate) has_marks: bool,
    pub(crate) is_top: bool,
    pub(crate) territories: Vec<Rect>,
    pub(crate) ice: Grip,
}

impl<'a> Scene<'a> {
    pub(crate) fn new(physics: &'a Physics, grid: &'a Grid, room: &'a Room) -> Self {
        let mut scene = Self {
            physics,
            grid,
            room,
            lifts: room.lifts(grid).collect(),
            perches: Vec::new(),
            patience: PATIENCE,
            exits: room.exits(grid).collect(),
            has_marks: room.tiles().any(|at| {
                grid.tile(at) == Tile::Cracked
                    || matches!(grid.feature(at), Some(Feature::Switch(_)))
            }),
            is_top: room.is_top(grid),
            territories: room.foes.iter().map(|foe| foe.territory()).collect(),
            ice: Grip::on_ice(physics),
        };
        let held =
            room.tiles().filter(|at| at.y < room.floor()).filter_map(|at| match grid.feature(at) {
                Some(Feature::Spring(_)) => Some(Perch::Spring(at)),
                _ if scene.is_standing_place(at) => Some(Perch::Floor(at)),
                Some(Feature::Ladder) => Some(Perch::Ladder(at)),
                Some(Feature::Rope) => Some(Perch::Rope(at)),
                _ => None,
            });
        let beyond = scene.exits.iter().map(|exit| Perch::Floor(exit.offset(0, -1)));
        scene.perches = held.chain(beyond).chain((0..scene.lifts.len()).map(Perch::Lift)).collect();
        scene
    }

    /// The places to stand within the room.
    pub(crate) fn standing_places(&self) -> impl Iterator<Item = TilePos> {
        self.perches.iter().filter_map(|perch| match *perch {
            Perch::Floor(at) if self.room.rows().contains(&at.y) => Some(at),
            _ => None,
        })
    }

    fn is_standing_place(&self, at: TilePos) -> bool {
        let (here, below) = (self.grid.feature(at), self.grid.feature(at.offset(0, 1)));
        let is_open = self.grid.tile(at) == Tile::Empty
            || self.grid.tile(at) == Tile::Platform
            || matches!(here, Some(Feature::Door(_)));
        match (here, below) {
            (Some(Feature::Slope { .. }), _) => true,
            (_, Some(Feature::Slope { .. } | Feature::Door(_))) => false,
            (_, Some(Feature::Ladder)) => is_open && here != below,
            _ => is_open && self.grid.tile(at.offset(0, 1)).is_floor(),
        }
    }

    /// Where the hero is, given what it did on its last tick.
    pub(crate) fn perch_of(&self, actor: &Actor, feats: Feats) -> Perch {
        let (tile, hull) = (actor.body.tile(), self.physics.hull(&actor.body));
        let is_spring = |at: &TilePos| matches!(self.grid.feature(*at), Some(Feature::Spring(_)));
        match actor.kit.stance() {
            _ if feats.sprang => hull.tiles().find(is_spring).map_or(Perch::Air, Perch::Spring),
            Stance::Climbing => Perch::Ladder(tile),
            Stance::Hanging => Perch::Rope(tile),
            Stance::WallSliding => Perch::Wall(tile),
            Stance::Free if actor.body.grounded => {
                let bears = |lift: &&Lift| {
                    let deck = lift.rect(actor.kit.clock());
                    deck.top == hull.bottom && deck.left < hull.right && hull.left < deck.right
                };
                if let Some(lift) = self.lifts.iter().position(bears) {
                    return Perch::Lift(lift);
                }
                let toes = hull.columns().map(|x| TilePos::new(x, tile.y));
                let mut near = [tile].into_iter().chain(toes).chain([tile.offset(0, 1)]);
                Perch::Floor(near.find(|&at| self.is_standing_place(at)).unwrap_or(tile))
            }
            _ => Perch::Air,
        }
    }

    /// Where the soles would be on `perch`.
    pub(crate) fn spot(&self, perch: Perch, actor: &Actor) -> Point {
        match perch {
            Perch::Floor(at) | Perch::Ladder(at) | Perch::Rope(at) | Perch::Wall(at) => {
                let raised = match self.grid.feature(at) {
                    Some(Feature::Slope { left, right }) => left.max(right).into(),
                    _ => 0,
                };
                Point::new(at.feet().x, at.feet().y - Subpixels::pixels(raised))
            }
            Perch::Spring(at) => at.feet(),
            Perch::Lift(number) => {
                let deck = self.lifts[number].rect(actor.kit.clock());
                Point::new((deck.left + deck.right) / 2, deck.top)
            }
            Perch::Air => actor.body.feet,
        }
    }

    /// What the hero's floor is made of on `perch`, if anything special.
    pub(crate) fn under(&self, perch: Perch) -> Option<Feature> {
        if let Perch::Floor(at) = perch { self.grid.feature(at.offset(0, 1)) } else { None }
    }

    /// Whether the hero can stay on `perch` for as long as it likes.
    pub(crate) fn lasts(&self, perch: Perch) -> bool {
        !matches!(perch, Perch::Spring(_) | Perch::Wall(_) | Perch::Air)
            && self.under(perch) != Some(Feature::Crumbling)
    }

    pub(crate) fn steer(&self, actor: &Actor, spot: Subpixels) -> Buttons {
        let (body, gap) = (&actor.body, spot - actor.body.feet.x);
        let grip = match self.grid.feature(body.tile().offset(0, 1)) {
            // On a rope the hero starts and stops at once.
            _ if matches!(actor.kit.stance(), Stance::Hanging | Stance::Climbing) => {
                return Buttons::toward(gap.0 / self.physics.climb_speed.0.max(1));
            }
            _ if !body.grounded => Grip::in_the_air(self.physics),
            Some(Feature::Ice) => self.ice,
            _ => Grip::on_the_ground(self.physics),
        };
        grip.steer(body, spot)
    }

    /// Plays a tick. Tells what the hero did, unless the tiles hurt it.
    #[inline]
    pub(crate) fn tick(&self, now: &mut Moment, buttons: Buttons) -> Option<Feats> {
        now.tick += Ticks(1);
        let (events, feats) = self.physics.act(&mut now.actor, buttons, self.grid);
        (!events.harmed).then_some(feats)
    }

    /// The number of a foe that comes within `berth` of `hull` on `tick`.
    #[inline]
    pub(crate) fn foe_near(&self, hull: Rect, berth: Subpixels, tick: Ticks) -> Option<usize> {
        let hull = hull.grown(berth, berth);
        self.territories.iter().zip(&self.room.foes).position(|(territory, foe)| {
            territory.overlaps(hull) && foe.on(tick).hull.is_some_and(|it| it.overlaps(hull))
        })
    }

    /// Whether the hero stands in the next chunk, or touches the exit.
    #[inline]
    pub(crate) fn is_out(&self, actor: &Actor) -> bool {
        let top = Subpixels::tiles(*self.room.rows().start());
        if self.is_top {
            self.physics.hull(&actor.body).top < top + Subpixels::TILE
        } else {
            actor.body.grounded && actor.body.feet.y < top
        }
    }

    /// Whether the stage has ended, so that no move need be finished.
    #[inline]
    pub(crate) fn is_finished(&self, actor: &Actor) -> bool {
        self.is_top && self.is_out(actor)
    }
}
