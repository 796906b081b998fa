//! Each move, as a rule for the buttons that is played through the step function.

use surefoot_physics::{
    Actor, Buttons, Feats, Feature, Impact, Point, Rect, Shot, Stance, Subpixels, Ticks, Tiles,
};

use super::scene::{Moment, Perch, Scene};
use super::steering::{TOLERANCE, slip};
use crate::worlds::foe::PERIOD;

const LONGEST_MOVE: u32 = 200;
/// How far over a ledge a short jump is meant to rise.
const CLEARANCE: Subpixels = Subpixels::pixels(11);
/// The room left between a foe and the line of a shot.
const BERTH: Subpixels = Subpixels::pixels(5);
/// For this long after a move no foe may come, so that a person has time for the next.
const BREATH: u32 = 16;
const PAUSE: u32 = 8;
/// The least time between two presses of one button, or from a direction to the press that it aims.
const BEAT: u32 = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    /// Run, climb or fall to a perch.
    Go(Perch),
    /// Jump no higher than it needs.
    Hop(Perch),
    /// Jump as high as the hero can.
    Leap(Perch),
    /// Leap, and at the top dash up: straight, or aslant if the flag is set.
    Dash(Perch, bool),
    /// Leap at the wall on the left (-1) or the right (1), and slide.
    Kick(i32),
    /// Shoot left (-1), up (0) or right (1).
    Shoot(i32),
}

impl Move {
    pub(crate) fn target(self) -> Option<Perch> {
        match self {
            Self::Go(to) | Self::Hop(to) | Self::Leap(to) | Self::Dash(to, _) => Some(to),
            Self::Kick(_) | Self::Shoot(_) => None,
        }
    }
}

/// Where a move has left the hero.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stop {
    pub(crate) moment: Moment,
    pub(crate) perch: Perch,
}

/// The jumps and the dash of a move under way.
#[derive(Default)]
struct Flight {
    /// When jump last went down or up.
    since: u32,
    holds: bool,
    has_jumped: bool,
    dash_at: Option<u32>,
}

