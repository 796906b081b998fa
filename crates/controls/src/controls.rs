//! The controls that can be rebound.

use std::fmt::Debug;

use bevy_ecs::prelude::*;
use bevy_input::prelude::*;
use serde::de::DeserializeOwned;
use serde::de::value::{Error, StrDeserializer};
use surefoot_physics::Buttons;
use surefoot_player::{Binding, Bindings};
use surefoot_saves::{Keys, Settings};

/// The game's buttons in the order of [`Buttons::EVERY`], then the menus' two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "they name themselves")]
#[non_exhaustive]
pub enum Control {
    Left,
    Right,
    Up,
    Down,
    Jump,
    Fire,
    Dash,
    Hint,
    Watch,
}

impl Control {
    /// Every control.
    pub const ALL: &[Self] = {
        use Control::*;
        &[Left, Right, Up, Down, Jump, Fire, Dash, Hint, Watch]
    };

    /// Its name on screen.
    pub fn title(self) -> &'static str {
        ["Left", "Right", "Up", "Down", "Jump", "Fire", "Dash", "Show me", "Call the AI"]
            [self as usize]
    }

    /// Its name in the settings file.
    fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

/// A key or a gamepad button.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "they name themselves")]
#[non_exhaustive]
pub enum Trigger {
    Key(KeyCode),
    Pad(GamepadButton),
}

/// One of the three places in which a control is bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "they name themselves")]
#[non_exhaustive]
pub enum Slot {
    Key(usize),
    Pad,
}

/// The keys that pause, open the inspector and fill the screen.
const RESERVED_KEYS: [KeyCode; 3] = [KeyCode::Escape, KeyCode::F1, KeyCode::F11];

/// A binding for each [`Control`].
#[derive(Resource, Clone, Debug)]
pub struct Controls([Binding; Control::ALL.len()]);

impl Default for Controls {
    fn default() -> Self {
        let game = Bindings::default().0;
        Self(std::array::from_fn(|index| match Control::ALL[index] {
            Control::Hint => Binding { keys: vec![KeyCode::KeyH], pad: vec![GamepadButton::North] },
            Control::Watch => {
                Binding { keys: vec![KeyCode::KeyV], pad: vec![GamepadButton::Select] }
            }
            _ => game.get(&Buttons::EVERY[index]).cloned().unwrap_or_default(),
        }))
    }
}

impl Controls {
    /// The defaults with the player's changes. A list with a fault in it is reported and not used.
    pub fn of(settings: &Settings, mut report: impl FnMut(String)) -> Self {
        let mut controls = Self::default();
        for (name, Keys { keys, pad }) in &settings.controls {
            let Some(control) = Control::ALL.iter().copied().find(|known| known.name() == *name)
            else {
                let known = Control::ALL.iter().map(|it| it.name()).collect::<Vec<_>>().join(", ");
                report(format!("unknown control {name:?}; the controls are {known}"));
                continue;
            };
            let binding = &mut controls.0[control as usize];
            if let Err(key) = read_names(keys.as_deref(), &mut binding.keys) {
                report(format!("controls.{name}: unknown key {key:?}; keys are named like KeyZ"));
            }
            if let Err(button) = read_names(pad.as_deref(), &mut binding.pad) {
                report(format!("controls.{name}: unknown button {button:?}; one is named South"));
            }
        }
        controls.keep_dash_clear(settings.controls.get(&Control::Dash.name()));
        controls
    }

    /// Settings that do not mention the dash may have given its usual keys to other controls.
    fn keep_dash_clear(&mut self, chosen: Option<&Keys>) {
        use {GamepadButton as Pad, KeyCode as Key};
        const SPARE_KEYS: [Key; 8] = [
            Key::KeyZ,
            Key::KeyE,
            Key::KeyQ,
            Key::KeyF,
            Key::KeyB,
            Key::KeyG,
            Key::KeyR,
            Key::KeyT,
        ];
        const SPARE_BUTTONS: [Pad; 6] = [
            Pad::LeftTrigger,
            Pad::RightTrigger2,
            Pad::LeftTrigger2,
            Pad::West,
            Pad::RightThumb,
            Pad::LeftThumb,
        ];
        if chosen.is_none_or(|chosen| chosen.keys.is_none()) {
            give_way(self.0.each_mut().map(|one| &mut one.keys), Control::Dash, &SPARE_KEYS);
        }
        if chosen.is_none_or(|chosen| chosen.pad.is_none()) {
            give_way(self.0.each_mut().map(|one| &mut one.pad), Control::Dash, &SPARE_BUTTONS);
        }
    }

