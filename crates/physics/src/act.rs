//! The whole of a tick: the stages of [`Physics::step`], with those of the features between them.

use crate::scene::Scene;
use crate::step::SPEED_LIMIT;
use crate::{
    Actor, Body, Buttons, Effect, Feats, Grid, Kit, Physics, Rect, Stance, StepEvents, Subpixels,
    Terrain, TilePos,
};

impl Physics {
    /// Advances `actor` by one tick, with every feature, lift and edge of `grid`, every move of the
    /// hero, and its gun.
    ///
    /// Where the hero and the grid are both plain and nothing is shot, it does what
    /// [`step`](Self::step) does.
    ///
    /// ```
    /// use surefoot_physics::{Actor, Buttons, Hero, Level};
    ///
    /// let level: Level = ".E\n.H\n.H\nSH\n##".parse()?;
    /// let (physics, mut actor) = (Hero::default().physics(), Actor::at(level.start));
    /// while !level.is_goal(physics.hull(&actor.body)) {
    ///     physics.act(&mut actor, Buttons::RIGHT | Buttons::UP, &level.grid);
    /// }
    /// # Ok::<(), surefoot_physics::FileError>(())
    /// ```
    pub fn act(&self, actor: &mut Actor, buttons: Buttons, grid: &Grid) -> (StepEvents, Feats) {
        self.act_on(&mut actor.body, &mut actor.kit, buttons, grid)
    }

    pub(crate) fn act_on(
        &self,
        body: &mut Body,
        kit: &mut Kit,
        buttons: Buttons,
        grid: &Grid,
    ) -> (StepEvents, Feats) {
        let (events, feats) = Default::default();
        let (floor, thrown_to) = (Effect::None, None);
        let mut turn =
            Turn { physics: self, grid, body, kit, buttons, events, feats, floor, thrown_to };
        turn.play();
        (turn.events, turn.feats)
    }
}

/// One hero's tick, under way. Each mechanic adds its stage to this in its own file.
pub(crate) struct Turn<'a> {
    pub(crate) physics: &'a Physics,
    pub(crate) grid: &'a Grid,
    pub(crate) body: &'a mut Body,
    pub(crate) kit: &'a mut Kit,
    pub(crate) buttons: Buttons,
    pub(crate) events: StepEvents,
    pub(crate) feats: Feats,
    /// What the floor did as the tick began.
    pub(crate) floor: Effect,
    /// The height that the springs touched so far would throw the soles to.
    pub(crate) thrown_to: Option<Subpixels>,
}

