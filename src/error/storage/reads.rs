//! What a failure's rule has read besides its own value.

use super::ledger::{Edit, Ledger};

impl Ledger {
    /// Notes that the failures from `first` on rest on the whole of a value, whose own path has
    /// `depth` segments so far.
    pub(crate) fn read_whole(&mut self, first: usize, depth: usize) {
        for index in first..self.len() {
            let inside = self.path_of(&self.records[index]).count().saturating_sub(depth);
            let edit = Edit::Read { field: Default::default(), inside: Some(inside as u32) };
            self.shared.edit(&mut self.records[index], edit);
        }
    }

    /// Notes that they rest on a field of the model that they are in, or on all of it for `""`.
    pub(crate) fn read_field(&mut self, first: usize, field: &str) {
        let field = self.shared.store.push(field);
        self.edit(first, Edit::Read { field, inside: None });
    }

    /// Appends a failure of another ledger without its path and its value, which was a stand-in.
    #[cfg(feature = "input")]
    pub(crate) fn adopt_for_another_value(&mut self, from: &Ledger, index: usize) {
        self.adopt_without_path(from, index);
        self.records
            .last_mut()
            .into_iter()
            .for_each(|it| _ = self.shared.store.erase(&mut it.actual));
    }

    /// Says that the failures from `first` on now have their paths within that model.
    pub(crate) fn leave_model(&mut self, first: usize) {
        for record in &self.records[first..] {
            let (segments, mut link) = (self.path_of(record).count() as u32, record.edits);
            while let Some((edit, earlier)) = self.shared.edits.get_mut(link as usize) {
                if let Edit::Read { inside, .. } = edit {
                    inside.get_or_insert(segments);
                }
                link = *earlier;
            }
        }
    }
}
