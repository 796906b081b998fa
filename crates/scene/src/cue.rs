use bevy_ecs::prelude::*;

use crate::Place;

/// Something happened that deserves a sound or an effect.
#[derive(Message, Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cue {
    /// What happened.
    pub kind: CueKind,
    /// Where.
    pub at: Place,
}

impl Cue {
    /// `kind` happened at `at`.
    pub fn new(kind: CueKind, at: impl Into<Place>) -> Self {
        Self { kind, at: at.into() }
    }
}

/// The sort of a [`Cue`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CueKind {
    /// The hero left the ground, or jumped in the air.
    Jump,
    /// The hero came down.
    Land,
    /// A beat of a glide.
    Flap,
    /// A spring threw the hero.
    Bounce,
    /// A shot left the muzzle.
    Shoot,
    /// A shot met a wall.
    Ricochet,
    /// A block broke or crumbled.
    Break,
    /// An enemy was knocked out.
    KnockOut,
    /// The hero was hurt.
    Hit,
    /// A checkpoint or a milestone was passed.
    Checkpoint,
    /// The goal was reached.
    Finish,
    /// Something was collected.
    Pickup,
    /// A move was queued.
    Queue,
    /// The hero hopped a tile.
    Hop,
    /// Something fell in water.
    Splash,
    /// A spade struck the ground.
    Dig,
    /// A hazard is about to strike.
    Warn,
    /// The hero was seen, or has lost the way.
    Alert,
    /// A menu's highlight moved.
    MenuMove,
    /// A menu item was chosen.
    MenuChoose,
    /// A menu was left.
    MenuBack,
    /// A record was set.
    Record,
    /// A spring tile threw the hero.
    Spring,
    /// A dash began.
    Dash,
    /// The hero kicked off a wall.
    WallJump,
    /// The hero took hold of a ladder or a rope.
    Grab,
    /// A stroke of swimming.
    Stroke,
    /// A crumbling block was stepped on.
    Crack,
    /// A crumbling block gave way.
    Crumble,
    /// A key was picked up.
    Key,
    /// A door opened.
    Door,
    /// A shot threw a switch.
    Switch,
    /// A gem was picked up.
    Gem,
    /// An icicle met the floor.
    Shatter,
    /// A guardian woke, or was hurt.
    Roar,
    /// Gems bought a life.
    Buy,
}
