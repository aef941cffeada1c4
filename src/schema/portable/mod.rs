//! Rewrites a finished document into what other ecosystems' tools take.

mod pattern;
mod operations;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Map, Value, json};

use super::document::{is_null, target};
use super::keywords::{Dialect, MEDIA_TYPES, merge, old_bounds};
use super::walk::each_schema;
use super::{LeftOut, encoding, normalized};

type Keywords = Map<String, Value>;

/// Those that ajv-formats knows, but for `hostname`, which openapi-zod-client takes for a URL.
const FORMATS: &str = "date time date-time iso-time iso-date-time duration uri uri-reference uri-template url email \
    ipv4 ipv6 regex uuid json-pointer relative-json-pointer byte int32 int64 float double password binary";

/// Rewrites a finished OpenAPI document or JSON Schema into what ajv in strict mode,
/// openapi-spec-validator, openapi-zod-client and openapi-generator all take.
///
/// A constraint that it drops or loosens is said in the `description`, and returned: as the JSON
/// Pointer of its schema, and its keyword. It is stricter than the rules in two ways: `email` gets
/// `format: email`, which is ASCII, and the rules of [normalized](normalized()) fields count for the document.
///
/// ```
/// let mut schema = serde_json::json!({ "type": "number", "multipleOf": 0.01 });
/// let dropped = sguard::schema::portable(&mut schema);
/// assert_eq!(schema, serde_json::json!({ "type": "number", "description": "Must be a multiple of 0.01." }));
/// assert_eq!(dropped[0].rule(), "multipleOf");
/// ```
pub fn portable(document: &mut Value) -> Vec<LeftOut> {
    normalized(document);
    operations::mend(document);
    encoding::describe(document);
    let (dialect, mut dropped) = (Dialect::of(document), Vec::new());
    let original = document.clone();
    each_schema(document, &mut |schema, place| {
        let (patterns, denials) = unpack(schema);
        let kind = kind(schema, &original, 0);
        let Some(schema) = schema.as_object_mut() else { return };
        schema.remove(MEDIA_TYPES);
        let mut rewrite = Rewrite { schema, place, dropped: &mut dropped };
        rewrite.patterns(patterns);
        denials.into_iter().for_each(|it| rewrite.denial(it));
        rewrite.format();
        rewrite.others(dialect);
        rewrite.kind(kind);
        rewrite.nullable_enum();
        rewrite.nullable_file(&original);
    });
    dropped
}

/// Moves up the keywords that a schema had twice. It gives all its `pattern`s, and all its `not`s.
fn unpack(schema: &mut Value) -> (Vec<Value>, Vec<Value>) {
    const PLAIN: [&str; 6] = ["pattern", "not", "format", "enum", "multipleOf", "contains"];
    let is_plain = |it: &mut Value| {
        let is_one = |keyword: &&str| {
            it.get(*keyword).is_some() && it.as_object().is_some_and(|it| it.len() == 1)
        };
        PLAIN.iter().any(is_one) || is_constraints(&it["anyOf"])
    };
    let mut members = Vec::new();
    if let Some(Value::Array(all)) = schema.get_mut("allOf") {
        members.extend(all.extract_if(.., is_plain));
        if all.is_empty() {
            schema.as_object_mut().map(|it| it.remove("allOf"));
        }
    }
    let mut taken = |keyword| -> Vec<_> {
        let all = [&mut *schema].into_iter().chain(&mut members);
        all.filter_map(|it| it.as_object_mut()?.remove(keyword)).collect()
    };
    let (patterns, denials) = (taken("pattern"), taken("not"));
    for member in members {
        match (member.get("enum"), schema.get_mut("enum")) {
            (Some(Value::Array(also)), Some(Value::Array(values))) => {
                values.retain(|it| also.contains(it))
            }
            _ => merge(schema, member, Dialect::Current),
        }
    }
    (patterns, denials)
}

