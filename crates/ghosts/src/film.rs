//! A stretch of another game, tick by tick, as it would be drawn.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use surefoot_game::{Course, CurrentStage, Headless, Mode, Recording};
use surefoot_physics::{Buttons, Hero, Inputs};
use surefoot_scene::{Caption, Framing, Glow, Look, Place};
use surefoot_tick::{Avatar, Outcome};

/// Half a minute.
const MOST_FRAMES: usize = 1800;

/// The attempt in progress, with all that is needed to play it again elsewhere.
pub(crate) struct Take {
    mode: &'static dyn Mode,
    hero: Hero,
    course: Arc<dyn Course>,
    pub(crate) played: Inputs,
}

/// One thing in a [`Frame`].
#[derive(Clone)]
pub(crate) struct Actor {
    /// Its entity in the filmed game.
    pub(crate) id: Entity,
    pub(crate) place: Place,
    pub(crate) look: Option<Look>,
    pub(crate) glow: Option<Glow>,
    pub(crate) caption: Option<Caption>,
}

pub(crate) struct Frame {
    pub(crate) framing: Framing,
    pub(crate) actors: Vec<Actor>,
    pub(crate) hero: Place,
    pub(crate) buttons: Buttons,
}

impl Take {
    pub(crate) fn of(world: &World) -> Option<Self> {
        let CurrentStage { mode, stage, .. } = world.get_resource()?;
        Some(Self {
            mode: *mode,
            hero: world.resource::<Hero>().clone(),
            course: stage.course.so_far(world).unwrap_or_else(|| stage.course.clone()),
            played: world.resource::<Recording>().current_inputs()?.clone(),
        })
    }

    /// Plays the attempt's first `ticks` unseen, then films `buttons`. Slow: call it in a task.
    pub(crate) fn film(&self, ticks: usize, buttons: impl Iterator<Item = Buttons>) -> Vec<Frame> {
        let mut game = Headless::new(self.mode, &self.hero);
        game.begin(self.course.clone());
        game.play(&self.played.iter().take(ticks).collect());
        let mut game = game.with_audience();
        let frames = buttons.take(MOST_FRAMES).map_while(|buttons| {
            (game.outcome() == Outcome::Unfinished).then(|| {
                game.tick(buttons);
                Frame::of(game.world_mut(), buttons)
            })
        });
        frames.collect()
    }
}

impl Frame {
    fn of(world: &mut World, buttons: Buttons) -> Self {
        let mut frame =
            Self { framing: *world.resource(), actors: vec![], hero: Place::default(), buttons };
        let mut seen =
            world.query::<((Entity, &Place, Has<Avatar>), AnyOf<(&Look, &Glow, &Caption)>)>();
        for ((id, &place, is_hero), (look, glow, caption)) in seen.iter(world) {
            let look = look.map(|look| if is_hero { ghostly(look) } else { look.clone() });
            frame.actors.push(Actor {
                id,
                place,
                look,
                glow: glow.cloned(),
                caption: caption.cloned(),
            });
            if is_hero {
                frame.hero = place;
            }
        }
        frame
    }
}

pub(crate) fn ghostly(look: &Look) -> Look {
    Look { ghostly: true, blinking: false, ..look.clone() }
}
