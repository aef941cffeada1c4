//! Repairs a field of one of the standard scalar types in the pass that reads it.
//!
//! Such a type cannot catch a mismatch, and its name says what would do. So a value of another sort needs
//! no mismatch and no second reading. `repair.rs` would come to the same finding and the same stand-in.

use super::mismatch::{Kind, Result, Sort};
use super::state::Reader;
use crate::input::tree::*;

/// The sort that `T` takes, and whether it is an `Option` of that. An optimized build works this out
/// when it is compiled.
#[inline(always)]
pub(super) fn sort_of<T>() -> Option<(Sort, bool)> {
    let name = core::any::type_name::<T>();
    let inner = name.strip_prefix("core::option::Option<").and_then(|it| it.strip_suffix('>'));
    let sort = match inner.unwrap_or(name) {
        "alloc::string::String" => Sort::Text,
        "bool" => Sort::Boolean,
        "f32" | "f64" => Sort::Number,
        "u8" | "u16" | "u32" | "u64" | "usize" | "i8" | "i16" | "i32" | "i64" | "isize" => {
            Sort::Integer
        }
        _ => return None,
    };
    Some((sort, inner.is_some()))
}

/// The value and the text of the first stand-in for a sort.
pub(super) fn stand_in(sort: Sort) -> (Token, &'static str) {
    match sort {
        Sort::Text => (Token::Text, "1"),
        Sort::Boolean => (Token::Bool(false), ""),
        _ => (Token::Number, "1"),
    }
}

impl Reader<'_> {
    /// Gives a node of JSON that is not of the `sort` of its type a stand-in, and its finding.
    #[inline(never)]
    pub(super) fn repair_plain(&self, id: Id, (sort, is_optional): (Sort, bool)) -> Result<()> {
        let node = self.node(id);
        let is_open = self.syntax == Syntax::JSON && !self.is_experiment.get() && id != ROOT;
        let is_other = match node.value {
            Token::Null => !is_optional,
            Token::Bool(_) => sort != Sort::Boolean,
            other => other != Token::Broken,
        };
        if !is_open || !is_other || node.is(Flag::Copied) || self.list_with_guess(id).is_some() {
            return Ok(());
        }
        if node.is(Origin::Sent) {
            self.record(id, Kind::WrongType(Some(sort)), false, None)?;
            self.set(id, Origin::Replaced, true);
        }
        let (value, text) = if is_optional { (Token::Null, "") } else { stand_in(sort) };
        self.put(id, value, text);
        Ok(())
    }
}