/// Whether an `anyOf` only constrains a value, as that of `ip` or of `either` does. Generators would
/// make a type of each branch.
fn is_constraints(list: &Value) -> bool {
    const KEYWORDS: &str = "format pattern minLength maxLength minimum maximum exclusiveMinimum exclusiveMaximum \
        multipleOf minItems maxItems uniqueItems contains minProperties maxProperties enum not";
    fn is_constraint(branch: &Value) -> bool {
        let is_known = |(keyword, value): (&String, &Value)| match &**keyword {
            "allOf" | "anyOf" => value.as_array().is_some_and(|all| all.iter().all(is_constraint)),
            _ => KEYWORDS.split_whitespace().any(|it| it == keyword),
        };
        branch.as_object().is_some_and(|it| it.iter().all(is_known))
    }
    let is_choices = |all: &[Value]| all.iter().all(|it| it.get("enum").is_some());
    list.as_array().is_some_and(|all| all.iter().all(is_constraint) && !is_choices(all))
}

fn is_formats(list: &Value) -> bool {
    let is_format = |it: &Value| it.as_object().is_some_and(|it| it.keys().eq(["format"]));
    list.as_array().is_some_and(|all| all.iter().all(is_format))
}

/// The `type` of a schema, or of the definition that it refers to.
fn kind(schema: &Value, document: &Value, depth: u8) -> Option<Value> {
    let referred = || kind(document.pointer(&target(schema)?)?, document, depth + 1);
    schema.get("type").cloned().or_else(|| (depth < 8).then(referred)?)
}

struct Rewrite<'r> {
    schema: &'r mut Keywords,
    place: &'r str,
    dropped: &'r mut Vec<LeftOut>,
}

