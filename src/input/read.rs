//! The functions that read a source. Each is a call of `document::read`.

use serde::de::DeserializeOwned;

use super::document::{self, Source};
use super::judge::{Judge, awaited};
use super::settings::Settings;
use crate::error::GuardError;
use crate::validate::{Contextless, Valid, Validate};
use crate::waiting::{AsyncError, ValidateAsync};

impl Settings {
    /// Reads any [source](super::source), normalizes the value, and runs its rules. Give
    /// [`&NoContext`](crate::NoContext) to a model without a context.
    ///
    /// # Errors
    ///
    /// What does not deserialize, and then the failures of the rules.
    ///
    /// ```
    /// # #[cfg(all(feature = "json", feature = "derive"))] {
    /// use sguard::input::{Settings, source};
    ///
    /// #[derive(Debug, serde::Deserialize, sguard::Validate)]
    /// #[guard(context = u8)]
    /// struct Page { #[guard(less_than(*ctx))] size: u8 }
    ///
    /// let error = Settings::new().read::<Page>(source::json(r#"{"size": 70}"#), &50).unwrap_err();
    /// assert_eq!(error.first().path(), "size");
    /// # }
    /// ```
    #[inline]
    pub fn read<T>(&self, source: impl Source, context: &T::Context) -> Result<Valid<T>, GuardError>
    where
        T: DeserializeOwned + Validate,
    {
        document::read(source, self, context).map_err(|it| it.error)
    }

    /// [`read`](Self::read) for a model with [rules that wait](ValidateAsync).
    ///
    /// # Errors
    ///
    /// All failures, or the error of the first look-up that fails.
    pub async fn read_async<T: DeserializeOwned + ValidateAsync>(
        &self,
        source: impl Source,
        context: &T::AsyncContext,
    ) -> Result<Valid<T>, AsyncError> {
        Ok(document::read_async(source, self, context).await?)
    }

    /// [`Valid::new_with`] within these limits, for a value that something else has read.
    ///
    /// # Errors
    ///
    /// All failures.
    pub fn validate<T: Validate>(
        &self,
        value: T,
        context: &T::Context,
    ) -> Result<Valid<T>, GuardError> {
        Judge::whole(&mut { context }, value, self.caps)
    }

    /// [`validate`](Self::validate) for a model with [rules that wait](ValidateAsync).
    ///
    /// # Errors
    ///
    /// All failures, or the error of the first look-up that fails.
    pub async fn validate_async<T: ValidateAsync>(
        &self,
        value: T,
        context: &T::AsyncContext,
    ) -> Result<Valid<T>, AsyncError> {
        Ok(awaited(context, |mut judge| Ok(judge.whole(value, self.caps)?)).await?)
    }
}

