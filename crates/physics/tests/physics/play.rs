//! A hero in a drawn level, for tests that press buttons and look.

use surefoot_physics::{Actor, Buttons, Feats, Hero, Level, Physics, Stance, StepEvents};

pub(crate) struct Play {
    pub(crate) level: Level,
    pub(crate) physics: Physics,
    pub(crate) actor: Actor,
    pub(crate) log: Vec<(Actor, StepEvents, Feats)>,
}

impl Play {
    /// The hero of that file's text, two ticks into the level.
    pub(crate) fn new(hero: &str, level: &str) -> Self {
        Self::of(hero, level.parse().unwrap())
    }

    pub(crate) fn of(hero: &str, level: Level) -> Self {
        let physics = Hero::from_toml(hero).unwrap().physics();
        let mut play = Self { actor: Actor::at(level.start), level, physics, log: Vec::new() };
        play.hold("", 2).log.clear();
        play
    }

    pub(crate) fn hold(&mut self, buttons: &str, ticks: usize) -> &mut Self {
        let buttons: Buttons = buttons.parse().unwrap();
        for _ in 0..ticks {
            let (events, feats) = self.physics.act(&mut self.actor, buttons, &self.level.grid);
            self.log.push((self.actor, events, feats));
        }
        self
    }

    /// Holds `buttons` until `done`, and returns the ticks that it took.
    pub(crate) fn until(&mut self, buttons: &str, done: impl Fn(&Self) -> bool) -> usize {
        let ticks = (1..2000).find(|_| done(self.hold(buttons, 1)));
        ticks.unwrap_or_else(|| panic!("it never came about: {:?}", self.actor))
    }

    pub(crate) fn x(&self) -> f64 {
        f64::from(self.actor.body.feet.x.0) / 4096.0
    }

    pub(crate) fn y(&self) -> f64 {
        f64::from(self.actor.body.feet.y.0) / 4096.0
    }

    /// The least height of the soles so far, in tiles from the top.
    pub(crate) fn highest(&self) -> f64 {
        f64::from(self.log.iter().map(|(actor, ..)| actor.body.feet.y.0).min().unwrap()) / 4096.0
    }

    pub(crate) fn grounded(&self) -> bool {
        self.actor.body.grounded
    }

    pub(crate) fn stance(&self) -> Stance {
        self.actor.kit.stance()
    }

    pub(crate) fn finished(&self) -> bool {
        self.level.is_goal(self.physics.hull(&self.actor.body))
    }

    pub(crate) fn harmed(&self) -> bool {
        self.log.iter().any(|(_, events, _)| events.harmed)
    }

    pub(crate) fn count(&self, feat: impl Fn(&Feats) -> bool) -> usize {
        self.log.iter().filter(|(.., feats)| feat(feats)).count()
    }
}
