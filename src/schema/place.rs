//! Walks a model beside its schema, and puts each rule in its place or lists it as left out.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

use serde_json::{Value, json};

use super::document::{Search, join};
use super::keywords::{Dialect, editable, keywords, merge, refuse_null};
use super::unchecked::{Known, Stripper};
use super::value_schemas::Spot;
use super::{LeftOut, normalized};
use crate::describe::{Field, Layout, Model, Note, Noted, Shape, Steps};

pub(super) struct Placer<'d> {
    /// `None` to only list what no schema can say.
    document: Option<&'d mut Value>,
    dialect: Dialect,
    /// `None` if the schemas of nested models are in the document, and need their rules.
    known: Option<Known>,
    /// utoipa makes a flattened field one parameter.
    is_of_parameters: bool,
    /// The models that are being placed, or have been. A recursive one comes to itself again.
    seen: BTreeSet<(&'static str, String)>,
    left_out: Vec<LeftOut>,
}

impl<'d> Placer<'d> {
    pub(super) fn new(document: Option<&'d mut Value>) -> Self {
        let dialect = document.as_deref().map_or(Dialect::Current, Dialect::of);
        let (seen, left_out) = Default::default();
        Self { document, dialect, known: None, is_of_parameters: false, seen, left_out }
    }

    /// For the schema of one model, whose nested models get their rules elsewhere.
    #[cfg(feature = "schemars")]
    pub(super) fn alone(self, known: Known) -> Self {
        Self { known: Some(known), ..self }
    }

    pub(super) fn of_parameters(self) -> Self {
        Self { is_of_parameters: true, ..self }
    }

    pub(super) fn run(mut self, shape: &Shape, mut places: Vec<String>) -> Vec<LeftOut> {
        places.retain(|it| self.exists(it));
        self.shape(shape, &Spot { places, ..Spot::default() });
        self.left_out
    }

    fn exists(&self, place: &str) -> bool {
        self.document.as_ref().is_some_and(|it| it.pointer(place).is_some())
    }

    /// The schemas at `steps` in those of `spot`, which are added if they are not there.
    fn added(&mut self, spot: &Spot, steps: &[&str]) -> Vec<String> {
        self.each_schema(spot, |schema, dialect| {
            steps.iter().try_fold(schema, |it, step| {
                Some(editable(it, dialect)?.entry(*step).or_insert(json!({})))
            });
        });
        spot.places.iter().map(|it| join(it, steps)).filter(|it| self.exists(it)).collect()
    }

    /// `found`, or else new schemas if the definition that would have them is elsewhere.
    fn or_added(&mut self, found: Vec<String>, spot: &Spot, steps: &[&str]) -> Vec<String> {
        if found.is_empty() && spot.is_undefined { self.added(spot, steps) } else { found }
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
        let (search, places) = (self.search(self.known.is_none()), spot.places.iter());
        let (inner, found, keyword) = match shape {
            Shape::Items(inner) => {
                (inner, places.flat_map(|it| search.items(it)).collect(), "items")
            }
            Shape::Values(inner) => (
                inner,
                places.flat_map(|it| search.values(it, spot.is_flat)).collect(),
                "additionalProperties",
            ),
            Shape::Model { name, model } => {
                let is_own = spot.is_flat || (self.seen.is_empty() && spot.path.is_empty());
                let mut spot = Spot { steps: Steps::default(), ..spot.clone() };
                for place in spot.places.iter_mut().filter(|_| !is_own) {
                    match search.definition(place) {
                        Some(definition) if self.exists(&definition) => *place = definition,
                        Some(_) => spot.is_undefined = true,
                        None => {}
                    }
                }
                // New schemas for a recursive model would have no end.
                if spot.is_undefined && shape.is_recursive() {
                    spot.places.clear();
                }
                if self.seen.insert((name, spot.places.concat())) {
                    self.model(&model(), &spot);
                }
                return;
            }
        };
        let places = self.or_added(found, spot, &[keyword]);
        self.shape(inner, &spot.part("[]", places));
    }

    fn model(&mut self, model: &Model, spot: &Spot) {
        for variant in &model.variants {
            let search = self.search(self.known.is_none());
            let content = spot.places.iter().filter_map(|it| search.variant(it, variant.layout));
            let name = match variant.layout {
                Layout::External(name) | Layout::Tagged { content: Some(name), .. } => name,
                _ => "",
            };
            let is_undefined = spot.is_undefined && matches!(variant.layout, Layout::Struct);
            let content = Spot { is_undefined, ..spot.part(name, content) };
            variant.fields.iter().for_each(|field| self.field(field, &content));
        }
        model.left_out.iter().for_each(|rule| self.leave_out(spot, rule));
    }

