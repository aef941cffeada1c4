//! `#[derive(Validate)]`, as a pipeline: parse, model, check, emit.
//!
//! The macro only writes calls to `Guard`, and never tests a value itself.

mod parse;
mod model;
mod check;
mod emit;

mod bounds;
mod calls;
mod describe;
mod fields;
mod hiding;
mod hints;
mod normalize;
mod options;
mod outline;
mod reads;
mod secrecy;
mod serde;
mod vocabulary;

use proc_macro2::TokenStream;
use quote::quote;
use syn::DeriveInput;

use crate::errors::Errors;
pub use parse::crate_path;

/// Mistakes in the attributes are for `Validate` to report.
pub fn describe(mut input: DeriveInput) -> TokenStream {
    move_newtype_guards_inside(&mut input);
    let mut errors = Errors::default();
    let mut model = model::Model::new(&input, &mut errors);
    check::model(&mut model, &mut errors);
    describe::implementation(&model)
}

pub fn expand(mut input: DeriveInput) -> TokenStream {
    move_newtype_guards_inside(&mut input);
    let mut errors = Errors::default();
    let mut model = model::Model::new(&input, &mut errors);
    check::model(&mut model, &mut errors);
    // Emitted after a mistake too, so that the compiler adds the mistakes that only it can see.
    let implementation = emit::implementation(&model);
    quote!(#errors #implementation)
}

/// A generator such as prost can put attributes only on the variant.
fn move_newtype_guards_inside(input: &mut DeriveInput) {
    let syn::Data::Enum(data) = &mut input.data else { return };
    for variant in &mut data.variants {
        if let syn::Fields::Unnamed(fields) = &mut variant.fields
            && fields.unnamed.len() == 1
        {
            let guards = variant.attrs.extract_if(.., |it| it.path().is_ident("guard"));
            fields.unnamed[0].attrs.splice(..0, guards);
        }
    }
}
