//! Text against a regular expression.

use crate::error::Rule;
use crate::guard::{Guard, State};
use crate::operands::{Given, Matcher, Uncollated};
use crate::types::Text;

/// # Patterns
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The pattern matches the text as a whole, so it needs no `^` or `$`. That takes time linear in
    /// the text's length.
    ///
    /// It is a `&str`, which is compiled once and kept in a bounded cache; [`pattern!`](crate::pattern); or a
    /// [`Pattern`](crate::Pattern) or a `regex::Regex`, also in a `LazyLock`, a `OnceLock` or a `lazy_static!`.
    /// One that does not compile gives a failure with the code `invalid_pattern`.
    ///
    /// ```
    /// assert!(!sguard::Guard::that("12\n", "code").matches("[0-9]+").check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn matches(self, pattern: impl Given<As: Matcher<impl Sized>>) -> Self
    where
        T: Text,
        C: Uncollated,
    {
        let pattern = pattern.given();
        describe!(
            self,
            "matches",
            crate::operands::ecma::whole(pattern.whole_source()?).map(Note::Pattern)
        );
        self.pattern_rule(&const { Rule::new("matches", &["pattern"]) }, pattern, true)
    }

    /// The opposite of [`matches`](Self::matches): the pattern does not match the text as a whole. To
    /// refuse a part anywhere in it, write `(?s).*part.*`. A pattern that does not compile still fails.
    ///
    /// ```
    /// assert!(sguard::Guard::that("r2d2", "name").not_matches("[0-9]+").check());
    /// assert!(!sguard::Guard::that("1234", "name").not_matches("[0-9]+").check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_matches(self, pattern: impl Given<As: Matcher<impl Sized>>) -> Self
    where
        T: Text,
        C: Uncollated,
    {
        let pattern = pattern.given();
        let rule = rule!(self, "not_matches", &["pattern"] =>
            crate::operands::ecma::whole(pattern.whole_source()?).map(Note::NoPattern));
        self.pattern_rule(rule, pattern, false)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pattern_rule<M>(self, rule: &'static Rule, pattern: impl Matcher<M>, is_wanted: bool) -> Self
    where
        T: Text,
    {
        const INVALID: Rule = Rule::new("invalid_pattern", &["pattern"]);
        let Some(text) = self.subject().map(T::as_text) else { return self.pass() };
        let rule = match pattern.test(text) {
            Some(is_match) if is_match == is_wanted => return self.pass(),
            Some(_) => rule,
            None => &INVALID,
        };
        self.fail(rule, move |failure| {
            // As it was written, also where it looks like a URL.
            failure.actual(text).param_with(None, |store| store.text(pattern.source()));
        })
    }
}

/// The test of [`Guard::matches`]. Nothing matches an invalid pattern.
pub fn matches(text: &str, pattern: impl Given<As: Matcher<impl Sized>>) -> bool {
    pattern.given().test(text) == Some(true)
}

/// The test of [`Guard::not_matches`]. It is false for an invalid pattern too.
pub fn not_matches(text: &str, pattern: impl Given<As: Matcher<impl Sized>>) -> bool {
    pattern.given().test(text) == Some(false)
}
