//! Where the first step of each name ends, for a type that does not list its fields.
//!
//! `page[size]` may be a field of that name, a key of a map, or a part of the field `page`. Under
//! `flatten` and in a tagged enum only trying tells.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::fields::Form;
use super::nest::{Nest, Repeats};
use crate::input::fault::Fault;
use crate::input::form_name::{head, index, step};
use crate::input::pairs::Pairs;
use crate::input::reader::{Ask, Finding, Kind, Reader, Reply, Sort};
use crate::input::settings::Settings;
use crate::input::tree::{Extent, Syntax, Token};

/// The lengths of the first steps. A name that is not in it is read whole.
pub(super) type Heads<'p> = BTreeMap<&'p str, usize>;

pub(super) fn by_trial<'p, T: DeserializeOwned>(form: &'p Form<'_>) -> Result<Heads<'p>, Fault> {
    let names = form.pairs.iter().map(|it| it.name).filter(|it| head(it).is_some());
    let (mut open, mut known): (BTreeSet<_>, _) = (names.collect(), Heads::new());
    let mut is_built = true;
    // A type may not get to one field until it has another.
    while !open.is_empty() {
        let before = open.len();
        let head =
            |name: &str| known.get(name).copied().or((!open.contains(name)).then_some(name.len()));
        let nest = Nest::of_names(&form.pairs, Repeats::OneItem, &head)?;
        form.parsed(nest).read(form.settings, |reader| {
            is_built = reader.read_root::<T>().is_some();
            reader.try_entries::<T>(&mut |ask| {
                let mut oracle = Oracle::new(&form.pairs, ask);
                open.retain(|name| oracle.head(name).map(|len| known.insert(*name, len)).is_none());
            });
        });
        if is_built || open.len() == before {
            break;
        }
    }
    // An untagged enum says the same whatever it lacks, and a field without a stand-in hides the later ones.
    if !is_built && !open.is_empty() {
        let whole = |name: &str| Some(known.get(name).copied().unwrap_or(name.len()));
        let nest = Nest::of_names(&form.pairs, Repeats::OneItem, &whole)?;
        let heads = || open.iter().filter_map(|name| Some((*name, head(name)?)));
        let parents: BTreeSet<_> = heads().map(|(name, len)| &name[..len]).collect();
        let is_wrong = |reader: Reader<'_>| {
            let is_parent =
                |id| reader.tree.borrow().key(id).is_some_and(|it| parents.contains(it));
            let misses = |it: &Finding| it.kind == Kind::Missing && is_parent(it.id);
            reader.read_root::<T>().is_none() || reader.findings.borrow().list.iter().any(misses)
        };
        if form.parsed(nest).read(form.settings, is_wrong) {
            known.extend(heads());
        }
    }
    Ok(known)
}

/// Those of the names in `pairs` that are fields of `T`.
pub(super) fn fields_among<T: DeserializeOwned>(pairs: Pairs) -> Vec<String> {
    // The application's limits could end the reading before the type has what it requires.
    let (settings, mut fields) = (Settings::new(), Vec::new());
    let form = Form::new(pairs, Syntax::FORM, &settings);
    form.parsed(Nest::new(&form.pairs, Token::Object)).read(&settings, |reader| {
        reader.read_root::<T>();
        reader.try_entries::<T>(&mut |ask| {
            // A map of texts beside it refuses the same values, but does not mind a name twice.
            let mut replies = |key| [ask(key, Token::Broken, 1), ask(key, Token::Text, 2)];
            let (stranger, names) =
                (replies(Extent::default()), form.pairs.iter().map(|it| it.name));
            fields.extend(
                names.filter(|it| replies(form.pairs.span(it)) != stranger).map(String::from),
            );
        });
    });
    fields
}

struct Oracle<'o, 'a, 'p> {
    pairs: &'p Pairs,
    ask: &'o mut Ask<'a>,
    /// What the type says of a name that is no field. Only a map says anything.
    stranger: Option<Reply>,
    stranger_twice: Option<Reply>,
    map_nests: bool,
    /// The names that were tried as parents, with `None` for one that is no field.
    fields: BTreeMap<&'p str, Option<Takes>>,
}

#[derive(Clone, Copy)]
struct Takes {
    list: bool,
    object: bool,
    variants: &'static [&'static str],
}

impl<'o, 'a, 'p> Oracle<'o, 'a, 'p> {
    fn new(pairs: &'p Pairs, ask: &'o mut Ask<'a>) -> Self {
        let mut of_stranger = |value, count| ask(Extent::default(), value, count);
        let (stranger, stranger_twice) =
            (of_stranger(Token::Broken, 1), of_stranger(Token::List, 2));
        let map_nests = of_stranger(Token::Text, 1)
            .is_some_and(|it| it.kind == Kind::WrongType(Some(Sort::Object)));
        Self { pairs, ask, stranger, stranger_twice, map_nests, fields: BTreeMap::new() }
    }

    /// `None` if the type reads neither the name nor a parent of it.
    fn head(&mut self, name: &'p str) -> Option<usize> {
        let first = head(name)?;
        let list = name.strip_suffix(']').and_then(|it| it.rfind('['));
        let parent = list.into_iter().chain([first]).find(|len| self.is_parent(name, *len));
        match parent.or(self.map_nests.then_some(first)) {
            Some(len) if !self.is_field(name) => Some(len),
            Some(_) => Some(name.len()),
            None => self.stranger.is_some().then_some(name.len()),
        }
    }

    fn is_field(&mut self, name: &str) -> bool {
        let key = self.pairs.span(name);
        // Where a field has the type of a map's values, only the field minds being given twice.
        (self.ask)(key, Token::Broken, 1) != self.stranger
            || (self.stranger.is_some() && (self.ask)(key, Token::List, 2) != self.stranger_twice)
    }

    /// Beside a map, which would take the name whole, the field must also take what follows.
    fn is_parent(&mut self, name: &'p str, len: usize) -> bool {
        let (parent, rest) = name.split_at(len);
        let takes = self.fields.get(parent).copied().unwrap_or_else(|| self.takes(parent));
        self.fields.insert(parent, takes);
        let (Some(takes), next) = (takes, step(rest).unwrap_or_default().0) else { return false };
        let is_item = next.is_empty() || index(next).is_some();
        self.stranger.is_none()
            || takes.object
            || (takes.list && is_item)
            || takes.variants.contains(&next)
    }

    fn takes(&mut self, name: &str) -> Option<Takes> {
        let key = self.is_field(name).then(|| self.pairs.span(name))?;
        let [list, object, text] = [Token::List, Token::Object, Token::Text]
            .map(|it| (self.ask)(key, it, 1).map(|it| it.kind));
        let [list, object] = [list, object].map(|it| !matches!(it, Some(Kind::WrongType(_))));
        Some(Takes {
            list,
            object,
            variants: if let Some(Kind::OneOf(all)) = text { all } else { &[] },
        })
    }
}
