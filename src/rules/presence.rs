//! Whether there is anything there.

use core::fmt::Debug;

use crate::error::Rule;
use crate::guard::{Guard, State};
use crate::types::{Empty, Optional, Text};

/// # Presence
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// The value is not [empty](Empty).
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&Some(""), "name").not_empty().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_empty(self) -> Self
    where
        T: Empty,
    {
        let rule = rule!(self, "not_empty" =>
            emptiness::<T>(false).map(|note| Note::All([Note::Required, note].into())));
        match self.subject() {
            Some(value) if empty(value) => self.fail(rule, move |failure| value.__record(failure)),
            None if self.is_absent() => self.fail_bare(rule),
            _ => self.pass(),
        }
    }

    /// The value is [empty](Empty).
    ///
    /// ```
    /// assert!(sguard::Guard::that("", "honeypot").empty().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn empty(self) -> Self
    where
        T: Empty,
    {
        let rule = rule!(self, "empty" => emptiness::<T>(true));
        match self.subject() {
            Some(value) if !empty(value) => self.fail(rule, move |failure| value.__record(failure)),
            _ => self.pass(),
        }
    }

    /// The `Option` is `None`. Unlike with [`empty`](Self::empty), `Some(0)` fails.
    ///
    /// ```
    /// let (is_new, id) = (true, Some(0));
    /// assert!(!sguard::guard!(id).when(is_new, |id| id.absent()).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn absent(self) -> Self
    where
        T: Optional,
    {
        describe!(self, "absent", (Datatype::of::<T>() == Datatype::Option).then_some(Note::Null));
        let unwanted = self.subject().and_then(T::inner);
        self.refuse_any(unwanted)
    }

    /// Ends `absent`, which has failed if there is an `unwanted` value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn refuse_any<U>(self, unwanted: Option<&U>) -> Self {
        const ABSENT: Rule = Rule::new("absent", &[]);
        let Some(value) = unwanted else { return self.pass() };
        self.fail(&ABSENT, move |failure| failure.plain_actual(value))
    }

    /// The text has a character that is not Unicode white space.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(" \t", "name").not_blank().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_blank(self) -> Self
    where
        T: Text,
    {
        let rule = rule!(self, "not_blank" =>
            Some(Note::Pattern(r"[^\t-\r \u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]".into())));
        self.text_rule(rule, not_blank)
    }

    /// The value differs from its type's default, such as a nil UUID or a zero decimal.
    ///
    /// ```
    /// assert!(!sguard::Guard::that(&(0, 0), "position").not_default().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn not_default(self) -> Self
    where
        T: Default + PartialEq + Debug,
    {
        let rule = rule!(self, "not_default");
        self.value_rule(rule, not_default)
    }
}

#[cfg(feature = "schema")]
fn emptiness<T: ?Sized>(is_empty: bool) -> Option<crate::describe::Note> {
    use crate::{
        describe::{Constant, Datatype, Note},
        operands::Limits,
    };
    let listed = if is_empty { Note::OneOf } else { Note::NoneOf };
    match Datatype::of::<T>() {
        Datatype::Bool => Some(Note::OneOf([Constant::Bool(!is_empty)].into())),
        Datatype::Number => Some(listed([Constant::Integer(0)].into())),
        _ if is_empty => Limits::of(&(..=0))
            .note::<T>()
            .filter(|_| !core::any::type_name::<T>().contains("char")),
        _ => Limits::of(&(1..)).note::<T>(),
    }
}

/// The test of [`Guard::empty`].
#[inline(always)]
pub fn empty(value: &(impl Empty + ?Sized)) -> bool {
    value.is_empty_value()
}

/// The test of [`Guard::not_empty`].
#[inline]
pub fn not_empty(value: &(impl Empty + ?Sized)) -> bool {
    !empty(value)
}

/// The test of [`Guard::absent`].
#[inline]
pub fn absent(value: &(impl Optional + ?Sized)) -> bool {
    value.inner().is_none()
}

/// The test of [`Guard::not_blank`].
#[inline]
pub fn not_blank(text: &str) -> bool {
    #[inline(never)]
    fn search(text: &str) -> bool {
        !text.trim_start().is_empty()
    }
    text.as_bytes().first().is_some_and(u8::is_ascii_graphic) || search(text)
}

/// The test of [`Guard::not_default`].
#[inline]
pub fn not_default<T: Default + PartialEq>(value: &T) -> bool {
    *value != T::default()
}
