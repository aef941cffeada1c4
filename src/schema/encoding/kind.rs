//! What sort of value a schema has, as far as that decides how it is sent.

use alloc::collections::BTreeSet;
use alloc::vec::Vec;

use serde_json::Value;

use crate::schema::document::target;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Plain,
    /// Of plain values.
    List,
    /// A file, or a list of them.
    Files,
    /// An object, or a list of objects or of lists.
    Nested,
    /// It rests on a definition that the document lacks.
    Unknown,
}

/// The schemas that a value may have to fit: some given ones, and those that they refer to, combine
/// or offer as a choice.
pub(super) struct Schemas<'d> {
    document: &'d Value,
    all: Vec<&'d Value>,
    is_complete: bool,
}

impl<'d> Schemas<'d> {
    pub(super) fn new(document: &'d Value, given: impl IntoIterator<Item = &'d Value>) -> Self {
        Self::reached(document, given, |_| Vec::new())
    }

    /// It goes on to the schemas that `inner` gives, too.
    fn reached(
        document: &'d Value,
        given: impl IntoIterator<Item = &'d Value>,
        inner: fn(&'d Value) -> Vec<&'d Value>,
    ) -> Self {
        let mut all: Vec<_> = given.into_iter().collect();
        let (mut followed, mut is_complete, mut next) = (BTreeSet::new(), true, 0);
        while let Some(&schema) = all.get(next) {
            next += 1;
            if schema["$ref"].as_str().is_some_and(|it| followed.insert(it)) {
                let definition = target(schema).and_then(|it| document.pointer(&it));
                is_complete &= definition.is_some();
                all.extend(definition);
            }
            let lists = ["allOf", "anyOf", "oneOf"].into_iter();
            all.extend(lists.filter_map(|it| schema[it].as_array()).flatten().chain(inner(schema)));
        }
        Self { document, all, is_complete }
    }

    pub(super) fn kind(&self) -> Kind {
        let items = self.items();
        if self.is_object() || items.is_object() || items.has_type("array") {
            Kind::Nested
        } else if !(self.is_complete && items.is_complete) {
            Kind::Unknown
        } else if self.is_file() || items.is_file() {
            Kind::Files
        } else if self.has_type("array") {
            Kind::List
        } else {
            Kind::Plain
        }
    }

    pub(super) fn properties(&self) -> impl Iterator<Item = (&'d str, &'d Value)> {
        let entries = self.all.iter().filter_map(|it| it["properties"].as_object()).flatten();
        entries.map(|(name, schema)| (&**name, schema))
    }

    /// The values of `keyword` in these schemas, and in those of their items.
    pub(super) fn values_of(&self, keyword: &str) -> Vec<&'d Value> {
        self.all.iter().copied().chain(self.items().all).filter_map(|it| it.get(keyword)).collect()
    }

    /// Whether there is a file in the value, at any depth.
    pub(super) fn holds_a_file(&self) -> bool {
        let parts = |schema: &'d Value| {
            let fields = schema["properties"].as_object().into_iter().flat_map(|it| it.values());
            fields.chain(schema.get("additionalProperties")).chain(items(schema)).collect()
        };
        Self::reached(self.document, self.all.iter().copied(), parts).is_file()
    }

    fn items(&self) -> Self {
        Self::new(self.document, self.all.iter().copied().flat_map(items))
    }

    fn has_type(&self, name: &str) -> bool {
        self.all.iter().flat_map(|it| one_or_many(&it["type"])).any(|it| it == name)
    }

    fn is_object(&self) -> bool {
        self.has_type("object") || self.properties().next().is_some()
    }

    fn is_file(&self) -> bool {
        self.all.iter().any(|it| it["format"] == "binary")
    }
}

fn items(schema: &Value) -> impl Iterator<Item = &Value> {
    ["items", "prefixItems"].into_iter().filter_map(|it| schema.get(it)).flat_map(one_or_many)
}

fn one_or_many(value: &Value) -> &[Value] {
    value.as_array().map_or(core::slice::from_ref(value), Vec::as_slice)
}
