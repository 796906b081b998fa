//! Tells the generator's steps to a trace. With no trace, nothing is drawn or worded.

use std::time::Instant;

use surefoot_difficulty::Rating;
use surefoot_sketch::{Sketch, Step, StepKind, Trace};

use crate::map::Map;
use crate::picture;

/// Each step holds a whole picture, so settings that fail again and again must not keep them all.
const MAX_STEPS: usize = 1500;

pub(super) struct Story<'a>(Option<&'a mut Trace>);

impl<'a> Story<'a> {
    pub(super) fn new(mut trace: Option<&'a mut Trace>, rating: Rating) -> Self {
        if let Some(trace) = &mut trace {
            trace.difficulty.push([0.0, rating.get().into()]);
        }
        Self(trace)
    }

    /// Adds a step that shows `map`. `describe` draws over it and returns the caption.
    pub(super) fn tell(
        &mut self,
        part: &str,
        kind: StepKind,
        map: &Map,
        describe: impl FnOnce(&mut Sketch) -> String,
    ) {
        let Some(trace) = &mut self.0 else { return };
        if trace.steps.len() < MAX_STEPS || kind == StepKind::Accepted {
            let mut sketch = picture::map(map);
            let caption = describe(&mut sketch);
            let frame = picture::frame(map);
            trace.steps.push(Step { part: part.into(), kind, caption, sketch, frame });
        }
    }

    /// Runs `work`, and counts its time as proving.
    pub(super) fn proving<T>(&mut self, work: impl FnOnce() -> T) -> T {
        let Some(trace) = &mut self.0 else { return work() };
        let start = Instant::now();
        let result = work();
        trace.proving += start.elapsed();
        result
    }
}
