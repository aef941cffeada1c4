//! From a request's bytes to a valid value, or to all its failures. It needs no web framework.
//!
//! serde stops at the first missing or mistyped field. These functions report the others too, and
//! then the failures of the rules on whatever could be read.
//!
//! ```
//! # #[cfg(all(feature = "json", feature = "derive"))] {
//! use sguard::{Validate, input, testing::assert_failures};
//!
//! #[derive(serde::Deserialize, Validate)]
//! struct Signup {
//!     #[guard(length(3..=20))]
//!     name: String,
//!     email: String,
//!     age: u8,
//! }
//!
//! let result = input::from_json::<Signup>(r#"{"name": "al", "age": "7"}"#);
//! assert_failures(&result, &[("age", "wrong_type"), ("email", "required"), ("name", "min_length")]);
//! # }
//! ```

mod fault;
mod text;
mod number;
mod tree;
mod rules;
mod settings;
mod reader;
mod report;

#[cfg(feature = "json")]
pub(crate) mod json;
#[cfg(feature = "form")]
pub(crate) mod form;

use serde::de::DeserializeOwned;

#[cfg(feature = "web")]
pub(crate) use fault::{Cause, Fault};
pub use settings::Settings;
pub(crate) use text::Charset;

use crate::error::GuardError;
use crate::validate::{Contextless, Valid, Validate};

/// Reads JSON in UTF-8, normalizes the value, and runs its rules.
///
/// # Errors
///
/// What does not deserialize, and then the failures of the rules. serde's own messages, which
/// quote the input, are not passed on.
#[cfg(feature = "json")]
pub fn from_json<T>(bytes: impl AsRef<[u8]>) -> Result<Valid<T>, GuardError>
where
    T: DeserializeOwned + Validate<Context: Contextless>,
{
    from_json_with(bytes, Contextless::get())
}

/// [`from_json`] with a context.
///
/// # Errors
///
/// As for [`from_json`].
#[cfg(feature = "json")]
pub fn from_json_with<T: DeserializeOwned + Validate>(
    bytes: impl AsRef<[u8]>,
    context: &T::Context,
) -> Result<Valid<T>, GuardError> {
    Settings::new().json_with(bytes, context)
}

/// Reads a URL-encoded form or a query string, normalizes the value, and runs its rules.
///
/// # Errors
///
/// What does not deserialize, and then the failures of the rules.
///
/// ```
/// # #[cfg(feature = "derive")] {
/// #[derive(serde::Deserialize, sguard::Validate)]
/// struct Filter { ids: Vec<u32>, limit: Option<u32>, open: bool }
///
/// let filter = sguard::input::from_form::<Filter>("ids[]=1&ids[]=77&limit=&open=1").unwrap();
/// assert_eq!((&filter.ids[..], filter.limit, filter.open), (&[1, 77][..], None, true));
/// # }
/// ```
#[cfg(feature = "form")]
pub fn from_form<T>(bytes: impl AsRef<[u8]>) -> Result<Valid<T>, GuardError>
where
    T: DeserializeOwned + Validate<Context: Contextless>,
{
    from_form_with(bytes, Contextless::get())
}

/// [`from_form`] with a context.
///
/// # Errors
///
/// As for [`from_form`].
#[cfg(feature = "form")]
pub fn from_form_with<T: DeserializeOwned + Validate>(
    bytes: impl AsRef<[u8]>,
    context: &T::Context,
) -> Result<Valid<T>, GuardError> {
    Settings::new().form_with(bytes, context)
}

macro_rules! readers {
    ($($feature:literal: $plain:ident, $with:ident like $from:ident;)+) => {$(
        #[cfg(feature = $feature)]
        impl Settings {
            #[doc = concat!("[`", stringify!($from), "`] with these settings.")]
            ///
            /// # Errors
            ///
            /// What does not deserialize, and then the failures of the rules.
            pub fn $plain<T>(&self, bytes: impl AsRef<[u8]>) -> Result<Valid<T>, GuardError>
            where
                T: DeserializeOwned + Validate<Context: Contextless>,
            {
                self.$with(bytes, Contextless::get())
            }

            #[doc = concat!("[`", stringify!($from), "_with`] with these settings.")]
            ///
            /// # Errors
            ///
            /// What does not deserialize, and then the failures of the rules.
            pub fn $with<T: DeserializeOwned + Validate>(
                &self,
                bytes: impl AsRef<[u8]>,
                context: &T::Context,
            ) -> Result<Valid<T>, GuardError> {
                $plain::read(bytes.as_ref(), Charset::Utf8, self, context).map_err(|it| it.error)
            }
        }
    )+};
}

readers! {
    "json": json, json_with like from_json;
    "form": form, form_with like from_form;
}
