//! Sets of places along one axis.

/// The first and the last subpixel of a stretch.
pub(super) type Span = (i32, i32);

/// Stretches that neither overlap nor touch, in order.
#[derive(Clone, Default)]
pub(super) struct Spans(Vec<Span>);

impl Spans {
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Span> + '_ {
        self.0.iter().copied()
    }

    /// Adds a stretch, and tells `gained` each part of it that is new.
    pub(super) fn add(&mut self, (first, last): Span, mut gained: impl FnMut(Span)) {
        let from = self.0.partition_point(|&(_, end)| end + 1 < first);
        let to = self.0.partition_point(|&(start, _)| start <= last + 1);
        let (mut next, mut whole) = (first, (first, last));
        for &(start, end) in &self.0[from..to] {
            if next < start {
                gained((next, start - 1));
            }
            (next, whole) = (next.max(end + 1), (whole.0.min(start), whole.1.max(end)));
        }
        if next <= last {
            gained((next, last));
        }
        self.0.splice(from..to, [whole]);
    }
}
