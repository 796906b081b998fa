use surefoot_physics::{Buttons, Point, Rect, Subpixels, Terrain};
use surefoot_reachability::{Level, Motion, Pose, Prover, Verdict};

/// No inertia, and one height of jump.
struct Robot;

impl Motion for Robot {
    type State = (Point, Point, bool);

    fn spawn(&self, feet: Point) -> Self::State {
        (feet, Point::default(), false)
    }

    fn step(&self, state: &mut Self::State, buttons: Buttons, terrain: &impl Terrain) {
        let jumps = state.2 && buttons.has(Buttons::JUMP);
        let fall = if jumps { Subpixels::pixels(-6) } else { state.1.y + Subpixels::PIXEL / 2 };
        let fall = fall.min(Subpixels::pixels(6));
        state.1.x =
            terrain.slide(self.pose(state).hull, Subpixels::pixels(2 * buttons.horizontal()));
        state.0.x += state.1.x;
        let fallen = terrain.fall(self.pose(state).hull, fall);
        state.0.y += fallen;
        state.1.y = if fallen == fall { fall } else { Subpixels::ZERO };
        state.2 = fallen < fall;
    }

    fn pose(&self, &(feet, velocity, grounded): &Self::State) -> Pose {
        Pose {
            hull: Rect::on_feet(feet, Subpixels::pixels(8), Subpixels::pixels(12)),
            velocity,
            grounded,
        }
    }
}

#[test]
fn a_step_function_of_ones_own_gets_moves_proofs_and_refusals() {
    let prover = Prover::with_motion(Robot);
    assert_eq!(prover.table().moves().iter().map(|each| -each.landing().y).max(), Some(2));

    let low: Level = "......E\n.....##\nS....##\n##..###".parse().unwrap();
    let mut state = Robot.spawn(low.start.feet());
    prover
        .check(&low)
        .proof()
        .unwrap()
        .iter()
        .for_each(|buttons| Robot.step(&mut state, buttons, &low.grid));
    assert!(low.is_goal(Robot.pose(&state).hull));

    let high: Level = "...E\n..##\n..##\nS.##\n####".parse().unwrap();
    assert_eq!(prover.check(&high), Verdict::Unbeatable);
}

/// A robot that rises for as long as a button of its own is held and its fuel lasts.
struct Rocket(Buttons);

impl Motion for Rocket {
    type State = (<Robot as Motion>::State, u8);

    fn spawn(&self, feet: Point) -> Self::State {
        (Robot.spawn(feet), 0)
    }

    fn step(&self, (robot, burnt): &mut Self::State, buttons: Buttons, terrain: &impl Terrain) {
        if self.0.without(buttons) == Buttons::NONE && *burnt < 30 {
            (robot.1.y, *burnt) = (Subpixels::pixels(-4), *burnt + 1);
        }
        Robot.step(robot, buttons.without(Buttons::JUMP), terrain);
    }

    fn pose(&self, (robot, _): &Self::State) -> Pose {
        Robot.pose(robot)
    }
}

#[test]
fn a_step_function_of_ones_own_can_use_any_button_without_saying_so() {
    let level: Level = "...E\n..##\n..##\n..##\n..##\nS.##\n####".parse().unwrap();
    let opposites = Buttons::LEFT | Buttons::RIGHT;
    for button in
        [Buttons::UP, Buttons::DOWN | Buttons::JUMP, Buttons::FIRE, Buttons::DASH, opposites]
    {
        let rocket = Rocket(button);
        let verdict = Prover::with_motion(Rocket(button)).check(&level);
        let mut state = rocket.spawn(level.start.feet());
        let proof = verdict.proof().unwrap_or_else(|| panic!("{verdict:?} with {button}"));
        proof.iter().for_each(|buttons| rocket.step(&mut state, buttons, &level.grid));
        assert!(level.is_goal(rocket.pose(&state).hull));
    }
}
