//! The name of a value, and the path segments that it stands for.

use smallvec::SmallVec;

use crate::error::{Ledger, Segment};

#[derive(Clone, Copy)]
pub(crate) struct Name<'a> {
    text: &'a str,
    /// The text is Rust source, such as `order.lines[0]`, and not one segment.
    is_source: bool,
}

impl<'a> Name<'a> {
    #[inline(always)]
    pub(crate) fn plain(text: &'a str) -> Self {
        Self { text, is_source: false }
    }

    #[inline(always)]
    pub(crate) fn source(text: &'a str) -> Self {
        Self { text, is_source: true }
    }

    #[inline(always)]
    pub(super) fn text(self) -> &'a str {
        self.text
    }

    #[inline(always)]
    pub(super) fn as_plain(self) -> Option<&'a str> {
        (!self.is_source).then_some(self.text)
    }

    /// Puts this name in front of the paths of the failures from `first` on.
    #[inline]
    pub(super) fn prefix(self, ledger: &mut Ledger, first: usize) {
        self.for_each_segment(|segment| ledger.prefix_segment(first, segment));
    }

    /// The number of its segments.
    pub(crate) fn depth(self) -> usize {
        let mut depth = 0;
        self.for_each_segment(|_| depth += 1);
        depth
    }

    /// Innermost first.
    #[inline(always)]
    fn for_each_segment(self, mut visit: impl FnMut(Segment<'a>)) {
        if let Some(segments) = self.is_source.then(|| segments_of(bare(self.text))).flatten() {
            segments.into_iter().rev().for_each(visit);
        } else if !self.text.is_empty() {
            visit(Segment::Field(self.text));
        }
    }
}

/// Source text without what means nothing to the reader of a message: `&`, `*`, `self.` and `r#`.
pub(super) fn bare(source: &str) -> &str {
    let source = source.trim_start_matches(['&', '*']);
    let source = source.strip_prefix("self.").unwrap_or(source);
    source.strip_prefix("r#").unwrap_or(source)
}

/// The segments of an expression such as `a.b[0].c()`, or `None` for any other, such as `a + b.c`.
fn segments_of(source: &str) -> Option<SmallVec<[Segment<'_>; 4]>> {
    let mut segments = SmallVec::new();
    let mut depth = 0;
    let is_outer_dot = |next| {
        depth += i32::from(matches!(next, '(' | '[')) - i32::from(matches!(next, ')' | ']'));
        next == '.' && depth == 0
    };
    for part in source.split(is_outer_dot) {
        let mut part = bare(part.trim());
        let at = segments.len();
        while let Some((rest, index)) = literal_index(part) {
            segments.insert(at, Segment::Index(index));
            part = rest;
        }
        let word = part.split(['(', '[']).next().unwrap_or(part);
        let closed = word.len() == part.len() || part.ends_with([')', ']']);
        if word.is_empty() || !closed || !word.chars().all(|c| c.is_alphanumeric() || c == '_') {
            return None;
        }
        segments.insert(at, part.parse().map_or(Segment::Field(part), Segment::Index));
    }
    Some(segments)
}

fn literal_index(part: &str) -> Option<(&str, usize)> {
    let (rest, index) = part.strip_suffix(']')?.rsplit_once('[')?;
    Some((rest, index.parse().ok()?))
}
