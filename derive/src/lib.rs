//! The derive macros of `sguard`. Use them through its `derive` feature.

#![forbid(unsafe_code)]
#![deny(missing_docs)]

mod errors;
mod tokens;

// The stages, in their order.
mod attr;
mod model;
mod analyze;
mod emit;

use proc_macro::TokenStream;
use quote::quote;
use syn::{DeriveInput, parse_macro_input};

use errors::Errors;
use model::Model;

/// Implements `Validate` from `#[guard(..)]` attributes.
///
/// An attribute is a list of `Guard`'s own methods, applied in order, so a method of your own
/// extension trait works too.
///
/// | Where | What |
/// |---|---|
/// | a field | rules, such as `not_blank, length(3..=20), message("..")` |
/// | | `each(..)`, `each_key(..)`, `each_value(..)` and `when(condition, ..)`, with lists of rules |
/// | | `nested`, for a field that has rules of its own |
/// | | `satisfies_async` and `custom_async`, which make the type a `ValidateAsync` |
/// | | `if_missing(..)` and `if_unreadable(..)`, with modifiers such as `code("..")`, for when a request is read |
/// | | `self.other` in a comparison, which becomes a named bound |
/// | the type | rules on the whole value, such as `with(function)`, which run after the fields' |
/// | | `context = Type`, which puts `ctx: &Type` in scope |
/// | | `async`, for a type whose only rules that wait are nested; `async(?Send)` for futures that are not `Send` |
/// | | `async(concurrent = 8)`, which lets that many look-ups run at once |
/// | | `crate = path`, if the `sguard` dependency is renamed |
///
/// ```
/// use sguard::{Guard, State, Validate};
///
/// #[derive(Validate)]
/// #[guard(with(is_short))]
/// struct Stay {
///     #[guard(not_blank, length(..=40))]
///     guest: Option<String>,
///     from: u32,
///     #[guard(greater_than(self.from))]
///     to: u32,
/// }
///
/// fn is_short<'a, S: State>(guard: Guard<'a, Stay, S>, stay: &Stay) -> Guard<'a, Stay, S> {
///     guard.field("to", |it| &it.to, |to| to.less_than(stay.from.saturating_add(30)))
/// }
///
/// assert!(Stay { guest: None, from: 1, to: 5 }.is_valid());
/// ```
///
/// A field whose type has rules gets a warning unless it says `nested`, or else `skip_nested` or `skip`.
///
/// `#[normalize(trim, lowercase, uppercase, newlines, blank_as_none, drop_blanks, with(function))]` changes a field
/// before the rules run, in `validate_mut`, `Valid` and the extractors.
///
/// On an `Option`, `required`, `required_if`, `not_empty` and `empty` see the `Option`. Other rules
/// see the value inside, and skip `None`. Paths use the names that serde deserializes.
#[proc_macro_derive(Validate, attributes(guard, normalize))]
pub fn derive_validate(input: TokenStream) -> TokenStream {
    // It is emitted after a mistake too, so that the compiler adds the mistakes that only it can see.
    expand(parse_macro_input!(input), |model, errors| {
        let implementation = emit::validate::implementation(model);
        quote!(#errors #implementation)
    })
}

/// Implements `Describe`, which tells the rules in `#[guard(..)]` to a schema. Derive it beside
/// `Validate`.
///
/// It reaches the models in a field whose type implements `Describe`. For a type parameter, that
/// takes a bound of your own.
#[proc_macro_derive(Describe, attributes(guard, normalize))]
pub fn derive_describe(input: TokenStream) -> TokenStream {
    // Mistakes in the attributes are for `Validate` to report.
    expand(parse_macro_input!(input), |model, _| emit::describe::implementation(model))
}

/// Implements `Empty`: a value is empty when all its fields are, and never if it has none.
///
/// If the `sguard` dependency is renamed, add `#[guard(crate = path)]`.
#[proc_macro_derive(Empty, attributes(guard))]
pub fn derive_empty(input: TokenStream) -> TokenStream {
    emit::empty::expand(&parse_macro_input!(input as DeriveInput)).into()
}

fn expand(
    mut input: DeriveInput,
    emit: fn(&Model<'_>, Errors) -> proc_macro2::TokenStream,
) -> TokenStream {
    attr::guard::move_into_newtypes(&mut input);
    let mut errors = Errors::default();
    let mut model = Model::new(&input, &mut errors);
    analyze::model(&mut model, &mut errors);
    emit(&model, errors).into()
}
