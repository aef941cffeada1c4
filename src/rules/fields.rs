//! How many of several optional fields are there.

use crate::error::Rule;
use crate::guard::{Guard, State};

/// # Several optional fields
///
/// These take each field's name, and whether it is there. A failure is at the value that the chain
/// stands at, and has the names as `fields`, and as `given` how many were there. In the derive, write
/// them on the type: `#[guard(exactly_one_of(self.email, self.phone))]`.
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// Exactly one of the fields is there.
    ///
    /// ```
    /// let (card, iban) = (Some("4111"), Some("DE89"));
    /// let error = sguard::Guard::that(&(), "payment")
    ///     .exactly_one_of([("card", card.is_some()), ("iban", iban.is_some())])
    ///     .ensure();
    /// assert_eq!(error.unwrap_err().to_string(), "payment: must have exactly one of: card, iban");
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn exactly_one_of<'n>(self, fields: impl AsRef<[(&'n str, bool)]>) -> Self {
        let rule = rule!(self, "exactly_one_of", PARAMS);
        self.fields_rule(rule, exactly_one_of(&fields), fields)
    }

    /// At least one of the fields is there.
    ///
    /// ```
    /// let (email, phone) = (None::<&str>, Some("+4930123456"));
    /// let given = [("email", email.is_some()), ("phone", phone.is_some())];
    /// assert!(sguard::Guard::that(&(), "contact").at_least_one_of(given).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at_least_one_of<'n>(self, fields: impl AsRef<[(&'n str, bool)]>) -> Self {
        let rule = rule!(self, "at_least_one_of", PARAMS);
        self.fields_rule(rule, at_least_one_of(&fields), fields)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fields_rule<'n>(
        self,
        rule: &'static Rule,
        holds: bool,
        fields: impl AsRef<[(&'n str, bool)]>,
    ) -> Self {
        if holds || self.is_skipped() {
            return self.pass();
        }
        self.fail(rule, move |failure| {
            let fields = fields.as_ref();
            failure.list(fields.iter().map(|(name, _)| name), None).param(&given(fields));
        })
    }
}

const PARAMS: &[&str] = &["fields", "given"];

#[inline]
fn given(fields: &[(&str, bool)]) -> usize {
    fields.iter().filter(|(_, is_given)| *is_given).count()
}

/// The test of [`Guard::exactly_one_of`].
pub fn exactly_one_of<'n>(fields: impl AsRef<[(&'n str, bool)]>) -> bool {
    given(fields.as_ref()) == 1
}

/// The test of [`Guard::at_least_one_of`].
pub fn at_least_one_of<'n>(fields: impl AsRef<[(&'n str, bool)]>) -> bool {
    given(fields.as_ref()) >= 1
}
