use std::fmt;
use std::hash::{Hash, Hasher};

use bevy_ecs::prelude::*;
use bevy_reflect::Reflect;

/// A running hash of the state after every tick, the same on every machine.
///
/// A mode adds its own state in [`TickSet::Record`](crate::TickSet::Record).
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Reflect)]
#[reflect(Resource)]
pub struct StateHash(u64);

impl StateHash {
    /// Mixes `value` in.
    pub fn absorb(&mut self, value: &impl Hash) {
        value.hash(&mut Portable(&mut self.0));
    }
}

impl fmt::Display for StateHash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

/// Widens every integer to 64 bits, so that neither byte order nor pointer width matters.
struct Portable<'a>(&'a mut u64);

impl Hasher for Portable<'_> {
    fn finish(&self) -> u64 {
        *self.0
    }

    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_u64(byte.into()));
    }

    fn write_u16(&mut self, value: u16) {
        self.write_u64(value.into());
    }

    fn write_u32(&mut self, value: u32) {
        self.write_u64(value.into());
    }

    fn write_usize(&mut self, value: usize) {
        self.write_u64(value as u64);
    }

    fn write_u64(&mut self, value: u64) {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        let mixed = (*self.0 ^ value).wrapping_add(1).wrapping_mul(GOLDEN_RATIO);
        *self.0 = mixed ^ (mixed >> 29);
    }
}
