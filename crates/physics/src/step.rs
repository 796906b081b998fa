//! The step function.

#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectResource;

use crate::{Body, Buttons, Hero, Rect, StepEvents, Subpixels, TICKS_PER_SECOND, Terrain};

/// A [`Hero`] in integers. Speeds are distance a tick, and accelerations speed a tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::resource::Resource))]
#[non_exhaustive]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(Resource))]
pub struct Physics {
    /// The hull's width: an even number, so that left and right mirror exactly.
    pub width: Subpixels,
    /// The hull's height.
    pub height: Subpixels,
    /// The top speed sideways.
    pub run_speed: Subpixels,
    /// Speed gained while steering on the ground.
    pub acceleration: Subpixels,
    /// Speed lost while not steering on the ground.
    pub friction: Subpixels,
    /// Speed gained while steering in the air.
    pub air_acceleration: Subpixels,
    /// Speed lost while not steering in the air.
    pub air_friction: Subpixels,
    /// The upward speed that a jump starts with.
    pub jump_speed: Subpixels,
    /// The upward speed that a jump in the air starts with.
    pub air_jump_speed: Subpixels,
    /// Gravity while rising.
    pub gravity: Subpixels,
    /// Gravity while rising from a jump whose button was let go.
    pub release_gravity: Subpixels,
    /// Gravity while falling.
    pub fall_gravity: Subpixels,
    /// The top speed downward.
    pub max_fall_speed: Subpixels,
    /// The top speed downward while jump is held, for a hero that glides.
    pub glide_speed: Option<Subpixels>,
    /// The farthest that a rising body is nudged around a corner.
    pub corner_correction: Subpixels,
    /// Ticks after leaving a ledge during which a jump still counts.
    pub coyote: u8,
    /// Ticks for which a press made too early is remembered.
    pub jump_buffer: u8,
    /// Jumps between one floor and the next.
    pub air_jumps: u8,
    /// The speed on a ladder or a rope; 0 for a hero that cannot climb.
    pub climb_speed: Subpixels,
    /// How high a spring throws, unless it has a height of its own.
    pub spring_height: Subpixels,
    /// Whether down with jump falls through a platform.
    pub drop_through: bool,
    /// The top speed downward while pushing against a wall, for a hero that slides.
    pub wall_slide_speed: Option<Subpixels>,
    /// The upward speed that a jump off a wall starts with; 0 for none.
    pub wall_jump_speed: Subpixels,
    /// How far a dash goes; 0 for none.
    pub dash_distance: Subpixels,
}

/// The longest single move: just under a tile, so that none skips one. A faster tick is made in parts.
pub(crate) const SPEED_LIMIT: Subpixels = Subpixels(Subpixels::TILE.0 - 1);

impl Physics {
    pub(crate) fn of(hero: &Hero) -> Self {
        let rate = f64::from(TICKS_PER_SECOND);
        let length =
            |tiles: f64| Subpixels(((tiles * f64::from(Subpixels::TILE.0)).round() as i32).max(1));
        let speed = |tiles: f64| length(tiles / rate);
        let acceleration = |tiles: f64| speed(tiles / rate);
        let ticks = |seconds: f64| (seconds * rate).round() as u8;
        let gravity = acceleration(hero.gravity);
        let or_none =
            |tiles: f64, value: Subpixels| if tiles > 0.0 { value } else { Subpixels::ZERO };
        let launch = |tiles: f64| or_none(tiles, launch_speed(length(tiles), gravity));
        Self {
            width: length(hero.width / 2.0) * 2,
            height: length(hero.height),
            run_speed: speed(hero.run_speed),
            acceleration: acceleration(hero.acceleration),
            friction: acceleration(hero.friction),
            air_acceleration: acceleration(hero.acceleration * hero.air_control),
            air_friction: acceleration(hero.friction * hero.air_control),
            jump_speed: launch(hero.jump_height),
            air_jump_speed: launch(hero.air_jump_height),
            gravity,
            release_gravity: acceleration(hero.gravity * hero.release_gravity),
            fall_gravity: acceleration(hero.gravity * hero.fall_gravity),
            max_fall_speed: speed(hero.max_fall_speed),
            glide_speed: (hero.glide_speed > 0.0)
                .then(|| speed(hero.glide_speed.min(hero.max_fall_speed))),
            corner_correction: Subpixels::pixels(hero.corner_correction.into()),
            coyote: ticks(hero.coyote_time),
            jump_buffer: ticks(hero.jump_buffer),
            air_jumps: hero.air_jumps,
            climb_speed: or_none(hero.climb_speed, speed(hero.climb_speed)),
            spring_height: or_none(hero.spring_height, length(hero.spring_height)),
            drop_through: hero.drop_through,
            wall_slide_speed: (hero.wall_slide_speed > 0.0).then(|| speed(hero.wall_slide_speed)),
            wall_jump_speed: launch(hero.wall_jump_height),
            dash_distance: or_none(hero.dash_distance, length(hero.dash_distance)),
        }
    }

