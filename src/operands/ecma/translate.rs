//! Writes a pattern from its parsed form, since `\d`, `\w`, `.` and `(?i)` differ between the two.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind, Look, Repetition};

use super::{character, literal};

/// A class with more ranges is written by its properties.
const FEW_RANGES: usize = 24;
/// Larger ones come before those that they hold.
const PROPERTIES: &[&str] = &[
    "Alphabetic",
    "L",
    "Lu",
    "Ll",
    "Lt",
    "M",
    "N",
    "Nd",
    "P",
    "Pc",
    "S",
    "Z",
    "Script=Latin",
    "Script=Greek",
    "Script=Cyrillic",
    "Script=Arabic",
    "Script=Hebrew",
    "Script=Han",
];

/// The pattern that finds what `source` matches as a whole, if there is a readable one.
pub(crate) fn whole(source: &str) -> Option<String> {
    let parsed = regex_syntax::parse(source).ok()?;
    let mut parts = match parsed.kind() {
        HirKind::Concat(parts) => &parts[..],
        _ => core::slice::from_ref(&parsed),
    };
    let is = |part: &Hir, look| *part.kind() == HirKind::Look(look);
    parts = &parts[usize::from(parts.first().is_some_and(|it| is(it, Look::Start)))..];
    parts = &parts[..parts.len() - usize::from(parts.last().is_some_and(|it| is(it, Look::End)))];
    Some(format!("^{}$", sequence(parts)?))
}

fn sequence(parts: &[Hir]) -> Option<String> {
    parts.iter().map(write).collect()
}

/// `part`, so that it can stand in a sequence.
fn write(part: &Hir) -> Option<String> {
    Some(match part.kind() {
        HirKind::Empty => String::new(),
        HirKind::Literal(bytes) => literal(core::str::from_utf8(&bytes.0).ok()?),
        HirKind::Class(Class::Unicode(class)) => self::class(class)?,
        HirKind::Class(Class::Bytes(class)) => self::class(&class.to_unicode_class()?)?,
        HirKind::Look(Look::Start) => "^".into(),
        HirKind::Look(Look::End) => "$".into(),
        HirKind::Look(_) => return None,
        HirKind::Repetition(repetition) => repeated(repetition)?,
        HirKind::Capture(group) => write(&group.sub)?,
        HirKind::Concat(parts) => sequence(parts)?,
        HirKind::Alternation(parts) => {
            format!("(?:{})", parts.iter().map(write).collect::<Option<Vec<_>>>()?.join("|"))
        }
    })
}

fn repeated(Repetition { min, max, sub, .. }: &Repetition) -> Option<String> {
    fn is_atom(part: &Hir) -> bool {
        match part.kind() {
            HirKind::Capture(group) => is_atom(&group.sub),
            HirKind::Literal(bytes) => bytes.0.len() == 1,
            kind => matches!(kind, HirKind::Class(_) | HirKind::Alternation(_)),
        }
    }
    let count = match (min, max) {
        (0, None) => "*".into(),
        (1, None) => "+".into(),
        (0, Some(1)) => "?".into(),
        (min, None) => format!("{{{min},}}"),
        (min, Some(max)) if min == max => format!("{{{min}}}"),
        (min, Some(max)) => format!("{{{min},{max}}}"),
    };
    let part = write(sub)?;
    Some(if is_atom(sub) { part + &count } else { format!("(?:{part}){count}") })
}

fn class(class: &ClassUnicode) -> Option<String> {
    let mut others = class.clone();
    others.negate();
    if others.ranges().is_empty() || class.ranges().is_empty() {
        return Some(if others.ranges().is_empty() { r"[\s\S]" } else { r"[^\s\S]" }.into());
    }
    let is_open = class.ranges().last().is_some_and(|last| last.end() == char::MAX);
    let members = members(if is_open { others } else { class.clone() })?;
    Some(format!("[{}{members}]", if is_open { "^" } else { "" }))
}

fn members(class: ClassUnicode) -> Option<String> {
    let (mut written, mut rest) = (String::new(), class.clone());
    for name in PROPERTIES.iter().filter(|_| class.ranges().len() > FEW_RANGES) {
        let property = format!(r"\p{{{name}}}");
        let HirKind::Class(Class::Unicode(all)) = regex_syntax::parse(&property).ok()?.into_kind()
        else {
            continue;
        };
        let (mut outside, mut left) = (all.clone(), rest.clone());
        outside.difference(&class);
        left.difference(&all);
        if outside.ranges().is_empty() && left != rest {
            (written, rest) = (written + &property, left);
        }
    }
    for range in rest.ranges() {
        let [start, end] = [range.start(), range.end()].map(|it| character(it, r"^\[]-"));
        match range.len() {
            1 => written += &start,
            2 => written.extend([start, end]),
            _ => written.extend([&start, "-", &end]),
        }
    }
    (rest.ranges().len() <= FEW_RANGES).then_some(written)
}
