//! A level as a diagram and as text.

use surefoot_physics::{Goal, Level, Physics, Point, Rect, Subpixels, Tile, TilePos};
use surefoot_sketch::{Area, Ink, Shape, Sketch, spot};

use crate::cycle::UNIT;
use crate::{Block, BlockKind, Cycle, Hazard, LAVA_ROW, Layout, PERIOD, Route};

impl Layout {
    /// The blocks at rest as a text level: `#` for fixed ones and `=` for the rest.
    pub fn rows(&self) -> Vec<String> {
        let mut grid = self.masonry.0.clone();
        let shelves = self.blocks().iter().filter(|block| !block.is_solid());
        shelves.flat_map(|block| block.rest().tiles()).for_each(|at| grid.set(at, Tile::Platform));
        let level = Level::new(grid, self.start, Goal::Tiles(vec![self.exit]));
        level.expect("the start and the exit are inside").rows()
    }

    /// The whole level, with the track of everything that moves.
    pub fn sketch(&self) -> Sketch {
        let (mut sketch, whole) = (Sketch::default(), self.bounds());
        let corners = [(whole.left, whole.top), (whole.right, whole.top)];
        sketch.path(corners.map(|(x, y)| Point::new(x, y)), Ink::Ground);
        sketch.area(
            Rect { top: Subpixels::tiles(LAVA_ROW) + Subpixels::pixels(6), ..whole },
            Ink::Hazard,
        );
        self.blocks().iter().for_each(|block| block.draw(&mut sketch));
        self.hazards().iter().for_each(|hazard| hazard.draw(&mut sketch));
        if let Some(doom) = self.doom {
            sketch.area(Rect { right: doom.front(0), ..whole }, Ink::Hazard);
        }
        sketch.tile(self.start, Ink::Start);
        sketch.tile(self.exit, Ink::Goal);
        sketch
    }

    /// All of its tiles.
    pub fn bounds(&self) -> Rect {
        let far = TilePos::new(self.length() - 1, LAVA_ROW).rect();
        Rect { left: Subpixels::ZERO, top: Subpixels::ZERO, ..far }
    }
}

impl Route {
    /// Draws the way of the hero's middle.
    pub fn draw(&self, physics: &Physics, ink: Ink, sketch: &mut Sketch) {
        let feet = self.moments.iter().step_by(2).chain(self.moments.last()).map(|at| at.body.feet);
        sketch.path(feet.map(|feet| Point::new(feet.x, feet.y - physics.height / 2)), ink);
    }
}

impl Block {
    fn draw(&self, sketch: &mut Sketch) {
        let rest = self.rest();
        let slab = |pixels| Rect { bottom: rest.top + Subpixels::pixels(pixels), ..rest };
        let mut teeth = |ink, depth: f64| {
            for Area { min: [left, top], max: [right, _] } in
                rest.tiles().map(|at| at.rect().into())
            {
                let tooth = vec![[left, top], [right, top], [(left + right) / 2.0, top + depth]];
                sketch.add(Shape::Polygon(tooth), ink);
            }
        };
        match self.kind {
            BlockKind::Fixed { .. } => sketch.area(rest, Ink::Solid),
            BlockKind::Ledge => sketch.area(slab(4), Ink::Solid),
            BlockKind::Bouncy { .. } => teeth(Ink::Goal, 16.0),
            BlockKind::Crumbling { .. } => teeth(Ink::Soft, 12.0),
            BlockKind::Moving { .. } => {
                sketch.area(slab(8), Ink::Soft);
                let middles = (0..=PERIOD).step_by(10).map(|tick| self.rect(tick));
                sketch.path(
                    middles.map(|at| Point::new((at.left + at.right) / 2, at.top)),
                    Ink::Solid,
                );
            }
        }
        if self.safe {
            sketch.area(slab(3), Ink::Stand);
        }
    }
}

impl Hazard {
    fn draw(&self, sketch: &mut Sketch) {
        let anchor = self.anchor();
        match self {
            Self::Emitter(emitter) => {
                sketch.add(Shape::Disc(spot(anchor), 7.0), Ink::Hazard);
                let track = (0..emitter.flight).step_by(10).map(|age| emitter.place(age));
                for at in track.filter(|at| (0..LAVA_ROW).contains(&at.y.tile())) {
                    sketch.add(Shape::Disc(spot(at), 2.5), Ink::Hazard);
                }
            }
            Self::Spinner(spinner) => {
                let rim = (0..=PERIOD).step_by(10).map(|tick| {
                    let wheel = Cycle { period: PERIOD, phase: 0 };
                    let [x, y] = wheel.turn(tick).map(|wave| spinner.radius() * wave / UNIT);
                    Point::new(anchor.x + x, anchor.y + y)
                });
                sketch.path(rim, Ink::Hazard);
                self.parts(0).into_iter().for_each(|orb| sketch.area(orb, Ink::Hazard));
            }
            Self::Laser(_) | Self::Spikes(_) => sketch.area(self.sweep(), Ink::Hazard),
        }
    }
}
