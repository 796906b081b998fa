//! The rules in time: entering a sequence, the countdown, and the hops tick by tick.

use std::collections::VecDeque;

use surefoot_physics::{Buttons, Ticks, TilePos};

use crate::progress::crossed;
use crate::{Direction, Ground, Pond, Progress};

/// The time to add another hop.
pub(crate) const COUNTDOWN: Ticks = Ticks(120);
const HOP: Ticks = Ticks(12);
const SLIDE: Ticks = Ticks(8);
/// The first star of a sequence is worth this, the second twice this, and so on.
const STAR_POINTS: i64 = 10;
const STONE_POINTS: i64 = 50;
/// On top of the stone's, for a pond that one sequence cleared of stars and finished.
const PERFECT_POINTS: i64 = 100;

/// How a frog's level ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Fate {
    Finished { perfect: bool },
    Drowned,
    CutOff,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Doing {
    Sitting,
    /// Taking hops, for this much longer.
    Listening(Ticks),
    /// On the way to the tile that it faces.
    Moving {
        sliding: bool,
        elapsed: Ticks,
        lasts: Ticks,
    },
    Done(Fate),
}

/// Something that a tick brought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Happening {
    QueueChanged,
    Hopped,
    Slid,
    DirtSank,
    Scored(i64),
    TookStar,
    Ended(Fate),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Frog {
    pub(crate) progress: Progress,
    pub(crate) facing: Direction,
    pub(crate) doing: Doing,
    pub(crate) queue: VecDeque<Direction>,
    /// The stars that this sequence has taken.
    streak: u32,
    sequences: u32,
}

impl Frog {
    pub(crate) fn new(pond: &Pond) -> Self {
        Self {
            progress: Progress::start(pond),
            facing: Direction::Down,
            doing: Doing::Sitting,
            queue: VecDeque::new(),
            streak: 0,
            sequences: 0,
        }
    }

    /// Plays one tick in which `pressed` went down, and tells what happened on which tile.
    pub(crate) fn tick(&mut self, pond: &Pond, pressed: Buttons) -> Vec<(Happening, TilePos)> {
        let mut news = Vec::new();
        match &mut self.doing {
            Doing::Sitting | Doing::Listening(_) => self.listen(pond, pressed, &mut news),
            Doing::Moving { elapsed, lasts, .. } => {
                *elapsed += Ticks(1);
                if elapsed == lasts {
                    self.land(pond, &mut news);
                }
            }
            Doing::Done(_) => {}
        }
        news
    }

    fn listen(&mut self, pond: &Pond, pressed: Buttons, news: &mut Vec<(Happening, TilePos)>) {
        let mut changed = pressed.has(Buttons::FIRE) && self.queue.pop_back().is_some();
        for direction in Direction::EACH.into_iter().filter(|way| pressed.has(way.button())) {
            self.queue.push_back(direction);
            changed = true;
        }
        let left = match self.doing {
            Doing::Listening(left) if !changed => left - Ticks(1),
            _ => COUNTDOWN,
        };
        if changed {
            news.push((Happening::QueueChanged, self.progress.at));
        }
        if self.queue.is_empty() {
            self.doing = Doing::Sitting;
        } else if left == Ticks::ZERO || pressed.has(Buttons::JUMP) {
            self.streak = 0;
            self.sequences += 1;
            self.hop_on(pond, news);
        } else {
            self.doing = Doing::Listening(left);
        }
    }

    fn hop_on(&mut self, pond: &Pond, news: &mut Vec<(Happening, TilePos)>) {
        let Some(direction) = self.queue.pop_front() else {
            self.doing = Doing::Sitting;
            return;
        };
        self.facing = direction;
        self.doing = Doing::Moving { sliding: false, elapsed: Ticks::ZERO, lasts: HOP };
        news.push((Happening::Hopped, self.progress.at));
        if self.progress.leave(pond) {
            news.push((Happening::DirtSank, self.progress.at));
        }
    }

    fn land(&mut self, pond: &Pond, news: &mut Vec<(Happening, TilePos)>) {
        let at = self.facing.beside(self.progress.at);
        if self.progress.arrive(at) {
            self.streak += 1;
            let points = STAR_POINTS * i64::from(self.streak);
            news.extend([(Happening::TookStar, at), (Happening::Scored(points), at)]);
        }
        let fate = match self.progress.ground(pond, at) {
            Ground::Water => Fate::Drowned,
            Ground::Stone => {
                let perfect = self.sequences == 1 && self.progress.stars_left().next().is_none();
                let points = STONE_POINTS + PERFECT_POINTS * i64::from(perfect);
                news.push((Happening::Scored(points), at));
                Fate::Finished { perfect }
            }
            Ground::Arrow(onward) if crossed(pond, at, onward).count() <= Pond::TILES => {
                self.facing = onward;
                self.doing = Doing::Moving { sliding: true, elapsed: Ticks::ZERO, lasts: SLIDE };
                news.push((Happening::Slid, at));
                return;
            }
            Ground::Arrow(_) => Fate::CutOff,
            Ground::Grass | Ground::Dirt if self.progress.is_cut_off(pond) => Fate::CutOff,
            Ground::Grass | Ground::Dirt => return self.hop_on(pond, news),
        };
        self.doing = Doing::Done(fate);
        news.push((Happening::Ended(fate), at));
    }
}
