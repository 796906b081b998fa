//! What rises from below, in a chase and in the endless ascent.

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_chunk_gen::CHUNK_SIDE;
use surefoot_chunk_gen::worlds::{Lesson, World as Realm};
use surefoot_physics::{Rect, Subpixels, TILE_PIXELS};
use surefoot_scene::{Anchor, CANVAS_HEIGHT, Cue, CueKind, Layer, Look, Place};

use crate::floors::Floors;
use crate::hero::{Condition, Harm};

/// How far under its line it first appears, which is out of sight.
const ENTRANCE: Subpixels = Subpixels::tiles(3);
/// Its rise in a tick while it is further behind than the proof had it.
const HASTE: Subpixels = Subpixels::pixels(1);
/// The pixels of its picture that are spray, and do not hurt.
const CREST: i64 = 4;

/// Its surface, once it has appeared. The flag tells the crest's picture from the depths'.
#[derive(Component, Clone, Copy, Reflect)]
#[reflect(opaque, Component)]
#[require(Harm, Look = Look { hidden: true, ..Look::default() })]
pub(crate) struct Flood(Option<Subpixels>, bool);

pub(crate) fn spawn(world: &mut World) {
    world.spawn_batch([Flood(None, true), Flood(None, false)]);
}

pub(crate) fn rise(
    mut floods: Query<(&mut Flood, &mut Harm)>,
    condition: Single<&Condition>,
    floors: Res<Floors>,
    mut cues: MessageWriter<Cue>,
) {
    let Some(pace) = floors.here().flood else { return };
    let line = floors.here().flood_line();
    for (mut flood, mut harm) in &mut floods {
        let surface = match flood.0 {
            None => {
                let at = floors.here().start.feet();
                cues.write_batch(flood.1.then(|| Cue::new(CueKind::Warn, at)));
                line + ENTRANCE
            }
            // It ebbs after a hit, so that the hero sets out again with the proof's lead.
            Some(surface) if matches!(*condition, Condition::Stunned(_, 0)) => surface.max(line),
            Some(surface) if matches!(*condition, Condition::Stunned(..)) => surface,
            Some(surface) if surface > line => (surface - HASTE).max(line),
            Some(surface) => surface - pace,
        };
        flood.0 = Some(surface);
        let side = Subpixels::tiles(CHUNK_SIDE);
        harm.0 = Rect { left: Subpixels::ZERO, top: surface, right: side, bottom: line + side };
    }
}

pub(crate) fn show(mut floods: Query<(&Flood, &mut Place, &mut Look)>, floors: Res<Floors>) {
    let family = match (floors.here().lesson, floors.here().world) {
        (Lesson::Chase, Realm::Mine) => "chaser/mine",
        (Lesson::Chase, Realm::Clockwork) => "chaser/clockwork",
        _ => "flood",
    };
    let tile = TILE_PIXELS as u32;
    for (&Flood(surface, is_crest), mut place, mut look) in &mut floods {
        let Some(surface) = surface else { continue };
        let (part, down, height) =
            if is_crest { ("surface", 0, tile) } else { ("body", tile, CANVAS_HEIGHT) };
        *place = Place { x: 0, y: surface.0.into() }.offset(tile.into(), i64::from(down) - CREST);
        *look = Look::new(format!("{family}/{part}"), Layer::Front).anchored(Anchor::TopLeft);
        look.fill = Some([(CHUNK_SIDE as u32 - 2) * tile, height]);
    }
}
