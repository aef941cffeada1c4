//! Extractors for actix-web 4 that deserialize a request and validate it.
//!
//! A bad request gets a [`Problem`](crate::data::Problem) in the language of its `Accept-Language`.
//! The messages are the [installed](crate::messages::install) ones, or else those of
//! [`Catalog::builtin`](crate::i18n::Catalog::builtin).
//!
//! A type with a context takes it from the application's data: a `Data<C>`, a `ThinData<C>` or a
//! plain `C`. Without it the answer is 500, and the type's name is logged as an error.
//! [`Settings`](crate::input::Settings) are application data too. Rules that
//! [wait](crate::ValidateAsync) are awaited, and their futures need not be `Send`.
//!
//! The limits and the error handlers of `JsonConfig` and `FormConfig` apply, and a body is
//! decompressed if actix-web's own extractors would do that.

mod extractors;
mod rejection;
mod format;
pub(crate) mod data;
mod encoding;
mod tee;
mod body;
#[cfg(feature = "multipart")]
mod multipart;
pub(crate) mod extract;
pub(crate) mod joining;

pub use extractors::*;
pub use format::Format;
pub use rejection::{Language, Rejection};
