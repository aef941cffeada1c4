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

#[cfg(feature = "form")]
pub(crate) mod pairs;
mod indices;
mod fault;
mod text;
#[cfg(feature = "web")]
pub(crate) mod header;
mod number;
mod tree;
mod rules;
mod settings;
pub(crate) mod judge;
mod document;
mod reader;
pub(crate) mod report;

#[cfg(feature = "json")]
pub(crate) mod json;
#[cfg(feature = "form")]
pub(crate) mod form;
#[cfg(feature = "multipart")]
pub(crate) mod multipart;

use serde::de::DeserializeOwned;

pub(crate) use document::{Document, read_async};
#[cfg(feature = "web")]
pub(crate) use fault::{Cause, Fault};
#[cfg(feature = "multipart")]
pub use multipart::Upload;
pub use settings::Settings;
pub(crate) use text::Charset;

use crate::error::GuardError;
use crate::validate::{Contextless, Valid, Validate};
use crate::waiting::{AsyncError, ValidateAsync};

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
    ($($feature:literal: $document:ident, $plain:ident, $with:ident, $awaited:ident like $from:ident, $from_awaited:ident;)+) => {$(
        #[doc = concat!("[`", stringify!($from), "_with`] for a model with [rules that wait](ValidateAsync).")]
        ///
        /// # Errors
        ///
        /// All failures, or the error of the first look-up that fails.
        #[cfg(feature = $feature)]
        pub async fn $from_awaited<T: DeserializeOwned + ValidateAsync>(
            bytes: impl AsRef<[u8]>,
            context: &T::AsyncContext,
        ) -> Result<Valid<T>, AsyncError> {
            Settings::new().$awaited(bytes, context).await
        }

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
                $plain::$document(bytes, Charset::Utf8).read(self, context).map_err(|it| it.error)
            }

            #[doc = concat!("[`", stringify!($from_awaited), "`] with these settings.")]
            ///
            /// # Errors
            ///
            /// All failures, or the error of the first look-up that fails.
            pub async fn $awaited<T: DeserializeOwned + ValidateAsync>(
                &self,
                bytes: impl AsRef<[u8]>,
                context: &T::AsyncContext,
            ) -> Result<Valid<T>, AsyncError> {
                Ok(read_async($plain::$document(bytes, Charset::Utf8), self, context).await?)
            }
        }
    )+};
}

readers! {
    "json": Json, json, json_with, json_async like from_json, from_json_async;
    "form": Form, form, form_with, form_async like from_form, from_form_async;
}
