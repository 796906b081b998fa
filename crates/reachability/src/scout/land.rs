//! A level as the scout looks at it before moving: where a hero fits, stands and finds a hold.

use surefoot_physics::{
    Actor, Buttons, Effect, Feature, Grid, Level, Lift, Physics, Point, Quarters, Rect, Shape,
    Shot, Subpixels, Tile, TilePos, Tiles,
};

use crate::gait::Gait;
use crate::keys::Keys;
use crate::motion::Pose;

/// A standing place with the keys held there.
pub(crate) type Place = (TilePos, Keys);

pub(super) struct Land<'a> {
    pub(super) physics: Physics,
    pub(super) level: &'a Level,
    pub(super) grid: &'a Grid,
    pub(super) gait: Gait,
    /// Whether the hero shoots, and there is something to shoot.
    pub(super) armed: bool,
    /// Whether up and down can do anything but aim.
    pub(super) has_holds: bool,
    /// The keys that are to be had.
    pub(super) keys: Keys,
    /// The least rows that the hull covers.
    pub(super) rows: i32,
}

impl<'a> Land<'a> {
    pub(super) fn new(physics: &Physics, level: &'a Level, shoots: bool) -> Self {
        let grid = &level.grid;
        let (mut keys, mut has_holds) = (Keys::NONE, false);
        let mut has_targets = grid.as_slice().contains(&Tile::Cracked);
        for (_, feature) in grid.features() {
            match feature.effect() {
                Effect::Unlock(colour) => keys = keys | Keys::just(colour),
                Effect::UnlockWhenShot(colour) if shoots => {
                    (keys, has_targets) = (keys | Keys::just(colour), true);
                }
                Effect::None | Effect::Throw(_) | Effect::Slip | Effect::Carry(_) => {}
                Effect::Crumble | Effect::Locked(_) | Effect::UnlockWhenShot(_) => {}
                _ => has_holds = true,
            }
        }
        let rows = (physics.height + Subpixels::TILE - Subpixels(1)).tile();
        let (gait, armed) = (Gait::measure(physics), shoots && has_targets);
        Self { physics: *physics, level, grid, gait, armed, has_holds, keys, rows }
    }

    #[inline]
    pub(super) fn effect(&self, at: TilePos) -> Effect {
        self.grid.feature(at).map_or(Effect::None, Feature::effect)
    }

    #[inline]
    pub(super) fn wrapped(&self, at: TilePos) -> TilePos {
        TilePos::new(self.grid.wrapped(at.feet()).x.tile(), at.y)
    }

    #[inline]
    pub(super) fn pose(&self, actor: &Actor) -> Pose {
        let body = &actor.body;
        Pose { hull: self.physics.hull(body), velocity: body.velocity, grounded: body.grounded }
    }

    /// Whether all of the tile `at` blocks or kills a hero with `keys`, for now.
    #[inline]
    pub(super) fn is_full(&self, at: TilePos, keys: Keys) -> bool {
        match self.grid.feature(at) {
            None => self.grid.tile(at).is_solid(),
            Some(feature) => match feature.effect() {
                Effect::Locked(colour) => !keys.has(colour),
                _ => feature.shape() == Shape::Solid || feature.deadly_cells() == Quarters::FULL,
            },
        }
    }

    /// Whether the tile `at` can be shot away or made to crumble.
    #[inline]
    pub(super) fn gives_way(&self, at: TilePos) -> bool {
        self.effect(at) == Effect::Crumble || (self.armed && self.grid.tile(at) == Tile::Cracked)
    }

    /// Whether the soles can rest in the tile `at`, going by its column alone.
    #[inline]
    pub(super) fn is_standing_place(&self, at: TilePos, keys: Keys) -> bool {
        let below = at.offset(0, 1);
        let shape = |at| self.grid.feature(at).map(Feature::shape);
        let has_floor = match (shape(at), shape(below)) {
            (Some(Shape::Wedge { .. } | Shape::Shelf(1..)), _) => true,
            (Some(Shape::Cells(cells)), _) if cells.0 & !(cells.0 << 4) > 0xf => true,
            (_, None) => self.grid.tile(below).is_floor(),
            (_, Some(Shape::Solid)) => self.is_full(below, keys),
            (_, Some(Shape::Cells(cells))) => cells.0 & 0xf != 0,
            (_, Some(Shape::Shelf(0))) => true,
            _ => self.effect(below) == Effect::Climb && self.effect(at) != Effect::Climb,
        };
        has_floor
            && (self.grid.tile(at) != Tile::Spikes || shape(at).is_some())
            && (0..self.rows).all(|up| !self.is_full(at.offset(0, -up), keys))
    }

