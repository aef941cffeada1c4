//! Turns Fluent's syntax tree into pieces of text and slots, once, when a file is loaded.
//!
//! All that does not depend on a failure is settled here: escapes, numbers, functions and default
//! variants. References stay names, since a later file may replace what they refer to.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;

use fluent_syntax::ast::{self, InlineExpression as Inline, PatternElement, VariantKey};
use fluent_syntax::unicode::unescape_unicode_to_string;

use super::number::Number;

/// A message or a term.
pub(super) struct Entry {
    pub(super) value: Option<Pattern>,
    attributes: Named<Pattern>,
}

pub(super) type Named<T> = Box<[(Box<str>, T)]>;

pub(super) struct Pattern {
    pub(super) pieces: Box<[Piece]>,
    /// How many stood in the file, which counts those that have become text.
    pub(super) placeables: usize,
}

pub(super) enum Piece {
    Text(String),
    /// `is_value` is for a slot that gets isolation marks, where the catalog has them on.
    Slot {
        slot: Slot,
        is_value: bool,
    },
}

pub(super) enum Slot {
    Text(Box<str>),
    Number(Option<Number<'static>>),
    /// A selector's variable is optional: without it, the default variant is taken.
    Variable {
        name: Box<str>,
        is_optional: bool,
    },
    Call(Box<Call>),
    Select(Box<Select>),
    Message(Box<Reference>),
    Term(Box<Reference>),
    /// A slot in braces of its own, which as an argument is its text and no number.
    Nested(Box<Slot>),
}

pub(super) struct Call {
    pub(super) function: Function,
    pub(super) argument: Option<Slot>,
    pub(super) options: Named<Slot>,
}

#[derive(Clone, Copy)]
pub(super) enum Function {
    Number,
    ArabicCount,
    Unknown,
}

pub(super) struct Select {
    pub(super) selector: Slot,
    pub(super) variants: Box<[(Key, Pattern)]>,
    /// An index into `variants`.
    pub(super) default: usize,
}

pub(super) enum Key {
    Word(Box<str>),
    Number(Option<Number<'static>>),
}

pub(super) struct Reference {
    pub(super) id: Box<str>,
    pub(super) attribute: Option<Box<str>>,
    pub(super) arguments: Named<Slot>,
}

impl Entry {
    pub(super) fn of(value: Option<&ast::Pattern<&str>>, all: &[ast::Attribute<&str>]) -> Self {
        let attributes = all.iter().map(|it| (it.id.name.into(), Pattern::of(&it.value)));
        Self { value: value.map(Pattern::of), attributes: attributes.collect() }
    }

    /// The pattern of `attribute`, or without one the value.
    pub(super) fn part(&self, attribute: Option<&str>) -> Option<&Pattern> {
        let Some(attribute) = attribute else { return self.value.as_ref() };
        self.attributes.iter().find(|(name, _)| **name == *attribute).map(|(_, it)| it)
    }
}

impl Pattern {
    fn of(pattern: &ast::Pattern<&str>) -> Self {
        let (mut pieces, mut placeables) = (Vec::new(), 0);
        for element in &pattern.elements {
            let slot = match element {
                PatternElement::TextElement { value } => Slot::Text((*value).into()),
                PatternElement::Placeable { expression } => {
                    placeables += 1;
                    Slot::of(expression)
                }
            };
            match (slot, pieces.last_mut()) {
                (Slot::Text(text), Some(Piece::Text(earlier))) => earlier.push_str(&text),
                (Slot::Text(text), _) => pieces.push(Piece::Text(text.into())),
                (slot, _) => {
                    let is_prose = matches!(slot, Slot::Message(_) | Slot::Term(_));
                    let is_value = !is_prose && pattern.elements.len() > 1;
                    pieces.push(Piece::Slot { slot, is_value });
                }
            }
        }
        Self { pieces: pieces.into(), placeables }
    }
}

impl Slot {
    fn of(expression: &ast::Expression<&str>) -> Self {
        let (selector, variants) = match expression {
            ast::Expression::Inline(inline) => return Self::inline(inline, false),
            ast::Expression::Select { selector, variants } => (selector, variants),
        };
        let key = |key: &VariantKey<&str>| match *key {
            VariantKey::Identifier { name } => Key::Word(name.into()),
            VariantKey::NumberLiteral { value } => Key::Number(Number::literal(value)),
        };
        Self::Select(Box::new(Select {
            selector: Self::inline(selector, true),
            variants: variants.iter().map(|it| (key(&it.key), Pattern::of(&it.value))).collect(),
            default: variants.iter().take_while(|it| !it.default).count(),
        }))
    }

    fn inline(inline: &Inline<&str>, is_selector: bool) -> Self {
        let named = |arguments: Option<&ast::CallArguments<&str>>| {
            let all = arguments.into_iter().flat_map(|it| &it.named);
            all.map(|it| (it.name.name.into(), Self::inline(&it.value, false))).collect()
        };
        let reference = |id: &str, attribute: &Option<ast::Identifier<&str>>, arguments| {
            let attribute = attribute.as_ref().map(|it| it.name.into());
            Box::new(Reference { id: id.into(), attribute, arguments })
        };
        match inline {
            Inline::StringLiteral { value } => Self::Text(unescape_unicode_to_string(value).into()),
            Inline::NumberLiteral { value } => Self::Number(Number::literal(value)),
            Inline::VariableReference { id } => {
                Self::Variable { name: id.name.into(), is_optional: is_selector }
            }
            Inline::FunctionReference { id, arguments } => Self::Call(Box::new(Call {
                function: match id.name {
                    "NUMBER" => Function::Number,
                    "ARABIC_COUNT" => Function::ArabicCount,
                    _ => Function::Unknown,
                },
                argument: arguments.positional.first().map(|it| Self::inline(it, is_selector)),
                options: named(Some(arguments)),
            })),
            Inline::MessageReference { id, attribute } => {
                Self::Message(reference(id.name, attribute, named(None)))
            }
            Inline::TermReference { id, attribute, arguments } => {
                Self::Term(reference(id.name, attribute, named(arguments.as_ref())))
            }
            Inline::Placeable { expression } => Self::Nested(Self::of(expression).into()),
        }
    }
}
