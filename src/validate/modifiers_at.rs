//! Finds the `if_missing` and `if_unreadable` that hold at a place in a document.

use smallvec::SmallVec;

use super::modifiers::Modifiers;
use super::outline::{Member, Outline, Way};
use crate::error::Segment;

impl Modifiers {
    /// Those that hold for the value at `path`. `tag` gives the text of a field in the value that is
    /// so many segments along the path.
    pub(crate) fn at<'t>(
        outline: Outline,
        path: &[Segment<'_>],
        mut tag: impl FnMut(usize, &'static str) -> Option<&'t str>,
    ) -> Self {
        let (mut found, mut outline) = (Self::default(), outline);
        for depth in 0..=path.len() {
            let members = members(outline, |field| tag(depth, field));
            // What a newtype says counts unless the field that holds it has said otherwise.
            members.iter().filter(|it| matches!(it.way, Way::Same)).for_each(|it| found.add(it));
            let Some(&segment) = path.get(depth) else { break };
            found.if_missing = None;
            let named = members.iter().find(|it| is_named(it.way, segment));
            // A tag can have no attribute, so an unknown variant is the failure of the field that holds it.
            let is_tag = named.is_some_and(|it| it.chosen_by.is_some());
            if !is_tag && members.iter().any(|it| names_fields(it.way)) {
                found.if_unreadable = None;
            }
            let next = named.or_else(|| members.iter().find(|it| matches!(it.way, Way::Any)));
            next.into_iter().for_each(|it| found.add(it));
            outline = next.map_or(Outline::none(), |it| (it.inner)());
        }
        found
    }

    fn add(&mut self, member: &Member) {
        let own = member.modifiers.copied().unwrap_or_default();
        self.if_missing = self.if_missing.or(own.if_missing);
        self.if_unreadable = self.if_unreadable.or(own.if_unreadable);
    }
}

/// The members of one value, also through newtypes, `flatten` and the variant that `tag` chooses.
fn members<'t>(
    outline: Outline,
    mut tag: impl FnMut(&'static str) -> Option<&'t str>,
) -> SmallVec<[&'static Member; 16]> {
    let (mut members, mut next): (SmallVec<[&Member; 16]>, _) = (outline.0.iter().collect(), 0);
    while let Some(&member) = members.get(next) {
        next += 1;
        let is_this_value = match (member.way, member.chosen_by) {
            (Way::Variant, Some(by)) => tag(by.field).is_some_and(|it| by.names.contains(&it)),
            (Way::Same | Way::Variant | Way::Flattened | Way::Unchecked(_), _) => true,
            _ => false,
        };
        let inner = if is_this_value { (member.inner)().0 } else { &[] };
        // A newtype may hold itself.
        if inner.first().is_some_and(|first| !members.iter().any(|it| core::ptr::eq(*it, first))) {
            members.extend(inner);
        }
    }
    members
}

/// Whether it is a model's way to a field. The parts of a tuple are items.
fn names_fields(way: Way) -> bool {
    match way {
        Way::Named([name, ..]) | Way::Plain([name, ..]) => name.parse::<usize>().is_err(),
        way => matches!(way, Way::Flattened),
    }
}

fn is_named(way: Way, segment: Segment<'_>) -> bool {
    let (Way::Named(names) | Way::Plain(names)) = way else { return false };
    match segment {
        Segment::Index(index) => names.iter().any(|it| it.parse() == Ok(index)),
        Segment::Field(name) | Segment::Key(name) => names.contains(&name),
    }
}
