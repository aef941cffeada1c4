//! Makes one error of the reader's findings and the rules' failures.
//!
//! The rules run on the value with its stand-ins. `write` turns each finding into a failure. Then `damage`
//! tells which failures of the rules are about what was sent, and only those are added.

mod path_facts;
mod lookup;
mod damage;
mod aliases;
mod bounds;
mod secrets;
mod write;
mod gaps;
mod showable;

use alloc::boxed::Box;

use serde::Deserialize;

pub(super) use aliases::{may_have_aliases, with_sent_names};
pub(super) use gaps::with_sent_indices;
pub(crate) use showable::{Showable, Sight};

use super::judge::Judge;
use super::limits::RunRules;
use super::reader::{Findings, Kind, Reader, Sort};
use super::tree::{NONE, Nodes, Tree};
use crate::error::{GuardError, Ledger};
use crate::guard::Mode;
use crate::validate::{Outline, Validate};
use damage::{Damage, Standing};

/// Reads the document to its end, and gives the verdict.
pub(super) fn verdict<'t, T: Deserialize<'t> + Validate, J: Judge<T>>(
    reader: &Reader<'t>,
    judge: &mut J,
) -> Result<J::Accepted, GuardError> {
    let mut value = match reader.read_root() {
        Some(value) if reader.may_accept() && reader.findings.borrow().unsure.is_empty() => {
            let sent = |error| with_sent_names(error, T::__outline(), &reader.tree.borrow());
            return judge.whole(value, reader.settings.caps).map_err(sent);
        }
        value => value,
    };
    let (is_whole, caps) = (value.is_some() && !reader.is_clean(), reader.settings.caps);
    let mut run_rules = |mode| {
        let mut value = is_whole.then(|| value.take().or_else(|| reader.read_as_repaired()))?;
        let mut judged = None;
        reader.contain(&mut || judged = value.take().map(|it| judge.partial(it, caps, mode)));
        judged
    };
    Err(gather(reader, T::__outline(), &mut run_rules))
}

/// All that is known to be wrong with a document that is refused.
fn gather(reader: &Reader<'_>, outline: Outline, run_rules: &mut RunRules<'_>) -> GuardError {
    let judged = run_rules(Mode::PARTIAL).unwrap_or_default();
    let mut findings = reader.findings.take();
    drop_items_of_structs(&mut findings, &reader.tree.borrow().nodes);
    damage::mark(&mut reader.tree.borrow_mut(), &findings.unsure);
    let rules = judged.error.map(|error| with_sent_names(error, outline, &reader.tree.borrow()));
    let bounds = bounds::find(reader, &findings, outline, rules.as_ref(), run_rules);

    let mut ledger = Box::<Ledger>::default();
    let mut secrets = secrets::Secrets::new(outline, run_rules);
    let is_unjudged =
        write::findings(&mut ledger, reader, &findings, outline, &bounds, &mut secrets);
    findings.is_truncated |= is_unjudged;
    if findings.own.is_some() {
        // The failures of a `Valid<T>` are those of rules too.
        ledger = with_sent_names(GuardError { ledger }, outline, &reader.tree.borrow()).ledger;
    }
    let max = reader.settings.caps.failures();
    if let Some(rules) = &rules {
        let tree = reader.tree.borrow();
        findings.is_truncated |= !add_rules(&mut ledger, rules, (judged.wanted, max), &tree);
    }
    ledger.truncated |= findings.is_truncated;
    ledger.cap(max);
    reader.findings.replace(findings);
    GuardError { ledger }
}

/// serde reads a list as a struct's fields in their order. If the list is then refused for being no
/// object, as `[[server]]` is in place of `[server]`, the findings in its items would only mislead.
fn drop_items_of_structs(findings: &mut Findings, nodes: &Nodes) {
    const NO_OBJECT: Kind = Kind::WrongType(Some(Sort::Object));
    if !findings.list.iter().any(|it| it.has_parts && it.kind == NO_OBJECT) {
        return;
    }
    // The finding of a list follows those of its items.
    let mut refused = NONE;
    findings.list.reverse();
    findings.list.retain(|it| {
        let is_inside = nodes.ancestry(it.id).skip(1).any(|outer| outer == refused);
        if !is_inside && !it.is_key && it.kind == NO_OBJECT {
            refused = it.id;
        }
        !is_inside
    });
    findings.list.reverse();
}

/// Adds the failures that would be the same whatever stood in. False if others may be missing.
fn add_rules(
    ledger: &mut Ledger,
    rules: &GuardError,
    (wanted, max): (Option<u32>, u32),
    tree: &Tree<'_>,
) -> bool {
    let max = wanted.map_or(usize::MAX, |it| ledger.len() + it as usize).min(max as usize);
    let (damage, mut is_whole) = (Damage::new(tree), true);
    for (index, failure) in rules.iter().enumerate() {
        let is_pending = rules.ledger.records[index].is_pending();
        match damage.standing(failure) {
            Standing::OfStandIn => {}
            Standing::Unjudged => is_whole = false,
            Standing::Holds if !is_pending && ledger.failures() as usize >= max => return false,
            Standing::Holds => {
                ledger.adopt(&rules.ledger, index);
                if !is_pending && wanted.is_none() {
                    return is_whole;
                }
            }
        }
    }
    is_whole && !rules.is_truncated()
}
