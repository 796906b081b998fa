//! A yard as a course of the game.

use std::sync::Arc;

use bevy_ecs::prelude::*;
use serde_json::Value;
use surefoot_game::{Brush, Course, Findings, Plan, Survey, Task};
use surefoot_physics::{Hero, Inputs, Ticks, TilePos};
use surefoot_sketch::{Ink, Shape, Sketch};
use surefoot_tick::Tick;

use super::night::Night;
use super::play::Robber;
use super::{actors, display, scenery, survey};
use crate::map::Ground;
use crate::prover::{Escape, Safety, Timetable};
use crate::{Digger, Event, Yard, picture, rules};

impl Night {
    pub(super) fn course(yard: Yard) -> Arc<dyn Course> {
        Arc::new(Self(Arc::new(yard)))
    }
}

impl Course for Night {
    fn spawn(&self, world: &mut World) {
        world.insert_resource(self.clone());
        scenery::spawn(world, &self.0);
        actors::spawn(world, &self.0);
        display::spawn(world);
    }

    fn geometry(&self) -> Value {
        self.0.to_json()
    }

    fn export(&self) -> Value {
        self.0.to_json()
    }

    fn text(&self) -> String {
        self.0.map.rows().join("\n") + "\n"
    }

    fn sketch(&self) -> Sketch {
        let mut sketch = picture::map(&self.0.map);
        let [right, bottom] = picture::frame(&self.0.map).max;
        let border = vec![[0.0, 0.0], [right, 0.0], [right, bottom], [0.0, bottom], [0.0, 0.0]];
        sketch.add(Shape::Line(border), Ink::Ground);
        sketch.append(picture::rounds(&self.0));
        sketch.append(picture::guards(&self.0, Ticks::ZERO));
        sketch
    }

    fn examine(&self, _: &Hero, proof: &Inputs) -> Findings {
        let yard = &*self.0;
        let safety = Safety::of(yard, &Timetable::of(yard, 0));
        let mut faults = rules::layout_faults(yard);
        faults.extend(safety.flaws.iter().map(|(why, at)| format!("{why} at {at}")));
        if Escape::play(yard, Digger::entering(yard), Ticks::ZERO, proof).is_none() {
            faults.push("the proof does not gather every part and leave unseen".into());
        }
        Findings { softlocks: safety.dead_ends.len(), min_slack: None, faults }
    }

    fn plan(&self, world: &World) -> Task<Option<Plan>> {
        let (yard, now) = (self.0.clone(), world.resource::<Tick>().0);
        let robbers = world.try_query::<&Robber>();
        let digger = robbers.and_then(|mut all| all.single(world).ok().map(|robber| robber.digger));
        Task::spawn(move || {
            let Escape { inputs, trail } = Escape::find(&yard, digger?, now)?;
            let next_part =
                trail.iter().position(|(_, event)| matches!(event, Event::Unearthed(_)));
            let hint = Ticks(next_part.map_or(trail.len(), |index| index + 1) as u32);
            Some(Plan { inputs, hint })
        })
    }

    fn survey(&self, _: &World) -> Task<Survey> {
        let yard = self.0.clone();
        Task::spawn(move || survey::survey(yard))
    }

    fn brushes(&self) -> &'static [Brush] {
        const BRUSHES: [Brush; 5] = [
            Brush { letter: Ground::Grass.letter(), name: "grass" },
            Brush { letter: Ground::Tree.letter(), name: "tree" },
            Brush { letter: Ground::Rock.letter(), name: "rock" },
            Brush { letter: Ground::Headstone.letter(), name: "headstone" },
            Brush { letter: Ground::Mound.letter(), name: "fresh grave" },
        ];
        &BRUSHES
    }

    fn paint(&self, at: TilePos, letter: char) -> Option<Arc<dyn Course>> {
        self.0.with_tile(at, Ground::from_letter(letter)?).map(Self::course)
    }
}
