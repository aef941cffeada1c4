//! What a request's headers say, and the steps from there to a value.

use alloc::string::String;
use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::cause::{Cause, Media};
use super::language::{AcceptLanguage, Wanted};
use super::refusal::Refusal;
use crate::error::GuardError;
use crate::input::fault::{Fault, Status};
use crate::input::{Settings, Source, document, header};
use crate::validate::{Valid, Validate};
use crate::waiting::ValidateAsync;

const COMPRESSIONS: &[&str] = &["gzip", "deflate", "br", "zstd", "compress"];

/// What a request's headers say of its body and its language. For a usual request it allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Headers {
    pub(super) content_type: smallvec::SmallVec<[u8; 48]>,
    compressions: Vec<String>,
    pub(super) wanted: Wanted,
    pub(super) settings: Settings,
}

impl Headers {
    /// Takes each header's name, in any letter case, and its value.
    pub fn new(headers: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<[u8]>)>) -> Self {
        let (mut known, mut has_type) = (Self::default(), false);
        for (name, value) in headers {
            let name = name.as_ref();
            let is = |wanted| name == wanted || name.eq_ignore_ascii_case(wanted);
            if is("content-type") && !core::mem::replace(&mut has_type, true) {
                known.content_type.extend_from_slice(value.as_ref());
            } else if is("content-encoding") {
                let line = String::from_utf8_lossy(value.as_ref()).to_ascii_lowercase();
                let is_one = |it: &&str| !["", "identity"].contains(it);
                let names = line.split(',').map(str::trim_ascii).filter(is_one);
                known.compressions.extend(names.map(String::from));
            } else if is("accept-language") {
                known.wanted.add(value.as_ref());
            }
        }
        known
    }

    /// Reads with these settings.
    #[must_use]
    pub fn with_settings(self, settings: &Settings) -> Self {
        Self { settings: settings.clone(), ..self }
    }

    /// The language that the request asks for.
    pub fn language(&self) -> AcceptLanguage {
        self.wanted.settle()
    }

    /// The compressions that `Content-Encoding` names, in lower case.
    pub fn compressions(&self) -> &[String] {
        &self.compressions
    }

    /// Says that the framework decompresses the body.
    #[must_use]
    pub fn decompressed(self) -> Self {
        Self { compressions: Vec::new(), ..self }
    }

    /// Checks that the body is of this type, and is not compressed.
    ///
    /// # Errors
    ///
    /// A 415 response.
    #[inline]
    pub fn expect(&self, media: Media) -> Result<(), Refusal> {
        let is_it = |it: &str| {
            it.eq_ignore_ascii_case(media.name()) || (media == Media::Json && header::is_json(it))
        };
        let essence = || header::essence(str::from_utf8(&self.content_type).unwrap_or_default());
        if *self.content_type != *media.name().as_bytes() && !is_it(essence()) {
            return Err(self.refuse(Cause::Expected(media)));
        }
        let Some(name) = self.compressions.first() else { return Ok(()) };
        let known = header::known(name.strip_prefix("x-").unwrap_or(name), COMPRESSIONS);
        let mut refusal = self.language().refuse(Fault::encoding(Status::Unsupported, known));
        refusal.is_compressed = true;
        Err(refusal)
    }

    /// The response to a request that the framework could not hand over.
    pub fn refuse(&self, cause: Cause) -> Refusal {
        self.language().refuse(cause.into())
    }

    /// A 422 response for `error`, in the request's language.
    pub fn reject(&self, error: GuardError) -> Refusal {
        self.language().reject(error)
    }

    /// [`Settings::read`], with the failures as a response.
    ///
    /// # Errors
    ///
    /// The source cannot be read, or has failures.
    #[inline]
    pub fn read<T>(&self, source: impl Source, context: &T::Context) -> Result<Valid<T>, Refusal>
    where
        T: DeserializeOwned + Validate,
    {
        document::read(source, &self.settings, context).map_err(|it| self.language().refuse(it))
    }

    /// [`read`](Self::read) for a model with [rules that wait](ValidateAsync).
    ///
    /// # Errors
    ///
    /// As for [`read`](Self::read), or a look-up has failed.
    pub async fn read_async<T: DeserializeOwned + ValidateAsync>(
        &self,
        source: impl Source,
        context: &T::AsyncContext,
    ) -> Result<Valid<T>, Refusal> {
        let read = document::read_async(source, &self.settings, context).await;
        read.map_err(|it| self.language().refuse(it))
    }
}
