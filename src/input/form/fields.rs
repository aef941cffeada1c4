//! A form's pairs, with all that decides how their nodes are read.

use alloc::boxed::Box;

use super::nest::{Nest, Repeats};
use crate::input::document::Parsed;
use crate::input::fault::Fault;
use crate::input::pairs::Pairs;
use crate::input::settings::Settings;
use crate::input::tree::{Nodes, Syntax, Texts};

type Graft = dyn Fn(&Pairs, &mut Texts<'_>, &mut Nodes);

pub(in crate::input) struct Form<'f> {
    pub(in crate::input) pairs: Pairs,
    pub(in crate::input) syntax: Syntax,
    pub(in crate::input) settings: &'f Settings,
    /// Whether a fault keeps the pairs, so that a page can show them again.
    pub(in crate::input) is_of_page: bool,
    /// Changes each tree before it is read. A multipart body puts its JSON parts in.
    pub(in crate::input) graft: Option<Box<Graft>>,
}

impl<'f> Form<'f> {
    pub(in crate::input) fn new(pairs: Pairs, syntax: Syntax, settings: &'f Settings) -> Self {
        Self { pairs, syntax, settings, is_of_page: false, graft: None }
    }

    /// The nodes, with each name read whole.
    pub(super) fn without_steps(&self) -> Result<Parsed<'_>, Fault> {
        Ok(self.parsed(Nest::of_names(&self.pairs, Repeats::OneItem, &|name| Some(name.len()))?))
    }

    pub(super) fn parsed(&self, mut nest: Nest<'_>) -> Parsed<'_> {
        let mut texts = Texts::new(&self.pairs.text);
        self.graft.iter().for_each(|graft| graft(&self.pairs, &mut texts, &mut nest.nodes));
        Parsed(nest.nodes, texts, Syntax { has_gaps: nest.has_gaps, ..self.syntax })
    }
}
