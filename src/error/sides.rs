//! What each side of an `either` wanted.
//!
//! An `either` is one failure, and keeps the first failure of each side in its parameters. So a side
//! is stored, sent, hidden and translated as any parameter is. For the first side they are:
//!
//! | Name | Holds |
//! |---|---|
//! | `side1` | the code of its message |
//! | `side1.min` and so on | its own parameters |
//! | `side1_path` | its path, if that is inside the value |
//! | `side1_wording`, `side1_message`, `side1_made`, `side1_key1` | what else its message comes from |

use alloc::boxed::Box;
use alloc::format;
use alloc::string::ToString;
use alloc::vec::Vec;

use super::{Data, Edit, Failure, GuardError, Ledger, Rule, SIDE, Secrecy, Value};

/// These keep a failure within the 256 parameters that a stored one may have.
const MAX_SIDES: usize = 16;
const MAX_PARAMS: usize = 8;
const MAX_KEYS: usize = 2;

/// One side, as a failure that has what its message needs.
pub(crate) struct Side<'e> {
    pub(crate) path: Option<&'e str>,
    pub(crate) error: GuardError,
}

impl Ledger {
    /// Makes the failure at `index` say what its `sides` wanted. A side that is an `either` itself
    /// gives its own sides, so that they are one list.
    pub(crate) fn set_sides(&mut self, index: usize, sides: [Failure<'_>; 2]) {
        let own = sides.iter().find(|it| it.path().is_empty() && it.actual().is_some());
        if let Some(side) = own.filter(|_| self.records[index].secrecy == Secrecy::OPEN) {
            self.records[index].actual =
                self.store().adopt(&side.ledger.shared.store, side.record.actual);
        }
        let is_unchanged =
            |it: &Failure<'_>| it.own_message(false).is_none() && it.keys().next().is_none();
        let inner = sides.map(|it| {
            if it.path().is_empty() && is_unchanged(&it) { it.sides() } else { Vec::new() }
        });
        let mut all = Vec::new();
        for (side, inner) in sides.into_iter().zip(&inner) {
            all.extend(
                inner.iter().map(|it| (it.path.unwrap_or("").to_string(), it.error.first())),
            );
            all.extend(inner.is_empty().then(|| (side.path().to_string(), side)));
        }
        // Some of the sides would read as all of them.
        if all.len() <= MAX_SIDES {
            (1..)
                .zip(all)
                .for_each(|(number, (path, side))| self.add_side(index, number, &path, side));
        }
    }

    fn add_side(&mut self, index: usize, number: usize, path: &str, side: Failure<'_>) {
        let mut add =
            |suffix: &str, value| self.add_param(index, &format!("{SIDE}{number}{suffix}"), value);
        let text = |text| Value::new(Data::Text { text, cut: false });
        add("", text(side.message_code()));
        for (name, value) in side.params().filter(|it| !it.0.starts_with(SIDE)).take(MAX_PARAMS) {
            add(&format!(".{name}"), value);
        }
        let is_made = side.edits().any(|it| matches!(it, Edit::Made(Some(_))));
        let texts = [
            ("_path", Some(path).filter(|it| !it.is_empty())),
            ("_wording", side.wording()),
            (if is_made { "_made" } else { "_message" }, side.own_message(false)),
        ];
        texts
            .into_iter()
            .for_each(|(suffix, it)| it.into_iter().for_each(|it| add(suffix, text(it))));
        (1..=MAX_KEYS).zip(side.keys()).for_each(|(at, key)| add(&format!("_key{at}"), text(key)));
    }

    /// Gives the failures from `first` on a parameter that was read from elsewhere.
    pub(crate) fn add_param(&mut self, first: usize, name: &str, value: Value<'_>) {
        let store = self.store();
        let (label, value) = (value.name.map(|it| store.push(it)), store.write(value.data));
        let edit = Edit::Param { name: store.push(name), value, label };
        self.edit(first, edit);
    }
}

impl<'e> Failure<'e> {
    /// The sides of an `either`. Any other failure has none.
    pub(crate) fn sides(&self) -> Vec<Side<'e>> {
        if self.wording() != Some("sguard-either") {
            return Vec::new();
        }
        let params: Vec<_> = self.params().collect();
        (1..=MAX_SIDES).map_while(|number| side(&params, &format!("{SIDE}{number}"))).collect()
    }
}

fn side<'e>(params: &[(&'e str, Value<'e>)], prefix: &str) -> Option<Side<'e>> {
    let own =
        || params.iter().filter_map(|(name, value)| Some((name.strip_prefix(prefix)?, *value)));
    let text = |suffix: &str| own().find(|it| it.0 == suffix)?.1.as_str();
    let mut ledger = Box::<Ledger>::default();
    ledger.draft(&Rule::CUSTOM, "", Secrecy::OPEN).code(text("")?);
    for (suffix, value) in own() {
        let edit: fn(_) -> _ = match suffix {
            "_wording" => Edit::Wording,
            "_message" => |it| Edit::Message(it, false),
            "_made" => |it| Edit::Made(Some(it)),
            _ if suffix.starts_with("_key") => Edit::Key,
            _ => {
                // A side has no sides, even in an error that a stranger has written.
                let name = suffix.strip_prefix('.').filter(|it| !it.starts_with(SIDE));
                name.into_iter().for_each(|name| ledger.add_param(0, name, value));
                continue;
            }
        };
        let edit = edit(ledger.store().push(value.as_str()?));
        ledger.edit(0, edit);
    }
    Some(Side { path: text("_path"), error: GuardError { ledger } })
}
