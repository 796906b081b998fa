//! Which part of the world the canvas shows.

use bevy::ecs::system::SystemParam;
use bevy::math::I64Vec2;
use bevy::prelude::*;
use surefoot_game::StageBegan;
use surefoot_scene::{Cue, CueKind, Framing, Place, Presentation, Viewport};
use surefoot_tick::Avatar;

use crate::motion::{Beat, MotionSet, PIXEL, Trail, pixels, subpixels};
use crate::picture::CANVAS;

/// An easing camera covers one part in this many of its way each tick.
const EASE: i64 = 8;
/// The least step of an easing camera, so that it arrives instead of creeping.
const LEAST_STEP: i64 = PIXEL / 4;
/// Beyond this the camera cuts rather than pans.
const LONGEST_PAN: i64 = 2 * CANVAS.x as i64 * PIXEL;
/// A shake's offsets in pixels, each held for two ticks. A weaker shake plays only the last few.
const SHAKE: [[i64; 2]; 7] = [[3, -2], [-3, 2], [2, 2], [-2, -1], [1, 1], [0, -1], [0, 1]];

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Rig>()
        .add_systems(FixedPostUpdate, (follow, shake).after(MotionSet))
        .add_systems(RunFixedMainLoop, aim.in_set(RunFixedMainLoopSystems::AfterFixedMainLoop));
}

#[derive(Resource, Default)]
struct Rig {
    /// The middle of the picture.
    trail: Trail,
    /// The middle in the last frame: exactly, and as the pixel that was shown.
    exact: I64Vec2,
    shown: I64Vec2,
    /// Ticks of shaking left.
    shaking: usize,
}

/// Turns places into pixels of the canvas.
#[derive(SystemParam)]
pub(crate) struct Lens<'w> {
    viewport: Res<'w, Viewport>,
    pub(crate) time: Res<'w, Time<Fixed>>,
}

impl Lens<'_> {
    /// The world pixel at the canvas's top left.
    pub(crate) fn corner(&self) -> I64Vec2 {
        self.viewport.camera.into()
    }

    /// Where an entity is on the canvas in this frame.
    pub(crate) fn locate(&self, place: Place, trail: &Trail) -> IVec2 {
        self.project(trail.shown(place, &self.time))
    }

    /// Where a point in subpixels is on the canvas. What is very far off stays far off.
    pub(crate) fn project(&self, point: I64Vec2) -> IVec2 {
        const FAR: I64Vec2 = I64Vec2::splat(1 << 28);
        (pixels(point) - self.corner()).clamp(-FAR, FAR).as_ivec2()
    }
}

/// The nearest middle from which nothing outside the bounds is seen.
fn confine(middle: I64Vec2, framing: &Framing) -> I64Vec2 {
    let Some([low, high]) = framing.bounds.map(|corners| corners.map(subpixels)) else {
        return middle;
    };
    let (half, centre) = (CANVAS.as_i64vec2() / 2 * PIXEL, (low + high) / 2);
    middle.clamp((low + half).min(centre), (high - half).max(centre))
}

fn follow(
    framing: Res<Framing>,
    beat: Res<Beat>,
    mut began: MessageReader<StageBegan>,
    mut rig: ResMut<Rig>,
) {
    if began.read().count() > 0 {
        *rig = Rig::default();
    }
    let goal = confine(subpixels(framing.focus), &framing);
    let here = rig.trail.last().unwrap_or(goal);
    let way = goal - here;
    rig.trail.extend(if framing.locked || way.abs().max_element() > LONGEST_PAN {
        goal
    } else if beat.running {
        here + way.signum() * (way.abs() / EASE).max(I64Vec2::splat(LEAST_STEP)).min(way.abs())
    } else {
        here
    });
}

fn shake(mut cues: MessageReader<Cue>, mut rig: ResMut<Rig>) {
    let strengths = cues.read().map(|cue| match cue.kind {
        CueKind::Hit => SHAKE.len(),
        CueKind::Break | CueKind::KnockOut => 2,
        _ => 0,
    });
    rig.shaking = rig.shaking.saturating_sub(1).max(2 * strengths.max().unwrap_or(0));
}

fn aim(
    time: Res<Time<Fixed>>,
    framing: Res<Framing>,
    presentation: Res<Presentation>,
    avatars: Query<(&Place, &Trail), With<Avatar>>,
    mut rig: ResMut<Rig>,
    mut viewport: ResMut<Viewport>,
) {
    let exact = rig.trail.between(&time).unwrap_or_default();
    let hero = avatars.iter().next().map_or(exact, |(place, trail)| trail.shown(*place, &time));
    // Rounding the hero and the camera apart would make the hero tremble while they move together,
    // so round the gap between them. That must not make the world step backward, or move at rest.
    let wanted = pixels(hero) - pixels(hero - exact);
    let onward = (wanted - rig.shown).signum().cmpeq((exact - rig.exact).signum());
    let astray = (exact - rig.shown * PIXEL).abs().cmpge(I64Vec2::splat(PIXEL));
    let shown = I64Vec2::select(onward | astray, wanted, rig.shown);
    (rig.exact, rig.shown) = (exact, pixels(confine(shown * PIXEL, &framing)));

    let jolt = SHAKE.get(SHAKE.len() - rig.shaking.div_ceil(2)).filter(|_| presentation.shake);
    let jolt = I64Vec2::from(jolt.copied().unwrap_or_default());
    viewport.camera = (rig.shown + jolt - CANVAS.as_i64vec2() / 2).into();
}
