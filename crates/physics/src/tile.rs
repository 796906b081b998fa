/// What fills a tile.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Tile {
    /// `.`
    #[default]
    Empty,
    /// `#`
    Solid,
    /// `=`: a floor that is passed from below and from the sides.
    Platform,
    /// `^`: kills in its lowest [`SPIKE_HEIGHT`](crate::SPIKE_HEIGHT), and blocks nothing.
    Spikes,
    /// `%`: solid until it is shot.
    Cracked,
}

impl Tile {
    /// Every kind of tile.
    pub const EACH: [Self; 5] =
        [Self::Solid, Self::Empty, Self::Platform, Self::Spikes, Self::Cracked];

    /// The tile's letter in a text level.
    pub const fn letter(self) -> char {
        match self {
            Self::Empty => '.',
            Self::Solid => '#',
            Self::Platform => '=',
            Self::Spikes => '^',
            Self::Cracked => '%',
        }
    }

    /// The tile that `letter` stands for.
    pub fn from_letter(letter: char) -> Option<Self> {
        Self::EACH.into_iter().find(|tile| tile.letter() == letter)
    }

    /// Whether it blocks from every side.
    #[inline]
    pub const fn is_solid(self) -> bool {
        matches!(self, Self::Solid | Self::Cracked)
    }

    /// Whether it stops a fall.
    #[inline]
    pub const fn is_floor(self) -> bool {
        matches!(self, Self::Solid | Self::Cracked | Self::Platform)
    }
}
