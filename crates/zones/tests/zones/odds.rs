//! What the zones really hold after redraws, against the numbers of their rules.

use std::collections::BTreeMap;
use std::sync::Arc;

use surefoot_difficulty::Rating;
use surefoot_zones::TrapKind::{CeilingSpike, FloorSpike, Shuriken};
use surefoot_zones::{Event, Generator, Trap, TrapKind, Zone, ZoneKind, hero, metres};

use crate::{params_with, track};

/// 3 km of zones of one kind and difficulty. Asserts that at most one trap in twenty was redrawn.
fn zones(kind: ZoneKind, difficulty: i32) -> Vec<Arc<Zone>> {
    let others = ZoneKind::EACH.iter().filter(|&&other| other != kind);
    let keys: Vec<_> = others.map(|other| format!("{}_weight", other.name())).collect();
    let mut settings = vec![("metres_a_step", 1000.0)];
    settings.extend(keys.iter().map(|key| (key.as_str(), 0.0)));
    let (mut zones, mut standing, mut kept, mut redrawn) = (Vec::new(), Vec::new(), 0, 0);
    for seed in 0..3 {
        let (rating, params) = (Rating::new(difficulty), params_with(&settings));
        let mut generator = Generator::new(seed, rating, &hero(), params, Some(999)).unwrap();
        let track = generator.track(|event| match event {
            Event::Proposed(x, _) => standing.push(x),
            Event::Refused(x, _) => {
                standing.retain(|&earlier| earlier < x);
                redrawn += 1;
            }
            Event::Accepted(_) => kept += standing.drain(..).count(),
            _ => {}
        });
        zones.extend(track.unwrap().zones);
    }
    assert!(redrawn * 20 <= kept, "{kind:?} at {difficulty}: {redrawn} redrawn, {kept} kept");
    zones
}

/// Asserts that `true` comes up at `chance`, within three standard errors.
#[track_caller]
fn assert_odds(draws: impl IntoIterator<Item = bool>, chance: f64) {
    let draws: Vec<_> = draws.into_iter().collect();
    let count = draws.len() as f64;
    let share = draws.iter().filter(|&&hit| hit).count() as f64 / count;
    let error = (chance * (1.0 - chance) / count).sqrt();
    assert!(
        count >= 40.0 && (share - chance).abs() <= 3.0 * error,
        "{share} of {count}, not {chance}"
    );
}

fn has(traps: &[Trap], kind: TrapKind) -> bool {
    traps.iter().any(|trap| trap.kind == kind)
}

/// The traps of each slot, with the number of floor spikes in a row before it.
fn slots(zones: &[Arc<Zone>]) -> Vec<(Vec<Trap>, usize)> {
    let mut slots = Vec::new();
    for zone in zones {
        assert!(zone.traps.iter().all(|trap| (trap.x - zone.columns.start) % 45 == 22));
        let mut row = 0;
        for x in (zone.columns.start + 22..zone.columns.end - 22).step_by(45) {
            let traps: Vec<_> = zone.traps.iter().filter(|trap| trap.x == x).copied().collect();
            let next = if has(&traps, FloorSpike) { row + 1 } else { 0 };
            slots.push((traps, std::mem::replace(&mut row, next)));
        }
    }
    slots
}

#[track_caller]
fn assert_floor(slots: &[(Vec<Trap>, usize)], longest: usize, chance: f64) {
    assert_eq!(slots.iter().map(|(_, row)| *row).max(), Some(longest));
    let free = slots.iter().filter(|(_, row)| *row < longest);
    assert_odds(free.map(|(traps, _)| has(traps, FloorSpike)), chance);
}

#[track_caller]
fn assert_ceiling(slots: &[(Vec<Trap>, usize)], chance: f64) {
    assert!(slots.iter().all(|(traps, row)| *row >= 3 || !has(traps, CeilingSpike)));
    let tails = slots.iter().filter(|(_, row)| *row >= 3);
    assert_odds(tails.map(|(traps, _)| has(traps, CeilingSpike)), chance);
}

/// The traps of each column that has any.
fn columns(zone: &Zone) -> Vec<&[Trap]> {
    zone.traps.chunk_by(|one, next| one.x == next.x).collect()
}

#[test]
fn floor_spikes_follow_their_rule() {
    for (difficulty, floor, ceiling) in [(0, 0.4, 0.7), (50, 0.6, 0.85), (100, 0.8, 1.0)] {
        let slots = slots(&zones(ZoneKind::FloorSpikes, difficulty));
        assert_floor(&slots, 5, floor);
        assert_ceiling(&slots, ceiling);
    }
}

