//! Wrapping a pattern's text matches what anchoring its syntax tree matches.

#![no_main]

use regex_syntax::hir::{Hir, Look};

libfuzzer_sys::fuzz_target!(|input: (&str, &str)| {
    let (pattern, text) = input;
    let Ok(parsed) = regex_syntax::parse(pattern) else {
        return assert!(sguard::Pattern::new(pattern).is_err());
    };
    let whole = Hir::concat(vec![Hir::look(Look::Start), parsed, Hir::look(Look::End)]);
    let small = regex_automata::meta::Config::new().nfa_size_limit(Some(20_000));
    if let Ok(regex) = regex_automata::meta::Builder::new().configure(small).build_from_hir(&whole)
    {
        let pattern = sguard::Pattern::new(pattern).unwrap();
        assert_eq!(sguard::is::matches(text, pattern), regex.is_match(text));
    }
});
