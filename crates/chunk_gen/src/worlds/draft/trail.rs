//! A way being laid up a chunk, ledge by ledge.

use rand::RngExt;
use surefoot_difficulty::Dice;
use surefoot_physics::{Ticks, TilePos};

use super::canvas::{COLUMNS, Canvas, FLOOR, Ledge, Piece, TOP};
use crate::worlds::stride::Stride;

/// How daring the ledges are.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Temper {
    pub(crate) stride: Stride,
    /// The mean width of a ledge.
    pub(crate) width: f64,
    /// How much of the widest comfortable gap to use, from 0 to 1.
    pub(crate) daring: f64,
    pub(crate) platform_share: f64,
    /// Whether ideas take their harder form.
    pub(crate) twisted: bool,
    /// When the hero comes in. The chunk is tried with its own clock at 0, so lifts run ahead.
    pub(crate) arrival: Ticks,
}

/// Where a link sets out from: a column, the row of the floor there, and a direction of -1 or 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Brink {
    pub(crate) x: i32,
    pub(crate) y: i32,
    pub(crate) side: i32,
}

impl Brink {
    pub(crate) fn of(ledge: Ledge, side: i32) -> Self {
        Self { x: ledge.end(side), y: ledge.y, side }
    }

    /// The column `steps` further on.
    pub(crate) fn ahead(self, steps: i32) -> i32 {
        self.x + self.side * steps
    }
}

pub(crate) struct Trail<'a> {
    pub(crate) canvas: Canvas,
    pub(crate) temper: Temper,
    pub(crate) dice: &'a mut Dice,
}

impl Trail<'_> {
    /// Tries `link` a few times, and keeps the canvas as it was if none fits.
    pub(crate) fn retry<T>(&mut self, link: impl Fn(&mut Self) -> Option<T>) -> Option<T> {
        const TRIES: usize = 10;
        let before = self.canvas.clone();
        (0..TRIES).find_map(|_| {
            let laid = link(self);
            if laid.is_none() {
                self.canvas.clone_from(&before);
            }
            laid
        })
    }

    pub(crate) fn side(&mut self) -> i32 {
        if self.dice.random_bool(0.5) { 1 } else { -1 }
    }

    /// Either end of `ledge`; from the floor, anywhere.
    pub(crate) fn brink(&mut self, ledge: Ledge) -> Brink {
        let brink = Brink::of(ledge, self.side());
        if ledge.y == FLOOR { Brink { x: self.dice.random_range(COLUMNS), ..brink } } else { brink }
    }

    pub(crate) fn width(&mut self) -> i32 {
        (self.temper.width + self.dice.random_range(-0.9..0.9)).round().max(1.0) as i32
    }

    /// The empty columns before a ledge `rise` higher.
    pub(crate) fn gap(&mut self, rise: i32) -> i32 {
        let widest = self.temper.stride.gap(rise);
        let mean = f64::from(widest) * self.temper.daring;
        ((mean + self.dice.random_range(-0.6..1.0)).round() as i32).clamp(0, widest)
    }

    /// A ledge from the column `near` on, in the row `y`. It ends at a wall, and joins one nearby.
    pub(crate) fn landing(&mut self, near: i32, side: i32, y: i32) -> Option<Ledge> {
        let (first, last) = (*COLUMNS.start(), *COLUMNS.end());
        let far = match near + side * (self.width() - 1) {
            far if side < 0 && far <= first + 1 => first,
            far if side > 0 && far >= last - 1 => last,
            far => far,
        };
        let ledge = Ledge::between(near, far, y);
        // Under the ceiling there is no room to come down on it from the side.
        let is_thin = y <= TOP + 2 || self.dice.random_bool(self.temper.platform_share);
        let solid = if is_thin { None } else { self.canvas.lay_ledge(ledge, Piece::SOLID) };
        solid.or_else(|| self.canvas.lay_ledge(ledge, Piece::PLATFORM))
    }

    /// Keeps the air clear for a jump from `from` to just short of the tile `to`.
    pub(crate) fn arc(&mut self, from: Brink, to: TilePos) -> Option<()> {
        self.canvas.keep_clear([from.x, to.x - from.side], [to.y - 2, from.y - 1])
    }

    /// A plain jump to a ledge `rise` higher.
    pub(crate) fn step(&mut self, from: Brink, rise: i32) -> Option<Ledge> {
        let to = TilePos::new(from.ahead(self.gap(rise) + 1), from.y - rise);
        self.arc(from, to)?;
        self.landing(to.x, from.side, to.y)
    }

    /// A plain jump to `width` tiles of `piece`.
    pub(crate) fn stone(
        &mut self,
        from: Brink,
        rise: i32,
        width: i32,
        piece: Piece,
    ) -> Option<Ledge> {
        let to = TilePos::new(from.ahead(self.gap(rise) + 1), from.y - rise);
        self.arc(from, to)?;
        self.canvas.lay_ledge(Ledge::between(to.x, to.x + from.side * (width - 1), to.y), piece)
    }

    /// A small ledge to one side of `ledge`, a long jump away. Returns the place on it.
    pub(crate) fn branch(&mut self, ledge: Ledge) -> Option<TilePos> {
        let from = Brink::of(ledge, self.side());
        let gap = self.temper.stride.gap(0) - self.dice.random_range(0..=1);
        let to = TilePos::new(from.ahead(gap.max(1) + 1), from.y);
        let mut between = Ledge::between(from.ahead(1), to.x, to.y).tiles();
        between.all(|at| self.canvas.piece(at).is_air()).then_some(())?;
        self.canvas.keep_clear([from.ahead(1), to.x - from.side], [to.y - 2, to.y])?;
        let alone = Ledge::between(to.x, to.x, to.y);
        let solid = self.canvas.lay_ledge(alone, Piece::SOLID);
        solid.or_else(|| self.canvas.lay_ledge(alone, Piece::PLATFORM))?;
        Some(to.offset(0, -1)).filter(|&at| self.canvas.piece(at).is_air())
    }
}