    /// Every standing place, with or without keys.
    pub(super) fn standing_places(&self) -> impl Iterator<Item = TilePos> + '_ {
        let sky = (0..self.grid.width()).map(|x| TilePos::new(x, -1));
        let stands = |at, keys| self.is_standing_place(at, keys);
        let all = sky.chain(self.grid.positions());
        all.filter(move |&at| {
            stands(at, Keys::NONE) || (self.keys != Keys::NONE && stands(at, self.keys))
        })
    }

    /// A hero at rest in the standing place, if one fits there and lives.
    pub(super) fn stand_at(&self, (at, keys): Place) -> Option<Actor> {
        let aside = ((self.physics.width - Subpixels::TILE) / 2).abs();
        let quarter = Subpixels::TILE / 4;
        let mut offsets = (0..4).flat_map(|up| [0, 1, -1].map(|side| (aside * side, quarter * up)));
        offsets.find_map(|(x, up)| {
            let mut actor = Actor::at(at);
            actor.body.feet = Point::new(at.feet().x + x, at.feet().y - up);
            keys.colours().for_each(|colour| actor.kit.give_key(colour));
            let (events, feats) = self.physics.act(&mut actor, Buttons::NONE, self.grid);
            let hull = self.physics.hull(&actor.body);
            let rests = actor.body.grounded || feats.sprang;
            let fits = hull.tiles().all(|tile| !self.is_in_the_way(tile, hull, keys));
            (rests && fits && !events.harmed && actor.body.tile().y == at.y).then_some(actor)
        })
    }

    fn is_in_the_way(&self, at: TilePos, hull: Rect, keys: Keys) -> bool {
        match self.grid.feature(at).map(Feature::shape) {
            Some(Shape::Cells(cells)) => Feature::Hazard(cells).harms(at, hull),
            Some(Shape::Wedge { .. }) => hull.bottom > at.rect().bottom,
            _ => self.is_full(at, keys),
        }
    }

    /// The standing places that a grounded hero is on, the one under its middle first.
    #[inline]
    pub(super) fn places_under(&self, actor: &Actor) -> impl Iterator<Item = Place> + '_ {
        let (middle, keys) = (actor.body.tile(), Keys::of(&actor.kit));
        let others = self.physics.hull(&actor.body).columns().filter(move |&x| x != middle.x);
        let tiles = [middle.x].into_iter().chain(others).map(move |x| TilePos::new(x, middle.y));
        tiles
            .filter(move |&at| self.is_standing_place(at, keys))
            .map(move |at| (self.wrapped(at), keys))
    }

    /// Whether the hero's middle is on a ladder that it could take hold of.
    #[inline]
    pub(super) fn is_at_a_ladder(&self, actor: &Actor) -> bool {
        let (hull, x) = (self.physics.hull(&actor.body), actor.body.feet.x.tile());
        self.has_holds
            && self.physics.climb_speed > Subpixels::ZERO
            && hull.rows().any(|y| self.effect(TilePos::new(x, y)) == Effect::Climb)
    }

    /// The number of the lift that the hero stands on.
    #[inline]
    pub(super) fn lift_under(&self, actor: &Actor) -> Option<usize> {
        let hull = self.physics.hull(&actor.body);
        let soles = Rect { top: hull.bottom, bottom: hull.bottom + Subpixels(1), ..hull };
        let bears = |&(number, lift): &(usize, &Lift)| {
            let deck = self.deck_seen_from(number, actor, 0);
            lift.sweep().rows().contains(&soles.top.tile())
                && deck.top == soles.top
                && deck.overlaps(soles)
        };
        let mut near = self.lifts_within(soles, Subpixels::ZERO).filter(|_| actor.body.grounded);
        near.find(bears).map(|(number, _)| number)
    }

    /// The lifts that ever come within `distance` of `area`, with their numbers.
    #[inline]
    pub(super) fn lifts_within(
        &self,
        area: Rect,
        distance: Subpixels,
    ) -> impl Iterator<Item = (usize, &Lift)> {
        let area = area.grown(distance, distance);
        self.grid.lifts().iter().enumerate().filter(move |(_, lift)| {
            let sweep = lift.sweep();
            let middle = sweep.left + (sweep.right - sweep.left) / 2;
            sweep.shifted(self.nearest(middle, area.left) - middle, Subpixels::ZERO).overlaps(area)
                || sweep.overlaps(area)
        })
    }

    /// Where a lift will be in `ticks`, on the hero's side of a wrapping edge.
    #[inline]
    pub(super) fn deck_seen_from(&self, lift: usize, actor: &Actor, ticks: u32) -> Rect {
        let clock = surefoot_physics::Ticks(actor.kit.clock().0.wrapping_add(ticks));
        let deck = self.grid.lifts()[lift].rect(clock);
        let middle = deck.left + (deck.right - deck.left) / 2;
        deck.shifted(self.nearest(middle, actor.body.feet.x) - middle, Subpixels::ZERO)
    }

    /// Of the places that are `x` through wrapping sides, the nearest to `from`.
    #[inline]
    pub(super) fn nearest(&self, x: Subpixels, from: Subpixels) -> Subpixels {
        let half = Subpixels::tiles(self.grid.width()) / 2;
        from + self.grid.wrapped(Point::new(x - from + half, Subpixels::ZERO)).x - half
    }

    /// Whether a shot from `from` that way meets a cracked block or a switch that is of use.
    pub(super) fn has_target(&self, actor: &Actor, (x, y): (i32, i32)) -> bool {
        let from = Shot::fired(&self.physics, &actor.body, Buttons::NONE, 1).at();
        let from = TilePos::new(from.x.tile(), from.y.tile());
        let keys = Keys::of(&actor.kit);
        let mut way = (1..=Shot::RANGE.tile() + 1).map(|far| from.offset(x * far, y * far));
        let met = way.find(|&at| {
            self.grid.tile(at).is_solid()
                && self.is_full(at, keys)
                && !actor.kit.is_gone(self.grid, at)
        });
        met.is_some_and(|at| match self.effect(at) {
            Effect::UnlockWhenShot(colour) => !keys.has(colour),
            _ => self.grid.tile(at) == Tile::Cracked,
        })
    }

    /// Whether the hero may fire: its kit must be able to remember all that it breaks.
    #[inline]
    pub(super) fn may_fire(&self, actor: &Actor) -> bool {
        self.armed && actor.kit.broken(self.grid).count() < 9
    }
}
