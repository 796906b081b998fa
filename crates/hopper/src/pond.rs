//! A level, and its form as rows of letters.

use surefoot_files::FileError;
use surefoot_physics::TilePos;

use crate::Direction;

/// What a tile is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ground {
    /// `~`: drowns the frog.
    Water,
    /// `.`: safe.
    Grass,
    /// `d`: turns to water once left.
    Dirt,
    /// `^ > v <`: slides the frog one tile on.
    Arrow(Direction),
    /// `E`: ends the level.
    Stone,
}

const LETTERS: [(char, Ground); 8] = [
    ('~', Ground::Water),
    ('.', Ground::Grass),
    ('d', Ground::Dirt),
    ('^', Ground::Arrow(Direction::Up)),
    ('>', Ground::Arrow(Direction::Right)),
    ('v', Ground::Arrow(Direction::Down)),
    ('<', Ground::Arrow(Direction::Left)),
    ('E', Ground::Stone),
];

impl Ground {
    fn from_letter(letter: char) -> Option<Self> {
        LETTERS.iter().find(|(known, _)| *known == letter).map(|&(_, ground)| ground)
    }

    fn letter(self) -> char {
        LETTERS.iter().find(|(_, known)| *known == self).expect("every ground has a letter").0
    }
}

/// A level as it is before play: one screen of tiles with a start, a stone and stars.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pond {
    ground: [Ground; Self::TILES],
    pub(crate) start: TilePos,
    pub(crate) stars: Vec<TilePos>,
}

impl Pond {
    /// The columns of every pond: the width of the screen.
    pub const WIDTH: i32 = 24;
    /// The rows of every pond: what fits between the score and the countdown.
    pub const HEIGHT: i32 = 11;
    /// The most stars in a pond. Each one doubles the solver's work.
    pub const MOST_STARS: usize = 10;
    pub(crate) const TILES: usize = (Self::WIDTH * Self::HEIGHT) as usize;

    /// Reads rows of `~ . d ^ > v < S E`. Water fills the screen to their right and below them.
    pub fn new(rows: &[impl AsRef<str>], stars: &[TilePos]) -> Result<Self, FileError> {
        check_size(rows)?;
        let mut pond = Self::flooded();
        let (mut starts, mut stones) = (0, 0);
        for (y, row) in (0..).zip(rows) {
            for (x, letter) in (0..).zip(row.as_ref().chars()) {
                let at = TilePos::new(x, y);
                if letter == 'S' {
                    pond.start = at;
                    starts += 1;
                }
                stones += usize::from(letter == 'E');
                let ground = Ground::from_letter(if letter == 'S' { '.' } else { letter });
                let unknown = || {
                    FileError::new(format!("unknown tile {letter:?} at {at}"))
                        .help("known tiles are ~ . d ^ > v < S E")
                };
                pond.set(at, ground.ok_or_else(unknown)?);
            }
        }
        for (count, what) in [(starts, "start (S)"), (stones, "stone (E)")] {
            if count != 1 {
                return Err(FileError::new(format!("a pond needs one {what}, not {count}")));
            }
        }
        stars.iter().try_for_each(|&star| pond.add_star(star))?;
        Ok(pond)
    }

    /// The ground at `at` before play. Beyond the edge is water.
    pub fn ground(&self, at: TilePos) -> Ground {
        Self::index(at).map_or(Ground::Water, |index| self.ground[index])
    }

    /// Where the frog begins, on grass.
    pub fn start(&self) -> TilePos {
        self.start
    }

    /// Where the stars are.
    pub fn stars(&self) -> &[TilePos] {
        &self.stars
    }

    /// The rows as letters, top first.
    pub fn rows(&self) -> Vec<String> {
        let letter = |at| if at == self.start { 'S' } else { self.ground(at).letter() };
        let row = |y| (0..Self::WIDTH).map(|x| letter(TilePos::new(x, y))).collect();
        (0..Self::HEIGHT).map(row).collect()
    }

