//! Grows the roots of a tree around a boulder, and prints them.
//!
//!     cargo run --release --example roots

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use surefoot_growth::{Constraints, Goals, Growth, Proposals};

const WIDTH: i32 = 71;
const DEPTH: i32 = 22;

/// One character of root.
#[derive(Clone, Copy)]
struct Root {
    x: i32,
    y: i32,
    /// The columns it moved from its parent: -1, 0 or 1.
    lean: i32,
    /// How much farther it can grow.
    vigour: u32,
}

impl Root {
    fn child(self, lean: i32, vigour: u32) -> Self {
        Self { x: self.x + lean, y: self.y + 1, lean, vigour }
    }
}

/// Roots go down, and now and then fork. A fork starts late, so it gives way to older roots.
struct SeekWater(ChaCha8Rng);

impl Goals<Root> for SeekWater {
    fn propose(&mut self, root: &Root, _: &[Root], proposals: &mut Proposals<Root>) {
        let Some(vigour) = root.vigour.checked_sub(1) else { return };
        proposals.after(1, root.child(root.lean, vigour));
        if self.0.random_bool(0.4) {
            proposals.after(3, root.child(self.0.random_range(-1..=1), vigour * 3 / 4));
        }
    }
}

/// Roots bend around the boulder and keep clear of each other.
struct Soil;

fn is_boulder(x: i32, y: i32) -> bool {
    (x - 41).pow(2) + 4 * (y - 11).pow(2) < 30
}

impl Constraints<Root> for Soil {
    type Refusal = &'static str;

    fn review(&mut self, root: &Root, roots: &[Root]) -> Result<Root, Self::Refusal> {
        let bent = |lean| Root { x: root.x - root.lean + lean, lean, ..*root };
        let root = ([root.lean, 0, 1, -1].map(bent).into_iter())
            .find(|root| !is_boulder(root.x, root.y))
            .ok_or("stopped by the boulder")?;
        let crowds = |other: &Root| {
            let is_sibling = other.x - other.lean == root.x - root.lean;
            other.y == root.y && (other.x - root.x).abs() <= i32::from(!is_sibling)
        };
        if roots.iter().any(crowds) { Err("too close to another root") } else { Ok(root) }
    }
}

fn main() {
    let crown = [-1, 0, 1].map(|lean| Root { x: WIDTH / 2 + lean, y: 0, lean, vigour: 21 });
    let roots = Growth::new(crown, SeekWater(ChaCha8Rng::seed_from_u64(7)), Soil).finish();
    println!("{0}|||{0}", "_".repeat(WIDTH as usize / 2 - 1));
    for y in 0..DEPTH {
        let letter = |x| match roots.iter().find(|root| (root.x, root.y) == (x, y)) {
            Some(root) => ['/', '|', '\\'][(root.lean + 1) as usize],
            None if is_boulder(x, y) => '#',
            None => ' ',
        };
        println!("{}", (0..WIDTH).map(letter).collect::<String>().trim_end());
    }
}