impl Scene<'_> {
    /// Makes `step` as soon as that is safe and works, and adds its buttons to `tape`.
    pub(crate) fn make(&self, from: Stop, step: Move, tape: &mut Vec<Buttons>) -> Option<Stop> {
        let (length, mut now) = (tape.len(), from.moment);
        let rides = |perch| matches!(perch, Perch::Lift(_));
        let is_timed = rides(from.perch) || step.target().is_some_and(rides);
        // Where nothing carries the hero, a later move takes the same path, so that is tested first.
        let is_still = !is_timed && !matches!(self.under(from.perch), Some(Feature::Conveyor(_)));
        let (mut path, mut rests) = (Vec::new(), false);
        for _ in 0..=PERIOD / PAUSE {
            let is_promising = match is_timed {
                true => self.is_within_a_hop(&now.actor, step),
                false => !is_still || self.is_clear(&path, now.tick, rests),
            };
            if is_promising {
                let waited = tape.len();
                path.clear();
                match self.play(Stop { moment: now, ..from }, step, tape, &mut path) {
                    Some(stop) if !is_timed || step.target().is_none_or(|to| to == stop.perch) => {
                        rests = self.lasts(stop.perch);
                        if self.is_clear(&path, now.tick, rests) {
                            return Some(stop);
                        }
                    }
                    None if !is_timed => break,
                    _ => {}
                }
                tape.truncate(waited);
            }
            if !self.lasts(from.perch) || !(0..PAUSE).all(|_| self.wait(&mut now, from.perch, tape))
            {
                break;
            }
        }
        tape.truncate(length);
        None
    }

    fn is_within_a_hop(&self, actor: &Actor, step: Move) -> bool {
        let Some(to) = step.target() else { return true };
        let (here, there) = (actor.body.feet, self.spot(to, actor));
        let highest = if matches!(step, Move::Go(_)) { 0 } else { 3 };
        (there.x - here.x).abs() <= Subpixels::pixels(42)
            && (-Subpixels::tiles(3)..=Subpixels::tiles(highest)).contains(&(here.y - there.y))
    }

    /// Stays on `perch` for a tick, and tells whether that was safe.
    fn wait(&self, now: &mut Moment, perch: Perch, tape: &mut Vec<Buttons>) -> bool {
        let buttons = match self.under(perch) {
            Some(Feature::Conveyor(_)) => self.steer(&now.actor, self.spot(perch, &now.actor).x),
            _ => Buttons::NONE,
        };
        tape.push(buttons);
        self.tick(now, buttons).is_some()
            && self
                .foe_near(self.physics.hull(&now.actor.body), Subpixels::PIXEL, now.tick)
                .is_none()
    }

    /// Whether hulls that set out after `start` keep clear of foes, and the last too if it `rests`.
    fn is_clear(&self, path: &[Rect], start: Ticks, rests: bool) -> bool {
        let is_safe =
            |hull, berth, later| self.foe_near(hull, berth, start + Ticks(later)).is_none();
        // It is given a moment to get clear of what it is already close to.
        let widest = slip(self.physics) * 3 / 2;
        let berth = |tick: u32| widest.min(Subpixels::pixels(1 + tick as i32 / 2));
        let mut breath = (1..=BREATH).step_by(3).map(|later| path.len() as u32 + later);
        (0..).zip(path).all(|(tick, &hull)| is_safe(hull, berth(tick), tick + 1))
            && path.last().is_none_or(|&end| !rests || breath.all(|t| is_safe(end, TOLERANCE, t)))
    }

    /// Plays `step` at once, heedless of foes. Returns where it ends, unless it misses or is hurt.
    fn play(
        &self,
        from: Stop,
        step: Move,
        tape: &mut Vec<Buttons>,
        path: &mut Vec<Rect>,
    ) -> Option<Stop> {
        let (mut now, mut flight) = (from.moment, Flight::default());
        // A spring stands in for the first jump.
        flight.has_jumped = matches!(from.perch, Perch::Spring(_));
        let mut has_flown = from.perch == Perch::Air;
        for tick in 0..LONGEST_MOVE {
            let buttons = self.buttons(&now.actor, from, step, tick, &mut flight);
            let feats = self.tick(&mut now, buttons)?;
            let body = &now.actor.body;
            tape.push(buttons);
            path.push(self.physics.hull(body));
            let is_held = body.grounded || now.actor.kit.stance() != Stance::Free || feats.sprang;
            if self.is_finished(&now.actor) {
                return Some(Stop { moment: now, perch: Perch::Air });
            } else if !is_held {
                has_flown = true;
                if self.has_missed(&now.actor, from, step, &flight) {
                    return None;
                }
            } else if let Some(perch) = self.arrival(&now.actor, feats, step, tick, has_flown) {
                return Some(Stop { moment: now, perch });
            }
        }
        None
    }

    /// Whether the hero has fallen past where it was going, with nothing left to save it.
    fn has_missed(&self, actor: &Actor, from: Stop, step: Move, flight: &Flight) -> bool {
        let lowest = match step.target() {
            Some(Perch::Air) => return false,
            Some(to) => self.spot(to, actor).y,
            None => from.moment.actor.body.feet.y,
        };
        let is_spent = match step {
            Move::Go(_) | Move::Kick(_) => true,
            Move::Dash(..) => !actor.kit.can_dash() || !flight.has_jumped,
            _ => flight.since > 0 && actor.body.air_jumps_used >= self.physics.air_jumps,
        };
        is_spent
            && actor.body.velocity.y > Subpixels::ZERO
            && actor.body.feet.y > lowest + Subpixels::pixels(12)
    }

    /// The perch at which the move ends on this tick, if it does.
    fn arrival(
        &self,
        actor: &Actor,
        feats: Feats,
        step: Move,
        tick: u32,
        has_flown: bool,
    ) -> Option<Perch> {
        let (perch, body) = (self.perch_of(actor, feats), &actor.body);
        let Some(to) = step.target() else {
            let is_done = match step {
                Move::Shoot(_) => tick > 4 * BEAT && !actor.kit.has_shot_in_flight(),
                _ => has_flown,
            };
            return (is_done && perch != Perch::Air).then_some(perch);
        };
        let there = self.spot(to, actor);
        let is_there = (there.x - body.feet.x).abs() <= TOLERANCE * 2
            && (there.y - body.feet.y).abs() <= TOLERANCE;
        let is_done = match (perch, self.under(perch)) {
            (Perch::Air, _) => false,
            (Perch::Spring(_), _) => true,
            (Perch::Wall(_), _) => to == Perch::Air,
            (Perch::Ladder(_) | Perch::Rope(_), _) => {
                has_flown || is_there || (tick > 0 && body.velocity == Point::default())
            }
            (_, Some(Feature::Conveyor(_) | Feature::Crumbling)) => has_flown || is_there,
            _ => body.velocity.x == Subpixels::ZERO && (has_flown || tick > 0),
        };
        is_done.then_some(perch)
    }

    fn buttons(
        &self,
        actor: &Actor,
        from: Stop,
        step: Move,
        tick: u32,
        flight: &mut Flight,
    ) -> Buttons {
        let body = &actor.body;
        let to = match step {
            Move::Shoot(way) => return shoot(way, tick),
            Move::Kick(side) => {
                let jump = self.jump(actor, None, false, tick, flight);
                return Buttons::toward(side).with(Buttons::JUMP, jump);
            }
            Move::Go(to) | Move::Hop(to) | Move::Leap(to) | Move::Dash(to, _) => to,
        };
        let there = self.spot(to, actor);
        let takes_off = !matches!(step, Move::Go(_)) && !flight.has_jumped;
        if let Some(climb) = self.climb(actor, from, step, there).filter(|_| !takes_off) {
            return climb;
        }
        let is_below = body.feet.y > there.y;
        let aim = match to {
            // Up beside a solid ledge first, or the hero would bump its underside.
            Perch::Floor(at) if is_below && self.grid.tile(at.offset(0, 1)).is_solid() => {
                let side = (from.moment.actor.body.feet.x - there.x).0.signum();
                let beside = Subpixels::pixels(9) + self.physics.width / 2;
                let is_walk = body.grounded && matches!(step, Move::Go(_));
                there.x + if is_walk { Subpixels::ZERO } else { beside * side }
            }
            _ => there.x,
        };
        let mut buttons = self.steer(actor, aim);
        match step {
            Move::Go(_) => {
                let lets_go = actor.kit.stance() == Stance::Hanging && there.y > body.feet.y;
                buttons.with(Buttons::DOWN, lets_go)
            }
            Move::Dash(_, aslant) => {
                let is_spent = body.air_jumps_used >= self.physics.air_jumps;
                let is_near_top = body.velocity.y > -self.physics.gravity * BEAT as i32;
                if flight.has_jumped && is_spent && is_near_top && tick > flight.since {
                    flight.dash_at.get_or_insert(tick + BEAT);
                }
                if let Some(at) = flight.dash_at.filter(|at| tick < at + BEAT) {
                    let side = if aslant { (there.x - body.feet.x).0 } else { 0 };
                    buttons = (Buttons::toward(side) | Buttons::UP).with(Buttons::DASH, tick >= at);
                }
                buttons.with(Buttons::JUMP, self.jump(actor, None, true, tick, flight))
            }
            _ => {
                let height = matches!(step, Move::Hop(_)).then_some(there.y - CLEARANCE);
                let again = body.feet.y > there.y - CLEARANCE || height.is_none();
                buttons.with(Buttons::JUMP, self.jump(actor, height, again, tick, flight))
            }
        }
    }

    /// Up or down, if the way to `there` is by a ladder that the hero is at.
    fn climb(&self, actor: &Actor, from: Stop, step: Move, there: Point) -> Option<Buttons> {
        let (body, to) = (&actor.body, step.target()?);
        let is_ladder = |perch| matches!(perch, Perch::Ladder(_));
        let ends_on_one = is_ladder(to) || self.under(to) == Some(Feature::Ladder);
        let holds = actor.kit.stance() == Stance::Climbing;
        let gap = (there.x - body.feet.x).abs();
        let is_in_line = match step {
            Move::Go(_) => (ends_on_one || is_ladder(from.perch)) && gap < Subpixels::pixels(7),
            _ => is_ladder(to) && gap < Subpixels::TILE && body.feet.y <= there.y + CLEARANCE,
        };
        let rise = body.feet.y - there.y;
        match rise.0.signum() {
            _ if !is_in_line => None,
            _ if !holds && !body.grounded => Some(self.steer(actor, there.x) | Buttons::UP),
            1 => Some(Buttons::UP),
            -1 => Some(Buttons::DOWN),
            _ => None,
        }
    }

    /// Whether jump is down: until the hero would coast to `height`, or else to the top; and then
    /// once more if it can and is to jump `again`.
    fn jump(
        &self,
        actor: &Actor,
        height: Option<Subpixels>,
        again: bool,
        tick: u32,
        flight: &mut Flight,
    ) -> bool {
        let (body, physics) = (&actor.body, self.physics);
        let speed = -body.velocity.y.0.min(0);
        let coast = Subpixels(speed * speed / (2 * physics.release_gravity.0));
        let has_another = again && body.air_jumps_used < physics.air_jumps;
        let holds = if !flight.has_jumped {
            !body.jump_held
        } else if flight.holds {
            let is_high_enough = height.is_some_and(|height| body.feet.y - coast <= height);
            let least_speed = if has_another { physics.gravity.0 * BEAT as i32 / 2 } else { 0 };
            tick < flight.since + BEAT / 2 || (!is_high_enough && speed > least_speed)
        } else {
            has_another && speed == 0 && !body.grounded && tick > flight.since + BEAT
        };
        if holds != flight.holds {
            (flight.holds, flight.since, flight.has_jumped) = (holds, tick, true);
        }
        holds
    }

    /// Whether a shot to the left (-1), up (0) or right (1) opens the way, with no foe to stop it.
    pub(crate) fn is_worth_a_shot(&self, actor: &Actor, way: i32) -> bool {
        if !self.has_marks {
            return false;
        }
        let mut shot = Shot::fired(self.physics, &actor.body, shoot(way, 0), way);
        let (muzzle, mut met) = (shot.at(), None);
        while shot.fly(self.grid, &actor.kit, |_, impact| {
            met = impact;
            met.is_some()
        }) {}
        let opens = match met {
            Some(Impact::Switch(colour)) => !actor.kit.has_key(colour),
            Some(Impact::Cracked(at)) => {
                self.exits.contains(&at.offset(0, -1))
                    && actor.body.tile().y - at.y <= 2
                    && !self.progress(actor).1
            }
            _ => false,
        };
        let end = shot.at();
        let (left, right) = (muzzle.x.min(end.x), muzzle.x.max(end.x));
        let line = Rect { left, right, top: end.y, bottom: muzzle.y }.grown(BERTH, BERTH);
        opens
            && !self.room.foes.iter().any(|foe| foe.stops_shots() && foe.territory().overlaps(line))
    }
}

/// Aims, and fires once. A turn is a tap, so that the hero stays where it is.
fn shoot(way: i32, tick: u32) -> Buttons {
    let aim = match way {
        0 if tick < 3 * BEAT => Buttons::UP,
        _ if tick == 0 => Buttons::toward(way),
        _ => Buttons::NONE,
    };
    aim.with(Buttons::FIRE, (BEAT..BEAT + 4).contains(&tick))
}
