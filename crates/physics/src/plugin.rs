use std::marker::PhantomData;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;

use crate::{Body, Buttons, Physics, StepEvents, Terrain};

/// The set, in `FixedUpdate`, in which bodies take their step.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PhysicsSet;

/// Steps every entity with a [`Body`] through the resource `T`, in [`PhysicsSet`].
///
/// Reads the entity's [`Buttons`] and the [`Physics`] resource, and writes its [`Body`] and
/// [`StepEvents`]. It idles while either resource is absent, so modes with different terrain can
/// share an app.
pub struct PhysicsPlugin<T>(PhantomData<T>);

impl<T> Default for PhysicsPlugin<T> {
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<T: Terrain + Resource> Plugin for PhysicsPlugin<T> {
    fn build(&self, app: &mut App) {
        app.add_systems(FixedUpdate, step_bodies::<T>.in_set(PhysicsSet));
    }
}

fn step_bodies<T: Terrain + Resource>(
    physics: If<Res<Physics>>,
    terrain: If<Res<T>>,
    mut bodies: Query<(&mut Body, &Buttons, &mut StepEvents)>,
) {
    for (mut body, &buttons, mut events) in &mut bodies {
        *events = physics.step(&mut body, buttons, &**terrain);
    }
}
