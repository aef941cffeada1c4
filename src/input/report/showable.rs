//! Which of a refused form's values a page may show again.
//!
//! A failure has only what its rule has recorded, but a page would get all that was sent. So where
//! a type has a secret, a name is shown only if it is known to be none.

use alloc::collections::BTreeMap;
use alloc::string::String;
use alloc::vec::Vec;

use serde::Deserialize;

use super::lookup::{path, way};
use super::path_facts::hidden_by;
use super::secrets::{Marks, Opaque};
use crate::error::Segment;
use crate::input::form_name::steps;
use crate::input::judge::Judge;
use crate::input::reader::Reader;
use crate::input::tree::Token;
use crate::validate::{Hides, Member, Outline, Validate, Way};

/// All that is known of the secrets in one form.
pub(crate) struct Showable {
    outline: Outline,
    opaque: Opaque,
    /// `None` if the rules have not been run to their end.
    marks: Option<Marks>,
    /// The paths of the values whose stand-ins are empty, so that no rule has seen their parts.
    unseen: Vec<Vec<String>>,
}

/// What is known of one name. Of two answers, the lesser holds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sight {
    /// So are its steps from this one on.
    Secret(usize),
    Open,
    /// No field has this name.
    Unlisted,
}

impl Showable {
    /// From the outline alone, and from the `Valid<T>` that have been read.
    pub(in crate::input) fn new(outline: Outline) -> Self {
        Self { outline, opaque: Opaque::of(outline), marks: None, unseen: Vec::new() }
    }

    /// Reads the form once more, and asks the rules that the outline does not know.
    pub(in crate::input) fn asking<'t, T: Deserialize<'t> + Validate>(
        reader: &Reader<'t>,
        judge: &mut impl Judge<T>,
    ) -> Self {
        let mut value = reader.read_root::<T>();
        let outline = value.as_ref().and_then(T::__outline_of).unwrap_or_else(T::__outline);
        let marks = Marks::of(&mut |mode| {
            let (mut judged, caps) = (None, reader.settings.caps);
            reader.contain(&mut || judged = value.take().map(|it| judge.partial(it, caps, mode)));
            judged
        });
        let (tree, findings) = (reader.tree.borrow(), reader.findings.borrow());
        let unseen = findings.unsure.iter().filter(|id| {
            let node = tree.nodes.get(**id);
            node.is_left_out() || node.value == Token::Null || node.is_holder()
        });
        // A form's indices are not the positions of its items, so such a path ends at its list.
        let key = |it| if let Segment::Key(key) = it { Some(steps(key)) } else { None };
        let keys = |id: &_| {
            path(&tree, &way(&tree, *id)).into_iter().map_while(key).flatten().map(String::from)
        };
        let mut unseen: Vec<Vec<_>> = unseen.map(|id| keys(id).collect()).collect();
        unseen.sort_unstable();
        Self { marks, unseen, ..Self::new(outline) }
    }

    /// Gives what may be shown of a name's steps with its value. It is never `Unlisted`.
    pub(crate) fn judge(&self) -> impl FnMut(&[&str], &str) -> Sight {
        let mut guarded = BTreeMap::new();
        move |steps, value| {
            let (known, guarded, seen) = (self, &mut guarded, Vec::new());
            let path = steps.iter().map(|it| Segment::Field(it)).collect();
            let mut walk =
                Walk { known, guarded, steps, path, value, seen, listed: 0, is_in_enum: false };
            match walk.look(self.outline, 0, true) {
                Sight::Unlisted if walk.may_hold_secrets(self.outline, 0, true) => {
                    Sight::Secret(walk.listed)
                }
                sight => sight.min(Sight::Open),
            }
        }
    }
}

struct Walk<'w> {
    known: &'w Showable,
    /// By the address of an outline: whether it has secrets, and whether it has unknown rules.
    guarded: &'w mut BTreeMap<*const Member, (bool, bool)>,
    steps: &'w [&'w str],
    path: Vec<Segment<'w>>,
    value: &'w str,
    /// How many of the steps have led to a member.
    listed: usize,
    /// The name may be of a variant that was not chosen, whose rules have left no marks.
    is_in_enum: bool,
    /// A model may hold itself, so each outline is looked at once for each step.
    seen: Vec<(*const [Member], usize, bool)>,
}

