//! The corridor, its backdrop, and the marks along it.

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_scene::{
    Anchor, Backdrop, BackdropLayer, CANVAS_HEIGHT, CANVAS_WIDTH, Caption, Layer, Look, Place,
};
use surefoot_scoring::Best;
use surefoot_tick::TickSet;
use surefoot_zones::{CORRIDOR_HEIGHT, Corridor, Feed, METRE, SIGHT};

use crate::rules::{MILESTONE, column};

/// The floor and the ceiling each fill what the corridor leaves of the picture.
const MASONRY_HEIGHT: i32 = (CANVAS_HEIGHT as i32 - CORRIDOR_HEIGHT) / 2;
/// The width of a length of floor or ceiling: a multiple of their pictures' width.
const BAY: i64 = 256;
/// How far beyond the picture scenery stands, so that a shake or a caption's edge shows no pop.
const MARGIN: i64 = 64;

/// Scenery that stands at multiples of a distance, while it is near the picture.
#[derive(Component, Clone, Copy, PartialEq, Eq)]
enum Fixture {
    Floor,
    Ceiling,
    Milestone,
}

#[derive(Component, Clone, Copy)]
enum Mark {
    Best,
    Finish,
}

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(
        FixedUpdate,
        (renew_fixtures, place_marks).in_set(TickSet::Scene).run_if(resource_exists::<Feed>),
    );
}

pub(crate) fn spawn(world: &mut World) {
    let layer = |sprite: &'static str, parallax| BackdropLayer {
        sprite: sprite.into(),
        parallax,
        top: Some(MASONRY_HEIGHT),
    };
    let layers = vec![layer("backdrop/runner/far", 0.125), layer("backdrop/runner/near", 0.5)];
    world.insert_resource(Backdrop(layers));
    for (mark, sprite) in [(Mark::Best, "runner/best_flag"), (Mark::Finish, "runner/finish")] {
        world.spawn((mark, Look { hidden: true, ..Look::new(sprite, Layer::Props) }));
    }
}

fn renew_fixtures(
    mut commands: Commands,
    corridor: Res<Corridor>,
    standing: Query<(Entity, &Fixture, &Place)>,
) {
    let right = column(&corridor) + SIGHT + MARGIN;
    let left = right - i64::from(CANVAS_WIDTH) - 2 * MARGIN - BAY;
    for (entity, ..) in standing.iter().filter(|(.., at)| at.x < Place::pixels(left, 0).x) {
        commands.entity(entity).despawn();
    }
    for (fixture, spacing, y) in [
        (Fixture::Floor, BAY, CORRIDOR_HEIGHT),
        (Fixture::Ceiling, BAY, -MASONRY_HEIGHT),
        (Fixture::Milestone, MILESTONE * METRE, CORRIDOR_HEIGHT + 24),
    ] {
        for index in left.div_euclid(spacing) + 1..=right.div_euclid(spacing) {
            let place = Place::pixels(index * spacing, y.into());
            if standing.iter().any(|(_, &kind, &at)| (kind, at) == (fixture, place)) {
                continue;
            }
            let masonry = |sprite| Look {
                fill: Some([BAY as u32, MASONRY_HEIGHT as u32]),
                ..Look::new(sprite, Layer::Terrain).anchored(Anchor::TopLeft)
            };
            let mut entity = commands.spawn((fixture, place));
            match fixture {
                Fixture::Floor => entity.insert(masonry("runner/floor")),
                Fixture::Ceiling => entity.insert(masonry("runner/ceiling")),
                Fixture::Milestone => entity.insert(Caption(format!("{} m", index * MILESTONE))),
            };
        }
    }
}

fn place_marks(feed: Res<Feed>, best: Res<Best>, mut marks: Query<(&Mark, &mut Place, &mut Look)>) {
    for (mark, mut place, mut look) in &mut marks {
        let x = match mark {
            Mark::Best => u32::try_from(best.0).ok().map(|metres| i64::from(metres) * METRE),
            Mark::Finish => feed.track().finish,
        };
        let x = x.filter(|&x| x > 0);
        place.set_if_neq(Place::pixels(x.unwrap_or(0), CORRIDOR_HEIGHT.into()));
        if look.hidden != x.is_none() {
            look.hidden = x.is_none();
        }
    }
}
