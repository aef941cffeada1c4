//! Takes the user information out of URLs, since it may be a password or a token.
//!
//! The text has failed a rule, so it need not parse. Where it is unclear, more is masked.

use alloc::borrow::Cow;
use alloc::string::String;

use super::store::MAX_CHARS;

const MASK: &str = "***";

/// `text` with its URLs masked, as far as it will be recorded. If it `is_cut`, its `@` may be lost.
#[inline]
pub(super) fn mask_urls(text: &str, is_cut: bool) -> Cow<'_, str> {
    if is_cut || text.as_bytes().contains(&b'@') { mask_each(text, is_cut) } else { text.into() }
}

#[cold]
fn mask_each(text: &str, is_cut: bool) -> Cow<'_, str> {
    let Some((before, mut rest)) = text.split_once("://") else { return text.into() };
    let mut masked = String::new();
    push_head(&mut masked, before);
    while masked.len() <= 4 * MAX_CHARS {
        masked.push_str("://");
        let (url, next) = rest.split_once("://").map_or((rest, None), |(url, it)| (url, Some(it)));
        push_masked(&mut masked, url, is_cut && next.is_none());
        let Some(next) = next else { break };
        rest = next;
    }
    masked.into()
}

/// `url` starts after the slashes.
pub(crate) fn push_masked(out: &mut String, url: &str, is_cut: bool) {
    let authority = url.split(['/', '?', '#']).next().unwrap_or(url);
    // A password may have a slash that should have been escaped.
    let searched = if authority.contains(':') { url } else { authority };
    let kept = match searched.rfind('@') {
        Some(at) => &url[at..],
        None if is_cut && authority.len() == url.len() => "",
        None => return push_head(out, url),
    };
    out.push_str(MASK);
    push_head(out, kept);
}

/// One character more than is recorded, so that the cut is still marked.
pub(crate) fn push_head(out: &mut String, text: &str) {
    out.extend(text.chars().take(MAX_CHARS + 1));
}

/// The same for `Debug` text, where the `url` crate's type prints its parts.
pub(super) fn mask_printed(text: &str, is_cut: bool) -> Cow<'_, str> {
    const START: &str = ", username: \"";
    if !text.contains("Url { scheme: ") {
        return mask_urls(text, is_cut);
    }
    let mut parts = text.split(START);
    let mut masked = String::from(parts.next().unwrap_or_default());
    for part in parts {
        let rest = part.find(", host: ").map_or("", |end| &part[end..]);
        masked.extend([START, MASK, "\"", rest]);
    }
    masked.into()
}
