//! Writes a Fluent pattern. One that asks for something that is not there gives `None`, so that
//! nobody sees a placeholder.
//!
//! `fluent-bundle` would not do: its plural forms are wrong for several languages, it prints some
//! placeholders without an error, and its numbers are floats. A property test holds the two to the same
//! text elsewhere.

use alloc::borrow::Cow;
use alloc::string::String;
use alloc::vec::Vec;

use fluent_syntax::ast::{
    Attribute, CallArguments, Expression, InlineExpression as Inline, Pattern, PatternElement,
    Variant, VariantKey,
};
use fluent_syntax::unicode::unescape_unicode_to_string;

use super::language::Language;
use super::layer::Layer;
use super::number::Number;
use crate::error::Value;

/// Fluent's own limit, which also ends a cycle.
const MAX_PLACEABLES: u8 = 100;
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

pub(super) struct Render<'a> {
    pub(super) layer: &'a Layer,
    /// The language of the layer, for its plural forms.
    pub(super) written_in: &'a Language,
    /// That or a regional form of it, for its decimal separator.
    pub(super) read_in: &'a Language,
    pub(super) isolation: Isolation,
    pub(super) variables: &'a dyn Fn(&str) -> Option<Operand<'a>>,
    /// Appends a message that this layer lacks, or its attribute, from the layers that it overrides.
    pub(super) beneath: &'a Beneath<'a>,
}

pub(super) type Beneath<'a> = dyn Fn(&[u8], Option<&str>, &mut String) -> Option<()> + 'a;

/// The arguments of the term that is being written, if one is.
type Locals<'l, 'a> = Option<&'l [(&'a str, Operand<'a>)]>;

struct Rendering<'r, 'a> {
    of: &'r Render<'a>,
    placeables: u8,
    depth: u8,
}

impl<'a> Render<'a> {
    /// Appends the entry's attribute `name`, or else its value, or else its `.bare` attribute, or nothing.
    pub(super) fn entry(&self, id: &[u8], name: Option<&str>, out: &mut String) -> Option<()> {
        let (entry, start) = (self.layer.message(id)?, out.len());
        out.reserve(96);
        let mut write = |pattern: Option<&'a Pattern<String>>| {
            let written =
                Rendering { of: self, placeables: 0, depth: 0 }.pattern(pattern?, None, out);
            written.or_else(|| {
                out.truncate(start);
                None
            })
        };
        match name {
            Some(name) => write(attribute(&entry.attributes, name)),
            None => {
                write(entry.value.as_ref()).or_else(|| write(attribute(&entry.attributes, "bare")))
            }
        }
    }
}

fn attribute<'a>(all: &'a [Attribute<String>], name: &str) -> Option<&'a Pattern<String>> {
    all.iter().find(|it| it.id.name == name).map(|it| &it.value)
}

