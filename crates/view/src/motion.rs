//! The scene's time, and where things are between two ticks.

use bevy::math::I64Vec2;
use bevy::prelude::*;
use surefoot_game::{Phase, Run};
use surefoot_physics::Subpixels;
use surefoot_scene::Place;
use surefoot_tick::Clock;

pub(crate) const PIXEL: i64 = Subpixels::PIXEL.0 as i64;
/// Anything that moves farther than this in one tick was put there, and is not seen on the way.
const TELEPORT: i64 = 24 * PIXEL;

/// The set, in `FixedPostUpdate`, that updates the [`Beat`] and every [`Trail`].
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct MotionSet;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Beat>()
        .register_required_components::<Place, Trail>()
        .add_systems(FixedPostUpdate, (keep_the_beat, follow_places).in_set(MotionSet));
}

/// Ticks as the eye counts them: they stop in a pause, but go on while a stage's end is shown.
#[derive(Resource, Default)]
pub(crate) struct Beat {
    pub(crate) count: u64,
    /// Whether the last fixed step counted.
    pub(crate) running: bool,
}

fn keep_the_beat(
    clock: Res<Clock>,
    run: Option<Res<Run>>,
    mut phase_before: Local<Option<Phase>>,
    mut beat: ResMut<Beat>,
) {
    let phase = run.map(|run| run.phase().clone());
    beat.running = match phase {
        // The menus stop the game under this hold while a ghost shows the way.
        Some(Phase::Playing) => clock.is_ticking() || clock.is_held_by("ghost"),
        // These count down unless the game is paused.
        Some(Phase::Cleared(_) | Phase::Mourning(_)) => phase != *phase_before,
        _ => true,
    };
    beat.count += u64::from(beat.running);
    *phase_before = phase;
}

/// A point's last two positions, in subpixels.
#[derive(Component, Clone, Copy, Default)]
pub(crate) struct Trail(Option<[I64Vec2; 2]>);

impl Trail {
    pub(crate) fn last(&self) -> Option<I64Vec2> {
        self.0.map(|[_, last]| last)
    }

    pub(crate) fn extend(&mut self, to: I64Vec2) {
        let from = self.last().filter(|last| (to - *last).abs().max_element() <= TELEPORT);
        self.0 = Some([from.unwrap_or(to), to]);
    }

    /// The point at this moment of the current tick.
    pub(crate) fn between(&self, time: &Time<Fixed>) -> Option<I64Vec2> {
        let [from, to] = self.0?;
        Some(from + ((to - from).as_dvec2() * time.overstep_fraction_f64()).round().as_i64vec2())
    }

    /// Where to show the entity that is at `place`, which may have moved since the last tick.
    pub(crate) fn shown(&self, place: Place, time: &Time<Fixed>) -> I64Vec2 {
        let place = subpixels(place);
        self.between(time).filter(|_| self.last() == Some(place)).unwrap_or(place)
    }
}

pub(crate) fn subpixels(place: Place) -> I64Vec2 {
    I64Vec2::new(place.x, place.y)
}

/// The nearest whole pixel.
pub(crate) fn pixels(point: I64Vec2) -> I64Vec2 {
    (point + PIXEL / 2).div_euclid(I64Vec2::splat(PIXEL))
}

fn follow_places(mut things: Query<(&Place, &mut Trail)>) {
    for (place, mut trail) in &mut things {
        trail.extend(subpixels(*place));
    }
}
