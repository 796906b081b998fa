//! Which stunts are worth trying from a state: the scout's move table.
//!
//! They come in rounds, the cheap and likely first. Most combinations need no entry of their own,
//! since a flight leaves states along its way that are gone on from in turn.

use rustc_hash::FxHashSet;
use surefoot_physics::{Actor, Effect, Stance, Subpixels, TilePos};

use super::compass::Compass;
use super::land::{Land, Place};
use super::node::{Kind, LIFT_RANGE};
use super::stunt::{Jump, Steer, Stunt};
use crate::goal::is_goal_tile;
use crate::keys::Keys;

/// The most rows below the hero that a flight aims into, and columns aside.
const DEEPEST: i32 = 9;
const WIDEST: i32 = 24;
const SIDES: [i8; 2] = [1, -1];
const WAYS: [i8; 3] = [1, -1, 0];

pub(super) struct Repertoire<'a> {
    pub(super) land: &'a Land<'a>,
    pub(super) compass: &'a Compass,
    pub(super) actor: &'a Actor,
    /// The places that no flight need aim at.
    pub(super) visited: &'a FxHashSet<Place>,
    /// Whether waiting can change what is safe.
    pub(super) has_danger: bool,
    pub(super) stunts: &'a mut Vec<Stunt>,
}

/// How many rounds a state of this kind has.
pub(super) fn rounds(kind: Kind) -> u8 {
    match kind {
        Kind::Rest => 4,
        Kind::Brink | Kind::Thrown | Kind::Wall | Kind::Apex => 2,
        Kind::Waited(_) | Kind::Rung | Kind::Air | Kind::Exact => 1,
    }
}

