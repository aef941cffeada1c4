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

fn read_by<'f>(rule: &Rule, fields: &'f [Field<'_>]) -> Vec<&'f str> {
    let read = rule.arguments.iter().flat_map(|argument| fields::reached_by(argument, fields));
    read.flat_map(|index| names(&fields[index])).collect()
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

    /// The `rules` of a field, whose failures have its name though a client may have sent an alias.
    pub fn reading_field(self, field: &Field<'_>, rules: TokenStream) -> TokenStream {
        let read =
            field.aliases.iter().map(String::as_str).chain(wanders(&field.rules).then_some(WHOLE));
        let read: Vec<_> = read.collect();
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