    fn field(&mut self, field: &Field, parent: &Spot) {
        let search = self.search(self.known.is_none());
        let is_parameter = self.is_of_parameters
            && field.is_flat
            && parent.places.iter().any(|it| search.field(it, field.declared).is_some());
        let name = if is_parameter { field.declared } else { field.name };
        let found = parent.places.iter().filter(|_| field.is_sent).filter_map(|place| match name {
            "" => Some((place.clone(), place.clone())),
            name => search.field(place, name),
        });
        let (mut owners, mut places): (Vec<_>, Vec<_>) = found.unzip();
        if places.is_empty()
            && parent.is_undefined
            && field.is_sent
            && name.parse::<usize>().is_err()
        {
            (owners, places) = (parent.places.clone(), self.added(parent, &["properties", name]));
        }
        let is_flat = field.is_flat && !is_parameter;
        let spot = Spot { is_flat, steps: field.steps, ..parent.part(field.name, places) };
        let is_credential = ["authorization", "cookie", "proxy-authorization"]
            .iter()
            .any(|it| it.eq_ignore_ascii_case(&name.replace('_', "-")));
        let spot =
            Spot { is_secret: spot.is_secret || (self.is_of_parameters && is_credential), ..spot };
        self.rules(&field.rules, &spot);
        if field.demands_its_name() {
            self.each_schema(&parent.part("", owners), |it, dialect| {
                merge(it, json!({ "required": [field.name] }), dialect)
            });
        }
        match (&field.models, field.is_nested) {
            (Some(models), Some(true)) if self.known.is_none() => self.shape(models, &spot),
            (Some(_), Some(true)) | (None, None) => {}
            (models, is_nested) => {
                if let (Some(models), Some(document)) = (models, &mut self.document) {
                    let mut stripper =
                        Stripper { document, dialect: self.dialect, known: self.known };
                    spot.places.iter().for_each(|it| stripper.shape(models, it, is_flat));
                }
                if is_nested.is_some() {
                    self.leave_out(&spot, "nested");
                }
            }
        }
    }

    fn rules(&mut self, rules: &[Noted], spot: &Spot) {
        let (is_optional, is_required) = Noted::presence(rules);
        let is_required = is_required && !spot.may_be_dropped;
        let is_secret = spot.is_secret || Noted::any(rules, |it| matches!(it, Note::Sensitive));
        // A blank that is required fails, as it does by most rules.
        let blank_as_none = spot.steps.blank_as_none && !is_required;
        let shortens = spot.steps.shortens || spot.steps.blank_as_none;
        let spot = &Spot {
            is_secret,
            steps: Steps { blank_as_none, shortens, ..spot.steps },
            ..spot.clone()
        };
        for Noted { rule, note } in rules {
            let note = note.as_ref().filter(|_| !(is_secret && SHOW_VALUES.contains(rule)));
            if !note.is_some_and(|note| self.note(rule, note, spot, is_optional && !is_required)) {
                self.leave_out(spot, rule);
            }
        }
        if is_optional && is_required {
            self.each_schema(spot, refuse_null);
        }
    }

    /// Returns whether the schema now says all of it.
    fn note(&mut self, rule: &str, note: &Note, spot: &Spot, is_nullable: bool) -> bool {
        let is_found = self.document.is_none() || !spot.places.is_empty();
        match note {
            Note::Optional | Note::Sensitive => true,
            Note::Required => is_found && !spot.is_flat,
            Note::All(notes) => {
                notes.iter().filter(|it| !self.note(rule, it, spot, is_nullable)).count() == 0
            }
            Note::AtLeast(note) => {
                self.note(rule, note, spot, is_nullable);
                false
            }
            Note::Values(rules) => self.parts(rules, spot, "additionalProperties"),
            _ if spot.is_flat => false,
            Note::Each(rules) => self.parts(rules, spot, "items"),
            Note::Keys(rules) => {
                let keys = Spot { steps: Steps::default(), ..spot.clone() };
                self.dialect != Dialect::OpenApi30 && self.parts(rules, &keys, "propertyNames")
            }
            _ => {
                let (as_sent, is_whole) = normalized::as_sent(rule, note, spot.steps);
                let mut is_said = is_found && is_whole;
                self.each_schema(spot, |schema, dialect| {
                    match as_sent.as_ref().and_then(|it| keywords(it, schema, is_nullable, dialect))
                    {
                        Some(keywords) => merge(schema, keywords, dialect),
                        None => is_said = false,
                    }
                    if let Some(all) =
                        keywords(note, schema, is_nullable, dialect).filter(|_| !is_whole)
                        && let Some(schema) = editable(schema, dialect)
                    {
                        merge(schema.entry(normalized::KEYWORD).or_insert(json!({})), all, dialect);
                    }
                });
                is_said
            }
        }
    }

    /// Places the rules on the items, the keys or the values, whose schema is at `keyword`.
    fn parts(&mut self, rules: &[Noted], spot: &Spot, keyword: &str) -> bool {
        let mut places = Vec::new();
        for place in &spot.places {
            let found = match keyword {
                "additionalProperties" => self.search(false).values(place, spot.is_flat),
                _ => {
                    self.search(false).find(place, &[keyword]).map(|it| it.1).into_iter().collect()
                }
            };
            let is_missing = found.is_empty() && !spot.is_flat;
            places.extend(if is_missing {
                self.added(&spot.part("", [place.clone()]), &[keyword])
            } else {
                found
            });
        }
        let may_be_dropped = spot.steps.drops_blanks;
        self.rules(rules, &Spot { may_be_dropped, ..spot.part("[]", places) });
        true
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
    "not_matches",
    "contains_key",
    "starts_with",
    "ends_with",
    "either",
];
