//! What cues look like: particles, squash and stretch, and the freeze of a hit.

use bevy::math::I64Vec2;
use bevy::prelude::*;
use surefoot_game::StageBegan;
use surefoot_physics::{Kit, Ticks};
use surefoot_scene::{Cue, CueKind, Layer, Look};
use surefoot_tick::{Avatar, Clock};

use crate::atlas::Atlas;
use crate::camera::Lens;
use crate::motion::{Beat, MotionSet, subpixels};
use crate::picture::{Depth, Picture, Stamp};

const HIT_FREEZE: Ticks = Ticks(6);
/// How long a squash or a stretch takes to wear off, in ticks.
const SQUASH_TICKS: u64 = 8;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Particles>()
        .init_resource::<Squash>()
        .add_systems(FixedPostUpdate, react.after(MotionSet));
}

/// The particles of one cue. Lengths are in pixels and times in ticks, for a hero facing right.
struct Burst {
    sprite: &'static str,
    offset: [f32; 2],
    /// One particle leaves at each of these velocities.
    throws: &'static [[f32; 2]],
    gravity: f32,
    /// An animation that does not loop may end sooner.
    life: u64,
}

const PUFF: Burst =
    Burst { sprite: "", offset: [0.0; 2], throws: &[[0.0; 2]], gravity: 0.0, life: 40 };
const DUST: Burst = Burst { sprite: "fx/dust", offset: [0.0, -4.0], ..PUFF };
const SIDEWAYS: &[[f32; 2]] = &[[-0.7, 0.0], [0.7, 0.0]];
const SCATTER: &[[f32; 2]] = &[[-1.1, -2.2], [0.9, -2.5], [-0.6, -1.0], [0.7, -1.2]];
const RING: &[[f32; 2]] = &[[0.0, -1.5], [1.4, -0.5], [0.9, 1.2], [-0.9, 1.2], [-1.4, -0.5]];
const FOUNTAIN: &[[f32; 2]] = &[[-1.3, -2.0], [-0.7, -2.7], [0.0, -3.1], [0.7, -2.7], [1.3, -2.0]];
const STARS: Burst =
    Burst { sprite: "fx/star", offset: [0.0, -6.0], throws: RING, life: 16, ..PUFF };
const DEBRIS: Burst =
    Burst { sprite: "fx/debris", throws: SCATTER, gravity: 0.2, life: 32, ..PUFF };

const GLINTS: Burst =
    Burst { sprite: "fx/glint", throws: &[[-0.5, -0.6], [0.5, -0.3], [0.0, 0.4]], ..PUFF };

/// Water is seen from the side only by a hero who can swim in it.
fn bursts(kind: CueKind, swims: bool) -> &'static [Burst] {
    match kind {
        CueKind::Jump => &[DUST],
        CueKind::Land | CueKind::Bounce | CueKind::Spring => &[Burst { throws: SIDEWAYS, ..DUST }],
        CueKind::Flap => &[Burst {
            sprite: "fx/feather",
            offset: [-6.0, -8.0],
            throws: &[[-0.2, 0.3]],
            life: 28,
            ..PUFF
        }],
        CueKind::Shoot => &[Burst { sprite: "fx/muzzle", offset: [3.0, 0.0], ..PUFF }],
        CueKind::Ricochet => &[Burst { sprite: "fx/spark", ..PUFF }],
        CueKind::Break => &[Burst { sprite: "fx/poof", ..PUFF }, DEBRIS],
        CueKind::KnockOut => &[Burst { sprite: "fx/poof", ..PUFF }, STARS],
        CueKind::Hit | CueKind::Checkpoint | CueKind::Pickup => &[STARS],
        CueKind::Finish => &[Burst { throws: FOUNTAIN, gravity: 0.12, life: 44, ..STARS }],
        CueKind::Splash if swims => &[Burst { sprite: "fx/spray", offset: [0.0, -6.0], ..PUFF }],
        CueKind::Splash => &[Burst { sprite: "fx/splash", ..PUFF }],
        CueKind::Dig => &[Burst { throws: &[[-0.6, -1.6], [0.5, -1.3]], life: 16, ..DEBRIS }],
        CueKind::Dash => &[Burst { sprite: "fx/dash", offset: [-4.0, -7.0], ..PUFF }],
        CueKind::WallJump => &[Burst { sprite: "fx/wall_dust", offset: [0.0, -6.0], ..PUFF }],
        CueKind::Stroke => {
            &[Burst { sprite: "fx/bubble", offset: [3.0, -12.0], throws: &[[0.1, -0.4]], ..PUFF }]
        }
        CueKind::Crack => {
            &[Burst { offset: [0.0, 8.0], throws: &[[-0.2, 0.0], [0.3, 0.2]], life: 14, ..DEBRIS }]
        }
        CueKind::Crumble => &[DEBRIS],
        CueKind::Key | CueKind::Buy => &[STARS],
        CueKind::Door => &[Burst { sprite: "fx/poof", ..PUFF }],
        CueKind::Switch | CueKind::Gem | CueKind::Shatter => &[GLINTS],
        _ => &[],
    }
}

