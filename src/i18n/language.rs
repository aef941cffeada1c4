//! One language of a catalog. All that it needs is made when it is first used.

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use once_cell::sync::OnceCell;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::layer::Layer;
use super::number::separator;
use super::plurals::Plurals;
use super::tag::Tag;

pub(super) struct Language {
    pub(super) tag: Tag,
    pub(super) name: String,
    pub(super) own: Option<Layer>,
    pub(super) family: OnceCell<Family>,
    builtin_text: Option<&'static str>,
    pub(super) builtin: OnceCell<Layer>,
    /// For counts, and for ordinal numbers.
    plurals: [OnceCell<Box<Plurals>>; 2],
    separator: OnceCell<char>,
}

/// The languages whose entries a language uses, as indices into its catalog, nearest first.
pub(super) struct Family {
    /// The language itself and its parents.
    pub(super) lineage: SmallVec<[usize; 4]>,
    /// Its other forms in the same script, such as `pt-BR` for `pt` or for `pt-PT`.
    pub(super) kin: Vec<usize>,
    /// `$because` for each reason that the family has an entry for. It depends on nothing else in a
    /// failure, so it is written once.
    pub(super) because: OnceCell<FxHashMap<Box<str>, OnceCell<String>>>,
}

impl Language {
    pub(super) fn new(tag: Tag, builtin_text: Option<&'static str>) -> Self {
        Self {
            tag,
            name: tag.to_string(),
            own: None,
            family: OnceCell::new(),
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
