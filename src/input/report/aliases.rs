//! A rule knows a field by its name, and a client may have sent it under an alias.

use smallvec::SmallVec;

use super::lookup::{Lookup, with_paths};
use super::path_facts::Facts;
use crate::error::{GuardError, Segment};
use crate::input::tree::{ROOT, Tree};
use crate::validate::{Hides, Member, Outline, Way};

type Segments<'e> = SmallVec<[Segment<'e>; 8]>;

pub(in crate::input) fn may_have_aliases(error: &GuardError, outline: Outline) -> bool {
    // Most models are settled without a look at their failures.
    let is_plain = |it: &Member| {
        let is_opaque = |it: &Member| it.hides == Hides::Opaque;
        matches!(it.way, Way::Named([_]) | Way::Plain(_)) && (it.inner)().0.iter().all(is_opaque)
    };
    !outline.0.iter().all(is_plain)
        && error.iter().any(|failure| {
            let path: Segments<'_> = failure.path().pointer().segments().collect();
            Facts::of(outline, &path).fields.iter().any(|(_, names)| names.len() > 1)
        })
}

pub(in crate::input) fn with_sent_names(
    error: GuardError,
    outline: Outline,
    tree: &Tree<'_>,
) -> GuardError {
    if !may_have_aliases(&error, outline) {
        return error;
    }
    let lookup = Lookup::new(tree);
    with_paths(&error, |path| rename(path, outline, &lookup))
}

fn rename(path: &mut [Segment<'_>], outline: Outline, lookup: &Lookup<'_, '_>) {
    let (facts, mut id) = (Facts::of(outline, path), ROOT);
    for (position, segment) in path.iter_mut().enumerate() {
        let aliases =
            facts.fields.iter().filter(|(at, _)| *at == position).flat_map(|(_, names)| *names);
        let is_field = matches!(segment, Segment::Field(_));
        let mut spellings =
            [*segment].into_iter().chain(aliases.filter(|_| is_field).map(|it| Segment::Field(it)));
        let found = spellings.find_map(|it| Some((it, *lookup.children(id, it).first()?)));
        let Some(found) = found else { return };
        (*segment, id) = found;
    }
}
