//! The types that every framework's adapter has.

/// Declares the extractors, `Language` and `Rejection`, for a framework with this `StatusCode` and
/// this `HeaderMap`. The adapter implements the framework's traits for them, and may keep in the
/// `Rejection` what an application's error handler has answered.
macro_rules! adapter {
    ($status:ty, $headers:ty $(, $field:ident: $kept:ty)?) => {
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

        /// A `multipart/form-data` body that has passed its rules. Its text is read as a [`ValidForm`] is,
        /// and a file is an [`Upload`](crate::input::Upload).
        #[cfg(feature = "multipart")]
        #[derive(Clone, Copy, Debug)]
        pub struct ValidMultipart<T>(pub T);

        adapter!(@deref ValidJson ValidForm ValidQuery ValidPath);
        #[cfg(feature = "multipart")]
        adapter!(@deref ValidMultipart);

        adapter!(@params ValidQuery Query ValidPath Path);

        /// An extractor for the request's `Accept-Language`, so that a handler's own chain is answered
        /// in that language. A `GuardError` that is returned as it is gets the default language.
        #[derive(Clone, Debug, Default)]
        pub struct Language(crate::web::language::Wanted);

        impl Language {
            fn of(headers: &$headers) -> Self {
                Self(crate::web::language::Wanted::of(lines(headers, ACCEPT_LANGUAGE)))
            }

            /// The tag of the language that answers this request.
            pub fn tag(&self) -> &'static str {
                self.0.tag()
            }

            /// The message of `failure` in this language, as the usual response has it.
            pub fn message(&self, failure: crate::Failure<'_>) -> alloc::string::String {
                self.0.message(failure)
            }

            /// A 422 response for `error`, in this language.
            pub fn reject(&self, error: crate::GuardError) -> Rejection {
                self.clone().refuse(error.into())
            }

            /// [`reject`](Self::reject) for the failures, or a 500 response for a failed look-up.
            pub fn reject_async(&self, error: crate::AsyncError) -> Rejection {
                self.clone().refuse(error.into())
            }

            fn refuse(self, fault: crate::input::Fault) -> Rejection {
                let refusal = crate::web::Refusal::new(fault, self.0.clone());
                Rejection { refusal, language: self $(, $field: None)? }
            }
        }

        /// Why a request was refused. It responds with a [`Problem`](crate::data::Problem).
        ///
        /// For a response of your own, set a [`Format`], or take `Result<ValidJson<T>, Rejection>` in a handler.
        #[derive(Clone, Debug, thiserror::Error)]
        #[error("{refusal}")]
        pub struct Rejection {
            refusal: crate::web::Refusal,
            language: Language,
            $($field: Option<$kept>,)?
        }

        impl Rejection {
            /// The failures.
            pub fn error(&self) -> &crate::GuardError {
                self.refusal.error()
            }

            /// The failures, without the rest.
            pub fn into_error(self) -> crate::GuardError {
                self.refusal.into_error()
            }

            /// The error of a rule that waits, if its look-up has failed. The response does not have it.
            pub fn lookup_error(&self) -> Option<&(dyn core::error::Error + Send + Sync + 'static)> {
                self.refusal.lookup_error()
            }

            /// The text and the messages of a form, for a page that shows it again.
            pub fn submitted(&self) -> crate::web::Submitted {
                self.refusal.submitted()
            }

            /// The status of the response.
            pub fn status(&self) -> $status {
                $(if let Some(response) = &self.$field {
                    return response.as_response_error().status_code();
                })?
                <$status>::from_u16(self.refusal.status()).unwrap_or(<$status>::UNPROCESSABLE_ENTITY)
            }

            /// Responds with another status, such as 409 for a name that is taken.
            #[must_use]
            pub fn with_status(self, status: $status) -> Self {
                Self { refusal: self.refusal.with_status(status.as_u16()), $($field: None,)? ..self }
            }

            /// The language that the request asked for.
            pub fn language(&self) -> &Language {
                &self.language
            }

            /// The body of the response.
            pub fn problem(&self) -> crate::data::Problem<'_> {
                self.refusal.problem()
            }

            /// In the request's `language`, if it was made without one.
            fn or_in(mut self, language: Language) -> Self {
                if self.language.0.header().is_empty() {
                    self.refusal.wanted = language.0.clone();
                    self.language = language;
                }
                self
            }
        }

        fn lines(headers: &$headers, name: HeaderName) -> impl Iterator<Item = &[u8]> {
            headers.get_all(name).into_iter().map(|line| line.as_bytes())
        }

        /// The extractor around what was read, or the rejection in the language of `headers`.
        #[inline]
        fn extracted<T, E>(
            read: Result<crate::Valid<T>, crate::input::Fault>,
            headers: &$headers,
            extractor: fn(T) -> E,
        ) -> Result<E, Rejection> {
            match read {
                Ok(valid) => Ok(extractor(valid.into_inner())),
                Err(fault) => Err(Language::of(headers).refuse(fault)),
            }
        }
    };
    (@params $($extractor:ident $place:ident)+) => {$(
        /// The parameters with their rules, for `params(..)` in `#[utoipa::path]`.
        #[cfg(feature = "utoipa")]
        impl<T: crate::Describe + utoipa::IntoParams> utoipa::IntoParams for $extractor<T> {
            fn into_params(
                _: impl Fn() -> Option<utoipa::openapi::path::ParameterIn>,
            ) -> alloc::vec::Vec<utoipa::openapi::path::Parameter> {
                crate::schema::Params::<T>::into_params(|| Some(utoipa::openapi::path::ParameterIn::$place))
            }
        }
    )+};
    (@deref $($extractor:ident)+) => {$(
        impl<T> core::ops::Deref for $extractor<T> {
            type Target = T;

            fn deref(&self) -> &T {
                &self.0
            }
        }
    )+};
}
