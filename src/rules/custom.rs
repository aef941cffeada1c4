//! The user's own tests.

use core::fmt::Debug;

use crate::error::{Draft, Rule, RuleError};
use crate::guard::{Guard, State};

/// # Your own rules
///
/// Add parameters with [`param`](Self::param), and name a rule with an extension trait: see
/// [`State`]. A failure of `satisfies` records the value's `Debug` text, so put [`sensitive`](Self::sensitive) on
/// a value that holds a secret. A chain does not catch a panic in a predicate.
impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
    /// The value meets `predicate`. A failure has your `code`, and says "is not valid" until you give it a
    /// [`message`](Self::message).
    ///
    /// ```
    /// let error = sguard::Guard::that(&7, "seats")
    ///     .satisfies("even", |n| n % 2 == 0)
    ///     .message("seats come in pairs")
    ///     .ensure();
    /// assert_eq!(error.unwrap_err().to_string(), "seats: seats come in pairs, got 7");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn satisfies(self, code: impl AsRef<str>, predicate: impl FnOnce(&'a T) -> bool) -> Self
    where
        T: Debug,
    {
        describe!(self, "satisfies", None);
        match self.subject() {
            Some(value) if !predicate(value) => self.fail(&Rule::CUSTOM, coded(code, value)),
            _ => self.pass(),
        }
    }

    /// [`satisfies`](Self::satisfies) for a predicate that returns a future. The predicate is not
    /// called if the rule is skipped, so [`bail`](Self::bail) keeps bad input from a database.
    /// A scope's closure cannot wait, so call it outside them.
    ///
    /// ```
    /// # async fn is_free(name: &str) -> bool { name != "ada" }
    /// # pollster::block_on(async {
    /// let result = sguard::Guard::that("ada", "name")
    ///     .not_blank()
    ///     .bail()
    ///     .satisfies_async("taken", |name| is_free(name))
    ///     .await
    ///     .ensure();
    /// assert_eq!(result.unwrap_err().first().code(), "taken");
    /// # });
    /// ```
    pub async fn satisfies_async<F: Future<Output = bool>>(
        self,
        code: impl AsRef<str>,
        predicate: impl FnOnce(&'a T) -> F,
    ) -> Self
    where
        T: Debug,
    {
        let Some(value) = self.subject() else { return self.pass() };
        let passed = predicate(value).await;
        self.satisfies(code, |_| passed)
    }

    /// `rule` accepts the value. It fails with a `&str` or a `String`, which is the message and gets
    /// the code `custom`; with a [`Violation`](crate::Violation), or an error of yours that converts
    /// into one; or with a [`GuardError`](crate::GuardError).
    ///
    /// The failures go under this value's path and are its own, so `bail`, the modifiers and
    /// `sensitive` see them. Text or a `Violation` records the value if it is a `str`, a `String`, a
    /// number or a bool. A message is shown as it is, so keep a secret out of it.
    ///
    /// ```
    /// use sguard::{Guard, GuardError};
    ///
    /// let even = |n: &u32| if n % 2 == 0 { Ok(()) } else { Err("must be even") };
    /// let error = Guard::that(&7, "seats").custom(even).ensure();
    /// assert_eq!(error.unwrap_err().to_string(), "seats: must be even, got 7");
    ///
    /// fn policy(password: &str) -> Result<(), GuardError> {
    ///     Guard::that(password, "").length(8..).ensure()
    /// }
    ///
    /// // The closure lets the `&String` become the `&str` that `policy` takes.
    /// let password = String::from("hunter2");
    /// let error = Guard::that(&password, "password").custom(|it| policy(it)).sensitive().ensure();
    /// assert_eq!(error.unwrap_err().to_string(), "password: must have at least 8 characters");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn custom<E: RuleError>(self, rule: impl FnOnce(&'a T) -> Result<(), E>) -> Self {
        describe!(self, "custom", None);
        let Some(value) = self.subject() else { return self.pass() };
        match rule(value) {
            Ok(()) => self.pass(),
            Err(error) => self.refuse(value, error),
        }
    }

    /// [`custom`](Self::custom) for a rule that returns a future. As with
    /// [`satisfies_async`](Self::satisfies_async), it is not called if it is skipped.
    ///
    /// ```
    /// use sguard::{Guard, Violation};
    ///
    /// async fn is_free(name: &str) -> Result<(), Violation> {
    ///     if name == "ada" { Err(Violation::new("taken").param("try", "ada2")) } else { Ok(()) }
    /// }
    ///
    /// # pollster::block_on(async {
    /// let result = Guard::that("ada", "name").custom_async(is_free).await.ensure();
    /// assert_eq!(result.unwrap_err().first().code(), "taken");
    /// # });
    /// ```
    pub async fn custom_async<E: RuleError, F: Future<Output = Result<(), E>>>(
        self,
        rule: impl FnOnce(&'a T) -> F,
    ) -> Self {
        let Some(value) = self.subject() else { return self.pass() };
        let result = rule(value).await;
        self.custom(|_| result)
    }
}

#[inline(always)]
fn coded<T: Debug + ?Sized>(code: impl AsRef<str>, value: &T) -> impl FnOnce(&mut Draft<'_>) {
    move |failure| {
        failure.code(code.as_ref()).actual(value);
    }
}
