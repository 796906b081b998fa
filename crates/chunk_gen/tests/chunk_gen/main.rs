//! Towers and templates.

mod templates;
mod towers;
