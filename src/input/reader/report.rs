//! The failures of deserializing, and after them those of the rules that still hold.

use alloc::vec::Vec;

use super::Reader;
use super::access::MAX_DEPTH;
use super::damage::Damage;
use super::refusal::{Kind, Refusal};
use crate::error::{GuardError, Ledger, Rule, Secrecy, Segment, is_word};
use crate::guard::MAX_FAILURES;
use crate::input::tree::{Flag, Id, ROOT};
use crate::validate::{Valid, Validate, validate_partial};

/// Each failure has a copy of its path, and past this an error would drop them anyway.
const MAX_PATH_BYTES: usize = 1 << 20;

#[cfg(feature = "json")]
pub(in crate::input) fn too_deep() -> crate::input::fault::Fault {
    let mut ledger = alloc::boxed::Box::default();
    describe(&mut ledger, Kind::TooDeep);
    GuardError { ledger }.into()
}

fn describe(ledger: &mut Ledger, kind: Kind) {
    const COUNTS: &[&str] = &["min", "max", "length"];
    let rule = match kind {
        Kind::Missing(_) | Kind::Blank => &const { Rule::new("required", &[]) },
        Kind::Duplicate(_) => &const { Rule::new("duplicate_field", &[]) },
        Kind::Unknown => &const { Rule::new("unknown_field", &[]) },
        Kind::OneOf(_) => &const { Rule::new("one_of", &["values"]) },
        // The type's limits are left out, since the rules' are likely narrower.
        Kind::OutOfRange => &const { Rule::new("out_of_range", &[]) },
        Kind::Count { expected, found } if found < expected => {
            &const { Rule::new("min_count", COUNTS) }
        }
        Kind::Count { .. } => &const { Rule::new("max_count", COUNTS) },
        Kind::TooDeep => &const { Rule::new("too_deep", &["max"]) },
        _ => &const { Rule::new("wrong_type", &["expected"]) },
    };
    let mut failure = ledger.draft(rule, "", Secrecy::OPEN);
    match kind {
        Kind::OneOf(names @ [_, ..]) => failure.list(names.iter(), None),
        Kind::Count { expected, found } => failure.param(&expected).param(&expected).param(&found),
        Kind::TooDeep => failure.param(&MAX_DEPTH),
        Kind::WrongType(Some(sort)) => failure.word(sort.word()),
        _ => &mut failure,
    };
}

impl<'t> Reader<'t> {
    pub(in crate::input) fn recorded(&self) -> usize {
        self.refused.borrow().len()
    }

    pub(in crate::input) fn is_clean(&self) -> bool {
        self.recorded() == 0
    }

    pub(in crate::input) fn is_truncated(&self) -> bool {
        self.ledger.borrow().truncated
    }

    /// The keys of the outermost entries whose values were refused as a whole.
    pub(in crate::input) fn refused_entries(&self) -> Vec<&'t str> {
        let is_outermost = |(id, kind): &&(Id, Kind)| {
            self.node(*id).parent == ROOT
                && !matches!(kind, Kind::Unknown | Kind::Missing(_) | Kind::Count { .. })
        };
        self.refused
            .borrow()
            .iter()
            .filter(is_outermost)
            .filter_map(|(id, _)| self.key(*id))
            .collect()
    }

    pub(super) fn record(&self, id: Id, kind: Kind) -> Result<(), Refusal> {
        let at = self.recorded();
        if at == MAX_FAILURES as usize || self.path_bytes.get() > MAX_PATH_BYTES {
            return Err(self.stop());
        }
        self.refused.borrow_mut().push((id, kind));
        self.unsure.borrow_mut().push(id);
        let (mut ledger, mut tree) = (self.ledger.borrow_mut(), self.tree.borrow_mut());
        describe(&mut ledger, kind);
        for inner in tree.nodes.ancestry(id).collect::<Vec<_>>() {
            tree.nodes.at(inner).set(Flag::Damaged, true);
            let node = tree.nodes.get(inner);
            let is_unknown = inner == id && kind == Kind::Unknown;
            let segment = match tree.key(inner).map(|key| (key, tree.nodes.get(node.parent))) {
                _ if inner == ROOT => break,
                None => Segment::Index(node.key.as_index()),
                Some((key, parent))
                    if node.is(Flag::Added) || (parent.is(Flag::Struct) && !is_unknown) =>
                {
                    Segment::Field(key)
                }
                Some((key, parent)) if is_word(key) && (is_unknown || !parent.is(Flag::Map)) => {
                    Segment::Field(key)
                }
                Some((key, _)) => Segment::Key(key),
            };
            match segment {
                Segment::Key(key) => ledger.prefix_key(at, key),
                _ => ledger.prefix_segment(at, segment),
            }
            self.path_bytes
                .update(|bytes| bytes + 1 + tree.key(inner).map_or(0, |key| key.len().min(1024)));
        }
        Ok(())
    }

    /// The verdict on a document that only this reader has read.
    pub(in crate::input) fn finish<T: Validate>(
        self,
        value: Option<T>,
        context: &T::Context,
    ) -> Result<Valid<T>, GuardError> {
        match value {
            Some(value) if self.unsure.borrow().is_empty() => Valid::new_with(value, context),
            value => Err(self.failures(value, context)),
        }
    }

    /// All that is known to be wrong with a document that is refused.
    pub(in crate::input) fn failures<T: Validate>(
        self,
        value: Option<T>,
        context: &T::Context,
    ) -> GuardError {
        let value = value.filter(|_| !self.is_clean());
        let rules = value.and_then(|value| self.contain(|| validate_partial(value, context)));
        self.with_rules(rules.flatten())
    }

    fn with_rules(self, rules: Option<GuardError>) -> GuardError {
        let mut ledger = self.ledger.into_inner();
        if ledger.len() == 0 {
            describe(&mut ledger, Kind::WrongType(None));
            ledger.truncated = true;
        }
        if let Some(rules) = rules {
            let damage = Damage::new(&self.tree.borrow(), &self.unsure.borrow());
            ledger.truncated |= rules.is_truncated();
            for (index, _) in
                rules.iter().enumerate().filter(|(_, failure)| damage.spares(*failure))
            {
                if ledger.len() == MAX_FAILURES as usize {
                    ledger.truncated = true;
                    break;
                }
                ledger.adopt(&rules.ledger, index);
            }
        }
        ledger.cap(MAX_FAILURES);
        GuardError { ledger }
    }
}
