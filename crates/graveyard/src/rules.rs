//! The rules of a graveyard's layout, checked on a finished level.

use crate::Yard;
use crate::guard::Kind;
use crate::map::{Ground, TileSet};
use crate::network::{Path, paved, share_near_paths};

/// Each rule of paths and rounds that `yard` breaks, in words.
pub(crate) fn layout_faults(yard: &Yard) -> Vec<String> {
    let Yard { map, paths, path_rules: rules, .. } = yard;
    let mut faults = Vec::new();
    for (index, one) in paths.iter().enumerate() {
        let clash = paths[..index].iter().position(|&other| !one.agrees_with(other, rules.spacing));
        faults.extend(clash.map(|other| {
            format!("paths {other} and {index} neither meet end to end nor keep their distance")
        }));
    }
    let paving = paved(paths);
    if paving != map.select(Ground::is_paved) {
        faults.push("the paved tiles are not those of the paths".into());
    }
    if TileSet::of(yard.gate).flooded(paving) != paving {
        faults.push("the paths are not one network with the gate".into());
    }
    let share = share_near_paths(map, paths, rules.reach);
    if share < rules.min_share {
        faults.push(format!("only {share}% of the ground is near a path"));
    }
    for (index, guard) in yard.guards.iter().enumerate() {
        let allowed = match guard.orders.kind {
            Kind::Constable => Ground::is_paved,
            Kind::Zombie => Ground::is_walkable,
            Kind::Phantom => continue,
        };
        let keeps_to_it =
            |path: Path| path.is_straight() && path.tiles().all(|at| allowed(map.get(at)));
        if !guard.orders.straights().all(|(from, to)| keeps_to_it(Path { from, to })) {
            faults.push(format!("guard {index} walks where a {} cannot", guard.orders.kind.name()));
        }
    }
    faults
}
