//! Each message that the reader understands, as the real serde writes it. This is a module of
//! `src/input/reader/serde_messages.rs`.

#![expect(dead_code, reason = "the types only have to refuse")]

use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::num::NonZeroI16;

use serde::Deserialize;
use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{DeserializeOwned, DeserializeSeed, Error, IntoDeserializer, MapAccess};

use super::super::mismatch::Mismatch;
use super::*;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Point {
    x: u8,
}

#[derive(Deserialize)]
struct Pair(u8, u8);

#[derive(Deserialize)]
enum Way {
    Up,
    Down,
}

#[derive(Deserialize)]
#[serde(tag = "t")]
enum Internal {
    A,
}

#[derive(Deserialize)]
#[serde(tag = "t", content = "c")]
enum Adjacent {
    A(u8),
}

#[derive(Deserialize)]
#[serde(untagged)]
enum Untagged {
    A(u8),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Flat {
    #[serde(flatten)]
    point: Point,
}

/// What `T` says to the reader of `value`.
fn of<'v, T: Deserialize<'v>>(value: impl IntoDeserializer<'v, Mismatch>) -> Mismatch {
    T::deserialize(value.into_deserializer()).err().expect("the type must refuse this")
}

fn list<'v>(len: u8) -> impl IntoDeserializer<'v, Mismatch> {
    SeqDeserializer::<_, Mismatch>::new(0..len)
}

/// The message of `T` for `json`, as a type that has read a `Value` first passes it on.
fn relayed<T: DeserializeOwned>(json: &str) -> Mismatch {
    let value = serde_json::from_str(json).unwrap();
    Mismatch::custom(serde_json::from_value::<T>(value).err().expect("the type must refuse this"))
}

#[test]
fn a_type_says_its_sort() {
    for (mismatch, sort) in [
        (of::<u128>(()), Sort::Integer),
        (of::<isize>(()), Sort::Integer),
        (of::<NonZeroI16>(()), Sort::Integer),
        (of::<f32>(()), Sort::Number),
        (of::<f64>(()), Sort::Number),
        (of::<bool>(()), Sort::Boolean),
        (of::<String>(()), Sort::Text),
        (of::<Vec<u8>>(()), Sort::List),
        (of::<[u8; 2]>(()), Sort::List),
        (of::<(u8, u8)>(()), Sort::List),
        (of::<Pair>(()), Sort::List),
        (of::<BTreeMap<u8, u8>>(()), Sort::Object),
        (of::<Point>(()), Sort::Object),
        (of::<Internal>(()), Sort::Object),
        (of::<Adjacent>(()), Sort::Object),
        (relayed::<bool>("7"), Sort::Boolean),
    ] {
        assert_eq!(mismatch.kind, Kind::WrongType(Some(sort)), "{mismatch}");
    }
}

#[test]
fn an_integer_says_its_range() {
    let range = |it: Mismatch| if let Kind::OutOfRange(it) = it.kind { it } else { None };
    assert_eq!(range(of::<u8>(300_u16)), Integer::named("u8", false));
    assert_eq!(range(of::<NonZeroI16>(0_u8)), Integer::named("i16", true));
    assert_eq!(range(relayed::<i8>("300")).and_then(Integer::range), Some((-128, 127)));
}

#[test]
fn a_tuple_says_its_length() {
    for (mismatch, found) in
        [(of::<[u8; 2]>(list(1)), 1), (of::<Pair>(list(0)), 0), (of::<(u8, u8)>(list(3)), 3)]
    {
        assert_eq!(mismatch.kind, Kind::Count { expected: 2, found }, "{mismatch}");
    }
}

#[test]
fn a_tuple_says_what_it_is_to_a_marker() {
    for mismatch in [of::<[u8; 2]>("marker"), of::<Pair>("marker"), of::<(u8, u8)>("marker")] {
        assert!(mismatch.said.is_of_tuple(), "{mismatch}");
    }
    assert!(!of::<Vec<u8>>("marker").said.is_of_tuple());
}

#[test]
fn a_message_names_a_missing_or_a_repeated_field() {
    let missing = relayed::<Point>("{}");
    assert_eq!((missing.kind, missing.field()), (Kind::Missing, "x"));
    let twice = MapDeserializer::<_, serde::de::value::Error>::new([("x", 1_u8); 2].into_iter());
    let repeated = Mismatch::custom(Point::deserialize(twice).err().unwrap());
    assert_eq!((repeated.kind, repeated.field()), (Kind::Duplicate, "x"));
}

#[test]
fn a_struct_with_flatten_writes_an_unknown_name_in_one_piece() {
    use serde::de::value::BorrowedStrDeserializer as Name;
    let names = ["x", "stray"];
    let entries = names.map(|it| (Name::<Mismatch>::new(it), 1_u8)).into_iter();
    let mismatch = of::<Flat>(MapDeserializer::<_, Mismatch>::new(entries));
    assert_eq!((mismatch.kind, mismatch.address), (Kind::Unknown, names[1].as_ptr().addr()));
}

#[test]
fn a_message_about_json_in_a_string_is_not_about_the_document() {
    let error = serde_json::from_str::<Point>("{}").err().unwrap();
    assert_eq!(Mismatch::custom(error).kind, Kind::WrongType(None));
}

#[test]
fn an_enum_says_what_it_is() {
    assert!(of::<Untagged>(()).said.is_of_untagged());
    assert!(of::<Internal>(BTreeMap::from([("t", true)])).said.is_of_tag());
    assert!(relayed::<Internal>(r#"{"t":true}"#).said.is_of_tag());
    assert_eq!(relayed::<Way>(r#""Left""#).said.hint(Token::Text), Some("Up"));
    assert!(!of::<Point>(()).said.is_of_tag() && !of::<Point>(()).said.is_of_untagged());
}

#[test]
fn an_enum_in_a_buffer_says_that_it_wants_one_key() {
    #[derive(Deserialize)]
    struct Outer {
        #[serde(flatten)]
        ways: BTreeMap<String, Way>,
    }
    let both = BTreeMap::from([("Up", ()), ("Down", ())]);
    assert!(of::<Outer>(BTreeMap::from([("way", both)])).said.wants_one_key());
}

#[test]
fn three_types_are_told_from_others_of_their_sort() {
    assert_eq!(of::<f32>(()).said.reader(), Some(Special::F32));
    assert_eq!(of::<serde_json::Value>(&[0xff_u8][..]).said.reader(), Some(Special::AnyJson));
    assert_eq!(of::<BTreeMap<u8, u8>>(()).said.reader(), Some(Special::Map));
    assert_eq!(of::<Point>(()).said.reader(), None);
}

#[test]
fn the_tag_beside_a_content_is_read_by_a_seed_of_its_own() {
    struct Tag;
    impl<'v> MapAccess<'v> for Tag {
        type Error = Mismatch;

        fn next_key_seed<S: DeserializeSeed<'v>>(
            &mut self,
            seed: S,
        ) -> Result<Option<S::Value>, Mismatch> {
            seed.deserialize("t".into_deserializer()).map(Some)
        }

        fn next_value_seed<S: DeserializeSeed<'v>>(&mut self, _: S) -> Result<S::Value, Mismatch> {
            Err(Mismatch::custom(is_tag_seed::<S>()))
        }
    }
    assert_eq!(
        of::<Adjacent>(serde::de::value::MapAccessDeserializer::new(Tag)).to_string(),
        "true"
    );
}

#[test]
fn serde_json_says_when_it_is_too_deep() {
    let error = |depth| serde_json::from_str::<serde_json::Value>(&"[".repeat(depth)).unwrap_err();
    assert!(is_too_deep(&error(200)) && !is_too_deep(&error(100)));
}
