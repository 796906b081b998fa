//! The whole game: as a program in a real window, and as an app without one.

mod art;
mod command_line;
mod first_release;
mod flatness;
mod frame_rate;
mod motion;
mod recording;
mod session;
#[cfg(target_os = "linux")]
mod virtual_screen;
#[cfg(target_os = "linux")]
mod window;
mod window_shapes;
