//! The languages that a request asks for.

use alloc::string::String;

use once_cell::sync::Lazy;

use crate::i18n::Catalog;
use crate::messages::{self, Messages};

/// A request's `Accept-Language`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Wanted(String);

impl Wanted {
    #[cfg(any(feature = "axum", feature = "actix-web", feature = "tonic"))]
    pub(crate) fn of<'h>(lines: impl Iterator<Item = &'h [u8]>) -> Self {
        let mut wanted = Self::default();
        lines.for_each(|line| wanted.add(line));
        wanted
    }

    pub(super) fn add(&mut self, line: &[u8]) {
        /// More than a catalog reads, so that it still sees that the header goes on.
        const MAX_BYTES: usize = 2048;
        if !self.0.is_empty() {
            self.0.push(',');
        }
        let room = MAX_BYTES.saturating_sub(self.0.len());
        let line = &line[..room.min(line.len())];
        self.0.push_str(
            &core::str::from_utf8(line).map_or_else(|_| String::from_utf8_lossy(line), Into::into),
        );
    }

    /// The tag of the language that answers it.
    #[cfg(any(feature = "axum", feature = "actix-web", feature = "tonic"))]
    pub(crate) fn tag(&self) -> &'static str {
        source().language(&self.0)
    }

    pub(crate) fn message(&self, failure: crate::Failure<'_>) -> String {
        let mut text = String::new();
        // Writing to a `String` cannot fail.
        let _ = messages::write(Some(source()), failure, &self.0, &mut text);
        text
    }

    pub(crate) fn header(&self) -> &str {
        &self.0
    }
}

pub(crate) fn source() -> &'static dyn Messages {
    static BUILTIN: Lazy<Catalog> = Lazy::new(Catalog::builtin);
    messages::installed().unwrap_or_else(|| &*BUILTIN)
}
