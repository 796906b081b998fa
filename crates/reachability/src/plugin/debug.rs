//! The latest survey, drawn with gizmos.

use bevy_app::prelude::*;
use bevy_color::Color;
use bevy_ecs::prelude::*;
use bevy_gizmos::prelude::*;
use bevy_math::Vec2;
use bevy_reflect::Reflect;
use surefoot_physics::{Point, Subpixels, TILE_PIXELS, TilePos};

use super::messages::LatestSurvey;

/// Draws the [`LatestSurvey`] in `PostUpdate`, and only reads: the outline of all that the hero
/// reaches, the floors among it, the proof, a cross on each dead end and a ring where the way breaks.
///
/// Add it after `DefaultPlugins` and `ReachabilityPlugin`.
#[derive(Default)]
pub struct ReachabilityDebugPlugin {
    gizmos: ReachabilityGizmos,
}

/// Where the level lies and what is drawn in which colour, in Bevy's `GizmoConfigStore`.
#[derive(GizmoConfigGroup, Reflect, Clone, Debug)]
#[non_exhaustive]
pub struct ReachabilityGizmos {
    /// The level's top left corner in the world. Its rows go down from there.
    pub top_left: Vec2,
    /// The side of a tile in the world.
    pub tile_size: f32,
    /// The colour of what the hero reaches; `None`, here and below, hides it.
    pub reach: Option<Color>,
    /// The colour of the proof.
    pub proof: Option<Color>,
    /// The colour of dead ends and of the place where the way breaks.
    pub dead_ends: Option<Color>,
}

impl Default for ReachabilityGizmos {
    fn default() -> Self {
        // None is told from another by red against green.
        Self {
            top_left: Vec2::ZERO,
            tile_size: TILE_PIXELS as f32,
            reach: Some(Color::srgb(0.3, 0.7, 1.0)),
            proof: Some(Color::srgb(1.0, 0.85, 0.2)),
            dead_ends: Some(Color::srgb(1.0, 0.3, 0.7)),
        }
    }
}

impl ReachabilityDebugPlugin {
    /// For a level with this corner in the world, and tiles of this size.
    pub fn at(top_left: Vec2, tile_size: f32) -> Self {
        Self { gizmos: ReachabilityGizmos { top_left, tile_size, ..Default::default() } }
    }
}

impl Plugin for ReachabilityDebugPlugin {
    fn build(&self, app: &mut App) {
        app.insert_gizmo_config(self.gizmos.clone(), GizmoConfig::default())
            .add_systems(PostUpdate, draw);
    }
}

fn draw(latest: Res<LatestSurvey>, mut gizmos: Gizmos<ReachabilityGizmos>) {
    let Some(survey) = latest.get().map(|latest| &latest.survey) else { return };
    let ReachabilityGizmos { top_left, tile_size, reach, proof, dead_ends } = *gizmos.config_ext;
    let place = |x: f32, y: f32| top_left + Vec2::new(x, -y) * tile_size;
    let within = |at: TilePos, [x, y]: [f32; 2]| place(at.x as f32 + x, at.y as f32 + y);

    if let Some(colour) = reach {
        const SIDES: [([i32; 2], [[f32; 2]; 2]); 4] = [
            ([0, -1], [[0.0, 0.0], [1.0, 0.0]]),
            ([0, 1], [[0.0, 1.0], [1.0, 1.0]]),
            ([-1, 0], [[0.0, 0.0], [0.0, 1.0]]),
            ([1, 0], [[1.0, 0.0], [1.0, 1.0]]),
        ];
        for &at in &survey.reached {
            for ([x, y], [from, to]) in SIDES {
                if survey.reached.binary_search(&at.offset(x, y)).is_err() {
                    gizmos.line_2d(within(at, from), within(at, to), colour);
                }
            }
        }
        for &at in &survey.standing {
            gizmos.line_2d(within(at, [0.25, 0.85]), within(at, [0.75, 0.85]), colour);
        }
    }
    if let Some(colour) = proof {
        let tiles = |length: Subpixels| length.0 as f32 / Subpixels::TILE.0 as f32;
        // Off the floor, where the lines of the reach are.
        let waist = |feet: &Point| place(tiles(feet.x), tiles(feet.y) - 0.45);
        gizmos.linestrip_2d(survey.path.iter().map(waist), colour);
    }
    if let Some(colour) = dead_ends {
        for &at in &survey.dead_ends {
            gizmos.line_2d(within(at, [0.2, 0.2]), within(at, [0.8, 0.8]), colour);
            gizmos.line_2d(within(at, [0.8, 0.2]), within(at, [0.2, 0.8]), colour);
        }
        if let Some(gap) = survey.way_breaks {
            gizmos.circle_2d(within(gap.from, [0.5, 0.5]), tile_size * 0.4, colour);
        }
    }
}
