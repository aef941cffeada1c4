//! The stored shape of an error. A change here must still read what earlier versions wrote.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::error::{self, Data};

pub(super) const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
pub(super) struct Error<'e> {
    pub(super) version: u32,
    pub(super) failures: Vec<Failure<'e>>,
    #[serde(default)]
    pub(super) truncated: bool,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Failure<'e> {
    #[serde(default)]
    pub(super) path: String,
    pub(super) pointer: Option<String>,
    pub(super) segments: Vec<Segment<'e>>,
    pub(super) code: Cow<'e, str>,
    pub(super) message: Option<String>,
    #[serde(default)]
    pub(super) params: Params<'e>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) keys: Vec<Cow<'e, str>>,
    /// What `message(..)` gave.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) text: Option<Cow<'e, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) actual: Option<Value<'e>>,
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
pub(super) enum Segment<'e> {
    Index(usize),
    Field(Cow<'e, str>),
    Key { key: Cow<'e, str> },
}

impl<'e> Segment<'e> {
    pub(super) fn new(segment: error::Segment<'e>) -> Self {
        match segment {
            error::Segment::Index(index) => Self::Index(index),
            error::Segment::Field(name) => Self::Field(name.into()),
            error::Segment::Key(key) => Self::Key { key: key.into() },
        }
    }

    pub(super) fn get(&self) -> error::Segment<'_> {
        match self {
            Self::Index(index) => error::Segment::Index(*index),
            Self::Field(name) => error::Segment::Field(name),
            Self::Key { key } => error::Segment::Key(key),
        }
    }
}

/// A plain JSON value where every reader keeps that exact, and otherwise an object.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(untagged)]
pub(super) enum Value<'e> {
    Bool(bool),
    Integer(i64),
    Float(f64),
    Text(Cow<'e, str>),
    Named {
        name: Cow<'e, str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        value: Option<alloc::boxed::Box<Value<'e>>>,
    },
    Large {
        integer: String,
    },
    NotFinite {
        float: String,
    },
    Cut {
        text: Cow<'e, str>,
        cut: bool,
    },
    Debug {
        debug: Cow<'e, str>,
        cut: bool,
    },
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
            Data::Float(value) => Some(Self::NotFinite { float: value.to_string() }),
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
            Self::NotFinite { float } => Data::Float(float.parse().ok()?),
            Self::Cut { text, cut } => Data::Text { text, cut: *cut },
            Self::Debug { debug, cut } => Data::Debug { text: debug, cut: *cut },
        }))
    }
}

/// An object that keeps its order.
#[derive(Clone, Debug, Default)]
pub(super) struct Params<'e>(pub(super) Vec<(Cow<'e, str>, Value<'e>)>);

impl<'e> Params<'e> {
    /// `with_values` keeps the values of named bounds.
    pub(super) fn new(failure: error::Failure<'e>, with_values: bool) -> Self {
        let param = |(name, value): (&'e str, error::Value<'e>)| {
            Some((name.into(), Value::new(if with_values { value } else { value.public() })?))
        };
        Self(failure.params().filter_map(param).collect())
    }
}

impl Serialize for Params<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

impl<'de> Deserialize<'de> for Params<'_> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Params::default())
    }
}

impl<'de> Visitor<'de> for Params<'_> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object of parameters")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(param) = map.next_entry()? {
            self.0.push(param);
        }
        Ok(self)
    }
}
