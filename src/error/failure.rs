//! One failure, as its reader sees it.

use core::fmt;

use smallvec::SmallVec;

use super::storage::{Edit, Ledger, Record, Rule, Slot, Span};
use super::value::Data;
use super::{Path, Value};

/// One rule that failed on one value: a view into a [`GuardError`](crate::GuardError).
///
/// ```
/// let age = 7;
/// let error = sguard::guard!(age).between(13, 130).ensure().unwrap_err();
///
/// let failure = error.first();
/// assert_eq!(failure.path(), "age");
/// assert_eq!(failure.code(), "between");
/// assert_eq!(failure.actual().unwrap().as_i128(), Some(7));
/// assert_eq!(failure.param("min").unwrap().as_i128(), Some(13));
/// assert_eq!(failure.message(), "must be between 13 and 130");
/// assert_eq!(failure.to_string(), "age: must be between 13 and 130, got 7");
/// ```
#[derive(Clone, Copy)]
pub struct Failure<'e> {
    pub(super) ledger: &'e Ledger,
    pub(super) record: &'e Record,
}

impl<'e> Failure<'e> {
    /// Where the value is, such as `lines[2].qty`.
    pub fn path(&self) -> Path<'e> {
        Path { ledger: self.ledger, record: self.record }
    }

    /// What failed: the rule's name, or the code that you gave.
    pub fn code(&self) -> &'e str {
        let given = self.edits().find_map(|edit| match edit {
            Edit::Code(code) | Edit::Rename(code) => Some(self.text(code)),
            _ => None,
        });
        given.unwrap_or(self.record.rule.code)
    }

    /// The code by which its message is found: the one before any [`rename_code`](crate::Guard::rename_code).
    pub fn message_code(&self) -> &'e str {
        let given = self.edits().find_map(|edit| match edit {
            Edit::Code(code) => Some(self.text(code)),
            _ => None,
        });
        given.unwrap_or(self.record.rule.code)
    }

    /// The entry of its built-in message, where that is not named after the code. A code that the
    /// user has given has none.
    #[inline]
    pub(crate) fn wording(&self) -> Option<&'e str> {
        let given = self.edits().find_map(|edit| match edit {
            Edit::Code(_) => Some(None),
            Edit::Wording(entry) => Some(Some(self.text(entry))),
            _ => None,
        });
        given.unwrap_or(self.record.rule.wording)
    }

    /// The value that failed, unless it is sensitive or could hold a secret.
    ///
    /// For a collection this is the item at fault, if that is a number, a bool or text, and
    /// otherwise the number of items.
    pub fn actual(&self) -> Option<Value<'e>> {
        self.ledger.shared.store.read(self.record.actual)
    }

    /// The parameter called `name`, such as `min`.
    pub fn param(&self, name: &str) -> Option<Value<'e>> {
        let (store, rule) = (&self.ledger.shared.store, self.record.rule);
        for edit in self.edits() {
            if let Edit::Param { name: given, value, label } = edit
                && store.get(given) == name
            {
                let name = label.map(|label| store.get(label));
                let data = store.read(value).map(|value| value.data);
                return Some(Value { data: data.or(name.and(Some(Data::Withheld)))?, name });
            }
        }
        match rule.params.iter().position(|param| *param == name) {
            Some(index) => store.read(self.record.params[index]),
            None if name == "unit" => Some(Value::new(Data::Text { text: rule.unit?, cut: false })),
            None => None,
        }
    }

    /// All parameters with their names: the rule's own, then those that you added.
    pub fn params(&self) -> impl Iterator<Item = (&'e str, Value<'e>)> + use<'e> {
        let (failure, rule) = (*self, self.rule());
        let mut names: SmallVec<[&str; 4]> = rule.params.into();
        names.extend(rule.unit.and(Some("unit")));
        for edit in self.edits_in_order() {
            if let Edit::Param { name, .. } = edit
                && !names.contains(&self.text(name))
            {
                names.push(self.text(name));
            }
        }
        names.into_iter().filter_map(move |name| Some((name, failure.param(name)?)))
    }

    /// Visits the [`params`](Self::params), without a search by name where there are no edits.
    #[cfg(feature = "serde")]
    #[inline]
    pub(crate) fn each_param(&self, mut visit: impl FnMut(&'e str, Value<'e>)) {
        if !self.is_plain() || self.rule().unit.is_some() {
            return self.params().for_each(|(name, value)| visit(name, value));
        }
        for (name, slot) in self.rule().params.iter().zip(self.record.params) {
            self.ledger.shared.store.read(slot).into_iter().for_each(|value| visit(name, value));
        }
    }

    /// The message keys given with [`key`](crate::Guard::key), in the order given.
    pub fn keys(&self) -> impl Iterator<Item = &'e str> + use<'e> {
        let store = &self.ledger.shared.store;
        self.edits_in_order().filter_map(|edit| match edit {
            Edit::Key(key) => Some(store.get(key)),
            _ => None,
        })
    }

    pub(crate) fn rule(&self) -> &'static Rule {
        self.record.rule
    }

    pub(crate) fn text(&self, span: Span) -> &'e str {
        self.ledger.shared.store.get(span)
    }

    /// The text of `message(..)` or `message_with(..)`. With `is_stored`, the message that a stored failure came with.
    pub(crate) fn own_message(&self, is_stored: bool) -> Option<&'e str> {
        self.edits().find_map(|edit| match edit {
            Edit::Message(text, stored) if stored == is_stored => Some(self.text(text)),
            Edit::Made(text) if !is_stored => text.map(|it| self.text(it)),
            _ => None,
        })
    }

    /// The number of items, if that is what [`actual`](Self::actual) gives.
    pub(crate) fn item_count(&self) -> Option<usize> {
        match self.record.actual {
            Slot::Count(count) => Some(count),
            _ => None,
        }
    }

    /// Whether the failure has nothing but its rule's own code and unnamed parameters.
    pub(crate) fn is_plain(&self) -> bool {
        self.edits().next().is_none()
    }

    pub(crate) fn edits(&self) -> impl Iterator<Item = Edit> + use<'e> {
        self.ledger.edits_of(self.record)
    }

    /// What else the rule has read: how many of the path's last segments are inside a value, and a
    /// field of that value, or `""` for all of it.
    pub(crate) fn reads(&self) -> impl Iterator<Item = (usize, &'e str)> + use<'e> {
        let failure = *self;
        self.edits().filter_map(move |edit| match edit {
            Edit::Read { field, inside } => {
                Some((inside.map_or(usize::MAX, |it| it as usize), failure.text(field)))
            }
            _ => None,
        })
    }

    fn edits_in_order(&self) -> impl Iterator<Item = Edit> + use<'e> {
        self.edits().collect::<SmallVec<[Edit; 2]>>().into_iter().rev()
    }
}

impl Ledger {
    pub(crate) fn failure(&self, index: usize) -> Failure<'_> {
        Failure { ledger: self, record: &self.records[index] }
    }
}

impl<'e> From<&Failure<'e>> for Failure<'e> {
    fn from(failure: &Failure<'e>) -> Self {
        *failure
    }
}

impl PartialEq for Failure<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.path() == other.path()
            && self.code() == other.code()
            && self.message_code() == other.message_code()
            && self.wording() == other.wording()
            && self.actual() == other.actual()
            && self.params().count() == other.params().count()
            && self.params().all(|(name, value)| other.param(name) == Some(value))
            && self.keys().eq(other.keys())
            && self.own_message(false) == other.own_message(false)
    }
}

impl Eq for Failure<'_> {}

impl fmt::Debug for Failure<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Failure");
        fields.field("path", &self.path()).field("code", &self.code());
        if let Some(actual) = self.actual() {
            fields.field("actual", &actual);
        }
        for (name, value) in self.params() {
            fields.field(&alloc::format!("{}", name.escape_debug()), &value);
        }
        for key in self.keys() {
            fields.field("key", &key);
        }
        if let Some(message) = self.own_message(false) {
            fields.field("message", &message);
        }
        fields.finish()
    }
}
