//! Score, lives and hits.
//!
//! [`ScoringPlugin`] runs in `TickSet::Score`. It reads [`Award`] and [`Hit`] messages and the
//! height of any body with an [`Altimeter`], and writes [`Score`], [`Lives`] and [`Hits`]. What a hit
//! does to the hero is the mode's business.
//!
//! ```
//! use bevy_app::App;
//!
//! App::new().add_plugins((surefoot_tick::TickPlugin, surefoot_scoring::ScoringPlugin));
//! ```

use bevy_app::prelude::*;
use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::{Body, Point};
use surefoot_tick::TickSet;

/// The run's points.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Reflect)]
#[reflect(Resource)]
pub struct Score(pub i64);

/// The score to beat, for display only. Whoever keeps records writes it.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Reflect)]
#[reflect(Resource)]
pub struct Best(pub i64);

/// Lives left, or `None` in a mode with no end to them.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Reflect)]
#[reflect(Resource)]
pub struct Lives(pub Option<u8>);

impl Lives {
    /// Whether the last one is gone.
    pub fn are_spent(self) -> bool {
        self.0 == Some(0)
    }
}

/// Hits taken in this run.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Reflect)]
#[reflect(Resource)]
pub struct Hits(pub u32);

/// Adds points to the [`Score`].
#[derive(Message, Clone, Copy, Debug)]
pub struct Award(pub i64);

/// The hero was hurt. However many are written in a tick, they cost one life.
#[derive(Message, Clone, Copy, Debug)]
pub struct Hit;

/// Scores its body a point for each pixel climbed, and takes one for each pixel fallen.
#[derive(Component, Clone, Copy, Debug, Reflect)]
#[reflect(Component)]
pub struct Altimeter {
    pixel_row: i32,
}

impl Altimeter {
    /// Counts from the height of `feet`.
    pub fn at(feet: Point) -> Self {
        Self { pixel_row: feet.y.pixel() }
    }
}

/// Keeps [`Score`], [`Lives`] and [`Hits`].
pub struct ScoringPlugin;

impl Plugin for ScoringPlugin {
    fn build(&self, app: &mut App) {
        app.register_type::<Score>()
            .register_type::<Best>()
            .register_type::<Lives>()
            .register_type::<Hits>()
            .register_type::<Altimeter>();
        app.init_resource::<Score>()
            .init_resource::<Best>()
            .init_resource::<Lives>()
            .init_resource::<Hits>()
            .add_message::<Award>()
            .add_message::<Hit>()
            .add_systems(FixedUpdate, (add_awards, count_hit).in_set(TickSet::Score))
            // After a respawn has moved the hero, so that no tick ends with the score behind.
            .add_systems(FixedUpdate, score_height.after(TickSet::Settle).before(TickSet::Record));
    }
}

fn add_awards(mut awards: MessageReader<Award>, mut score: ResMut<Score>) {
    score.0 += awards.read().map(|award| award.0).sum::<i64>();
}

fn count_hit(mut messages: MessageReader<Hit>, mut lives: ResMut<Lives>, mut hits: ResMut<Hits>) {
    if messages.read().count() > 0 {
        hits.0 += 1;
        lives.0 = lives.0.map(|left| left.saturating_sub(1));
    }
}

fn score_height(mut climbers: Query<(&Body, &mut Altimeter)>, mut score: ResMut<Score>) {
    for (body, mut altimeter) in &mut climbers {
        let now = Altimeter::at(body.feet);
        score.0 += i64::from(altimeter.pixel_row - now.pixel_row);
        *altimeter = now;
    }
}
