//! A marked secret is planted behind combinations of wrappers, and looked for in all that a
//! refusal gives.

use std::collections::BTreeMap;

use proptest::prelude::*;
use serde::{Deserialize, Deserializer};
use serde_json::{Value, json};
use sguard::input::Settings;
use sguard::web::{Headers, Refusal};
use sguard::{Guard, GuardError, NoContext, Scope, Valid, Validate};

use super::{Model, as_form};
use crate::support::*;

/// It is a number, so that a rule, a type and a list's index can all take it.
const MARK: &str = "48151623";

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Code(String);

impl TryFrom<String> for Code {
    type Error = GuardError;

    fn try_from(text: String) -> Result<Self, GuardError> {
        Guard::that(&text, "").ends_with("!").ensure().map(|()| Self(text))
    }
}

#[derive(Default, Deserialize, Validate)]
#[serde(default)]
struct Vault {
    name: String,
    #[serde(alias = "pass")]
    #[guard(sensitive, length(10..))]
    password: Option<String>,
    #[serde(rename = "card[pin]")]
    #[guard(sensitive)]
    pin: String,
    #[guard(sensitive, each_value(less_than(5)))]
    tokens: BTreeMap<String, u8>,
    #[guard(sensitive)]
    code: Option<Code>,
}

fn as_it_is<'de, T: Deserialize<'de>, D: Deserializer<'de>>(from: D) -> Result<T, D::Error> {
    T::deserialize(from)
}

/// A type that can say what document leads through it to its `Vault`.
trait Layer: Model {
    fn around(vault: Value) -> Value;
}

impl Layer for Vault {
    fn around(vault: Value) -> Value {
        vault
    }
}

/// Each is a generic type, and the document that it has around that of its `T`.
macro_rules! layers {
    ($($name:ident |$inner:ident| $document:tt $item:item)+) => {
        $(
            #[derive(Deserialize, Validate)]
            #[serde(bound = "T: Model")]
            $item

            impl<T: Layer> Layer for $name<T> {
                fn around(vault: Value) -> Value {
                    let $inner = T::around(vault);
                    json!($document)
                }
            }
        )+
    };
}

#[derive(Deserialize)]
#[serde(bound = "T: Model")]
struct Foreign<T> {
    raw: Valid<T>,
}

#[derive(Deserialize)]
struct Raw<T> {
    raw: T,
}

impl<T: Model> From<Raw<T>> for Converted<T> {
    fn from(Raw { raw }: Raw<T>) -> Self {
        Self { inner: raw }
    }
}

type Pointer<T> = Box<T>;

