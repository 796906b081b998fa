//! Pause, single ticks, slow motion and the AI.

use bevy::prelude::{Time, Virtual, World};
use bevy_egui::egui::{Button, Ui};
use surefoot_game::Pilot;
use surefoot_tick::{Clock, Tick};

use crate::controls::note;
use crate::mark_inspected;

const HOLD: &str = "inspector";
const SLOW_SPEEDS: [(f32, &str); 3] = [(0.5, "1/2"), (0.25, "1/4"), (0.1, "1/10")];

#[derive(Default)]
pub(crate) struct TimeControls {
    slow: Option<SlowMotion>,
    engaged_pilot: bool,
}

struct SlowMotion {
    speed: f32,
    /// The player's own speed setting, to go back to.
    usual: f32,
}

impl TimeControls {
    pub(crate) fn show(&mut self, ui: &mut Ui, world: &mut World) {
        ui.horizontal(|ui| {
            pause_and_step(ui, &mut world.resource_mut::<Clock>());
            self.pilot_button(ui, &mut world.resource_mut::<Pilot>());
            note(ui, format!("tick {}", world.resource::<Tick>().0.0));
        });
        ui.horizontal(|ui| self.speed_buttons(ui, world));
        if let Some(slow) = &self.slow {
            set_speed(world, slow.speed);
        }
        if self.slow.is_some() || self.engaged_pilot || world.resource::<Clock>().is_held_by(HOLD) {
            mark_inspected(world);
        }
    }

    /// Gives time and the hero back, since the buttons for that are about to go.
    pub(crate) fn release(&mut self, world: &mut World) {
        world.resource_mut::<Clock>().hold(HOLD, false);
        self.end_slow_motion(world);
        if std::mem::take(&mut self.engaged_pilot) {
            world.resource_mut::<Pilot>().engage(false);
        }
    }

    fn pilot_button(&mut self, ui: &mut Ui, pilot: &mut Pilot) {
        let engaged = pilot.is_engaged();
        self.engaged_pilot &= engaged;
        let label = if engaged { "Take control back" } else { "Let the AI play" };
        let help = "The AI looks for a way on from exactly where the hero is now.";
        if ui.add(Button::new(label).selected(engaged)).on_hover_text(help).clicked() {
            pilot.engage(!engaged);
            self.engaged_pilot = !engaged;
        }
    }

    fn speed_buttons(&mut self, ui: &mut Ui, world: &mut World) {
        ui.label("Speed");
        if ui.selectable_label(self.slow.is_none(), "Full").clicked() {
            self.end_slow_motion(world);
        }
        for (speed, name) in SLOW_SPEEDS {
            let chosen = self.slow.as_ref().is_some_and(|slow| slow.speed == speed);
            if ui.selectable_label(chosen, name).clicked() {
                let usual = world.get_resource::<Time<Virtual>>().map_or(1.0, Time::relative_speed);
                self.slow.get_or_insert(SlowMotion { speed, usual }).speed = speed;
            }
        }
    }

    fn end_slow_motion(&mut self, world: &mut World) {
        if let Some(slow) = self.slow.take() {
            set_speed(world, slow.usual);
        }
    }
}

fn pause_and_step(ui: &mut Ui, clock: &mut Clock) {
    let paused = clock.is_held_by(HOLD);
    let label = if paused { "Resume" } else { "Pause" };
    if ui.add(Button::new(label).selected(paused).min_size([68.0, 0.0].into())).clicked() {
        clock.hold(HOLD, !paused);
    }
    if ui.button("One tick").on_hover_text("Plays 1/60 s with the keys that you hold.").clicked() {
        clock.hold(HOLD, true);
        clock.step(HOLD);
    }
}

fn set_speed(world: &mut World, speed: f32) {
    if let Some(mut time) = world.get_resource_mut::<Time<Virtual>>() {
        time.set_relative_speed(speed);
    }
}
