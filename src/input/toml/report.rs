//! An error as lines that an editor can follow.

use alloc::vec::Vec;
use core::fmt::{self, Display, Write};

use crate::error::{Failure, GuardError, OneLine};

impl GuardError {
    /// The failures for a terminal, in the order of the file: `app.toml:12:8: server.port: must be at least
    /// 1024, got 80`. A failure without the parameters `line` and `column` follows the bare name.
    ///
    /// As with `Display`, a value is shown unless it is `sensitive`.
    pub fn in_file(&self, name: impl Display) -> impl Display {
        InFile(self, name)
    }
}

struct InFile<'e, N>(&'e GuardError, N);

impl<N: Display> Display for InFile<'_, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place =
            |it: &Failure<'_>| Some((it.param("line")?.as_u128()?, it.param("column")?.as_u128()?));
        let mut failures: Vec<_> = self.0.iter().collect();
        failures.sort_by_cached_key(place);
        for (position, failure) in failures.iter().enumerate() {
            f.write_str(if position > 0 { "\n" } else { "" })?;
            write!(OneLine(&mut *f), "{}", self.1)?;
            place(failure).map_or(Ok(()), |(line, column)| write!(f, ":{line}:{column}"))?;
            write!(f, ": {failure}")?;
            if let Some(detail) = failure.param("detail").filter(|_| failure.code() == "bad_syntax")
            {
                write!(OneLine(&mut *f), ": {}", detail.as_str().unwrap_or_default())?;
            }
        }
        if self.0.is_truncated() {
            f.write_char('\n')?;
            write!(OneLine(&mut *f), "{}: there may be more failures", self.1)?;
        }
        Ok(())
    }
}
