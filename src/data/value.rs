//! A recorded value, as it is stored.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::{String, ToString};
use core::fmt;

use serde::de::{DeserializeSeed, Error, IgnoredAny, MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::error::{self, Data};

/// A plain JSON value where every reader keeps that exact, and otherwise an object.
#[derive(Clone, Debug)]
pub(super) enum Value<'e> {
    Bool(bool),
    Integer(i64),
    Float(f64),
    Text(Cow<'e, str>),
    Named { name: Cow<'e, str>, value: Option<Box<Value<'e>>> },
    Large { integer: String },
    Spelled { float: String },
    Cut { text: Cow<'e, str>, cut: bool },
    Debug { debug: Cow<'e, str>, cut: bool },
}

impl<'e> Value<'e> {
    pub(super) fn new(value: error::Value<'e>) -> Option<Self> {
        /// JavaScript's numbers are exact up to here.
        const SAFE: u128 = (1 << 53) - 1;
        let data = match value.data {
            Data::Withheld => None,
            Data::Bool(value) => Some(Self::Bool(value)),
            Data::Natural(_) | Data::Negative(_) => Some(match value.as_i128() {
                Some(small) if small.unsigned_abs() <= SAFE => Self::Integer(small as i64),
                _ => Self::Large { integer: value.to_string() },
            }),
            Data::Float(value) if value.is_finite() => Some(Self::Float(value)),
            Data::Float(value) => Some(Self::Spelled { float: value.to_string() }),
            Data::Decimal(digits) => Some(match value.as_f64() {
                Some(float)
                    if float.to_string() == digits.trim_end_matches('0').trim_end_matches('.') =>
                {
                    Self::Float(float)
                }
                _ => Self::Spelled { float: digits.into() },
            }),
            Data::Text { text, cut: false } => Some(Self::Text(text.into())),
            Data::Text { text, cut } => Some(Self::Cut { text: text.into(), cut }),
            Data::Debug { text, cut } => Some(Self::Debug { debug: text.into(), cut }),
        };
        match value.name {
            Some(name) => Some(Self::Named { name: name.into(), value: data.map(Into::into) }),
            None => data,
        }
    }

    /// `None` if a number's text is not one.
    pub(super) fn get(&self) -> Option<error::Value<'_>> {
        Some(error::Value::new(match self {
            Self::Bool(value) => Data::Bool(*value),
            Self::Integer(value) => Data::signed((*value).into()),
            Self::Float(value) => Data::Float(*value),
            Self::Text(text) => Data::Text { text, cut: false },
            Self::Named { name, value } => {
                let data =
                    value.as_ref().map_or(Some(Data::Withheld), |it| Some(it.get()?.data))?;
                return Some(error::Value { data, name: Some(name) });
            }
            Self::Large { integer } => Data::parse_integer(integer)?,
            Self::Spelled { float } => {
                Data::parse_decimal(float).or(float.parse().ok().map(Data::Float))?
            }
            Self::Cut { text, cut } => Data::Text { text, cut: *cut },
            Self::Debug { debug, cut } => Data::Debug { text: debug, cut: *cut },
        }))
    }
}

/// As a parameter of a stored error: a named bound is its name, without its value.
impl Serialize for error::Value<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match Value::new(self.public()) {
            Some(value) => value.serialize(serializer),
            None => serializer.serialize_unit(),
        }
    }
}

/// Objects are maps and not structs, which some formats write without their names.
impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Bool(value) => serializer.serialize_bool(*value),
            Self::Integer(value) => serializer.serialize_i64(*value),
            Self::Float(value) => serializer.serialize_f64(*value),
            Self::Text(text) => serializer.serialize_str(text),
            Self::Named { name, value: None } => serializer.collect_map([("name", name)]),
            Self::Named { name, value: Some(value) } => {
                pair(serializer, ("name", name), ("value", value))
            }
            Self::Large { integer } => serializer.collect_map([("integer", integer)]),
            Self::Spelled { float } => serializer.collect_map([("float", float)]),
            Self::Cut { text, cut } => pair(serializer, ("text", text), ("cut", cut)),
            Self::Debug { debug, cut } => pair(serializer, ("debug", debug), ("cut", cut)),
        }
    }
}

fn pair<S: Serializer>(
    serializer: S,
    first: (&str, &str),
    second: (&str, &impl Serialize),
) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(Some(2))?;
    map.serialize_entry(first.0, first.1)?;
    map.serialize_entry(second.0, second.1)?;
    map.end()
}

impl<'de> Deserialize<'de> for Value<'_> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = ValueVisitor { is_in_bound: false }.deserialize(deserializer)?;
        value.ok_or_else(|| D::Error::custom("a value is null"))
    }
}

struct ValueVisitor {
    /// The value of a named bound is not named again, so nothing nests further.
    is_in_bound: bool,
}

impl<'de> DeserializeSeed<'de> for ValueVisitor {
    type Value = Option<Value<'static>>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for ValueVisitor {
    type Value = Option<Value<'static>>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a recorded value")
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        self.deserialize(deserializer)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Self::Value, E> {
        Ok(Some(Value::Bool(value)))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Self::Value, E> {
        Ok(Some(Value::Integer(value)))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Self::Value, E> {
        Ok(Some(Value::Large { integer: value.to_string() }))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Self::Value, E> {
        Ok(Some(Value::Float(value)))
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(Some(Value::Text(text.to_string().into())))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let (mut found, mut inner, mut is_cut) = (None, None, false);
        while let Some(key) = map.next_key::<String>()? {
            match &*key {
                "name" | "value" if self.is_in_bound => {
                    return Err(A::Error::custom("a named bound holds another"));
                }
                "name" => found = Some(Value::Named { name: map.next_value()?, value: None }),
                "value" => inner = map.next_value_seed(Self { is_in_bound: true })?,
                "integer" => found = Some(Value::Large { integer: map.next_value()? }),
                "float" => found = Some(Value::Spelled { float: map.next_value()? }),
                // A float under serde_json's `arbitrary_precision`.
                "$serde_json::private::Number" => {
                    found = map.next_value::<String>()?.parse().ok().map(Value::Float);
                }
                "text" => found = Some(Value::Cut { text: map.next_value()?, cut: false }),
                "debug" => found = Some(Value::Debug { debug: map.next_value()?, cut: false }),
                "cut" => is_cut = map.next_value()?,
                _ => _ = map.next_value::<IgnoredAny>()?,
            }
        }
        match &mut found {
            Some(Value::Named { value, .. }) => *value = inner.map(Box::new),
            Some(Value::Cut { cut, .. } | Value::Debug { cut, .. }) => *cut = is_cut,
            Some(_) => {}
            None => return Err(A::Error::custom("an object is no recorded value")),
        }
        Ok(found)
    }
}