impl Walk<'_> {
    /// What `outline` says of the steps from `at` on.
    fn look(&mut self, outline: Outline, at: usize, runs: bool) -> Sight {
        let visit = (core::ptr::from_ref(outline.0), at, runs);
        if outline.0.is_empty() || self.seen.contains(&visit) {
            return Sight::Unlisted;
        }
        self.seen.push(visit);
        let (rest, mut sight) = (&self.steps[at..], Sight::Unlisted);
        // A name may have steps of its own, as `card[pin]` has.
        let lengths = |names: &'static [&'static str]| {
            names.iter().map(|it| steps(it)).filter(|it| rest.starts_with(it)).map(|it| it.len())
        };
        for member in outline.0 {
            let said = match member.way {
                // At the end of the name, the value is that of a variant without content.
                Way::Plain(names) => (lengths(names).next().is_some()
                    || (rest.is_empty() && names.contains(&self.value)))
                .then_some(Sight::Open),
                Way::Named(names) => {
                    lengths(names).map(|it| self.part(member, at + it, runs)).min()
                }
                // A single value may be a list of one, and `ids[]` has no step for its item.
                Way::Any => Some(self.part(member, self.steps.len().min(at + 1), runs)),
                Way::Flattened if self.is_named(outline, at) => None,
                Way::Flattened | Way::Same | Way::Converted => Some(self.whole(member, at, runs)),
                Way::Variant => {
                    self.is_in_enum = true;
                    Some(self.look((member.inner)(), at, runs))
                }
                Way::Unchecked(_) => Some(self.look((member.inner)(), at, false)),
            };
            sight = said.map_or(sight, |it| it.min(sight));
        }
        sight
    }

    /// Whether the rest of the name is just that of a field, which a flattened one then does not get.
    fn is_named(&self, outline: Outline, at: usize) -> bool {
        let is_it = |name: &&str| steps(name) == self.steps[at..];
        outline.0.iter().any(|it| matches!(it.way, Way::Named(names) if names.iter().any(is_it)))
    }

    /// A member that the steps before `at` have led to. It is open unless it may hold secrets.
    fn part(&mut self, member: &Member, at: usize, runs: bool) -> Sight {
        self.listed = self.listed.max(at);
        let sight = self.whole(member, at, runs);
        let is_guarded = sight == Sight::Unlisted
            && (self.may_hold_secrets((member.inner)(), at, runs)
                || (member.hides == Hides::Unknown && self.may_be_marked(at)));
        if is_guarded { sight } else { sight.min(Sight::Open) }
    }

    /// A member that takes no step of its own.
    fn whole(&mut self, member: &Member, at: usize, runs: bool) -> Sight {
        let (hides, inner) = (hidden_by(member, runs), (member.inner)());
        let is_marked =
            || self.known.marks.as_ref().is_none_or(|it| it.cover(&self.path).is_some());
        match hides {
            Hides::All => Sight::Secret(at),
            Hides::Items => Sight::Secret(at + 1),
            Hides::Opaque if self.known.opaque.hides(self.steps.len() - at) => Sight::Secret(at),
            Hides::Unknown if is_marked() => Sight::Secret(at),
            Hides::Opaque => Sight::Open,
            _ if matches!(member.way, Way::Converted) => Sight::Unlisted,
            // A flattened map of plain values takes any name.
            Hides::Nothing if matches!(member.way, Way::Flattened) && inner.0.is_empty() => {
                Sight::Open
            }
            _ => self.look(inner, at, runs),
        }
    }

    fn may_hold_secrets(&mut self, outline: Outline, at: usize, runs: bool) -> bool {
        let search = || (outline.has_secrets(), outline.has_unknown_rules());
        let (has_secrets, has_unknown_rules) = match outline.0 {
            [] => return false,
            members => *self.guarded.entry(members.as_ptr()).or_insert_with(search),
        };
        has_secrets || (has_unknown_rules && (!runs || self.is_in_enum || self.may_be_marked(at)))
    }

    /// Whether rules that are written by hand hide any part of the value at the first `at` steps.
    /// They may call it by another name than the form does.
    fn may_be_marked(&self, at: usize) -> bool {
        let Showable { marks, unseen, opaque, .. } = self.known;
        let is_unseen = |len: usize| {
            let steps = self.steps[..len].iter().copied();
            unseen.binary_search_by(|it| it.iter().map(String::as_str).cmp(steps.clone())).is_ok()
        };
        marks.as_ref().is_none_or(|it| it.along(&self.path[..at]).next().is_some())
            || opaque.hides(self.steps.len() - at)
            || (0..=self.steps.len()).any(is_unseen)
    }
}
