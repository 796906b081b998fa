use std::hash::{Hash, Hasher};

#[cfg(feature = "bevy")]
use bevy_ecs::reflect::ReflectResource;

use crate::{
    Feature, FileError, Lift, Point, Rect, Shape, Sides, Sky, Subpixels, Tile, TilePos, Tiles,
};

/// The most tiles in a grid.
pub const MAX_TILES: usize = 16_000_000;
/// The longest side of a grid, which keeps every position within 32 bits.
pub const MAX_SIDE: usize = 250_000;

/// A rectangle of tiles, with their features and the lifts among them. Falling off its bottom kills.
/// Its sides are walls and its sky is open, unless set otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "bevy", derive(bevy_ecs::resource::Resource))]
#[cfg_attr(feature = "bevy", derive(bevy_reflect::Reflect), reflect(opaque, Resource))]
pub struct Grid {
    width: i32,
    height: i32,
    tiles: Vec<Tile>,
    /// One for each tile, or empty while `feature_count` is 0.
    features: Vec<Option<Feature>>,
    feature_count: usize,
    slope_count: usize,
    lifts: Vec<Lift>,
    /// The ticks after which all lifts are back where they began, or as many as a clock can count.
    cycle: u64,
    sky: Sky,
    sides: Sides,
}

/// A plain grid hashes as its size and tiles alone, which stored hashes rely on.
impl Hash for Grid {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.width, self.height, &self.tiles).hash(state);
        if !self.is_plain() {
            (&self.features, &self.lifts, self.sky, self.sides).hash(state);
        }
    }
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
        Ok(Self {
            width: width as i32,
            height: height as i32,
            tiles: vec![Tile::Empty; width * height],
            features: Vec::new(),
            feature_count: 0,
            slope_count: 0,
            lifts: Vec::new(),
            cycle: 1,
            sky: Sky::default(),
            sides: Sides::default(),
        })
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

    /// Changes a tile, and takes away its feature. Outside the grid it does nothing.
    #[inline]
    pub fn set(&mut self, at: TilePos, tile: Tile) {
        if self.contains(at) {
            let index = (at.y * self.width + at.x) as usize;
            self.tiles[index] = tile;
            if self.has_features() {
                self.replace_feature(index, None);
            }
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

impl Grid {
    /// Whether it has no features, no lifts and the usual edges, so that [`Tiles`] tells all.
    pub fn is_plain(&self) -> bool {
        let usual_edges = (self.sky, self.sides) == Default::default();
        usual_edges && !self.has_features() && self.lifts.is_empty()
    }

    /// The feature at `at`, if there is one.
    #[inline]
    pub fn feature(&self, at: TilePos) -> Option<Feature> {
        *self.features.get(self.index(at)?)?
    }

    /// Puts a feature in a tile, in place of what was there. Outside the grid it does nothing.
    pub fn set_feature(&mut self, at: TilePos, feature: Feature) {
        if self.contains(at) {
            let index = (at.y * self.width + at.x) as usize;
            self.tiles[index] = feature.tile();
            self.replace_feature(index, Some(feature));
        }
    }

    /// Every feature with its place, row by row.
    pub fn features(&self) -> impl Iterator<Item = (TilePos, Feature)> + '_ {
        let numbered = self.features.iter().enumerate();
        numbered.filter_map(|(index, feature)| feature.map(|it| (self.position(index), it)))
    }

    fn replace_feature(&mut self, index: usize, new: Option<Feature>) {
        self.features.resize(self.tiles.len(), None);
        let old = std::mem::replace(&mut self.features[index], new);
        let slopes = |feature: Option<Feature>| {
            usize::from(matches!(feature.map(Feature::shape), Some(Shape::Wedge { .. })))
        };
        self.slope_count = self.slope_count + slopes(new) - slopes(old);
        self.feature_count += usize::from(new.is_some());
        self.feature_count -= usize::from(old.is_some());
        if self.feature_count == 0 {
            self.features.clear();
        }
    }

    /// The lifts.
    #[inline]
    pub fn lifts(&self) -> &[Lift] {
        &self.lifts
    }

    /// Adds a lift.
    pub fn add_lift(&mut self, lift: Lift) {
        let period = u64::from(lift.period().0);
        let (mut divisor, mut rest) = (self.cycle, period);
        while rest > 0 {
            (divisor, rest) = (rest, divisor % rest);
        }
        self.cycle = (self.cycle / divisor * period).min(1 << u32::BITS);
        self.lifts.push(lift);
    }

    /// Takes away every lift.
    pub fn clear_lifts(&mut self) {
        self.lifts.clear();
        self.cycle = 1;
    }

    /// What is above the first row.
    pub fn sky(&self) -> Sky {
        self.sky
    }

    /// Changes what is above the first row.
    pub fn set_sky(&mut self, sky: Sky) {
        self.sky = sky;
    }

    /// What is beside the first and the last column.
    #[inline]
    pub fn sides(&self) -> Sides {
        self.sides
    }

    /// Changes what is beside the first and the last column.
    pub fn set_sides(&mut self, sides: Sides) {
        self.sides = sides;
    }

    /// The same point within the grid's columns, if its sides wrap.
    #[inline]
    pub fn wrapped(&self, point: Point) -> Point {
        match self.sides {
            Sides::Wrap => {
                let x = point.x.0.rem_euclid(Subpixels::tiles(self.width).0);
                Point::new(Subpixels(x), point.y)
            }
            Sides::Walls | Sides::Open => point,
        }
    }

    #[inline]
    pub(crate) fn has_features(&self) -> bool {
        self.feature_count > 0
    }

    #[inline]
    pub(crate) fn has_slopes(&self) -> bool {
        self.slope_count > 0
    }

    #[inline]
    pub(crate) fn cycle(&self) -> u64 {
        self.cycle
    }

    /// The number of the tile that is found at `at`, through wrapping sides too.
    #[inline]
    pub(crate) fn index(&self, at: TilePos) -> Option<usize> {
        let x = match (at.x as u32) < self.width as u32 {
            true => at.x,
            false if self.sides == Sides::Wrap => at.x.rem_euclid(self.width),
            false => return None,
        };
        ((at.y as u32) < self.height as u32).then(|| (at.y * self.width + x) as usize)
    }

    pub(crate) fn position(&self, index: usize) -> TilePos {
        TilePos::new(index as i32 % self.width, index as i32 / self.width)
    }

    /// Whether `hull` overlaps the grid's tile `at`, through wrapping sides too.
    pub fn overlaps(&self, hull: Rect, at: TilePos) -> bool {
        self.index(at).is_some_and(|index| self.covers(hull, index))
    }

    pub(crate) fn covers(&self, hull: Rect, index: usize) -> bool {
        hull.tiles().any(|at| self.index(at) == Some(index))
    }

    /// The lifts that ever come to `area`, each with how far aside it is seen through wrapping sides.
    #[inline]
    pub(crate) fn lifts_near(&self, area: Rect) -> impl Iterator<Item = (&Lift, Subpixels)> {
        let turns = i32::from(self.sides == Sides::Wrap);
        let asides = (-turns..turns + 1).map(|turn| Subpixels::tiles(turn * self.width));
        asides.flat_map(move |aside| {
            let area = area.shifted(-aside, Subpixels::ZERO);
            let near = self.lifts.iter().filter(move |lift| lift.sweep().overlaps(area));
            near.map(move |lift| (lift, aside))
        })
    }

    /// What is found at `at`, beside a grid that has no walls.
    #[cold]
    fn beside(&self, at: TilePos) -> Tile {
        self.index(at).map_or(self.above_or_below(at), |index| self.tiles[index])
    }

    #[inline]
    fn above_or_below(&self, at: TilePos) -> Tile {
        if self.sky == Sky::Closed && at.y < 0 { Tile::Solid } else { Tile::Empty }
    }
}

impl Tiles for Grid {
    #[inline]
    fn tile(&self, at: TilePos) -> Tile {
        if at.x as u32 >= self.width as u32 {
            if self.sides == Sides::Walls { Tile::Solid } else { self.beside(at) }
        } else if at.y as u32 >= self.height as u32 {
            self.above_or_below(at)
        } else {
            self.tiles[(at.y * self.width + at.x) as usize]
        }
    }

    #[inline]
    fn tile_feature(&self, at: TilePos) -> Option<Feature> {
        self.feature(at)
    }

    #[inline]
    fn pit_row(&self) -> i32 {
        self.height
    }
}
