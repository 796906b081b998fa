//! Constables, zombies and phantoms. Where each one is follows from the tick alone.

use serde::{Deserialize, Serialize};
use surefoot_physics::{TILE_PIXELS, Ticks, TilePos};

use crate::light::{Cone, FULL_TURN, nearest_of};
use crate::map::Map;
use crate::pixel::Pixel;

/// The time after which every guard is back where it began: 48 seconds.
pub(crate) const PERIOD: Ticks = Ticks(2880);
/// A guard whose middle is this many pixels from the hero's has caught him.
pub(crate) const GRASP: i32 = 9;
/// A constable stands for this many ticks before he turns, which warns of the turn.
const HALT: i32 = 20;
const MAX_CORNERS: usize = 64;
const MAX_SIGHT: i32 = 8 * TILE_PIXELS;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Kind {
    Constable,
    Zombie,
    Phantom,
}

impl Kind {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Constable => "constable",
            Self::Zombie => "zombie",
            Self::Phantom => "phantom",
        }
    }

    /// The ticks spent at a corner of this many headings.
    fn pause(self, turn: i32) -> i32 {
        match self {
            Self::Constable => HALT + turn.abs(),
            Self::Zombie => HALT,
            Self::Phantom => 0,
        }
    }
}

/// A guard as it is stored.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Orders {
    pub(crate) kind: Kind,
    /// The corners of a closed round.
    pub(crate) route: Vec<TilePos>,
    pub(crate) lap_ticks: Ticks,
    /// How far into its lap it is at tick 0.
    pub(crate) head_start: Ticks,
    /// How far its lantern shines. Only a constable has one.
    #[serde(default)]
    pub(crate) sight_pixels: i32,
}

impl Orders {
    /// Each straight of the round.
    pub(crate) fn straights(&self) -> impl Iterator<Item = (TilePos, TilePos)> {
        self.route.iter().copied().zip(self.route.iter().copied().cycle().skip(1))
    }
}

/// One straight of a round, and the turn at its end. Times are ticks into the lap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Leg {
    from: Pixel,
    span: Pixel,
    heading: i32,
    turn: i32,
    leaves: i32,
    arrives: i32,
}

/// A guard at one tick.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pose {
    pub(crate) at: Pixel,
    pub(crate) heading: i32,
    pub(crate) walking: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Guard {
    pub(crate) orders: Orders,
    legs: Vec<Leg>,
    /// Pixels walked in a lap.
    pub(crate) distance: i32,
    /// Ticks of a lap that are spent walking.
    pub(crate) walking: i32,
}

impl Guard {
    pub(crate) fn new(orders: Orders, map: &Map) -> Result<Self, String> {
        check(&orders, map)?;
        let leg = |(from, to)| {
            let (from, to) = (Pixel::centre_of(from), Pixel::centre_of(to));
            let heading = nearest_of(FULL_TURN, to - from);
            Leg { from, span: to - from, heading, turn: 0, leaves: 0, arrives: 0 }
        };
        let mut legs: Vec<Leg> = orders.straights().map(leg).collect();
        for index in 0..legs.len() {
            let change = legs[(index + 1) % legs.len()].heading - legs[index].heading;
            // The short way round; an about-face is always clockwise.
            legs[index].turn = FULL_TURN / 2 - (FULL_TURN / 2 - change).rem_euclid(FULL_TURN);
        }
        let distance: i32 = legs.iter().map(|leg| leg.span.length()).sum();
        let pauses: i32 = legs.iter().map(|leg| orders.kind.pause(leg.turn)).sum();
        let walking = orders.lap_ticks.0 as i32 - pauses;
        if walking < distance {
            return Err(format!("lap_ticks must be at least {} for its route", distance + pauses));
        }
        let (mut walked, mut paused) = (0, 0);
        for leg in &mut legs {
            leg.leaves = paused + walking * walked / distance;
            walked += leg.span.length();
            leg.arrives = paused + walking * walked / distance;
            paused += orders.kind.pause(leg.turn);
        }
        Ok(Self { orders, legs, distance, walking })
    }

