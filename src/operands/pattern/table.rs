//! The fast path for ASCII text: the pattern's DFA, as a row of next states for each state.
//!
//! Over ASCII alone, even `\w{3,20}` has few states.

use alloc::sync::Arc;
use alloc::vec::Vec;

use regex_automata::hybrid::dfa::DFA;
use regex_automata::nfa::thompson::{self, WhichCaptures};
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::Hir;

/// The memory that building one may take, which also bounds the time.
const MAX_BYTES: usize = 1 << 20;

const REFUSED: u8 = 0;
const NOT_ASCII: u8 = 1;
const START: u8 = 2;
/// The column of a byte that UTF-8 does not have. It says whether the text may end here.
const END: usize = 0xff;

#[derive(Clone)]
pub(super) struct Table(Arc<[[u8; 256]]>);

impl Table {
    /// `None` for a pattern that needs more than 254 states, or has a Unicode `\b`.
    pub(super) fn of(pattern: &Hir) -> Option<Self> {
        let limits = thompson::Config::new().nfa_size_limit(Some(MAX_BYTES));
        let nfa = thompson::Compiler::new()
            .configure(limits.which_captures(WhichCaptures::None))
            .build_from_hir(pattern)
            .ok()?;
        let config = DFA::config().match_kind(MatchKind::All).cache_capacity(MAX_BYTES);
        let dfa = DFA::builder().configure(config).build_from_nfa(nfa).ok()?;
        let cache = &mut dfa.create_cache();
        let mut states = Vec::from([dfa
            .start_state(cache, &start::Config::new().anchored(Anchored::Yes))
            .ok()?]);
        let mut rows = Vec::from([[REFUSED; 256], [NOT_ASCII; 256]]);
        while let Some(&state) = states.get(rows.len() - usize::from(START)) {
            let mut row = [NOT_ASCII; 256];
            for byte in 0..0x80 {
                // Clearing the cache makes the states that we hold meaningless.
                let next =
                    dfa.next_state(cache, state, byte).ok().filter(|_| cache.clear_count() == 0)?;
                row[usize::from(byte)] = if next.is_dead() {
                    REFUSED
                } else {
                    let index = states.iter().position(|it| *it == next).unwrap_or_else(|| {
                        states.push(next);
                        states.len() - 1
                    });
                    u8::try_from(usize::from(START) + index).ok()?
                };
            }
            let end = dfa.next_eoi_state(cache, state).ok().filter(|_| cache.clear_count() == 0)?;
            row[END] = end.is_match().into();
            rows.push(row);
        }
        Some(Self(rows.into()))
    }

    /// `None` if the verdict depends on a character that is not ASCII.
    #[inline]
    pub(super) fn matches(&self, text: &str) -> Option<bool> {
        let mut state = START;
        for byte in text.bytes() {
            state = self.0[usize::from(state)][usize::from(byte)];
            if state < START {
                return (state == REFUSED).then_some(false);
            }
        }
        Some(self.0[usize::from(state)][END] != 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_usual_patterns_have_one_and_a_huge_one_does_not() {
        let table = |pattern| Table::of(&regex_syntax::parse(pattern).unwrap());
        for pattern in
            ["[a-z0-9]+(-[a-z0-9]+)*", r"^\d{5}(-\d{4})?$", r"\w{3,20}", r"(?i)[\p{L} .'-]+|n/a"]
        {
            assert!(table(pattern).is_some_and(|it| it.matches("12345").is_some()), "{pattern}");
        }
        assert!(table("[ab]*a[ab]{20}").is_none());
    }
}
