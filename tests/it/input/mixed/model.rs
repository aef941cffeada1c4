//! A model whose serde types are chosen at run time, so that a test can combine them freely.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::fmt;
use std::rc::Rc;

use proptest::prelude::Rng;
use serde::{Deserialize, Deserializer};
use serde_json::{Value, json};

/// A type, with the types that its `A` and `B` stand for.
pub struct Type {
    kind: Kind,
    parts: Vec<Rc<Type>>,
}

std::thread_local! {
    /// The type whose parts are being read.
    static OUTER: RefCell<Option<Rc<Type>>> = const { RefCell::new(None) };
    static READINGS: Cell<usize> = const { Cell::new(0) };
}

/// Past this many readings of a part, the model panics, so that a reader in a circle fails the test.
pub const MAX_READINGS: usize = 100_000;

/// What the part at `INDEX` of the type around it has read, as `Debug` writes that.
#[derive(Default, sguard::Validate)]
pub struct Part<const INDEX: usize>(pub String);
pub type A = Part<0>;
type B = Part<1>;

impl<const INDEX: usize> fmt::Debug for Part<INDEX> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl<'de, const INDEX: usize> Deserialize<'de> for Part<INDEX> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        assert!(READINGS.replace(READINGS.get() + 1) < MAX_READINGS, "the reader does not end");
        let own = OUTER.with_borrow(|it| it.as_ref().unwrap().parts[INDEX].clone());
        let outer = OUTER.replace(Some(own.clone()));
        let read = own.kind.read(from);
        OUTER.set(outer);
        read.map(Self)
    }
}

