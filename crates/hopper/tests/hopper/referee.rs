//! The rules written a second time, on letters, sharing no code with the crate.

use std::collections::{BTreeSet, HashSet, VecDeque};

use surefoot_hopper::Pond;

pub(crate) type Tile = (i32, i32);

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Referee {
    rows: Vec<Vec<u8>>,
    at: Tile,
    stars: BTreeSet<Tile>,
}

impl Referee {
    pub(crate) fn new(pond: &Pond) -> Self {
        let rows: Vec<_> = pond.rows().into_iter().map(String::into_bytes).collect();
        let stars = pond.stars().iter().map(|star| (star.x, star.y)).collect();
        Self { rows, at: (pond.start().x, pond.start().y), stars }
    }

    pub(crate) fn letter(&self, (x, y): Tile) -> u8 {
        *self.rows.get(y as usize).and_then(|row| row.get(x as usize)).unwrap_or(&b'~')
    }

    /// The tiles that a hop touches, unless it is fatal or comes after the end.
    pub(crate) fn hop(&mut self, mut way: u8) -> Option<Vec<Tile>> {
        match self.letter(self.at) {
            b'E' => return None,
            b'd' => self.rows[self.at.1 as usize][self.at.0 as usize] = b'~',
            _ => {}
        }
        let mut touched = Vec::new();
        loop {
            match way {
                b'U' | b'^' => self.at.1 -= 1,
                b'D' | b'v' => self.at.1 += 1,
                b'L' | b'<' => self.at.0 -= 1,
                b'R' | b'>' => self.at.0 += 1,
                b'~' => return None,
                _ => return Some(touched),
            }
            if touched.contains(&self.at) {
                return None;
            }
            touched.push(self.at);
            self.stars.remove(&self.at);
            way = self.letter(self.at);
        }
    }

    pub(crate) fn is_perfect(&self) -> bool {
        self.letter(self.at) == b'E' && self.stars.is_empty()
    }

    /// Every tile that `solution` touches, if it is perfect.
    pub(crate) fn judge(mut self, solution: &str) -> Option<Vec<Tile>> {
        let hops: Option<Vec<_>> = solution.bytes().map(|way| self.hop(way)).collect();
        hops.filter(|_| self.is_perfect()).map(|hops| hops.concat())
    }

    /// The length of the shortest perfect solution, by trying everything.
    pub(crate) fn fewest_hops(self) -> Option<usize> {
        let mut seen = HashSet::new();
        let mut open = VecDeque::from([(self, 0)]);
        while let Some((state, hops)) = open.pop_front() {
            if state.is_perfect() {
                return Some(hops);
            }
            for way in *b"UDLR" {
                let mut next = state.clone();
                if next.hop(way).is_some() && seen.insert(next.clone()) {
                    open.push_back((next, hops + 1));
                }
            }
        }
        None
    }
}
