//! The code that says what each rule reads besides its own value.

use proc_macro2::TokenStream;
use quote::quote;

use super::emitter::Emitter;
use crate::analyze::reads::{WHOLE, names, read_by, wanders, with_sources};
use crate::attr::{Kind, Rule};
use crate::model::{Field, Model, Variant};
use crate::tokens::local;

impl Emitter<'_> {
    /// The calls after a rule of a field, which may stand `after_via`.
    pub fn reads(self, rule: &Rule, after_via: bool) -> TokenStream {
        let (Some(variant), Some(_)) = (self.variant, self.field) else { return quote!() };
        let read = read_by(rule, &variant.fields);
        let others = (!read.is_empty()).then(|| quote!(.__reads(&[#(#read),*])));
        let own = (after_via || rule.kind == Kind::Free).then(|| quote!(.__reads_value()));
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
