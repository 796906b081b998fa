//! The menus, worked through device events and read off the widgets, as a player would.

mod codes;
mod ghosts;
mod hands;
mod lane;
mod play;
mod records;
mod rig;
mod settings;
mod shipped;
mod walk;
