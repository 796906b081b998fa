//! The ways of working the jump button, and how far they carry.

use surefoot_physics::{Body, Buttons, Physics, Point, Rect, Subpixels, Terrain};

use crate::LAVA_ROW;

/// Ticks between letting go of jump and pressing it again that a thumb can manage.
const THUMB: u32 = 5;

/// How the jump button is worked from a take-off on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Leap {
    /// Ticks for which it is held.
    pub(crate) hold: u32,
    /// Ticks from each jump to the next one in the air.
    pub(crate) again: Option<u32>,
}

impl Leap {
    /// A spread of the leaps that this hero has, the plainest first.
    pub(crate) fn all(physics: &Physics) -> Vec<Self> {
        let rise = (physics.jump_speed.0 / physics.gravity.0) as u32 + 1;
        let percent = |share: u32| (rise * share).div_ceil(100);
        let single = |hold| Self { hold, again: None };
        let mut leaps: Vec<_> = [100, 60, 35, 15, 0].map(percent).map(single).into();
        if physics.glide_speed.is_some() {
            leaps.insert(1, single(u32::MAX));
            leaps.extend([200, 300, 450].map(percent).map(single));
        }
        if physics.air_jumps > 0 {
            let double = |share| Self { hold: rise, again: Some(percent(share) + THUMB) };
            leaps.splice(1..1, [120, 85, 165].map(double));
            leaps.extend([50, 15].map(double));
        }
        leaps.dedup();
        leaps
    }

    /// Whether the button is down `flown` ticks after the take-off.
    #[inline]
    pub(crate) fn is_down(self, flown: u32, physics: &Physics) -> bool {
        match self.again {
            None => flown < self.hold,
            Some(every) => {
                flown / every >= physics.air_jumps.into()
                    || flown % every < self.hold.min(every - THUMB)
            }
        }
    }

    /// Whether it can do anything for `body` that leaving the button alone would not.
    pub(crate) fn matters(self, body: &Body, physics: &Physics) -> bool {
        let jumps_left = body.air_jumps_used < physics.air_jumps;
        match self.again {
            Some(_) => jumps_left,
            None if self.hold == 0 || body.grounded || body.coyote > 0 => true,
            None => body.jumping || jumps_left || physics.glide_speed.is_some(),
        }
    }
}

/// The widest gap that a hero crosses at full speed, for each change of row.
#[derive(Clone, Debug)]
pub(crate) struct Reach([Option<Subpixels>; 2 * LAVA_ROW as usize + 1]);

impl Reach {
    /// Flies every leap through open air, from a floor or from a spring's `launch`.
    pub(crate) fn measure(physics: &Physics, launch: Option<Subpixels>) -> Self {
        let mut widest = [None; 2 * LAVA_ROW as usize + 1];
        for leap in Leap::all(physics) {
            let velocity = Point::new(physics.run_speed, Subpixels::ZERO);
            let mut body = Body { velocity, grounded: true, ..Body::default() };
            if let Some(speed) = launch {
                body.launch(speed);
            }
            for flown in 0..super::LONGEST_HOP {
                let above = body.feet.y;
                let buttons = Buttons::RIGHT.with(Buttons::JUMP, leap.is_down(flown, physics));
                physics.step(&mut body, buttons, &OpenAir);
                let row = body.feet.y.tile();
                let crossed = above < Subpixels::tiles(row);
                if let Some(gap) = widest.get_mut((row + LAVA_ROW) as usize).filter(|_| crossed) {
                    *gap = (*gap).max(Some(body.feet.x + physics.width));
                }
            }
        }
        Self(widest)
    }

    /// The widest gap to a block that is `drop` rows lower, unless it is too high.
    pub(crate) fn gap(&self, drop: i32) -> Option<Subpixels> {
        self.0[(drop.clamp(-LAVA_ROW, LAVA_ROW) + LAVA_ROW) as usize]
    }

    /// The most rows that the hero climbs.
    pub(crate) fn climb(&self) -> i32 {
        (1..=LAVA_ROW).take_while(|rows| self.gap(-rows).is_some()).count() as i32
    }
}

struct OpenAir;

impl Terrain for OpenAir {
    fn slide(&self, _hull: Rect, distance: Subpixels) -> Subpixels {
        distance
    }

    fn fall(&self, _hull: Rect, distance: Subpixels) -> Subpixels {
        distance
    }

    fn harms(&self, _hull: Rect) -> bool {
        false
    }
}
