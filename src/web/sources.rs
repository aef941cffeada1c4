//! The parts of a request as sources, and the functions that read a body in one step.

use serde::de::DeserializeOwned;

use super::cause::Media;
use super::headers::Headers;
use super::refusal::Refusal;
use crate::input::Source;
use crate::input::form::{UrlEncoded, headers::HeaderLines, route::Parameters};
use crate::input::json::JsonBytes;
use crate::input::text::Charset;
use crate::validate::{Contextless, Valid, Validate};
use crate::waiting::ValidateAsync;

/// A query string, without its `?`. It is read as a form is.
pub fn query(text: impl AsRef<[u8]>) -> impl Source {
    UrlEncoded { bytes: text, charset: Charset::Utf8, is_of_page: true }
}

/// The parameters of a route's path: their names, and their values after percent-decoding.
///
/// A model that does not fit the route gets 500, since no client could fill it.
pub fn path<N: AsRef<str>, V: AsRef<[u8]>>(parameters: alloc::vec::Vec<(N, V)>) -> impl Source {
    Parameters(parameters)
}

/// A request's headers, for a model with a field for each that it wants.
///
/// A name matches in any letter case, and a field's `_` matches a `-`. A list takes a header that is sent
/// several times or with commas, and values are read as a form's are. Failures hide the values of
/// `Authorization`, `Proxy-Authorization` and `Cookie`.
pub fn headers<N: AsRef<str>, V: AsRef<[u8]>>(lines: alloc::vec::Vec<(N, V)>) -> impl Source {
    HeaderLines(lines)
}

impl Headers {
    /// A JSON body, in the charset that these headers declare.
    pub fn json_body<B: AsRef<[u8]>>(&self, body: B) -> impl Source + use<B> {
        JsonBytes(body, Charset::of(&self.content_type))
    }

    /// A URL-encoded body, in the charset that these headers declare. A refusal of it has what was
    /// [submitted](Refusal::submitted).
    pub fn form_body<B: AsRef<[u8]>>(&self, body: B) -> impl Source + use<B> {
        UrlEncoded { bytes: body, charset: Charset::of(&self.content_type), is_of_page: true }
    }

    /// An empty multipart body, for the chunks as they arrive.
    ///
    /// # Errors
    ///
    /// Those of [`expect`](Self::expect), or the type has no boundary.
    #[cfg(feature = "multipart")]
    pub fn multipart_body(&self) -> Result<MultipartBody, Refusal> {
        self.expect(Media::Multipart)?;
        let parts = crate::input::multipart::Parts::new(&self.content_type);
        Ok(MultipartBody(parts.map_err(|it| self.language().refuse(it))?, self.wanted.clone()))
    }
}

/// A `multipart/form-data` body while it arrives, from [`Headers::multipart_body`].
#[cfg(feature = "multipart")]
pub struct MultipartBody(crate::input::multipart::Parts, super::language::Wanted);

#[cfg(feature = "multipart")]
impl MultipartBody {
    /// Takes the next chunk. The framework must limit their sum.
    ///
    /// # Errors
    ///
    /// The body is broken, or has over 1,000 parts.
    pub fn push(mut self, chunk: &[u8]) -> Result<Self, Refusal> {
        self.0.push(chunk).map_err(|it| self.1.settle().refuse(it)).map(|()| self)
    }

    /// The body, once its last chunk has come.
    pub fn finish(self) -> impl Source {
        self.0
    }
}

macro_rules! in_one_step {
    ($(#[$attribute:meta] $what:literal: $plain:ident $with:ident $async:ident, |$this:ident, $body:ident| $source:expr;)+) => {$(
        #[$attribute]
        impl Headers {
            #[doc = concat!("Reads a body that is ", $what, ".")]
            ///
            /// # Errors
            ///
            /// The headers are not those of such a body, or it is broken, or it has failures.
            pub fn $plain<T>(&self, body: impl AsRef<[u8]>) -> Result<Valid<T>, Refusal>
            where
                T: DeserializeOwned + Validate<Context: Contextless>,
            {
                self.$with(body, Contextless::get())
            }

            #[doc = concat!("[`", stringify!($plain), "`](Self::", stringify!($plain), ") with a context.")]
            ///
            /// # Errors
            ///
            /// The headers are not those of such a body, or it is broken, or it has failures.
            pub fn $with<T: DeserializeOwned + Validate>(
                &$this, $body: impl AsRef<[u8]>, context: &T::Context,
            ) -> Result<Valid<T>, Refusal> {
                $this.read($source, context)
            }

            #[doc = concat!("`", stringify!($with), "` for a model with [rules that wait](ValidateAsync).")]
            ///
            /// # Errors
            ///
            /// The same, or a look-up has failed.
            pub async fn $async<T: DeserializeOwned + ValidateAsync>(
                &$this, $body: impl AsRef<[u8]>, context: &T::AsyncContext,
            ) -> Result<Valid<T>, Refusal> {
                let source = $source;
                $this.read_async(source, context).await
            }
        }
    )+};
}

in_one_step! {
    #[cfg(feature = "json")] "JSON": json json_with json_async,
        |self, body| self.expect(Media::Json).map(|()| self.json_body(body))?;
    #[cfg(feature = "form")] "a URL-encoded form": form form_with form_async,
        |self, body| self.expect(Media::Form).map(|()| self.form_body(body))?;
    #[cfg(feature = "multipart")] "`multipart/form-data`, whose files are [`Upload`](crate::input::Upload)s":
        multipart multipart_with multipart_async,
        |self, body| self.multipart_body()?.push(body.as_ref())?.finish();
}
