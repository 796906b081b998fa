use std::any::TypeId;
use std::marker::PhantomData;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_ecs::query::QueryFilter;

use crate::{Body, Buttons, Feats, Grid, Hero, Kit, Physics, StepEvents, Terrain};

/// The set, in `FixedUpdate`, in which bodies take their step.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PhysicsSet;

/// Steps every entity with a [`Body`] through the resource `T`, in [`PhysicsSet`].
///
/// Reads the entity's [`Buttons`] and the [`Physics`] resource, and writes its [`Body`] and
/// [`StepEvents`]. It idles while either resource is absent, so modes with different terrain can
/// share an app.
///
/// Through a [`Grid`], an entity that also has a [`Kit`] moves by [`Physics::act`] and gets its
/// [`Feats`]. Its shots are left to the shooting plugin.
pub struct PhysicsPlugin<T>(PhantomData<T>);

impl<T> Default for PhysicsPlugin<T> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<T: Terrain + Resource> Plugin for PhysicsPlugin<T> {
    fn build(&self, app: &mut App) {
        app.register_type::<Body>()
            .register_type::<StepEvents>()
            .register_type::<Buttons>()
            .register_type::<Kit>()
            .register_type::<Feats>()
            .register_type::<Grid>()
            .register_type::<Hero>()
            .register_type::<Physics>();
        if TypeId::of::<T>() == TypeId::of::<Grid>() {
            let systems = (step_bodies::<T, Without<Kit>>, act).chain();
            app.add_systems(FixedUpdate, systems.in_set(PhysicsSet));
        } else {
            app.add_systems(FixedUpdate, step_bodies::<T, ()>.in_set(PhysicsSet));
        }
    }
}

fn step_bodies<T: Terrain + Resource, F: QueryFilter>(
    physics: If<Res<Physics>>,
    terrain: If<Res<T>>,
    mut bodies: Query<(&mut Body, &Buttons, &mut StepEvents), F>,
) {
    for (mut body, &buttons, mut events) in &mut bodies {
        *events = physics.step(&mut body, buttons, &**terrain);
    }
}

fn act(
    physics: If<Res<Physics>>,
    grid: If<Res<Grid>>,
    mut actors: Query<(&mut Body, &mut Kit, &Buttons, &mut StepEvents, &mut Feats)>,
) {
    for (mut body, mut kit, buttons, mut events, mut feats) in &mut actors {
        let unarmed = buttons.without(Buttons::FIRE);
        (*events, *feats) = physics.act_on(&mut body, &mut kit, unarmed, &grid);
    }
}
