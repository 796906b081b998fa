//! Sets of heights, as sorted runs of subpixel rows.
//!
//! A tick shifts all heights of one speed alike and a trap cuts out one run, so a set stays a few
//! runs long however fine the hero's numbers are. A bitset would need 320 words for each speed.

/// The rows from `start` up to, and without, `end`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Span {
    pub(super) start: i32,
    pub(super) end: i32,
}

impl Span {
    pub(super) fn row(y: i32) -> Self {
        Self { start: y, end: y + 1 }
    }

    pub(super) fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub(super) fn shifted(self, by: i32) -> Self {
        Self { start: self.start + by, end: self.end + by }
    }

    pub(super) fn overlap(self, other: Self) -> Self {
        Self { start: self.start.max(other.start), end: self.end.min(other.end) }
    }

    /// The least span that holds both.
    pub(super) fn hull(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }
}

pub(super) fn contains(set: &[Span], y: i32) -> bool {
    set.iter().any(|span| span.start <= y && y < span.end)
}

/// Removes `cut` from `set`.
pub(super) fn remove(set: &mut Vec<Span>, cut: Span) {
    let sides = [Span { start: i32::MIN, end: cut.start }, Span { start: cut.end, end: i32::MAX }];
    let rest = set.iter().flat_map(|span| sides.map(|side| span.overlap(side)));
    *set = rest.filter(|span| !span.is_empty()).collect();
}

/// One set of heights for each motion, written in order.
#[derive(Clone, Debug, Default)]
pub(super) struct Layer {
    spans: Vec<Span>,
    /// Where each finished set ends in `spans`.
    ends: Vec<u32>,
    /// Where the set being written begins.
    open: usize,
}

impl Layer {
    pub(super) fn clear(&mut self) {
        self.spans.clear();
        self.ends.clear();
        self.open = 0;
    }

    /// The spans of all its sets.
    pub(super) fn all(&self) -> &[Span] {
        &self.spans
    }

    #[inline]
    pub(super) fn get(&self, motion: usize) -> &[Span] {
        let start = motion.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.spans[start as usize..self.ends[motion] as usize]
    }

    /// Adds to the set being written. No span may start before the one added before it.
    #[inline]
    pub(super) fn add(&mut self, span: Span) {
        match self.spans[self.open..].last_mut() {
            _ if span.is_empty() => {}
            Some(last) if span.start <= last.end => last.end = last.end.max(span.end),
            _ => self.spans.push(span),
        }
    }

    /// Adds the part of `span` that lies in `within`.
    #[inline]
    pub(super) fn add_within(&mut self, span: Span, within: &[Span]) {
        within.iter().for_each(|&part| self.add(span.overlap(part)));
    }

    /// Adds two whole sets.
    #[inline]
    pub(super) fn add_both(&mut self, one: &[Span], other: &[Span]) {
        let mut others = other.iter().peekable();
        for &span in one {
            while let Some(&earlier) = others.next_if(|other| other.start < span.start) {
                self.add(earlier);
            }
            self.add(span);
        }
        others.for_each(|&span| self.add(span));
    }

    /// Finishes the set being written, and returns it.
    #[inline]
    pub(super) fn close(&mut self) -> &[Span] {
        let start = std::mem::replace(&mut self.open, self.spans.len());
        self.ends.push(self.open as u32);
        &self.spans[start..]
    }
}
