//! The controls: what each is bound to, rebinding, and their names on screen.
//!
//! [`Controls`] are read from the saved settings and give the player plugin its `Bindings`.
//!
//! ```
//! use bevy_input::prelude::KeyCode;
//! use surefoot_controls::{Control, Controls, Device, Slot, Trigger};
//!
//! let mut controls = Controls::default();
//! controls.rebind(Control::Jump, Slot::Key(0), Trigger::Key(KeyCode::KeyZ))?;
//! assert_eq!(controls.label(Control::Jump, Device::Keyboard), "Z");
//! # Ok::<(), &str>(())
//! ```

mod controls;
mod names;

pub use controls::{Control, Controls, Slot, Trigger};
pub use names::Device;