    /// Whether [`step`](Self::step) is all of this hero on a plain grid, and a move table suits it:
    /// it jumps, but under 13 tiles, is at most 3 tiles either way, stays under a tile a tick, and has
    /// no drop-through, wall move or dash.
    pub fn is_plain(&self) -> bool {
        let has_more_moves = self.drop_through
            || self.wall_slide_speed.is_some()
            || self.wall_jump_speed.max(self.dash_distance) > Subpixels::ZERO;
        let leap = self.jump_speed.max(self.air_jump_speed);
        !has_more_moves
            && self.jump_speed > Subpixels::ZERO
            && self.width.max(self.height) <= Subpixels::tiles(3)
            && self.rise(leap).tile() <= 12
            && leap.max(self.max_fall_speed) <= SPEED_LIMIT
    }

    /// How far under the top of a rope's tile the soles of a hanging hero are.
    #[inline]
    pub fn hanging_height(&self) -> Subpixels {
        self.height.max(Subpixels::TILE)
    }

    /// The box that collides.
    #[inline]
    pub fn hull(&self, body: &Body) -> Rect {
        Rect::on_feet(body.feet, self.width, self.height)
    }

    /// How high a body rises from an upward `speed` with jump held.
    pub fn rise(&self, speed: Subpixels) -> Subpixels {
        rise(speed, self.gravity)
    }

    /// The least upward speed that rises by `height`, for [`Body::launch`].
    pub fn speed_to_rise(&self, height: Subpixels) -> Subpixels {
        launch_speed(height, self.gravity).min(SPEED_LIMIT)
    }

    /// Advances `body` by one tick of running and jumping.
    ///
    /// It sees a feature as its nearest [`Tile`](crate::Tile), and leaves out lifts and the moves
    /// that need a [`Kit`](crate::Kit). [`act`](Self::act) has them all.
    #[inline]
    pub fn step(&self, body: &mut Body, buttons: Buttons, terrain: &impl Terrain) -> StepEvents {
        let mut events = StepEvents::default();
        Self::steer(body, buttons.horizontal(), self.run_speed, self.handling(body));
        events.jumped = self.jump(body, buttons.has(Buttons::JUMP));
        events.gliding = self.pull_down(body);
        // Horizontal first: resolving the fall first would catch the hero on seams between tiles.
        events.blocked = self.move_across(body, terrain);
        if body.velocity.y.abs() <= SPEED_LIMIT {
            self.move_vertically(body, body.velocity.y, terrain, &mut events);
        } else {
            self.move_in_parts(body, terrain, &mut events);
        }
        events.harmed = terrain.harms(self.hull(body));
        events
    }

    /// The speed that steering gains in a tick, and that letting go loses.
    #[inline]
    pub(crate) fn handling(&self, body: &Body) -> (Subpixels, Subpixels) {
        if body.grounded {
            (self.acceleration, self.friction)
        } else {
            (self.air_acceleration, self.air_friction)
        }
    }

    #[inline]
    pub(crate) fn steer(
        body: &mut Body,
        direction: i32,
        top_speed: Subpixels,
        (push, drag): (Subpixels, Subpixels),
    ) {
        let rate = match direction {
            0 => drag,
            // Turning round must never brake worse than letting go.
            _ if direction * body.velocity.x.0 < 0 => push.max(drag),
            _ => push,
        };
        body.velocity.x += (top_speed * direction - body.velocity.x).max(-rate).min(rate);
    }

    #[inline]
    pub(crate) fn jump(&self, body: &mut Body, held: bool) -> bool {
        let pressed = held && !body.jump_held;
        body.jump_held = held;
        let has_floor = body.grounded || body.coyote > 0;
        let speed = if (pressed || body.buffered > 0) && has_floor && self.jump_speed.0 > 0 {
            self.jump_speed
        } else if pressed && body.air_jumps_used < self.air_jumps {
            body.air_jumps_used += 1;
            self.air_jump_speed
        } else {
            body.coyote = if body.grounded { self.coyote } else { body.coyote.saturating_sub(1) };
            body.buffered =
                if pressed { self.jump_buffer } else { body.buffered.saturating_sub(1) };
            return false;
        };
        body.launch(speed);
        body.jumping = true;
        body.buffered = 0;
        true
    }

