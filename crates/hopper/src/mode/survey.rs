//! What the inspector shows over a pond.

use std::collections::{BTreeMap, VecDeque};

use surefoot_game::{Overlay, Survey};
use surefoot_physics::{TILE_PIXELS, TilePos};
use surefoot_sketch::{Ink, Shape, Sketch, Spot};

use crate::picture::{centre, of_tiles, of_trail};
use crate::progress::{crossed, trail};
use crate::{Direction, Ground, Landing, Pond, Progress, Solved, solve, spell};

/// The shortest way to a tile, and what it leaves of the pond.
type Ways = BTreeMap<TilePos, (Vec<Direction>, Progress)>;

pub(super) fn survey(pond: Pond) -> Survey {
    let start = Progress::start(&pond);
    let solved = solve(&pond, &start);
    let (beatable, summary) = match &solved {
        Solved::Perfect(hops) => {
            (Some(true), format!("The shortest perfect solution has {} hops.", hops.len()))
        }
        _ if start.is_cut_off(&pond) => (Some(false), "No hops lead to the stone.".into()),
        Solved::Impossible => {
            (Some(true), "The stone can be reached, but never with every star.".into())
        }
        Solved::Undecided => (
            Some(true),
            "The stone can be reached. The search for a perfect solution ran out of nodes.".into(),
        ),
    };
    let ways = ways_from(&pond, start);
    let overlays = overlays(&pond, &solved.hops().unwrap_or_default(), &ways);
    let explain = move |spot: Spot| {
        let [x, y] = spot.map(|length| (length / f64::from(TILE_PIXELS)).floor() as i32);
        explain(&pond, &ways, TilePos::new(x, y))
    };
    Survey { beatable, summary, overlays, explain: Some(Box::new(explain)), stale_at: None }
}

fn ways_from(pond: &Pond, start: Progress) -> Ways {
    let mut ways = Ways::from([(start.at(), (Vec::new(), start))]);
    let mut open = VecDeque::from([start.at()]);
    while let Some(at) = open.pop_front() {
        for direction in Direction::EACH {
            let (mut hops, mut progress) = ways[&at].clone();
            let landing = progress.hop(pond, direction);
            if landing != Landing::Lost && !ways.contains_key(&progress.at()) {
                hops.push(direction);
                open.extend((landing == Landing::Safe).then_some(progress.at()));
                ways.insert(progress.at(), (hops, progress));
            }
        }
    }
    ways
}

fn overlays(pond: &Pond, solution: &[Direction], ways: &Ways) -> Vec<Overlay> {
    let path = trail(pond, pond.start(), solution);
    let mut numbered = Sketch::default();
    let mut stars: Vec<_> = pond.stars().iter().filter(|star| path.contains(star)).collect();
    stars.sort_by_key(|&star| path.iter().position(|at| at == star));
    for (order, &star) in (1..).zip(stars) {
        numbered.add(Shape::Label(centre(star), format!("{order}")), Ink::Press);
    }
    let cut_off = ways.iter().filter(|(_, (_, then))| then.is_cut_off(pond)).map(|(&at, _)| at);
    let islands =
        pond.all(Ground::Grass).chain(pond.all(Ground::Dirt)).chain(pond.all(Ground::Stone));
    let islands = islands.filter(|at| !ways.contains_key(at));
    let overlay = |name, help, ink, shown, sketch| Overlay { name, help, ink, shown, sketch };
    let tiles = |name, help, ink, shown, tiles: Vec<TilePos>| {
        overlay(name, help, ink, shown, of_tiles(tiles, ink))
    };
    vec![
        tiles(
            "Reach",
            "Where the frog can come to rest.",
            Ink::Reach,
            false,
            ways.keys().copied().collect(),
        ),
        tiles("Islands", "Land that no hops lead to.", Ink::OutOfReach, true, islands.collect()),
        tiles(
            "Cut off",
            "The shortest way here leaves none to the stone.",
            Ink::DeadEnd,
            true,
            cut_off.collect(),
        ),
        overlay(
            "Solution",
            "The shortest perfect solution.",
            Ink::Path,
            true,
            of_trail(&path, Ink::Path),
        ),
        overlay("Star order", "The order in which it takes the stars.", Ink::Press, true, numbered),
    ]
}

fn explain(pond: &Pond, ways: &Ways, at: TilePos) -> Option<(String, Sketch)> {
    Pond::index(at)?;
    let name = match pond.ground(at) {
        Ground::Water => return Some(("Water: the frog drowns here.".into(), Sketch::default())),
        Ground::Arrow(onward) => {
            let slide: Vec<_> = std::iter::once(at).chain(crossed(pond, at, onward)).collect();
            let words = "An arrow: it slides the frog one tile on.".into();
            return Some((words, of_trail(&slide, Ink::OtherPath)));
        }
        Ground::Grass => "Grass",
        Ground::Dirt => "Dirt, which sinks once left",
        Ground::Stone => "The stone",
    };
    let Some((hops, then)) = ways.get(&at) else {
        return Some((format!("{name}: no hops lead here."), Sketch::default()));
    };
    let words = match (hops.is_empty(), then.is_cut_off(pond)) {
        (true, _) => "The start.".into(),
        (false, false) => format!("{name}: reached by {}.", spell(hops)),
        (false, true) => format!("{name}: reached by {}, which cuts off the stone.", spell(hops)),
    };
    Some((words, of_trail(&trail(pond, pond.start(), hops), Ink::OtherPath)))
}