    /// The pond with a tile's letter, or `*` for a star, painted at `at`; unless that changes
    /// nothing or would cover the start or the stone. Painting `S` or `E` moves it.
    pub(crate) fn painted(&self, at: TilePos, letter: char) -> Option<Self> {
        if Self::index(at).is_none() || at == self.start || self.ground(at) == Ground::Stone {
            return None;
        }
        let mut pond = self.clone();
        pond.stars.retain(|&star| star != at || letter == '*');
        match letter {
            '*' => {
                if pond.ground(at) == Ground::Water {
                    pond.set(at, Ground::Grass);
                }
                pond.add_star(at).ok()?;
            }
            'S' => {
                pond.start = at;
                pond.set(at, Ground::Grass);
            }
            'E' => {
                pond.set(self.all(Ground::Stone).next()?, Ground::Grass);
                pond.set(at, Ground::Stone);
            }
            _ => pond.set(at, Ground::from_letter(letter)?),
        }
        (pond != *self).then_some(pond)
    }

    /// All water, for a generator to build on. Its start is nowhere yet.
    pub(crate) fn flooded() -> Self {
        let start = TilePos::new(-1, -1);
        Self { ground: [Ground::Water; Self::TILES], start, stars: Vec::new() }
    }

    pub(crate) fn set(&mut self, at: TilePos, ground: Ground) {
        if let Some(index) = Self::index(at) {
            self.ground[index] = ground;
        }
    }

    /// The tiles of one kind.
    pub(crate) fn all(&self, ground: Ground) -> impl Iterator<Item = TilePos> {
        Self::tiles().filter(move |&at| self.ground(at) == ground)
    }

    /// Every tile, in the order of [`index`](Self::index).
    pub(crate) fn tiles() -> impl Iterator<Item = TilePos> {
        (0..Self::HEIGHT).flat_map(|y| (0..Self::WIDTH).map(move |x| TilePos::new(x, y)))
    }

    pub(crate) fn index(at: TilePos) -> Option<usize> {
        let inside = (0..Self::WIDTH).contains(&at.x) && (0..Self::HEIGHT).contains(&at.y);
        inside.then(|| (at.y * Self::WIDTH + at.x) as usize)
    }

    fn add_star(&mut self, at: TilePos) -> Result<(), FileError> {
        let fault = match self.ground(at) {
            _ if Self::index(at).is_none() => "is outside the pond".into(),
            Ground::Water => "is on water".into(),
            Ground::Stone => "is on the stone".into(),
            _ if at == self.start => "is on the start".into(),
            _ if self.stars.contains(&at) => "is listed twice".into(),
            _ if self.stars.len() == Self::MOST_STARS => {
                format!("is past the limit of {} stars", Self::MOST_STARS)
            }
            _ => {
                self.stars.push(at);
                return Ok(());
            }
        };
        Err(FileError::new(format!("the star at {at} {fault}")))
    }
}

fn check_size(rows: &[impl AsRef<str>]) -> Result<(), FileError> {
    let widths: Vec<_> = rows.iter().map(|row| row.as_ref().chars().count()).collect();
    let (width, height) = (widths.first().copied().unwrap_or(0), rows.len());
    if let Some((y, other)) = widths.iter().enumerate().find(|(_, other)| **other != width) {
        return Err(FileError::new(format!("row {y} has {other} tiles, but row 0 has {width}")));
    }
    if width > Pond::WIDTH as usize || height > Pond::HEIGHT as usize {
        return Err(FileError::new(format!(
            "the pond is {width}x{height} tiles, and the screen holds {}x{}",
            Pond::WIDTH,
            Pond::HEIGHT
        )));
    }
    Ok(())
}

/// Some of a pond's tiles.
pub(crate) type TileSet = surefoot_tile_set::TileSet<{ Pond::WIDTH }, { Pond::HEIGHT as usize }>;
