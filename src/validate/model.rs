//! A type with rules of its own, and how they are entered.

use alloc::boxed::Box;

use super::context::Contextless;
#[cfg(doc)]
use super::context::NoContext;
use super::outline::Outline;
use super::pass::Pass;
use crate::error::GuardError;
#[cfg(doc)]
use crate::guard::Guard;
use crate::guard::{Mode, Scope, Sink};

/// A type with rules of its own. Derive it with feature `derive`, or write it by hand:
///
/// ```
/// use sguard::{NoContext, Scope, Validate};
///
/// struct Line { sku: String, qty: u32 }
///
/// impl Validate for Line {
///     type Context = NoContext;
///
///     fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
///         scope.that(&self.sku, "sku").not_blank()
///             .and(&self.qty, "qty").between(1, 100)
///             .done()
///     }
/// }
///
/// let lines = vec![Line { sku: "tea".into(), qty: 0 }];
/// assert_eq!(lines.validate().unwrap_err().first().path(), "[0].qty");
/// ```
///
/// It passes through references, `Box`, `Rc`, `Arc`, `Cow`, `Option`, collections, the values of
/// maps, and tuples of up to eight models.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no rules of its own",
    label = "needs `sguard::Validate`",
    note = "add `#[derive(Validate)]` to the type, or implement the trait"
)]
pub trait Validate {
    /// What the rules need besides the value, such as limits from the configuration. [`NoContext`]
    /// if they need nothing.
    type Context: ?Sized;

    /// Runs the rules in `scope`, and gives it back with [`done`](Guard::done). In a `match`, end
    /// each arm with its own `done`, or with `scope` if it has no rules.
    ///
    /// Reach other models with [`nested`](Guard::nested) and not through this method, so that the
    /// depth limit holds.
    fn rules<'s>(&self, scope: Scope<'s>, context: &Self::Context) -> Scope<'s>;

    /// Runs the rules. It changes nothing, so it does not normalize.
    ///
    /// # Errors
    ///
    /// All failures.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    fn validate(&self) -> Result<(), GuardError>
    where
        Self::Context: Contextless,
    {
        self.validate_with(Contextless::get())
    }

    /// Runs the rules with their context.
    ///
    /// # Errors
    ///
    /// All failures.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    fn validate_with(&self, context: &Self::Context) -> Result<(), GuardError> {
        let mut sink = Sink::new();
        enter(self, Scope { sink: &mut sink, depth: 0 }, context);
        sink.finish()
    }

    /// Applies `#[normalize(..)]`, also in nested models, and then runs the rules.
    ///
    /// # Errors
    ///
    /// All failures. A model that needs normalizing and cannot be changed in place, such as one
    /// behind a `&` or in a set, has one with the code `not_normalized`.
    ///
    /// ```
    /// # #[cfg(feature = "derive")] {
    /// use sguard::Validate;
    ///
    /// #[derive(Validate)]
    /// struct Tag(#[normalize(trim, lowercase)] #[guard(length(..=4))] String);
    ///
    /// let mut tag = Tag(" Rust ".into());
    /// assert!(tag.validate_mut().is_ok());
    /// assert_eq!(tag.0, "rust");
    /// # }
    /// ```
    #[doc(alias = "normalize")]
    #[inline]
    #[track_caller]
    fn validate_mut(&mut self) -> Result<(), GuardError>
    where
        Self::Context: Contextless,
    {
        self.validate_mut_with(Contextless::get())
    }

    /// [`validate_mut`](Self::validate_mut) with a context.
    ///
    /// # Errors
    ///
    /// All failures.
    #[inline]
    #[track_caller]
    fn validate_mut_with(&mut self, context: &Self::Context) -> Result<(), GuardError> {
        let mut sink = Sink::new();
        run_normalized(self, &mut sink, context);
        sink.finish()
    }

    /// Whether the rules pass. It stops at the first failure, and records nothing.
    #[must_use]
    #[inline]
    fn is_valid(&self) -> bool
    where
        Self::Context: Contextless,
    {
        self.is_valid_with(Contextless::get())
    }

    /// [`is_valid`](Self::is_valid) with a context.
    #[must_use]
    #[inline]
    fn is_valid_with(&self, context: &Self::Context) -> bool {
        let mut sink = Sink::in_mode(Mode::VERDICT_ONLY);
        enter(self, Scope { sink: &mut sink, depth: 0 }, context);
        sink.has_passed()
    }

    #[doc(hidden)]
    #[inline(always)]
    fn __normalize(&mut self, pass: &mut Pass) {
        if !self.__is_derived() {
            pass.miss();
        }
    }

    /// Whether a value in it is sensitive. Only the derive can rule that out.
    #[doc(hidden)]
    fn __has_secrets(&self, _depth: u32) -> bool {
        true
    }

    /// What its rules hide and read.
    #[doc(hidden)]
    fn __outline() -> Outline
    where
        Self: Sized,
    {
        Outline::UNKNOWN
    }

    /// The same from a value, which a pointer can pass on though it may point to an unsized type.
    #[doc(hidden)]
    fn __outline_of(&self) -> Option<Outline> {
        None
    }

    /// Whether the failures of its rules say what those have read.
    #[doc(hidden)]
    #[inline(always)]
    fn __is_derived(&self) -> bool {
        false
    }

    /// A container is no level of depth: the models in it are.
    #[doc(hidden)]
    #[inline(always)]
    fn __is_container(&self) -> bool {
        false
    }
}

/// Normalizes `value`, and runs its rules.
#[inline(always)]
pub(crate) fn run_normalized<T: Validate + ?Sized>(
    value: &mut T,
    sink: &mut Sink,
    context: &T::Context,
) {
    normalize(value, sink);
    enter(value, Scope { sink, depth: 0 }, context);
    *sink.normalized = None;
}

/// Normalizes `value`. The caller clears the sink's `normalized` after the rules.
#[inline(always)]
pub(crate) fn normalize<T: Validate + ?Sized>(value: &mut T, sink: &mut Sink) {
    let mut pass = Pass::default();
    value.__normalize(&mut pass);
    if pass.has_missed {
        sink.mode.0 |= Mode::MISSED.0;
    }
    if pass.has_missed && pass.has_changed {
        pass.models = Some(Default::default());
        value.__normalize(&mut pass);
        pass.models.iter_mut().for_each(|models| models.sort_unstable());
        *sink.normalized = pass.models.map(|models| Box::new(models.into()));
    }
}

/// Runs the rules of `model` one level deeper, if the limit allows that.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn enter<T: Validate + ?Sized>(model: &T, scope: Scope<'_>, context: &T::Context) {
    enter_with(
        model,
        scope,
        #[inline(always)]
        |scope| _ = model.rules(scope, context),
    );
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn enter_with<T: Validate + ?Sized>(
    model: &T,
    mut scope: Scope<'_>,
    rules: impl Fn(Scope<'_>),
) {
    if !model.__is_container() {
        if !scope.sink.allows_depth(scope.depth) {
            return;
        }
        scope.depth += 1;
        if !model.__is_derived() && scope.sink.is(Mode::PARTIAL) {
            return enter_unknown(scope, &rules);
        }
    }
    rules(scope);
}

/// Rules written by hand may read any part of their model.
#[cold]
fn enter_unknown(Scope { sink, depth }: Scope<'_>, rules: &dyn Fn(Scope<'_>)) {
    let before = sink.count();
    rules(Scope { sink, depth });
    sink.amend(sink.count().saturating_sub(before), |ledger, first| ledger.read_whole(first, 0));
}
