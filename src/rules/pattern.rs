//! Text against a regular expression.

use crate::error::Rule;
use crate::guard::{Guard, State};
use crate::operands::{Given, Matcher, Uncollated};
use crate::types::Text;

/// # Patterns
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The pattern matches the text as a whole, in time linear in the text's length.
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
        const MATCHES: Rule = Rule::new("matches", &["pattern"]);
        const INVALID: Rule = Rule::new("invalid_pattern", &["pattern"]);
        let Some(text) = self.subject().map(T::as_text) else { return self.pass() };
        let rule = match pattern.test(text) {
            Some(true) => return self.pass(),
            Some(false) => &MATCHES,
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
