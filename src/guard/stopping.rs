//! When a chain stops.

use super::{Guard, Sink, State};

/// # Limits
///
/// All but `bail` hold for the whole chain, also when they are called in a scope. A model can lower
/// a limit that its caller has set, and cannot raise it.
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// Skips this value's later rules if it has failed so far. What [`merge`](Self::merge) took in
    /// is another value's, and does not count, also if that was in a scope. A [`nested`](Self::nested)
    /// model that fails counts, however its rules are written.
    ///
    /// ```
    /// let error = sguard::Guard::that("", "name").not_blank().bail().length(3..).ensure();
    /// assert_eq!(error.unwrap_err().len(), 1);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn bail(self) -> Self {
        if self.track.failed { self.skip_the_rest() } else { self }
    }

    /// Stops the chain at its first failure, and drops any others that it has already.
    ///
    /// The error does not count as truncated, since one failure is all that was asked for.
    ///
    /// ```
    /// let error = sguard::Guard::that(&[0, 0], "n").fail_fast().each(|n| n.not_empty()).ensure();
    /// assert_eq!(error.unwrap_err().len(), 1);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn fail_fast(mut self) -> Self {
        let dropped = self.state.lend(Sink::fail_fast);
        self.track.trimmed(dropped);
        self
    }

    /// Keeps at most `max` failures, and at least one. The default is 1,000.
    ///
    /// One failure more stops the chain, and the error is
    /// [truncated](crate::GuardError::is_truncated). Earlier failures past `max` are dropped. To
    /// raise the limit, call this before the rules.
    ///
    /// The paths and values of an error may take 1 KiB for each failure that this allows, and at
    /// least 1,000 KiB. Failures past that are dropped too.
    ///
    /// ```
    /// let chain = sguard::Guard::that(&[0; 50], "n").max_failures(10).each(|n| n.not_empty());
    /// let error = chain.ensure().unwrap_err();
    /// assert_eq!((error.len(), error.is_truncated()), (10, true));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn max_failures(mut self, max: usize) -> Self {
        let depth = self.state.depth();
        let dropped = self.state.lend(|sink| sink.set_max_failures(max, depth));
        self.track.trimmed(dropped);
        self
    }

    /// Lets later calls of [`nested`](Self::nested) go at most `max` models deep. The default is
    /// 128.
    ///
    /// A model past that depth gets a `too_deep` failure, and the chain stops. In a debug build, so
    /// does one that is 1.5 MiB down the stack, unless the limit was raised.
    ///
    /// ```
    /// # struct Tree;
    /// # impl sguard::Validate for Tree {
    /// #     type Context = sguard::NoContext;
    /// #     fn rules<'s>(&self, s: sguard::Scope<'s>, _: &sguard::NoContext) -> sguard::Scope<'s> { s }
    /// # }
    /// # let tree = Tree;
    /// assert!(sguard::guard!(tree).max_depth(16).nested().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn max_depth(mut self, max: usize) -> Self {
        let depth = self.state.depth();
        self.state.lend(|sink| sink.set_max_depth(max, depth));
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn skip_the_rest(mut self) -> Self {
        self.value = None;
        self.track.absent = false;
        self.track.bailed = true;
        self
    }
}
