//! Stopping on a spot with few changes of button.

use surefoot_physics::{Actor, Body, Buttons, Feature, Grid, Physics, Subpixels, TilePos};

/// Near enough to a spot.
pub(crate) const TOLERANCE: Subpixels = Subpixels::pixels(2);

/// About how far from a spot a person's late or early press leaves this hero.
pub(crate) fn slip(physics: &Physics) -> Subpixels {
    let skid = physics.run_speed.0.pow(2) / (2 * physics.acceleration.max(physics.friction).0);
    physics.run_speed * 3 / 2 + Subpixels(skid / 8)
}

/// The speed that a tick of steering gains, and that one of letting go loses.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Grip {
    push: i32,
    drag: i32,
}

impl Grip {
    pub(crate) fn on_the_ground(physics: &Physics) -> Self {
        Self { push: physics.acceleration.0, drag: physics.friction.0 }
    }

    pub(crate) fn in_the_air(physics: &Physics) -> Self {
        Self { push: physics.air_acceleration.0, drag: physics.air_friction.0 }
    }

    pub(crate) fn on_ice(physics: &Physics) -> Self {
        let mut rink = Grid::new(3, 2).expect("it is small");
        (0..3).for_each(|x| rink.set_feature(TilePos::new(x, 1), Feature::Ice));
        let change = |speed: Subpixels, buttons| {
            let mut actor = Actor::at(TilePos::new(1, 0));
            (actor.body.grounded, actor.body.velocity.x) = (true, speed);
            physics.act(&mut actor, buttons, &rink);
            (actor.body.velocity.x - speed).abs().0
        };
        Self {
            push: change(Subpixels::ZERO, Buttons::RIGHT),
            drag: change(physics.run_speed, Buttons::NONE),
        }
    }

    /// Left, right or nothing, so as to come to rest at `spot`.
    pub(crate) fn steer(self, body: &Body, spot: Subpixels) -> Buttons {
        let (gap, speed) = ((spot - body.feet.x).0, body.velocity.x.0);
        let braking = self.push.max(self.drag).max(1);
        let stopping = speed * speed / (2 * braking);
        let is_due = if gap.signum() == speed.signum() {
            gap.abs() <= stopping + speed.abs() / 2 + TOLERANCE.0 / 2
        } else {
            gap.abs() <= TOLERANCE.0
        };
        match is_due {
            false => Buttons::toward(gap),
            // Where letting go is too slow, it steers back.
            true if self.drag < self.push && speed.abs() >= braking => Buttons::toward(-speed),
            true => Buttons::NONE,
        }
    }
}
