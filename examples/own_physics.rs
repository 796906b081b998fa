//! Proves a level with a step function of your own: `cargo run --release --example own_physics`.

use surefoot_reachability::physics::{Buttons, Point, Rect, Subpixels, Terrain};
use surefoot_reachability::{FileError, Level, Motion, Pose, Prover};

/// It has no inertia, and one height of jump.
struct Robot;

#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct State {
    feet: Point,
    velocity: Point,
    grounded: bool,
}

impl Motion for Robot {
    type State = State;

    fn spawn(&self, feet: Point) -> State {
        State { feet, ..State::default() }
    }

    fn step(&self, state: &mut State, buttons: Buttons, terrain: &impl Terrain) {
        let run = Subpixels::pixels(2 * buttons.horizontal());
        state.velocity.x = terrain.slide(self.pose(state).hull, run);
        state.feet.x += state.velocity.x;

        let top_speed = Subpixels::pixels(6);
        let jumps = state.grounded && buttons.has(Buttons::JUMP);
        let fall =
            if jumps { -top_speed } else { top_speed.min(state.velocity.y + Subpixels::PIXEL / 2) };
        let fallen = terrain.fall(self.pose(state).hull, fall);
        state.feet.y += fallen;
        state.velocity.y = if fallen == fall { fall } else { Subpixels::ZERO };
        state.grounded = fallen < fall;
    }

    fn pose(&self, state: &State) -> Pose {
        let hull = Rect::on_feet(state.feet, Subpixels::pixels(8), Subpixels::pixels(12));
        Pose { hull, velocity: state.velocity, grounded: state.grounded }
    }
}

fn main() -> Result<(), FileError> {
    let prover = Prover::with_motion(Robot);
    println!("the robot has {} moves", prover.table().moves().len());
    let level: Level = "
        ......E
        .....##
        S....##
        ##..###"
        .parse()?;
    match prover.check(&level).proof() {
        Some(proof) => proof
            .runs()
            .iter()
            .for_each(|(ticks, buttons)| println!("{:3} ticks: {buttons}", ticks.0)),
        None => println!("no way was found"),
    }
    Ok(())
}
