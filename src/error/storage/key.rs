//! A map key in a path.

use alloc::borrow::Cow;
use alloc::string::String;
use core::fmt::Debug;

use try_specialize::TrySpecialize;

use super::mask::mask_printed;
use super::printed::{Printed, scalar, unquote};
use super::store::head;

pub(super) struct Key<'k> {
    /// Text without its quotes, and a newtype as its content.
    pub(super) text: Cow<'k, str>,
    /// Whether a document has the key in this form, as far as that can be told.
    pub(super) is_as_sent: bool,
}

impl<'k> Key<'k> {
    pub(super) fn of<K: Debug + ?Sized>(key: &'k K) -> Self {
        let (text, is_as_sent): (Cow<'k, str>, _) = match K::try_specialize_ref::<String>(key) {
            Some(text) => (text.into(), true),
            None => {
                let (text, is_as_sent) = read(Printed::of(&key));
                (text.into(), is_as_sent)
            }
        };
        if let Cow::Owned(masked) = mask_printed(&text, text.ends_with('…'))
            && masked != text
        {
            return Self { text: masked.into(), is_as_sent: false };
        }
        Self { is_as_sent: is_as_sent && head(&text).len() == text.len(), text }
    }
}

fn read(Printed { text, cut }: Printed) -> (String, bool) {
    let plain = |text: &str| unquote(text, '"', cut).or_else(|| unquote(text, '\'', false));
    let inside =
        content(&text).and_then(|it| plain(it).or_else(|| is_token(it).then(|| it.into())));
    let (mut text, is_as_sent) = match inside.or_else(|| plain(&text)) {
        Some(plain) => (plain, true),
        None => (text.clone(), !has_rust_names(&text)),
    };
    if cut {
        text.push('…');
    }
    (text, is_as_sent && !cut)
}

fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic)
        && text.chars().all(|it| it.is_alphanumeric() || it == '_')
}

/// What stands in the brackets of `Name(..)`.
fn content(text: &str) -> Option<&str> {
    text.split_once('(').filter(|(name, _)| is_name(name))?.1.strip_suffix(')')
}

/// Whether it is a number, a bool, or the like of a UUID or a date.
fn is_token(text: &str) -> bool {
    let is_plain = |it: char| it.is_ascii_alphanumeric() || "-:.".contains(it);
    scalar(text).is_some() || (!text.is_empty() && !is_name(text) && text.chars().all(is_plain))
}

/// Whether it is a variant or a struct, which serde may read from any text.
fn has_rust_names(text: &str) -> bool {
    let innermost = core::iter::successors(Some(text), |it| content(it)).last().unwrap_or(text);
    let has_fields = innermost.contains(", ") && !innermost.starts_with(['(', '[']);
    let name = innermost.split(" {").next().unwrap_or(innermost);
    has_fields || (is_name(name) && scalar(name).is_none())
}
