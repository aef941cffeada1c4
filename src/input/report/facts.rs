//! What a model's outline says of one path.

use smallvec::SmallVec;

use crate::error::Segment;
use crate::validate::{Hides, Member, Outline, Way};

/// Positions count the segments of the path.
#[derive(Default)]
pub(super) struct Facts {
    /// The value at the end is a secret, or a part of one.
    pub(super) is_secret: bool,
    /// From where on keys are secret.
    pub(super) secret_keys: Option<usize>,
    /// From where on only running the rules tells what is secret.
    pub(super) unknown: Option<usize>,
    /// A stand-in at the end keeps a rule from being judged.
    pub(super) is_read: bool,
    pub(super) is_bounded: bool,
    /// The segments that name a field, with all its names.
    pub(super) fields: SmallVec<[(usize, &'static [&'static str]); 4]>,
}

/// More than one at a time, since the variants of an enum may share a name.
type Outlines = SmallVec<[Outline; 4]>;

impl Facts {
    pub(super) fn of(outline: Outline, path: &[Segment<'_>]) -> Self {
        let (mut facts, mut outlines) = (Self::default(), Outlines::new());
        add(&mut outlines, outline);
        for depth in 0..=path.len() {
            let (mut inner, mut index) = (Outlines::new(), 0);
            while let Some(&Outline(parts)) = outlines.get(index) {
                index += 1;
                let segment = path.get(depth).copied();
                let is_named =
                    |it: &Member| matches!(it.way, Way::Named(_)) && leads(it.way, segment);
                for part in parts {
                    let is_same = match part.way {
                        Way::Flattened => segment.is_some() && !parts.iter().any(is_named),
                        way => way == Way::Same,
                    };
                    if is_same {
                        facts.learn(part, depth, path.len(), part.read_from.max(1));
                        add(&mut outlines, (part.inner)());
                    } else if leads(part.way, segment) {
                        facts.learn(part, depth + 1, path.len(), part.read_from);
                        add(&mut inner, (part.inner)());
                        if let Way::Named(names) = part.way {
                            facts.fields.push((depth, names));
                        }
                    }
                }
            }
            if inner.is_empty() {
                break;
            }
            outlines = inner;
        }
        facts
    }

    fn learn(&mut self, part: &Member, depth: usize, end: usize, read_from: u8) {
        let earliest =
            |known: &mut Option<usize>, at: usize| *known = Some(known.map_or(at, |it| it.min(at)));
        match part.hides {
            Hides::Nothing => {}
            Hides::Unknown => earliest(&mut self.unknown, depth),
            Hides::Items | Hides::All => {
                self.is_secret = true;
                earliest(&mut self.secret_keys, depth + usize::from(part.hides == Hides::Items));
            }
        }
        self.is_read |= end - depth >= usize::from(read_from);
        self.is_bounded |= part.is_bounded;
    }
}

/// Whether the derive has seen that the value at `path` is a secret.
#[cfg(feature = "web")]
pub(crate) fn is_secret(outline: Outline, path: &[Segment<'_>]) -> bool {
    Facts::of(outline, path).is_secret
}

/// A model may hold itself, so each outline is looked at once.
fn add(outlines: &mut Outlines, outline: Outline) {
    if !outline.0.is_empty()
        && outlines.len() < 256
        && !outlines.iter().any(|it| core::ptr::eq(it.0, outline.0))
    {
        outlines.push(outline);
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
