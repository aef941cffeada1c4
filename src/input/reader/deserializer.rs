//! A node as a `Deserializer`. On JSON it takes what serde_json takes, and on TOML what toml does.

use core::str::FromStr;

use serde::de::value::SeqDeserializer;
use serde::de::{Deserializer, Error, Expected, Unexpected, Visitor};

use super::budget::BYTES_PER_NODE;
use super::mismatch::{Kind, Mismatch, Names, Result, Sort};
use super::state::{Reader, cost};
use crate::input::number::{self, is_integer};
use crate::input::tree::*;

/// The one key of the map from which toml's `Datetime` takes its text.
const TOML_DATE: &str = "$__toml_private_datetime";

#[derive(Clone, Copy)]
pub(super) struct At<'r, 't> {
    pub(super) reader: &'r Reader<'t>,
    pub(super) id: Id,
    /// It stands at the node's key, and not at its value.
    pub(super) is_key: bool,
    /// How many options and newtypes have passed the node on.
    passes: u8,
    /// How many lists have taken the node, which is a form's blank, as their one item.
    wraps: u8,
}

/// A number as a visitor gets it.
enum Numeral {
    Natural(u64),
    Signed(i64),
    Float(f64),
    Huge(u128),
    HugeSigned(i128),
}

impl Numeral {
    /// The number that a `Builder` has written. It has a sign if its type has.
    fn exactly(text: &str) -> Option<Self> {
        let whole = match text.starts_with(['+', '-']) {
            true => text.parse().map(Self::Signed).or_else(|_| text.parse().map(Self::HugeSigned)),
            false => text.parse().map(Self::Natural).or_else(|_| text.parse().map(Self::Huge)),
        };
        whole.ok().or_else(|| text.parse().ok().map(Self::Float))
    }

    #[inline]
    fn visit<'t, V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        match self {
            Self::Natural(number) => visitor.visit_u64(number),
            Self::Signed(number) => visitor.visit_i64(number),
            Self::Float(number) => visitor.visit_f64(number),
            Self::Huge(number) => visitor.visit_u128(number),
            Self::HugeSigned(number) => visitor.visit_i128(number),
        }
    }
}

impl<'r, 't> At<'r, 't> {
    pub(super) fn value(reader: &'r Reader<'t>, id: Id) -> Self {
        Self { reader, id, is_key: false, passes: 0, wraps: 0 }
    }

    pub(super) fn key(reader: &'r Reader<'t>, id: Id) -> Self {
        Self { is_key: true, ..Self::value(reader, id) }
    }

    /// The same node for what an option or a newtype holds, which may be that type again.
    #[inline]
    pub(super) fn passed_on(self) -> Result<Self> {
        let next = Self { passes: self.passes + 1, ..self };
        if self.passes < MAX_DEPTH { Ok(next) } else { Err(Kind::WrongType(None).into()) }
    }

    /// The value with its text, once reading it is paid for.
    #[inline]
    fn open(self) -> Result<(Token, &'t str)> {
        let tree = self.reader.tree.borrow();
        let node = tree.nodes.get(self.id);
        let (value, text) = match node.value {
            _ if self.is_key => key_of(&tree, self.id),
            value @ (Token::Text | Token::Number | Token::DateTime) => {
                (value, tree.text(node.span))
            }
            value => (value, ""),
        };
        self.reader.spend(cost(text))?;
        Ok((value, text))
    }

    #[inline]
    fn syntax(self) -> Syntax {
        self.reader.syntax_at(self.id)
    }

    /// Whether text may stand for a number or a bool, as that of a key or a form does.
    fn is_loose(self) -> bool {
        self.is_key || self.syntax().is_textual
    }