macro_rules! kinds {
    ($($kind:ident($parts:literal): $type:ty,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        enum Kind { $($kind),+ }

        const KINDS: &[(Kind, usize)] = &[$((Kind::$kind, $parts)),+];

        impl Kind {
            fn read<'de, D: Deserializer<'de>>(self, from: D) -> Result<String, D::Error> {
                match self {
                    $(Self::$kind => <$type as Deserialize>::deserialize(from).map(|it| format!("{it:?}")),)+
                }
            }
        }
    };
}

kinds! {
    Byte(0): u8,
    Float(0): f32,
    Flag(0): bool,
    Text(0): String,
    Date(0): chrono::NaiveDate,
    Decimal(0): rust_decimal::Decimal,
    Color(0): Color,
    Option(1): Option<A>,
    List(1): Vec<A>,
    Map(1): BTreeMap<String, A>,
    Pair(2): (A, B),
    Or(2): Or,
    Field(1): Field,
    Two(2): Two,
    Strict(2): Strict,
    Flat(2): Flat,
    External(2): External,
    Internal(2): Internal,
    Adjacent(2): Adjacent,
    Checked(1): Checked,
}

#[derive(Debug, Deserialize)]
enum Color {
    Red,
    Blue,
}

#[derive(Debug, Deserialize)]
#[serde(untagged)]
enum Or {
    First(A),
    Second(B),
}

#[derive(Debug, Deserialize)]
struct Field {
    a: A,
}

#[derive(Debug, Deserialize)]
struct Two {
    #[serde(default)]
    a: A,
    b: B,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Strict {
    a: A,
    b: B,
}

#[derive(Debug, Deserialize)]
struct Flat {
    #[serde(flatten)]
    inner: Field,
    c: B,
}

#[derive(Debug, Deserialize)]
enum External {
    X(A),
    Y { a: A, b: B },
}

#[derive(Debug, Deserialize)]
#[serde(tag = "t")]
enum Internal {
    X { a: A },
    Y { a: A, b: B },
}

#[derive(Debug, Deserialize)]
#[serde(tag = "t", content = "c")]
enum Adjacent {
    X(A),
    Y(B),
}

/// A list with a check of its own, which refuses two equal items.
#[derive(Debug, Deserialize)]
#[serde(try_from = "Vec<A>")]
struct Checked(Vec<A>);

impl TryFrom<Vec<A>> for Checked {
    type Error = &'static str;

    fn try_from(items: Vec<A>) -> Result<Self, Self::Error> {
        if matches!(&items[..], [a, b] if a.0 == b.0) { Err("equal") } else { Ok(Self(items)) }
    }
}

impl Type {
    /// A struct of types that nest at most `depth` deep, in a buffer or not.
    pub fn model(rng: &mut impl Rng, depth: u32) -> Rc<Self> {
        let kind = pick(rng, &[Kind::Two, Kind::Flat, Kind::Flat, Kind::Internal]);
        Rc::new(Self { kind, parts: vec![Self::any(rng, depth), Self::any(rng, depth - 1)] })
    }

    fn any(rng: &mut impl Rng, depth: u32) -> Rc<Self> {
        let leaves = KINDS.iter().take_while(|it| it.1 == 0).count();
        let (kind, parts) = match depth {
            0 => pick(rng, &KINDS[..leaves]),
            _ if below(rng, 5) == 0 => (Kind::Or, 2),
            _ => pick(rng, KINDS),
        };
        Rc::new(Self { kind, parts: (0..parts).map(|_| Self::any(rng, depth - 1)).collect() })
    }

    /// Whether it has a check of its own, which may refuse values that are each sound.
    pub fn has_check(&self) -> bool {
        self.kind == Kind::Checked || self.parts.iter().any(|it| it.has_check())
    }

    /// Runs `work` while [`A`] is this type, and also gives how many parts were read.
    pub fn with<R>(self: &Rc<Self>, work: impl FnOnce() -> R) -> (R, usize) {
        OUTER.set(Some(Rc::new(Self { kind: Kind::Field, parts: vec![self.clone()] })));
        READINGS.set(0);
        (work(), READINGS.get())
    }

    /// A value that the type takes, unless a `Checked` gets equal items.
    pub fn value(&self, rng: &mut impl Rng) -> Value {
        let (is_first, len) = (below(rng, 2) == 0, 1 + below(rng, 3));
        let mut part = |index: usize| self.parts[index].value(rng);
        match self.kind {
            Kind::Byte => json!(pick(rng, &[0, 1, 7, 200])),
            Kind::Float => json!(pick(rng, &[0.5, 1.0, -2.25])),
            Kind::Flag => json!(is_first),
            Kind::Text => json!(pick(rng, &["x", "7", "true", "two words"])),
            Kind::Date => json!("2030-01-02"),
            Kind::Decimal => json!(pick(rng, &["1.50", "7"])),
            Kind::Color => json!(pick(rng, &["Red", "Blue"])),
            Kind::Option if is_first => Value::Null,
            Kind::Option => part(0),
            Kind::List | Kind::Checked => (0..len).map(|_| part(0)).collect(),
            Kind::Map => (0..len).map(|n| (format!("k{n}"), part(0))).collect(),
            Kind::Pair => json!([part(0), part(1)]),
            Kind::Or => part(is_first.into()),
            Kind::Field => json!({ "a": part(0) }),
            Kind::Two | Kind::Strict => json!({ "a": part(0), "b": part(1) }),
            Kind::Flat => json!({ "a": part(0), "c": part(1) }),
            Kind::External if is_first => json!({ "X": part(0) }),
            Kind::External => json!({ "Y": { "a": part(0), "b": part(1) } }),
            Kind::Internal if is_first => json!({ "t": "X", "a": part(0) }),
            Kind::Internal => json!({ "t": "Y", "a": part(0), "b": part(1) }),
            Kind::Adjacent if is_first => json!({ "t": "X", "c": part(0) }),
            Kind::Adjacent => json!({ "t": "Y", "c": part(1) }),
        }
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut tuple = f.debug_tuple(&format!("{:?}", self.kind));
        self.parts.iter().fold(&mut tuple, |tuple, part| tuple.field(part)).finish()
    }
}

fn below(rng: &mut impl Rng, end: usize) -> usize {
    rng.next_u32() as usize % end
}

fn pick<T: Copy>(rng: &mut impl Rng, all: &[T]) -> T {
    all[below(rng, all.len())]
}

/// Replaces or removes one value in `document`, and gives its pointer.
pub fn damage(document: &mut Value, rng: &mut impl Rng) -> String {
    let wrong = json!([null, null, "", "x", "7", 7, 300, 0.5, true, [], ["x"], [7, 7], {}, { "a": 7 }, { "z": null }]);
    let wrong = wrong.as_array().unwrap();
    let (step, part) = match document {
        Value::Array(items) if !items.is_empty() => {
            let at = below(rng, items.len());
            (at.to_string(), &mut items[at])
        }
        Value::Object(entries) if !entries.is_empty() => {
            let key = entries.keys().nth(below(rng, entries.len())).unwrap().clone();
            if below(rng, 8) == 0 {
                entries.remove(&key);
                return format!("/{key}");
            }
            (key.clone(), &mut entries[&key])
        }
        _ => {
            *document = wrong[below(rng, wrong.len())].clone();
            return String::new();
        }
    };
    // This ends the descent, so that lists and objects are replaced too.
    if below(rng, 6) == 0 {
        *part = Value::Null;
    }
    format!("/{step}{}", damage(part, rng))
}
