//! The rules' tests as plain functions, which record nothing.
//!
//! ```
//! use sguard::is;
//!
//! assert!(is::empty(&Vec::<u8>::new()));
//! assert!(is::between(&7, 1, 10));
//! assert!(is::length("ada", 3..=20));
//! assert!(is::one_of("EUR", ["EUR", "USD"]));
//! ```

pub use crate::guard::either::either;
pub use crate::rules::equality::{equal_to, none_of, not_equal_to, one_of};
pub use crate::rules::fields::{at_least_one_of, exactly_one_of};
pub use crate::rules::flag::{is_false, is_true};
pub use crate::rules::formats::is::*;
pub use crate::rules::items::{all, any, contains_key, none};
#[cfg(feature = "graphemes")]
pub use crate::rules::length::grapheme_length;
pub use crate::rules::length::{byte_length, length, utf16_length};
pub use crate::rules::number::{decimal_places, finite, multiple_of};
pub use crate::rules::order::{
    between, between_exclusive, greater_than, greater_than_or_equal, less_than, less_than_or_equal,
    not_between, within,
};
#[cfg(feature = "regex")]
pub use crate::rules::pattern::{matches, not_matches};
pub use crate::rules::presence::{absent, empty, not_blank, not_default, not_empty};
pub use crate::rules::sign::{negative, not_negative, not_zero, positive};
pub use crate::rules::text::{
    alphanumeric, ascii, contains, ends_with, no_control_chars, not_contains, starts_with,
};
pub use crate::rules::unique::{
    unique, unique as each_unique, unique_by, unique_by as each_unique_by,
};
