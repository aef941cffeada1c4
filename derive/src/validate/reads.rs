//! The code that says what each rule reads besides its own value.

use proc_macro2::TokenStream;
use quote::quote;

use super::emit::Emitter;
use super::fields;
use super::model::{Field, Model, Variant};
use super::parse::Rule;
use super::vocabulary::Kind;
use crate::tokens::local;

/// Stands for all of the model.
const WHOLE: &str = "";

/// The names that a document may have for `field`.
fn names<'f>(field: &'f Field<'_>) -> impl Iterator<Item = &'f str> {
    let name = if field.is_inline { WHOLE } else { &field.name };
    [name].into_iter().chain(field.aliases.iter().map(String::as_str))
}

/// The fields in `read`, and those that normalizing has made them from.
fn with_sources(mut read: Vec<usize>, fields: &[Field<'_>]) -> Vec<usize> {
    let mut next = 0;
    while let Some(&index) = read.get(next) {
        let sources = fields[index].reshapers().flat_map(|it| fields::reached_by(it, fields));
        let new: Vec<_> = sources.filter(|it| !read.contains(it)).collect();
        read.extend(new);
        next += 1;
    }
    read
}

fn indices_read_by(rule: &Rule, fields: &[Field<'_>]) -> Vec<usize> {
    with_sources(
        rule.arguments.iter().flat_map(|it| fields::reached_by(it, fields)).collect(),
        fields,
    )
}

fn read_by<'f>(rule: &Rule, fields: &'f [Field<'_>]) -> Vec<&'f str> {
    indices_read_by(rule, fields).into_iter().flat_map(|index| names(&fields[index])).collect()
}

/// The fields that the rules of another field rest on.
pub fn read_by_others(fields: &[Field<'_>]) -> Vec<usize> {
    let mut read = Vec::new();
    for (index, field) in fields.iter().enumerate().filter(|(_, it)| !it.rules.is_empty()) {
        let mut own = with_sources(vec![index], fields);
        Rule::any(&field.rules, &mut |rule| {
            own.extend(indices_read_by(rule, fields));
            false
        });
        if wanders(&field.rules) {
            own.extend(0..fields.len());
        }
        read.extend(own.into_iter().filter(|other| *other != index));
    }
    read
}

/// Whether a list of rules may go on at another value, which the derive cannot follow.
fn wanders(rules: &[Rule]) -> bool {
    Rule::any(rules, &mut |rule| rule.is(&["and"]))
}

impl Emitter<'_> {
    /// The calls after a rule of a field, which may stand `after_via`.
    pub fn reads(self, rule: &Rule, after_via: bool) -> TokenStream {
        let (Some(variant), Some(_)) = (self.variant, self.field) else { return quote!() };
        let read = read_by(rule, &variant.fields);
        let others = (!read.is_empty()).then(|| quote!(.__reads(&[#(#read),*])));
        let own = (after_via || rule.kind() == Kind::Free).then(|| quote!(.__reads_value()));
        quote!(#others #own)
    }

    /// The `rules` of a field. Their failures have its name though a client may have sent an
    /// alias, and `with` may have moved a stand-in to any place in it.
    pub fn reading_field(
        self,
        fields: &[Field<'_>],
        index: usize,
        rules: TokenStream,
    ) -> TokenStream {
        let field = &fields[index];
        let sources =
            with_sources(field.is_reshaped().then_some(index).into_iter().collect(), fields);
        let read: Vec<_> = (sources.into_iter().flat_map(|it| names(&fields[it])))
            .chain(field.aliases.iter().map(String::as_str))
            .chain(wanders(&field.rules).then_some(WHOLE))
            .collect();
        if read.is_empty() { rules } else { self.reading(&read, rules) }
    }

    /// The `rules` of all fields of a variant.
    pub fn reading_fields(self, variant: &Variant<'_>, rules: TokenStream) -> TokenStream {
        let mut reads_others = |rule: &Rule| !read_by(rule, &variant.fields).is_empty();
        let has_marks =
            variant.fields.iter().any(|field| Rule::any(&field.rules, &mut reads_others));
        if has_marks { self.reading(&[], rules) } else { rules }
    }

    /// The `rules` of all variants, which rest on how the variant was chosen.
    pub fn reading_variants(self, model: &Model<'_>, rules: TokenStream) -> TokenStream {
        let aliases = model.variants.iter().flat_map(|variant| &variant.aliases);
        let read: Vec<_> = model.tag.iter().chain(aliases).map(String::as_str).collect();
        if read.is_empty() { rules } else { self.reading(&read, rules) }
    }

    fn reading(self, read: &[&str], rules: TokenStream) -> TokenStream {
        let (sguard, scope) = (self.sguard, local("scope"));
        quote!(#sguard::__private::reading(#scope, &[#(#read),*], |#scope| #rules))
    }
}
