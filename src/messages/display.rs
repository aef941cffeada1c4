//! `Display` for errors: one line a failure, for logs and developers.

use core::fmt::{self, Display, Write};

use super::{installed, write_message};
use crate::error::{Data, Failure, GuardError, OneLine, OwnedFailure, Value};

impl Display for GuardError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, failure) in self.iter().enumerate() {
            if position > 0 {
                f.write_char('\n')?;
            }
            failure.fmt(f)?;
        }
        if self.is_truncated() {
            f.write_str("\n(truncated: more failures were found)")?;
        }
        Ok(())
    }
}

impl Display for Failure<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.path().is_empty() {
            self.path().write_to(f)?;
            f.write_str(": ")?;
        }
        write_message(&mut OneLine(&mut *f), installed(), *self, "")?;
        if let Some(actual) = self.actual() {
            f.write_str(", got ")?;
            write_quoted(f, actual)?;
            if let Some(count) = self.item_count() {
                f.write_str(if count == 1 { " item" } else { " items" })?;
            }
        }
        if self.is_plain() {
            return Ok(());
        }
        for (_, value) in self.params() {
            if let Some(name) = value.name().filter(|_| value.data != Data::Withheld) {
                write!(OneLine(&mut *f), " ({name} = ")?;
                write_quoted(f, value)?;
                f.write_char(')')?;
            }
        }
        Ok(())
    }
}

impl Display for OwnedFailure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_failure().fmt(f)
    }
}

/// Quotes text, so that white space at its ends shows.
fn write_quoted(f: &mut fmt::Formatter<'_>, value: Value<'_>) -> fmt::Result {
    if value.as_str().is_none() {
        return value.write_to(f);
    }
    f.write_char('"')?;
    value.write_to(f)?;
    f.write_char('"')
}
