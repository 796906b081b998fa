//! The systems that play a pond.

use bevy_ecs::prelude::*;
use surefoot_physics::TilePos;
use surefoot_scene::{Cue, CueKind};
use surefoot_scoring::{Award, Hit};
use surefoot_tick::{Avatar, Input, Outcome, StateHash};

use super::scene::{self, middle};
use super::state::{CurrentPond, Hopping, News};
use crate::Pond;
use crate::frog::{Fate, Frog, Happening};

#[derive(Component)]
pub(super) struct Star(TilePos);

pub(super) fn spawn(pond: &Pond, world: &mut World) {
    let frog = Frog::new(pond);
    world.spawn((Avatar, scene::pose(&frog), Hopping(frog)));
    for &star in pond.stars() {
        world.spawn((Star(star), scene::star(star)));
    }
    world.insert_resource(CurrentPond(pond.clone()));
}

pub(super) fn move_frog(
    pond: Res<CurrentPond>,
    input: Res<Input>,
    mut frog: Single<&mut Hopping>,
    mut news: MessageWriter<News>,
) {
    let happened = frog.0.tick(&pond.0, input.pressed);
    news.write_batch(happened.into_iter().map(|(what, at)| News(what, at)));
}

pub(super) fn apply_news(
    mut news: MessageReader<News>,
    stars: Query<(Entity, &Star)>,
    mut outcome: ResMut<Outcome>,
    mut awards: MessageWriter<Award>,
    mut hits: MessageWriter<Hit>,
    mut cues: MessageWriter<Cue>,
    mut commands: Commands,
) {
    for &News(what, at) in news.read() {
        match what {
            Happening::Scored(points) => {
                awards.write(Award(points));
            }
            Happening::TookStar => {
                let taken = stars.iter().filter(|(_, star)| star.0 == at);
                taken.for_each(|(entity, _)| commands.entity(entity).despawn());
            }
            Happening::Ended(Fate::Finished { .. }) => *outcome = Outcome::Finished,
            Happening::Ended(Fate::Drowned | Fate::CutOff) => {
                hits.write(Hit);
                *outcome = Outcome::Died;
            }
            _ => {}
        }
        cues.write_batch(cue_of(what).map(|kind| Cue::new(kind, middle(at))));
    }
}

fn cue_of(what: Happening) -> Option<CueKind> {
    Some(match what {
        Happening::QueueChanged => CueKind::Queue,
        Happening::Hopped => CueKind::Hop,
        Happening::Slid => CueKind::Bounce,
        Happening::TookStar => CueKind::Pickup,
        Happening::Ended(Fate::Finished { .. }) => CueKind::Finish,
        Happening::Ended(Fate::Drowned) => CueKind::Splash,
        Happening::Ended(Fate::CutOff) => CueKind::Alert,
        Happening::DirtSank | Happening::Scored(_) => return None,
    })
}

pub(super) fn hash_frog(frog: Single<&Hopping>, mut hash: ResMut<StateHash>) {
    let Frog { progress, doing, queue, .. } = &frog.0;
    // One by one: the hash of a slice of integers follows the machine's byte order.
    hash.absorb(&(progress.at(), doing, queue));
    progress.sunk.iter().for_each(|at| hash.absorb(&at));
}
