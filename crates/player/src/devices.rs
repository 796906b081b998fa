use bevy_ecs::prelude::*;
use bevy_input::mouse::AccumulatedMouseMotion;
use bevy_input::prelude::*;
use bevy_reflect::Reflect;
use surefoot_physics::Buttons;

use crate::{Bindings, Latch};

/// The set, in `PreUpdate`, in which devices are read into the [`Latch`].
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DeviceSet;

/// Devices that are busy with something other than the game, such as a text field.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Reflect)]
#[reflect(Resource)]
pub struct Diverted {
    /// Keys do not reach the hero.
    pub keyboard: bool,
    /// Clicks and touches do not reach the hero.
    pub pointer: bool,
}

/// What a click or a touch does in the current mode.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Reflect)]
#[reflect(Resource)]
pub enum PointerUse {
    /// Nothing.
    #[default]
    Nothing,
    /// It is the jump button.
    Jump,
    /// A swipe taps its direction.
    Swipe,
}

const STICK_THRESHOLD: f32 = 0.45;
/// In the window's logical pixels.
const SHORTEST_SWIPE: f32 = 24.0;

pub(crate) fn read_devices(
    keys: Option<Res<ButtonInput<KeyCode>>>,
    mouse: Option<Res<ButtonInput<MouseButton>>>,
    motion: Option<Res<AccumulatedMouseMotion>>,
    touches: Option<Res<Touches>>,
    pads: Query<&Gamepad>,
    bindings: Res<Bindings>,
    diverted: Res<Diverted>,
    pointer_use: Res<PointerUse>,
    mut drag: Local<[f32; 2]>,
    mut latch: ResMut<Latch>,
) {
    let (mut held, mut pressed) = (Buttons::NONE, Buttons::NONE);
    let mut note = |button: Buttons, is_held: bool, is_pressed: bool| {
        held |= Buttons::NONE.with(button, is_held);
        pressed |= Buttons::NONE.with(button, is_pressed);
    };
    for (&button, binding) in &bindings.0 {
        if let Some(keys) = keys.as_ref().filter(|_| !diverted.keyboard) {
            let bound = || binding.keys.iter().copied();
            note(button, keys.any_pressed(bound()), keys.any_just_pressed(bound()));
        }
        for pad in &pads {
            let bound = || binding.pad.iter().copied();
            note(button, pad.any_pressed(bound()), pad.any_just_pressed(bound()));
        }
    }
    for stick in pads.iter().map(Gamepad::left_stick) {
        note(Buttons::LEFT, stick.x < -STICK_THRESHOLD, false);
        note(Buttons::RIGHT, stick.x > STICK_THRESHOLD, false);
        note(Buttons::UP, stick.y > STICK_THRESHOLD, false);
        note(Buttons::DOWN, stick.y < -STICK_THRESHOLD, false);
    }
    if let (Some(mouse), Some(motion), Some(touches), false) =
        (mouse, motion, touches, diverted.pointer)
    {
        let click = MouseButton::Left;
        match *pointer_use {
            PointerUse::Nothing => {}
            PointerUse::Jump => note(
                Buttons::JUMP,
                mouse.pressed(click) || touches.iter().next().is_some(),
                mouse.just_pressed(click) || touches.any_just_pressed(),
            ),
            PointerUse::Swipe => {
                *drag = [drag[0] + motion.delta.x, drag[1] + motion.delta.y];
                let dragged = mouse.just_released(click).then_some(*drag);
                let swiped = touches.iter_just_released().map(|touch| touch.distance().to_array());
                swiped.chain(dragged).for_each(|stroke| note(direction_of(stroke), false, true));
                if !mouse.pressed(click) {
                    *drag = [0.0; 2];
                }
            }
        }
    }
    latch.observe(held, pressed);
}

fn direction_of([x, y]: [f32; 2]) -> Buttons {
    if x.abs().max(y.abs()) < SHORTEST_SWIPE {
        Buttons::NONE
    } else if x.abs() > y.abs() {
        Buttons::toward(x as i32)
    } else if y < 0.0 {
        Buttons::UP
    } else {
        Buttons::DOWN
    }
}
