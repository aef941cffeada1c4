//! The schemas against the rules, on documents that deserialize.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::TestRunner;
use serde::de::DeserializeOwned;
use sguard::NoContext;

use super::*;
use crate::support::seeded;

described! {
    struct Small(#[guard(between(1, 3))] i32);
    struct Pair(#[guard(not_empty)] i32, #[guard(not_blank)] String);

    #[serde(rename_all = "UPPERCASE")]
    struct Leaf {
        #[guard(less_than(3), not_between(-1, 0))]
        n: i32,
    }

    struct Numbers {
        #[guard(greater_than(-2), less_than_or_equal(4), none_of([0]))]
        a: i32,
        #[guard(between_exclusive(0.0, 3.0), multiple_of(0.5))]
        b: Option<f64>,
        #[guard(required, one_of([1, 2, 4]), multiple_of(2), not_equal_to(4))]
        c: Option<i32>,
    }

    struct Signs {
        #[guard(positive, within(..4))]
        a: Option<i32>,
        #[guard(negative, within(-1.0..9.0))]
        b: Option<f64>,
        #[guard(not_negative, not_zero)]
        c: Option<f32>,
    }

    struct Flags {
        #[guard(required, is_true)]
        a: Option<bool>,
        #[guard(is_false)]
        b: Option<bool>,
        #[guard(absent)]
        c: Option<bool>,
    }

    struct Sides {
        #[guard(either(within(..0), (greater_than(1), multiple_of(2))))]
        a: Option<i32>,
        #[guard(either(length(1), either(equal_to("ab"), starts_with(' '))))]
        b: Option<String>,
    }

    struct Texts {
        #[guard(length(1..=3), not_contains(' '), not_matches("a|é"), matches(r"\w+|\.."))]
        a: Option<String>,
        #[guard(not_empty, starts_with('a'), ends_with("b"), contains("b"), no_control_chars)]
        b: Option<String>,
        #[guard(equal_to("ab"))]
        c: Option<String>,
    }

    struct Lists {
        #[serde(default)]
        #[guard(between(1, 2), unique, each(required, less_than(3)))]
        a: Vec<Option<i32>>,
        #[guard(length(..=1), each_key(ascii), each_value(each(not_empty)))]
        b: Option<BTreeMap<String, Vec<i32>>>,
        #[guard(contains(1), not_contains(2))]
        c: Option<Vec<i32>>,
    }

    #[serde(rename_all = "snake_case")]
    enum External { Unit, OneWord(#[guard(not_empty)] i32), Two(#[guard(nested)] Small, #[guard(empty)] i32), Named { #[guard(empty)] n: i32 } }
    #[serde(tag = "t")]
    enum Internal { Unit, A { #[guard(empty)] n: i32 }, B { #[guard(not_empty)] n: i32 }, C(#[guard(nested)] Leaf) }
    #[serde(tag = "t", content = "c")]
    enum Adjacent { Unit, A(#[guard(empty)] i32), B { #[guard(not_empty)] n: i32 }, C(#[guard(nested)] Leaf) }
    #[serde(untagged)]
    enum Untagged { A(#[guard(not_empty)] i32), B(#[guard(not_blank)] String), C { #[guard(empty)] n: i32 } }

    struct Nesting {
        #[serde(flatten)]
        #[guard(nested)]
        flat: Leaf,
        #[guard(nested)]
        a: Option<Small>,
        #[guard(skip)]
        b: Option<Small>,
        #[guard(each(nested))]
        c: Option<Vec<Leaf>>,
        #[guard(nested)]
        #[schema(no_recursion)]
        d: Option<Box<Nesting>>,
    }

    struct FlatEnum {
        #[serde(flatten)]
        #[guard(nested)]
        flat: Internal,
        #[guard(not_empty)]
        a: i32,
    }

    struct Partly {
        #[serde(default = "one", alias = "z")]
        #[guard(not_empty, less_than(self.limit()))]
        a: i32,
        #[normalize(trim)]
        #[guard(length(..=1))]
        b: Option<String>,
        #[guard(byte_length(2..=3), collate(sguard::Collation::ignore_case()), one_of(["AB", "É"]))]
        c: Option<String>,
        #[guard(when(self.a > 1, nested))]
        d: Option<Leaf>,
        #[guard(less_than_or_equal(0.1), greater_than_or_equal(0.1))]
        e: Option<f32>,
    }

    struct Word(#[guard(not_blank)] String);

    struct Blanks {
        #[normalize(drop_blanks)]
        #[guard(length(1..=1), unique, each(required, not_blank, length(2..=3)))]
        a: Option<Vec<Option<String>>>,
        #[normalize(drop_blanks)]
        #[guard(unique, not_contains(""), each(one_of(["a", "ab"])))]
        b: Option<Vec<String>>,
        #[normalize(drop_blanks)]
        #[guard(nested)]
        c: Option<Vec<Word>>,
        #[normalize(blank_as_none)]
        #[guard(nested)]
        d: Option<Word>,
    }

    struct Sets {
        #[guard(length(1..=2), each(between(0, 2)))]
        a: BTreeSet<i32>,
    }
}

impl sguard::Text for Word {
    fn as_text(&self) -> &str {
        &self.0
    }
}

fn one() -> i32 {
    1
}

impl Partly {
    fn limit(&self) -> i32 {
        self.d.as_ref().map_or(3, |leaf| leaf.n)
    }
}

type Values = BoxedStrategy<Value>;

fn number() -> Values {
    (-2..5).prop_map(Value::from).boxed()
}

fn text() -> Values {
    select(
        &[
            "", " ", "a", "ab", "ab", "ab", " a ", "abcb", "a\nb", "é", "٣", ".\n", ".🦀",
            "\u{3000}",
        ][..],
    )
    .prop_map(Value::from)
    .boxed()
}

fn list(item: Values) -> Values {
    prop::collection::vec(item, 0..3).prop_map(Value::from).boxed()
}

fn or_null(value: Values) -> Values {
    prop_oneof![5 => value, 1 => Just(Value::Null)].boxed()
}

fn named(names: &'static [&'static str]) -> Values {
    select(names).prop_map(Value::from).boxed()
}

/// Each entry may be absent.
fn object<const N: usize>(entries: [(&'static str, Values); N]) -> Values {
    let entries = entries
        .map(|(key, value)| prop::option::weighted(0.75, value.prop_map(move |it| (key, it))));
    entries.prop_map(|all| all.into_iter().flatten().collect()).boxed()
}

fn compare<T>(documents: Values, is_exact: bool)
where
    T: DeserializeOwned + sguard::Validate<Context = NoContext> + Describe + JsonSchema + ToSchema,
{
    assert_eq!(left_out::<T>().is_empty(), is_exact, "{}", left_out::<T>());
    let verdicts = std::cell::RefCell::new(BTreeSet::new());
    for schema in [by_schemars::<T>(), by_utoipa::<T>()] {
        let validator = jsonschema::draft202012::new(&schema).unwrap();
        let agrees = |document: Value| {
            let Ok(mut model) = T::deserialize(&document) else { return Ok(()) };
            let (ours, theirs) = (model.validate_mut().is_ok(), validator.is_valid(&document));
            // utoipa says that the items of a mixed tuple are objects.
            if (document.is_array() || document["two"].is_array())
                && schema["components"].is_object()
            {
                return Ok(());
            }
            verdicts.borrow_mut().insert(ours);
            prop_assert!(
                ours == theirs || (theirs && !is_exact),
                "{ours} by the rules, {document} in {schema}"
            );
            Ok(())
        };
        TestRunner::new(seeded(1500))
            .run(&documents, agrees)
            .unwrap_or_else(|error| panic!("{error}"));
    }
    assert_eq!(verdicts.borrow().len(), 2, "only one verdict came up");
}

fn leaf() -> Values {
    object([("N", number())])
}

#[test]
fn numbers_texts_and_collections() {
    let half = (-1..8).prop_map(|it| json!(f64::from(it) / 4.0)).boxed();
    compare::<Numbers>(
        object([("a", number()), ("b", or_null(half)), ("c", or_null(number()))]),
        true,
    );
    compare::<Signs>(object(["a", "b", "c"].map(|key| (key, or_null(number())))), true);
    let flag = || or_null(any::<bool>().prop_map(Value::from).boxed());
    compare::<Flags>(object([("a", flag()), ("b", flag()), ("c", flag())]), true);
    compare::<Sides>(object([("a", or_null(number())), ("b", or_null(text()))]), true);
    compare::<Texts>(object(["a", "b", "c"].map(|key| (key, or_null(text())))), true);
    let map = object(["k", "é"].map(|key| (key, list(number()))));
    compare::<Lists>(
        object([
            ("a", list(or_null(number()))),
            ("b", or_null(map)),
            ("c", or_null(list(number()))),
        ]),
        true,
    );
    let set = prop::collection::btree_set(-1..4, 0..4).prop_map(|it| json!(it)).boxed();
    compare::<Sets>(object([("a", set)]), true);
    compare::<Pair>((number(), text()).prop_map(|it| json!(it)).boxed(), true);
}

#[test]
fn every_representation_of_an_enum() {
    let (tag, inner) = (|| named(&["Unit", "A", "B", "C"]), || object([("n", number())]));
    let two = (number(), number()).prop_map(|it| json!(it)).boxed();
    let external = prop_oneof![
        named(&["unit"]),
        object([("one_word", number())]),
        object([("two", two)]),
        object([("named", inner())])
    ];
    compare::<External>(external.boxed(), true);
    compare::<Internal>(object([("t", tag()), ("n", number()), ("N", number())]), true);
    compare::<FlatEnum>(
        object([("t", tag()), ("n", number()), ("N", number()), ("a", number())]),
        true,
    );
    compare::<Adjacent>(
        object([("t", tag()), ("c", prop_oneof![number(), inner(), leaf()].boxed())]),
        true,
    );
    compare::<Untagged>(prop_oneof![number(), text(), inner()].boxed(), true);
}

#[test]
fn nested_models() {
    let level = |next| {
        object([
            ("N", number()),
            ("a", or_null(number())),
            ("b", number()),
            ("c", list(leaf())),
            ("d", next),
        ])
    };
    compare::<Nesting>(level(level(Just(Value::Null).boxed())), true);
}

#[test]
fn what_it_cannot_say_makes_it_no_stricter() {
    let ratio = select(vec![json!(0.1), json!(0.1_f32), json!(0.2)]).boxed();
    compare::<Partly>(
        object([("z", number()), ("b", text()), ("c", text()), ("d", leaf()), ("e", ratio)]),
        false,
    );
}

#[test]
fn blanks_that_are_dropped_are_not_refused() {
    let word = || named(&["", " ", "ab", "long"]);
    let fields =
        [("a", list(or_null(word()))), ("b", list(word())), ("c", list(word())), ("d", word())];
    compare::<Blanks>(object(fields), false);

    let mut schema = by_schemars::<Blanks>();
    let counts =
        |it: &Value| json!(["minItems", "maxItems"].map(|key| &it["properties"]["a"][key]));
    assert_eq!(counts(&schema), json!([1, null]));
    sguard::schema::normalized(&mut schema);
    assert_eq!(counts(&schema), json!([1, 1]));
}
