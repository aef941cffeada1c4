//! A request of any framework.

use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::Refusal;
use super::content::Media;
use super::language::Wanted;
use crate::error::GuardError;
use crate::input::{Charset, Document, Fault, Settings, form::page::Form, json::Json, read_async};
use crate::validate::{Contextless, Valid, Validate};
use crate::waiting::ValidateAsync;

/// What a request's headers say of its body and its language.
#[derive(Clone, Debug, Default)]
pub struct Headers {
    content_type: Option<Vec<u8>>,
    encodings: Vec<Vec<u8>>,
    wanted: Wanted,
    settings: Settings,
}

impl Headers {
    /// Takes each header's name, in any letter case, and its value.
    pub fn new(headers: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) -> Self {
        let mut known = Self::default();
        for (name, value) in headers {
            let (is, value) = (|wanted| name.as_ref().eq_ignore_ascii_case(wanted), value.as_ref());
            if is("content-type") {
                known.content_type.get_or_insert_with(|| value.into());
            } else if is("content-encoding") {
                known.encodings.push(value.into());
            } else if is("accept-language") {
                known.wanted.add(value);
            }
        }
        known
    }

    /// Reads bodies with these settings.
    #[must_use]
    pub fn with_settings(self, settings: &Settings) -> Self {
        Self { settings: settings.clone(), ..self }
    }

    /// Reads a JSON body, as [`from_json`](crate::input::from_json) does.
    ///
    /// # Errors
    ///
    /// The headers are not those of plain JSON, or the body has failures.
    pub fn json<T>(&self, body: impl AsRef<[u8]>) -> Result<Valid<T>, Refusal>
    where
        T: DeserializeOwned + Validate<Context: Contextless>,
    {
        self.json_with(body, Contextless::get())
    }

    /// [`json`](Self::json) with a context.
    ///
    /// # Errors
    ///
    /// As for [`json`](Self::json).
    pub fn json_with<T: DeserializeOwned + Validate>(
        &self,
        body: impl AsRef<[u8]>,
        context: &T::Context,
    ) -> Result<Valid<T>, Refusal> {
        self.read(self.charset(Media::Json).map(|it| Json(body, it)), context)
    }

    /// [`json_with`](Self::json_with) for a model with [rules that wait](ValidateAsync).
    ///
    /// # Errors
    ///
    /// As for [`json`](Self::json), or a look-up has failed.
    pub async fn json_async<T: DeserializeOwned + ValidateAsync>(
        &self,
        body: impl AsRef<[u8]>,
        context: &T::AsyncContext,
    ) -> Result<Valid<T>, Refusal> {
        self.read_async(self.charset(Media::Json).map(|it| Json(body, it)), context).await
    }

    /// Reads a URL-encoded body, as [`from_form`](crate::input::from_form) does.
    ///
    /// # Errors
    ///
    /// The headers are not those of a plain form, or the body has failures.
    pub fn form<T>(&self, body: impl AsRef<[u8]>) -> Result<Valid<T>, Refusal>
    where
        T: DeserializeOwned + Validate<Context: Contextless>,
    {
        self.form_with(body, Contextless::get())
    }

    /// [`form`](Self::form) with a context.
    ///
    /// # Errors
    ///
    /// As for [`form`](Self::form).
    pub fn form_with<T: DeserializeOwned + Validate>(
        &self,
        body: impl AsRef<[u8]>,
        context: &T::Context,
    ) -> Result<Valid<T>, Refusal> {
        self.read(self.charset(Media::Form).map(|it| Form(body, it)), context)
    }

    /// [`form_with`](Self::form_with) for a model with [rules that wait](ValidateAsync).
    ///
    /// # Errors
    ///
    /// As for [`form`](Self::form), or a look-up has failed.
    pub async fn form_async<T: DeserializeOwned + ValidateAsync>(
        &self,
        body: impl AsRef<[u8]>,
        context: &T::AsyncContext,
    ) -> Result<Valid<T>, Refusal> {
        self.read_async(self.charset(Media::Form).map(|it| Form(body, it)), context).await
    }

    /// A 422 response for `error`, in the request's language.
    pub fn reject(&self, error: GuardError) -> Refusal {
        self.refuse(error.into())
    }

    fn refuse(&self, fault: Fault) -> Refusal {
        Refusal::new(fault, self.wanted.clone())
    }

    fn charset(&self, media: Media) -> Result<Charset, Fault> {
        media.check(self.content_type.as_deref(), self.encodings.iter().map(|it| &**it))
    }

    fn read<T: DeserializeOwned + Validate>(
        &self,
        document: Result<impl Document, Fault>,
        context: &T::Context,
    ) -> Result<Valid<T>, Refusal> {
        document.and_then(|it| it.read(&self.settings, context)).map_err(|it| self.refuse(it))
    }

    async fn read_async<T: DeserializeOwned + ValidateAsync>(
        &self,
        document: Result<impl Document, Fault>,
        context: &T::AsyncContext,
    ) -> Result<Valid<T>, Refusal> {
        let document = document.map_err(|it| self.refuse(it))?;
        read_async(document, &self.settings, context).await.map_err(|it| self.refuse(it))
    }
}

#[cfg(feature = "multipart")]
impl Headers {
    /// Reads a `multipart/form-data` body. Its files are [`Upload`](crate::input::Upload)s.
    ///
    /// # Errors
    ///
    /// The headers are not those of such a body, or it is broken, or it has failures.
    pub fn multipart<T>(&self, body: impl AsRef<[u8]>) -> Result<Valid<T>, Refusal>
    where
        T: DeserializeOwned + Validate<Context: Contextless>,
    {
        self.multipart_with(body, Contextless::get())
    }

    /// [`multipart`](Self::multipart) with a context.
    ///
    /// # Errors
    ///
    /// As for [`multipart`](Self::multipart).
    pub fn multipart_with<T: DeserializeOwned + Validate>(
        &self,
        body: impl AsRef<[u8]>,
        context: &T::Context,
    ) -> Result<Valid<T>, Refusal> {
        self.read(self.parts(body), context)
    }

    /// [`multipart_with`](Self::multipart_with) for a model with [rules that wait](ValidateAsync).
    ///
    /// # Errors
    ///
    /// As for [`multipart`](Self::multipart), or a look-up has failed.
    pub async fn multipart_async<T: DeserializeOwned + ValidateAsync>(
        &self,
        body: impl AsRef<[u8]>,
        context: &T::AsyncContext,
    ) -> Result<Valid<T>, Refusal> {
        self.read_async(self.parts(body), context).await
    }

    fn parts(&self, body: impl AsRef<[u8]>) -> Result<crate::input::multipart::Multipart, Fault> {
        self.charset(Media::Multipart)?;
        let mut parser = crate::input::multipart::Parser::new(self.content_type.as_deref())?;
        parser.push(body.as_ref())?;
        parser.finish()
    }
}