#[test]
fn a_spiked_ceiling_follows_its_rule() {
    // Four in a row leave 5 ticks of slack, so they begin where no more is promised.
    for (difficulty, longest, floor, shuriken, medium) in
        [(0, 3, 0.4, 0.3, 0.0), (50, 4, 0.6, 0.45, 0.5), (100, 4, 0.8, 0.6, 1.0)]
    {
        let slots = slots(&zones(ZoneKind::SpikedCeiling, difficulty));
        assert_floor(&slots, longest, floor);
        assert!(slots.iter().all(|(traps, _)| has(traps, CeilingSpike) && traps.len() <= 2));
        let empty = slots.iter().filter(|(traps, _)| !has(traps, FloorSpike));
        assert_odds(empty.map(|(traps, _)| has(traps, Shuriken)), shuriken);
        let shurikens =
            slots.iter().flat_map(|(traps, _)| traps).filter(|trap| trap.kind == Shuriken);
        assert_odds(shurikens.map(|trap| trap.lift < 50), medium);
    }
}

#[test]
fn spike_groups_follow_their_rule() {
    for (difficulty, size) in [(24, 3), (25, 4), (75, 5)] {
        let zones = zones(ZoneKind::SpikeGroups, difficulty);
        for zone in zones.chunks(1) {
            let floor: Vec<_> =
                slots(zone).iter().map(|(traps, _)| has(traps, FloorSpike)).collect();
            let rows: Vec<_> = floor.split(|spike| !spike).map(<[_]>::len).collect();
            let last = rows.iter().rposition(|&row| row > 0).unwrap();
            assert!(rows[..=last].iter().all(|&row| row == size), "{rows:?}");
        }
        assert_ceiling(&slots(&zones), 0.7 + 0.003 * f64::from(difficulty));
    }
}

#[test]
fn shuriken_walls_follow_their_rule() {
    for (difficulty, spacing) in
        [(0, 8.5), (39, 7.525), (40, 8.5), (65, 8.0), (90, 8.5), (100, 7.5)]
    {
        // For each wall, the height of each hole.
        let mut walls: Vec<Vec<usize>> = Vec::new();
        for zone in zones(ZoneKind::ShurikenWalls, difficulty) {
            let columns = columns(&zone);
            for pair in columns.windows(2) {
                assert!((metres(pair[1][0].x - pair[0][0].x) - spacing).abs() < 0.03);
            }
            walls.extend(columns.iter().map(|wall| {
                let lanes = [0, 25, 50, 75].map(|lift| wall.iter().any(|trap| trap.lift == lift));
                lanes.split(|&filled| filled).map(<[_]>::len).filter(|&hole| hole > 0).collect()
            }));
        }
        let share = |holes: &[usize]| {
            walls.iter().filter(|wall| *wall == holes).count() as f64 / walls.len() as f64
        };
        match difficulty {
            ..40 => assert!(share(&[2]) > 0.75),
            40..90 => assert!(share(&[1, 1]) > 0.75),
            90.. => assert_eq!(share(&[1]), 1.0),
        }
    }
}

#[test]
fn mixed_zones_follow_their_rule() {
    for (difficulty, after_shuriken, after_wall, after_spikes) in
        [(0, 7.0, 9.5..=11.5, 6.0), (100, 4.0, 7.5..=8.5, 3.75)]
    {
        let mut sorts = Vec::new();
        for zone in zones(ZoneKind::Mixed, difficulty) {
            // The nearest and the farthest that the next trap may be, in metres.
            let mut due = [metres(zone.columns.start + 22); 2];
            for traps in columns(&zone) {
                let x = metres(traps[0].x);
                let is_due = |x: f64| due[0] - 0.01 <= x && x <= due[1] + 0.01;
                let (sort, onward) = match (has(traps, FloorSpike), has(traps, CeilingSpike)) {
                    (true, true) => ("both", [after_spikes; 2]),
                    (true, false) => ("floor", [after_spikes; 2]),
                    (false, true) => ("ceiling", [after_spikes; 2]),
                    _ if is_due(x) => ("shuriken", [after_shuriken; 2]),
                    _ => ("wall", [*after_wall.start(), *after_wall.end()]),
                };
                assert!(
                    is_due(if sort == "wall" { x - 4.0 } else { x }),
                    "{sort} at {x}, not {due:?}"
                );
                due = onward.map(|distance| x + distance);
                sorts.push(sort);
            }
        }
        for (sort, chance) in
            [("shuriken", 0.35), ("wall", 0.3), ("both", 0.2), ("floor", 0.1), ("ceiling", 0.05)]
        {
            assert_odds(sorts.iter().map(|drawn| *drawn == sort), chance);
        }
    }
}

#[test]
fn zones_are_drawn_by_weight_and_follow_the_distance() {
    let track = track(9, 0, 12_000);
    assert_odds(track.zones.iter().map(|zone| zone.kind == ZoneKind::ShurikenWalls), 0.3);
    let kinds: BTreeMap<_, _> = track.zones.iter().map(|zone| (zone.kind, ())).collect();
    assert_eq!(kinds.len(), 5);
    for zone in &track.zones {
        assert!(
            (40.0..=100.0).contains(&metres(zone.columns.end - zone.columns.start)),
            "{zone:?}"
        );
        assert_eq!(i64::from(zone.difficulty.get()), (zone.columns.start / 300).min(100));
        assert!(zone.traps.iter().all(|trap| trap.columns().end <= zone.columns.end));
    }
    assert!(track.zones.windows(2).all(|pair| pair[1].columns.start - pair[0].columns.end == 160));
}
