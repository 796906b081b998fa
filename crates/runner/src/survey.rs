//! The inspector's overlays for the track around the hero.

use std::ops::Range;

use surefoot_game::{Overlay, Survey};
use surefoot_physics::{Inputs, Subpixels, Ticks};
use surefoot_scene::Place;
use surefoot_sketch::{Area, Ink, Shape, Sketch, Spot};
use surefoot_zones::{Moment, Prover, Track, Window, metres};

use crate::diagram;

/// Ticks shown behind the hero and ahead.
const BEHIND: u32 = 60;
const AHEAD: u32 = 600;
/// Ticks beyond those that a survivor must live, so that the last ones shown are not flattered.
const BEYOND: u32 = 180;
/// The hero has this many ticks on screen ahead when the next survey is due, and as many again.
const RESERVE: u32 = 250;

/// For one tick, its pixel columns and the rows in which feet survive.
struct Slice {
    columns: Range<f64>,
    rows: Vec<Range<f64>>,
}

pub(crate) fn around(prover: &Prover, track: &Track, now: Moment) -> Survey {
    let finish = track.finish.map_or(u32::MAX, |finish| prover.ticks_to(finish)).max(now.tick);
    let shown = now.tick.saturating_sub(BEHIND)..finish.min(now.tick + AHEAD);
    let (start, inputs) = route(prover, track, now, &shown);
    let end = finish.min(shown.end.max(start.tick + inputs.ticks().0) + BEYOND);
    let traps = prover.traps_during(track, start.tick.min(shown.start)..end);
    let survivors = prover.survivors(&traps, shown.start..end);
    let windows = prover.windows(&traps, start, &inputs, end);
    let slices: Vec<_> =
        shown.clone().map(|tick| slice(prover, tick, survivors.rows(tick))).collect();

    let alive = survivors.contains(&now);
    let proven = track.legs_after(0).next().is_some();
    let mut summary = String::from(if proven { "Every zone is proven. " } else { "" });
    summary += if alive { "The hero has a way on." } else { "No buttons can save the hero now." };
    if let Some(least) = windows.iter().map(Window::slack).min() {
        summary += &format!(" The tightest press nearby has {} ticks of slack.", least.0);
    }
    let mut zones = Sketch::default();
    for zone in track.zones_in(prover.column_at(shown.start)..prover.column_at(shown.end)) {
        diagram::borders(&mut zones, zone.kind, zone.columns.clone());
    }
    let overlay = |name, help, ink, sketch| Overlay { name, help, ink, shown: true, sketch };
    let overlays = vec![
        overlay(
            "Surviving states",
            "Where the feet can be, at some speed, with a way on.",
            Ink::Reach,
            corridor(&slices),
        ),
        overlay(
            "Proof",
            "The line of the feet, with a large dot at each press and a small one at each release.",
            Ink::Path,
            diagram::route(prover.physics(), start, &inputs),
        ),
        overlay(
            "Slack",
            "The ticks on which each press (below) and release (above) could be made.",
            Ink::Press,
            slack_bars(prover, &windows),
        ),
        overlay("Zones", "The borders and names of zones.", Ink::Envelope, zones),
    ];
    Survey {
        beatable: proven.then_some(true).or((now.tick == 0 && !alive).then_some(false)),
        summary,
        overlays,
        explain: Some(Box::new(move |spot| explain(&slices, spot))),
        stale_at: (shown.end < finish).then(|| Ticks(shown.end - RESERVE)),
    }
}

/// The proof over the ticks `shown`; for a track read from a file, a way on from `now`.
fn route(prover: &Prover, track: &Track, now: Moment, shown: &Range<u32>) -> (Moment, Inputs) {
    let legs = || track.legs_after(shown.start).take_while(|leg| leg.ticks.start < shown.end);
    match legs().next() {
        Some(first) => (
            Moment::at_ease(prover.physics(), first.ticks.start),
            legs().flat_map(|leg| leg.inputs.iter()).collect(),
        ),
        None => (now, prover.way_on(track, now).unwrap_or_default()),
    }
}

fn column(prover: &Prover, tick: u32) -> f64 {
    diagram::feet(&Moment::at_ease(prover.physics(), tick))[0]
}

fn slice(prover: &Prover, tick: u32, rows: Vec<Range<Subpixels>>) -> Slice {
    let row = |y: Subpixels| Place { x: 0, y: y.0.into() }.to_pixels()[1];
    let mut merged: Vec<Range<f64>> = Vec::new();
    // To whole pixels, so that the floor, one subpixel thick, can be seen and pointed at.
    for span in rows.into_iter().map(|span| row(span.start).ceil() - 1.0..row(span.end).floor()) {
        match merged.last_mut() {
            Some(last) if span.start <= last.end => last.end = span.end,
            _ => merged.push(span),
        }
    }
    merged.retain(|span| !span.is_empty());
    Slice { columns: column(prover, tick)..column(prover, tick + 1), rows: merged }
}

impl Slice {
    fn draw(&self, sketch: &mut Sketch, right: f64, ink: Ink) {
        for rows in &self.rows {
            sketch
                .area(Area { min: [self.columns.start, rows.start], max: [right, rows.end] }, ink);
        }
    }
}

fn corridor(slices: &[Slice]) -> Sketch {
    let mut sketch = Sketch::default();
    for alike in slices.chunk_by(|one, next| one.rows == next.rows) {
        alike[0].draw(&mut sketch, alike[alike.len() - 1].columns.end, Ink::Reach);
    }
    sketch
}

/// Presses go under the floor and releases over the ceiling, on two levels so that none overlap.
fn slack_bars(prover: &Prover, windows: &[Window]) -> Sketch {
    let mut sketch = Sketch::default();
    for (index, window) in windows.iter().enumerate() {
        let [x, _] = diagram::feet(&window.moment);
        let level = (index / 2 % 2) as f64 * 15.0;
        let y = if window.is_press() { 124.0 + level } else { -16.0 - level };
        let [left, right] = [window.ticks.start, window.ticks.end].map(|tick| column(prover, tick));
        sketch.area(Area { min: [left, y], max: [right, y + 3.0] }, Ink::Press);
        sketch.add(Shape::Line(vec![diagram::feet(&window.moment), [x, y]]), Ink::Press);
        sketch.add(Shape::Label([x, y + 8.0], window.slack().0.to_string()), Ink::Press);
    }
    sketch
}

fn explain(slices: &[Slice], [x, y]: Spot) -> Option<(String, Sketch)> {
    let floor = f64::from(surefoot_zones::CORRIDOR_HEIGHT);
    let slice = slices.iter().find(|slice| slice.columns.contains(&x))?;
    let height = Some(floor - y).filter(|height| (0.0..=floor).contains(height))?;
    let verdict = if slice.rows.iter().any(|rows| rows.contains(&y)) {
        "a hero with his feet here can survive, at some speed"
    } else {
        "no hero with his feet here survives"
    };
    let mut sketch = Sketch::default();
    slice.draw(&mut sketch, slice.columns.end, Ink::Focus);
    Some((
        format!("At {:.1} m, {:.1} m up: {verdict}.", metres(x as i64), metres(height as i64)),
        sketch,
    ))
}
