//! Extractors for axum 0.8 that deserialize a request and validate it.
//!
//! ```
//! use axum::{Router, routing::post};
//! use sguard::axum::ValidJson;
//! # use sguard::{NoContext, Scope, Validate};
//! # #[derive(serde::Deserialize)]
//! # struct Signup { name: String }
//! # impl Validate for Signup {
//! #     type Context = NoContext;
//! #     fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
//! #         scope.that(&self.name, "name").not_blank().done()
//! #     }
//! # }
//!
//! async fn sign_up(ValidJson(signup): ValidJson<Signup>) -> String {
//!     format!("welcome, {}", signup.name)
//! }
//!
//! let app: Router = Router::new().route("/users", post(sign_up));
//! ```
//!
//! A bad request gets a [`Problem`](crate::data::Problem) in the language of its `Accept-Language`.
//! The messages are the [installed](crate::messages::install) ones, or else those of
//! [`Catalog::builtin`](crate::i18n::Catalog::builtin).
//!
//! A type with a context takes it from the router's state, through `FromRef`.

mod body;
mod extractors;
mod fault;
mod form;
mod json;
mod language;
mod mismatch;
mod path;
mod rejection;

pub use extractors::{ValidForm, ValidJson, ValidPath, ValidQuery};
pub use language::Language;
pub use rejection::Rejection;