impl<'a> Rendering<'_, 'a> {
    fn pattern(
        &mut self,
        pattern: &'a Pattern<String>,
        locals: Locals<'_, 'a>,
        out: &mut String,
    ) -> Option<()> {
        for element in &pattern.elements {
            let expression = match element {
                PatternElement::TextElement { value } => {
                    out.push_str(value);
                    continue;
                }
                PatternElement::Placeable { expression } => expression,
            };
            self.placeables = Some(self.placeables + 1).filter(|it| *it <= MAX_PLACEABLES)?;
            let is_isolated = self.of.isolation == Isolation::All
                && pattern.elements.len() > 1
                && !is_prose(expression);
            out.extend(is_isolated.then_some('\u{2068}'));
            self.expression(expression, locals, out)?;
            out.extend(is_isolated.then_some('\u{2069}'));
        }
        Some(())
    }

    fn expression(
        &mut self,
        expression: &'a Expression<String>,
        locals: Locals<'_, 'a>,
        out: &mut String,
    ) -> Option<()> {
        self.deeper(|run| match expression {
            Expression::Inline(inline) => run.write(inline, locals, out),
            Expression::Select { selector, variants } => {
                let is_missing = |name| locals.is_none() && (run.of.variables)(name).is_none();
                let selector = match variable(selector) {
                    Some(name) if is_missing(name) => Operand::Nothing,
                    _ => run.resolve(selector, locals)?,
                };
                let chosen = run
                    .select(&selector, variants)
                    .or_else(|| variants.iter().find(|it| it.default));
                run.pattern(&chosen?.value, locals, out)
            }
        })
    }

    fn deeper<T>(&mut self, step: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.depth = Some(self.depth + 1).filter(|it| *it <= MAX_DEPTH)?;
        let result = step(self);
        self.depth -= 1;
        result
    }

    fn select(
        &self,
        selector: &Operand<'_>,
        variants: &'a [Variant<String>],
    ) -> Option<&'a Variant<String>> {
        let printed;
        let (word, number) = match selector {
            Operand::Text(text) => (&**text, None),
            Operand::Number(it) => (it.form(self.of.written_in.plurals(it.is_ordinal)), Some(*it)),
            Operand::Value(value) => match value.as_str().filter(|_| !value.is_cut()) {
                Some(text) => (text, None),
                None => {
                    printed = alloc::string::ToString::to_string(value);
                    (&*printed, None)
                }
            },
            Operand::Nothing => return None,
        };
        variants.iter().find(|variant| match &variant.key {
            VariantKey::Identifier { name } => name == word,
            VariantKey::NumberLiteral { value } => {
                number.zip(Number::literal(value)).is_some_and(|(a, b)| a.is(b))
            }
        })
    }

    fn write(
        &mut self,
        inline: &'a Inline<String>,
        locals: Locals<'_, 'a>,
        out: &mut String,
    ) -> Option<()> {
        match inline {
            Inline::MessageReference { id, attribute: name } => {
                let Some(message) = self.of.layer.message(id.name.as_bytes()) else {
                    return (self.of.beneath)(
                        id.name.as_bytes(),
                        name.as_ref().map(|it| &*it.name),
                        out,
                    );
                };
                let pattern = match name {
                    Some(name) => attribute(&message.attributes, &name.name),
                    None => message.value.as_ref(),
                };
                self.pattern(pattern?, locals, out)
            }
            Inline::TermReference { id, attribute: name, arguments } => {
                let term = self.of.layer.term(&id.name)?;
                let pattern = name
                    .as_ref()
                    .map_or(Some(&term.value), |it| attribute(&term.attributes, &it.name));
                let given = self.named(arguments.as_ref(), locals)?;
                self.pattern(pattern?, Some(&given), out)
            }
            Inline::Placeable { expression } => self.expression(expression, locals, out),
            _ => {
                match self.resolve(inline, locals)? {
                    Operand::Text(text) => out.push_str(&text),
                    Operand::Number(number) => {
                        self.isolated(out, |out| number.write(out, || self.of.read_in.separator()))
                    }
                    Operand::Value(value) => self.isolated(out, |out| _ = value.write_to(out)),
                    Operand::Nothing => return None,
                }
                Some(())
            }
        }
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
        if self.of.isolation == Isolation::Needed && !keeps_its_order(&out[start..]) {
            out.insert(start, '\u{2068}');
            out.push('\u{2069}');
        }
    }

    fn resolve(
        &mut self,
        inline: &'a Inline<String>,
        locals: Locals<'_, 'a>,
    ) -> Option<Operand<'a>> {
        Some(match inline {
            Inline::StringLiteral { value } => Operand::Text(unescape_unicode_to_string(value)),
            Inline::NumberLiteral { value } => Operand::Number(Number::literal(value)?),
            Inline::VariableReference { id } => {
                let local = locals.into_iter().flatten().find(|(name, _)| *name == id.name);
                let found =
                    local.map(|(_, it)| it.clone()).or_else(|| (self.of.variables)(&id.name));
                // A term's arguments are optional.
                found.or(locals.and(Some(Operand::Nothing)))?
            }
            Inline::FunctionReference { id, arguments } => {
                self.deeper(|run| run.call(&id.name, arguments, locals))?
            }
            _ => {
                let mut text = String::new();
                self.deeper(|run| run.write(inline, locals, &mut text))?;
                Operand::Text(text.into())
            }
        })
    }

    fn named(
        &mut self,
        arguments: Option<&'a CallArguments<String>>,
        locals: Locals<'_, 'a>,
    ) -> Option<Vec<(&'a str, Operand<'a>)>> {
        let named = arguments.into_iter().flat_map(|it| &it.named);
        named.map(|it| Some((&*it.name.name, self.resolve(&it.value, locals)?))).collect()
    }

    /// Both functions leave what is not a number as it is, such as a bound's name.
    fn call(
        &mut self,
        function: &str,
        arguments: &'a CallArguments<String>,
        locals: Locals<'_, 'a>,
    ) -> Option<Operand<'a>> {
        let first = arguments.positional.first();
        let mut number = match (
            function,
            first.map_or(Some(Operand::Nothing), |it| self.resolve(it, locals))?,
        ) {
            ("NUMBER", Operand::Number(number)) => number,
            ("ARABIC_COUNT", Operand::Number(number)) => {
                return Some(Operand::Number(number.arabic_count()));
            }
            ("NUMBER" | "ARABIC_COUNT", other) => return Some(other),
            _ => return Some(Operand::Nothing),
        };
        for option in self.named(Some(arguments), locals)? {
            match option {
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

/// The variable that a selector is, also inside a function.
fn variable(selector: &Inline<String>) -> Option<&str> {
    match selector {
        Inline::VariableReference { id } => Some(&id.name),
        Inline::FunctionReference { arguments, .. } => variable(arguments.positional.first()?),
        _ => None,
    }
}

fn is_prose(expression: &Expression<String>) -> bool {
    use Inline::{MessageReference, StringLiteral, TermReference};
    matches!(
        expression,
        Expression::Inline(MessageReference { .. } | TermReference { .. } | StringLiteral { .. })
    )
}
