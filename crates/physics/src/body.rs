#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectComponent;

use crate::{Point, Subpixels, TilePos};

/// All that the step function knows about a hero between ticks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::component::Component))]
#[cfg_attr(feature = "bevy", require(crate::Buttons, StepEvents))]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(Component))]
pub struct Body {
    /// The middle of the hull's bottom edge.
    pub feet: Point,
    /// Distance a tick.
    pub velocity: Point,
    /// Whether the last step ended on a floor.
    pub grounded: bool,
    /// Ticks for which a jump still counts as one from the ground.
    pub coyote: u8,
    /// Ticks for which an early press still waits for a floor.
    pub buffered: u8,
    /// Air jumps made since the last floor.
    pub air_jumps_used: u8,
    /// Whether jump was down during the last step.
    pub jump_held: bool,
    /// Whether the body is rising from its own jump, which letting go cuts short.
    pub jumping: bool,
}

impl Body {
    /// At rest on the bottom edge of `tile`. Its first step finds out whether there is a floor.
    pub fn at(tile: TilePos) -> Self {
        Self { feet: tile.feet(), ..Self::default() }
    }

    /// The tile that holds the middle of the soles.
    #[inline]
    pub fn tile(&self) -> TilePos {
        TilePos::new(self.feet.x.tile(), (self.feet.y - Subpixels(1)).tile())
    }

    /// Throws the body upward as a spring does; letting go of jump does not cut it short.
    pub fn launch(&mut self, speed: Subpixels) {
        self.velocity.y = -speed;
        self.grounded = false;
        self.jumping = false;
        self.coyote = 0;
    }
}

/// What happened during one step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::component::Component))]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(Component))]
pub struct StepEvents {
    /// A jump began, from the ground or in the air.
    pub jumped: bool,
    /// The body came down on a floor.
    pub landed: bool,
    /// A ceiling stopped the rise.
    pub bumped: bool,
    /// A wall stopped the run.
    pub blocked: bool,
    /// Held jump slowed the fall.
    pub gliding: bool,
    /// The body touched something deadly or fell out of the level.
    pub harmed: bool,
}
