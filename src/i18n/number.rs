//! A number in a message. It keeps its digits, which a float would not.

use alloc::string::{String, ToString};

use icu_decimal::DecimalFormatter;

use super::plurals::Plurals;
use super::tag::Tag;
use crate::error::{Data, Value};

#[derive(Clone, Copy)]
pub(super) struct Number<'a> {
    data: Data<'a>,
    /// The fewest digits after the point.
    places: u8,
    pub(super) is_ordinal: bool,
}

impl<'a> Number<'a> {
    #[inline]
    pub(super) fn of(value: Value<'a>) -> Option<Self> {
        let data = match value.data {
            Data::Natural(_) | Data::Negative(_) | Data::Decimal(_) => value.data,
            Data::Float(float) if float.is_finite() => value.data,
            Data::Debug { text, cut: false } => Data::parse_decimal(text)?,
            _ => return None,
        };
        Some(Self { data, places: 0, is_ordinal: false })
    }

    /// A number that stands in a file.
    pub(super) fn literal(text: &str) -> Option<Self> {
        let data =
            text.parse().map(Data::Natural).or_else(|_| text.parse().map(Data::Float)).ok()?;
        let places = text.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        Some(Self { data, places: 0, is_ordinal: false }.with_places(places as f64))
    }

    /// At most 100, as in ECMA-402.
    pub(super) fn with_places(self, places: f64) -> Self {
        Self { places: places.min(100.0) as u8, ..self }
    }

    /// The last two digits from 103 on, which have the same plural form in Arabic.
    pub(super) fn arabic_count(self) -> Self {
        match self.data {
            Data::Natural(count) if count % 100 >= 3 => {
                Self { data: Data::Natural(count % 100), ..self }
            }
            _ => self,
        }
    }

    pub(super) fn as_f64(self) -> f64 {
        match self.data {
            Data::Natural(number) => number as f64,
            Data::Negative(number) => number as f64,
            data => Value::new(data).as_f64().unwrap_or(f64::NAN),
        }
    }

    pub(super) fn is(self, other: Self) -> bool {
        match (self.data, other.data) {
            (Data::Natural(a), Data::Natural(b)) => a == b,
            _ => self.as_f64() == other.as_f64(),
        }
    }

    #[inline]
    pub(super) fn form(self, plurals: &Plurals) -> &'static str {
        let small = self.count().and_then(|count| plurals.of_small(count));
        small.unwrap_or_else(|| plurals.of_digits(&self.digits()))
    }

    #[inline]
    pub(super) fn write(self, out: &mut String, separator: impl FnOnce() -> char) {
        if self.count().is_some() {
            // Writing to a `String` cannot fail.
            let _ = Value::new(self.data).write_to(out);
            return;
        }
        let digits = self.digits();
        match digits.split_once('.') {
            Some((whole, fraction)) => {
                out.extend([whole, separator().encode_utf8(&mut [0; 4]), fraction])
            }
            None => out.push_str(&digits),
        }
    }

    fn count(self) -> Option<u128> {
        Value::new(self.data).as_u128().filter(|_| self.places == 0)
    }

    fn digits(self) -> String {
        let mut digits = Value::new(self.data).to_string();
        let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len());
        if usize::from(self.places) > places && !digits.contains('e') {
            digits.extend((places == 0).then_some('.'));
            digits.extend(core::iter::repeat_n('0', usize::from(self.places) - places));
        }
        digits
    }
}

/// The decimal separator that the language uses with the digits 0 to 9.
pub(super) fn separator(tag: Tag) -> char {
    let in_language = || {
        let formatter =
            DecimalFormatter::try_new(tag.locale("-u-nu-latn")?.into(), Default::default());
        let sample = formatter.ok()?.format(&"1.5".parse().ok()?).to_string();
        sample.strip_prefix('1')?.strip_suffix('5')?.parse().ok()
    };
    in_language().unwrap_or('.')
}
