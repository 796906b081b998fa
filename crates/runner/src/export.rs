//! A track for `generate`.

use serde_json::{Value, json};
use surefoot_zones::{CORRIDOR_HEIGHT, METRE, Track, Trap, TrapKind, Zone, metres};

/// The pixels that one letter stands for, across and down: a spike is three letters wide.
const LETTER: [i64; 2] = [15, 25];

/// Zones and traps in metres. A trap's place is its middle, from the start and above the floor.
pub(crate) fn json(track: &Track) -> Value {
    let trap = |trap: &Trap| {
        let y_m = f64::from(2 * trap.lift + trap.size()[1]) / (2 * METRE) as f64;
        json!({ "kind": trap.kind, "x_m": metres(trap.x), "y_m": y_m })
    };
    let zones = track.zones.iter().map(|zone| {
        json!({
            "kind": zone.kind,
            "start_m": metres(zone.columns.start),
            "length_m": metres(zone.columns.end - zone.columns.start),
            "difficulty": zone.difficulty,
            "traps": zone.traps.iter().map(trap).collect::<Vec<_>>(),
        })
    });
    json!({ "length_m": metres(track.end()), "zones": zones.collect::<Vec<_>>() })
}

/// Each zone as a heading and a picture.
pub(crate) fn text(track: &Track) -> String {
    track.zones.iter().map(|zone| picture(zone)).collect::<Vec<_>>().join("\n")
}

fn picture(zone: &Zone) -> String {
    let [across, down] = LETTER;
    let (start, end) = (zone.columns.start, zone.columns.end);
    let width = ((end - start + across - 1) / across) as usize;
    let mut rows = vec![vec!['.'; width]; (i64::from(CORRIDOR_HEIGHT) / down) as usize];
    let (mut ceiling, mut floor) = (vec!['#'; width], vec!['#'; width]);
    for trap in &zone.traps {
        let column = ((trap.x - start) / across) as usize;
        let spike = column.saturating_sub(1)..width.min(column + 2);
        match trap.kind {
            TrapKind::FloorSpike => floor[spike].fill('^'),
            TrapKind::CeilingSpike => ceiling[spike].fill('v'),
            TrapKind::Shuriken => {
                rows[((i64::from(trap.top()) + down / 2) / down) as usize][column] = '*'
            }
        }
    }
    let (kind, difficulty) = (zone.kind.name(), zone.difficulty);
    let heading =
        format!("{kind}, {} m to {} m, difficulty {difficulty}", metres(start), metres(end));
    let rows = [ceiling].into_iter().chain(rows).chain([floor]).map(String::from_iter);
    [heading].into_iter().chain(rows).map(|line| line + "\n").collect()
}
