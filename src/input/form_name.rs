//! The steps of a name such as `items[0].qty`.

use alloc::vec::Vec;

/// The most steps after a name's first.
pub(crate) const MAX_STEPS: usize = 32;

#[inline]
fn is_separator(byte: u8) -> bool {
    matches!(byte, b'[' | b'.')
}

/// The length of the first step, if more follows.
pub(crate) fn head(name: &str) -> Option<usize> {
    name.bytes().skip(1).position(is_separator).map(|at| at + 1)
}

/// The step that `rest` starts with, and what follows it. Only `[]` is an empty step.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn step(rest: &str) -> Option<(&str, &str)> {
    if let Some(inside) = rest.strip_prefix('[') {
        let end = inside.bytes().position(|it| it == b']')?;
        return Some((&inside[..end], &inside[end + 1..]));
    }
    let word = rest.strip_prefix('.')?;
    let end = word.bytes().position(is_separator).unwrap_or(word.len());
    (end > 0).then(|| word.split_at(end))
}

#[inline]
pub(crate) fn index(step: &str) -> Option<u64> {
    step.as_bytes().first().filter(|it| it.is_ascii_digit()).and_then(|_| step.parse().ok())
}

/// The position of the field that `name` is, or else of the longest that it is under.
#[inline]
pub(super) fn field(fields: &[&str], name: &str) -> Option<usize> {
    fields.iter().position(|it| *it == name).or_else(|| {
        let is_parent = |it: &str| {
            name.as_bytes().get(it.len()).is_some_and(|next| is_separator(*next))
                && name.starts_with(it)
        };
        (0..fields.len()).filter(|at| is_parent(fields[*at])).max_by_key(|at| fields[*at].len())
    })
}

/// All steps of a name, without a `[]` at its end. One that is broken or too deep is a single step.
pub(crate) fn steps(name: &str) -> Vec<&str> {
    let name = name.strip_suffix("[]").unwrap_or(name);
    let first = name.split_at(head(name).unwrap_or(name.len()));
    let steps: Vec<_> =
        core::iter::successors(Some(first), |(_, rest)| step(rest)).take(MAX_STEPS + 1).collect();
    match steps.last() {
        _ if name.is_empty() => Vec::new(),
        Some((_, "")) => steps.into_iter().map(|(step, _)| step).collect(),
        _ => alloc::vec![name],
    }
}
