use std::sync::{Arc, OnceLock};

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::Hero;

use crate::Prover;

/// The [`Prover`] of the current hero. Clones share it, so one can be handed to a task.
#[derive(Resource, Reflect, Clone, Debug)]
#[reflect(opaque, Resource)]
pub struct HeroProver(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    hero: Hero,
    budget: usize,
    prover: OnceLock<Prover>,
}

impl HeroProver {
    pub(super) fn new(hero: Hero, budget: usize) -> Self {
        Self(Arc::new(Shared { hero, budget, prover: OnceLock::new() }))
    }

    /// The one for the `Hero` of `world`, even if the plugin is absent or has yet to see that hero.
    pub fn of(world: &World) -> Self {
        let hero = world.get_resource::<Hero>().cloned().unwrap_or_default();
        match world.get_resource::<Self>() {
            Some(kept) => kept.for_hero(&hero),
            None => Self::new(hero, Prover::DEFAULT_BUDGET),
        }
    }

    /// Whose it is.
    pub fn hero(&self) -> &Hero {
        &self.0.hero
    }

    /// The prover. The first call derives the hero's moves, which is work for a task.
    pub fn get(&self) -> &Prover {
        self.0.prover.get_or_init(|| Prover::new(&self.0.hero).with_budget(self.0.budget))
    }

    /// The prover of `hero`, with the same budget: this one if it is the same hero.
    #[must_use]
    pub fn for_hero(&self, hero: &Hero) -> Self {
        if self.hero() == hero { self.clone() } else { Self::new(hero.clone(), self.0.budget) }
    }
}

pub(super) fn follow_hero(hero: If<Res<Hero>>, mut prover: ResMut<HeroProver>) {
    if prover.hero() != &**hero {
        *prover = prover.for_hero(&hero);
    }
}
