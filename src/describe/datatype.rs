//! What a value is in a document, where that is sure.

use core::any::type_name;
use core::fmt::Debug;

use super::note::Constant;
use crate::error::{Data, Store};

/// A user's type may be read from anything, and may change what it reads. So only the standard
/// types and our `Upload` have a datatype.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Datatype {
    Text,
    Bool,
    Number,
    F32,
    List,
    Set,
    Map,
    Option,
    File,
    Unknown,
}

impl Datatype {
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
            "Upload" if krate == env!("CARGO_CRATE_NAME") => Self::File,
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

/// `value` as a document has it, if it is text, a bool or a number that a document holds exactly.
fn constant<T: Debug + ?Sized>(value: &T) -> Option<Constant> {
    let (datatype, mut store) = (Datatype::of::<T>(), Store::default());
    let slot = store.capture(value);
    Some(match (datatype, store.read(slot)?.data) {
        // What was cut or masked is not the value.
        (Datatype::Text, Data::Text { text, cut: false }) if !text.contains("***") => {
            Constant::Text(text.into())
        }
        (Datatype::Bool, Data::Bool(flag)) => Constant::Bool(flag),
        (Datatype::Number, Data::Natural(number)) => {
            Constant::Integer(u64::try_from(number).ok()?.into())
        }
        (Datatype::Number, Data::Negative(number)) => {
            Constant::Integer(i64::try_from(number).ok()?.into())
        }
        (Datatype::Number | Datatype::F32, Data::Float(number)) if number.is_finite() => {
            Constant::Float(number)
        }
        _ => return None,
    })
}

/// The same for a value that is to be equated. Many numbers are read as one `f32`.
pub(crate) fn exact<T: Debug + ?Sized>(value: &T) -> Option<Constant> {
    constant(value).filter(|_| Datatype::of::<T>() != Datatype::F32)
}

/// The same for a bound. An `f32` is written with its short digits or with all, so this is the looser.
pub(crate) fn limit<T: Debug + ?Sized>(value: &T, is_upper: bool) -> Option<Constant> {
    match constant(value)? {
        Constant::Float(short) if Datatype::of::<T>() == Datatype::F32 => {
            let long = f64::from(short as f32);
            Some(Constant::Float(if is_upper { short.max(long) } else { short.min(long) }))
        }
        number @ (Constant::Float(_) | Constant::Integer(_)) => Some(number),
        _ => None,
    }
}
