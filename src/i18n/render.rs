//! Writes a compiled pattern. One that asks for something that is not there gives `None`, so that
//! nobody sees a placeholder.
//!
//! `fluent-bundle` would not do: its plural forms are wrong for several languages, it prints some
//! placeholders without an error, and its numbers are floats. A property test holds the two to the same
//! text elsewhere.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::compile::{Call, Function, Key, Pattern, Piece, Reference, Select, Slot};
use super::language::Language;
use super::layer::{Layer, Prefix};
use super::number::Number;
use crate::error::Value;

/// Fluent's own limit, which also ends a cycle.
const MAX_PLACEABLES: usize = 100;
/// For functions and braces within a placeable, which that limit does not count.
const MAX_DEPTH: u8 = 200;

#[derive(Clone)]
pub(super) enum Operand<'a> {
    Text(Cow<'a, str>),
    Number(Number<'a>),
    /// Any other parameter of the failure.
    Value(Value<'a>),
    /// Such as a parameter in Rust's syntax. It selects the default variant, and cannot be shown.
    Nothing,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Isolation {
    None,
    /// The parameters that right-to-left text would reorder, such as a date.
    Needed,
    All,
}

/// Where a pattern is from, and what it is written for.
pub(super) trait Setting<'a> {
    fn layer(&self) -> &'a Layer;

    /// The language of the layer, for its plural forms.
    fn written_in(&self) -> &'a Language;

    /// That or another form of it, for its decimal separator.
    fn read_in(&self) -> &'a Language;

    fn isolation(&self) -> Isolation;

    fn variable(&self, name: &str) -> Option<Operand<'a>>;

    /// Appends a message that the layer lacks, or its attribute, from the layers that it overrides.
    fn beneath(&self, id: &str, attribute: Option<&str>, out: &mut String) -> Option<()>;
}

/// Appends all of `pattern`, or nothing.
#[inline]
pub(super) fn write<'a>(
    pattern: &'a Pattern,
    setting: &impl Setting<'a>,
    out: &mut String,
) -> Option<()> {
    let start = out.len();
    Render { setting, placeables: 0, depth: 0 }.pattern(pattern, None, out).or_else(|| {
        out.truncate(start);
        None
    })
}

/// The arguments of the term that is being written, if one is.
type Locals<'l, 'a> = Option<&'l [(&'a str, Operand<'a>)]>;

struct Render<'s, S> {
    setting: &'s S,
    placeables: usize,
    depth: u8,
}

