//! The generator's steps, told for the inspector.

use std::ops::Range;
use std::time::Instant;

use surefoot_physics::Physics;
use surefoot_sketch::{Area, Ink, Sketch, Step, StepKind, Trace};
use surefoot_zones::{Event, METRE, Moment, SIGHT, Track, Trap, TrapKind, Zone, ZoneKind, metres};

use crate::diagram;

/// Every step holds a whole sketch, so a very long track tells only this many.
const MOST_STEPS: usize = 5000;
/// Pixels shown to each side of the place where something happens.
const CLOSE_UP: i64 = SIGHT;
/// Pixels marked to each side of it.
const MARKED: i64 = 23;

/// Writes a [`Trace`] from the generator's [`Event`]s.
pub(crate) struct Story<'a> {
    trace: &'a mut Trace,
    physics: Physics,
    zones_accepted: u32,
    /// The zone being drawn, and each proposal in it with its column.
    zone: Option<(ZoneKind, Range<i64>)>,
    proposals: Vec<(i64, Vec<Trap>)>,
    proving_since: Option<Instant>,
}

impl<'a> Story<'a> {
    pub(crate) fn new(trace: &'a mut Trace, physics: Physics) -> Self {
        let (zone, proposals, proving_since) = Default::default();
        Self { trace, physics, zones_accepted: 0, zone, proposals, proving_since }
    }

    pub(crate) fn tell(&mut self, event: &Event) {
        self.trace.proving +=
            self.proving_since.take().map(|then| then.elapsed()).unwrap_or_default();
        match *event {
            Event::Begun(kind, rating, ref columns) => {
                self.zone = Some((kind, columns.clone()));
                self.proposals.clear();
                let (title, length) = (diagram::title(kind), metres(columns.end - columns.start));
                let caption =
                    format!("Drew a zone: {title}, about {length:.0} m, at difficulty {rating}.");
                self.add(StepKind::Build, caption, None);
            }
            Event::Proposed(x, traps) => {
                self.proposals.push((x, traps.to_vec()));
                let caption = format!("Proposed {} at {:.1} m.", in_words(traps), metres(x));
                self.add(StepKind::Build, caption, Some((x, Ink::Focus)));
            }
            Event::Proving => {
                let caption =
                    "Swept back from the gap after the zone, keeping the states that survive.";
                self.add(StepKind::Test, caption.into(), None);
                self.proving_since = Some(Instant::now());
            }
            Event::Refused(x, flaw) => {
                self.proposals.retain(|&(at, _)| at <= x);
                let traps = self.proposals.last().map_or(&[][..], |(_, traps)| traps);
                let caption =
                    format!("Redrawing {} at {:.1} m: {flaw}.", in_words(traps), metres(x));
                self.add(StepKind::Rejected(flaw.to_string()), caption, Some((x, Ink::Rejected)));
                self.proposals.pop();
            }
            Event::Abandoned(flaw) => {
                let caption = format!("Gave the zone up: {flaw}.");
                self.add(StepKind::Rejected("zone given up".into()), caption, None);
            }
            Event::Accepted(zone) => self.accept(zone),
            _ => {}
        }
    }

    /// Adds the last step: the track itself.
    pub(crate) fn end(self, track: &Track) {
        let caption =
            format!("{} zones over {:.0} m, all proven.", track.zones.len(), metres(track.end()));
        self.trace.steps.push(Step {
            part: "track".into(),
            kind: StepKind::Accepted,
            caption,
            sketch: diagram::track(track),
            frame: frame(0..track.end()),
        });
    }

    fn accept(&mut self, zone: &Zone) {
        let rating = f64::from(zone.difficulty.get());
        let ends = [zone.columns.start, zone.columns.end];
        self.trace.difficulty.extend(ends.map(|x| [metres(x), rating]));
        self.zone = Some((zone.kind, zone.columns.clone()));
        let slack = zone.fairness.slack.0;
        let caption =
            format!("Proven: every press and release has {slack} ticks of slack or more.");
        let physics = self.physics;
        if let (Some(step), Some(leg)) = (self.add(StepKind::Accepted, caption, None), &zone.leg) {
            let start = Moment::at_ease(&physics, leg.ticks.start);
            step.sketch.append(diagram::route(&physics, start, &leg.inputs));
        }
        self.zones_accepted += 1;
    }

    /// Adds a step that shows the zone, or the marked column of it.
    fn add(
        &mut self,
        kind: StepKind,
        caption: String,
        mark: Option<(i64, Ink)>,
    ) -> Option<&mut Step> {
        let (zone, columns) = self.zone.clone().filter(|_| self.trace.steps.len() < MOST_STEPS)?;
        let whole = columns.start - 4 * METRE..columns.end + 14 * METRE;
        let mut sketch: Sketch = diagram::corridor(whole.clone());
        diagram::borders(&mut sketch, zone, columns);
        if let Some((x, ink)) = mark {
            let traps = self.proposals.last().map_or(&[][..], |(_, traps)| traps);
            let [first, last] =
                [traps.first(), traps.last()].map(|trap| trap.map_or(x, |trap| trap.x));
            sketch.area(diagram::area(first - MARKED..last + MARKED, 0.0), ink);
        }
        for trap in self.proposals.iter().flat_map(|(_, traps)| traps) {
            diagram::trap(&mut sketch, trap);
        }
        let frame = frame(mark.map_or(whole, |(x, _)| x - CLOSE_UP..x + CLOSE_UP));
        let part = format!("zone {}", self.zones_accepted + 1);
        self.trace.steps.push(Step { part, kind, caption, sketch, frame });
        self.trace.steps.last_mut()
    }
}

fn frame(columns: Range<i64>) -> Area {
    diagram::area(columns, 30.0)
}

fn in_words(traps: &[Trap]) -> String {
    let kinds = [
        (TrapKind::FloorSpike, "floor spike"),
        (TrapKind::CeilingSpike, "ceiling spike"),
        (TrapKind::Shuriken, "shuriken"),
    ];
    let counted = kinds.into_iter().filter_map(|(kind, name)| {
        match traps.iter().filter(|trap| trap.kind == kind).count() {
            0 => None,
            1 => Some(format!("a {name}")),
            count => Some(format!("{count} {name}s")),
        }
    });
    counted.reduce(|one, other| format!("{one} and {other}")).unwrap_or("an empty slot".into())
}
