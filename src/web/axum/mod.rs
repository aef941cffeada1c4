//! Extractors for axum 0.8 that deserialize a request and validate it.
//!
//! ```
//! use axum::{Router, routing::post};
//! use sguard::axum::{Language, Rejection, ValidJson};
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
//! async fn sign_up(language: Language, ValidJson(signup): ValidJson<Signup>) -> Result<(), Rejection> {
//!     sguard::Guard::that(&signup.name, "name").none_of(["admin"]).or_else_err(|it| language.reject(it))
//! }
//!
//! let app: Router = Router::new().route("/users", post(sign_up));
//! ```
//!
//! A bad request gets a [`Problem`](crate::data::Problem) in the language of its `Accept-Language`.
//! The messages are the [installed](crate::messages::install) ones, or else those of
//! [`Catalog::builtin`](crate::i18n::Catalog::builtin).
//!
//! A type with a context takes it from the router's state, through `FromRef`. Without that
//! impl, the compiler says only that your function is no `Handler`. Rules that
//! [wait](crate::ValidateAsync) are awaited.
//! [`Settings`](crate::input::Settings) are given as a layer: `router.layer(Extension(settings))`.

mod extractors;
mod rejection;
mod format;
pub(crate) mod state;
pub(crate) mod extract;
pub(crate) mod joining;

pub use extractors::*;
pub use format::Format;
pub use rejection::{Language, Rejection};
