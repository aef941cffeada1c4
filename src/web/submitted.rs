//! A refused form, for the page that shows it again.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::language::Wanted;
use crate::error::{GuardError, Path, Segment};
use crate::input::form::name::{self, index};
use crate::input::pairs::Pairs;
use crate::input::report::{Showable, Sight};

/// What was typed into a refused form, and its messages in the request's language, by the `name` of
/// each input. `address[city]` and `address.city` are one name. The default is an empty form.
///
/// Both are a user's text, so escape them. Where a type has a secret, only a name that is known
/// to be none has its value here.
#[derive(Clone, Default)]
pub struct Submitted {
    values: BTreeMap<Vec<String>, Vec<String>>,
    messages: BTreeMap<Vec<String>, Vec<String>>,
}

fn steps(name: &str) -> Vec<String> {
    name::steps(name).into_iter().map(String::from).collect()
}

/// The steps of the names that were sent.
#[derive(Default)]
struct Sent<'p>(BTreeSet<Vec<&'p str>>);

impl Sent<'_> {
    /// The steps of the input that has the failure at `path`.
    fn input_of(&self, path: Path<'_>) -> Vec<String> {
        let mut input = Vec::<String>::new();
        for segment in path.pointer().segments() {
            let is_sent = || self.0.contains(&input.iter().map(String::as_str).collect::<Vec<_>>());
            match segment {
                Segment::Key(name) if !input.is_empty() => input.push(name.into()),
                Segment::Field(name) | Segment::Key(name) => input.extend(steps(name)),
                // The values of a repeated name are all of one input.
                Segment::Index(_) if is_sent() => break,
                Segment::Index(index) => input.push(index.to_string()),
            }
        }
        input
    }
}

impl Submitted {
    pub(super) fn new(
        form: Option<&(Pairs, Showable)>,
        error: &GuardError,
        language: &Wanted,
    ) -> Self {
        let (mut submitted, mut sent) = (Self::default(), Sent::default());
        if let Some((pairs, showable)) = form {
            let mut judge = showable.judge();
            for pair in pairs.iter() {
                let mut steps = name::steps(pair.name);
                let sight = judge(&steps, pair.value);
                sent.0.insert(steps.clone());
                if let Sight::Secret(from) = sight {
                    steps.truncate(from);
                }
                let values = submitted.values.entry(steps.into_iter().map(String::from).collect());
                let is_shown = pair.file == 0 && sight == Sight::Open;
                values.or_default().extend(is_shown.then(|| pair.value.into()));
            }
        }
        for failure in error {
            let input = sent.input_of(failure.path());
            submitted.messages.entry(input).or_default().push(language.message(failure));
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
