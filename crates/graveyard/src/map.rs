//! What stands on each tile, and its text form.

use surefoot_physics::TilePos;

/// The most columns, and the most rows, of a graveyard.
pub(crate) const MAX_SIDE: i32 = 64;

pub(crate) type TileSet = surefoot_tile_set::TileSet<MAX_SIDE, { MAX_SIDE as usize }>;

/// One tile. Its value is its letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Ground {
    Outside = b'_',
    Fence = b'#',
    Gate = b'G',
    Grass = b'.',
    LongGrass = b',',
    Path = b'=',
    Tree = b'T',
    Rock = b'o',
    Headstone = b'+',
    /// A fresh grave with a part in it.
    Mound = b'X',
}

impl Ground {
    const ALL: [Self; 10] = {
        use Ground::*;
        [Outside, Fence, Gate, Grass, LongGrass, Path, Tree, Rock, Headstone, Mound]
    };

    pub(crate) const fn letter(self) -> char {
        self as u8 as char
    }

    pub(crate) fn from_letter(letter: char) -> Option<Self> {
        Self::ALL.into_iter().find(|ground| ground.letter() == letter)
    }

    pub(crate) fn is_walkable(self) -> bool {
        matches!(self, Self::Gate | Self::Grass | Self::LongGrass | Self::Path | Self::Mound)
    }

    /// Headstones are low: light passes over them.
    pub(crate) fn blocks_sight(self) -> bool {
        matches!(self, Self::Tree | Self::Rock | Self::Fence | Self::Outside)
    }

    pub(crate) fn is_inside(self) -> bool {
        !matches!(self, Self::Outside | Self::Fence | Self::Gate)
    }

    pub(crate) fn is_paved(self) -> bool {
        matches!(self, Self::Path | Self::Gate)
    }
}

/// A grid of at most [`MAX_SIDE`] tiles each way, with [`Ground::Outside`] all around it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Map {
    pub(crate) width: i32,
    pub(crate) height: i32,
    tiles: Vec<Ground>,
}

impl Map {
    pub(crate) fn new(width: i32, height: i32) -> Self {
        Self { width, height, tiles: vec![Ground::Outside; (width * height) as usize] }
    }

    pub(crate) fn from_rows(rows: &[String]) -> Result<Self, String> {
        let width = rows.first().map_or(0, |row| row.chars().count());
        if [width, rows.len()].iter().any(|side| !(1..=MAX_SIDE as usize).contains(side)) {
            let size = format!("{width} by {}", rows.len());
            return Err(format!("rows is {size} tiles, and each side must be 1 to {MAX_SIDE}"));
        }
        let mut map = Self::new(width as i32, rows.len() as i32);
        for (y, row) in (0..).zip(rows) {
            let length = row.chars().count();
            if length != width {
                return Err(format!("rows[{y}] is {length} tiles wide, and rows[0] is {width}"));
            }
            for (x, letter) in (0..).zip(row.chars()) {
                let ground = Ground::from_letter(letter).ok_or_else(|| {
                    let known = Self::legend();
                    format!(
                        "rows has the unknown tile {letter:?} at {x},{y}; the tiles are {known}"
                    )
                })?;
                map.set(TilePos::new(x, y), ground);
            }
        }
        Ok(map)
    }

    fn legend() -> String {
        Ground::ALL.map(|ground| ground.letter().to_string()).join(" ")
    }

    pub(crate) fn rows(&self) -> Vec<String> {
        let row = |tiles: &[Ground]| tiles.iter().map(|ground| ground.letter()).collect();
        self.tiles.chunks(self.width as usize).map(row).collect()
    }

    pub(crate) fn contains(&self, at: TilePos) -> bool {
        (0..self.width).contains(&at.x) && (0..self.height).contains(&at.y)
    }

    pub(crate) fn get(&self, at: TilePos) -> Ground {
        if self.contains(at) { self.tiles[self.index(at)] } else { Ground::Outside }
    }

    pub(crate) fn set(&mut self, at: TilePos, ground: Ground) {
        let index = self.index(at);
        self.tiles[index] = ground;
    }

    pub(crate) fn fill(&mut self, tiles: TileSet, ground: Ground) {
        tiles.iter().for_each(|at| self.set(at, ground));
    }

    /// Every tile, row by row.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (TilePos, Ground)> {
        let place = |index: i32| TilePos::new(index % self.width, index / self.width);
        (0..).map(place).zip(self.tiles.iter().copied())
    }

    pub(crate) fn select(&self, wanted: impl Fn(Ground) -> bool) -> TileSet {
        self.iter().filter(|&(_, ground)| wanted(ground)).map(|(at, _)| at).collect()
    }

    pub(crate) fn all(&self, wanted: Ground) -> TileSet {
        self.select(|ground| ground == wanted)
    }

    /// The tiles that can be walked to from `start`.
    pub(crate) fn reachable(&self, start: TilePos) -> TileSet {
        TileSet::of(start).flooded(self.select(Ground::is_walkable))
    }

    fn index(&self, at: TilePos) -> usize {
        (at.y * self.width + at.x) as usize
    }
}