    pub(crate) fn pose(&self, tick: Ticks) -> Pose {
        let Orders { lap_ticks, head_start, kind, .. } = self.orders;
        let now = ((tick.0 % lap_ticks.0 + head_start.0) % lap_ticks.0) as i32;
        let leg = &self.legs[self.legs.partition_point(|leg| leg.leaves <= now) - 1];
        let part = leg.span.scaled(now.min(leg.arrives) - leg.leaves, leg.arrives - leg.leaves);
        let turning = if kind == Kind::Constable { (now - leg.arrives - HALT).max(0) } else { 0 };
        let heading = (leg.heading + turning * leg.turn.signum()).rem_euclid(FULL_TURN);
        Pose { at: leg.from + part, heading, walking: now < leg.arrives }
    }

    /// What the guard would catch from `pose`.
    pub(crate) fn threat(&self, map: &Map, pose: Pose) -> Threat {
        let sight = self.orders.sight_pixels;
        let cone = (sight > 0).then(|| Cone::cast(map, pose.at, pose.heading, sight));
        Threat { at: pose.at, cone }
    }

    pub(crate) fn catches(&self, map: &Map, tick: Ticks, hero: Pixel) -> bool {
        let pose = self.pose(tick);
        // Casting a cone is the costly part. The extra pixel covers the error of the sine.
        let is_near = hero.is_within(GRASP.max(self.orders.sight_pixels + 1), pose.at);
        is_near && self.threat(map, pose).catches(hero)
    }
}

/// A guard's grasp and light at one tick.
pub(crate) struct Threat {
    pub(crate) at: Pixel,
    pub(crate) cone: Option<Cone>,
}

impl Threat {
    pub(crate) fn catches(&self, hero: Pixel) -> bool {
        hero.is_within(GRASP, self.at)
            || self.cone.as_ref().is_some_and(|cone| cone.covers(hero - self.at))
    }

    /// The top left and bottom right of a box around all that it catches.
    pub(crate) fn bounds(&self) -> [Pixel; 2] {
        let (mut low, mut high) = (Pixel::new(-GRASP, -GRASP), Pixel::new(GRASP, GRASP));
        for corner in self.cone.iter().flat_map(|cone| &cone.rim) {
            low = Pixel::new(low.x.min(corner.x), low.y.min(corner.y));
            high = Pixel::new(high.x.max(corner.x), high.y.max(corner.y));
        }
        [self.at + low, self.at + high]
    }
}

fn check(orders: &Orders, map: &Map) -> Result<(), String> {
    let Orders { kind, route, lap_ticks, head_start, sight_pixels } = orders;
    if !(2..=MAX_CORNERS).contains(&route.len()) {
        Err(format!("route must have 2 to {MAX_CORNERS} corners"))
    } else if let Some(stray) = route.iter().find(|&&corner| !map.contains(corner)) {
        Err(format!("route leaves the map at {stray}"))
    } else if let Some((twice, _)) = orders.straights().find(|(from, to)| from == to) {
        Err(format!("route has the corner {twice} twice in a row"))
    } else if !PERIOD.0.is_multiple_of(lap_ticks.0) {
        Err(format!("lap_ticks must divide the shared period of {} ticks", PERIOD.0))
    } else if head_start >= lap_ticks {
        Err("head_start must be less than lap_ticks".into())
    } else if *kind == Kind::Constable && !(1..=MAX_SIGHT).contains(sight_pixels) {
        Err(format!("sight_pixels must be 1 to {MAX_SIGHT}"))
    } else if *kind != Kind::Constable && *sight_pixels != 0 {
        Err(format!("sight_pixels must be 0, since a {} has no lantern", kind.name()))
    } else {
        Ok(())
    }
}
