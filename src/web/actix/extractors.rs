//! The extractors' types.

#[cfg(feature = "utoipa")]
use utoipa::openapi::path::{Parameter, ParameterIn};

/// A JSON body that has passed its rules.
///
/// The content type is `application/json` or ends in `+json`, and the text is UTF-8.
#[derive(Clone, Copy, Debug)]
pub struct ValidJson<T>(pub T);

/// A URL-encoded form that has passed its rules. For `GET` and `HEAD` it is the query string.
///
/// It is read as [`from_form`](crate::input::from_form) reads it.
#[derive(Clone, Copy, Debug)]
pub struct ValidForm<T>(pub T);

/// A query string that has passed its rules. It is read as a [`ValidForm`] is.
#[derive(Clone, Copy, Debug)]
pub struct ValidQuery<T>(pub T);

/// The parameters of the route's path, which have passed their rules.
#[derive(Clone, Copy, Debug)]
pub struct ValidPath<T>(pub T);

/// The headers that `T` has fields for, which have passed its rules.
///
/// They are read as [`web::headers`](crate::web::headers()) says.
#[derive(Clone, Copy, Debug)]
pub struct ValidHeaders<T>(pub T);

/// The extractor `E`, whose model takes its context from your own extractor `X`.
///
/// `X` is any `FromRequest` that is the context or [lends](crate::web::Lends) it. It runs first, and if it
/// fails, its response is the answer. The [guide](crate::guide::web#a-context-for-each-request) has an example.
#[derive(Clone, Copy, Debug)]
pub struct WithContext<X, E>(pub X, pub E);

/// A tuple of up to five of these extractors, whose failures come in one answer.
///
/// Each failure says its [part](crate::web::Part). A refusal that is no 422 answers alone. The
/// [guide](crate::guide::web#one-answer-for-the-whole-request) has an example.
#[derive(Clone, Copy, Debug)]
pub struct ValidRequest<P>(pub P);

/// A `multipart/form-data` body that has passed its rules. Its text is read as a [`ValidForm`] is,
/// and a file is an [`Upload`](crate::input::Upload).
#[cfg(feature = "multipart")]
#[derive(Clone, Copy, Debug)]
pub struct ValidMultipart<T>(pub T);

macro_rules! wrappers {
    ($($(#[$cfg:meta])? $extractor:ident $(in $place:ident)?),+) => {$(
        $(#[$cfg])?
        impl<T> core::ops::Deref for $extractor<T> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.0
            }
        }

        $(/// The parameters with their rules, for `params(..)` in `#[utoipa::path]`.
        #[cfg(feature = "utoipa")]
        impl<T: crate::Describe + utoipa::IntoParams> utoipa::IntoParams for $extractor<T> {
            fn into_params(_: impl Fn() -> Option<ParameterIn>) -> alloc::vec::Vec<Parameter> {
                crate::schema::Params::<T>::into_params(|| Some(ParameterIn::$place))
            }
        })?
    )+};
}
wrappers!(ValidJson, ValidForm, ValidQuery in Query, ValidPath in Path, ValidHeaders in Header, #[cfg(feature = "multipart")] ValidMultipart);
