//! One language of a catalog. All that it needs is made when it is first used.

use alloc::boxed::Box;
use alloc::string::{String, ToString};

use once_cell::sync::OnceCell;
use smallvec::SmallVec;

use super::layer::Layer;
use super::number::separator;
use super::plurals::Plurals;
use super::tag::Tag;

pub(super) struct Language {
    pub(super) tag: Tag,
    pub(super) name: String,
    pub(super) own: Option<Layer>,
    /// The catalog's `lineage` of its tag.
    pub(super) lineage: OnceCell<SmallVec<[usize; 4]>>,
    builtin_text: Option<&'static str>,
    pub(super) builtin: OnceCell<Layer>,
    /// For counts, and for ordinal numbers.
    plurals: [OnceCell<Box<Plurals>>; 2],
    separator: OnceCell<char>,
}

impl Language {
    pub(super) fn new(tag: Tag, builtin_text: Option<&'static str>) -> Self {
        Self {
            tag,
            name: tag.to_string(),
            own: None,
            lineage: OnceCell::new(),
            builtin_text,
            builtin: OnceCell::new(),
            plurals: Default::default(),
            separator: OnceCell::new(),
        }
    }

    pub(super) fn builtin(&self) -> Option<&Layer> {
        let text = self.builtin_text?;
        Some(self.builtin.get_or_init(|| {
            let mut layer = Layer::default();
            layer.add(text);
            layer
        }))
    }

    pub(super) fn plurals(&self, is_ordinal: bool) -> &Plurals {
        self.plurals[usize::from(is_ordinal)]
            .get_or_init(|| Plurals::of(self.tag, is_ordinal).into())
    }

    pub(super) fn separator(&self) -> char {
        *self.separator.get_or_init(|| separator(self.tag))
    }
}