    fn visit<V: Visitor<'t>>(self, opened: (Token, &'t str), visitor: V) -> Result<V::Value> {
        match opened {
            (Token::List, _) if !self.reader.is(self.id, Coercion::Keyed) => {
                self.visit_items(visitor)
            }
            (Token::List | Token::Object, _) => self.visit_entries(visitor),
            (Token::File, _) => {
                visitor.visit_bytes(&file_handle(self.reader.node(self.id).span.start))
            }
            // Not even a buffer's `Value` takes these, which shows that something reads the node.
            (Token::Broken, _) if self.syntax().is_textual => visitor.visit_borrowed_bytes(&[0xff]),
            scalar => self.visit_scalar(scalar, visitor),
        }
    }

    fn visit_scalar<V: Visitor<'t>>(
        self,
        opened: (Token, &'t str),
        visitor: V,
    ) -> Result<V::Value> {
        match opened {
            (Token::Text, text) => visitor.visit_borrowed_str(text),
            (Token::Number, text) => self.parse_any(text)?.visit(visitor),
            (Token::Bool(flag), _) => visitor.visit_bool(flag),
            (Token::Null, _) => visitor.visit_unit(),
            (Token::Bytes, _) => visitor.visit_borrowed_bytes(self.bytes()),
            #[cfg(feature = "toml")]
            (Token::DateTime, text) => Self::visit_private(TOML_DATE, text, visitor),
            other => Err(self.refuse(other, &visitor)),
        }
    }

    /// The key as the name of a field, unless the type should get it as another sort of value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn field_name(self) -> Result<Option<&'t str>> {
        if !self.is_key {
            return Ok(None);
        }
        let mut tree = self.reader.tree.borrow_mut();
        let node = tree.nodes.get(self.id);
        let (name, is_text, is_typed) =
            (tree.text(node.key), node.is(Position::Entry), node.is(Position::TypedKey));
        let parent = node.parent;
        let parent = tree.nodes.at(parent);
        // A struct with a flattened field asks for a map, so only its keys show that it is a struct.
        parent.set(ReadAs::Struct, true);
        // serde would take a number for the position of a field.
        let is_name = is_text || (is_typed && !parent.is(ReadAs::Map));
        drop(tree);
        is_name.then(|| self.reader.spend(cost(name)).map(|()| name)).transpose()
    }

    fn bytes(self) -> &'t [u8] {
        self.reader.tree.borrow().bytes(self.reader.node(self.id).span)
    }

    /// A `Vec<u8>` asks for a list, and binary formats give it their bytes as one.
    fn visit_each_byte<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        let bytes = self.bytes();
        self.reader.spend(bytes.len() / BYTES_PER_NODE)?;
        SeqDeserializer::new(bytes.iter().copied()).deserialize_any(visitor)
    }

    /// For a type that has asked for another sort of value. It still gets loose text, which it may parse by itself.
    /// Only JSON and forms go by what it asks for.
    #[inline(never)]
    fn otherwise<V: Visitor<'t>>(self, opened: (Token, &'t str), visitor: V) -> Result<V::Value> {
        match self.reader.syntax.dialect {
            _ if opened.0 == Token::Text && self.is_loose() => visitor.visit_borrowed_str(opened.1),
            Dialect::Json => Err(self.refuse(opened, &visitor)),
            _ => self.visit_scalar(opened, visitor),
        }
    }

    /// The mismatch of a type that has asked for another sort of value.
    fn refuse(self, (value, text): (Token, &str), expected: &dyn Expected) -> Mismatch {
        let found = match value {
            Token::Broken if !self.syntax().is_form => return Kind::WrongType(None).into(),
            Token::Text => Unexpected::Str(text),
            Token::Number => Unexpected::Float(text.parse().unwrap_or(f64::NAN)),
            _ => Unexpected::Other("value"),
        };
        Mismatch::invalid_type(found, expected)
    }

    #[inline]
    fn parse_any(self, text: &str) -> Result<Numeral> {
        if self.reader.syntax.dialect != Dialect::Json {
            return Numeral::exactly(text).ok_or_else(|| Kind::OutOfRange(None).into());
        }
        let text = self.numeral(text);
        if let Ok(number) = text.parse() {
            return Ok(Numeral::Natural(number));
        }
        if let Ok(number @ ..0) = text.parse() {
            return Ok(Numeral::Signed(number));
        }
        let float = match self.syntax().is_textual {
            // A value that is accepted must be serde_json's to the last bit.
            #[cfg(feature = "json")]
            false => serde_json::from_str(text).ok(),
            _ => text.parse().ok(),
        };
        float
            .filter(|it: &f64| it.is_finite())
            .map(Numeral::Float)
            .ok_or_else(|| Kind::OutOfRange(None).into())
    }

    #[inline]
    fn numeral(self, text: &str) -> &str {
        if self.syntax().is_form && !self.is_key { number::trimmed(text) } else { text }
    }

    /// A number from loose text, or one with more digits than 64 bits hold.
    fn parse<N: FromStr>(
        self,
        text: &str,
        sort: Sort,
        is_finite: fn(&N) -> bool,
        expected: &dyn Expected,
    ) -> Result<N> {
        let (sent, text) = (text, self.numeral(text));
        let is_json = self.syntax() == Syntax::JSON;
        let is_spelled = !is_json || number::len(text) == Some(text.len());
        let is_negative_zero = self.is_key && is_json && text == "-0";
        let parsed = text
            .parse()
            .ok()
            .filter(|it| is_finite(it) || !self.syntax().is_textual)
            .filter(|_| is_spelled && !(is_negative_zero && sort == Sort::Integer));
        parsed.ok_or_else(|| {
            let mut mismatch = Mismatch::invalid_type(Unexpected::Str(sent), expected);
            let of_type = number::Integer::named(core::any::type_name::<N>(), false);
            mismatch.kind = if sort == Sort::Integer && is_spelled && is_integer(text) {
                Kind::OutOfRange(mismatch.said.integer().or(of_type))
            } else if sort == Sort::Number && self.syntax().is_textual && number::is_number(text) {
                Kind::OutOfRange(None)
            } else {
                Kind::WrongType(Some(sort))
            };
            mismatch
        })
    }

    #[inline]
    pub(super) fn mark(self, state: impl NodeState) -> Self {
        if !self.is_key {
            self.reader.set(self.id, state, true);
        }
        self
    }

    /// The types of serde_json and toml take their text through a map with one entry.
    fn visit_private<V: Visitor<'t>>(name: &'t str, text: &'t str, visitor: V) -> Result<V::Value> {
        use serde::de::value::{BorrowedStrDeserializer as Text, MapDeserializer};
        visitor.visit_map(MapDeserializer::new([(Text::new(name), Text::new(text))].into_iter()))
    }

    /// The node as it was sent.
    #[cfg(feature = "json")]
    fn source(self) -> Result<&'t str> {
        let (node, tree) = (self.reader.node(self.id), self.reader.tree.borrow());
        let text = match node.value {
            _ if !node.is(Origin::Sent) => "null",
            Token::Text | Token::Broken => {
                let rest = tree.texts.from(node.first);
                &rest[..crate::input::scan_json::ignored_len(rest).unwrap_or(0)]
            }
            _ => tree.text(node.span),
        };
        self.reader.spend(cost(text)).map(|()| text)
    }

    /// Whether serde_json has `arbitrary_precision`, and would give this number as its digits.
    fn is_exact(self, text: &str) -> bool {
        let is_small = || text.parse::<u64>().is_ok() || text.parse().is_ok_and(|it: i64| it < 0);
        self.syntax() == Syntax::JSON && super::state::keeps_digits() && !is_small()
    }
}

