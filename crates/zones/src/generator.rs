//! Lays zone after zone.

use std::sync::Arc;

use rand::RngExt;
use surefoot_difficulty::{Dice, Params, Rating, dice};
use surefoot_physics::Hero;

use crate::draft::Plot;
use crate::fairness::seconds;
use crate::measures::{METRE, PIXEL, metres, pixels};
use crate::rules::weighted;
use crate::{Event, Fairness, Flaw, Limits, Prover, Track, Unfit, Zone, ZoneKind};

/// How much of an endless track [`Generator::track`] lays, in pixels.
const HEAD_START: i64 = 400 * METRE;
/// Zones drawn for one place before the generator gives up.
const TRIES: u32 = 8;
/// The prover's work for one try, in sets of heights. A usual zone takes about half a million.
const WORK_A_TRY: u64 = 100_000_000;

/// The zones of one seed, in order.
#[derive(Clone)]
pub struct Generator {
    seed: u64,
    params: Params,
    hero_name: String,
    prover: Arc<Prover>,
    limits: Limits,
    longest_coast: u32,
    /// The track without its zones.
    outline: Track,
    zones_laid: u64,
    /// The column at which the next zone starts, unless the last has been laid.
    start: Option<i64>,
    /// The tick at which the last leg ended.
    entry: u32,
    /// Where the floor was last barred, in subpixels.
    barred: i64,
}

impl Generator {
    /// A generator of a track `length` metres long, or without end.
    pub fn new(
        seed: u64,
        difficulty: Rating,
        hero: &Hero,
        params: Params,
        length: Option<u32>,
    ) -> Result<Self, Unfit> {
        let prover = Prover::new(hero)?;
        let limits = prover.limits(Fairness::at(&params, Rating::new(100)));
        if limits.open == 0 {
            return Err(Unfit(format!(
                "the hero `{}` cannot fairly clear one spike, 2.25 m long, in a corridor 5 m high; \
                 change its jump_height, run_speed, gravity or glide_speed",
                hero.name
            )));
        }
        let opening = prover.column_at(seconds(params.number("opening", difficulty)).0 + 1);
        let start = opening + pixels(params.number("zone_gap", difficulty)) / 2;
        let finish = length.map(|length| i64::from(length) * METRE);
        if finish.is_some_and(|finish| finish < start + 15 * METRE) {
            return Err(Unfit(format!(
                "the track is too short for a zone after its opening; make it {} m or longer",
                metres(start).ceil() + 15.0
            )));
        }
        let metres_a_step = params.whole("metres_a_step", difficulty) as u32;
        Ok(Self {
            seed,
            params,
            hero_name: hero.name.clone(),
            limits,
            longest_coast: prover.longest_coast(),
            prover: Arc::new(prover),
            outline: Track { difficulty, metres_a_step, zones: Vec::new(), finish },
            zones_laid: 0,
            start: Some(start),
            entry: 0,
            barred: opening * PIXEL,
        })
    }

    /// Its hero's prover.
    pub fn prover(&self) -> &Arc<Prover> {
        &self.prover
    }

    /// Lays the whole track, or the first few hundred metres of an endless one. Call it first.
    pub fn track(&mut self, mut watch: impl FnMut(Event)) -> Result<Track, Unfit> {
        let mut track = self.outline.clone();
        while track.finish.is_some() || track.end() < HEAD_START {
            let Some(zone) = self.next_zone(&mut watch)? else { break };
            track.zones.push(Arc::new(zone));
        }
        Ok(track)
    }

    /// Lays one more zone, unless the track is complete.
    pub fn next_zone(&mut self, watch: &mut impl FnMut(Event)) -> Result<Option<Zone>, Unfit> {
        let Some(start) = self.start else { return Ok(None) };
        let mut dice = dice(self.seed, self.zones_laid);
        let mut failures: Vec<(ZoneKind, Flaw)> = Vec::new();
        let (zone, next_start) = loop {
            let plot = self.plot(start, &failures, &mut dice);
            watch(Event::Begun(plot.kind, plot.rating, start..plot.target));
            match plot.fill(&mut dice, &mut { WORK_A_TRY }, watch) {
                Ok(zone) => {
                    let next_start = plot.finish.is_none().then_some(zone.columns.end + plot.gap);
                    break (zone, next_start);
                }
                Err(flaw) => {
                    watch(Event::Abandoned(flaw));
                    failures.push((plot.kind, flaw));
                    if failures.len() == TRIES as usize {
                        return Err(self.give_up(start, failures));
                    }
                }
            }
        };
        let bars = zone.traps.iter().filter_map(|trap| trap.bars_floor(self.prover.physics()));
        self.barred = bars.map(|bar| bar.end).fold(self.barred, i64::max);
        self.entry = zone.leg.as_ref().map_or(self.entry, |leg| leg.ticks.end);
        self.start = next_start;
        self.zones_laid += 1;
        watch(Event::Accepted(&zone));
        Ok(Some(zone))
    }

    /// Draws the kind and the length of the zone at `start`.
    fn plot(&self, start: i64, failures: &[(ZoneKind, Flaw)], dice: &mut Dice) -> Plot<'_> {
        let (params, rating) = (&self.params, self.outline.difficulty_at(start));
        let length = |key| pixels(params.number(key, rating));
        let (shortest, gap) = (length("zone_shortest"), length("zone_gap"));
        let longest = length("zone_longest").max(shortest);
        // The last zones share what is left, so that none has to be cut short.
        let room = self.outline.finish.map_or(i64::MAX, |finish| finish - gap / 2 - start);
        let last = room <= longest || room < 2 * shortest + gap;
        let most = if last { room } else { longest.min(room - gap - shortest) };
        let drawn = dice.random_range(shortest..=longest);

        let mut kinds: Vec<_> = (ZoneKind::EACH.iter())
            .map(|&kind| (kind, params.number(&format!("{}_weight", kind.name()), rating)))
            .collect();
        let untried = |&(kind, weight): &(ZoneKind, f64)| {
            weight > 0.0 && failures.iter().all(|&(failed, _)| failed != kind)
        };
        if kinds.iter().any(untried) {
            kinds.retain(untried);
        }

        let fairness = Fairness::at(params, rating);
        // A hero who lets go in mid-air is idle before the floor is reached.
        let idle_ticks = i64::from(fairness.longest_idle.0) - i64::from(self.longest_coast) - 1;
        Plot {
            prover: &self.prover,
            params,
            limits: self.limits,
            kind: weighted(&kinds, dice),
            rating,
            fairness,
            entry: self.entry,
            least: start..start + shortest.min(most),
            target: start + if last { most } else { drawn.min(most) },
            bound: start + most,
            gap,
            finish: self.outline.finish.filter(|_| last),
            barred: self.barred,
            longest_clear: idle_ticks * i64::from(self.prover.physics().run_speed.0),
        }
    }

    fn give_up(&self, start: i64, mut failures: Vec<(ZoneKind, Flaw)>) -> Unfit {
        failures.sort();
        failures.dedup_by_key(|(kind, _)| *kind);
        let causes: Vec<_> =
            failures.iter().map(|(kind, flaw)| format!("{}: {flaw}", kind.name())).collect();
        Unfit(format!(
            "no fair zone for the hero `{}` at {:.0} m in {TRIES} tries ({}); change the hero or \
             the parameters",
            self.hero_name,
            metres(start),
            causes.join("; ")
        ))
    }
}
