//! A refused form, for the page that shows it again.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::language::AcceptLanguage;
use crate::error::{GuardError, Path, Segment};
use crate::input::form_name::{self as name, index};
use crate::input::pairs::Pairs;
use crate::input::renamed;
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
        let sure = path.pointer().segments().count();
        for (position, segment) in path.segments().enumerate() {
            let outer: Vec<_> = input.iter().map(String::as_str).collect();
            match segment {
                // The values of a repeated name are all of one input.
                Segment::Index(_) if self.0.contains(&outer) => break,
                // A path has a key that is an enum by its name in Rust.
                Segment::Key(key) if position >= sure => match self.step_like(&outer, key) {
                    Some(step) => input.push(step.into()),
                    None => break,
                },
                Segment::Field(_) | Segment::Index(_) if position == sure => break,
                Segment::Key(name) if position > 0 => input.push(name.into()),
                Segment::Field(name) | Segment::Key(name) => input.extend(steps(name)),
                Segment::Index(index) => input.push(index.to_string()),
            }
        }
        input
    }

    /// The one step after `outer` that is `key`, or that `rename_all` could have made of it.
    fn step_like<'s>(&'s self, outer: &[&'s str], key: &str) -> Option<&'s str> {
        /// An enum has fewer variants, and a search through more for each failure would cost too much.
        const MAX_NAMES: usize = 4096;
        let names = self.0.range(outer.to_vec()..).map_while(|it| it.strip_prefix(outer));
        let mut steps: Vec<_> =
            names.take(MAX_NAMES).filter_map(|it| it.first().copied()).collect();
        steps.dedup();
        let exact = steps.iter().copied().find(|it| *it == key);
        exact.or_else(|| renamed::find(key, steps, |it| it))
    }
}

impl Submitted {
    pub(super) fn new(
        form: Option<&(Pairs, Showable)>,
        error: &GuardError,
        part: Option<&str>,
        language: &AcceptLanguage,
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
            let is_of_form =
                part.is_none() || failure.param("in").and_then(|it| it.as_str()) == part;
            let input = if is_of_form { sent.input_of(failure.path()) } else { Vec::new() };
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
