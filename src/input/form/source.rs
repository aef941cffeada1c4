//! Pairs with the way in which they are read.

use alloc::vec::Vec;

use super::nest::Nest;
use crate::input::pairs::Pairs;
use crate::input::reader::{Listener, Reader};
use crate::input::settings::Settings;
use crate::input::tree::{Syntax, Texts, Tree};

#[derive(Clone, Copy)]
pub(super) struct Source<'p> {
    pub(super) pairs: &'p Pairs,
    pub(super) syntax: Syntax,
    pub(super) settings: &'p Settings,
}

impl Source<'_> {
    pub(super) fn read<R>(self, nest: Nest<'_>, work: impl FnOnce(Reader<'_>) -> R) -> R {
        let (texts, nodes, samples) = (Texts::new(&self.pairs.text), nest.nodes, Vec::new());
        #[cfg(feature = "json")]
        let (mut texts, mut nodes, mut samples) = (texts, nodes, samples);
        #[cfg(feature = "json")]
        samples.extend(crate::input::json::samples(self.settings, &mut texts, &mut nodes));
        let _listener = Listener::new();
        work(Reader::new(Tree::new(nodes, &texts), self.syntax, self.settings, samples))
    }
}