/// A format's functions: free and on `Settings`, each plain, with a context and waiting.
macro_rules! shorthands {
    ($(#[$doc:meta])+ $feature:literal: $from:ident $from_with:ident $from_async:ident, $plain:ident $with:ident $async:ident) => {
        shorthands!(@[$feature] $(#[$doc])+ $from, $from_with $from_async, $plain, [] &Settings::new());
        impl Settings {
            shorthands!(@[$feature] #[doc = concat!("[`", stringify!($from), "`](super::", stringify!($from), ") with these settings.")]
                $plain, $with $async, $plain, [self] self);
        }
    };
    (@[$feature:literal] $(#[$doc:meta])+ $plain:ident, $with:ident $async:ident, $source:ident, [$($this:ident)?] $settings:expr) => {
        $(#[$doc])+
        ///
        /// # Errors
        ///
        /// What does not deserialize, and then the failures of the rules. serde's own messages, which
        /// quote the input, are not passed on.
        #[cfg(feature = $feature)]
        pub fn $plain<T>($(&$this,)? bytes: impl AsRef<[u8]>) -> Result<Valid<T>, GuardError>
        where
            T: DeserializeOwned + Validate<Context: Contextless>,
        {
            Settings::read($settings, super::source::$source(bytes), Contextless::get())
        }

        #[doc = concat!("`", stringify!($plain), "` with a context.")]
        ///
        /// # Errors
        ///
        /// What does not deserialize, and then the failures of the rules.
        #[cfg(feature = $feature)]
        pub fn $with<T: DeserializeOwned + Validate>(
            $(&$this,)? bytes: impl AsRef<[u8]>, context: &T::Context,
        ) -> Result<Valid<T>, GuardError> {
            Settings::read($settings, super::source::$source(bytes), context)
        }

        #[doc = concat!("`", stringify!($with), "` for a model with [rules that wait](ValidateAsync).")]
        ///
        /// # Errors
        ///
        /// All failures, or the error of the first look-up that fails.
        #[cfg(feature = $feature)]
        pub async fn $async<T: DeserializeOwned + ValidateAsync>(
            $(&$this,)? bytes: impl AsRef<[u8]>, context: &T::AsyncContext,
        ) -> Result<Valid<T>, AsyncError> {
            Settings::read_async($settings, super::source::$source(bytes), context).await
        }
    };
}

shorthands! {
    /// Reads JSON in UTF-8, normalizes the value, and runs its rules.
    "json": from_json from_json_with from_json_async, json json_with json_async
}

shorthands! {
    /// Reads a URL-encoded form or a query string, normalizes the value, and runs its rules.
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
    "form": from_form from_form_with from_form_async, form form_with form_async
}

/// Reads TOML, normalizes the value, and runs its rules. It accepts what `toml::from_str` and the rules do.
///
/// Each failure has the parameters `line` and `column`, which [`in_file`](GuardError::in_file) shows.
/// [`Settings::read`] takes a context.
///
/// # Errors
///
/// What does not deserialize, and then the failures of the rules.
///
/// ```
/// # #[cfg(feature = "derive")] {
/// #[derive(Debug, serde::Deserialize, sguard::Validate)]
/// struct Server { #[guard(between(1024, 49151))] port: u16 }
///
/// let error = sguard::input::from_toml::<Server>("port = 80").unwrap_err();
/// assert_eq!(error.in_file("app.toml").to_string(), "app.toml:1:8: port: must be between 1024 and 49151, got 80");
/// # }
/// ```
#[cfg(feature = "toml")]
pub fn from_toml<T>(text: impl AsRef<[u8]>) -> Result<Valid<T>, GuardError>
where
    T: DeserializeOwned + Validate<Context: Contextless>,
{
    Settings::new().read(super::source::toml(text), Contextless::get())
}

/// Reads names and values as [`from_form`] does, with nothing encoded: a CSV row, the environment, or a
/// message's headers. [`Settings::read`] takes a context.
///
/// # Errors
///
/// What does not deserialize, and then the failures of the rules.
///
/// ```
/// # #[cfg(feature = "derive")] {
/// #[derive(Debug, serde::Deserialize, sguard::Validate)]
/// struct Server { #[guard(between(1024, 49151))] port: u16 }
///
/// assert_eq!(sguard::input::from_pairs::<Server>([("port", "8080")]).unwrap().port, 8080);
/// # }
/// ```
#[cfg(feature = "form")]
pub fn from_pairs<T>(
    pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>,
) -> Result<Valid<T>, GuardError>
where
    T: DeserializeOwned + Validate<Context: Contextless>,
{
    Settings::new().read(super::source::pairs(pairs), Contextless::get())
}

/// Reads any self-describing format, such as a `serde_json::Value`, YAML or MessagePack. It may be 127
/// levels deep. [`Settings::read`] takes a context.
///
/// # Errors
///
/// What does not deserialize, and then the failures of the rules.
///
/// ```
/// # #[cfg(feature = "derive")] {
/// #[derive(Debug, serde::Deserialize, sguard::Validate)]
/// struct Server { #[guard(between(1024, 49151))] port: u16 }
///
/// let error = sguard::input::from_deserializer::<Server>(serde_json::json!({ "port": "80" })).unwrap_err();
/// assert_eq!(error.to_string(), "port: must be a whole number");
/// # }
/// ```
pub fn from_deserializer<'de, T>(
    deserializer: impl serde::Deserializer<'de>,
) -> Result<Valid<T>, GuardError>
where
    T: DeserializeOwned + Validate<Context: Contextless>,
{
    Settings::new().read(super::source::deserializer(deserializer), Contextless::get())
}
