//! The messages of one language from one side: built in, or the application's.

use alloc::boxed::Box;
use alloc::string::String;

use fluent_syntax::ast::{Entry, Message, Resource, Term};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

#[derive(Default)]
pub(super) struct Layer {
    messages: FxHashMap<Box<[u8]>, Message<String>>,
    terms: FxHashMap<String, Term<String>>,
}

impl Layer {
    /// Adds the entries of `text`, which replace those of the same name. It has been checked: by
    /// `load`, or for a built-in file by the tests.
    pub(super) fn add(&mut self, text: &str) {
        let parsed = fluent_syntax::parser::parse_runtime(String::from(text));
        let Resource { body } = parsed.unwrap_or_else(|(resource, _)| resource);
        for entry in body {
            match entry {
                Entry::Message(it) => _ = self.messages.insert(it.id.name.as_bytes().into(), it),
                Entry::Term(it) => _ = self.terms.insert(it.id.name.clone(), it),
                _ => {}
            }
        }
    }

    pub(super) fn message(&self, id: &[u8]) -> Option<&Message<String>> {
        self.messages.get(id)
    }

    pub(super) fn term(&self, id: &str) -> Option<&Term<String>> {
        self.terms.get(id)
    }
}

/// Calls `with` on an entry's name. Fluent has no dots in those, so `user.name` is `user-name`.
#[inline]
pub(super) fn with_id<R>(prefix: &str, name: &str, with: impl FnOnce(&[u8]) -> R) -> R {
    let has_dot = name.bytes().any(|it| it == b'.');
    if prefix.is_empty() && !has_dot {
        return with(name.as_bytes());
    }
    let mut id = SmallVec::<[u8; 64]>::from_slice(prefix.as_bytes());
    id.extend_from_slice(name.as_bytes());
    if has_dot {
        id.iter_mut().filter(|it| **it == b'.').for_each(|it| *it = b'-');
    }
    with(&id)
}
