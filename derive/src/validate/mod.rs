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
pub fn describe(input: &DeriveInput) -> TokenStream {
    let mut errors = Errors::default();
    let mut model = model::Model::new(input, &mut errors);
    check::model(&mut model, &mut errors);
    describe::implementation(&model)
}

pub fn expand(input: &DeriveInput) -> TokenStream {
    let mut errors = Errors::default();
    let mut model = model::Model::new(input, &mut errors);
    check::model(&mut model, &mut errors);
    // Emitted after a mistake too, so that the compiler adds the mistakes that only it can see.
    let implementation = emit::implementation(&model);
    quote!(#errors #implementation)
}
