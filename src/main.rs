//! Surefoot.

fn main() {}
