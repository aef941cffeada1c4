//! Tells `Debug` text that anyone can read, such as a date, from Rust's syntax.
//!
//! It goes by the text, so that an error that was stored and read back has the same message.

use core::net::SocketAddr;

pub(super) fn is_plain(debug: &str) -> bool {
    // A bare tuple, such as `(3, 4)`, reads well.
    let is_call =
        debug.as_bytes().windows(2).any(|it| it[0].is_ascii_alphanumeric() && it[1] == b'(');
    let is_syntax = is_call
        || debug.contains(['{', '<', '"'])
        || debug.starts_with('[')
        || debug.contains("..");
    (!is_syntax && debug != "None") || debug.parse::<SocketAddr>().is_ok()
}

/// Whether `text` is the choices of a `one_of`, such as `Free, Cents(500)`. They
/// are recorded as one text, which has lost the quotes of choices that were text.
pub(super) fn is_list_of_structures(text: &str, is_cut: bool) -> bool {
    if !text.bytes().any(|it| matches!(it, b'(' | b'{')) {
        return false;
    }
    let mut depth = 0_isize;
    let mut items = text.split(|next| {
        depth += isize::from("({[".contains(next)) - isize::from(")}]".contains(next));
        depth == 0 && next == ','
    });
    items.all(|item| {
        let item = item.trim_start();
        let rest = item.trim_start_matches(|it: char| it.is_ascii_alphanumeric());
        let is_closed = is_cut || rest.ends_with([')', '}']);
        item.starts_with(|it: char| it.is_ascii_uppercase())
            && (rest.is_empty()
                || (is_closed && (rest.starts_with('(') || rest.starts_with(" { "))))
    })
}
