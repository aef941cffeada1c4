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

/// Fluent has no dots in its names, so the key `user.name` is the entry `user-name`.
pub(super) fn id(prefix: &str, name: &str) -> SmallVec<[u8; 64]> {
    let mut id = SmallVec::from_slice(prefix.as_bytes());
    id.extend_from_slice(name.as_bytes());
    id.iter_mut().for_each(|byte| *byte = if *byte == b'.' { b'-' } else { *byte });
    id
}
