//! Which values are secret under rules that the derive could not see into.
//!
//! The rules are run once more, in a mode in which each `sensitive` leaves a mark.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

use super::facts::Facts;
use crate::error::{Failure, Segment};
use crate::guard::SECRET_MARK;
use crate::input::rules::{RunRules, SECRETS};

/// For each segment of a path, the names that a document may have. None is any index or key.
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

pub(super) struct Secrets<'s, 'r> {
    run_rules: &'s mut RunRules<'r>,
    /// `Some(None)` if the rules could not be run to their end.
    marks: Option<Option<BTreeSet<Spellings>>>,
}

impl<'s, 'r> Secrets<'s, 'r> {
    pub(super) fn new(run_rules: &'s mut RunRules<'r>) -> Self {
        Self { run_rules, marks: None }
    }

    /// Adds to the `facts` of a path what its rules say. In doubt, all of it is secret.
    pub(super) fn complete(&mut self, facts: &mut Facts, path: &[Segment<'_>]) {
        let Some(unknown) = facts.unknown else { return };
        let run_rules = &mut self.run_rules;
        let marks = self.marks.get_or_insert_with(|| {
            let Some(error) = run_rules(SECRETS)?.error else { return Some(BTreeSet::new()) };
            let marks = error.iter().filter(|it| it.rule().code == SECRET_MARK);
            let is_whole = !error.is_truncated() && error.iter().all(|it| it.code() != "too_deep");
            is_whole.then(|| marks.map(spellings).collect())
        });
        // A collection is a secret once its items are.
        let covers = |mark: &&Spellings| {
            let fits = |(names, segment): (&Vec<String>, &Segment<'_>)| match segment {
                Segment::Field(sent) | Segment::Key(sent) => {
                    names.is_empty() || names.iter().any(|it| it == sent)
                }
                _ => true,
            };
            mark.iter().zip(path).all(fits) && mark.iter().skip(path.len()).all(Vec::is_empty)
        };
        let from = marks
            .as_ref()
            .map_or(Some(unknown), |all| all.iter().filter(covers).map(Vec::len).min());
        facts.is_secret |= from.is_some();
        facts.secret_keys = facts.secret_keys.into_iter().chain(from).min();
    }
}
