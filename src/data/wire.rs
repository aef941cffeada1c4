//! The stored shape of an error. A change here must still read what earlier versions wrote.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use serde::de::{MapAccess, Visitor};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::value::Value;
use crate::error;

pub(super) const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
pub(super) struct Error<'e> {
    pub(super) version: u32,
    pub(super) failures: Vec<Failure<'e>>,
    #[serde(default)]
    pub(super) truncated: bool,
}

#[derive(Deserialize)]
pub(super) struct Failure<'e> {
    #[serde(default)]
    pub(super) path: String,
    #[serde(default, deserialize_with = "some")]
    pub(super) pointer: Option<String>,
    pub(super) segments: Vec<Segment<'e>>,
    pub(super) code: Cow<'e, str>,
    pub(super) message: Option<String>,
    #[serde(default)]
    pub(super) params: Params<'e>,
    #[serde(default)]
    pub(super) keys: Vec<Cow<'e, str>>,
    /// What `message(..)` gave.
    #[serde(default)]
    pub(super) text: Option<Cow<'e, str>>,
    #[serde(default)]
    pub(super) actual: Option<Value<'e>>,
    /// The code before `rename_code(..)`.
    #[serde(default)]
    pub(super) message_code: Option<Cow<'e, str>>,
    /// The entry of its built-in message, where that is not named after the code.
    #[serde(default)]
    pub(super) wording: Option<Cow<'e, str>>,
}

/// Some formats mark an `Option`, and the pointer is stored as plain text.
fn some<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<String>, D::Error> {
    String::deserialize(deserializer).map(Some)
}

impl Serialize for Failure<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A compact format may know a member by its position alone, so none is left out there.
        let is_compact = !serializer.is_human_readable();
        let given = [!self.keys.is_empty(), self.text.is_some(), self.actual.is_some()];
        let [keys, text, actual] = given.map(|is_given| is_given || is_compact);
        let members = 6 + usize::from(keys) + usize::from(text) + usize::from(actual);
        // These come last, so that a failure without them is written as it always was.
        let wording = self.wording.is_some();
        let message_code = self.message_code.is_some() || (wording && is_compact);
        let members = members + usize::from(message_code) + usize::from(wording);
        let mut failure = serializer.serialize_struct("Failure", members)?;
        failure.serialize_field("path", &self.path)?;
        failure.serialize_field("pointer", self.pointer.as_deref().unwrap_or_default())?;
        failure.serialize_field("segments", &self.segments)?;
        failure.serialize_field("code", &self.code)?;
        failure.serialize_field("message", &self.message)?;
        failure.serialize_field("params", &self.params)?;
        if keys {
            failure.serialize_field("keys", &self.keys)?;
        }
        if text {
            failure.serialize_field("text", &self.text)?;
        }
        if actual {
            failure.serialize_field("actual", &self.actual)?;
        }
        if message_code {
            failure.serialize_field("message_code", &self.message_code)?;
        }
        if wording {
            failure.serialize_field("wording", &self.wording)?;
        }
        failure.end()
    }
}

#[derive(Deserialize)]
#[serde(untagged)]
pub(super) enum Segment<'e> {
    Index(usize),
    Field(Cow<'e, str>),
    Key { key: Cow<'e, str> },
}

impl Serialize for Segment<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Index(index) => index.serialize(serializer),
            Self::Field(name) => name.serialize(serializer),
            Self::Key { key } => serializer.collect_map([("key", key)]),
        }
    }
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

/// An object that keeps its order.
#[derive(Clone, Debug, Default)]
pub(super) struct Params<'e>(pub(super) Vec<(Cow<'e, str>, Value<'e>)>);

impl<'e> Params<'e> {
    /// `with_values` keeps the values of named bounds.
    pub(super) fn new(failure: error::Failure<'e>, with_values: bool) -> Self {
        let mut params = Vec::new();
        failure.each_param(|name, value| {
            let value = Value::new(if with_values { value } else { value.public() });
            params.extend(value.map(|value| (name.into(), value)));
        });
        Self(params)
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
