//! Movement given as the shapes of jumps, by the rule of the Video Game Level Corpus.

mod columns;
mod queue;
mod stride;

use serde::Deserialize;
use surefoot_physics::{FileError, Level, TilePos};

pub use queue::ArcSurvey;
use stride::{FARTHEST, LONGEST_ARC, Stride};

/// A hero described by the tiles that its jumps pass through. Verdicts rest on these, not on physics.
///
/// From a tile with a floor, the hero steps sideways or begins an arc or its mirror image. An arc goes
/// on while its next tile is free, may be left at any tile, and slides along the top row. From any
/// other tile the hero falls to (0, 1), (±1, 1) or (±1, 2). Nothing moves on from the bottom row.
///
/// It sees each feature as its nearest tile, and no lifts.
///
/// It deserialises from `{"jumps": [[[1, -1], [2, -1]]], "solid": ["X"]}`.
///
/// ```
/// use surefoot_reachability::{Arcs, Level, TilePos};
///
/// let arcs = Arcs::new(&[vec![TilePos::new(0, -1), TilePos::new(1, -1)]])?;
/// let step: Level = "..E\nS.#\n###".parse()?;
/// assert!(arcs.check(&step));
/// # Ok::<(), surefoot_reachability::FileError>(())
/// ```
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "Stored")]
pub struct Arcs {
    /// All arcs and their mirror images as one tree, depth first.
    strides: Vec<Stride>,
    solid: Vec<char>,
}

const MOST_ARCS: usize = 1000;

impl Arcs {
    /// Takes each jump as offsets from its take-off tile, with y down. Shared beginnings are merged.
    pub fn new(jumps: &[Vec<TilePos>]) -> Result<Self, FileError> {
        let too_far = |at: &TilePos| at.x.unsigned_abs().max(at.y.unsigned_abs()) > FARTHEST as u32;
        if jumps.len() > MOST_ARCS {
            return Err(FileError::new(format!("there are more than {MOST_ARCS} jumps")));
        }
        if let Some(index) =
            jumps.iter().position(|arc| arc.len() > LONGEST_ARC || arc.iter().any(too_far))
        {
            return Err(FileError::new(format!(
                "jump {} is past the limit of {LONGEST_ARC} steps and {FARTHEST} tiles each way",
                index + 1
            )));
        }
        let mirrored = |side: i32| {
            jumps
                .iter()
                .map(move |arc| arc.iter().map(|at| (at.x * side, at.y)).collect::<Vec<_>>())
        };
        let mut arcs: Vec<_> = mirrored(1).chain(mirrored(-1)).collect();
        arcs.sort();
        let (mut strides, mut branch): (Vec<Stride>, Vec<usize>) = Default::default();
        let mut previous: &[(i32, i32)] = &[];
        for arc in &arcs {
            branch.truncate(arc.iter().zip(previous).take_while(|(a, b)| a == b).count());
            for depth in branch.len()..arc.len() {
                let above = depth.checked_sub(1).map_or(0, |before| arc[before].1);
                branch.push(strides.len());
                strides.push(Stride {
                    x: arc[depth].0,
                    down: arc[depth].1 - above,
                    depth,
                    skip: 0,
                });
            }
            let end = strides.len();
            branch.iter().for_each(|&index| strides[index].skip = end);
            previous = arc;
        }
        Ok(Self { strides, solid: Vec::new() })
    }

    /// The letters that the file of these arcs calls solid.
    pub fn solid_letters(&self) -> &[char] {
        &self.solid
    }

    /// Whether the arcs lead from the start to the goal. Spikes block like walls, but bear nobody.
    pub fn check(&self, level: &Level) -> bool {
        match level.grid.height() {
            ..=16 => columns::reaches_goal::<u16>(&self.strides, level),
            17..=64 => columns::reaches_goal::<u64>(&self.strides, level),
            _ => queue::survey(&self.strides, level, false).path.is_some(),
        }
    }

    /// All that the arcs reach, a way to the goal, and the dead ends.
    pub fn survey(&self, level: &Level) -> ArcSurvey {
        queue::survey(&self.strides, level, true)
    }
}

#[derive(Deserialize)]
#[serde(expecting = "an object with a list of \"jumps\"")]
struct Stored {
    jumps: Vec<Vec<TilePos>>,
    #[serde(default)]
    solid: Vec<char>,
}

impl TryFrom<Stored> for Arcs {
    type Error = FileError;

    fn try_from(stored: Stored) -> Result<Self, FileError> {
        Ok(Self { solid: stored.solid, ..Self::new(&stored.jumps)? })
    }
}