    /// Writes those that are not as by default.
    pub fn store(&self, settings: &mut Settings) {
        fn changed<T: Debug + PartialEq>(now: &[T], usual: &[T]) -> Option<Vec<String>> {
            (now != usual).then(|| now.iter().map(|one| format!("{one:?}")).collect())
        }
        let usual = Self::default();
        let entries = Control::ALL.iter().copied().map(|control| {
            let (now, usual) = (self.of_control(control), usual.of_control(control));
            let (keys, pad) = (changed(&now.keys, &usual.keys), changed(&now.pad, &usual.pad));
            (control.name(), Keys { keys, pad })
        });
        settings.controls = entries.filter(|(_, keys)| *keys != Keys::default()).collect();
    }

    /// Those of the game's own buttons.
    pub fn bindings(&self) -> Bindings {
        Bindings(Buttons::EVERY.iter().copied().zip(self.0.clone()).collect())
    }

    /// What `control` is bound to.
    pub fn of_control(&self, control: Control) -> &Binding {
        &self.0[control as usize]
    }

    /// What `control` is bound to in `slot`.
    pub fn in_slot(&self, control: Control, slot: Slot) -> Option<Trigger> {
        let binding = self.of_control(control);
        match slot {
            Slot::Key(index) => binding.keys.get(index).copied().map(Trigger::Key),
            Slot::Pad => binding.pad.first().copied().map(Trigger::Pad),
        }
    }

    /// Binds `trigger`, or says why not. A control that had it gets what was in the slot.
    pub fn rebind(
        &mut self,
        control: Control,
        slot: Slot,
        trigger: Trigger,
    ) -> Result<(), &'static str> {
        match (slot, trigger) {
            (Slot::Key(_), Trigger::Key(key))
                if !is_storable(key) || RESERVED_KEYS.contains(&key) =>
            {
                Err("That key cannot be used.")
            }
            (Slot::Pad, Trigger::Pad(pad)) if !is_storable(pad) || pad == GamepadButton::Start => {
                Err("That button cannot be used.")
            }
            (Slot::Key(index), Trigger::Key(key)) => {
                swap_in(self.0.each_mut().map(|one| &mut one.keys), control, index, key)
            }
            (Slot::Pad, Trigger::Pad(pad)) => {
                swap_in(self.0.each_mut().map(|one| &mut one.pad), control, 0, pad)
            }
            (Slot::Key(_), Trigger::Pad(_)) | (Slot::Pad, Trigger::Key(_)) => {
                Err("Nothing changed.")
            }
        }
    }
}

/// Takes from `control` whatever another has too. If that leaves it nothing, it gets a free spare.
fn give_way<T: Copy + PartialEq>(
    lists: [&mut Vec<T>; Control::ALL.len()],
    control: Control,
    spares: &[T],
) {
    let mut own = std::mem::take(lists[control as usize]);
    let is_free = |trigger: &T| lists.iter().all(|list| !list.contains(trigger));
    own.retain(is_free);
    if own.is_empty() {
        own.extend(spares.iter().copied().find(is_free));
    }
    *lists[control as usize] = own;
}

fn swap_in<T: Copy + PartialEq>(
    mut lists: [&mut Vec<T>; Control::ALL.len()],
    control: Control,
    index: usize,
    new: T,
) -> Result<(), &'static str> {
    let old = lists[control as usize].get(index).copied();
    for list in &mut lists {
        match (list.iter().position(|&bound| bound == new), old) {
            (Some(place), Some(old)) => list[place] = old,
            (Some(_), None) if list.len() == 1 => return Err("That is a control's only key."),
            (Some(place), None) => drop(list.remove(place)),
            (None, _) => {}
        }
    }
    match lists[control as usize].get_mut(index) {
        Some(bound) => *bound = new,
        None => lists[control as usize].push(new),
    }
    Ok(())
}

fn parse<T: DeserializeOwned>(name: &str) -> Option<T> {
    T::deserialize(StrDeserializer::<Error>::new(name)).ok()
}

/// A key that the system cannot identify has no name to be saved under.
fn is_storable<T: Debug + DeserializeOwned>(trigger: T) -> bool {
    parse::<T>(&format!("{trigger:?}")).is_some()
}

fn read_names<'a, T: DeserializeOwned>(
    names: Option<&'a [String]>,
    list: &mut Vec<T>,
) -> Result<(), &'a String> {
    if let Some(names) = names {
        *list = names.iter().map(|name| parse(name).ok_or(name)).collect::<Result<_, _>>()?;
    }
    Ok(())
}
