//! What a model's outline says of one path.

use smallvec::SmallVec;

use crate::error::Segment;
use crate::validate::{Hides, Member, Outline, Presence, Way};

/// The rules' secrets and reads along one path. A position is an index into its segments.
#[derive(Default)]
pub(super) struct Facts {
    /// The value at the end is a secret, or a part of one.
    pub(super) is_secret: bool,
    /// The position from which keys are secret.
    pub(super) secret_keys: Option<usize>,
    /// From where on only running the rules tells what is secret.
    pub(super) unknown: Option<usize>,
    /// From where on a type may hold a `Valid<T>` that the outline does not show.
    pub(super) opaque: Option<usize>,
    /// The outlines of the value at the end.
    ends: Outlines,
    /// A stand-in at the end keeps a rule from being judged.
    pub(super) is_read: bool,
    /// The other fields whose rules read this path: the position of their sibling in it, their name, and what
    /// they must have for those rules to run.
    pub(super) read_by: SmallVec<[(usize, &'static str, Presence); 2]>,
    pub(super) is_bounded: bool,
    /// A field on the way may have an `if_missing` or an `if_unreadable`.
    pub(super) has_modifiers: bool,
    /// The segments that name a field, with all its names.
    pub(super) fields: SmallVec<[(usize, &'static [&'static str]); 4]>,
}

/// More than one at a time, since the variants of an enum may share a name. Each is with whether
/// its rules run.
type Outlines = SmallVec<[(Outline, bool); 4]>;

impl Facts {
    pub(super) fn of(outline: Outline, path: &[Segment<'_>]) -> Self {
        let (mut facts, mut outlines) = (Self::default(), Outlines::new());
        add(&mut outlines, outline, true);
        for depth in 0..=path.len() {
            let (mut inner, mut index) = (Outlines::new(), 0);
            while let Some(&(Outline(parts), runs)) = outlines.get(index) {
                index += 1;
                let segment = path.get(depth).copied();
                let is_named =
                    |it: &Member| matches!(it.way, Way::Named(_)) && leads(it.way, segment);
                for part in parts {
                    let (depth, read_from, next) = match part.way {
                        Way::Unchecked(_) => {
                            add(&mut outlines, (part.inner)(), false);
                            continue;
                        }
                        Way::Flattened if segment.is_none() || parts.iter().any(is_named) => {
                            continue;
                        }
                        Way::Same | Way::Variant | Way::Flattened | Way::Converted => {
                            (depth, part.read_from.max(1), &mut outlines)
                        }
                        way if leads(way, segment) => (depth + 1, part.read_from, &mut inner),
                        _ => continue,
                    };
                    facts.learn_secrets(part, depth, runs);
                    // Unknown rules that stand alone are those of a type whose fields are unknown too.
                    let is_alone = part.hides == Hides::Unknown && parts.len() == 1;
                    if part.hides == Hides::Opaque || is_alone {
                        earliest(&mut facts.opaque, depth);
                    }
                    facts.is_read |= runs && path.len() - depth >= usize::from(read_from);
                    facts.is_bounded |= runs && part.is_bounded;
                    facts.has_modifiers |= part.modifiers.is_some();
                    if !matches!(part.way, Way::Converted) {
                        add(next, (part.inner)(), runs);
                    }
                    if let Way::Named(names) = part.way {
                        facts.fields.push((depth - 1, names));
                        let readers = part.read_by.iter().filter(|_| runs);
                        facts.read_by.extend(readers.map(|it| (depth - 1, it.0, it.1)));
                    }
                }
            }
            if depth == path.len() {
                facts.ends = outlines;
                break;
            }
            if inner.is_empty() {
                break;
            }
            outlines = inner;
        }
        facts
    }

    fn learn_secrets(&mut self, part: &Member, depth: usize, runs: bool) {
        let hides = hidden_by(part, runs);
        if matches!(hides, Hides::Items | Hides::All) {
            self.hide_from(depth + usize::from(hides == Hides::Items));
        }
        if hides == Hides::Unknown {
            earliest(&mut self.unknown, depth);
        }
    }

    /// Whether the value at the end has a member for which `test` holds, at any depth.
    pub(super) fn holds(&self, test: impl Fn(&Member, bool) -> bool) -> bool {
        self.ends.iter().any(|(outline, runs)| outline.any(|it, inner| test(it, *runs && inner)))
    }

    /// Whether the value at the end is a `Valid<T>`, or another model whose rules do not run here.
    pub(super) fn is_unchecked(&self) -> bool {
        self.ends.iter().any(|(_, runs)| !runs)
    }

    pub(super) fn hide_from(&mut self, depth: usize) {
        self.is_secret = true;
        earliest(&mut self.secret_keys, depth);
    }
}

fn earliest(known: &mut Option<usize>, at: usize) {
    *known = Some(known.map_or(at, |it| it.min(at)));
}

/// What `part` hides in a document. A secret in a converted value may be anywhere in that.
pub(super) fn hidden_by(part: &Member, runs: bool) -> Hides {
    let hides = match (part.way, (part.inner)()) {
        (Way::Converted, inner) if inner.has_secrets() => Hides::All,
        (Way::Converted, inner) if inner.has_unknown_rules() => Hides::Unknown,
        _ => part.hides,
    };
    if hides == Hides::Unknown && !runs { Hides::All } else { hides }
}

/// A model may hold itself, so each outline is looked at once.
fn add(outlines: &mut Outlines, outline: Outline, runs: bool) {
    let is_it = |it: &(Outline, bool)| core::ptr::eq(it.0.0, outline.0) && it.1 == runs;
    if !outline.0.is_empty() && !outlines.iter().any(is_it) {
        outlines.push((outline, runs));
    }
}

fn leads(way: Way, segment: Option<Segment<'_>>) -> bool {
    match (way, segment) {
        (Way::Any, Some(_)) => true,
        // serde reads a struct from a list too, and then any field may be meant.
        (Way::Named(names), Some(Segment::Index(index))) => {
            names.first().and_then(|it| it.parse().ok()).is_none_or(|it: usize| it == index)
        }
        (Way::Named(names), Some(Segment::Field(name) | Segment::Key(name))) => {
            names.contains(&name)
        }
        _ => false,
    }
}
