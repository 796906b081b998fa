use std::collections::BTreeMap;

use bevy_ecs::prelude::*;
use bevy_input::prelude::*;
use bevy_reflect::Reflect;
use serde::{Deserialize, Serialize};
use surefoot_physics::Buttons;

/// The keys and gamepad buttons that stand for one game button.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize, Reflect)]
pub struct Binding {
    /// Keys, by their place on the keyboard.
    pub keys: Vec<KeyCode>,
    /// Buttons of any gamepad. The left stick always steers as well.
    pub pad: Vec<GamepadButton>,
}

/// The action map: a [`Binding`] for each game button.
#[derive(Resource, Clone, Debug, PartialEq, Eq, Serialize, Deserialize, Reflect)]
#[reflect(Resource)]
pub struct Bindings(pub BTreeMap<Buttons, Binding>);

impl Default for Bindings {
    fn default() -> Self {
        use GamepadButton::{DPadDown, DPadLeft, DPadRight, DPadUp, RightTrigger, South, West};
        use KeyCode::{
            ArrowDown, ArrowLeft, ArrowRight, ArrowUp, KeyA, KeyC, KeyD, KeyS, KeyW, KeyX,
            ShiftLeft, Space,
        };
        let bind = |keys: &[KeyCode], pad| Binding { keys: keys.to_vec(), pad: vec![pad] };
        Self(BTreeMap::from([
            (Buttons::LEFT, bind(&[ArrowLeft, KeyA], DPadLeft)),
            (Buttons::RIGHT, bind(&[ArrowRight, KeyD], DPadRight)),
            (Buttons::UP, bind(&[ArrowUp, KeyW], DPadUp)),
            (Buttons::DOWN, bind(&[ArrowDown, KeyS], DPadDown)),
            (Buttons::JUMP, bind(&[Space], South)),
            (Buttons::FIRE, bind(&[KeyX], West)),
            (Buttons::DASH, bind(&[KeyC, ShiftLeft], RightTrigger)),
        ]))
    }
}
