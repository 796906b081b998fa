//! Drives the panel with real egui clicks, beside the real game with no window.

mod corridor;
mod desk;
mod files;
mod focus;
mod hero;
mod overlays;
mod paint;
mod parameters;
mod steps;
mod time;
