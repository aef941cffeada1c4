//! Each way of holding a model, around each kind of model, with and without `nested`.

use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use serde::de::DeserializeOwned;
use sguard::{NoContext, Validate, schema};

use super::*;
use crate::support::seeded;

type Values = BoxedStrategy<Value>;

/// One in twelve is of the wrong type.
fn number() -> Values {
    prop_oneof![11 => (0..4).prop_map(Value::from), 1 => Just(json!("x"))].boxed()
}

fn at(key: &'static str, value: Values) -> Values {
    value.prop_map(move |it| json!({ key: it })).boxed()
}

fn or_null(value: Values) -> Values {
    prop_oneof![4 => value, 1 => Just(Value::Null)].boxed()
}

fn list(item: Values) -> Values {
    prop::collection::vec(item, 0..4).prop_map(Value::from).boxed()
}

fn with(key: &'static str, value: Values, object: Values) -> Values {
    let add = move |(value, mut object): (_, Value)| {
        object[key] = value;
        object
    };
    (value, object).prop_map(add).boxed()
}

/// The schema with no rule in it, and so with all that `apply` has to find.
fn by_apply<T: Describe + ToSchema>() -> Value {
    let mut schemas = vec![(T::name().into(), T::schema())];
    T::schemas(&mut schemas);
    let place = format!("/components/schemas/{}", T::name());
    let mut document = json!({ "$ref": format!("#{place}"), "components": { "schemas": BTreeMap::from_iter(schemas) } });
    assert_eq!(schema::apply::<T>(&mut document, &place), []);
    let once = document.clone();
    schema::apply::<T>(&mut document, &place);
    assert_eq!(once, document);
    document
}

/// Nothing is left out, so each schema must give the verdict of the rules, and refuse a wrong type.
fn compare<T>(documents: Values)
where
    T: DeserializeOwned + Validate<Context = NoContext> + Describe + JsonSchema + ToSchema,
{
    assert_eq!(left_out::<T>(), "");
    let mut again = by_schemars::<T>();
    assert_eq!(schema::apply::<T>(&mut again, ""), []);
    let (mut runner, mut verdicts) =
        (proptest::test_runner::TestRunner::new(seeded(0)), BTreeSet::new());
    for schema in [by_schemars::<T>(), by_utoipa::<T>(), by_apply::<T>(), again] {
        let validator = jsonschema::draft202012::new(&schema).unwrap();
        for _ in 0..150 {
            let document = documents.new_tree(&mut runner).unwrap().current();
            let is_valid = T::deserialize(&document).is_ok_and(|it| it.is_valid());
            assert_eq!(validator.is_valid(&document), is_valid, "{document} in {schema}");
            verdicts.insert(is_valid);
        }
    }
    assert_eq!(verdicts.len(), 2, "only one verdict came up for {}", T::name());
}

described! {
    struct Small(#[guard(between(1, 3))] i32);

    struct Leaf {
        #[guard(required, greater_than(0))]
        n: Option<i32>,
    }

    #[serde(tag = "t")]
    enum Tagged { A { #[guard(not_empty)] n: i32 }, B(#[guard(nested)] Leaf) }

    struct Deep {
        #[guard(length(..=2), nested)]
        n: Vec<Leaf>,
    }

    struct Tree {
        #[guard(not_empty)]
        n: i32,
        #[guard(skip)]
        #[schema(no_recursion)]
        next: Option<Box<Tree>>,
    }
}

#[derive(Debug, serde::Deserialize, JsonSchema, ToSchema, Validate, Describe)]
#[schemars(transform = schema::rules::<Self>)]
struct Generic<T: Describe> {
    #[guard(nested)]
    inner: T,
}

fn leaf() -> Values {
    prop_oneof![6 => at("n", or_null(number())), 1 => Just(json!({}))].boxed()
}

/// The holders of `$inner`. Most have a `nested` one beside it, so that its definition has the rules.
macro_rules! holders {
    ($test:ident: $inner:ident, $values:expr, $rule:ident $(, $flatten:ident)?) => {
        #[test]
        fn $test() {
            described! {
                struct Plain { #[guard(nested)] first: Option<$inner>, #[guard($rule)] it: Box<$inner> }
                struct Required { #[guard(required, $rule)] it: Option<$inner>, #[guard(nested)] first: Option<$inner> }
                struct List { #[guard(nested)] first: Option<$inner>, #[guard(length(1..=2), $rule)] it: Option<Vec<Option<$inner>>> }
                struct Map { #[guard(not_empty, $rule)] it: BTreeMap<String, Vec<$inner>>, #[guard(nested)] first: Option<$inner> }
                struct Newtype(#[guard($rule)] $inner);
                struct Wrapped { #[guard(nested)] first: Option<$inner>, #[guard(nested)] it: Newtype }
                struct Paged { #[guard(nested)] first: Option<$inner>, #[guard($rule)] it: Generic<$inner> }
                #[serde(tag = "kind", content = "it")]
                enum Either { Other(#[guard(nested)] $inner), One(#[guard($rule)] $inner) }
                $(struct Flat { #[guard(nested)] first: Option<$inner>, #[serde($flatten)] #[guard($rule)] it: $inner })?
            }
            let holder = |it| with("first", or_null($values), at("it", it));
            compare::<Plain>(holder($values));
            compare::<Required>(holder(or_null($values)));
            compare::<List>(holder(or_null(list(or_null($values)))));
            compare::<Map>(holder(prop_oneof![at("k", list($values)), Just(json!({}))].boxed()));
            compare::<Wrapped>(holder($values));
            compare::<Paged>(holder(at("inner", $values)));
            compare::<Either>(with("kind", prop_oneof![Just(json!("One")), Just(json!("Other"))].boxed(), at("it", $values)));
            $(
                let _ = stringify!($flatten);
                compare::<Flat>(with("first", or_null($values), $values));
            )?
        }
    };
}

fn tagged() -> Values {
    with("t", prop_oneof![Just(json!("A")), Just(json!("B"))].boxed(), leaf())
}

holders!(a_nested_newtype: Small, number(), nested);
holders!(an_unchecked_newtype: Small, number(), skip_nested);
holders!(a_nested_struct: Leaf, leaf(), nested, flatten);
holders!(an_unchecked_struct: Leaf, leaf(), skip_nested, flatten);
holders!(a_nested_enum: Tagged, tagged(), nested, flatten);
holders!(an_unchecked_enum: Tagged, tagged(), skip_nested, flatten);
holders!(an_unchecked_model_with_nested_ones: Deep, at("n", list(leaf())), skip_nested, flatten);

/// With schemars alone, it keeps only `type: object`.
#[test]
fn a_model_that_holds_itself_unchecked() {
    let tree = |n, next| json!({ "n": n, "next": next });
    for schema in [by_schemars::<Tree>(), by_utoipa::<Tree>()] {
        let documents =
            [tree(1, tree(0, tree(0, Value::Null))), tree(0, Value::Null), tree(1, json!(7))];
        assert_eq!(
            documents.map(|it| jsonschema::is_valid(&schema, &it)),
            [true, false, false],
            "{schema}"
        );
    }
}
