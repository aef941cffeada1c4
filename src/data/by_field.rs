//! Messages grouped by field, for forms.

use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use serde::{Serialize, Serializer};

use crate::error::GuardError;

/// The messages of each path that failed, from [`GuardError::by_field`]. It serializes as an object
/// of arrays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ByField {
    fields: Vec<(String, Vec<String>)>,
    /// The index of each path in `fields`.
    positions: BTreeMap<String, usize>,
}

impl GuardError {
    /// The messages in `language`, grouped by path in the order of each path's first failure. An
    /// empty `language` is the default one.
    ///
    /// ```
    /// let error = sguard::Guard::that("", "name").not_blank().length(3..).ensure().unwrap_err();
    /// let form = error.by_field("en");
    /// assert_eq!(form.get("name"), ["must not be blank", "must have at least 3 characters"]);
    /// assert!(form.get("age").is_empty());
    /// ```
    pub fn by_field(&self, language: &str) -> ByField {
        let (mut fields, mut positions) = (Vec::new(), BTreeMap::new());
        for failure in self {
            let position =
                *positions.entry(failure.path().to_string()).or_insert_with_key(|path| {
                    fields.push((path.clone(), Vec::new()));
                    fields.len() - 1
                });
            fields[position].1.push(failure.localized(language));
        }
        ByField { fields, positions }
    }
}

impl ByField {
    /// The messages of one path, which are none if it did not fail.
    pub fn get(&self, path: &str) -> &[String] {
        self.positions.get(path).map_or(&[], |position| &self.fields[*position].1)
    }

    /// Each path with its messages.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &[String])> {
        self.fields.iter().map(|(path, messages)| (path.as_str(), messages.as_slice()))
    }
}

impl Serialize for ByField {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.iter())
    }
}
