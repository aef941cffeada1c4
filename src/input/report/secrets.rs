//! Which values are secret where the derive could not see.
//!
//! Rules that are written by hand are run once more, in a mode in which each `sensitive` leaves a
//! mark. A `Valid<T>` inside a type that is no model makes itself known while it is read.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

use super::path_facts::Facts;
use crate::error::{Failure, Segment};
use crate::guard::SECRET_MARK;
use crate::input::limits::{RunRules, SECRETS};
use crate::messages::relay::Watch;
use crate::validate::{Hides, Member, Outline, Way};

/// For each segment of a path, the names that a document may have. An empty list matches any index or key.
type Spellings = Vec<Vec<String>>;

fn spellings(mark: Failure<'_>) -> Spellings {
    let name =
        |it| if let Segment::Field(name) = it { alloc::vec![name.into()] } else { Vec::new() };
    let mut spellings: Spellings = mark.path().pointer().segments().map(name).collect();
    // A field's aliases are among what its rules have read.
    for (inside, alias) in mark.reads() {
        let names = spellings.get_mut(mark.path().segments().len().saturating_sub(inside));
        names.filter(|it| !it.is_empty()).into_iter().for_each(|names| names.push(alias.into()));
    }
    spellings
}

/// The places at which the rules have said `sensitive`.
pub(super) struct Marks(BTreeSet<Spellings>);

impl Marks {
    /// `None` if the rules could not be run to their end.
    pub(super) fn of(run_rules: &mut RunRules<'_>) -> Option<Self> {
        let Some(error) = run_rules(SECRETS)?.error else { return Some(Self(BTreeSet::new())) };
        let marks = error.iter().filter(|it| it.rule().code == SECRET_MARK);
        let is_whole = !error.is_truncated() && error.iter().all(|it| it.code() != "too_deep");
        is_whole.then(|| Self(marks.map(spellings).collect()))
    }

    /// The marks at `path`, around it and in it.
    pub(super) fn along(&self, path: &[Segment<'_>]) -> impl Iterator<Item = &Spellings> {
        let fits = |(names, segment): (&Vec<String>, &Segment<'_>)| match segment {
            Segment::Field(sent) | Segment::Key(sent) => {
                names.is_empty() || names.iter().any(|it| it == sent)
            }
            _ => true,
        };
        self.0.iter().filter(move |mark| mark.iter().zip(path).all(fits))
    }

    /// The depth of the outermost secret that `path` is or is in. A collection is a secret once
    /// its items are.
    pub(super) fn cover(&self, path: &[Segment<'_>]) -> Option<usize> {
        let covers = |mark: &&Spellings| mark.iter().skip(path.len()).all(Vec::is_empty);
        self.along(path).filter(covers).map(Vec::len).min()
    }
}

/// What the `Valid<T>` that have been read say of the types that no outline looks into.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Opaque {
    Open,
    /// The outline shows each `T` with secrets, and one may still be in such a type too.
    SecretParts,
    Secret,
}

impl Opaque {
    pub(super) fn of(outline: Outline) -> Self {
        let mut secret = Watch::met();
        secret.retain(|it| it.has_secrets);
        let is_shown = |type_name: &str| {
            let is_it = |it: &Member| matches!(it.way, Way::Unchecked(name) if name() == type_name);
            outline.any(|member, _| is_it(member))
        };
        match secret.iter().all(|it| is_shown(it.type_name)) {
            _ if secret.is_empty() => Self::Open,
            true => Self::SecretParts,
            false => Self::Secret,
        }
    }

    /// Whether a value is secret that is `depth` steps into such a type.
    pub(super) fn hides(self, depth: usize) -> bool {
        self == Self::Secret || (self == Self::SecretParts && depth > 0)
    }
}

pub(super) struct Secrets<'s, 'r> {
    run_rules: &'s mut RunRules<'r>,
    /// `None` until they are needed.
    marks: Option<Option<Marks>>,
    opaque: Opaque,
}

impl<'s, 'r> Secrets<'s, 'r> {
    pub(super) fn new(outline: Outline, run_rules: &'s mut RunRules<'r>) -> Self {
        Self { run_rules, marks: None, opaque: Opaque::of(outline) }
    }

    /// Whether a part of the value at `path` may be a secret.
    pub(super) fn are_inside(&mut self, facts: &Facts, path: &[Segment<'_>]) -> bool {
        let has = |hides| facts.holds(|member, _| member.hides == hides);
        let is_unknown = facts.unknown.is_some() || has(Hides::Unknown);
        let is_opaque = is_unknown || facts.opaque.is_some() || has(Hides::Opaque);
        facts.holds(Member::is_secret)
            || (is_opaque && self.opaque.hides(1))
            || (is_unknown && self.marks().is_none_or(|it| it.along(path).next().is_some()))
    }

    fn marks(&mut self) -> Option<&Marks> {
        self.marks.get_or_insert_with(|| Marks::of(self.run_rules)).as_ref()
    }

    /// Adds to the `facts` of a path what its outline could not tell. In doubt, all of it is secret.
    pub(super) fn complete(&mut self, facts: &mut Facts, path: &[Segment<'_>]) {
        if let Some(from) = facts.opaque.filter(|from| self.opaque.hides(path.len() - from)) {
            facts.hide_from(from);
        }
        let Some(unknown) = facts.unknown else { return };
        if let Some(from) = self.marks().map_or(Some(unknown), |it| it.cover(path)) {
            facts.hide_from(from);
        }
    }
}
