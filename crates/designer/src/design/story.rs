//! The design AI's steps, for the inspector. It costs nothing when nobody listens.

use std::time::Instant;

use surefoot_physics::{Rect, Subpixels};
use surefoot_sketch::{Ink, Sketch, Step, StepKind, Trace};

use super::Order;

/// Each step holds a whole picture, so a hopeless search must not keep them all.
const MOST_STEPS: usize = 3000;
/// How much is shown on each side of a step's subject.
const SURROUNDINGS: Subpixels = Subpixels::tiles(14);

pub(super) struct Story<'a> {
    trace: Option<&'a mut Trace>,
    /// The phase that steps now belong to.
    pub(super) part: &'static str,
}

impl<'a> Story<'a> {
    pub(super) fn new(mut trace: Option<&'a mut Trace>, order: &Order) -> Self {
        if let Some(trace) = &mut trace {
            let rating = order.rating.get().into();
            trace.difficulty = vec![[0.0, rating], [order.length.into(), rating]];
        }
        Self { trace, part: "" }
    }

    pub(super) fn wants(&self, kind: &StepKind) -> bool {
        let has_room = |trace: &&mut Trace| trace.steps.len() < MOST_STEPS;
        self.trace.as_ref().is_some_and(|trace| *kind == StepKind::Accepted || has_room(trace))
    }

    /// Adds a step about `focus`, or about the `whole` level.
    pub(super) fn add(
        &mut self,
        kind: StepKind,
        caption: String,
        mut sketch: Sketch,
        focus: Option<Rect>,
        whole: Rect,
    ) {
        let Some(trace) = &mut self.trace else { return };
        let mut frame = whole;
        if let Some(focus) = focus {
            let refused = matches!(kind, StepKind::Rejected(_));
            sketch.area(focus, if refused { Ink::Rejected } else { Ink::Focus });
            frame.left =
                (focus.left - SURROUNDINGS).clamp(whole.left, whole.right - SURROUNDINGS * 2);
            frame.right = frame.left + SURROUNDINGS * 2;
        }
        trace.steps.push(Step {
            part: self.part.into(),
            kind,
            caption,
            sketch,
            frame: frame.into(),
        });
    }

    /// Does `work`, and counts its time as spent on proving.
    pub(super) fn proving<T>(&mut self, work: impl FnOnce() -> T) -> T {
        let Some(trace) = &mut self.trace else { return work() };
        let began = Instant::now();
        let result = work();
        trace.proving += began.elapsed();
        result
    }
}
