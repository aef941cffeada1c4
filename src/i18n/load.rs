//! Reads an application's Fluent file, as any editor may have saved it.

use alloc::collections::BTreeSet;
use alloc::string::{String, ToString};

use fluent_syntax::ast::Entry;

use super::nesting::{MAX_DEPTH, too_deep};

/// Why a [`Catalog`](super::Catalog) did not take a language or its messages.
///
/// ```
/// let error = sguard::i18n::Catalog::builtin().with_messages("de", "a = 1\na = 2").unwrap_err();
/// assert_eq!(error.to_string(), "line 2: `a` is defined twice");
/// assert_eq!(error.line(), Some(2));
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct CatalogError(Flaw);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
enum Flaw {
    #[error("{0:?} is not a language tag such as \"de\", \"pt-BR\" or \"sr-Latn\"")]
    BadTag(String),
    #[error("the catalog has no language {0:?}; add its messages first")]
    Unknown(String),
    #[error("the messages are in {0}; save the file as UTF-8")]
    Encoding(&'static str),
    #[error("line {line}: the text is not UTF-8; save the file as UTF-8")]
    NotUtf8 { line: usize },
    #[error("line {line}: syntax error: {cause}")]
    Syntax { line: usize, cause: String },
    #[error("line {line}: an entry is nested deeper than {MAX_DEPTH} levels")]
    TooDeep { line: usize },
    #[error("line {line}: `{id}` is defined twice")]
    Duplicate { line: usize, id: String },
}

impl CatalogError {
    /// The line of the messages that is at fault, counted from 1, if there is one.
    pub fn line(&self) -> Option<usize> {
        match self.0 {
            Flaw::NotUtf8 { line }
            | Flaw::Syntax { line, .. }
            | Flaw::TooDeep { line }
            | Flaw::Duplicate { line, .. } => Some(line),
            _ => None,
        }
    }

    pub(super) fn bad_tag(language: &str) -> Self {
        Self(Flaw::BadTag(language.into()))
    }

    pub(super) fn unknown(language: &str) -> Self {
        Self(Flaw::Unknown(language.into()))
    }
}

/// The text of a file that has no fault.
pub(super) fn checked(bytes: &[u8]) -> Result<String, CatalogError> {
    decode(bytes).and_then(|text| check(&text).map(|()| text)).map_err(CatalogError)
}

fn decode(bytes: &[u8]) -> Result<String, Flaw> {
    if let Some(encoding) = crate::encoding::wide(bytes) {
        return Err(Flaw::Encoding(encoding));
    }
    let text = core::str::from_utf8(bytes)
        .map_err(|error| Flaw::NotUtf8 { line: line_at(bytes, error.valid_up_to()) })?;
    // Fluent would read a file whose lines end in a lone CR as one long message.
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}

fn check(source: &str) -> Result<(), Flaw> {
    if let Some(line) = too_deep(source) {
        return Err(Flaw::TooDeep { line });
    }
    let resource = fluent_syntax::parser::parse_runtime(source).map_err(|(_, errors)| {
        let (offset, cause) =
            errors.first().map(|it| (it.pos.start, it.kind.to_string())).unwrap_or_default();
        // An error at the end of the file belongs to its last line.
        let line = line_at(source.trim_end().as_bytes(), offset);
        Flaw::Syntax { line, cause }
    })?;
    let mut seen = BTreeSet::new();
    for entry in resource.body {
        let (mark, name) = match entry {
            Entry::Message(message) => ("", message.id.name),
            Entry::Term(term) => ("-", term.id.name),
            _ => continue,
        };
        if !seen.insert((mark, name)) {
            // The parser keeps no positions, but its names are slices of the source.
            let line = line_at(source.as_bytes(), name.as_ptr().addr() - source.as_ptr().addr());
            return Err(Flaw::Duplicate { line, id: [mark, name].concat() });
        }
    }
    Ok(())
}

fn line_at(text: &[u8], offset: usize) -> usize {
    1 + text.iter().take(offset).filter(|byte| **byte == b'\n').count()
}
