//! The headers whose lines are not the values that their fields want.
//!
//! A client or a proxy may join the lines of a list with commas (RFC 9110), and HTTP/2 sends each cookie on
//! a line of its own. A date has a comma too, so only the field's type tells what is meant.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::fields::Form;
use crate::input::pairs::{Pair, Pairs};
use crate::input::reader::{Kind, Sort};
use crate::input::settings::Settings;
use crate::input::tree::*;

/// A pair for each item where one of the `fields` is a list, and one pair for all cookies where they are not.
pub(super) fn regroup<T: DeserializeOwned>(pairs: Pairs, fields: &[&str]) -> Pairs {
    let is_cookie = |it: &Pair<'_>| it.file == 0 && it.name.eq_ignore_ascii_case("cookie");
    // A map takes all headers, and most of those with a comma are no list.
    let has_items =
        |it: &Pair<'_>| it.value.contains(',') && !is_cookie(it) && fields.contains(&it.name);
    let cookies = || pairs.iter().filter(is_cookie).map(|it| it.value);
    if cookies().nth(1).is_none() && !pairs.iter().any(|it| has_items(&it)) {
        return pairs;
    }
    let (lists, cookies) = (lists::<T>(&pairs), cookies().collect::<Vec<_>>().join("; "));
    let (mut regrouped, mut cookies) = (Pairs::default(), Some(&*cookies));
    for pair in pairs.iter() {
        let mut push = |value| regrouped.push(Pair { value, ..pair });
        match lists.contains(pair.name) {
            true if has_items(&pair) => items(pair.value).for_each(push),
            false if is_cookie(&pair) => cookies.take().into_iter().for_each(push),
            _ => push(pair.value),
        }
    }
    regrouped
}

/// The names that `T` reads as lists, when it is given one item of each header.
fn lists<T: DeserializeOwned>(pairs: &Pairs) -> BTreeSet<String> {
    let firsts = pairs.iter().filter_map(|it| Some((it.name, items(it.value).next()?)));
    let mut trial = Pairs::default();
    BTreeMap::from_iter(firsts).into_iter().for_each(|it| trial.push(Pair::text(it.0, it.1)));
    // The application's limits could end the reading before it gets to a list.
    let settings = Settings::new();
    let form = Form::new(trial, Syntax::FORM, &settings);
    let Ok(nodes) = form.without_steps() else { return BTreeSet::new() };
    nodes.read(&settings, |reader| {
        reader.read_root::<T>();
        let (tree, findings) = (reader.tree.borrow(), reader.findings.borrow());
        let lists =
            tree.nodes.children(ROOT).filter(|it| tree.nodes.get(*it).is(Coercion::Wrapped));
        // A tuple or an array refuses one item.
        let tuples = findings.list.iter().filter(|it| it.kind == Kind::WrongType(Some(Sort::List)));
        let all = lists.chain(tuples.map(|it| it.id));
        all.filter_map(|it| tree.key(it).map(String::from)).collect()
    })
}

/// The items of a line, but for empty ones. A comma in quotes is part of its item.
fn items(line: &str) -> impl Iterator<Item = &str> {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let ends_item = move |next: char| {
        is_quoted ^= next == '"' && !is_escaped;
        is_escaped = next == '\\' && is_quoted && !is_escaped;
        next == ',' && !is_quoted
    };
    line.split(ends_item).map(str::trim_ascii).filter(|it| !it.is_empty())
}