impl Repertoire<'_> {
    pub(super) fn fill(&mut self, kind: Kind, round: u8) {
        let physics = &self.land.physics;
        let rise = -self.actor.body.velocity.y;
        match (kind, round) {
            (Kind::Rest, 0) => self.steps(),
            (Kind::Rest, 1) => self.likely_jumps(),
            (Kind::Rest, 2) => self.other_jumps(),
            (Kind::Rest, _) => self.long_shots(),
            (Kind::Brink, 0) => self.off_the_brink(),
            (Kind::Brink, _) => self.late_jumps(),
            (Kind::Waited(lift), _) => self.board(lift),
            (Kind::Rung, _) => self.stunts.push(Stunt::Go(0, -1)),
            (Kind::Wall, 0) => self.hold_each(&SIDES, Jump::FULL),
            (Kind::Wall, _) => self.aim(physics.wall_jump_speed, Jump::FULL, usize::MAX, false),
            (Kind::Thrown, 0) => {
                self.hold_each(&WAYS, Jump::Keep);
                self.aim(rise, Jump::Keep, 3, true);
            }
            (Kind::Thrown, _) => {
                self.aim(rise, Jump::Keep, usize::MAX, false);
                self.air_moves(true);
            }
            (Kind::Apex, 0) => self.air_moves(false),
            (Kind::Apex | Kind::Air, _) => {
                self.change_course();
                self.air_moves(true);
            }
            (Kind::Exact, _) => {}
        }
    }

    fn can_jump(&self) -> bool {
        (self.land.physics.jump_speed > Subpixels::ZERO || self.land.physics.air_jumps > 0)
            && self.actor.kit.stance() != Stance::Swimming
    }

    fn hold_each(&mut self, ways: &[i8], jump: Jump) {
        self.stunts.extend(ways.iter().map(|&way| Stunt::Fly(Steer::Hold(way), jump)));
    }

    /// Walking, climbing, swimming and riding.
    fn steps(&mut self) {
        let (land, actor) = (self.land, self.actor);
        let stance = actor.kit.stance();
        self.stunts.extend(SIDES.map(|side| Stunt::Go(side, 0)));
        if stance == Stance::Swimming {
            self.stunts.extend(WAYS.into_iter().flat_map(|x| SIDES.map(|y| Stunt::Go(x, y))));
        } else if land.has_holds {
            let columns = land.physics.hull(&actor.body).columns();
            let is_rung =
                |y| columns.clone().any(|x| land.effect(TilePos::new(x, y)) == Effect::Climb);
            if land.physics.hull(&actor.body).rows().any(is_rung) {
                self.stunts.push(Stunt::Go(0, -1));
            }
            if stance != Stance::Free || is_rung(actor.body.feet.y.tile()) {
                self.stunts.push(Stunt::Go(0, 1));
            }
        }
        if self.has_danger || land.lift_under(actor).is_some() {
            self.stunts.push(Stunt::Wait(10));
        }
    }

    fn likely_jumps(&mut self) {
        let (land, actor) = (self.land, self.actor);
        if self.can_jump() {
            self.hold_each(&SIDES, Jump::FULL);
            self.aim(land.physics.jump_speed, Jump::FULL, 2, true);
        }
        if land.physics.drop_through && actor.body.grounded {
            self.stunts.push(Stunt::Drop(Steer::Aim(actor.body.feet.x)));
        }
        if actor.body.velocity.x != Subpixels::ZERO {
            self.stunts.push(Stunt::Stop);
        }
        self.shots();
        if land.lift_under(actor).is_some() {
            let near = land.lifts_within(land.physics.hull(&actor.body), LIFT_RANGE);
            near.for_each(|(lift, _)| self.board(lift as u32));
        }
    }

    fn other_jumps(&mut self) {
        let (land, actor) = (self.land, self.actor);
        if self.can_jump() {
            self.hold_each(&[0], Jump::FULL);
            self.hold_each(&SIDES, Jump::Press { delay: 0, ticks: 4 });
            self.aim(land.physics.jump_speed, Jump::FULL, usize::MAX, false);
        }
        if actor.kit.stance() == Stance::Climbing {
            self.stunts.push(Stunt::Drop(Steer::Hold(0)));
        }
        self.dashes(&[(1, 0), (-1, 0), (0, -1)]);
        // Long enough for a block to crumble underfoot, or else for all to come back.
        if let Some((_, age)) = actor.kit.crumbled(land.grid).last() {
            self.stunts.push(Stunt::Wait(215u16.saturating_sub(age.0 as u16)));
        }
    }

    fn long_shots(&mut self) {
        if self.can_jump() {
            for ticks in [1, 9] {
                self.hold_each(&SIDES, Jump::Press { delay: 0, ticks });
                self.aim(
                    self.land.physics.jump_speed / 2,
                    Jump::Press { delay: 0, ticks },
                    4,
                    false,
                );
            }
        }
        self.dashes(&[(1, -1), (-1, -1)]);
        if self.actor.kit.broken(self.land.grid).next().is_some() {
            self.stunts.push(Stunt::Wait(245));
        }
    }

    fn off_the_brink(&mut self) {
        let way = self.actor.body.velocity.x.0.signum() as i8;
        if self.can_jump() {
            self.hold_each(&[way], Jump::FULL);
            self.aim(self.land.physics.jump_speed, Jump::FULL, 3, true);
        }
        // Straight down past the ledge, and back in under it.
        let beyond = self.actor.body.feet.x + Subpixels::pixels(3 * i32::from(way));
        self.stunts.push(Stunt::Fly(Steer::Aim(beyond), Jump::Release));
    }

    fn late_jumps(&mut self) {
        let (way, coyote) = (self.actor.body.velocity.x.0.signum() as i8, self.land.physics.coyote);
        if self.can_jump() {
            for delay in [coyote, coyote / 2].into_iter().filter(|&delay| delay > 0) {
                self.hold_each(&[way], Jump::Press { delay, ticks: u8::MAX });
            }
            self.aim(self.land.physics.jump_speed, Jump::FULL, usize::MAX, false);
        }
        self.aim(Subpixels::ZERO, Jump::Release, usize::MAX, false);
        self.dashes(&[(way, 0), (way, -1)]);
    }

    fn board(&mut self, lift: u32) {
        let deck = self.land.deck_seen_from(lift as usize, self.actor, 0);
        if self.land.lift_under(self.actor) == Some(lift as usize) {
            return;
        }
        if self.can_jump() {
            self.stunts.push(Stunt::Fly(Steer::Board(lift), Jump::FULL));
            self.stunts.push(Stunt::Fly(Steer::Board(lift), Jump::Press { delay: 0, ticks: 4 }));
        }
        self.stunts.push(Stunt::Go(if deck.left > self.actor.body.feet.x { 1 } else { -1 }, 0));
    }

    fn change_course(&mut self) {
        let (physics, body) = (&self.land.physics, &self.actor.body);
        self.hold_each(&WAYS, Jump::Keep);
        if body.jump_held && (body.jumping || physics.glide_speed.is_some()) {
            self.hold_each(&SIDES, Jump::Release);
        } else if !body.jump_held && physics.glide_speed.is_some() {
            self.hold_each(&SIDES, Jump::FULL);
        }
        self.aim(-body.velocity.y, Jump::Keep, 2, false);
        self.shots();
    }

    fn air_moves(&mut self, all: bool) {
        let (physics, body) = (&self.land.physics, &self.actor.body);
        let way = self.actor.kit.facing() as i8;
        if body.air_jumps_used < physics.air_jumps {
            self.hold_each(if all { &WAYS } else { std::slice::from_ref(&way) }, Jump::FULL);
            self.aim(physics.air_jump_speed, Jump::FULL, 2, !all);
        }
        self.dashes(&[(way, 0), (way, -1), (0, -1)]);
        if all {
            self.dashes(&[(-way, 0), (-way, -1), (way, 1), (-way, 1)]);
        } else {
            self.aim(Subpixels::ZERO, Jump::Keep, 1, true);
            self.shots();
        }
    }

    fn dashes(&mut self, ways: &[(i8, i8)]) {
        if self.land.physics.dash_distance > Subpixels::ZERO && self.actor.kit.can_dash() {
            self.stunts.extend(ways.iter().map(|&(x, y)| Stunt::Dash(x, y)));
        }
    }

    fn shots(&mut self) {
        if self.land.may_fire(self.actor) {
            let meets =
                |&way: &i8| self.land.has_target(self.actor, (way.into(), -i32::from(way == 0)));
            self.stunts.extend(WAYS.into_iter().filter(meets).map(Stunt::Fire));
        }
    }

    /// Adds flights toward the `most` best places in range of a rise that starts at `speed`.
    fn aim(&mut self, speed: Subpixels, jump: Jump, most: usize, only_nearer: bool) {
        let Self { land, compass, actor, .. } = *self;
        let (physics, feet, from) = (&land.physics, actor.body.feet, actor.body.tile());
        let (keys, speed) = (Keys::of(&actor.kit), speed.max(Subpixels::ZERO));
        let apex = feet.y - physics.rise(speed);
        let here = if only_nearer { compass.read(from, keys) } else { u32::MAX };
        let mut targets = Vec::new();
        for y in apex.tile() - land.rows..=(from.y + DEEPEST).min(land.grid.height()) {
            let fall = (Subpixels::tiles(y + 1) - apex).0.max(0);
            let sinking = physics.glide_speed.unwrap_or(physics.max_fall_speed).0;
            let falling = (2 * fall / physics.fall_gravity.0).isqrt().max(fall / sinking);
            let range = (physics.run_speed * (speed.0 / physics.gravity.0 + falling)
                + physics.width)
                .tile()
                + 1;
            let can_land = Subpixels::tiles(y + 1) >= apex;
            for at in (-range.min(WIDEST)..=range.min(WIDEST)).map(|x| TilePos::new(from.x + x, y))
            {
                let is_spot = match land.effect(at) {
                    Effect::Unlock(colour) => !keys.has(colour),
                    Effect::Throw(_) | Effect::Climb | Effect::Hang => true,
                    _ => {
                        (can_land && land.is_standing_place(at, keys))
                            || is_goal_tile(land.level, at)
                    }
                };
                let is_new =
                    || self.has_danger || !self.visited.contains(&(land.wrapped(at), keys));
                if is_spot && compass.read(at, keys) < here && is_new() {
                    targets.push((compass.read(at, keys), at));
                }
            }
        }
        targets.sort_unstable();
        let first = self.stunts.len();
        for (_, at) in targets.into_iter().take(most) {
            let x = at.feet().x;
            let cleared = (at.feet().y < feet.y).then_some(Steer::ClearThenAim(x, at.feet().y));
            for stunt in [Steer::Aim(x)].into_iter().chain(cleared).map(|it| Stunt::Fly(it, jump)) {
                if !self.stunts[first..].contains(&stunt) {
                    self.stunts.push(stunt);
                }
            }
        }
    }
}
