//! The fast path for the commonest pattern: one class of ASCII, repeated, such as `[a-z0-9_]+`.

use core::ops::RangeInclusive;

use regex_syntax::hir::{Class, Hir, HirKind};

#[derive(Clone)]
pub(super) struct Run {
    allowed: [bool; 256],
    lengths: RangeInclusive<usize>,
}

impl Run {
    pub(super) fn of(pattern: &Hir) -> Option<Self> {
        let HirKind::Repetition(repeated) = pattern.kind() else { return None };
        let HirKind::Class(Class::Unicode(class)) = repeated.sub.kind() else { return None };
        let mut allowed = [false; 256];
        // Only a class of ASCII has bytes.
        for range in class.to_byte_class()?.ranges() {
            allowed[usize::from(range.start())..=usize::from(range.end())].fill(true);
        }
        let max = repeated.max.map_or(usize::MAX, |max| max as usize);
        Some(Self { allowed, lengths: repeated.min as usize..=max })
    }

    #[inline]
    pub(super) fn matches(&self, text: &str) -> bool {
        self.lengths.contains(&text.len())
            && text.bytes().all(|byte| self.allowed[usize::from(byte)])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run(pattern: &str) -> Option<Run> {
        Run::of(&regex_syntax::parse(pattern).unwrap())
    }

    #[test]
    fn the_usual_patterns_take_it() {
        assert!(run("[a-z0-9_]+").is_some() && run("[0-9]{5}").is_some());
    }
}
