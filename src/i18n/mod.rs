//! Messages in 16 languages, and your own in [Fluent](https://projectfluent.org) files.
//!
//! The translations are model-written. Replace any of them with [`Catalog::with_messages`].
//!
//! ```
//! use sguard::{Guard, i18n::Catalog};
//!
//! let catalog = Catalog::builtin().with_messages("de", "not_blank = bitte ausfüllen")?;
//! let error = Guard::that("", "name").not_blank().length(2..).ensure().unwrap_err();
//!
//! let german: Vec<_> = error.iter().map(|it| catalog.message(it, "de-CH,en;q=0.5")).collect();
//! assert_eq!(german, ["bitte ausfüllen", "muss mindestens 2 Zeichen haben"]);
//!
//! // From here on, `localized` and `message` use it too.
//! sguard::messages::install(catalog)?;
//! assert_eq!(error.first().localized("fr"), "doit contenir du texte");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | Entry | For |
//! |---|---|
//! | `min_length` | a failure's code, built in or yours. It is not always the rule's name. |
//! | `user-name` | the [key](crate::Guard::key) `user-name` or `user.name` |
//! | `field-email` | the name of the field `email`, in `$field` and as a named bound |
//!
//! An entry's variables are the failure's parameters, such as `{ $min }`, and `{ $field }`. One that
//! asks for anything else is passed over, so that nobody sees a raw placeholder.

mod accept;
mod builtin;
mod catalog;
mod compile;
mod language;
mod layer;
mod load;
mod lookup;
mod nesting;
mod number;
mod plurals;
mod render;
mod tag;

pub use catalog::Catalog;
pub use load::CatalogError;
