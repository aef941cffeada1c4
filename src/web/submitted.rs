//! A refused form, for the page that shows it again.

use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;
use core::iter::successors;

use super::language::Wanted;
use crate::error::{GuardError, Segment};
use crate::input::form::name::{MAX_STEPS, head, index, step};
use crate::input::pairs::Pairs;
use crate::input::report::is_secret;
use crate::validate::Outline;

/// What was typed into a refused form, and its messages in the request's language, by the `name` of
/// each input. `address[city]` and `address.city` are one name. The default is an empty form.
///
/// Both are a user's text, so escape them. A field that the derive knows to be `sensitive` has no value here.
#[derive(Clone, Default)]
pub struct Submitted {
    values: BTreeMap<Vec<String>, Vec<String>>,
    messages: BTreeMap<Vec<String>, Vec<String>>,
}

/// The steps of a name, without a `[]` at its end.
fn steps(name: &str) -> Vec<String> {
    let name = name.strip_suffix("[]").unwrap_or(name);
    let (first, rest) = name.split_at(head(name).unwrap_or(name.len()));
    let steps: Vec<_> =
        successors(Some((first, rest)), |(_, rest)| step(rest)).take(MAX_STEPS + 1).collect();
    match steps.last() {
        _ if name.is_empty() => Vec::new(),
        Some((_, "")) => steps.into_iter().map(|(step, _)| step.into()).collect(),
        _ => alloc::vec![name.into()],
    }
}

fn is_hidden(outline: Outline, name: &str, steps: &[String]) -> bool {
    let path: Vec<_> = steps.iter().map(|it| Segment::Field(it)).collect();
    is_secret(outline, &path) || is_secret(outline, &[Segment::Field(name)])
}

impl Submitted {
    pub(super) fn new(
        form: Option<&(Pairs, Outline)>,
        error: &GuardError,
        language: &Wanted,
    ) -> Self {
        let mut submitted = Self::default();
        for (pair, outline) in
            form.iter().flat_map(|(pairs, it)| pairs.iter().map(move |pair| (pair, *it)))
        {
            let steps = steps(pair.name);
            let is_shown = pair.file == 0 && !is_hidden(outline, pair.name, &steps);
            submitted.values.entry(steps).or_default().extend(is_shown.then(|| pair.value.into()));
        }
        for failure in error {
            let mut path = Vec::new();
            for segment in failure.path().pointer().segments() {
                match segment {
                    Segment::Field(name) | Segment::Key(name) if path.is_empty() => {
                        path = steps(name)
                    }
                    Segment::Field(name) | Segment::Key(name) => path.push(name.into()),
                    // The values of a repeated name are all of one input.
                    Segment::Index(_) if submitted.values.contains_key(&path) => break,
                    Segment::Index(index) => path.push(index.to_string()),
                }
            }
            submitted.messages.entry(path).or_default().push(language.message(failure));
        }
        submitted
    }

    /// The first text that was sent under `name`, or `""`.
    pub fn value(&self, name: &str) -> &str {
        self.values(name).first().map_or("", String::as_str)
    }

    /// All texts that were sent under `name`. An unticked checkbox has none.
    pub fn values(&self, name: &str) -> &[String] {
        self.values.get(&steps(name)).map_or(&[], Vec::as_slice)
    }

    /// The messages for the input `name`. A list or a group has those of its own rules under its name,
    /// and the request as a whole under `""`.
    pub fn messages(&self, name: &str) -> &[String] {
        self.messages.get(&steps(name)).map_or(&[], Vec::as_slice)
    }

    /// The indices that were sent under the list `name`, in order.
    pub fn rows(&self, name: &str) -> Vec<u64> {
        let list = steps(name);
        let inside =
            self.values.range(list.clone()..).map_while(|(it, _)| it.strip_prefix(&list[..]));
        let mut rows: Vec<_> = inside.filter_map(|it| index(it.first()?)).collect();
        rows.sort_unstable();
        rows.dedup();
        rows
    }
}

/// Leaves out the values, which may be secrets.
impl fmt::Debug for Submitted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Submitted").field("messages", &self.messages).finish_non_exhaustive()
    }
}
