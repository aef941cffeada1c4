//! `Validate::__outline`, which tells the reader of a request what the rules hide and read.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{GenericArgument, PathArguments, Type};

use crate::analyze::reads;
use crate::analyze::secrets::{Hidden, hints_at_secret};
use crate::attr::{Kind, Rule, reach_a_model};
use crate::model::{Field, Model, Source, Variant};
use crate::tokens::mentions;

/// No rule reads the part as a whole.
const UNREAD: u8 = u8::MAX;

pub fn method(model: &Model<'_>, sguard: &TokenStream) -> Option<TokenStream> {
    let private = quote!(#sguard::__private);
    let mut fields = model.fields();
    // The document may have any shape then, so the default says all that can be said.
    if !cfg!(feature = "input") || (model.is_converted && fields.any(|it| !it.rules.is_empty())) {
        return None;
    }
    let outliner = Outliner { private: &private };
    let mut parts = match &model.variants[..] {
        [only] if only.ident.is_none() => outliner.fields(only),
        all => all.iter().filter_map(|it| outliner.variant(it)).collect(),
    };
    let rules = &model.guards.rules;
    let is_read = model.is_converted || rules.iter().any(Rule::judges);
    let own = Traits {
        hides: hides(rules),
        read_from: if is_read { 1 } else { UNREAD },
        ..Traits::PLAIN
    };
    if own != Traits::PLAIN {
        parts.push(outliner.part(quote!(Same), own, None));
    }
    let outline = outliner.outline(&parts);
    Some(quote!(#[inline] fn __outline() -> #private::Outline { #outline }))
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
            is_bounded: #is_bounded,
            inner: #inner,
        })
    }

    fn variant(self, variant: &Variant<'_>) -> Option<TokenStream> {
        let (parts, private, aliases) = (self.fields(variant), self.private, &variant.aliases);
        let inner = if variant.is_converted {
            quote!(#private::Outline::UNKNOWN)
        } else {
            self.outline(&parts)
        };
        let way = variant
            .segment
            .as_ref()
            .map_or(quote!(Same), |it| quote!(Named(&[#it #(, #aliases)*])));
        let has_rules = variant.fields.iter().any(|it| !it.rules.is_empty());
        has_rules.then(|| self.part(way, Traits::PLAIN, Some(inner)))
    }

    fn fields(self, variant: &Variant<'_>) -> Vec<TokenStream> {
        let (fields, read) = (&variant.fields, reads::read_by_others(&variant.fields));
        // The names tell a field from a key, and from what a flattened field takes.
        let lists_all = fields.iter().any(|it| it.is_flattened || it.is_sensitive());
        let part = |(index, field): (usize, &Field<'_>)| {
            let is_set = field.mentions(&["HashSet", "BTreeSet", "IndexSet", "BinaryHeap"]);
            let is_reshaped = field.source == Source::Converted || field.is_reshaped();
            let traits = Traits {
                hides: match hides(&field.rules) {
                    _ if field.mirrors.is_certain => "All",
                    "Nothing" if !field.mirrors.is_none() => "All",
                    hides => hides,
                },
                read_from: match read_from(&field.rules, is_set) {
                    _ if read.contains(&index) => 0,
                    _ if is_reshaped && field.rules.iter().any(Rule::judges) => 1,
                    read_from => read_from,
                },
                is_bounded: Rule::any(&field.rules, &mut |it| {
                    matches!(it.kind, Kind::Ordering | Kind::Free)
                }),
            };
            let private = self.private;
            let inner = reach_a_model(&field.rules).then(|| {
                let is_moved = Rule::any(&field.rules, &mut |it| it.is(&["via", "and"]));
                if is_moved || field.source == Source::Converted {
                    quote!(#private::Outline::UNKNOWN)
                } else {
                    self.of_type(field.ty)
                }
            });
            let (name, aliases) = (&field.name, &field.aliases);
            let way = match (field.is_flattened, field.is_inline) {
                (true, _) => quote!(Flattened),
                (_, true) => quote!(Same),
                _ => quote!(Named(&[#name #(, #aliases)*])),
            };
            let tells = traits != Traits::PLAIN || inner.is_some() || !aliases.is_empty();
            (field.source != Source::Skipped && (tells || lists_all))
                .then(|| self.part(way, traits, inner))
        };
        fields.iter().enumerate().filter_map(part).collect()
    }

    /// A pointer cannot pass on the outline of what may be unsized, so it is looked through here.
    fn of_type(self, ty: &Type) -> TokenStream {
        let private = self.private;
        let items =
            |item| self.outline(&[self.part(quote!(Any), Traits::PLAIN, Some(self.of_type(item)))]);
        let has_pointer = || ["Box", "Rc", "Arc", "Cow"].iter().any(|it| mentions(ty, it));
        match (ty, holder(ty)) {
            (Type::Group(inner), _) => self.of_type(&inner.elem),
            (Type::Reference(inner), _) => self.of_type(&inner.elem),
            (Type::Slice(inner), _) => items(&inner.elem),
            (Type::Array(inner), _) => items(&inner.elem),
            (_, Some((name, types))) if has_pointer() => match (name.as_str(), &types[..]) {
                ("Option" | "Box" | "Rc" | "Arc" | "Cow", [inner]) => self.of_type(inner),
                ("Vec" | "VecDeque", [item])
                | ("HashMap" | "BTreeMap" | "IndexMap", [_, item, ..]) => items(item),
                _ => quote!(#private::ask_type::<#ty>().outline()),
            },
            _ => quote!(#private::ask_type::<#ty>().outline()),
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