#[inline]
fn key_of<'t>(tree: &Tree<'t>, id: Id) -> (Token, &'t str) {
    let (node, key) = (tree.nodes.get(id), tree.key(id).unwrap_or_default());
    match () {
        () if node.is(Position::BrokenKey) => (Token::Broken, ""),
        () if node.is(Position::TypedKey) => (key.parse().map_or(Token::Number, Token::Bool), key),
        () => (Token::Text, key),
    }
}

macro_rules! numbers {
    ($($method:ident $visit:ident $sort:ident $is_wide:literal $($is_finite:path)?;)+) => {$(
        fn $method<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
            match self.open()? {
                (Token::Number, text) if !$is_wide || self.reader.syntax.dialect != Dialect::Json => self.parse_any(text)?.visit(visitor),
                (value, text) if value == Token::Number || (value == Token::Text && self.is_loose()) => {
                    let number = self.parse(text, Sort::$sort, |_it| true $(&& $is_finite(*_it))?, &visitor)?;
                    visitor.$visit(number)
                }
                other => self.otherwise(other, visitor),
            }
        }
    )+};
}

macro_rules! forward {
    ($($method:ident($($name:ident: $kind:ty),*) => $other:ident($($argument:ident)?);)+) => {$(
        fn $method<V: Visitor<'t>>(self, $($name: $kind,)* visitor: V) -> Result<V::Value> {
            self.$other($($argument,)? visitor)
        }
    )+};
}