impl Rewrite<'_> {
    fn drop(&mut self, keyword: &'static str, sentence: String) {
        let known =
            self.schema.get("description").and_then(Value::as_str).filter(|it| !it.is_empty());
        let description =
            known.map_or_else(|| sentence.clone(), |it| format!("{it}\n\n{sentence}"));
        self.schema.insert("description".into(), description.into());
        self.dropped.push(LeftOut { path: self.place.into(), rule: keyword });
    }

    fn remove(&mut self, keyword: &'static str, sentence: impl FnOnce(&Value) -> String) {
        if let Some(value) = self.schema.remove(keyword) {
            self.drop(keyword, sentence(&value));
        }
    }

    fn patterns(&mut self, patterns: Vec<Value>) {
        let mut kept = Vec::new();
        for exact in patterns.iter().filter_map(Value::as_str) {
            let plain = pattern::without_properties(exact);
            if plain.as_deref() != Some(exact) {
                self.drop("pattern", format!("Must match `{exact}`."));
            }
            kept.extend(plain);
        }
        self.schema.extend(pattern::whole(&kept).map(|it| ("pattern".into(), it.into())));
    }

    /// Generators ignore a `not`, or make a type of it.
    fn denial(&mut self, not: Value) {
        let sentence =
            match (&not["enum"], &not["pattern"], &not["minimum"], &not["contains"]["enum"][0]) {
                (values @ Value::Array(_), ..) => format!("Must not be any of {values}."),
                (_, Value::String(pattern), ..) => format!("Must not match `{pattern}`."),
                (_, _, Value::Number(min), _) => {
                    format!("Must not be between {min} and {}.", not["maximum"])
                }
                (.., item) if !item.is_null() => format!("Must not contain {item}."),
                _ => format!("Must not fit the schema `{not}`."),
            };
        self.drop("not", sentence);
    }

    fn format(&mut self) {
        if self.schema.get("anyOf").is_some_and(is_formats) {
            self.remove("anyOf", |all| {
                let names =
                    all.as_array().into_iter().flatten().filter_map(|it| it["format"].as_str());
                format!("Must have the format {}.", names.collect::<Vec<_>>().join(" or "))
            });
        } else if self.schema.get("anyOf").is_some_and(is_constraints) {
            self.remove("anyOf", |all| format!("Must fit one of the schemas `{all}`."));
        }
        let known = match self.schema.get("format").and_then(Value::as_str) {
            Some("idn-email") => "email",
            Some("int8" | "int16" | "uint8" | "uint16") => "int32",
            Some("int" | "uint" | "uint32" | "uint64") => "int64",
            Some(other) if !FORMATS.split(' ').any(|it| it == other) => {
                return self.remove("format", |it| format!("Must have the format {it}."));
            }
            _ => return,
        };
        self.schema.insert("format".into(), known.into());
    }

    fn others(&mut self, dialect: Dialect) {
        // Validators divide floats, which is exact only for a sum of powers of two.
        let factor = self.schema.get("multipleOf").and_then(Value::as_f64);
        if factor.is_some_and(|it| (it * 1024.0).fract() != 0.0) {
            self.remove("multipleOf", |it| format!("Must be a multiple of {it}."));
        }
        // ajv wants each required name among the properties, which would make a map a struct.
        if !self.schema.contains_key("properties")
            && self.schema.contains_key("additionalProperties")
        {
            self.remove("required", |it| format!("Must have the keys {it}."));
        }
        if dialect == Dialect::OpenApi30 {
            old_bounds(self.schema);
            self.remove("contains", |it| format!("Must contain an item that fits `{it}`."));
            self.remove("propertyNames", |it| format!("Each key must fit `{it}`."));
        }
    }

    /// zod has no `null` among the values of an enum.
    fn nullable_enum(&mut self) {
        let kinds = self.schema.get("type").and_then(Value::as_array).map(Vec::as_slice);
        let (Some([kind, null]), Some(Value::Array(values))) = (kinds, self.schema.get("enum"))
        else {
            return;
        };
        if null == "null" && values.contains(&Value::Null) && !self.schema.contains_key("anyOf") {
            let values: Vec<_> = values.iter().filter(|it| !it.is_null()).collect();
            let mut own = json!({ "type": kind, "enum": values });
            self.schema.retain(|keyword, value| {
                let is_shared = matches!(&**keyword, "title" | "description" | "default");
                if !is_shared && own.get(keyword).is_none() {
                    own[keyword] = value.take();
                }
                is_shared
            });
            // An enum may not be empty, as that of `absent` would be.
            match own["enum"].get(0) {
                Some(_) => self.schema.insert("anyOf".into(), json!([own, { "type": "null" }])),
                None => self.schema.insert("type".into(), "null".into()),
            };
        }
    }

    /// openapi-generator takes a choice of a file and `null` for an object, and sends it as JSON.
    fn nullable_file(&mut self, document: &Value) {
        for keyword in ["oneOf", "anyOf"] {
            let choices = self.schema.get(keyword).and_then(Value::as_array).map(Vec::as_slice);
            let Some([first, second]) = choices else { continue };
            let (value, null) = if is_null(first) { (second, first) } else { (first, second) };
            let definition = target(value).and_then(|it| document.pointer(&it)).unwrap_or(value);
            if null["type"] == "null"
                && *definition == json!({ "type": "string", "format": "binary" })
            {
                let description = value.get("description").cloned();
                self.schema.remove(keyword);
                self.schema.insert("type".into(), json!(["string", "null"]));
                self.schema.insert("format".into(), "binary".into());
                description
                    .into_iter()
                    .for_each(|it| _ = self.schema.entry("description").or_insert(it));
            }
        }
    }

    /// ajv wants a `type` beside each keyword that is for one type.
    fn kind(&mut self, known: Option<Value>) {
        const KINDS: [(&str, &str); 4] = [
            ("string", "minLength maxLength pattern"),
            ("number", "minimum maximum exclusiveMinimum exclusiveMaximum multipleOf"),
            ("array", "minItems maxItems uniqueItems items contains"),
            ("object", "minProperties maxProperties properties additionalProperties propertyNames"),
        ];
        let is_used =
            |(_, keywords): &&(_, &str)| keywords.split(' ').any(|it| self.schema.contains_key(it));
        if let Some((kind, _)) = KINDS.iter().find(is_used) {
            self.schema.entry("type").or_insert(known.unwrap_or(json!(kind)));
        }
    }
}
