//! JSON. serde_json alone gives the verdict, and only what it refuses is read again.

mod scan;

use alloc::string::{String, ToString};

use serde::de::{DeserializeOwned, IgnoredAny};

use super::fault::{Cause, Fault};
use super::reader::{Reader, too_deep};
use super::text::Charset;
use super::tree::{Syntax, Tree, check_size};
use crate::validate::{Valid, Validate};

#[inline]
pub(crate) fn read<T: DeserializeOwned + Validate>(
    bytes: &[u8],
    charset: Charset,
    context: &T::Context,
) -> Result<Valid<T>, Fault> {
    let text = charset.body(bytes)?;
    match serde_json::from_str(text) {
        Ok(value) => Ok(Valid::new_with(value, context)?),
        Err(error) => explain(text, &error, context),
    }
}

#[cold]
fn explain<T: DeserializeOwned + Validate>(
    text: &str,
    error: &serde_json::Error,
    context: &T::Context,
) -> Result<Valid<T>, Fault> {
    check_syntax(text, error)?;
    let mut decoded = String::new();
    let nodes = scan::nodes(text, &mut decoded);
    let reader = Reader::new(Tree::new(nodes, Syntax::Json, text, &decoded));
    let value = reader.read_root::<T>();
    Err(reader.failures(value, context).into())
}

fn check_syntax(text: &str, error: &serde_json::Error) -> Result<(), Fault> {
    // serde_json calls some wrong types syntax errors, and a wrong type hides a later syntax error.
    // So the syntax is judged alone.
    if let Err(broken) = serde_json::from_str::<IgnoredAny>(text) {
        // serde_json's column counts bytes, and an editor's counts characters.
        let line = text.split('\n').nth(broken.line().saturating_sub(1)).unwrap_or_default();
        let column = line.char_indices().take_while(|(at, _)| *at < broken.column()).count();
        return Err(Fault::syntax(Cause::Malformed, Some((broken.line(), column.max(1)))));
    }
    if error.is_syntax() && error.to_string().starts_with("recursion limit exceeded") {
        return Err(too_deep());
    }
    check_size(text)
}
