//! The rule of each zone. Rules only propose; the prover decides.

mod floor_spikes;
mod mixed;
mod shuriken_walls;
mod site;
mod spike_groups;
mod spiked_ceiling;
mod walls;

use surefoot_difficulty::Dice;

use crate::ZoneKind;
pub(crate) use site::{Piece, Site, weighted};

impl ZoneKind {
    pub(crate) fn propose(self, site: &Site, dice: &mut Dice) -> Piece {
        match self {
            Self::FloorSpikes => floor_spikes::propose(site, dice),
            Self::SpikedCeiling => spiked_ceiling::propose(site, dice),
            Self::SpikeGroups => spike_groups::propose(site, dice),
            Self::ShurikenWalls => shuriken_walls::propose(site, dice),
            Self::Mixed => mixed::propose(site, dice),
        }
    }
}
