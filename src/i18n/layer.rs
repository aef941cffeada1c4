//! The messages of one language from one side: built in, or the application's.

use alloc::boxed::Box;
use alloc::sync::Arc;

use fluent_syntax::ast;
use rustc_hash::FxHashMap;

use super::compile::Entry;

/// How the name of an entry starts.
#[derive(Clone, Copy)]
pub(super) enum Prefix {
    None,
    Field,
    Reason,
    Term,
}

const OF_MESSAGES: [(Prefix, &str); 3] =
    [(Prefix::None, ""), (Prefix::Field, "field-"), (Prefix::Reason, "reason-")];

#[derive(Default)]
pub(super) struct Layer {
    /// For each [`Prefix`], the entries by the rest of their names, so that a look-up joins no text.
    entries: [FxHashMap<Box<str>, Arc<Entry>>; 4],
}

impl Layer {
    /// Adds the entries of `text`, which replace those of the same name. It has been checked: by
    /// `load`, or for a built-in file by the tests.
    pub(super) fn add(&mut self, text: &str) {
        let parsed = fluent_syntax::parser::parse_runtime(text);
        for entry in parsed.unwrap_or_else(|(resource, _)| resource).body {
            match entry {
                ast::Entry::Message(it) => {
                    let entry = Arc::new(Entry::of(it.value.as_ref(), &it.attributes));
                    for (prefix, start) in OF_MESSAGES {
                        if let Some(rest) = it.id.name.strip_prefix(start) {
                            self.entries[prefix as usize].insert(rest.into(), entry.clone());
                        }
                    }
                }
                ast::Entry::Term(it) => {
                    let entry = Entry::of(Some(&it.value), &it.attributes);
                    self.entries[Prefix::Term as usize].insert(it.id.name.into(), entry.into());
                }
                _ => {}
            }
        }
    }

    #[inline]
    pub(super) fn get(&self, prefix: Prefix, name: &str) -> Option<&Entry> {
        named(&self.entries[prefix as usize], name).map(|entry| &**entry)
    }

    pub(super) fn names(&self, prefix: Prefix) -> impl Iterator<Item = &str> {
        self.entries[prefix as usize].keys().map(|name| &**name)
    }
}

/// Fluent has no dots in its names, so `user.name` finds `user-name`.
#[inline]
pub(super) fn named<'m, T>(all: &'m FxHashMap<Box<str>, T>, name: &str) -> Option<&'m T> {
    #[cold]
    fn dashed<'m, T>(all: &'m FxHashMap<Box<str>, T>, name: &str) -> Option<&'m T> {
        all.get(&*name.replace('.', "-"))
    }
    all.get(name).or_else(|| name.bytes().any(|it| it == b'.').then(|| dashed(all, name))?)
}
