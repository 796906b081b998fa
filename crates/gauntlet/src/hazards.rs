//! Hazards as entities: a housing that signals, and the parts that kill.

use bevy_ecs::prelude::*;
use surefoot_designer::{Hazard, Layout, PERIOD, Signal};
use surefoot_physics::{Body, Point, Rect, Subpixels};
use surefoot_scene::{Anchor, CANVAS_WIDTH, Cue, CueKind, Hitbox, Layer, Look, Place};
use surefoot_tick::Tick;

use crate::hero::Progress;
use crate::trial::Trial;

/// How near the hero a laser must be for its warning to be heard.
const EARSHOT: Subpixels = Subpixels::tiles(6);
/// The width of the wall of doom's picture, and how much of it is teeth that only graze.
const DOOM_WIDTH: u32 = 32;
const DOOM_TEETH: i64 = 6;

#[derive(Component)]
pub(crate) struct Housing(Hazard);

/// One fireball, orb, beam or row of points: the `nth` deadly box of its hazard.
#[derive(Component)]
pub(crate) struct Part {
    hazard: Hazard,
    nth: usize,
}

/// A piece of the wall of doom, this many pixels from its front.
#[derive(Component)]
pub(crate) struct DoomPiece(i64);

pub(crate) fn spawn(world: &mut World, layout: &Layout) {
    for &hazard in layout.hazards() {
        let (housing, part) = looks(&hazard);
        let below = if matches!(hazard, Hazard::Laser(_)) { 4 } else { 0 };
        world.spawn((Housing(hazard), Place::from(hazard.anchor()).offset(0, below), housing));
        let most = (0..PERIOD)
            .step_by(4)
            .chain([PERIOD - hazard.cycle().phase])
            .map(|tick| hazard.parts(tick).len())
            .max();
        let parts = (0..most.unwrap_or(0))
            .map(|nth| (Part { hazard, nth }, part.clone(), Hitbox::default()));
        world.spawn_batch(parts);
    }
    if layout.doom().is_some() {
        let height = layout.bounds().bottom.pixel() as u32;
        let front = DOOM_TEETH - i64::from(DOOM_WIDTH);
        let body = front - i64::from(CANVAS_WIDTH);
        for (sprite, left, width) in
            [("hazard/doom", front, DOOM_WIDTH), ("hazard/doom_body", body, CANVAS_WIDTH)]
        {
            let look = Look::new(sprite, Layer::Front).anchored(Anchor::TopLeft);
            world.spawn((DoomPiece(left), Look { fill: Some([width, height]), ..look }));
        }
    }
}

/// The looks of a hazard's housing and of its parts.
fn looks(hazard: &Hazard) -> (Look, Look) {
    let centred = |sprite: &'static str, layer| Look::new(sprite, layer).anchored(Anchor::Centre);
    match hazard {
        Hazard::Emitter(_) => {
            (centred("hazard/emitter", Layer::Front), centred("hazard/fireball", Layer::Hazards))
        }
        Hazard::Spinner(_) => (
            centred("hazard/spinner_hub", Layer::Props),
            centred("hazard/spinner_orb", Layer::Hazards),
        ),
        Hazard::Laser(laser) => {
            let beam = Look {
                fill: Some([6, laser.length as u32]),
                ..centred("hazard/laser_beam", Layer::Light)
            };
            (centred("hazard/laser_head", Layer::Hazards), beam)
        }
        // The housing's frames show the points.
        Hazard::Spikes(_) => {
            (Look::new("hazard/spike", Layer::Hazards), centred("hazard/spike", Layer::Hazards))
        }
    }
}

pub(crate) fn cue_warnings(
    tick: Res<Tick>,
    hero: Single<&Body, With<Progress>>,
    housings: Query<&Housing>,
    mut cues: MessageWriter<Cue>,
) {
    let tick = tick.0.0;
    for Housing(hazard) in &housings {
        let near = (hazard.anchor().x - hero.feet.x).abs() < EARSHOT;
        let begins =
            || (hazard.signal(tick - 1), hazard.signal(tick)) == (Signal::Idle, Signal::Warning);
        if near && matches!(hazard, Hazard::Laser(_)) && begins() {
            cues.write(Cue::new(CueKind::Warn, hazard.anchor()));
        }
    }
}

pub(crate) fn pose(
    tick: Res<Tick>,
    mut housings: Query<(&Housing, &mut Look), Without<Part>>,
    mut parts: Query<(&Part, &mut Place, &mut Look, &mut Hitbox)>,
) {
    let tick = tick.0.0;
    for (Housing(hazard), mut look) in &mut housings {
        look.frame = Some(match (hazard, hazard.signal(tick)) {
            (Hazard::Spinner(_), _) | (_, Signal::Idle) => 0,
            (Hazard::Emitter(_), Signal::Warning)
                if hazard.signal(tick + 15) != Signal::Warning =>
            {
                2
            }
            (_, Signal::Warning) => 1,
            (_, Signal::Striking) => 2,
        });
    }
    for (Part { hazard, nth }, mut place, mut look, mut hitbox) in &mut parts {
        let part = hazard.parts(tick).get(*nth).copied();
        let at = middle(part.unwrap_or(hazard.sweep()));
        *place = at.into();
        hitbox.0 = part.map_or(Rect::default(), |part| part.shifted(-at.x, -at.y));
        look.hidden = part.is_none() || matches!(hazard, Hazard::Spikes(_));
        if matches!(hazard, Hazard::Laser(_)) {
            look.hidden = hazard.signal(tick) == Signal::Idle;
            look.sprite =
                if part.is_some() { "hazard/laser_beam" } else { "hazard/laser_warning" }.into();
        }
    }
}

pub(crate) fn pose_doom(
    trial: Res<Trial>,
    progress: Single<&Progress>,
    mut pieces: Query<(&DoomPiece, &mut Place)>,
) {
    let Some(doom) = trial.layout().doom() else { return };
    let front = Place::from(Point::new(doom.front(progress.footing.chased()), Subpixels::ZERO));
    pieces.iter_mut().for_each(|(piece, mut place)| *place = front.offset(piece.0, 0));
}

fn middle(rect: Rect) -> Point {
    Point::new((rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2)
}
