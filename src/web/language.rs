//! The languages that a request asks for.

use alloc::borrow::Cow;
use alloc::string::String;

use once_cell::sync::Lazy;

use crate::error::Failure;
use crate::i18n::Catalog;
use crate::messages::{self, Messages};

/// A request's `Accept-Language`. The default asks for none.
///
/// The messages are the [installed](messages::install) ones, or else those of [`Catalog::builtin`].
#[derive(Clone, Debug, Default)]
pub struct AcceptLanguage(Cow<'static, str>);

/// The lines of an `Accept-Language`, as they were sent.
#[derive(Clone, Debug, Default)]
pub(super) struct Wanted(smallvec::SmallVec<[u8; 64]>);

impl Wanted {
    #[inline]
    pub(super) fn add(&mut self, line: &[u8]) {
        /// More than a catalog reads, so that it still sees that the header goes on.
        const MAX_BYTES: usize = 2048;
        if (1..MAX_BYTES).contains(&self.0.len()) {
            self.0.push(b',');
        }
        self.0.extend_from_slice(&line[..line.len().min(MAX_BYTES - self.0.len())]);
    }

    fn text(&self) -> Cow<'_, str> {
        str::from_utf8(&self.0).map_or_else(|_| String::from_utf8_lossy(&self.0), Into::into)
    }

    /// Reads the header once for a whole response. Where the tag that answers it says as much, that is kept.
    pub(super) fn settle(&self) -> AcceptLanguage {
        let header = self.text();
        let short = source().__shorten(&header);
        match source().language(short) {
            tag if tag == short && !header.is_empty() => AcceptLanguage(tag.into()),
            _ => AcceptLanguage(header.into_owned().into()),
        }
    }
}

impl AcceptLanguage {
    /// Takes the value of each `Accept-Language` header.
    pub fn new(lines: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Self {
        let mut wanted = Wanted::default();
        lines.into_iter().for_each(|line| wanted.add(line.as_ref()));
        Self(wanted.text().into_owned().into())
    }

    /// The tag of the language that answers the request.
    pub fn tag(&self) -> &'static str {
        source().language(self.header())
    }

    /// The message of `failure` in that language.
    pub fn message(&self, failure: Failure<'_>) -> String {
        messages::resolve(Some(source()), failure, self.header())
    }

    pub(super) fn header(&self) -> &str {
        &self.0
    }
}

pub(super) fn source() -> &'static dyn Messages {
    static BUILTIN: Lazy<Catalog> = Lazy::new(Catalog::builtin);
    messages::installed().unwrap_or_else(|| &*BUILTIN)
}
