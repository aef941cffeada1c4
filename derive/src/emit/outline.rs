//! `Validate::__outline`, which tells the reader of a request what the rules hide and read.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{GenericArgument, PathArguments, Type};

use super::asking::Asked;
use crate::analyze::reads::{self, Runs};
use crate::analyze::secrets::{Hidden, hints_at_secret};
use crate::attr::serde::Serde;
use crate::attr::{Kind, Rule, reach_a_model};
use crate::model::{Field, Model, Source, Variant};
use crate::tokens::{has_attribute, local, mentions};

/// No rule reads the part as a whole.
const UNREAD: u8 = u8::MAX;

/// Those of the `secrecy` crate.
const SECRET_TYPES: &[&str] = &["SecretString", "SecretBox", "SecretSlice"];

pub fn method(model: &Model<'_>, sguard: &TokenStream) -> Option<TokenStream> {
    let private = quote!(#sguard::__private);
    if !cfg!(feature = "input") {
        return None;
    }
    let outliner = Outliner { private: &private, model };
    let mut parts = match &model.variants[..] {
        [only] if only.ident.is_none() => outliner.fields(only),
        all => {
            all.iter().filter(|it| !it.fields.is_empty()).map(|it| outliner.variant(it)).collect()
        }
    };
    let names = model.variants.iter().filter(|it| it.fields.is_empty());
    parts.extend(outliner.plain(names.filter_map(|it| it.segment.as_ref())));
    if let Some(tag) = &model.tag {
        let part = outliner.part(quote!(Plain(&[#tag])), Traits::PLAIN, None);
        parts.push(outliner.chosen_by(&quote!(field: #tag, names: &[]), &part));
    }
    let rules = &model.guards.rules;
    let own = Traits {
        hides: hides(rules),
        read_from: if rules.iter().any(Rule::judges) { 1 } else { UNREAD },
        ..Traits::PLAIN
    };
    if own != Traits::PLAIN {
        parts.push(outliner.part(quote!(Same), own, None));
    }
    let mut outline = outliner.outline(&parts);
    if model.is_converted {
        outline = outliner.converted(outline, true);
    }
    // The outline names the types of the fields, which a field's own `allow` does not cover.
    let allows = |attributes| has_attribute(attributes, "allow", "deprecated");
    let is_allowed = allows(&model.input.attrs) || model.fields().any(|it| allows(it.attributes));
    let allow = is_allowed.then(|| quote!(#[allow(deprecated)]));
    Some(quote! {
        #allow
        #[inline]
        fn __outline() -> #private::Outline { #outline }

        #[inline]
        fn __outline_of(&self) -> ::core::option::Option<#private::Outline> {
            #private::ask_type::<Self>().own_outline()
        }
    })
}

#[derive(Clone, Copy, PartialEq)]
struct Traits {
    hides: &'static str,
    read_from: u8,
    is_bounded: bool,
}

impl Traits {
    const PLAIN: Self = Self { hides: "Nothing", read_from: UNREAD, is_bounded: false };
}

fn hides(rules: &[Rule]) -> &'static str {
    let is_unseen = |it: &Rule| it.kind == Kind::Free && !it.is(&["custom", "via"]);
    match Hidden::of(rules) {
        Hidden::All => "All",
        Hidden::Items => "Items",
        Hidden::None if Rule::any(rules, &mut |it| hints_at_secret(it) || is_unseen(it)) => {
            "Unknown"
        }
        Hidden::None => "Nothing",
    }
}

/// One more than the levels of items that lie above the first rule which reads its value whole.
fn read_from(rules: &[Rule], is_set: bool) -> u8 {
    let of_rule = |rule: &Rule| match (rule.kind, rule.scope.as_deref()) {
        (_, Some(inner)) if rule.is(&["when"]) => read_from(inner, is_set),
        // A set has its items in another order, and equal stand-ins only once.
        _ if is_set && rule.judges() && !rule.is(&["required", "required_if"]) => 1,
        (_, Some(_)) if rule.is(&["each_key"]) => UNREAD,
        (_, Some(inner)) => read_from(inner, is_set).saturating_add(1),
        (Kind::Modifier | Kind::Control | Kind::Presence | Kind::Nested, _) => UNREAD,
        _ if rule.is(&["length", "between", "contains_key"]) => UNREAD,
        _ => 1,
    };
    rules.iter().map(of_rule).min().unwrap_or(UNREAD)
}

#[derive(Clone, Copy)]
struct Outliner<'o> {
    private: &'o TokenStream,
    model: &'o Model<'o>,
}

impl Outliner<'_> {
    fn outline(self, parts: &[TokenStream]) -> TokenStream {
        let private = self.private;
        quote!(#private::Outline(const { &[#(#parts),*] }))
    }

    fn part(self, way: TokenStream, traits: Traits, inner: Option<TokenStream>) -> TokenStream {
        let (private, Traits { read_from, is_bounded, .. }) = (self.private, traits);
        let hides = Ident::new(traits.hides, Span::call_site());
        let inner = inner.map_or(quote!(#private::Outline::none), |it| quote!(|| #it));
        quote!(#private::Member {
            way: #private::Way::#way,
            hides: #private::Hides::#hides,
            read_from: #read_from,
            read_by: &[],
            is_bounded: #is_bounded,
            modifiers: ::core::option::Option::None,
            chosen_by: ::core::option::Option::None,
            inner: #inner,
        })
    }

    fn plain<'n>(self, names: impl Iterator<Item = &'n String>) -> Option<TokenStream> {
        let names: Vec<_> = names.collect();
        (!names.is_empty()).then(|| self.part(quote!(Plain(&[#(#names),*])), Traits::PLAIN, None))
    }

    /// The outline of a document of any shape, from which the user's code makes an `inner`.
    fn converted(self, inner: TokenStream, has_rules: bool) -> TokenStream {
        let read_from = if has_rules { 1 } else { UNREAD };
        let traits = Traits { hides: "Opaque", read_from, is_bounded: has_rules };
        self.outline(&[self.part(quote!(Converted), traits, Some(inner))])
    }

    fn variant(self, variant: &Variant<'_>) -> TokenStream {
        let (mut inner, aliases) = (self.outline(&self.fields(variant)), &variant.aliases);
        if variant.is_converted {
            inner = self.converted(inner, variant.fields.iter().any(|it| !it.rules.is_empty()));
        }
        if let Some(name) = &variant.segment {
            let way = quote!(Named(&[#name #(, #aliases)*]));
            inner = self.outline(&[self.part(way, Traits::PLAIN, Some(inner))]);
        }
        let part = self.part(quote!(Variant), Traits::PLAIN, Some(inner));
        let tag = match (&self.model.tag, &variant.name) {
            (None, Some(_)) => return part,
            (Some(field), Some(name)) => quote!(field: #field, names: &[#name #(, #aliases)*]),
            (_, None) => quote!(field: "", names: &[]),
        };
        self.chosen_by(&tag, &part)
    }

    fn chosen_by(self, tag: &TokenStream, part: &TokenStream) -> TokenStream {
        let private = self.private;
        quote!(#private::Member { chosen_by: ::core::option::Option::Some(&#private::Tag { #tag }), ..#part })
    }

    /// The `part` of a field, with its `if_missing` and `if_unreadable`.
    fn with_modifiers(self, part: TokenStream, field: &Field<'_>) -> TokenStream {
        if !field.has_modifiers() {
            return part;
        }
        let (private, unread) = (self.private, local("unread"));
        let [if_missing, if_unreadable] = [&field.if_missing, &field.if_unreadable].map(|it| {
            let Some(modifiers) = it else { return quote!(::core::option::Option::None) };
            let calls = modifiers.list.iter().map(|Rule { name, arguments, .. }| {
                quote_spanned!(name.span()=> .#name(#(#arguments),*))
            });
            quote!(::core::option::Option::Some(|#unread| { #unread #(#calls)*; }))
        });
        let modifiers =
            quote!(#private::Modifiers { if_missing: #if_missing, if_unreadable: #if_unreadable });
        quote!(#private::Member { modifiers: ::core::option::Option::Some(&const { #modifiers }), ..#part })
    }

    fn fields(self, variant: &Variant<'_>) -> Vec<TokenStream> {
        let has_default = Serde::new(&self.model.input.attrs).default.is_some();
        let (fields, readings) = (&variant.fields, reads::readings(&variant.fields, has_default));
        // The names tell a field from a key, and from what a flattened field takes.
        let lists_all = fields.iter().any(|it| it.is_flattened || it.is_sensitive());
        let (mut parts, mut plain) = (Vec::new(), Vec::new());
        for (index, field) in fields.iter().enumerate().filter(|it| it.1.source != Source::Skipped)
        {
            let readings: Vec<_> = readings.iter().filter(|it| it.read == index).collect();
            let is_always_read =
                readings.iter().any(|it| it.runs == Runs::Always || field.is_inline);
            let is_set = field.mentions(&["HashSet", "BTreeSet", "IndexSet", "BinaryHeap"]);
            let is_reshaped = field.is_rebuilt() || field.is_reshaped();
            let traits = Traits {
                hides: match hides(&field.rules) {
                    _ if field.mirrors.is_certain || field.mentions(SECRET_TYPES) => "All",
                    "Nothing" if !field.mirrors.is_none() => "All",
                    hides => hides,
                },
                read_from: match read_from(&field.rules, is_set) {
                    _ if is_always_read => 0,
                    _ if is_reshaped && field.rules.iter().any(Rule::judges) => 1,
                    read_from => read_from,
                },
                is_bounded: Rule::any(&field.rules, &mut |it| {
                    matches!(it.kind, Kind::Ordering | Kind::Free)
                        || it.is(&[
                            "one_of",
                            "equal_to",
                            "positive",
                            "negative",
                            "not_negative",
                            "not_zero",
                        ])
                }),
            };
            let inner = self.inside(field);
            let (name, aliases) = (&field.name, &field.aliases);
            let way = match (field.is_flattened, field.is_inline) {
                (true, _) => quote!(Flattened),
                (_, true) => quote!(Same),
                _ => quote!(Named(&[#name #(, #aliases)*])),
            };
            let tells = traits != Traits::PLAIN
                || inner.is_some()
                || !aliases.is_empty()
                || field.has_modifiers();
            let part = || self.with_modifiers(self.part(way, traits, inner), field);
            if !readings.is_empty() {
                let (private, part) = (self.private, part());
                let readers = readings.iter().flat_map(|it| {
                    let needs =
                        if it.runs == Runs::OnItems { quote!(Items) } else { quote!(Value) };
                    reads::names(&fields[it.reader])
                        .map(move |name| quote!((#name, #private::Presence::#needs)))
                });
                parts.push(quote!(#private::Member { read_by: &[#(#readers),*], ..#part }));
            } else if tells || lists_all || field.is_inline {
                parts.push(part());
            } else {
                plain.push(name);
            }
        }
        parts.extend(self.plain(plain.into_iter()));
        parts
    }

    /// The outline of a field's type, unless that is known to have no model in it.
    fn inside(self, field: &Field<'_>) -> Option<TokenStream> {
        let (private, is_nested) = (self.private, reach_a_model(&field.rules));
        let inner = if is_nested && Rule::any(&field.rules, &mut |it| it.is(&["via", "and"])) {
            Some(quote!(#private::Outline::UNKNOWN))
        } else if is_nested {
            Some(self.of_type(field.ty, &quote!(outline)))
        } else {
            (!field.is_standard()).then(|| match Asked::of(&self.model.input.generics, field) {
                Asked::Itself => self.of_type(field.ty, &quote!(unchecked_outline)),
                Asked::Static(ty) => quote!(#private::ask_type::<#ty>().unchecked_outline()),
                Asked::Unknown => quote!(#private::Outline::OPAQUE),
            })
        };
        if field.source != Source::Converted {
            return inner;
        }
        let inner = inner.unwrap_or_else(|| self.outline(&[]));
        if field.is_rebuilt() {
            return Some(self.converted(inner, is_nested));
        }
        // The function is trusted to leave the parts in place, but not with a secret.
        let parts = [self.converted(inner.clone(), false), inner];
        Some(self.outline(&parts.map(|it| self.part(quote!(Same), Traits::PLAIN, Some(it)))))
    }

    /// A pointer cannot pass on the outline of what may be unsized, so it is looked through here.
    /// `method` is the question for the ladder.
    fn of_type(self, ty: &Type, method: &TokenStream) -> TokenStream {
        let private = self.private;
        let part = |way, ty| self.part(way, Traits::PLAIN, Some(self.of_type(ty, method)));
        let items = |item| self.outline(&[part(quote!(Any), item)]);
        let has_pointer = || ["Box", "Rc", "Arc", "Cow"].iter().any(|it| mentions(ty, it));
        match (ty, holder(ty)) {
            (Type::Group(inner), _) => self.of_type(&inner.elem, method),
            (Type::Reference(inner), _) => self.of_type(&inner.elem, method),
            (Type::Slice(inner), _) => items(&inner.elem),
            (Type::Array(inner), _) => items(&inner.elem),
            (Type::Tuple(tuple), _) => {
                let names = (0_usize..).map(|it| it.to_string());
                let parts = names.zip(&tuple.elems).map(|(it, ty)| part(quote!(Named(&[#it])), ty));
                self.outline(&parts.collect::<Vec<_>>())
            }
            (_, Some((name, types))) if has_pointer() => match (name.as_str(), &types[..]) {
                ("Option" | "Box" | "Rc" | "Arc" | "Cow", [inner]) => self.of_type(inner, method),
                ("Vec" | "VecDeque", [item])
                | ("HashMap" | "BTreeMap" | "IndexMap", [_, item, ..]) => items(item),
                _ => quote!(#private::ask_type::<#ty>().#method()),
            },
            _ => quote!(#private::ask_type::<#ty>().#method()),
        }
    }
}

/// The name of a generic type, and the types in its brackets.
fn holder(ty: &Type) -> Option<(String, Vec<&Type>)> {
    let Type::Path(path) = ty else { return None };
    let last = path.path.segments.last()?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else { return None };
    let types = arguments
        .args
        .iter()
        .filter_map(|it| if let GenericArgument::Type(ty) = it { Some(ty) } else { None });
    Some((last.ident.to_string(), types.collect()))
}
