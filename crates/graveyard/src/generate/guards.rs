//! Posts guards one at a time, and keeps each only if the level is still fair.

use rand::RngExt;
use rand::seq::IndexedRandom;
use surefoot_difficulty::Dice;
use surefoot_physics::{TILE_PIXELS, Ticks, TilePos};
use surefoot_sketch::{Ink, StepKind};

use super::routes;
use super::settings::Settings;
use super::story::Story;
use crate::digger::BEAT;
use crate::guard::{Guard, Kind, Orders, PERIOD};
use crate::map::{Ground, TileSet};
use crate::network::Path;
use crate::prover::{Safety, Timetable};
use crate::{Yard, picture};

/// Rounds that are tried for one guard.
const TRIES: usize = 24;
/// The nearest that a wanderer starts to the gate, in steps.
const PEACE: i32 = 5;
/// A wanderer's round with fewer corners looks like pacing.
const CORNERS: usize = 5;

pub(super) fn post(
    yard: &mut Yard,
    settings: &Settings,
    dice: &mut Dice,
    story: &mut Story,
) -> Result<Timetable, String> {
    let mut timetable = Timetable::of(yard, settings.leeway);
    for (kind, count) in settings.guards {
        for number in 1..=count {
            let mut reason = "there is no room for its round";
            let found = (0..TRIES).find_map(|nth| {
                let route = route(kind, yard, &timetable, settings, nth, dice)?;
                let guard = recruit(kind, route, yard, settings, dice)?;
                review(guard, yard, &timetable, story).inspect_err(|why| reason = why).ok()
            });
            let name = kind.name();
            let (guard, busier) = found.ok_or_else(|| {
                format!("{name} {number} of {count} does not fit, as {reason}; lower {name}s or enlarge the grounds")
            })?;
            yard.guards.push(guard);
            timetable = busier;
        }
    }
    Ok(timetable)
}

fn route(
    kind: Kind,
    yard: &Yard,
    timetable: &Timetable,
    settings: &Settings,
    nth: usize,
    dice: &mut Dice,
) -> Option<Vec<TilePos>> {
    let inside = yard.map.select(Ground::is_inside);
    let roaming = inside - TileSet::of(yard.gate).within(PEACE, inside);
    // Wanderers start among the graves but where nobody goes yet, which spreads them out.
    let quiet = roaming & timetable.shelters();
    let among_graves = quiet & yard.map.all(Ground::Path).within(2, inside);
    let is_picky = nth < TRIES / 2;
    let starts = if is_picky { among_graves } else { quiet };
    let stroll = |dice: &mut Dice| {
        let start = routes::any_of(starts, dice)?;
        let round = match kind {
            Kind::Phantom => routes::drift(start, roaming, dice),
            _ => routes::shamble(start, roaming & timetable.open, dice),
        };
        (round.len() >= CORNERS || !is_picky).then_some(round)
    };
    match kind {
        Kind::Constable => patrol(yard, settings, nth, dice),
        Kind::Zombie | Kind::Phantom => (0..TRIES).find_map(|_| stroll(dice)),
    }
}

/// A constable's round starts by a grave that nobody watches yet, or else on an empty path.
fn patrol(yard: &Yard, settings: &Settings, nth: usize, dice: &mut Dice) -> Option<Vec<TilePos>> {
    let spares_gate = |path: &Path| {
        (path.distance(Path::point(yard.gate)) - 1) * TILE_PIXELS > settings.sight_pixels
    };
    let paths: Vec<_> = yard.paths.iter().copied().filter(spares_gate).collect();
    let straights = yard.guards.iter().flat_map(|guard| guard.orders.straights());
    let patrolled: TileSet = straights.flat_map(|(from, to)| Path { from, to }.tiles()).collect();
    let unwatched = (yard.map.all(Ground::Mound) - patrolled.spread()).spread();
    let need = |path: &Path| {
        let is_empty = !path.tiles().all(|at| patrolled.contains(at));
        u8::from(is_empty) + u8::from(is_empty && path.tiles().any(|at| unwatched.contains(at)))
    };
    // Every few refusals, a less needy path will do.
    let wanted = paths.iter().map(need).max()?.saturating_sub((nth / 4) as u8);
    let firsts: Vec<_> = paths.iter().copied().filter(|path| need(path) >= wanted).collect();
    let first = firsts.choose(dice)?;
    let first = first.leaving(*first.ends().choose(dice)?)?;
    Some(routes::patrol(first, &paths, patrolled, settings.patrol_length, dice))
}

/// Gives the round the lap that divides the period and is nearest to the kind's speed.
fn recruit(
    kind: Kind,
    route: Vec<TilePos>,
    yard: &Yard,
    settings: &Settings,
    dice: &mut Dice,
) -> Option<Guard> {
    let (share_of_speed, sight_pixels) = match kind {
        Kind::Constable => (1.0, settings.sight_pixels),
        Kind::Zombie => (0.6, 0),
        Kind::Phantom => (0.8, 0),
    };
    let misfit = |guard: &Guard| {
        let speed = f64::from(guard.distance) / f64::from(guard.walking);
        (speed - settings.constable_speed * share_of_speed).abs()
    };
    let mut with_lap = |lap| {
        let (lap_ticks, head_start) = (Ticks(lap), Ticks(dice.random_range(0..lap)));
        let orders = Orders { kind, route: route.clone(), lap_ticks, head_start, sight_pixels };
        Guard::new(orders, &yard.map).ok()
    };
    let laps = (BEAT..=PERIOD.0).step_by(BEAT as usize).filter(|&lap| PERIOD.0.is_multiple_of(lap));
    laps.filter_map(&mut with_lap).min_by(|a, b| misfit(a).total_cmp(&misfit(b)))
}

fn review(
    guard: Guard,
    yard: &Yard,
    timetable: &Timetable,
    story: &mut Story,
) -> Result<(Guard, Timetable), &'static str> {
    let mut busier = timetable.clone();
    let flaw = story.proving(|| {
        busier.add(&yard.map, &guard);
        Safety::of(yard, &busier).first_flaw()
    });
    let kind = flaw.map_or(StepKind::Build, |(why, _)| StepKind::Rejected(why.into()));
    story.tell("guards", kind, &yard.map, |sketch| {
        sketch.tiles((busier.open - busier.shelters()).iter(), Ink::Reach);
        sketch.append(picture::guards(yard, Ticks::ZERO));
        picture::round(sketch, &guard, if flaw.is_some() { Ink::Rejected } else { Ink::Focus });
        picture::guard(sketch, &yard.map, &guard, Ticks::ZERO);
        sketch.tiles(flaw.map(|(_, at)| at), Ink::DeadEnd);
        let (name, lap) = (guard.orders.kind.name(), guard.orders.lap_ticks.0);
        match flaw {
            Some((why, at)) => format!("This {name} is refused: {why} at {at}."),
            None => format!("A {name} takes a round of {lap} ticks, and the level is still fair."),
        }
    });
    flaw.map_or(Ok((guard, busier)), |(why, _)| Err(why))
}
