//! The indices that a form has sent, where they are not the positions of its items.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;

use crate::error::{GuardError, Segment};

/// By the JSON Pointer of each such list, which has the indices that were sent.
#[derive(Default)]
pub(super) struct Indices(pub(super) BTreeMap<String, Vec<usize>>);

impl Indices {
    pub(super) fn apply(&self, error: GuardError) -> GuardError {
        if self.0.is_empty() {
            return error;
        }
        error.with_paths(|path| {
            let mut pointer = String::new();
            for segment in path {
                if let (Segment::Index(index), Some(sent)) = (&mut *segment, self.0.get(&pointer)) {
                    *index = sent.get(*index).copied().unwrap_or(*index);
                }
                let _ = segment.write_pointer(&mut pointer);
            }
        })
    }
}
