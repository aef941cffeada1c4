//! A type as the derive sees it. A struct is an enum with one variant.

use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::{Attribute, Data, DeriveInput, Fields, Member, Type};

use super::normalize;
use super::parse::{self, Guards, Place, Rule};
use super::secrecy::Doubt;
use super::serde::{Serde, rename_field, rename_variant};
use super::vocabulary::Kind;
use crate::errors::Errors;

pub struct Model<'i> {
    pub input: &'i DeriveInput,
    pub guards: Guards,
    pub variants: Vec<Variant<'i>>,
    pub is_converted: bool,
    /// The field of a document that chooses the variant.
    pub tag: Option<String>,
}

pub struct Variant<'i> {
    /// `None` for a struct.
    pub ident: Option<&'i Ident>,
    /// The key that holds the variant's fields in a document, if there is one.
    pub segment: Option<String>,
    pub aliases: Vec<String>,
    pub is_converted: bool,
    pub fields: Vec<Field<'i>>,
}

pub struct Field<'i> {
    pub member: Member,
    pub ty: &'i Type,
    pub attributes: &'i [Attribute],
    /// The name or the index that the client used.
    pub name: String,
    pub aliases: Vec<String>,
    /// The field's content stands directly in its parent, so its name is not in the path.
    pub is_inline: bool,
    pub is_flattened: bool,
    pub source: Source,
    pub rules: Vec<Rule>,
    pub normalizers: Vec<normalize::Step>,
    /// When it gives a secret away, by being equated with one.
    pub mirrors: Doubt,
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
        let guards = parse::guards(&input.attrs, Place::Type, errors);
        normalize::refuse(&input.attrs, errors);
        let serde = Serde::new(&input.attrs);
        let variants = match &input.data {
            Data::Struct(data) => {
                let style = serde.rename_all.as_deref();
                let fields = fields(&data.fields, style, serde.transparent, errors);
                vec![Variant {
                    ident: None,
                    segment: None,
                    aliases: Vec::new(),
                    is_converted: false,
                    fields,
                }]
            }
            Data::Enum(data) => {
                data.variants.iter().map(|it| variant(it, &serde, errors)).collect()
            }
            Data::Union(data) => {
                errors.add(data.union_token, "`Validate` can be derived for a struct or an enum");
                vec![Variant {
                    ident: None,
                    segment: None,
                    aliases: Vec::new(),
                    is_converted: false,
                    fields: Vec::new(),
                }]
            }
        };
        Self { input, guards, variants, is_converted: serde.converts, tag: serde.tag }
    }
}

fn variant<'i>(variant: &'i syn::Variant, of: &Serde, errors: &mut Errors) -> Variant<'i> {
    for attribute in variant.attrs.iter().filter(|it| it.path().is_ident("guard")) {
        errors.add(attribute, "`#[guard]` goes on the variant's fields, or on the enum");
    }
    normalize::refuse(&variant.attrs, errors);
    let serde = Serde::new(&variant.attrs);
    let segment = if of.untagged || serde.untagged {
        None
    } else if of.tag.is_some() {
        of.content.clone()
    } else {
        let name = variant.ident.unraw().to_string();
        Some(serde.rename.unwrap_or_else(|| rename_variant(&name, of.rename_all.as_deref())))
    };
    let style = serde.rename_all.as_deref().or(of.rename_all_fields.as_deref());
    let fields = fields(&variant.fields, style, false, errors);
    Variant {
        ident: Some(&variant.ident),
        segment,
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
        Field {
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
            rules: parse::guards(&field.attrs, Place::Field, errors).rules,
            aliases: serde.aliases,
            normalizers: normalize::parse(&field.attrs, errors),
            mirrors: Doubt::default(),
        }
    };
    fields.iter().zip(fields.members()).map(field).collect()
}

/// Whether `rules` run the rules of a model, at any depth.
pub fn reach_a_model(rules: &[Rule]) -> bool {
    Rule::any(rules, &mut |rule| rule.kind() == Kind::Nested)
}