impl<'a, S: Setting<'a>> Render<'_, S> {
    fn pattern(
        &mut self,
        pattern: &'a Pattern,
        locals: Locals<'_, 'a>,
        out: &mut String,
    ) -> Option<()> {
        self.placeables =
            Some(self.placeables + pattern.placeables).filter(|it| *it <= MAX_PLACEABLES)?;
        for piece in &pattern.pieces {
            let (slot, is_value) = match piece {
                Piece::Text(text) => {
                    out.push_str(text);
                    continue;
                }
                Piece::Slot { slot, is_value } => (slot, *is_value),
            };
            let is_isolated = is_value && self.setting.isolation() == Isolation::All;
            if is_isolated {
                out.push('\u{2068}');
            }
            self.slot(slot, locals, out)?;
            if is_isolated {
                out.push('\u{2069}');
            }
        }
        Some(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn slot(&mut self, slot: &'a Slot, locals: Locals<'_, 'a>, out: &mut String) -> Option<()> {
        match slot {
            Slot::Select(select) => {
                let chosen = self.select(select, locals)?;
                self.pattern(chosen, locals, out)
            }
            Slot::Message(message) => self.deeper(|run| run.message(message, locals, out)),
            Slot::Term(term) => self.deeper(|run| run.term(term, locals, out)),
            Slot::Nested(slot) => self.deeper(|run| run.nested(slot, locals, out)),
            _ => {
                match &self.resolve(slot, locals)? {
                    Operand::Text(text) => out.push_str(text),
                    Operand::Number(number) => self.isolated(out, |out| {
                        number.write(out, || self.setting.read_in().separator())
                    }),
                    Operand::Value(value) => self.isolated(out, |out| _ = value.write_to(out)),
                    Operand::Nothing => return None,
                }
                Some(())
            }
        }
    }

    /// [`slot`](Self::slot) as a call, so that it can be inlined into `pattern` though it recurses.
    #[inline(never)]
    fn nested(&mut self, slot: &'a Slot, locals: Locals<'_, 'a>, out: &mut String) -> Option<()> {
        self.slot(slot, locals, out)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deeper<T>(&mut self, step: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.depth = Some(self.depth + 1).filter(|it| *it <= MAX_DEPTH)?;
        let result = step(self);
        self.depth -= 1;
        result
    }

    fn select(&mut self, select: &'a Select, locals: Locals<'_, 'a>) -> Option<&'a Pattern> {
        let selector = self.resolve(&select.selector, locals)?;
        let printed;
        let (word, number) = match &selector {
            Operand::Text(text) => (&**text, None),
            Operand::Number(it) => {
                (it.form(self.setting.written_in().plurals(it.is_ordinal)), Some(it))
            }
            Operand::Value(value) => match value.as_str().filter(|_| !value.is_cut()) {
                Some(text) => (text, None),
                None => {
                    printed = value.to_string();
                    (&*printed, None)
                }
            },
            // No key is empty.
            Operand::Nothing => ("", None),
        };
        let chosen = select.variants.iter().find(|(key, _)| match key {
            Key::Word(key) => **key == *word,
            Key::Number(key) => number.zip(*key).is_some_and(|(a, b)| a.is(b)),
        });
        chosen.or(select.variants.get(select.default)).map(|(_, pattern)| pattern)
    }

    #[inline(never)]
    fn message(
        &mut self,
        Reference { id, attribute, .. }: &'a Reference,
        locals: Locals<'_, 'a>,
        out: &mut String,
    ) -> Option<()> {
        match self.setting.layer().get(Prefix::None, id) {
            Some(message) => self.pattern(message.part(attribute.as_deref())?, locals, out),
            None => self.setting.beneath(id, attribute.as_deref(), out),
        }
    }

    #[inline(never)]
    fn term(
        &mut self,
        Reference { id, attribute, arguments }: &'a Reference,
        locals: Locals<'_, 'a>,
        out: &mut String,
    ) -> Option<()> {
        let pattern = self.setting.layer().get(Prefix::Term, id)?.part(attribute.as_deref())?;
        let given = arguments.iter().map(|(name, it)| Some((&**name, self.resolve(it, locals)?)));
        let given: Vec<_> = given.collect::<Option<_>>()?;
        self.pattern(pattern, Some(&given), out)
    }

    fn isolated(&self, out: &mut String, write: impl FnOnce(&mut String)) {
        let start = out.len();
        write(out);
        let keeps_its_order = |text: &str| {
            text.chars().all(char::is_alphabetic)
                || text
                    .split('.')
                    .all(|part| !part.is_empty() && part.bytes().all(|it| it.is_ascii_digit()))
        };
        if self.setting.isolation() == Isolation::Needed && !keeps_its_order(&out[start..]) {
            out.insert(start, '\u{2068}');
            out.push('\u{2069}');
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn resolve(&mut self, slot: &'a Slot, locals: Locals<'_, 'a>) -> Option<Operand<'a>> {
        match slot {
            Slot::Text(text) => Some(Operand::Text(Cow::Borrowed(text))),
            Slot::Number(number) => number.map(Operand::Number),
            Slot::Variable { name, is_optional } => {
                if let Some((_, local)) =
                    locals.and_then(|all| all.iter().find(|it| *it.0 == **name))
                {
                    return Some(local.clone());
                }
                // A term's arguments are optional too.
                let is_optional = *is_optional || locals.is_some();
                match self.setting.variable(name) {
                    None if is_optional => Some(Operand::Nothing),
                    found => found,
                }
            }
            Slot::Call(call) => self.deeper(|run| run.call(call, locals)),
            _ => {
                let mut text = String::new();
                self.nested(slot, locals, &mut text).map(|()| Operand::Text(text.into()))
            }
        }
    }

    /// Both functions leave what is not a number as it is, such as a bound's name.
    #[inline(never)]
    fn call(&mut self, call: &'a Call, locals: Locals<'_, 'a>) -> Option<Operand<'a>> {
        let argument =
            call.argument.as_ref().map_or(Some(Operand::Nothing), |it| self.resolve(it, locals))?;
        let mut number = match (call.function, argument) {
            (Function::Unknown, _) => return Some(Operand::Nothing),
            (Function::Number, Operand::Number(number)) => number,
            (Function::ArabicCount, Operand::Number(number)) => {
                return Some(Operand::Number(number.arabic_count()));
            }
            (_, other) => return Some(other),
        };
        for (name, option) in &call.options {
            match (&**name, self.resolve(option, locals)?) {
                ("minimumFractionDigits", Operand::Number(places)) => {
                    number = number.with_places(places.as_f64())
                }
                ("type", Operand::Text(kind)) => number.is_ordinal = kind == "ordinal",
                _ => {}
            }
        }
        Some(Operand::Number(number))
    }
}
