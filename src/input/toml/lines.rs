//! The line and the column of each failure in a TOML file.

use alloc::vec::Vec;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::error::{Edit, Failure, GuardError, Segment};
use crate::input::renamed;

impl GuardError {
    /// Gives each failure the parameters `line` and `column` of its path in a TOML file.
    ///
    /// [`from_toml`](crate::input::from_toml) does this by itself. Call it where the model was read from
    /// something else, such as the file with overrides merged in. A path that the file lacks gets the place of
    /// the nearest table that it has. If `text` is not TOML, nothing changes.
    ///
    /// ```
    /// let error = sguard::Guard::that(&80, "port").greater_than(1023).ensure().unwrap_err();
    /// let error = error.with_toml_lines("# web\nport = 80");
    /// assert_eq!(error.in_file("app.toml").to_string(), "app.toml:2:8: port: must be greater than 1023, got 80");
    /// ```
    #[must_use]
    pub fn with_toml_lines(mut self, text: &str) -> Self {
        if let Ok(table) = DeTable::parse(text) {
            let root = Spanned::new(0..0, DeValue::Table(table.into_inner()));
            add(&mut self, text, |failure| offset(&root, failure));
        }
        self
    }
}

fn offset(root: &Spanned<DeValue<'_>>, failure: Failure<'_>) -> usize {
    /// A search through more for each failure would cost too much.
    const MAX_VARIANTS: usize = 256;
    let target = failure.param("target").and_then(|it| it.as_str());
    let is_of_key = failure.rule().code == "unknown_field" || target == Some("key");
    let (mut value, mut key) = (root, 0);
    let mut as_sent = failure.path().pointer().segments().count();
    for (position, segment) in failure.path().segments().enumerate() {
        let inner = match (value.get_ref(), segment) {
            (DeValue::Table(table), Segment::Key(name)) if position >= as_sent => {
                as_sent = usize::MAX;
                let entries = table.iter().take_while(|_| table.len() <= MAX_VARIANTS);
                renamed::find(name, entries, |it| it.0.get_ref())
                    .map(|(key, it)| (it, key.span().start))
            }
            _ if position >= as_sent => None,
            (DeValue::Table(table), Segment::Field(name) | Segment::Key(name)) => {
                table.get_key_value(name).map(|(key, it)| (it, key.span().start))
            }
            (DeValue::Array(items), Segment::Index(index)) => {
                items.get(index).map(|it| (it, it.span().start))
            }
            _ => None,
        };
        let Some(inner) = inner else { return value.span().start };
        (value, key) = inner;
    }
    if is_of_key { key } else { value.span().start }
}

/// Gives each failure the line and the column of a byte's offset. It goes through `text` once.
pub(super) fn add(error: &mut GuardError, text: &str, offset: impl Fn(Failure<'_>) -> usize) {
    let mut offsets: Vec<_> = error.iter().map(offset).zip(0..).collect();
    offsets.sort_unstable();
    let (mut line, mut column) = (1_usize, 1_usize);
    let mut characters = text.char_indices().skip(text.starts_with('\u{feff}').into()).peekable();
    for (offset, index) in offsets {
        while let Some((_, next)) = characters.next_if(|it| it.0 < offset) {
            (line, column) = if next == '\n' { (line + 1, 1) } else { (line, column + 1) };
        }
        for (name, value) in [("line", line), ("column", column)] {
            let edit = Edit::param(error.ledger.store(), name, &value);
            error.ledger.edit_one(index, edit);
        }
    }
}
