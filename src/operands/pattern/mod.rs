//! Regular expressions that match a text as a whole.

mod cache;
mod run;
mod table;

use alloc::boxed::Box;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;
use core::ops::Deref;
use core::str::FromStr;

use once_cell::sync::OnceCell;
use regex::Regex;

use run::Run;
use table::Table;

/// A compiled pattern for [`matches`](crate::Guard::matches), in the syntax of the `regex` crate.
///
/// ```
/// use sguard::{Guard, Pattern};
///
/// let slug = Pattern::new("[a-z0-9-]+")?;
/// assert!(Guard::that("hello-world", "slug").matches(&slug).check());
/// assert!(Pattern::new("[a-z").is_err());
/// # Ok::<(), sguard::PatternError>(())
/// ```
#[derive(Clone)]
pub struct Pattern {
    source: Box<str>,
    engine: Engine,
}

#[derive(Clone)]
enum Engine {
    Run(Box<Run>),
    Regex(Regex, Option<Table>),
}

/// The error of a pattern that is malformed, or too large once compiled.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct PatternError(String);

impl Pattern {
    /// Compiles `pattern`.
    ///
    /// # Errors
    ///
    /// The pattern is malformed, or too large once compiled.
    pub fn new(pattern: &str) -> Result<Self, PatternError> {
        // Alone first, since `a)(b` would be well-formed once it is wrapped.
        let parsed =
            regex_syntax::parse(pattern).map_err(|error| PatternError(error.to_string()))?;
        let engine = match Run::of(&parsed) {
            Some(run) => Engine::Run(run.into()),
            // The line break ends a verbose-mode comment. If there is none, `(?x)` makes it mean
            // nothing.
            None => Regex::new(&format!("\\A(?:{pattern}(?x)\n)\\z"))
                .map(|regex| Engine::Regex(regex, Table::of(&parsed)))
                .map_err(|error| PatternError(error.to_string()))?,
        };
        Ok(Self { source: pattern.into(), engine })
    }

    /// The pattern as it was written.
    pub fn as_str(&self) -> &str {
        &self.source
    }
}

impl FromStr for Pattern {
    type Err = PatternError;

    fn from_str(pattern: &str) -> Result<Self, PatternError> {
        Self::new(pattern)
    }
}

impl fmt::Debug for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pattern").field(&self.source).finish()
    }
}

/// A pattern for [`matches`](crate::Guard::matches) that is compiled once for this call site, on first use, and
/// needs no look-up after that.
///
/// ```
/// use sguard::{Guard, pattern};
///
/// assert!(Guard::that("10115", "zip").matches(pattern!("[0-9]{5}")).check());
/// ```
#[cfg(feature = "regex")]
#[macro_export]
macro_rules! pattern {
    ($pattern:expr $(,)?) => {{
        static __SGUARD_PATTERN: $crate::__private::LazyPattern =
            $crate::__private::LazyPattern::new($pattern);
        &__SGUARD_PATTERN
    }};
}

/// What `pattern!` keeps in a static.
#[derive(Debug)]
pub struct LazyPattern {
    source: &'static str,
    compiled: OnceCell<Option<Pattern>>,
}

impl LazyPattern {
    /// Compiles nothing yet.
    pub const fn new(source: &'static str) -> Self {
        Self { source, compiled: OnceCell::new() }
    }
}

/// `M` is inferred. It keeps the impl for pointers apart from those for other crates' types.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a pattern",
    note = "give a `&str`, `pattern!(\"..\")`, a `sguard::Pattern` or a `regex::Regex`"
)]
pub trait Matcher<M = ()> {
    /// `None` if the pattern is invalid.
    fn test(&self, text: &str) -> Option<bool>;
    fn source(&self) -> &str;

    /// The source, unless the pattern may have flags that are not in it.
    fn whole_source(&self) -> Option<&str> {
        Some(self.source())
    }
}

impl Matcher for Pattern {
    #[inline]
    fn test(&self, text: &str) -> Option<bool> {
        Some(match &self.engine {
            Engine::Run(run) => run.matches(text),
            Engine::Regex(regex, table) => table
                .as_ref()
                .and_then(|it| it.matches(text))
                .unwrap_or_else(|| regex.is_match(text)),
        })
    }

    fn source(&self) -> &str {
        &self.source
    }
}

impl Matcher for LazyPattern {
    fn test(&self, text: &str) -> Option<bool> {
        self.compiled.get_or_init(|| Pattern::new(self.source).ok()).as_ref()?.test(text)
    }

    fn source(&self) -> &str {
        self.source
    }
}

impl Matcher for Regex {
    fn test(&self, text: &str) -> Option<bool> {
        Some(self.find(text).is_some_and(|found| {
            // `a|ab` finds only the start of "ab". An anchored copy settles that, though it lacks
            // the flags of a `RegexBuilder`.
            found.start() == 0
                && (found.end() == text.len() || cache::test(self.as_str(), text) == Some(true))
        }))
    }

    fn source(&self) -> &str {
        self.as_str()
    }

    fn whole_source(&self) -> Option<&str> {
        None
    }
}

impl Matcher for str {
    #[inline]
    fn test(&self, text: &str) -> Option<bool> {
        cache::test(self, text)
    }

    fn source(&self) -> &str {
        self
    }
}

/// Any pointer, and so a `String`, a `LazyLock` and the type that `lazy_static!` makes.
#[diagnostic::do_not_recommend]
impl<P: Deref<Target: Matcher<M>> + ?Sized, M> Matcher<(M,)> for P {
    #[inline(always)]
    fn test(&self, text: &str) -> Option<bool> {
        (**self).test(text)
    }

    fn source(&self) -> &str {
        <P::Target as Matcher<M>>::source(self)
    }

    fn whole_source(&self) -> Option<&str> {
        (**self).whole_source()
    }
}

macro_rules! cells {
    ($($cell:ty),+) => {$(
        /// One that has not been set is an invalid pattern.
        #[diagnostic::do_not_recommend]
        impl<P: Matcher> Matcher for $cell {
            #[inline]
            fn test(&self, text: &str) -> Option<bool> {
                self.get()?.test(text)
            }

            fn source(&self) -> &str {
                self.get().map_or("", P::source)
            }

            fn whole_source(&self) -> Option<&str> {
                self.get()?.whole_source()
            }
        }
    )+};
}
cells!(std::sync::OnceLock<P>, OnceCell<P>);
