//! The longest jumps off a ledge: flat out, and as late as the physics allows.
//!
//! The table leaves them out, so that no generator demands one. A coarse search misses them, since
//! it keeps the first state in each grain, which is the least advanced.

use surefoot_physics::{Buttons, Inputs, Subpixels, Ticks};

use crate::map::Map;
use crate::motion::Motion;
use crate::route::Trip;

/// More than any grace after a ledge.
const LATEST: u32 = 28;
const LONGEST_FLIGHT: u32 = 600;
/// Ticks from press to press, for a hero who can jump in the air.
const RHYTHMS: [u32; 8] = [16, 24, 30, 36, 42, 48, 56, 66];

/// A jump that ends alive, on a floor or in the goal.
pub(super) struct Leap<S> {
    pub(super) inputs: Inputs,
    pub(super) state: S,
}

/// The leaps of a hero who is about to run off a ledge, and the ticks spent on finding them.
pub(super) fn leaps<M: Motion>(
    map: &Map<M>,
    trip: &Trip<M::State>,
    direction: i32,
) -> (Vec<Leap<M::State>>, usize) {
    let rhythms = RHYTHMS.into_iter().filter(|_| map.most_presses() > 0).chain([LONGEST_FLIGHT]);
    let (mut leaps, mut spent) = (Vec::new(), 0);
    for (delay, every) in rhythms.flat_map(|every| (1..=LATEST).map(move |delay| (delay, every))) {
        let mut leap = Leap { inputs: Inputs::default(), state: trip.state.clone() };
        for tick in 0..LONGEST_FLIGHT {
            let jump = tick >= delay && (tick - delay + 1) % every != 0;
            let buttons = Buttons::toward(direction).with(Buttons::JUMP, jump);
            map.motion.step(&mut leap.state, buttons, &map.level.grid);
            leap.inputs.hold(buttons, Ticks(1));
            spent += 1;
            let pose = map.motion.pose(&leap.state);
            let too_late = tick == delay && pose.velocity.y >= Subpixels::ZERO;
            if too_late || map.is_fatal(trip, pose.hull, trip.tick + Ticks(tick + 1)) {
                break;
            } else if map.level.is_goal(pose.hull) || (pose.grounded && tick > delay) {
                leaps.push(leap);
                break;
            }
        }
    }
    (leaps, spent)
}
