/// What a shape means. Inks differ in pattern as well as hue, and no pair relies on red and green.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ink {
    /// Walls and floors.
    Solid,
    /// Lesser terrain: platforms, cracked blocks, paths.
    Soft,
    /// Backdrop terrain: water, grass.
    Ground,
    /// Anything that kills.
    Hazard,
    /// The start.
    Start,
    /// The exit, and things to collect.
    Goal,
    /// Space that the hero passes through.
    Reach,
    /// A place where the hero can stand.
    Stand,
    /// A place that the hero cannot get to.
    OutOfReach,
    /// A place with no way on.
    DeadEnd,
    /// The generous bound on all that the hero could reach.
    Envelope,
    /// The proof's path.
    Path,
    /// Another route, or a single move.
    OtherPath,
    /// A press or a release.
    Press,
    /// What a step has just done.
    Focus,
    /// What a step has refused.
    Rejected,
    /// A box that collides.
    Hitbox,
    /// Things that work: springs, lifts, keys, doors and switches.
    Device,
    /// A slippery floor.
    Ice,
}

/// How an area is filled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// Opaque.
    Fill,
    /// See-through.
    Tint,
    /// Only the border.
    Outline,
    /// The border and diagonal stripes.
    Hatch,
    /// The border and a cross.
    Cross,
    /// A bar along the bottom.
    Underline,
    /// A small square in the middle.
    Dot,
}

impl Ink {
    /// The paper that a whole level is drawn on.
    pub const PAPER: [u8; 3] = [244, 242, 234];

    /// Its colour, in sRGB.
    pub const fn colour(self) -> [u8; 3] {
        self.style().0
    }

    /// How it fills an area.
    pub const fn pattern(self) -> Pattern {
        self.style().1
    }

    const fn style(self) -> ([u8; 3], Pattern) {
        match self {
            Self::Solid => ([58, 62, 74], Pattern::Fill),
            Self::Soft => ([150, 140, 120], Pattern::Fill),
            Self::Ground => ([205, 214, 220], Pattern::Fill),
            Self::Hazard => ([200, 70, 0], Pattern::Fill),
            Self::Start => ([0, 80, 200], Pattern::Hatch),
            Self::Goal => ([240, 180, 0], Pattern::Fill),
            Self::Reach => ([70, 170, 255], Pattern::Tint),
            Self::Stand => ([0, 80, 200], Pattern::Underline),
            Self::OutOfReach => ([70, 70, 70], Pattern::Hatch),
            Self::DeadEnd => ([215, 0, 130], Pattern::Cross),
            Self::Envelope => ([120, 60, 200], Pattern::Dot),
            Self::Path => ([20, 30, 150], Pattern::Outline),
            Self::OtherPath => ([150, 60, 220], Pattern::Outline),
            Self::Press => ([255, 140, 0], Pattern::Fill),
            Self::Focus => ([255, 140, 0], Pattern::Hatch),
            Self::Rejected => ([215, 0, 130], Pattern::Hatch),
            Self::Device => ([0, 140, 130], Pattern::Fill),
            Self::Ice => ([150, 215, 245], Pattern::Fill),
            Self::Hitbox => ([255, 0, 200], Pattern::Outline),
        }
    }
}
