//! Walks a model beside its schema, and puts each rule in its place or lists it as left out.

use alloc::collections::BTreeSet;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Value, json};

use super::LeftOut;
use super::document::{Search, join};
use super::keywords::{Dialect, editable, keywords, loosen, merge, refuse_null};
use crate::describe::{Field, Layout, Model, Shape};
use crate::describe::{Note, Noted};

pub(super) struct Placer<'d> {
    /// `None` to only list what no schema can say.
    document: Option<&'d mut Value>,
    dialect: Dialect,
    /// Whether the schemas of nested models are in the document, and need their rules.
    descends: bool,
    /// The models that are being placed, or have been. A recursive one comes to itself again.
    seen: BTreeSet<(&'static str, String)>,
    left_out: Vec<LeftOut>,
}

/// A value's path, and the schemas that are for it alone. It has none if they cannot be found.
#[derive(Clone)]
struct Spot {
    path: String,
    places: Vec<String>,
    is_flat: bool,
    is_secret: bool,
}

impl Spot {
    fn part(&self, name: &str, places: impl IntoIterator<Item = String>) -> Self {
        let dot = if self.path.is_empty() || name.is_empty() || name == "[]" { "" } else { "." };
        Self {
            path: format!("{}{dot}{name}", self.path),
            places: places.into_iter().collect(),
            is_flat: false,
            ..*self
        }
    }
}

impl<'d> Placer<'d> {
    pub(super) fn new(document: Option<&'d mut Value>, descends: bool) -> Self {
        let dialect = document.as_deref().map_or(Dialect::Current, Dialect::of);
        Self { document, dialect, descends, seen: BTreeSet::new(), left_out: Vec::new() }
    }

    pub(super) fn run(mut self, shape: &Shape, place: &str) -> Vec<LeftOut> {
        self.shape(
            shape,
            &Spot {
                path: String::new(),
                places: [place.into()].into(),
                is_flat: false,
                is_secret: false,
            },
        );
        self.left_out
    }

