use crate::{FileError, TilePos, Tiles};

/// The most tiles in a grid.
pub const MAX_TILES: usize = 16_000_000;
/// The longest side of a grid, which keeps every position within 32 bits.
pub const MAX_SIDE: usize = 250_000;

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

/// A rectangle of tiles. Its sides are walls, its sky is open, and falling off its bottom kills.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::resource::Resource))]
pub struct Grid {
    width: i32,
    height: i32,
    tiles: Vec<Tile>,
}

impl Grid {
    /// An empty grid, or an error if it has no tiles or is past [`MAX_TILES`] or [`MAX_SIDE`].
    pub fn new(width: usize, height: usize) -> Result<Self, FileError> {
        if width == 0 || height == 0 {
            return Err(FileError::new("the level has no tiles"));
        }
        if width.max(height) > MAX_SIDE || width.saturating_mul(height) > MAX_TILES {
            return Err(FileError::new(format!(
                "the level is {width}x{height} tiles, past the limit of 16 million tiles \
                 and 250,000 a side"
            )));
        }
        let tiles = vec![Tile::Empty; width * height];
        Ok(Self { width: width as i32, height: height as i32, tiles })
    }

    /// The number of columns.
    #[inline]
    pub fn width(&self) -> i32 {
        self.width
    }

    /// The number of rows.
    #[inline]
    pub fn height(&self) -> i32 {
        self.height
    }

    /// Whether `at` is one of the grid's tiles.
    #[inline]
    pub fn contains(&self, at: TilePos) -> bool {
        (at.x as u32) < self.width as u32 && (at.y as u32) < self.height as u32
    }

    /// Changes a tile. Outside the grid it does nothing.
    #[inline]
    pub fn set(&mut self, at: TilePos, tile: Tile) {
        if self.contains(at) {
            self.tiles[(at.y * self.width + at.x) as usize] = tile;
        }
    }

    /// The rows, top first.
    #[inline]
    pub fn rows(&self) -> std::slice::ChunksExact<'_, Tile> {
        self.tiles.chunks_exact(self.width as usize)
    }

    /// Every tile, row by row from the top.
    #[inline]
    pub fn as_slice(&self) -> &[Tile] {
        &self.tiles
    }

    /// Every position, row by row.
    pub fn positions(&self) -> impl Iterator<Item = TilePos> + use<> {
        let width = self.width;
        (0..self.height).flat_map(move |y| (0..width).map(move |x| TilePos::new(x, y)))
    }
}

impl Tiles for Grid {
    #[inline]
    fn tile(&self, at: TilePos) -> Tile {
        if at.x as u32 >= self.width as u32 {
            Tile::Solid
        } else if at.y as u32 >= self.height as u32 {
            Tile::Empty
        } else {
            self.tiles[(at.y * self.width + at.x) as usize]
        }
    }

    #[inline]
    fn pit_row(&self) -> i32 {
        self.height
    }
}
