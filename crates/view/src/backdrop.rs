//! The pictures behind the world, which scroll slower than it and dissolve into each other.

use bevy::prelude::*;
use surefoot_game::StageBegan;
use surefoot_scene::{Backdrop, BackdropLayer};

use crate::atlas::Atlas;
use crate::camera::Lens;
use crate::motion::Beat;
use crate::picture::{CANVAS, Depth, Picture, Stamp};

const DISSOLVE_TICKS: f32 = 45.0;

#[derive(Default)]
pub(crate) struct Dissolve {
    old: Vec<BackdropLayer>,
    new: Vec<BackdropLayer>,
    since: u64,
}

pub(crate) fn draw(
    backdrop: Res<Backdrop>,
    (atlas, lens, beat): (Res<Atlas>, Lens, Res<Beat>),
    mut began: MessageReader<StageBegan>,
    mut dissolve: Local<Dissolve>,
    mut picture: ResMut<Picture>,
) {
    let same_pictures =
        backdrop.0.iter().map(|layer| &layer.sprite).eq(dissolve.new.iter().map(|l| &l.sprite));
    if began.read().count() > 0 || backdrop.0.is_empty() {
        dissolve.old.clear();
    } else if !same_pictures {
        (dissolve.old, dissolve.since) = (std::mem::take(&mut dissolve.new), beat.count);
    }
    dissolve.new.clone_from(&backdrop.0);
    let progress = (beat.count - dissolve.since) as f32 / DISSOLVE_TICKS;
    if progress >= 1.0 {
        dissolve.old.clear();
    }

    // The old one thins out to the bare canvas, and the new one comes out of that.
    let (layers, opacity) = match 2.0 * progress - 1.0 {
        _ if dissolve.old.is_empty() => (&dissolve.new, 1.0),
        balance if balance < 0.0 => (&dissolve.old, -balance),
        balance => (&dissolve.new, balance),
    };
    for layer in layers {
        let Some(reel) = atlas.reel(&layer.sprite) else { continue };
        let from = reel.play(0, beat.count).plain;
        let scrolled = (lens.corner().as_dvec2() * f64::from(layer.parallax)).floor().as_i64vec2();
        let mut corner = -scrolled.rem_euclid(from.size().as_i64vec2()).as_ivec2();
        let mut size = CANVAS - corner;
        if let Some(top) = layer.top {
            (corner.y, size.y) = (top, from.height());
        }
        let mut stamp = Stamp::new(from, corner, Depth::Backdrop);
        stamp.opacity = opacity;
        picture.repeat(stamp, size);
    }
}
