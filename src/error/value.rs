//! A recorded value, as its reader sees it.

use alloc::string::ToString;
use core::fmt::{self, Debug, Display, Write};

use super::OneLine;
use super::write::write_natural;

/// A value that a failure recorded: the one that failed, or one of the rule's parameters.
///
/// It is an integer (exact to 128 bits), a float, a bool, text, or else the value's `Debug` text.
/// It displays without quotes, with control characters escaped, and with `…` if it was cut.
///
/// ```
/// use sguard::{guard, named};
///
/// let (quantity, stock) = (7, 5);
/// let error = guard!(quantity).less_than_or_equal(named!(stock)).ensure().unwrap_err();
/// let failure = error.first();
/// assert_eq!(failure.actual().unwrap().as_i128(), Some(7));
///
/// let max = failure.param("max").unwrap();
/// assert_eq!((max.name(), max.to_string()), (Some("stock"), "5".into()));
/// ```
#[derive(Clone, Copy, PartialEq)]
pub struct Value<'e> {
    pub(crate) data: Data<'e>,
    pub(crate) name: Option<&'e str>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Data<'e> {
    /// A named bound of which only the name was kept.
    Withheld,
    Bool(bool),
    /// Always below zero, so that each integer has one form.
    Negative(i128),
    Natural(u128),
    Float(f64),
    /// A number with exactly these digits.
    Decimal(&'e str),
    Text {
        text: &'e str,
        cut: bool,
    },
    Debug {
        text: &'e str,
        cut: bool,
    },
}

impl Data<'_> {
    pub(crate) fn signed(value: i128) -> Self {
        u128::try_from(value).map_or(Self::Negative(value), Self::Natural)
    }

    /// The number that is `text`, if that is only digits with a point among them.
    pub(crate) fn parse_decimal(text: &str) -> Option<Data<'_>> {
        let (whole, fraction) = text.strip_prefix('-').unwrap_or(text).split_once('.')?;
        let is_digits =
            |it: &str| (1..64).contains(&it.len()) && it.bytes().all(|it| it.is_ascii_digit());
        (is_digits(whole) && is_digits(fraction)).then_some(Data::Decimal(text))
    }

    /// The integer that prints as exactly `text`.
    pub(crate) fn parse_integer(text: &str) -> Option<Self> {
        let data = text.parse().map(Self::Natural).or_else(|_| text.parse().map(Self::signed));
        data.ok().filter(|data| Value::new(*data).to_string() == text)
    }
}

impl PartialEq for Data<'_> {
    fn eq(&self, other: &Self) -> bool {
        match (*self, *other) {
            (Self::Withheld, Self::Withheld) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Negative(a), Self::Negative(b)) => a == b,
            (Self::Natural(a), Self::Natural(b)) => a == b,
            // An error that recorded NaN must still equal its clone.
            (Self::Float(a), Self::Float(b)) => a == b || (a.is_nan() && b.is_nan()),
            (Self::Decimal(a), Self::Decimal(b)) => a == b,
            // A decimal is stored as the float that has its value.
            (Self::Decimal(digits), Self::Float(float))
            | (Self::Float(float), Self::Decimal(digits)) => digits.parse() == Ok(float),
            (Self::Text { text: a, cut: x }, Self::Text { text: b, cut: y })
            | (Self::Debug { text: a, cut: x }, Self::Debug { text: b, cut: y }) => {
                (a, x) == (b, y)
            }
            _ => false,
        }
    }
}

impl<'e> Value<'e> {
    pub(crate) fn new(data: Data<'e>) -> Self {
        Self { data, name: None }
    }

    /// The value, if it is an integer that fits an `i128`.
    pub fn as_i128(&self) -> Option<i128> {
        match self.data {
            Data::Negative(value) => Some(value),
            Data::Natural(value) => value.try_into().ok(),
            _ => None,
        }
    }

    /// The value, if it is an integer that is not negative.
    pub fn as_u128(&self) -> Option<u128> {
        match self.data {
            Data::Natural(value) => Some(value),
            _ => None,
        }
    }

    /// The value, if it is a float. An `f32` gives the `f64` with the same digits, and a
    /// `Decimal` the nearest one.
    pub fn as_f64(&self) -> Option<f64> {
        match self.data {
            Data::Float(value) => Some(value),
            Data::Decimal(digits) => digits.parse().ok(),
            _ => None,
        }
    }

    /// The value, if it is a bool.
    pub fn as_bool(&self) -> Option<bool> {
        match self.data {
            Data::Bool(value) => Some(value),
            _ => None,
        }
    }

    /// The value, if it is text: not escaped, and without the mark of a cut.
    pub fn as_str(&self) -> Option<&'e str> {
        match self.data {
            Data::Text { text, .. } => Some(text),
            _ => None,
        }
    }

    /// Whether only the first 256 characters were kept.
    pub fn is_cut(&self) -> bool {
        matches!(self.data, Data::Text { cut: true, .. } | Data::Debug { cut: true, .. })
    }

    /// The source text of a [`named!`](crate::named) bound.
    ///
    /// A bound whose value may be a secret has only this name, and displays as it.
    pub fn name(&self) -> Option<&'e str> {
        self.name
    }

    /// The value as a message may show it: a named bound by its name alone.
    pub(crate) fn public(self) -> Self {
        match self.name {
            Some(_) => Self { data: Data::Withheld, ..self },
            None => self,
        }
    }

    /// Whether a message may show it: it is not Rust's syntax, as `Cents(500)` is.
    /// `param` is the parameter that it is the value of.
    #[inline]
    pub(crate) fn is_readable(&self, param: &str) -> bool {
        match self.data {
            Data::Debug { text, .. } => super::readable::is_plain(text),
            Data::Text { text, cut } if param == "values" => {
                !super::readable::is_list_of_structures(text, cut)
            }
            _ => true,
        }
    }

    /// Writes the display form, without the cost of a `Formatter` where none is needed.
    pub(crate) fn write_to(&self, out: &mut impl Write) -> fmt::Result {
        match self.data {
            Data::Withheld => OneLine(out).write_str(self.name.unwrap_or_default()),
            Data::Bool(value) => write!(out, "{value}"),
            Data::Negative(value) => write!(out, "{value}"),
            Data::Natural(value) => write_natural(out, value),
            // Plain notation would give 1e300 its 301 digits.
            Data::Float(value) if value != 0.0 && !(1e-7..1e21).contains(&value.abs()) => {
                write!(out, "{value:e}")
            }
            Data::Float(value) => write!(out, "{value}"),
            Data::Decimal(digits) => out.write_str(digits),
            Data::Text { text, cut } | Data::Debug { text, cut } => {
                OneLine(&mut *out).write_str(text)?;
                out.write_str(if cut { "…" } else { "" })
            }
        }
    }
}

impl Eq for Value<'_> {}

impl Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        super::write::padded(f, |mut out| self.write_to(&mut out))
    }
}

impl Debug for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.name, self.data) {
            (_, Data::Withheld) | (None, _) => {}
            (Some(name), _) => write!(OneLine(&mut *f), "{name} = ")?,
        }
        match self.data {
            Data::Text { text, cut } => write!(f, "{text:?}{}", if cut { "…" } else { "" }),
            _ => self.write_to(f),
        }
    }
}
