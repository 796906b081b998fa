//! What the hero's kit adds to a tick: sounds, and a share of the state's hash.

use bevy_ecs::prelude::*;
use surefoot_physics::{Body, Colour, Feats, Feature, Grid, Kit};
use surefoot_scene::{Cue, CueKind, Place};
use surefoot_tick::StateHash;

/// Doors this many rows away may be on screen.
const SIGHT: i32 = 14;

pub(crate) fn cue(
    hero: Single<(&Body, &Feats, Ref<Kit>)>,
    grid: Res<Grid>,
    mut cues: MessageWriter<Cue>,
    mut before: Local<Kit>,
) {
    let (body, feats, kit) = hero.into_inner();
    let happened = [
        (feats.sprang, CueKind::Spring),
        (feats.dashed, CueKind::Dash),
        (feats.wall_jumped, CueKind::WallJump),
        (feats.grabbed, CueKind::Grab),
        (feats.splashed, CueKind::Splash),
        (feats.stroked, CueKind::Stroke),
        (feats.cracked, CueKind::Crack),
        (feats.key.is_some(), CueKind::Key),
    ];
    cues.write_batch(happened.iter().filter(|it| it.0).map(|it| Cue::new(it.1, body.feet)));
    if kit.is_added() {
        *before = Kit::default();
    }
    let fell = kit.crumbled(&grid).filter(|&(at, _)| kit.is_gone(&grid, at));
    for (at, _) in fell.filter(|&(at, _)| feats.crumbled && !before.is_gone(&grid, at)) {
        cues.write(Cue::new(CueKind::Crumble, Place::from(at.feet()).offset(0, -8)));
    }
    let is_new = |colour: Colour| kit.has_key(colour) && !before.has_key(colour);
    if Colour::EVERY.iter().copied().any(is_new) {
        let rows = (-SIGHT..=SIGHT).map(|y| body.tile().offset(0, y));
        for at in rows.flat_map(|row| (-2 * SIGHT..=2 * SIGHT).map(move |x| row.offset(x, 0))) {
            let kind = match grid.feature(at) {
                Some(Feature::Door(colour)) if is_new(colour) => CueKind::Door,
                Some(Feature::Switch(colour)) if is_new(colour) => CueKind::Switch,
                _ => continue,
            };
            cues.write(Cue::new(kind, Place::from(at.feet()).offset(0, -8)));
        }
    }
    *before = *kit;
}

pub(crate) fn hash(kit: Single<&Kit>, mut hash: ResMut<StateHash>) {
    Colour::EVERY.iter().for_each(|&colour| hash.absorb(&kit.has_key(colour)));
    hash.absorb(&kit.can_dash());
}
