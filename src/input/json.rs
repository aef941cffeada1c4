//! JSON. serde_json alone gives the verdict, and only what it refuses is read again.

use alloc::vec::Vec;

use serde::de::{DeserializeOwned, IgnoredAny};

use super::document::{Document, Parsed, Source};
use super::fault::Fault;
use super::scan_json::scan;
use super::settings::Settings;
use super::text::Charset;
use super::tree::{MAX_DEPTH, Nodes, Syntax, Texts, check_size};

pub(crate) struct JsonBytes<B>(pub(crate) B, pub(crate) Charset);

impl<B: AsRef<[u8]>> Source for JsonBytes<B> {
    #[inline]
    fn __open<T: DeserializeOwned>(&mut self, _: &Settings) -> Result<impl Document, Fault> {
        self.1.body(self.0.as_ref()).map(Json)
    }
}

struct Json<'t>(&'t str);

impl Document for Json<'_> {
    #[inline]
    fn direct<T: DeserializeOwned>(&self) -> Result<Option<T>, Fault> {
        match serde_json::from_str(self.0) {
            Err(error) if super::reader::is_too_deep(&error) => {
                check_syntax(self.0).and(Err(Fault::too_deep(MAX_DEPTH.into())))
            }
            value => Ok(value.ok()),
        }
    }

    fn parse<T>(&self) -> Result<Parsed<'_>, Fault> {
        let (text, mut texts) = (self.0, Texts::new(self.0));
        check_size(text)?;
        let mut nodes = Nodes(Vec::with_capacity((text.len() / 16).min(2048) + 8));
        match scan(text, [0, text.len()], &mut texts.decoded, &mut nodes) {
            Some(_) => Ok(Parsed(nodes, texts, Syntax::JSON)),
            None => check_syntax(text).and(Err(Fault::syntax(None))),
        }
    }
}

/// serde_json calls some wrong types syntax errors, and a wrong type hides a later syntax error.
/// So the syntax is judged alone.
pub(super) fn check_syntax(text: &str) -> Result<(), Fault> {
    let Err(broken) = serde_json::from_str::<IgnoredAny>(text) else { return Ok(()) };
    // serde_json's column counts bytes, and an editor's counts characters.
    let line = text.split('\n').nth(broken.line().saturating_sub(1)).unwrap_or_default();
    let column = line.char_indices().take_while(|(at, _)| *at < broken.column()).count();
    Err(Fault::syntax(Some((broken.line(), column.max(1)))))
}
