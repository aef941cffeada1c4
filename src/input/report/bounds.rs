//! The bounds of a number that does not fit its type: those of its rules, within the type's own.
//!
//! Bounds may come from constants or the context, so the rules are asked: they are run on the
//! least and the greatest value of the type, and say what they would have wanted.

use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::string::ToString;

use super::aliases;
use super::damage::Damage;
use super::lookup::{path, way};
use super::path_facts::Facts;
use crate::error::{Failure, GuardError, Ledger};
use crate::guard::Mode;
use crate::input::limits::RunRules;
use crate::input::reader::{Findings, Kind, Reader};
use crate::input::tree::{Id, Token};
use crate::validate::Outline;

#[derive(Clone)]
pub(super) struct Bounds {
    pub(super) min: i128,
    pub(super) max: u128,
    /// A `max` below zero, which comes only from a rule.
    pub(super) negative_max: Option<i128>,
    /// The failure of a rule that lists the values, which says more than any bounds.
    pub(super) listed: Option<GuardError>,
    /// No other rule can narrow them.
    is_settled: bool,
}

pub(super) fn find(
    reader: &Reader<'_>,
    findings: &Findings,
    outline: Outline,
    rules: Option<&GuardError>,
    run_rules: &mut RunRules<'_>,
) -> BTreeMap<Id, Bounds> {
    let of_type = findings.list.iter().filter_map(|finding| {
        let Kind::OutOfRange(Some(integer)) = finding.kind else { return None };
        let ((min, max), tree) = (integer.range()?, reader.tree.borrow());
        let is_settled =
            finding.is_key || !Facts::of(outline, &path(&tree, &way(&tree, finding.id))).is_bounded;
        Some((finding.id, Bounds { min, max, negative_max: None, listed: None, is_settled }))
    });
    let mut all: BTreeMap<_, _> = of_type.collect();
    if all.values().all(|it| it.is_settled) {
        return all;
    }
    let (types, is_alone) = (all.clone(), findings.list.len() == 1);
    let learn = |all: &mut BTreeMap<Id, Bounds>, rules: &GuardError| {
        let tree = reader.tree.borrow();
        let damage = Damage::new(&tree);
        for (index, failure) in rules.iter().enumerate() {
            if let Some(id) = damage.stand_in_of(failure)
                && (is_alone || !damage.has_read_another(failure, id))
                && let Some(bounds) = all.get_mut(&id)
            {
                bounds.narrow(failure);
                if matches!(failure.rule().code, "one_of" | "equal_to") && bounds.listed.is_none() {
                    let mut ledger = Box::<Ledger>::default();
                    ledger.adopt_for_another_value(&rules.ledger, index);
                    (bounds.listed, bounds.is_settled) = (Some(GuardError { ledger }), true);
                }
            }
        }
    };
    rules.into_iter().for_each(|rules| learn(&mut all, rules));
    for extreme in [|it: &Bounds| it.min.to_string(), |it: &Bounds| it.max.to_string()] {
        let mut is_open = false;
        for (id, bounds) in types.iter().filter(|(id, _)| !all[id].is_settled) {
            let digits = reader.tree.borrow().texts.keep(&extreme(bounds));
            reader.put(*id, Token::Number, digits);
            is_open = true;
        }
        if is_open && let Some(error) = run_rules(Mode::PARTIAL).and_then(|it| it.error) {
            let rules = aliases::with_sent_names(error, outline, &reader.tree.borrow());
            learn(&mut all, &rules);
        }
    }
    all
}

impl Bounds {
    fn narrow(&mut self, failure: Failure<'_>) {
        // The value of a named bound is not for the client.
        let bound = |name| failure.param(name).filter(|it| it.name().is_none())?.as_i128();
        let (min, max) = (bound("min"), bound("max"));
        let (above, below) =
            (min.map(|it| it.saturating_add(1)), max.map(|it| it.saturating_sub(1)));
        let (min, max) = match failure.rule().wording.unwrap_or(failure.rule().code) {
            "between" | "less_than_or_equal" | "greater_than_or_equal" => (min, max),
            "between_exclusive" | "less_than" | "greater_than" => (above, below),
            "sguard-within" => (min, below),
            "sguard-within_above" => (above, max),
            "sguard-positive" => (Some(1), None),
            "sguard-not_negative" => (Some(0), None),
            "sguard-negative" => (None, Some(-1)),
            "sguard-not_zero" if self.min == 0 => (Some(1), None),
            _ => return,
        };
        self.min = min.map_or(self.min, |it| it.max(self.min));
        match max.map(u128::try_from) {
            Some(Ok(max)) => self.max = max.min(self.max),
            Some(Err(_)) => self.negative_max = max,
            None => {}
        }
        self.is_settled |= min.is_some() && max.is_some();
    }
}
