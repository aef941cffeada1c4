//! A form's names with their values, decoded.

use alloc::string::String;

use smallvec::SmallVec;

#[derive(Clone, Default)]
pub(crate) struct Pairs {
    /// Each pair as `name=value&`. The marks give an empty text an address of its own, by which a
    /// mismatch is traced to it.
    pub(super) text: String,
    pub(super) places: SmallVec<[Place; 8]>,
}

#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) start: u32,
    /// Where the `=` is, and the `&`.
    pub(super) marks: [u32; 2],
    pub(super) file: u32,
}

#[derive(Clone, Copy)]
pub(crate) struct Pair<'p> {
    pub(crate) name: &'p str,
    pub(crate) value: &'p str,
    /// The number of the file that is its value, from 1. It is 0 for text.
    pub(crate) file: u32,
}

impl Pairs {
    #[cfg(any(feature = "axum", feature = "actix-web", feature = "multipart"))]
    pub(super) fn push(&mut self, Pair { name, value, file }: Pair<'_>) {
        let start = self.text.len() as u32;
        self.text.extend([name, "=", value, "&"]);
        let marks = [start + name.len() as u32, self.text.len() as u32 - 1];
        self.places.push(Place { start, marks, file });
    }

    #[inline]
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = Pair<'_>> {
        self.places.iter().map(|&Place { start, marks: [middle, end], file }| Pair {
            name: &self.text[start as usize..middle as usize],
            value: &self.text[middle as usize + 1..end as usize],
            file,
        })
    }
}