    #[inline]
    pub(crate) fn pull_down(&self, body: &mut Body) -> bool {
        let speed = &mut body.velocity.y;
        *speed += match (*speed < Subpixels::ZERO, body.jumping && !body.jump_held) {
            (true, true) => self.release_gravity,
            (true, false) => self.gravity,
            (false, _) => self.fall_gravity,
        };
        body.jumping &= *speed < Subpixels::ZERO;
        let glide = self.glide_speed.filter(|_| body.jump_held && !body.grounded);
        *speed = (*speed).min(glide.unwrap_or(self.max_fall_speed));
        glide.is_some() && *speed > Subpixels::ZERO
    }

    #[inline]
    fn move_across(&self, body: &mut Body, terrain: &impl Terrain) -> bool {
        let moved = terrain.slide(self.hull(body), body.velocity.x);
        body.feet.x += moved;
        let blocked = moved != body.velocity.x;
        if blocked {
            body.velocity.x = Subpixels::ZERO;
        }
        blocked
    }

    /// Makes a move of a tile or more, stopping at what blocks or kills on the way.
    #[cold]
    fn move_in_parts(&self, body: &mut Body, terrain: &impl Terrain, events: &mut StepEvents) {
        let mut left = body.velocity.y;
        while left != Subpixels::ZERO {
            let part = left.clamp(-SPEED_LIMIT, SPEED_LIMIT);
            if self.move_vertically(body, part, terrain, events) || terrain.harms(self.hull(body)) {
                break;
            }
            left -= part;
        }
    }

    /// Tells whether a floor or a ceiling stopped the move.
    #[inline(always)]
    pub(crate) fn move_vertically(
        &self,
        body: &mut Body,
        wanted: Subpixels,
        terrain: &impl Terrain,
        events: &mut StepEvents,
    ) -> bool {
        let mut moved = terrain.fall(self.hull(body), wanted);
        if moved != wanted
            && wanted < Subpixels::ZERO
            && let Some(nudge) = self.nudge_round_corner(body, wanted, terrain)
        {
            body.feet.x += nudge;
            moved = wanted;
        }
        body.feet.y += moved;

        let stopped = moved != wanted;
        let on_floor = stopped && wanted > Subpixels::ZERO;
        events.landed = on_floor && !body.grounded;
        events.bumped = stopped && !on_floor;
        body.grounded = on_floor;
        if stopped {
            body.velocity.y = Subpixels::ZERO;
            body.jumping = false;
        }
        if on_floor {
            body.coyote = self.coyote;
            body.air_jumps_used = 0;
        }
        stopped
    }

    /// The smallest sideways shift, never against the run, that lets a blocked rise go on.
    fn nudge_round_corner(
        &self,
        body: &Body,
        rise: Subpixels,
        terrain: &impl Terrain,
    ) -> Option<Subpixels> {
        let hull = self.hull(body);
        let clears = |nudge: Subpixels| {
            nudge.0 * body.velocity.x.0 >= 0
                && terrain.fall(hull.shifted(nudge, Subpixels::ZERO), rise) == rise
                && terrain.slide(hull, nudge) == nudge
        };
        (1..=self.corner_correction.pixel())
            .flat_map(|pixels| [Subpixels::pixels(pixels), Subpixels::pixels(-pixels)])
            .find(|&nudge| clears(nudge))
    }
}

fn rise(speed: Subpixels, gravity: Subpixels) -> Subpixels {
    let ticks = speed.0 / gravity.0;
    speed * ticks - gravity * (ticks * (ticks + 1) / 2)
}

/// The least upward speed that rises by `height`, up to five tiles a tick.
pub(crate) fn launch_speed(height: Subpixels, gravity: Subpixels) -> Subpixels {
    let (mut too_slow, mut enough) = (Subpixels::ZERO, Subpixels::tiles(5));
    while enough - too_slow > Subpixels(1) {
        let middle = (too_slow + enough) / 2;
        *(if rise(middle, gravity) >= height { &mut enough } else { &mut too_slow }) = middle;
    }
    enough
}
