//! One tick of a hero among blocks. The game and every AI call this, so they cannot disagree.

use surefoot_physics::{Body, Buttons, Physics, Point, Rect, StepEvents, Subpixels, Terrain};

use crate::{Block, BlockKind, LAVA_ROW, Layout, PERIOD, Wear};

/// Soles below this are in the lava.
const LAVA_LINE: Subpixels = Subpixels(Subpixels::tiles(LAVA_ROW).0 + Subpixels::pixels(6).0);
/// How far a rising block may overtake a hero at the top of a jump and still catch them.
pub(crate) const LIP: Subpixels = Subpixels::pixels(3);

/// All of an attempt's state between two ticks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment {
    /// Ticks played.
    pub tick: u32,
    /// The hero.
    pub body: Body,
    /// What the hero has touched.
    pub footing: Footing,
}

/// What a hero has done to a level. It counts ticks but names none, so it holds at any phase.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Footing {
    last: Option<u16>,
    /// The crumbling blocks touched lately, each with the ticks until it is whole.
    cracks: [(u16, u8); 6],
    chased: u32,
}

impl Footing {
    /// The number of the block that the hero stands on, or last stood on.
    pub fn block(&self) -> Option<usize> {
        self.last.map(usize::from)
    }

    /// The state of block number `index`.
    #[inline]
    pub fn wear(&self, index: usize) -> Wear {
        let crack = self.cracks.iter().find(|&&(at, left)| left > 0 && usize::from(at) == index);
        Block::wear(crack.map_or(0, |crack| crack.1))
    }

    /// Ticks since the hero set off the wall of doom.
    pub fn chased(&self) -> u32 {
        self.chased
    }
}

/// How an attempt stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    /// It goes on.
    Alive,
    /// The lava or a hazard has ended it.
    Dead,
    /// The door has been reached.
    Finished,
}

/// What happened in one tick.
#[derive(Clone, Copy, Debug)]
pub struct Stride {
    /// What the physics reported.
    pub events: StepEvents,
    /// The number of the block that the hero stood or bounced on.
    pub touched: Option<usize>,
    /// How the attempt stands.
    pub fate: Fate,
}

impl Layout {
    /// The state before the first tick.
    pub fn outset(&self) -> Moment {
        Moment { tick: 0, body: Body::at(self.start), footing: Footing::default() }
    }

    /// Plays one tick.
    #[inline]
    pub fn advance(&self, physics: &Physics, moment: &mut Moment, buttons: Buttons) -> Stride {
        let mut stride = self.advance_unharmed(physics, moment, buttons);
        let hull = physics.hull(&moment.body);
        let caught = self.doom.is_some_and(|doom| hull.left < doom.front(moment.footing.chased));
        if caught || self.strikes(hull, moment.tick) {
            stride.fate = Fate::Dead;
        }
        stride
    }

    /// Plays one tick in which only the lava kills.
    pub(crate) fn advance_unharmed(
        &self,
        physics: &Physics,
        moment: &mut Moment,
        buttons: Buttons,
    ) -> Stride {
        moment.tick += 1;
        let Moment { tick, body, footing } = moment;
        footing.cracks.iter_mut().for_each(|(_, left)| *left = left.saturating_sub(1));
        if let Some(block) = footing.block().filter(|_| body.grounded) {
            self.carry(physics, body, &self.blocks()[block], *tick);
        }
        let blocks = BlocksAt { layout: self, tick: *tick, footing };
        let events = physics.step(body, buttons, &blocks);
        let hull = physics.hull(body);
        let touched = if body.grounded { blocks.under(hull) } else { None };
        if let Some(index) = touched {
            self.tread(index, body, footing);
        }
        let set_off = self.doom.is_some_and(|doom| body.feet.x.tile() >= doom.trigger);
        footing.chased += u32::from(set_off || footing.chased > 0);
        let fate = match (events.harmed, self.exit.rect().overlaps(hull)) {
            (true, _) => Fate::Dead,
            (false, true) => Fate::Finished,
            (false, false) => Fate::Alive,
        };
        Stride { events, touched, fate }
    }

    /// A hero who has come to rest in the middle of block number `index`.
    pub(crate) fn standing_on(&self, index: usize) -> Moment {
        let top = self.blocks()[index].rect(0);
        let feet = Point::new((top.left + top.right) / 2, top.top);
        let footing = Footing { last: Some(index as u16), ..Footing::default() };
        Moment { tick: 0, body: Body { feet, grounded: true, ..Body::default() }, footing }
    }

    fn carry(&self, physics: &Physics, body: &mut Body, block: &Block, tick: u32) {
        if block.moves() {
            let (from, to) = (block.rect(tick + PERIOD - 1), block.rect(tick));
            body.feet.x += self.masonry.slide(physics.hull(body), to.left - from.left);
            body.feet.y += self.masonry.fall(physics.hull(body), to.top - from.top);
        }
    }

    fn tread(&self, index: usize, body: &mut Body, footing: &mut Footing) {
        footing.last = Some(index as u16);
        let block = &self.blocks()[index];
        match block.kind {
            BlockKind::Bouncy { launch } => body.launch(launch),
            BlockKind::Crumbling { .. } if footing.wear(index) == Wear::Whole => {
                let stalest = footing.cracks.iter_mut().min_by_key(|(_, left)| *left);
                *stalest.expect("there are slots") = (index as u16, block.mending_time());
            }
            _ => {}
        }
    }
}

/// The blocks as they are at one tick.
struct BlocksAt<'a> {
    layout: &'a Layout,
    tick: u32,
    footing: &'a Footing,
}

impl BlocksAt<'_> {
    /// Where the top of `block` is, if it is there to hold something as wide as `hull`.
    #[inline]
    fn top(&self, index: usize, block: &Block, hull: Rect) -> Option<Subpixels> {
        let rect = block.rect(self.tick);
        let gone = block.mending_time() > 0 && self.footing.wear(index) == Wear::Gone;
        (rect.left < hull.right && hull.left < rect.right && !gone).then_some(rect.top)
    }

    fn under(&self, hull: Rect) -> Option<usize> {
        let holds = |&(index, block): &_| self.top(index, block, hull) == Some(hull.bottom);
        self.layout.blocks_near(hull).find(holds).map(|(index, _)| index)
    }
}

impl Terrain for BlocksAt<'_> {
    #[inline]
    fn slide(&self, hull: Rect, distance: Subpixels) -> Subpixels {
        self.layout.masonry.slide(hull, distance)
    }

    #[inline]
    fn fall(&self, hull: Rect, distance: Subpixels) -> Subpixels {
        let free = self.layout.masonry.fall(hull, distance);
        if distance <= Subpixels::ZERO {
            return free;
        }
        let shelves = self.layout.blocks_near(hull).filter(|(_, block)| !block.is_solid());
        shelves.fold(free, |free, (index, block)| {
            let Some(top) = self.top(index, block, hull) else { return free };
            let lowest = if block.moves() { top + LIP } else { top };
            if hull.bottom <= lowest { free.min(top - hull.bottom) } else { free }
        })
    }

    #[inline]
    fn harms(&self, hull: Rect) -> bool {
        hull.bottom > LAVA_LINE
    }
}
