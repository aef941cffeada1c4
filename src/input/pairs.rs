//! A form's names with their values, decoded.

use alloc::string::String;
use alloc::vec::Vec;

use smallvec::SmallVec;

#[derive(Clone, Default)]
pub(crate) struct Pairs {
    /// Each pair as `name=value&`. The marks give an empty text an address of its own, by which a
    /// mismatch is traced to it.
    pub(super) text: String,
    /// For each pair, where its two marks are.
    pub(super) marks: SmallVec<[[u32; 2]; 16]>,
    /// The positions of the pairs whose values are files.
    pub(super) files: Vec<u32>,
    /// Whether a name was sent without a `=`.
    pub(super) has_bare_name: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Pair<'p> {
    pub(crate) name: &'p str,
    pub(crate) value: &'p str,
    /// The number of the file that is its value, from 1. It is 0 for text.
    pub(crate) file: u32,
}

impl<'p> Pair<'p> {
    #[inline]
    pub(super) fn text(name: &'p str, value: &'p str) -> Self {
        Self { name, value, file: 0 }
    }

    pub(super) fn file(name: &'p str, number: usize) -> Self {
        Self { name, value: "", file: number as u32 }
    }
}

impl Pairs {
    /// Files must come in the order of their numbers.
    #[inline]
    pub(super) fn push(&mut self, Pair { name, value, file }: Pair<'_>) {
        let middle = self.text.len() + name.len();
        self.text.push_str(name);
        self.text.push('=');
        self.text.push_str(value);
        self.text.push('&');
        if file > 0 {
            self.files.push(self.marks.len() as u32);
        }
        self.marks.push([middle as u32, self.text.len() as u32 - 1]);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn get(&self, position: usize) -> Pair<'_> {
        let start = position.checked_sub(1).map_or(0, |before| self.marks[before][1] + 1);
        let [middle, end] = self.marks[position];
        Pair {
            name: &self.text[start as usize..middle as usize],
            value: &self.text[middle as usize + 1..end as usize],
            file: self.files.binary_search(&(position as u32)).map_or(0, |it| it as u32 + 1),
        }
    }

    #[inline]
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = Pair<'_>> {
        (0..self.marks.len()).map(|position| self.get(position))
    }
}
