//! The failures of deserializing, and after them those of the rules that still hold.

mod facts;
mod lookup;
mod damage;
mod aliases;
mod bounds;
mod secrets;
mod write;
#[cfg(feature = "form")]
mod gaps;
#[cfg(feature = "web")]
mod showable;

use alloc::boxed::Box;

use serde::Deserialize;

pub(super) use aliases::{may_have_aliases, with_sent_names};
#[cfg(feature = "form")]
pub(super) use gaps::sent_indices;
#[cfg(feature = "web")]
pub(crate) use showable::{Showable, Sight};
#[cfg(feature = "json")]
pub(super) use write::too_deep;

use super::judge::Judge;
use super::reader::{Findings, Reader};
use super::rules::RunRules;
use crate::error::{GuardError, Ledger};
use crate::guard::Mode;
use crate::validate::{Outline, Validate};
use damage::Damage;

/// The verdict on a document that only the reader has read.
pub(super) fn finish<'t, T: Deserialize<'t> + Validate, J: Judge<T>>(
    reader: &Reader<'t>,
    value: Option<T>,
    judge: &mut J,
) -> Result<J::Accepted, GuardError> {
    match value {
        Some(value) if reader.is_clean() && reader.findings.borrow().unsure.is_empty() => judge
            .whole(value, reader.settings.caps)
            .map_err(|error| with_sent_names(error, T::__outline(), &reader.tree.borrow())),
        value => Err(failures(reader, value, judge)),
    }
}

/// All that is known to be wrong with a document that is refused.
pub(super) fn failures<'t, T: Deserialize<'t> + Validate>(
    reader: &Reader<'t>,
    mut value: Option<T>,
    judge: &mut impl Judge<T>,
) -> GuardError {
    let (is_whole, caps) = (value.is_some() && !reader.is_clean(), reader.settings.caps);
    let mut run_rules = |mode| {
        let mut value = is_whole.then(|| value.take().or_else(|| reader.read_as_repaired()))?;
        let mut judged = None;
        reader.contain(&mut || judged = value.take().map(|it| judge.partial(it, caps, mode)));
        judged
    };
    gather(reader, T::__outline(), &mut run_rules)
}

fn gather(reader: &Reader<'_>, outline: Outline, run_rules: &mut RunRules<'_>) -> GuardError {
    let judged = run_rules(Mode::PARTIAL).unwrap_or_default();
    let mut findings = reader.findings.take();
    damage::mark(&mut reader.tree.borrow_mut(), &findings.unsure);
    let rules = judged.error.map(|error| with_sent_names(error, outline, &reader.tree.borrow()));
    let bounds = bounds::find(reader, &findings, outline, rules.as_ref(), run_rules);

    let mut ledger = Box::<Ledger>::default();
    let mut secrets = secrets::Secrets::new(outline, run_rules);
    let is_unjudged =
        write::findings(&mut ledger, reader, &findings, outline, &bounds, &mut secrets);
    findings.is_truncated |= is_unjudged;
    let max = reader.settings.caps.failures();
    if let Some(rules) = &rules {
        add_rules(
            &mut ledger,
            &mut findings,
            rules,
            (judged.wanted, max),
            &Damage::new(&reader.tree.borrow()),
        );
    }
    ledger.truncated |= findings.is_truncated;
    ledger.cap(max);
    GuardError { ledger }
}

/// Adds the failures that would be the same whatever stood in.
fn add_rules(
    ledger: &mut Ledger,
    findings: &mut Findings,
    rules: &GuardError,
    (wanted, max): (Option<u32>, u32),
    damage: &Damage<'_, '_>,
) {
    let max = wanted.map_or(usize::MAX, |it| ledger.len() + it as usize).min(max as usize);
    for (index, failure) in rules.iter().enumerate() {
        match damage.standing(failure) {
            damage::Standing::OfStandIn => {}
            damage::Standing::Unjudged => findings.is_truncated = true,
            damage::Standing::Holds if rules.ledger.records[index].is_pending() => {
                ledger.adopt(&rules.ledger, index);
            }
            damage::Standing::Holds if ledger.failures() as usize >= max => {
                return findings.is_truncated = true;
            }
            damage::Standing::Holds => {
                ledger.adopt(&rules.ledger, index);
                if wanted.is_none() {
                    return;
                }
            }
        }
    }
    findings.is_truncated |= rules.is_truncated();
}