    fn search(&self, follows: bool) -> Search<'_> {
        Search { document: self.document.as_deref().unwrap_or(&Value::Null), follows }
    }

    fn each_schema(&mut self, spot: &Spot, mut change: impl FnMut(&mut Value, Dialect)) {
        for place in &spot.places {
            if let Some(schema) = self.document.as_mut().and_then(|it| it.pointer_mut(place)) {
                change(schema, self.dialect);
            }
        }
    }

    fn leave_out(&mut self, spot: &Spot, rule: &'static str) {
        let left_out = LeftOut { path: spot.path.clone(), rule };
        if !self.left_out.contains(&left_out) {
            self.left_out.push(left_out);
        }
    }

    fn shape(&mut self, shape: &Shape, spot: &Spot) {
        let (search, places) = (self.search(self.descends), spot.places.iter());
        match shape {
            Shape::Items(inner) => {
                self.shape(inner, &spot.part("[]", places.flat_map(|it| search.items(it))))
            }
            Shape::Values(inner) => self.shape(
                inner,
                &spot.part("[]", places.flat_map(|it| search.values(it, spot.is_flat))),
            ),
            Shape::Model { name, model } => {
                let is_own = spot.is_flat || (self.seen.is_empty() && spot.path.is_empty());
                let places = places
                    .map(|it| if is_own { it.clone() } else { search.definition(it) })
                    .collect();
                let spot = Spot { places, ..spot.clone() };
                if self.seen.insert((name, spot.places.concat())) {
                    self.model(&model(), &spot);
                }
            }
        }
    }

    fn model(&mut self, model: &Model, spot: &Spot) {
        for variant in &model.variants {
            let search = self.search(self.descends);
            let content = spot.places.iter().filter_map(|it| search.variant(it, variant.layout));
            let name = match variant.layout {
                Layout::External(name) | Layout::Tagged { content: Some(name), .. } => name,
                _ => "",
            };
            let content = spot.part(name, content);
            variant.fields.iter().for_each(|field| self.field(field, &content));
        }
        model.left_out.iter().for_each(|rule| self.leave_out(spot, rule));
    }

    fn field(&mut self, field: &Field, parent: &Spot) {
        let search = self.search(self.descends);
        let found = parent.places.iter().filter_map(|place| match field.name {
            "" => Some((String::new(), place.clone())),
            name => search.field(place, name),
        });
        let (owners, places): (Vec<_>, Vec<_>) = found.unzip();
        let spot = Spot { is_flat: field.is_flat, ..parent.part(field.name, places) };
        let refuses_absence = self.rules(&field.rules, &spot, field.has_default);
        if refuses_absence
            && !field.may_be_absent
            && !field.name.is_empty()
            && field.name.parse::<usize>().is_err()
        {
            self.each_schema(&parent.part("", owners), |it, dialect| {
                merge(it, json!({ "required": [field.name] }), dialect)
            });
        }
        match (&field.models, field.is_nested) {
            (Some(models), Some(true)) if self.descends => self.shape(models, &spot),
            (Some(_), Some(true)) | (None, None) => {}
            (models, is_nested) => {
                if models.as_ref().is_some_and(|it| has_rules(it, &mut BTreeSet::new()))
                    && !field.name.is_empty()
                {
                    self.each_schema(&spot, |schema, _| loosen(schema));
                }
                if is_nested.is_some() {
                    self.leave_out(&spot, "nested");
                }
            }
        }
    }

    /// Returns whether the rules refuse a value that is absent, or else `Default`.
    fn rules(&mut self, rules: &[Noted], spot: &Spot, has_default: bool) -> bool {
        let has = |wanted: fn(&Note) -> bool| {
            rules.iter().filter_map(|it| it.note.as_ref()).any(|it| it.any(wanted))
        };
        let (is_optional, is_required) =
            (has(|it| matches!(it, Note::Optional)), has(|it| matches!(it, Note::Required)));
        let spot = &Spot {
            is_secret: spot.is_secret || has(|it| matches!(it, Note::Sensitive)),
            ..spot.clone()
        };
        for Noted { rule, note } in rules {
            let note = note.as_ref().filter(|_| !(spot.is_secret && SHOW_VALUES.contains(rule)));
            if !note.is_some_and(|note| self.note(note, spot, is_optional && !is_required)) {
                self.leave_out(spot, rule);
            }
        }
        if is_optional && is_required {
            self.each_schema(spot, refuse_null);
        }
        let refuses_empty = |note: &Note| {
            matches!(
                note,
                Note::Length(Some(1..), _)
                    | Note::Items(Some(1..), _)
                    | Note::Members(Some(1..), _)
                    | Note::Entries(Some(1..), _)
            )
        };
        is_required || (has_default && !is_optional && has(refuses_empty))
    }

    /// Returns whether the schema now says all of it.
    fn note(&mut self, note: &Note, spot: &Spot, is_nullable: bool) -> bool {
        let is_found = self.document.is_none() || !spot.places.is_empty();
        match note {
            Note::Optional | Note::Sensitive => true,
            Note::Required => is_found && !spot.is_flat,
            Note::All(notes) => {
                notes.iter().filter(|it| !self.note(it, spot, is_nullable)).count() == 0
            }
            Note::AtLeast(note) => {
                self.note(note, spot, is_nullable);
                false
            }
            Note::Values(rules) => self.parts(rules, spot, "additionalProperties"),
            _ if spot.is_flat => false,
            Note::Each(rules) => self.parts(rules, spot, "items"),
            Note::Keys(rules) => {
                self.dialect != Dialect::OpenApi30 && self.parts(rules, spot, "propertyNames")
            }
            _ => {
                let mut is_said = is_found;
                self.each_schema(spot, |schema, dialect| {
                    match keywords(note, schema, is_nullable, dialect) {
                        Some(keywords) => merge(schema, keywords, dialect),
                        None => is_said = false,
                    }
                });
                is_said
            }
        }
    }

    /// Places the rules on the items, the keys or the values, whose schema is at `keyword`.
    fn parts(&mut self, rules: &[Noted], spot: &Spot, keyword: &str) -> bool {
        let find = |placer: &Self, place: &str| match keyword {
            "additionalProperties" => placer.search(false).values(place, spot.is_flat),
            _ => placer
                .search(false)
                .find(place, &[keyword])
                .map(|(_, inner)| inner)
                .into_iter()
                .collect(),
        };
        let mut places = Vec::new();
        for place in &spot.places {
            let found = find(self, place);
            let schema = self.document.as_mut().and_then(|it| it.pointer_mut(place));
            match schema
                .filter(|_| found.is_empty() && !spot.is_flat)
                .and_then(|it| editable(it, self.dialect))
            {
                Some(schema) => {
                    schema.entry(keyword).or_insert(json!({}));
                    places.push(join(place, &[keyword]));
                }
                None => places.extend(found),
            }
        }
        self.rules(rules, &spot.part("[]", places), false);
        true
    }
}

impl Note {
    fn any(&self, test: fn(&Self) -> bool) -> bool {
        match self {
            Self::All(notes) => notes.iter().any(|note| note.any(test)),
            note => test(note),
        }
    }
}

/// The rules that would publish what a sensitive value is, or has in it.
const SHOW_VALUES: &[&str] = &[
    "equal_to",
    "not_equal_to",
    "one_of",
    "none_of",
    "contains",
    "not_contains",
    "contains_key",
    "starts_with",
    "ends_with",
];

fn has_rules(shape: &Shape, seen: &mut BTreeSet<&'static str>) -> bool {
    match shape {
        Shape::Items(inner) | Shape::Values(inner) => has_rules(inner, seen),
        Shape::Model { name, model } => {
            seen.insert(name)
                && model().variants.iter().flat_map(|variant| &variant.fields).any(|field| {
                    let is_said = |it: &Noted| {
                        it.note
                            .as_ref()
                            .is_some_and(|it| !matches!(it, Note::Optional | Note::Sensitive))
                    };
                    field.rules.iter().any(is_said)
                        || field.models.as_ref().is_some_and(|it| has_rules(it, seen))
                })
        }
    }
}
