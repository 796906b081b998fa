//! Draws every `Look` and `Caption`.

use bevy::prelude::*;
use surefoot_scene::{Align, Anchor, Caption, Layer, Look, Place, Presentation, Shade};
use surefoot_tick::Avatar;

use crate::atlas::Atlas;
use crate::camera::Lens;
use crate::effects::Squash;
use crate::font::Lettering;
use crate::motion::{Beat, Trail};
use crate::picture::{Depth, Picture, Stamp};

/// Ticks for which a blinking sprite is on, and then off.
const BLINK: u64 = 4;

/// What the view remembers of a look.
#[derive(Component, Default)]
pub(crate) struct Playback {
    sprite: String,
    /// The beat on which that sprite came on.
    since: u64,
    /// Its rank by age, from 1. Of two looks on a layer the newer is in front.
    rank: u64,
}

pub(crate) fn draw(
    mut looks: Query<(&Look, &Place, &Trail, &mut Playback, Has<Avatar>)>,
    (atlas, lens): (Res<Atlas>, Lens),
    (beat, squash, presentation): (Res<Beat>, Res<Squash>, Res<Presentation>),
    mut ranks: Local<u64>,
    mut picture: ResMut<Picture>,
) {
    for (look, _, _, mut playback, _) in &mut looks {
        if playback.rank == 0 {
            *ranks += 1;
            playback.rank = *ranks;
        }
        if playback.sprite != look.sprite {
            (playback.sprite, playback.since) = (look.sprite.to_string(), beat.count);
        }
    }
    let blinked = presentation.flashing && beat.running && beat.count / BLINK % 2 == 1;
    let mut shown: Vec<_> =
        looks.iter().filter(|(look, ..)| !(look.hidden || look.blinking && blinked)).collect();
    shown.sort_unstable_by_key(|(_, _, _, playback, _)| playback.rank);
    for (look, place, trail, playback, is_avatar) in shown {
        let Some(reel) = atlas.reel(&look.sprite) else { continue };
        let frame = reel.pick(look.frame, beat.count - playback.since);
        let ghostly = look.ghostly || look.blinking && !presentation.flashing;
        let from = if ghostly { frame.ghostly } else { frame.plain };
        let size = match look.fill {
            Some(fill) => UVec2::from(fill).min(UVec2::splat(1 << 28)).as_ivec2(),
            None if is_avatar => squash.deform(from.size(), &beat),
            None => from.size(),
        };
        let corner = lens.locate(*place, trail) - anchor_within(look.anchor, size);
        let mut stamp = Stamp::new(from, corner, Depth::Sprites(look.layer));
        stamp.flip = BVec2::new(look.flip_x, look.flip_y);
        match look.fill {
            Some(_) => picture.repeat(stamp, size),
            None => picture.add(stamp.sized(size)),
        }
    }
}

fn anchor_within(anchor: Anchor, size: IVec2) -> IVec2 {
    match anchor {
        Anchor::Feet => IVec2::new(size.x / 2, size.y),
        Anchor::Centre => size / 2,
        Anchor::TopLeft => IVec2::ZERO,
    }
}

pub(crate) fn draw_captions(
    captions: Query<(&Caption, &Place, &Trail)>,
    (atlas, lens): (Res<Atlas>, Lens),
    mut picture: ResMut<Picture>,
) {
    const TOP_FROM_MIDDLE: IVec2 = IVec2::new(0, -4);
    const STYLE: Lettering = Lettering {
        align: Align::Centre,
        shade: Shade::Darkest,
        outline: Some(Shade::Lightest),
        scale: 1,
        depth: Depth::Sprites(Layer::Front),
    };
    for (caption, place, trail) in &captions {
        let at = lens.locate(*place, trail) + TOP_FROM_MIDDLE;
        atlas.font.write(&mut picture, &caption.0, at, &STYLE);
    }
}
