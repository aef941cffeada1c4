//! A type as the derive sees it. A struct is an enum with one variant.

use std::collections::BTreeSet;

use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::{Attribute, Data, DeriveInput, Expr, Fields, Member, Type};

use crate::attr::Rule;
use crate::attr::guard::{self, Futures, Guards, Modifiers, Target};
use crate::attr::normalize::{self, Change};
use crate::attr::serde::{Serde, rename_field, rename_variant};
use crate::errors::Errors;

pub struct Model<'i> {
    pub input: &'i DeriveInput,
    pub guards: Guards,
    pub variants: Vec<Variant<'i>>,
    pub is_converted: bool,
    /// The field of a document that chooses the variant.
    pub tag: Option<String>,
}

#[derive(Default)]
pub struct Variant<'i> {
    /// `None` for a struct.
    pub ident: Option<&'i Ident>,
    /// The key that holds the variant's fields in a document, if there is one.
    pub segment: Option<String>,
    /// What a document calls it. An untagged variant has no name.
    pub name: Option<String>,
    pub aliases: Vec<String>,
    pub is_converted: bool,
    pub fields: Vec<Field<'i>>,
}

pub struct Field<'i> {
    pub member: Member,
    pub ty: &'i Type,
    /// The identifiers in its type.
    pub words: Vec<String>,
    pub attributes: &'i [Attribute],
    /// The name or the index that the client used.
    pub name: String,
    pub aliases: Vec<String>,
    /// The field's content stands directly in its parent, so its name is not in the path.
    pub is_inline: bool,
    pub is_flattened: bool,
    pub source: Source,
    pub rules: Vec<Rule>,
    pub if_missing: Option<Modifiers>,
    pub if_unreadable: Option<Modifiers>,
    /// It says `skip` or `skip_nested`: the rules of its type are left out on purpose.
    pub skips_nested: bool,
    pub normalizers: Vec<Change>,
    /// When it gives a secret away, by being equated with one.
    pub mirrors: Doubt,
}

/// When a value may be a secret: always, or if one of some models turns out to hold one.
#[derive(Clone, Default, PartialEq)]
pub struct Doubt {
    pub is_certain: bool,
    /// The indices of the fields that are those models.
    pub models: BTreeSet<usize>,
}

/// How a field gets its value from a document.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Read,
    Converted,
    Skipped,
}

impl<'i> Model<'i> {
    pub fn new(input: &'i DeriveInput, errors: &mut Errors) -> Self {
        let guards = guard::guards(&input.attrs, Target::Type, errors);
        normalize::refuse(&input.attrs, errors);
        let serde = Serde::new(&input.attrs);
        let variants = match &input.data {
            Data::Struct(data) => {
                let style = serde.rename_all.as_deref();
                let fields = fields(&data.fields, style, serde.transparent, errors);
                vec![Variant { fields, ..Variant::default() }]
            }
            Data::Enum(data) => {
                data.variants.iter().map(|it| variant(it, &serde, errors)).collect()
            }
            Data::Union(data) => {
                errors.add(data.union_token, "`Validate` can be derived for a struct or an enum");
                vec![Variant::default()]
            }
        };
        Self { input, guards, variants, is_converted: serde.converts, tag: serde.tag }
    }

    /// `None` for a model that has no rules that wait.
    pub fn futures(&self) -> Option<Futures> {
        let mut lists = self.fields().map(|it| &it.rules).chain([&self.guards.rules]);
        let waits = lists.any(|rules| Rule::any(rules, &mut |it| it.waits));
        self.guards.futures.or(waits.then_some(Futures::Send))
    }

    /// Those of all variants.
    pub fn fields(&self) -> impl Iterator<Item = &Field<'i>> {
        self.variants.iter().flat_map(|variant| &variant.fields)
    }
}

impl Field<'_> {
    pub fn has_modifiers(&self) -> bool {
        self.if_missing.is_some() || self.if_unreadable.is_some()
    }

    /// Whether its type is spelled with any of these.
    pub fn mentions(&self, names: &[&str]) -> bool {
        self.words.iter().any(|word| names.contains(&word.as_str()))
    }

    /// Whether its type is spelled with only standard names, none of which is a model or a secret.
    pub fn is_standard(&self) -> bool {
        const STANDARD: &str = "String str bool char f32 f64 u8 u16 u32 u64 usize i8 i16 i32 i64 Option Vec Box HashMap BTreeMap";
        self.words.iter().all(|word| STANDARD.split(' ').any(|it| it == word))
    }

    /// The functions of `with`, which may move, drop or copy any part of the value.
    pub fn reshapers(&self) -> impl Iterator<Item = &Expr> {
        self.normalizers
            .iter()
            .filter_map(|it| if let Change::With(function) = it { Some(&**function) } else { None })
    }

    /// Whether normalizing may leave a part of the value at another path than it was sent at.
    pub fn is_reshaped(&self) -> bool {
        self.normalizers.iter().any(|it| matches!(it, Change::With(_) | Change::DropBlanks(_)))
    }
}

fn variant<'i>(variant: &'i syn::Variant, of: &Serde, errors: &mut Errors) -> Variant<'i> {
    for attribute in variant.attrs.iter().filter(|it| it.path().is_ident("guard")) {
        errors.add(attribute, "`#[guard]` goes on the variant's fields, or on the enum");
    }
    normalize::refuse(&variant.attrs, errors);
    let serde = Serde::new(&variant.attrs);
    let name = (!of.untagged && !serde.untagged).then(|| {
        let name = variant.ident.unraw().to_string();
        serde.rename.unwrap_or_else(|| rename_variant(&name, of.rename_all.as_deref()))
    });
    let segment =
        if name.is_some() && of.tag.is_some() { of.content.clone() } else { name.clone() };
    let style = serde.rename_all.as_deref().or(of.rename_all_fields.as_deref());
    let fields = fields(&variant.fields, style, false, errors);
    Variant {
        ident: Some(&variant.ident),
        segment,
        name,
        aliases: serde.aliases,
        is_converted: serde.converts,
        fields,
    }
}

fn fields<'i>(
    fields: &'i Fields,
    style: Option<&str>,
    is_transparent: bool,
    errors: &mut Errors,
) -> Vec<Field<'i>> {
    let is_newtype = matches!(fields, Fields::Unnamed(_)) && fields.len() == 1;
    let mut position = 0;
    let field = |(field, member): (&'i syn::Field, Member)| {
        let serde = Serde::new(&field.attrs);
        let name = match &field.ident {
            Some(ident) => {
                serde.rename.unwrap_or_else(|| rename_field(&ident.unraw().to_string(), style))
            }
            None => position.to_string(),
        };
        position += usize::from(!serde.skip);
        let mut words = Vec::new();
        crate::tokens::words(quote::ToTokens::to_token_stream(&field.ty), &mut words);
        let guards = guard::guards(&field.attrs, Target::Field, errors);
        Field {
            words,
            member,
            ty: &field.ty,
            attributes: &field.attrs,
            name,
            is_inline: is_newtype || is_transparent || serde.flatten,
            is_flattened: serde.flatten,
            source: match serde {
                Serde { skip: true, .. } => Source::Skipped,
                Serde { converts: true, .. } => Source::Converted,
                _ => Source::Read,
            },
            rules: guards.rules,
            if_missing: guards.if_missing,
            if_unreadable: guards.if_unreadable,
            skips_nested: false,
            aliases: serde.aliases,
            normalizers: normalize::parse(&field.attrs, errors),
            mirrors: Doubt::default(),
        }
    };
    fields.iter().zip(fields.members()).map(field).collect()
}