impl Turn<'_> {
    #[inline]
    fn play(&mut self) {
        self.begin();
        // The world moves first, so that a lift never turns from under its rider.
        self.ride_lifts();
        self.ride_conveyor();
        if !(self.dash() || self.climb() || self.hang() || self.swim()) {
            self.run_and_jump();
        }
        self.travel();
        self.finish_climb();
        self.finish_dash();
        if self.body.grounded && self.kit.stance != Stance::Dashing {
            self.refresh();
        }
        self.spring();
        self.body.feet = self.grid.wrapped(self.body.feet);
        if self.grid.has_features() {
            self.crumble();
        }
        self.events.harmed |= self.scene().harms(self.hull());
        self.shoot();
    }

    #[inline]
    fn begin(&mut self) {
        if self.buttons.horizontal() != 0 {
            self.kit.faces_left = self.buttons.horizontal() < 0;
        }
        if !std::mem::replace(&mut self.kit.begun, true) {
            self.unbury();
            self.touch(self.hull());
        }
        if self.body.grounded && self.grid.has_features() {
            let (hull, scene) = (self.hull(), self.scene());
            // What is under the middle counts before what is under a toe.
            let columns = [self.body.feet.x.tile()].into_iter().chain(hull.columns());
            let mut floors = columns.map(|x| TilePos::new(x, hull.bottom.tile()));
            self.floor = floors
                .find(|&at| scene.bears(at, hull))
                .map_or(Effect::None, |at| scene.effect(at));
        }
    }

    #[inline]
    fn run_and_jump(&mut self) {
        if std::mem::take(&mut self.kit.stance) != Stance::Free {
            self.limit_to_a_run();
        }
        let (direction, handling) = (self.steering(), self.traction());
        Physics::steer(self.body, direction, self.physics.run_speed, handling);
        if !(self.drop_through() || self.wall_jump()) {
            self.events.jumped = self.physics.jump(self.body, self.buttons.has(Buttons::JUMP));
        }
        self.events.gliding = self.physics.pull_down(self.body);
        self.wall_slide(direction);
    }

    /// Moves by the velocity: sideways first, as [`Physics::step`] does.
    #[inline]
    fn travel(&mut self) {
        let wanted = self.body.velocity;
        let (moved, raised) = self.go_across(wanted.x);
        self.events.blocked = moved != wanted.x;
        if self.events.blocked {
            self.body.velocity.x = Subpixels::ZERO;
        }
        let mut left = wanted.y;
        let walks = matches!(self.kit.stance, Stance::Free | Stance::Swimming);
        if left < Subpixels::ZERO && raised > Subpixels::ZERO {
            // A slope's push counts toward a rise, or a throw up a hill would go higher than any other.
            left += raised;
            if left >= Subpixels::ZERO {
                (left, self.body.velocity.y) = (Subpixels(1), Subpixels::ZERO);
            }
        } else if left > Subpixels::ZERO && self.body.grounded && walks {
            left = self.slope_below(moved).map_or(left, |depth| depth.max(left));
        }
        loop {
            let part = left.clamp(-SPEED_LIMIT, SPEED_LIMIT);
            left -= part;
            let ended = self.go_vertically(part) || left == Subpixels::ZERO;
            if ended || self.thrown_to.is_some() || self.scene().harms(self.hull()) {
                break;
            }
        }
    }

    /// Moves up to `distance` sideways, and up what slope there is. Returns how far across and up.
    #[inline]
    pub(crate) fn go_across(&mut self, distance: Subpixels) -> (Subpixels, Subpixels) {
        if distance == Subpixels::ZERO {
            return (distance, distance);
        }
        let walks = !matches!(self.kit.stance, Stance::Climbing | Stance::Hanging);
        let mut raised = if walks { self.mount_slope(distance) } else { Subpixels::ZERO };
        let moved = self.scene().slide(self.hull(), distance);
        self.shift(moved, Subpixels::ZERO);
        if raised > Subpixels::ZERO {
            let spare = self.scene().fall(self.hull(), raised);
            self.shift(Subpixels::ZERO, spare);
            raised -= spare;
        }
        (moved, raised)
    }

    /// Moves up to `distance` down or up, and tells whether something stopped it.
    #[inline]
    fn go_vertically(&mut self, distance: Subpixels) -> bool {
        if distance > Subpixels::ZERO && self.catch_rope(distance) {
            return true;
        }
        let (before, scene) = (self.hull(), Scene::new(self.grid, self.kit));
        let stopped = self.physics.move_vertically(self.body, distance, &scene, &mut self.events);
        let after = self.hull();
        if after.left != before.left {
            self.touch(Rect { top: before.top, bottom: before.bottom, ..after });
        }
        if after.top != before.top {
            self.touch(after);
        }
        stopped
    }

    /// Makes a move that has been found to be free.
    #[inline]
    pub(crate) fn shift(&mut self, x: Subpixels, y: Subpixels) {
        self.body.feet.x += x;
        self.body.feet.y += y;
        self.touch(self.hull());
    }

    /// Lets the features that `hull` overlaps act. Every move ends in this, so none is jumped over.
    #[inline]
    fn touch(&mut self, hull: Rect) {
        if !self.grid.has_features() {
            return;
        }
        for y in hull.rows() {
            for at in hull.columns().map(|x| TilePos::new(x, y)) {
                let Some(feature) = self.grid.feature(at) else { continue };
                self.events.harmed |= feature.harms(at, hull);
                match feature.effect() {
                    Effect::Unlock(colour) => self.gain_key(colour),
                    Effect::Throw(height) => self.touch_spring(at, hull, height),
                    _ => {}
                }
            }
        }
    }

    /// Gives back the air jumps and the dash.
    #[inline]
    pub(crate) fn refresh(&mut self) {
        (self.body.air_jumps_used, self.kit.dash.spent) = (0, false);
    }

    #[inline]
    pub(crate) fn limit_to_a_run(&mut self) {
        let top = self.physics.run_speed;
        self.body.velocity.x = self.body.velocity.x.clamp(-top, top);
    }

    #[inline]
    pub(crate) fn is_on_a_floor(&self) -> bool {
        self.scene().fall(self.hull(), Subpixels(1)) == Subpixels::ZERO
    }

    #[inline]
    pub(crate) fn jump_pressed(&self) -> bool {
        self.buttons.has(Buttons::JUMP) && !self.body.jump_held
    }

    #[inline]
    pub(crate) fn hull(&self) -> Rect {
        self.physics.hull(self.body)
    }

    #[inline]
    pub(crate) fn scene(&self) -> Scene<'_> {
        Scene::new(self.grid, self.kit)
    }
}
