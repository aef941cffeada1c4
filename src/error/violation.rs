//! The error of a user's own rule.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt::{self, Debug};

use super::{Edit, Failure, GuardError, Ledger, Rule, Secrecy, Store};

/// Why a function of your own refuses a value, for [`custom`](crate::Guard::custom).
///
/// ```
/// use sguard::{Guard, Violation};
///
/// fn no_markup(text: &str) -> Result<(), Violation> {
///     match text.chars().find(|c| "<>".contains(*c)) {
///         Some(c) => Err(Violation::new("markup").message(format!("must not have {c}")).param("found", c)),
///         None => Ok(()),
///     }
/// }
///
/// let error = Guard::that("a<b", "title").custom(no_markup).ensure().unwrap_err();
/// assert_eq!(error.to_string(), r#"title: must not have <, got "a<b""#);
/// ```
#[derive(Clone, PartialEq, Eq)]
#[must_use]
pub struct Violation(pub(crate) GuardError);

impl Violation {
    /// A failure with this code. Messages are found by code, so give it one in your catalog, or with
    /// [`message`](Self::message). A built-in code with its parameters gets the built-in one:
    ///
    /// ```
    /// let violation = sguard::Violation::new("wrong_type").param("expected", "number");
    /// assert_eq!(violation.as_failure().message(), "must be a number");
    /// ```
    pub fn new(code: impl AsRef<str>) -> Self {
        let mut ledger = Box::<Ledger>::default();
        ledger.draft(&Rule::CUSTOM, "", Secrecy::OPEN).code(code.as_ref());
        Self(GuardError { ledger })
    }

    /// Sets the message. The text is shown as it is, also for a sensitive value.
    pub fn message(self, text: impl AsRef<str>) -> Self {
        self.edit(|store| Edit::Message(store.push(text.as_ref()), false))
    }

    /// Adds a message key, as [`Guard::key`](crate::Guard::key) does.
    pub fn key(self, key: impl AsRef<str>) -> Self {
        self.edit(|store| Edit::Key(store.push(key.as_ref())))
    }

    /// Adds a parameter, as [`Guard::param`](crate::Guard::param) does.
    pub fn param(self, name: impl AsRef<str>, value: impl Debug) -> Self {
        self.edit(|store| Edit::param(store, name.as_ref(), &value))
    }

    /// Puts the failure on a field of the value, for a rule on a whole type. Give the name that the
    /// client sent. A second call goes further in.
    ///
    /// ```
    /// use sguard::{Guard, Violation};
    ///
    /// let chain = Guard::that(&(5, 3), "stay").custom(|_| Err(Violation::new("order").at("end")));
    /// assert_eq!(chain.ensure().unwrap_err().first().path(), "stay.end");
    /// ```
    pub fn at(mut self, field: impl AsRef<str>) -> Self {
        if !field.as_ref().is_empty() {
            self.0.ledger.append_field(0, field.as_ref());
        }
        self
    }

    /// What it says, as a failure without a value. Use it to test your function, or to get any other
    /// text of yours from a catalog.
    pub fn as_failure(&self) -> Failure<'_> {
        self.0.first()
    }

    fn edit(mut self, edit: impl FnOnce(&mut Store) -> Edit) -> Self {
        let edit = edit(self.0.ledger.store());
        self.0.ledger.edit(0, edit);
        self
    }
}

impl Debug for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Violation").field(&self.as_failure()).finish()
    }
}

impl core::error::Error for Violation {}

/// A failure with the code `custom`, and this text as its message.
impl From<&str> for Violation {
    fn from(message: &str) -> Self {
        Self::new("custom").message(message)
    }
}

/// A failure with the code `custom`, and this text as its message.
impl From<String> for Violation {
    fn from(message: String) -> Self {
        message.as_str().into()
    }
}

impl From<Violation> for GuardError {
    fn from(violation: Violation) -> Self {
        violation.0
    }
}

/// The error of a function in `custom`.
#[diagnostic::on_unimplemented(
    message = "a rule cannot fail with `{Self}`",
    label = "needs a `Result` whose error is text, a `Violation` or a `GuardError`",
    note = "make the error's text the message with `.map_err(|error| error.to_string())`, if a client may see it",
    note = "or give it a code with `.map_err(|_| Violation::new(\"code\"))`, or implement `From<{Self}>` for `sguard::Violation`"
)]
pub trait RuleError {
    /// Whether the rule's value is to be recorded. A chain has recorded its own.
    const LACKS_VALUE: bool;

    fn into_error(self) -> GuardError;
}

#[diagnostic::do_not_recommend]
impl<E: Into<Violation>> RuleError for E {
    const LACKS_VALUE: bool = true;

    fn into_error(self) -> GuardError {
        self.into().0
    }
}

impl RuleError for GuardError {
    const LACKS_VALUE: bool = false;

    fn into_error(self) -> GuardError {
        self
    }
}
