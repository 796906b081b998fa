//! The prover as a Bevy plugin.

#[cfg(feature = "gizmos")]
mod debug;
mod hero_prover;
mod messages;
mod surveyor;

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use surefoot_physics::Hero;

#[cfg(feature = "gizmos")]
pub use debug::{ReachabilityDebugPlugin, ReachabilityGizmos};
pub use hero_prover::HeroProver;
pub use messages::{LatestSurvey, SurveyFailed, SurveyLevel, Surveyed, WatchedLevel};

use crate::Prover;

/// Keeps a prover for the current hero, and surveys levels on the task pool.
///
/// In [`ReachabilitySet`] it reads the `Hero` resource (the default hero stands in for none), the
/// [`WatchedLevel`] and [`SurveyLevel`] messages. It writes [`HeroProver`], [`LatestSurvey`] and
/// [`Surveyed`] messages.
///
/// ```
/// use bevy_app::App;
/// use surefoot_reachability::{LatestSurvey, Level, ReachabilityPlugin, SurveyLevel};
///
/// let mut app = App::new();
/// app.add_plugins(ReachabilityPlugin::default());
/// app.world_mut().write_message(SurveyLevel::watch("S..E\n####".parse::<Level>()?));
/// while app.world().resource::<LatestSurvey>().get().is_none() {
///     app.update();
/// }
/// # Ok::<(), surefoot_reachability::FileError>(())
/// ```
pub struct ReachabilityPlugin {
    budget: usize,
}

/// The set, in `Update`, in which surveys are begun and collected.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ReachabilitySet;

impl ReachabilityPlugin {
    /// A plugin whose provers have this [budget](Prover::with_budget).
    pub fn with_budget(states: usize) -> Self {
        Self { budget: states }
    }
}

impl Default for ReachabilityPlugin {
    fn default() -> Self {
        Self::with_budget(Prover::DEFAULT_BUDGET)
    }
}

impl Plugin for ReachabilityPlugin {
    fn build(&self, app: &mut App) {
        app.insert_resource(HeroProver::new(Hero::default(), self.budget))
            .init_resource::<LatestSurvey>()
            .register_type::<HeroProver>()
            .register_type::<LatestSurvey>()
            .register_type::<WatchedLevel>()
            .add_message::<SurveyLevel>()
            .add_message::<Surveyed>()
            .add_message::<SurveyFailed>()
            .add_systems(
                Update,
                (hero_prover::follow_hero, surveyor::answer, surveyor::watch)
                    .chain()
                    .in_set(ReachabilitySet),
            );
    }
}
