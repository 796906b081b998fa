//! Puts a filmed frame in place of the paused scene.
//!
//! A ghost alone would dodge traps that stand still, or run out of the picture, so its whole scene
//! and its camera are shown. The real ones are put back before each tick, and no mode notices.

use bevy_ecs::entity::EntityHashMap;
use bevy_ecs::prelude::*;
use surefoot_scene::{Caption, Framing, Glow, Look};
use surefoot_tick::Avatar;

use crate::film::Actor;

#[derive(Component)]
struct StandIn;

#[derive(Resource, Default)]
pub(crate) struct StandIns {
    /// The entity here for each one in the film.
    cast: EntityHashMap<Entity>,
    hidden: Vec<Entity>,
    glows: Vec<(Entity, Glow)>,
    captions: Vec<(Entity, Caption)>,
    /// The real camera, and the one put in its place.
    framing: Option<[Framing; 2]>,
}

pub(crate) fn cover<'a>(
    world: &mut World,
    actors: impl Iterator<Item = &'a Actor>,
    framing: Framing,
    keep_hero: bool,
) {
    world.resource_scope(|world, stand_ins: Mut<StandIns>| {
        let StandIns { cast, hidden, glows, captions, framing: cameras } = stand_ins.into_inner();
        let mut real = world.query_filtered::<
            (Entity, Has<Avatar>, AnyOf<(&mut Look, &mut Glow, &mut Caption)>),
            Without<StandIn>,
        >();
        for (entity, is_hero, (look, glow, caption)) in real.iter_mut(world) {
            if let Some(mut look) = look.filter(|look| !(look.hidden || is_hero && keep_hero)) {
                look.hidden = true;
                hidden.push(entity);
            }
            glows.extend(glow.map(|mut glow| (entity, std::mem::take(&mut *glow))));
            captions.extend(caption.map(|mut caption| (entity, std::mem::take(&mut *caption))));
        }
        *cameras = Some([std::mem::replace(&mut *world.resource_mut(), framing), framing]);

        let mut earlier = std::mem::take(cast);
        for actor in actors {
            let known = earlier.remove(&actor.id).filter(|&it| world.get_entity(it).is_ok());
            let entity = known.unwrap_or_else(|| world.spawn(StandIn).id());
            let mut stand_in = world.entity_mut(entity);
            stand_in.insert(actor.place);
            wear(&mut stand_in, &actor.look);
            wear(&mut stand_in, &actor.glow);
            wear(&mut stand_in, &actor.caption);
            cast.insert(actor.id, entity);
        }
        release(world, earlier);
    });
}

fn wear<C: Component + Clone + PartialEq>(entity: &mut EntityWorldMut, part: &Option<C>) {
    match part {
        _ if entity.get::<C>() == part.as_ref() => {}
        Some(part) => drop(entity.insert(part.clone())),
        None => drop(entity.remove::<C>()),
    }
}

/// Puts the real scene back.
pub(crate) fn uncover(world: &mut World) {
    let Some([real, filmed]) = world.resource_mut::<StandIns>().framing.take() else { return };
    if *world.resource::<Framing>() == filmed {
        world.insert_resource(real);
    }
    world.resource_scope(|world, mut stand_ins: Mut<StandIns>| {
        for entity in stand_ins.hidden.drain(..) {
            world.get_mut::<Look>(entity).into_iter().for_each(|mut look| look.hidden = false);
        }
        put_back(world, &mut stand_ins.glows);
        put_back(world, &mut stand_ins.captions);
    });
}

fn put_back(world: &mut World, parts: &mut Vec<(Entity, impl Component)>) {
    for (entity, part) in parts.drain(..) {
        if let Ok(mut entity) = world.get_entity_mut(entity) {
            entity.insert(part);
        }
    }
}

/// Puts the real scene back for good.
pub(crate) fn strike(world: &mut World) {
    uncover(world);
    let cast = std::mem::take(&mut world.resource_mut::<StandIns>().cast);
    release(world, cast);
}

fn release(world: &mut World, cast: EntityHashMap<Entity>) {
    for &entity in cast.values() {
        // Already gone if the stage has ended.
        world.try_despawn(entity).ok();
    }
}
