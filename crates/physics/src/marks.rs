/// The most tiles that one list remembers.
const CAPACITY: usize = 12;

/// Tiles that the hero has changed for a while, oldest first: each a tile's index and, in its low
/// byte, an age from 1. It has a fixed size, so that a search can copy states freely.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Marks([u32; CAPACITY]);

impl Marks {
    #[inline]
    pub(crate) fn is_empty(&self) -> bool {
        self.0[0] == 0
    }

    /// Each tile's index and age.
    #[inline]
    pub(crate) fn iter(&self) -> impl Iterator<Item = (usize, u8)> + '_ {
        self.0.iter().take_while(|&&mark| mark != 0).map(|&mark| ((mark >> 8) as usize, mark as u8))
    }

    #[inline]
    pub(crate) fn age(&self, index: usize) -> Option<u8> {
        self.iter().find(|&(marked, _)| marked == index).map(|(_, age)| age)
    }

    /// Marks a tile, if need be in place of the oldest that nobody is in. Tells whether it could.
    pub(crate) fn add(&mut self, index: usize, is_occupied: impl Fn(usize) -> bool) -> bool {
        if self.iter().count() == CAPACITY {
            let Some(oldest) = self.iter().position(|(old, _)| !is_occupied(old)) else {
                return false;
            };
            self.0.copy_within(oldest + 1.., oldest);
            self.0[CAPACITY - 1] = 0;
        }
        self.0[self.iter().count()] = (index as u32) << 8 | 1;
        true
    }

    /// Adds a tick to each age, and forgets the tiles past `lifetime` that nobody is in.
    pub(crate) fn grow_older(&mut self, lifetime: u8, is_occupied: impl Fn(usize) -> bool) {
        let mut kept = [0; CAPACITY];
        let lasting = self.iter().filter(|&(index, age)| age < lifetime || is_occupied(index));
        for (slot, (index, age)) in kept.iter_mut().zip(lasting) {
            *slot = (index as u32) << 8 | u32::from(lifetime.min(age + 1));
        }
        self.0 = kept;
    }
}
