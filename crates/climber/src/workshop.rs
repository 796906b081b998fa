use std::sync::{Arc, OnceLock};

use surefoot_chunk_gen::Architect;
use surefoot_physics::Hero;

/// A hero's architect, made when first needed and then shared. Making one takes longer than a tower.
#[derive(Clone)]
pub(crate) struct Workshop(Arc<(Hero, OnceLock<Architect>)>);

impl Workshop {
    /// The workshop of `hero`: `known`, if that is the same hero's.
    pub(crate) fn of(hero: &Hero, known: Option<&Self>) -> Self {
        let known = known.filter(|known| known.0.0 == *hero).cloned();
        known.unwrap_or_else(|| Self(Arc::new((hero.clone(), OnceLock::new()))))
    }

    pub(crate) fn architect(&self) -> &Architect {
        self.0.1.get_or_init(|| Architect::new(&self.0.0))
    }
}