impl<'t> Deserializer<'t> for At<'_, 't> {
    type Error = Mismatch;

    numbers! {
        deserialize_u8 visit_u8 Integer false;
        deserialize_u16 visit_u16 Integer false;
        deserialize_u32 visit_u32 Integer false;
        deserialize_u64 visit_u64 Integer false;
        deserialize_u128 visit_u128 Integer true;
        deserialize_i8 visit_i8 Integer false;
        deserialize_i16 visit_i16 Integer false;
        deserialize_i32 visit_i32 Integer false;
        deserialize_i64 visit_i64 Integer false;
        deserialize_i128 visit_i128 Integer true;
        deserialize_f32 visit_f32 Number false f32::is_finite;
        deserialize_f64 visit_f64 Number false f64::is_finite;
    }

    fn deserialize_any<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        if self.syntax().is_textual && !self.is_key {
            self.reader.casting.offers.borrow_mut().push(self.id);
        }
        match self.mark(ReadAs::Untyped).open()? {
            #[cfg(feature = "json")]
            (Token::Number, text) if self.is_exact(text) => {
                Self::visit_private("$serde_json::private::Number", text, visitor)
            }
            opened => self.visit(opened, visitor),
        }
    }

    fn deserialize_str<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        match self.open()? {
            (Token::Text, text) => visitor.visit_borrowed_str(text),
            other => self.otherwise(other, visitor),
        }
    }

    fn deserialize_bytes<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        match self.open()? {
            (Token::Text, text) if self.syntax() != Syntax::JSON => {
                visitor.visit_borrowed_str(text)
            }
            (Token::Text, text) => visitor.visit_borrowed_bytes(text.as_bytes()),
            (Token::List, _) => self.visit_items(visitor),
            other => self.otherwise(other, visitor),
        }
    }

    fn deserialize_unit<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        match self.open()? {
            (Token::Null, _) => visitor.visit_unit(),

            other => self.otherwise(other, visitor),
        }
    }

    fn deserialize_bool<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        let opened = self.open()?;
        let flag = match opened {
            (Token::Bool(flag), _) => Some(flag),
            _ if self.syntax().is_form && !self.is_key => self.reader.checkbox(self.id),
            (Token::Text, text) if self.is_loose() => text.parse().ok(),
            _ => None,
        };
        match flag {
            Some(flag) => visitor.visit_bool(flag),
            None => self.otherwise(opened, visitor),
        }
    }

    fn deserialize_option<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        if !self.is_key && self.mark(ReadAs::Optional).reader.node(self.id).value == Token::Null {
            self.reader.spend(1)?;
            visitor.visit_none()
        } else {
            visitor.visit_some(self.passed_on()?)
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'t>>(
        self,
        _name: &'static str,
        visitor: V,
    ) -> Result<V::Value> {
        #[cfg(feature = "json")]
        if _name == "$serde_json::private::RawValue"
            && !self.is_key
            && self.syntax() == Syntax::JSON
        {
            return Self::visit_private(_name, self.source()?, visitor);
        }
        visitor.visit_newtype_struct(self.passed_on()?)
    }

    fn deserialize_seq<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        let is_form = self.syntax().is_form && !self.is_key;
        let is_overwrapped = || self.wraps + self.reader.wraps(self.id) >= MAX_WRAPS;
        match self.open()? {
            opened @ (Token::Text | Token::File, _) if is_form && is_overwrapped() => {
                return Err(self.refuse(opened, &visitor));
            }
            // A blank stays one node, so that an `Option` around the list can make it `None`.
            (Token::Text, "") if is_form => {
                return Self { wraps: self.wraps + 1, ..self }.visit_blank(visitor);
            }
            (Token::Text | Token::File, _) if is_form => self.reader.wrap_in_list(self.id),

            (Token::List, _) => {}
            (Token::Bytes, _) => return self.visit_each_byte(visitor),
            other => return self.otherwise(other, visitor),
        }
        self.visit_items(visitor)
    }

    fn deserialize_tuple<V: Visitor<'t>>(self, _: usize, visitor: V) -> Result<V::Value> {
        match self.mark(ReadAs::Fixed).open()? {
            (Token::List, _) => self.visit_items(visitor),
            (Token::Bytes, _) => self.visit_each_byte(visitor),

            other => self.otherwise(other, visitor),
        }
    }

    fn deserialize_map<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        match self.open()? {
            (Token::Object, _) => self.mark(ReadAs::Map).visit_entries(visitor),
            (Token::List, _) if self.reader.is_numbered(self.id) => {
                self.mark(Coercion::Keyed).mark(ReadAs::Map).visit_entries(visitor)
            }

            other => self.otherwise(other, visitor),
        }
    }

    fn deserialize_struct<V: Visitor<'t>>(
        self,
        name: &'static str,
        _: Names,
        visitor: V,
    ) -> Result<V::Value> {
        #[cfg(feature = "toml")]
        if self.reader.syntax.dialect == Dialect::Toml && name == "$__serde_spanned_private_Spanned"
        {
            return self.visit_spanned(visitor);
        }
        match self.open()? {
            (Token::Object, _) => self.mark(ReadAs::Struct).visit_entries(visitor),
            (Token::List, _) if !self.is_loose() => self.mark(ReadAs::Fixed).visit_items(visitor),
            // A `toml::Value` gives its dates as text to all but their own type.
            (Token::Text, text)
                if name == "$__toml_private_Datetime"
                    && matches!(self.reader.syntax.dialect, Dialect::Data(_)) =>
            {
                Self::visit_private(TOML_DATE, text, visitor)
            }

            other => self.otherwise(other, visitor),
        }
    }

    fn deserialize_enum<V: Visitor<'t>>(
        self,
        _: &'static str,
        _: Names,
        visitor: V,
    ) -> Result<V::Value> {
        let (opened, only) = (self.open()?, self.reader.node(self.id).first);
        match opened.0 {
            Token::Text => self.visit_variant(None, visitor),
            Token::Object if only != NONE && self.reader.node(only).next == NONE => {
                self.mark(ReadAs::Fixed).mark(ReadAs::Struct).visit_variant(Some(only), visitor)
            }
            _ => Err(self.refuse(opened, &visitor)),
        }
    }

    fn deserialize_identifier<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        if let Some(name) = self.field_name()? {
            return visitor.visit_borrowed_str(name);
        }
        self.deserialize_str(visitor).map_err(|it| it.of_tag(!self.is_key))
    }

    fn is_human_readable(&self) -> bool {
        self.reader.syntax.dialect != Dialect::Data(false)
    }

    fn deserialize_ignored_any<V: Visitor<'t>>(self, visitor: V) -> Result<V::Value> {
        // toml refuses a number that no type holds, even where no one reads it.
        if self.reader.syntax.dialect == Dialect::Toml {
            return self.visit(self.open()?, visitor);
        }
        visitor.visit_unit()
    }

    forward! {
        deserialize_char() => deserialize_str();
        deserialize_string() => deserialize_str();
        deserialize_byte_buf() => deserialize_bytes();
        deserialize_unit_struct(_name: &'static str) => deserialize_unit();
        deserialize_tuple_struct(_name: &'static str, len: usize) => deserialize_tuple(len);
    }
}