/// A burst in flight. Its particles' places follow from its age alone.
struct Flight {
    burst: &'static Burst,
    origin: I64Vec2,
    mirrored: bool,
    since: u64,
}

#[derive(Resource, Default)]
pub(crate) struct Particles(Vec<Flight>);

/// The avatar's last squash (wider, above 0) or stretch (taller, below 0).
#[derive(Resource, Default)]
pub(crate) struct Squash {
    /// The share by which it widens at first.
    amount: f32,
    since: u64,
}

impl Squash {
    pub(crate) fn deform(&self, size: IVec2, beat: &Beat) -> IVec2 {
        let left = SQUASH_TICKS.saturating_sub(beat.count - self.since);
        let share = self.amount * left as f32 / SQUASH_TICKS as f32;
        let change = size.as_vec2() * share;
        // The same on both sides, or the sprite would lurch.
        size + IVec2::new(2 * (change.x / 2.0).round() as i32, -change.y.round() as i32)
    }
}

fn react(
    mut cues: MessageReader<Cue>,
    mut began: MessageReader<StageBegan>,
    avatars: Query<(&Look, Has<Kit>), With<Avatar>>,
    beat: Res<Beat>,
    mut particles: ResMut<Particles>,
    mut squash: ResMut<Squash>,
    mut clock: ResMut<Clock>,
) {
    let (since, is_new_stage) = (beat.count, began.read().count() > 0);
    particles.0.retain(|flight| !is_new_stage && since - flight.since < flight.burst.life);
    let mirrored = avatars.iter().any(|(look, _)| look.flip_x);
    let swims = avatars.iter().any(|(_, has_kit)| has_kit);
    for cue in cues.read() {
        let origin = subpixels(cue.at);
        let flights =
            bursts(cue.kind, swims).iter().map(|burst| Flight { burst, origin, mirrored, since });
        particles.0.extend(flights);
        match cue.kind {
            CueKind::Jump | CueKind::Bounce | CueKind::Spring => {
                *squash = Squash { amount: -0.22, since }
            }
            CueKind::Land | CueKind::Dash => *squash = Squash { amount: 0.25, since },
            CueKind::Hit => clock.freeze(HIT_FREEZE),
            _ => {}
        }
    }
}

pub(crate) fn draw(
    particles: Res<Particles>,
    (atlas, lens, beat): (Res<Atlas>, Lens, Res<Beat>),
    mut picture: ResMut<Picture>,
) {
    let part_of_a_tick = if beat.running { lens.time.overstep_fraction() } else { 1.0 };
    for &Flight { burst, origin, mirrored, since } in &particles.0 {
        let age = beat.count - since;
        let Some(reel) = atlas.reel(burst.sprite).filter(|reel| !reel.has_ended(age)) else {
            continue;
        };
        let from = reel.play(0, age).plain;
        let time = age as f32 + part_of_a_tick;
        let fall = Vec2::Y * burst.gravity * time * time / 2.0;
        let facing = Vec2::new(if mirrored { -1.0 } else { 1.0 }, 1.0);
        for &throw in burst.throws {
            let flown = (Vec2::from(burst.offset) + Vec2::from(throw) * time + fall) * facing;
            let corner = lens.project(origin) + flown.round().as_ivec2() - from.size() / 2;
            let mut stamp = Stamp::new(from, corner, Depth::Sprites(Layer::Front));
            stamp.flip.x = mirrored != (throw[0] < 0.0);
            picture.add(stamp);
        }
    }
}