layers! {
    Boxed |it| { "inner": it } struct Boxed<T: Model> { #[guard(nested)] inner: Box<T> }
    Aliased |it| { "other": it } struct Aliased<T: Model> {
        #[serde(alias = "other")] #[guard(nested)] inner: Pointer<T>
    }
    Optional |it| { "inner": it } struct Optional<T: Model> { #[guard(nested)] inner: Option<T> }
    Proved |it| { "inner": [it] } struct Proved<T: Model> { inner: Option<Vec<Valid<T>>> }
    Opaque |it| { "inner": { "raw": it } } struct Opaque<T: Model> { inner: Foreign<T> }
    Skipped |it| { "inner": it } struct Skipped<T: Model> { #[guard(skip)] inner: T }
    Converted |it| { "raw": it } #[serde(try_from = "Raw<T>")] struct Converted<T: Model> {
        #[guard(nested)] inner: T
    }
    With |it| { "inner": it } struct With<T: Model> {
        #[serde(deserialize_with = "as_it_is")] #[guard(nested)] inner: T
    }
    Flat |it| it struct Flat<T: Model> { #[serde(flatten)] #[guard(nested)] inner: T }
    Mapped |it| { "inner": { "key": it } } struct Mapped<T: Model> {
        #[guard(nested)] inner: BTreeMap<String, T>
    }
    Tagged |it| { "kind": "A", "inner": it } #[serde(tag = "kind")] enum Tagged<T: Model> {
        A { #[guard(nested)] inner: T }
    }
    Untagged |it| { "inner": it } #[serde(untagged)] enum Untagged<T: Model> {
        A { #[guard(nested)] inner: T },
        B {}
    }
}

#[derive(Deserialize)]
struct ByHand<T> {
    #[serde(rename = "sent")]
    inner: T,
}

impl<T: Model> Validate for ByHand<T> {
    type Context = NoContext;

    fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
        scope.that(&self.inner, "sent").nested().done()
    }
}

impl<T: Layer> Layer for ByHand<T> {
    fn around(vault: Value) -> Value {
        json!({ "sent": T::around(vault) })
    }
}

/// Its own rule fails, so that every request is refused.
#[derive(Deserialize, Validate)]
#[serde(bound = "T: Model")]
struct Request<T: Model> {
    #[guard(nested)]
    body: T,
    #[guard(empty)]
    note: String,
}

const FORM: [(&str, &str); 1] = [("content-type", "application/x-www-form-urlencoded")];

fn refusals<T: Layer>(vault: Value, settings: &Settings) -> (Vec<String>, [Refusal; 2]) {
    let document = json!({ "body": T::around(vault), "note": "tea" });
    let (text, form) = (document.to_string(), as_form(&document));
    // A name with brackets can only be outermost, so the form has its steps.
    let form = form.replace("[card%5Bpin%5D]", "[card][pin]");
    let names = form.split(['&', '=']).step_by(2).map(String::from).collect();
    let json = Headers::new([("content-type", "application/json")]).with_settings(settings);
    let page = Headers::new(FORM).with_settings(settings);
    let refusals = [json.json::<Request<T>>(text).err(), page.form::<Request<T>>(form).err()];
    (names, refusals.map(Option::unwrap))
}

type Case = (&'static str, fn(Value, &Settings) -> (Vec<String>, [Refusal; 2]));

/// Each wrapper alone, around one other, and inside one other.
macro_rules! cases {
    ($($outer:ident $inner:ident,)+) => {
        &[$(
            (stringify!($outer), refusals::<$outer<Vault>>),
            (stringify!($outer<$inner>), refusals::<$outer<$inner<Vault>>>),
        )+]
    };
}

const CASES: &[Case] = cases! {
    Boxed Proved, Aliased Converted, Optional With, Proved Tagged, Opaque Mapped, Skipped ByHand,
    Converted Flat, With Opaque, Flat Untagged, Mapped Skipped, Tagged Aliased, Untagged ByHand,
    ByHand Optional,
};

fn vault() -> impl Strategy<Value = Value> {
    let entries = vec![
        ("password", json!(MARK)),
        ("pass", json!(format!("{MARK} and more"))),
        ("password", json!([MARK, MARK])),
        ("passwrod", json!(MARK)),
        ("card[pin]", json!(MARK)),
        ("tokens", json!({ MARK: 1 })),
        ("tokens", json!({ MARK: 9 })),
        ("tokens", json!({ MARK: "x" })),
        ("code", json!(MARK)),
        ("code", json!(format!("{MARK}!"))),
        ("name", json!("ada")),
        ("name", json!({ "a": 1 })),
    ];
    prop::collection::vec(prop::sample::select(entries), 1..4).prop_map(Value::from_iter)
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn no_wrapper_lets_a_secret_out(case in 0..CASES.len(), vault in vault(), way in 0..4) {
        let settings = match way {
            0 => Settings::new().single_pass(),
            1 => Settings::new().max_failures(1),
            _ => Settings::new(),
        };
        let (name, refusals) = CASES[case];
        let (names, refusals) = refusals(vault, &settings);
        for refusal in refusals {
            let (error, page) = (refusal.error(), refusal.submitted());
            let mut all = format!("{refusal} {refusal:?} {page:?} {}", String::from_utf8(refusal.response().1).unwrap());
            all += &[json!(error), json!(error.report().with_values()), json!(error.by_field("en"))].map(|it| it.to_string()).concat();
            for name in &names {
                let list = name.rsplit_once('[').map_or("", |(list, _)| list);
                all += &format!("{:?} {:?} {:?}", page.values(name), page.messages(name), page.rows(list));
            }
            prop_assert!(!all.contains(MARK), "{}: {:?} gives {}", name, names, all);
        }
    }
}

fn shown_of<T: Model>(form: &str) -> String {
    let page = Headers::new(FORM).form::<T>(form).map(drop).unwrap_err().submitted();
    let values = form.split(['&', '=']).step_by(2).flat_map(|name| page.values(name));
    values.cloned().collect::<Vec<_>>().join(" ")
}

#[test]
fn a_page_still_gets_what_is_known_to_be_no_secret() {
    let form = "name=ada&password=short&card[pin]=1&card.pin=2&other=3";
    assert_eq!([shown_of::<Vault>(form), shown_of::<Box<Vault>>(form)], ["ada"; 2]);
    assert_eq!(shown_of::<Flat<Vault>>(form), "ada");
    assert_eq!(shown_of::<Proved<Vault>>("inner[0][name]=ada&inner[0][pass]=short"), "ada");

    #[derive(Deserialize, Validate)]
    #[guard(with(|it, _| it))]
    struct Order {
        due: Option<chrono::NaiveDate>,
        #[guard(with(|it, _| it))]
        note: String,
        vault: Valid<Vault>,
        #[guard(with(|it, _| it.sensitive()))]
        pin: u8,
    }
    assert_eq!(shown_of::<Order>("due=x&note=a&vault[name]=b&vault[pass]=c&pin=1"), "x a b");
}

#[test]
fn a_page_gets_all_of_a_type_without_secrets() {
    #[derive(Deserialize, Validate)]
    struct Age {
        age: u8,
    }
    assert_eq!(shown_of::<Age>("age=x&other=y"), "x y");
    assert_eq!(shown_of::<Box<Age>>("age=x&other=y"), "x y");
    assert_eq!(shown_of::<ByHand<Age>>("sent[age]=x&other=y"), "x y");
    assert_eq!(shown_of::<Converted<Age>>("raw[age]=x&other=y"), "x y");
    assert_eq!(shown_of::<Opaque<Age>>("inner[raw][age]=x&other=y"), "x y");
}
