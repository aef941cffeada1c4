//! From checked text to a value of another type.

use core::num::NonZero;
use core::str::FromStr;

use try_specialize::{TrySpecialize, type_eq_ignore_lifetimes as is};

use crate::error::{GuardError, Rule, Secrecy, identity::is_decimal};
use crate::guard::{Guard, Root, Scope};
use crate::types::Text;

/// # Parsing
impl<T: ?Sized, C> Guard<'_, T, Root, C> {
    /// Finishes with the text as a `U`, by its `FromStr`. To check that value too, use
    /// [`parse_then`](Self::parse_then). To parse several and answer once, see [`Collector::values`](crate::Collector::values).
    ///
    /// # Errors
    ///
    /// All failures of the chain. Text that does not parse is `wrong_type`, and a number that does not
    /// fit is `out_of_range`. `inf` and `NaN` are no numbers. `U`'s own error is dropped, since its
    /// text may quote a secret. As for [`value`](Self::value), text that is not there is `required`.
    ///
    /// ```
    /// use sguard::Guard;
    ///
    /// let port: u16 = Guard::that(&Some("8080"), "port").required().parse()?;
    /// assert_eq!(port, 8080);
    ///
    /// let error = Guard::that("3x", "retries").parse::<u8>().unwrap_err();
    /// assert_eq!(error.to_string(), r#"retries: must be a whole number, got "3x""#);
    ///
    /// // Text that may be left out gives an `Option`.
    /// let limit = None::<&str>.map(|it| Guard::that(it, "limit").parse::<u32>()).transpose()?;
    /// assert_eq!(limit, None);
    /// # Ok::<(), sguard::GuardError>(())
    /// ```
    #[inline]
    #[track_caller]
    pub fn parse<U: FromStr>(self) -> Result<U, GuardError>
    where
        T: Text,
    {
        self.parse_then(|value| value)
    }

    /// [`parse`](Self::parse), and then `rules` on the parsed value, under the same name.
    ///
    /// # Errors
    ///
    /// Those of `parse`, and the failures of `rules`. These do not run on a number that does not fit `U`,
    /// so its message has the range of `U`.
    ///
    /// ```
    /// let port = |text| sguard::Guard::that(text, "port").parse_then::<u16>(|port| port.within(1024..));
    /// assert_eq!(port("8080"), Ok(8080));
    /// assert_eq!(port("80").unwrap_err().to_string(), "port: must be at least 1024, got 80");
    /// ```
    #[inline]
    #[track_caller]
    pub fn parse_then<U: FromStr>(
        mut self,
        rules: impl for<'v, 's> FnOnce(Guard<'v, U, Scope<'s>>) -> Guard<'v, U, Scope<'s>>,
    ) -> Result<U, GuardError>
    where
        T: Text,
    {
        let Some(text) = self.subject().map(T::as_text) else { return self.finish_with(None) };
        if let Some(value) = text.parse().ok().filter(is_finite) {
            let checked = self.scope(|scope| rules(scope.that(&value, "")).track.summary());
            return checked.finish_with(Some(value));
        }
        // Secrecy would hide `expected` too, which here names a type and not a part of the value.
        let is_open = core::mem::take(&mut self.track.secrecy) == Secrecy::OPEN;
        let cause = Cause::of::<U>(text);
        let rule = match cause {
            Cause::WrongType(_) => &const { Rule::new("wrong_type", &["expected"]) },
            Cause::OutOfRange(_) => &const { Rule::new("out_of_range", &["min", "max"]) },
        };
        let failed = self.fail(rule, move |failure| {
            if is_open {
                failure.actual(text);
            }
            match cause {
                Cause::WrongType(Some(expected)) => _ = failure.word(expected),
                Cause::OutOfRange(Some((min, max))) => _ = failure.param(&min).param(&max),
                _ => {}
            }
        });
        failed.finish_with(None)
    }
}

/// A float parses from `NaN`, and rounds `1e999` to infinity.
fn is_finite<U>(value: &U) -> bool {
    value.try_specialize_ref::<f32>().is_none_or(|it| it.is_finite())
        && value.try_specialize_ref::<f64>().is_none_or(|it| it.is_finite())
}

/// Why text is no value of some type.
#[derive(Clone, Copy)]
enum Cause {
    /// With what was expected, if there is a word for that.
    WrongType(Option<&'static &'static str>),
    /// With the type's least and greatest value, if it is an integer that has all between them.
    OutOfRange(Option<(i128, u128)>),
}

impl Cause {
    #[cold]
    fn of<U>(text: &str) -> Self {
        macro_rules! integers {
            ($($integer:ty),+) => {$(
                let (min, max) = (<$integer>::MIN as i128, <$integer>::MAX as u128);
                if is::<U, $integer>() {
                    return Self::of_integer(text, Some((min, max)));
                } else if is::<U, NonZero<$integer>>() {
                    return Self::of_integer(text, (min == 0).then_some((1, max)));
                }
            )+};
        }
        integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
        let is_float = is::<U, f32>() || is::<U, f64>();
        if (is_float && is_number(text)) || (is_decimal::<U>() && is_integer(text)) {
            Self::OutOfRange(None)
        } else if is_float || is_decimal::<U>() {
            Self::WrongType(Some(&"number"))
        } else {
            Self::WrongType(is::<U, bool>().then_some(&"boolean"))
        }
    }

    fn of_integer(text: &str, range: Option<(i128, u128)>) -> Self {
        if is_integer(text) { Self::OutOfRange(range) } else { Self::WrongType(Some(&"integer")) }
    }
}

/// Whether `text` is an integer, of any size.
pub(crate) fn is_integer(text: &str) -> bool {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether `text` is a number of any size, which `inf` and `NaN` are not.
pub(crate) fn is_number(text: &str) -> bool {
    text.parse::<f64>().is_ok() && text.bytes().any(|byte| byte.is_ascii_digit())
}
