//! How each idea bridges a rise that the hero cannot jump.

use std::ops::RangeInclusive;

use rand::RngExt;
use surefoot_physics::{Feature, Lift, Point, Subpixels, Ticks, TilePos};

use super::canvas::{COLUMNS, Canvas, FLOOR, Ledge, Piece};
use super::trail::{Brink, Trail};
use crate::worlds::foe::PERIOD;
use crate::worlds::idea::Idea;
use crate::worlds::stride::Stride;

/// The rises that `idea` bridges and the hero alone cannot.
pub(crate) fn rises(idea: Idea, stride: Stride) -> RangeInclusive<i32> {
    let (least, most) = match idea {
        Idea::Ladder | Idea::Lift => (stride.void + 1, stride.void + 3),
        Idea::WallJump => (stride.void + 2, stride.void + 4),
        Idea::Spring => (stride.throw, stride.throw),
        Idea::Rope | Idea::Slope | Idea::Dash => (stride.void, stride.step + 2),
        Idea::Cloud => (stride.void, 2 * stride.step),
        _ => (stride.void, 3 * stride.step - 1),
    };
    least.max(stride.void)..=most.max(stride.void)
}

impl Trail<'_> {
    /// Lays `idea` from `from` to a new ledge `rise` higher.
    pub(crate) fn climb(&mut self, idea: Idea, from: Brink, rise: i32) -> Option<Ledge> {
        match idea {
            Idea::Ice | Idea::Plank | Idea::Conveyor => self.stones(idea, from, rise),
            Idea::Cloud => self.cloud(from, rise),
            Idea::Ladder => self.ladder(from, rise),
            Idea::Slope => self.ramp(from, rise),
            Idea::Rope => self.rope(from, rise),
            Idea::Spring => self.spring(from, rise),
            Idea::Lift => self.lift(from, rise),
            Idea::WallJump => self.shaft(from, rise),
            Idea::Dash => self.chasm(from, rise),
            Idea::Shot | Idea::Key | Idea::Switch => None,
        }
    }

    /// Ledges of ice, planks or belts. Twisted, there are more, and shorter; belts run backward.
    fn stones(&mut self, idea: Idea, mut from: Brink, rise: i32) -> Option<Ledge> {
        let (step, twisted) = (self.temper.stride.step, self.temper.twisted);
        let jumps = ((rise + step - 1) / step).max(if twisted && rise >= 5 { 3 } else { 2 });
        let top = from.y - rise;
        for left in (2..=jumps).rev() {
            let rise = (from.y - top + left - 1) / left;
            let width = (self.width() + i32::from(!twisted)).clamp(2, 5);
            let onward = if self.dice.random_bool(0.6) { from.side } else { -from.side };
            let belt = if (onward > 0) == twisted { '(' } else { ')' };
            let feature = match idea {
                Idea::Ice => Feature::Ice,
                Idea::Plank => Feature::Crumbling,
                _ => Feature::from_letter(belt)?,
            };
            from = Brink::of(self.stone(from, rise, width, Piece::Feature(feature))?, onward);
        }
        self.step(from, from.y - top)
    }

    /// A cloud that drifts from one ledge's side to under the next. Twisted, it is shorter.
    fn cloud(&mut self, from: Brink, rise: i32) -> Option<Ledge> {
        let width = if self.temper.twisted { 2 } else { 3 };
        let (y, drift) = (from.y - rise / 2, self.dice.random_range(2..=4));
        let near = from.ahead(self.dice.random_range(0..=1));
        let first = Ledge::between(near, near + from.side * (width - 1), y);
        let far = first.end(from.side) + from.side * drift;
        self.canvas.keep_clear([from.x, far], [y - 3, y])?;
        self.canvas.keep_clear([from.x, near], [y, from.y - 1])?;
        self.run_lift(first, TilePos::new(from.side * drift, 0))?;
        let side = self.side();
        self.landing(far + from.side * i32::from(side == from.side), side, from.y - rise)
    }

    /// A lift straight up. Twisted, it rises aslant.
    fn lift(&mut self, from: Brink, rise: i32) -> Option<Ledge> {
        let slant = if self.temper.twisted { self.dice.random_range(1..=3) } else { 0 };
        let y = from.y - i32::from(from.y == FLOOR);
        let (first, top) = (Ledge::between(from.ahead(1), from.ahead(2), y), from.y - rise);
        self.canvas.keep_clear([from.ahead(1), from.ahead(2 + slant)], [top - 2, y])?;
        self.run_lift(first, TilePos::new(from.side * slant, top - y))?;
        let side = if slant == 0 { self.side() } else { from.side };
        self.landing(if side == from.side { from.ahead(3 + slant) } else { from.x }, side, top)
    }

    fn run_lift(&mut self, first: Ledge, travel: TilePos) -> Option<()> {
        let swept = first.tiles().flat_map(|at| [at, at.offset(travel.x, travel.y)]);
        { swept }.all(|at| self.canvas.takes(at, Piece::PLATFORM)).then_some(())?;
        let corner = |at: TilePos| Point::new(Subpixels::tiles(at.x), Subpixels::tiles(at.y));
        let home = TilePos::new(first.left, first.y);
        let path = vec![corner(home), corner(home.offset(travel.x, travel.y))];
        let width = Subpixels::tiles(first.right - first.left + 1);
        let lift = Lift::new(width, path, Ticks(PERIOD)).ok()?;
        self.canvas.grid.add_lift(lift.ahead_by(self.temper.arrival));
        Some(())
    }

    /// A ladder beside the next ledge. Twisted, it hangs out of reach, or breaks off half way.
    fn ladder(&mut self, from: Brink, rise: i32) -> Option<Ledge> {
        let (top, mut x, mut foot) = (from.y - rise, from.x, from.y - 1);
        if self.temper.twisted {
            if rise >= 6 && self.dice.random_bool(0.6) {
                self.rungs(x, from.y - 3, foot)?;
                foot -= 2;
            }
            (x, foot) = (from.ahead(2 + i32::from(self.temper.daring > 0.6)), foot - 1);
            self.canvas.keep_clear([from.x, x], [foot - 3, from.y - 1])?;
        }
        self.rungs(x, top, foot)?;
        let side = self.side();
        self.landing(x + side, side, top)
    }

    fn rungs(&mut self, x: i32, top: i32, foot: i32) -> Option<()> {
        let ladder = Piece::Feature(Feature::Ladder);
        (top..=foot).try_for_each(|y| self.canvas.lay(TilePos::new(x, y), ladder))?;
        self.canvas.keep_clear([x, x], [top - 2, foot])
    }

    /// A rope to jump up to, go along and leap from. Twisted, it begins and ends over nothing.
    fn rope(&mut self, from: Brink, rise: i32) -> Option<Ledge> {
        let (y, apart) =
            (from.y - (rise - 2).min(self.temper.stride.step) - 1, i32::from(self.temper.twisted));
        let far = apart + self.dice.random_range(2..=5);
        let rope = Ledge::between(from.ahead(apart), from.ahead(far), y);
        rope.tiles().try_for_each(|at| self.canvas.lay(at, Piece::Feature(Feature::Rope)))?;
        self.canvas.keep_clear([from.x, from.ahead(far + apart)], [from.y - rise - 2, y + 1])?;
        self.canvas.keep_clear([from.x, from.ahead(apart)], [y, from.y - 1])?;
        self.landing(from.ahead(far + apart + 1), from.side, from.y - rise)
    }

    /// A ramp, steep or gentle, and a jump from its top. Twisted, the ramp begins over a gap.
    fn ramp(&mut self, from: Brink, rise: i32) -> Option<Ledge> {
        let is_gentle = self.dice.random_bool(0.4);
        let heights: &[[u8; 2]] = if is_gentle { &[[0, 8], [8, 16]] } else { &[[0, 16]] };
        let mut at = from.ahead(i32::from(self.temper.twisted && from.y != FLOOR));
        let mut y = from.y;
        for _ in 0..rise - 2 {
            y -= 1;
            for &[low, high] in heights {
                at += from.side;
                let (left, right) = if from.side > 0 { (low, high) } else { (high, low) };
                self.canvas
                    .lay(TilePos::new(at, y), Piece::Feature(Feature::Slope { left, right }))?;
                if y + 1 != FLOOR {
                    self.canvas.lay(TilePos::new(at, y + 1), Piece::SOLID)?;
                }
                self.canvas.keep_clear([at, at], [y - 3, y - 1])?;
            }
        }
        self.canvas.keep_clear([from.x, from.ahead(1)], [from.y - 3, from.y - 2])?;
        let side = self.side();
        self.step(Brink { x: at, y, side }, 2)
    }

    /// A spring at the ledge's end. Twisted, it stands on a post of its own.
    fn spring(&mut self, from: Brink, rise: i32) -> Option<Ledge> {
        let x = from.ahead(1 + i32::from(self.temper.twisted));
        let post = TilePos::new(x, from.y);
        if from.y != FLOOR {
            self.canvas.lay(post, Piece::SOLID)?;
        }
        self.canvas.lay(post.offset(0, -1), Piece::Feature(Feature::Spring(0)))?;
        self.canvas.keep_clear([from.x, x], [from.y - 3, from.y - 1])?;
        let (side, gap) = (self.side(), self.gap(1) + i32::from(self.temper.twisted));
        let to = TilePos::new(x + side * (gap + 1), from.y - rise);
        self.arc(Brink { x, y: from.y, side }, to)?;
        self.landing(to.x, side, to.y)
    }

    /// Two walls that hang over the ledge's end. Twisted, they stand further apart.
    fn shaft(&mut self, from: Brink, rise: i32) -> Option<Ledge> {
        let (width, top) = (2 + i32::from(self.temper.twisted), from.y - rise);
        let inside = Ledge::between(from.x, from.ahead(width - 1), top);
        inside.tiles().all(Canvas::is_inside).then_some(())?;
        self.canvas.keep_clear([inside.left, inside.right], [top - 2, from.y - 1])?;
        let side = self.side();
        let landing = self.landing(inside.end(side) + side, side, top)?;
        for x in [inside.left - 1, inside.right + 1].into_iter().filter(|x| COLUMNS.contains(x)) {
            let wall = (top..=from.y - 3).map(|y| TilePos::new(x, y));
            for at in wall {
                if landing.tiles().any(|tile| tile == at) {
                    Piece::SOLID.put(&mut self.canvas.grid, at);
                } else {
                    self.canvas.lay(at, Piece::SOLID)?;
                }
            }
        }
        Some(landing)
    }

    /// Nothing but air, up to a ledge with no wall under it.
    fn chasm(&mut self, from: Brink, rise: i32) -> Option<Ledge> {
        let gap = 1 + self.gap(2) + i32::from(self.temper.twisted);
        let to = TilePos::new(from.ahead(gap + 1), from.y - rise);
        self.arc(from, to)?;
        let ledge = Ledge::between(to.x, to.x + from.side * (self.width().max(2) - 1), to.y);
        self.canvas.lay_ledge(ledge, Piece::PLATFORM)
    }
}
