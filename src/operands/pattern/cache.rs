//! Compiled forms of the patterns that are given as text.
//!
//! The process has one cache, so that a pattern is compiled once. Each thread has a smaller one in
//! front of it, so that threads share neither a lock nor a regex's scratch space.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::cell::RefCell;
use std::sync::{Mutex, PoisonError};

use super::{Matcher, Pattern};

static SHARED: Mutex<Cache<256>> = Mutex::new(Cache::new());

std::thread_local! {
    static LOCAL: RefCell<Cache<64>> = const { RefCell::new(Cache::new()) };
}

/// Whether `source` matches `text`, or `None` if it is invalid.
pub(super) fn test(source: &str, text: &str) -> Option<bool> {
    let local = LOCAL.try_with(|cache| {
        let mut cache = cache.borrow_mut();
        match cache.get(source) {
            Some(pattern) => pattern?.test(text),
            None => cache.insert(source, shared(source))?.test(text),
        }
    });
    // A thread that is ending may have dropped its cache already.
    local.unwrap_or_else(|_| shared(source)?.test(text))
}

#[cold]
fn shared(source: &str) -> Option<Pattern> {
    let lock = || SHARED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(pattern) = lock().get(source) {
        return pattern.cloned();
    }
    // Compiled without the lock, so that a slow pattern holds up no other thread.
    let pattern = Pattern::new(source).ok();
    lock().insert(source, pattern).cloned()
}

/// At most `N` patterns. An invalid one is kept as `None`, so that it is not compiled again.
struct Cache<const N: usize> {
    entries: Vec<(Box<str>, Option<Pattern>)>,
    random: u32,
}

impl<const N: usize> Cache<N> {
    const fn new() -> Self {
        Self { entries: Vec::new(), random: 0 }
    }

    fn get(&self, source: &str) -> Option<Option<&Pattern>> {
        self.entries.iter().find(|(known, _)| **known == *source).map(|(_, it)| it.as_ref())
    }

    fn insert(&mut self, source: &str, pattern: Option<Pattern>) -> Option<&Pattern> {
        if self.entries.len() == N {
            // Dropping the oldest would never hit in a loop over more than `N` patterns.
            self.random = self.random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            self.entries.swap_remove((self.random >> 16) as usize % N);
        }
        self.entries.push((source.into(), pattern));
        self.entries.last()?.1.as_ref()
    }
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::*;

    #[test]
    fn a_full_cache_keeps_its_size_and_still_hits_in_a_longer_loop() {
        let mut cache = Cache::<8>::new();
        let mut hits = 0;
        for source in (0..10).cycle().take(1000).map(|n| n.to_string()) {
            match cache.get(&source) {
                Some(_) => hits += 1,
                None => assert!(cache.insert(&source, None).is_none()),
            }
        }
        assert_eq!(cache.entries.len(), 8);
        assert!(hits > 500, "{hits} hits");
    }
}
