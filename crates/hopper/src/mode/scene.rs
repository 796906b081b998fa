//! What a pond looks like. The hops that wait are never drawn: remembering them is the puzzle.

use bevy_ecs::prelude::*;
use surefoot_physics::{Subpixels, TILE_PIXELS, TilePos};
use surefoot_scene::{
    Anchor, Backdrop, BackdropLayer, CANVAS_HEIGHT, CANVAS_WIDTH, Caption, Framing, Hitbox, Hud,
    Layer, Look, Place, TileLayer,
};
use surefoot_tick::Clock;

use super::state::{CurrentPond, Hopping, News};
use crate::frog::{COUNTDOWN, Doing, Fate, Frog, Happening};
use crate::{Direction, Ground, Pond};

/// In pixels.
const HUD_HEIGHT: i64 = 13;
const HOP_HEIGHT: i64 = 5;
/// The rows of water below the pond, behind the notice.
const ROWS_BELOW: i32 = 2;

#[derive(Component)]
pub(super) struct Land;

/// Something shown for a moment: for this many more ticks, rising this much in each.
#[derive(Component)]
pub(super) struct Fleeting {
    ticks: u32,
    rise: Subpixels,
}

pub(super) fn middle(at: TilePos) -> Place {
    Place::from(at.feet()).offset(0, -i64::from(TILE_PIXELS) / 2)
}

pub(super) fn star(at: TilePos) -> impl Bundle {
    (middle(at), Look::new("hopper/star", Layer::Props).anchored(Anchor::Centre))
}

pub(super) fn spawn(pond: &Pond, world: &mut World) {
    let mut water = TileLayer::new(Pond::WIDTH, Pond::HEIGHT + ROWS_BELOW, Layer::Back);
    let mut land = TileLayer::new(Pond::WIDTH, Pond::HEIGHT, Layer::Terrain);
    let below = Pond::tiles().map(|at| at.offset(0, Pond::HEIGHT));
    for at in Pond::tiles().chain(below) {
        // Uneven, so that neither ripples nor tufts line up.
        let variety = (at.x * at.x * 3 + at.y * 7 + at.x * at.y) % 13;
        water.set(at, "hopper/water", (variety % 4) as u8);
        match pond.ground(at) {
            Ground::Water => {}
            Ground::Grass => land.set(at, "hopper/grass", (variety % 3) as u8),
            Ground::Dirt => land.set(at, "hopper/dirt", 0),
            Ground::Arrow(direction) => land.set(at, "hopper/arrow", direction as u8),
            Ground::Stone => land.set(at, "hopper/stone", 0),
        }
    }
    world.spawn(water);
    world.spawn((Land, land));
    // Shows above the pond when a menu hides the score strip.
    let beyond = BackdropLayer { sprite: "hopper/water".into(), parallax: 1.0, top: None };
    world.insert_resource(Backdrop(vec![beyond]));
    let focus =
        Place::pixels(i64::from(CANVAS_WIDTH) / 2, i64::from(CANVAS_HEIGHT) / 2 - HUD_HEIGHT);
    world.insert_resource(Framing { focus, bounds: None, locked: true });
}

pub(super) fn pose(frog: &Frog) -> (Place, Look, Hitbox) {
    let mut place = middle(frog.progress.at());
    let mut action = "sit";
    if let Doing::Moving { sliding, elapsed, lasts } = frog.doing {
        let to = middle(frog.facing.beside(frog.progress.at()));
        let (done, whole) = (i64::from(elapsed.0), i64::from(lasts.0));
        place.x += (to.x - place.x) * done / whole;
        place.y += (to.y - place.y) * done / whole;
        if !sliding && done > 0 {
            action = "hop";
            place = place.offset(0, -4 * HOP_HEIGHT * done * (whole - done) / (whole * whole));
        }
    }
    let sprite = match (frog.doing, frog.facing) {
        (Doing::Done(Fate::Finished { .. }), _) => "hopper/cheer".into(),
        (_, Direction::Up) => format!("hopper/{action}/up"),
        (_, Direction::Down) => format!("hopper/{action}/down"),
        (_, Direction::Left | Direction::Right) => format!("hopper/{action}/right"),
    };
    let look = Look {
        flip_x: frog.facing == Direction::Left,
        hidden: frog.doing == Doing::Done(Fate::Drowned),
        blinking: frog.doing == Doing::Done(Fate::CutOff),
        ..Look::new(sprite, Layer::Hero).anchored(Anchor::Centre)
    };
    (place, look, Hitbox::centred(Subpixels::TILE, Subpixels::TILE))
}

pub(super) fn pose_frog(frog: Single<(&Hopping, &mut Place, &mut Look)>) {
    let (frog, mut place, mut look) = frog.into_inner();
    (*place, *look, _) = pose(&frog.0);
}

pub(super) fn show_news(
    mut news: MessageReader<News>,
    mut land: Single<&mut TileLayer, With<Land>>,
    mut commands: Commands,
) {
    for &News(what, at) in news.read() {
        match what {
            Happening::DirtSank => {
                land.clear(at);
                let look = Look::new("hopper/dirt_sinking", Layer::Props).anchored(Anchor::Centre);
                commands.spawn((middle(at), look, Fleeting { ticks: 22, rise: Subpixels::ZERO }));
            }
            Happening::Scored(points) => {
                // Below the frog in the top rows, where the score strip would cover it.
                let inside = TilePos::new(at.x.clamp(1, Pond::WIDTH - 2), at.y);
                let place = middle(inside).offset(0, if at.y < 2 { 22 } else { -12 });
                let fleeting = Fleeting { ticks: 40, rise: Subpixels::PIXEL / 5 };
                commands.spawn((place, Caption(format!("+{points}")), fleeting));
            }
            _ => {}
        }
    }
}

/// Counts runs of the scene rather than ticks, which stop when the level ends.
pub(super) fn fade(
    mut fleeting: Query<(Entity, &mut Fleeting, &mut Place)>,
    frog: Single<&Hopping>,
    clock: Res<Clock>,
    mut commands: Commands,
) {
    if !clock.is_ticking() && !matches!(frog.0.doing, Doing::Done(_)) {
        return;
    }
    for (entity, mut fleeting, mut place) in &mut fleeting {
        place.y -= i64::from(fleeting.rise.0);
        fleeting.ticks -= 1;
        if fleeting.ticks == 0 {
            commands.entity(entity).despawn();
        }
    }
}

pub(super) fn fill_hud(pond: Res<CurrentPond>, frog: Single<&Hopping>, mut hud: ResMut<Hud>) {
    let (pond, frog) = (&pond.0, &frog.0);
    let stars = pond.stars().len();
    hud.figures = vec![("★", format!("{}/{stars}", stars - frog.progress.stars_left().count()))];
    hud.timer = None;
    hud.notice = match frog.doing {
        Doing::Listening(left) => {
            hud.timer = Some((left.0 * 100 / COUNTDOWN.0) as u8);
            let hops = frog.queue.len();
            format!("{hops} {}", if hops == 1 { "hop" } else { "hops" })
        }
        Doing::Done(Fate::Finished { perfect: true }) => "Perfect! Every star in one go".into(),
        Doing::Done(Fate::Drowned) => "Splash!".into(),
        Doing::Done(Fate::CutOff) => "Cut off! No way leads to the stone".into(),
        // Only a painted pond begins like this.
        Doing::Sitting if frog.progress.is_cut_off(pond) => "No way leads to the stone".into(),
        _ => String::new(),
    };
}
