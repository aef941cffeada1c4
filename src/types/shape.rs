//! What a value is in a document, where that is sure.

use alloc::string::String;
use core::any::type_name;
use core::fmt::Debug;

use serde_json::{Number, Value};

use crate::error::{Data, Store};

/// A user's type may be read from anything, and may change what it reads. So only the standard
/// types have a shape.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Shape {
    Text,
    Bool,
    Number,
    F32,
    List,
    Set,
    Map,
    Option,
    Unknown,
}

impl Shape {
    /// It goes by the type's name, since no bound tells. A name that changes gives `Unknown`.
    pub(crate) fn of<T: ?Sized>() -> Self {
        Self::named(type_name::<T>())
    }

    fn named(name: &str) -> Self {
        let name = name
            .trim_start_matches(['&', ' '])
            .trim_start_matches("mut ")
            .trim_start_matches("'_, ");
        let (path, arguments) = name.split_once('<').unwrap_or((name, ""));
        let path = path.split([',', '>']).next().unwrap_or(path);
        let (krate, own) =
            (path.split("::").next().unwrap_or(path), path.rsplit("::").next().unwrap_or(path));
        let is_known = krate == path
            || ["core", "alloc", "std", "smallvec", "indexmap", "secrecy"].contains(&krate);
        match own {
            _ if name.starts_with('[') => Self::List,
            _ if !is_known => Self::Unknown,
            "Box" | "Rc" | "Arc" | "Cow" | "NonZero" | "SecretBox" => Self::named(arguments),
            "str" | "String" | "char" => Self::Text,
            "bool" => Self::Bool,
            "f32" => Self::F32,
            "f64" | "u8" | "u16" | "u32" | "u64" | "u128" | "usize" => Self::Number,
            "i8" | "i16" | "i32" | "i64" | "i128" | "isize" => Self::Number,
            "Vec" | "VecDeque" | "LinkedList" | "BinaryHeap" | "SmallVec" => Self::List,
            "BTreeSet" | "HashSet" | "IndexSet" => Self::Set,
            "BTreeMap" | "HashMap" | "IndexMap" => Self::Map,
            "Option" => Self::Option,
            _ => Self::Unknown,
        }
    }
}

/// `value` as a document has it, if it is text, a bool or a number that JSON holds exactly.
pub(crate) fn constant<T: Debug + ?Sized>(value: &T) -> Option<Value> {
    let (shape, mut store) = (Shape::of::<T>(), Store::default());
    let slot = store.capture(value);
    Some(match (shape, store.read(slot)?.data) {
        // What was cut or masked is not the value.
        (Shape::Text, Data::Text { text, cut: false }) if !text.contains("***") => {
            String::from(text).into()
        }
        (Shape::Bool, Data::Bool(flag)) => flag.into(),
        (Shape::Number, Data::Natural(number)) => u64::try_from(number).ok()?.into(),
        (Shape::Number, Data::Negative(number)) => i64::try_from(number).ok()?.into(),
        (Shape::Number | Shape::F32, Data::Float(number)) => Number::from_f64(number)?.into(),
        _ => return None,
    })
}

/// The same for a value that is to be equated. Many numbers are read as one `f32`.
pub(crate) fn exact<T: Debug + ?Sized>(value: &T) -> Option<Value> {
    constant(value).filter(|_| Shape::of::<T>() != Shape::F32)
}

/// The same for a bound. An `f32` is written with its short digits or with all, so this is the looser.
pub(crate) fn limit<T: Debug + ?Sized>(value: &T, is_upper: bool) -> Option<Number> {
    let Value::Number(number) = constant(value)? else { return None };
    let Some(short) = number.as_f64().filter(|_| Shape::of::<T>() == Shape::F32) else {
        return Some(number);
    };
    let long = f64::from(short as f32);
    Number::from_f64(if is_upper { short.max(long) } else { short.min(long) })
}
