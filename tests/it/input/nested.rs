//! Names with steps, such as `items[0].qty`.

use std::collections::BTreeMap;
use std::io::Write;
use std::process::{Command, Stdio};

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use serde::{Deserialize, Serialize};
use sguard::input::{self, Settings};
use sguard::{NoContext, Validate};

use super::{Model, form};
use crate::support::*;
use crate::waiting::verdict;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Validate)]
struct Address {
    #[guard(not_blank)]
    city: String,
    zip: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Pay {
    Cash,
    Card { last: u16 },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Validate)]
#[serde(default)]
struct Order {
    name: Option<String>,
    #[guard(nested)]
    address: Option<Address>,
    #[guard(nested)]
    items: Vec<Address>,
    #[guard(each(less_than(9)))]
    ids: Vec<u8>,
    grid: Vec<Vec<bool>>,
    #[guard(each_value(less_than(9)))]
    prices: BTreeMap<String, u8>,
    #[guard(nested)]
    places: BTreeMap<String, Vec<Address>>,
    pay: Option<Pay>,
    point: Option<(u8, String)>,
    #[serde(rename = "page[size]")]
    size: Option<u8>,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Flat {
    #[serde(flatten)]
    #[guard(nested)]
    order: Order,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Beside {
    #[serde(flatten)]
    #[guard(nested)]
    order: Order,
    #[serde(flatten)]
    rest: BTreeMap<String, String>,
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
#[serde(tag = "kind")]
enum Tagged {
    Order(#[guard(nested)] Order),
}

fn read<T: Model>(text: &str) -> T {
    input::from_form::<T>(text).unwrap_or_else(|error| panic!("{text}: {error}")).into_inner()
}

/// The value, which is the same when serde buffers it.
#[track_caller]
fn order(text: &str) -> Order {
    let order = read::<Order>(text);
    assert_eq!(read::<Flat>(text).order, order, "{text} under flatten");
    assert_eq!(read::<Beside>(text), Beside { order: order.clone(), rest: [].into() }, "{text}");
    assert_eq!(
        read::<Tagged>(&format!("{text}&kind=Order")),
        Tagged::Order(order.clone()),
        "{text}"
    );
    order
}

fn at(city: &str, zip: Option<u32>) -> Address {
    Address { city: city.into(), zip }
}

#[test]
fn brackets_and_dots_reach_structs_lists_maps_and_enums() {
    let all = Order::default;
    let items = || Order { items: vec![at("007", Some(1)), at("b", None)], ..all() };
    for (text, expected) in [
        ("address[city]=007&address.zip=", Order { address: Some(at("007", None)), ..all() }),
        ("items%5B1%5D%5Bcity%5D=b&items[0][zip]=1&items[0][city]=007", items()),
        ("items[1734789012345].city=b&items[3].city=007&items.3.zip=1", items()),
        ("items[][city]=b", Order { items: vec![at("b", None)], ..all() }),
        ("ids[]=3&ids[10]=2&ids[9]=1", Order { ids: vec![1, 2, 3], ..all() }),
        ("ids=1&ids[0]=2&ids[0]=3", Order { ids: vec![1, 2, 3], ..all() }),
        (
            "grid[1][0]=off&grid[1][0]=on&grid[0][]=no",
            Order { grid: vec![vec![false], vec![true]], ..all() },
        ),
        (
            "prices[a.b]=1&prices.c=2",
            Order { prices: [("a.b".into(), 1), ("c".into(), 2)].into(), ..all() },
        ),
        (
            "prices[07]=1&prices[7]=2",
            Order { prices: [("07".into(), 1), ("7".into(), 2)].into(), ..all() },
        ),
        ("pay[Card][last]=42", Order { pay: Some(Pay::Card { last: 42 }), ..all() }),
        (
            "point[1]=2&point[0]=1&page[size]=5",
            Order { point: Some((1, "2".into())), size: Some(5), ..all() },
        ),
    ] {
        assert_eq!(order(text), expected, "{text}");
    }
}

#[test]
fn the_type_decides_whether_a_name_is_whole() {
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Whole<T>(T);
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    #[serde(untagged)]
    enum Either {
        Home { home: Whole<Address> },
    }
    let beside = read::<Beside>("name[op]=like&a.b=1&ids[x]=2&ids[]=3");
    assert_eq!(beside.rest.keys().collect::<Vec<_>>(), ["a.b", "ids[x]", "name[op]"]);
    assert_eq!(beside.order.ids, [3]);
    assert_eq!(read::<Whole<BTreeMap<String, Address>>>("a[city]=b").0["a"], at("b", None));
    assert_eq!(read::<Whole<BTreeMap<u8, Vec<Address>>>>("7[0].city=b").0[&7], [at("b", None)]);
    assert_eq!(read::<Whole<Pay>>("Card[last]=1").0, Pay::Card { last: 1 });
    assert_eq!(read::<Either>("home[city]=b"), Either::Home { home: Whole(at("b", None)) });

    #[derive(Deserialize, Validate)]
    struct Ticks {
        done: BTreeMap<u32, bool>,
    }
    assert_eq!(read::<Ticks>("done[7]=0&done[7]=1&done[3]=0").done, [(3, false), (7, true)].into());
}

#[test]
fn a_field_for_which_no_stand_in_fits_gets_its_nested_names() {
    #[derive(Debug, Deserialize)]
    #[serde(untagged)]
    enum Method {
        Known(Pay),
    }
    #[derive(Debug, Deserialize)]
    struct Payment {
        by: Method,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Checkout {
        payment: Payment,
        #[serde(flatten)]
        #[guard(nested)]
        order: Order,
    }
    let Checkout { payment, order } = read("payment[by]=Cash&address[city]=b");
    assert!(matches!(payment.by, Method::Known(Pay::Cash)));
    assert_eq!(order.address, Some(at("b", None)));

    #[derive(Debug, Deserialize, Validate)]
    struct Refund {
        by: Method,
        #[serde(flatten)]
        #[guard(nested)]
        checkout: Checkout,
    }
    assert_eq!(form::<Refund>("payment[by]=Cash&by=x"), "/by wrong_type");
}

#[test]
fn a_failure_is_where_the_form_has_put_it() {
    for (text, expected) in [
        ("address[city]=&items[0][city]=", "/address/city not_blank, /items/0/city not_blank"),
        ("ids[3]=1&ids[7]=9", "/ids/7 less_than"),
        ("ids[7]=9&ids[5]=x&ids[]=9", "/ids/5 wrong_type, /ids/7 less_than, /ids/8 less_than"),
        (
            "items[9].zip=x&items[4].city=",
            "/items/9/zip wrong_type, /items/9/city required, /items/4/city not_blank",
        ),
        (
            "places[5][8].city=&prices[3]=9&prices[2]=",
            "/prices/2 required, /prices/3 less_than, /places/5/8/city not_blank",
        ),
        ("address=x&address[city]=a&ids=9", "/address wrong_type, /ids/0 less_than"),
        ("items[0]=x&items[0][city]=a", "/items/0 wrong_type"),
        ("items[][city]=a&items[][zip]=1", "/items wrong_type"),
        ("name[x]=1", "/name wrong_type"),
        ("name[]=1", "/name wrong_type"),
        ("ids[x]=1", "/ids wrong_type"),
        ("prices[]=1", "/prices wrong_type"),
        ("prices[a][b]=1", "/prices/a wrong_type"),
        ("prices[1]=1&prices[1]=2", "/prices/1 duplicate_field"),
        ("address[city=a", "/address wrong_type"),
    ] {
        assert_eq!([form::<Order>(text), form::<Flat>(text)], [expected; 2], "{text}");
    }
}

#[test]
fn a_rule_that_waits_blames_the_index_that_was_sent() {
    #[derive(Deserialize, Validate)]
    struct Ids {
        #[guard(custom_async(async |ids: &[u8]| sguard::Guard::that(ids, "").each(|it| it.less_than(9)).ensure()))]
        ids: Vec<u8>,
    }
    let read = input::from_form_async::<Ids>("ids[3]=1&ids[7]=9", &NoContext);
    assert_eq!(failures(verdict(read)), ["ids[7] less_than"]);
}

#[test]
fn a_name_has_at_most_32_steps_after_its_first() {
    #[derive(Deserialize, Validate)]
    struct Chain {
        a: Option<Box<Chain>>,
    }
    let name = |steps| format!("a{}=", "[a]".repeat(steps));
    assert_eq!(
        [32, 33, 500_000].map(|it| form::<Chain>(&name(it))),
        ["", " too_deep", " too_deep"]
    );
    assert_eq!(form::<Chain>(&format!("b{}", name(99))), "");
}

proptest! {
    #![proptest_config(seeded(6000))]

    /// A single pass does not take the fast path.
    #[test]
    fn the_fast_path_and_the_tree_agree(
        text in r"((name|pay|address(\[city\]|\.zip|\.x|\[\]|\.0|)|items(\[[01]\]|\[00\]|\[\])(\.city|\[zip\]|)|ids(\[[012]\]|\[\]|)|grid\[[01]\](\[0\]|\[\]|)|page\[size\]|x\[)=(|\+|1|\+1|07|on|Cash|a)&){0,5}",
    ) {
        let [fast, tree] = [Settings::new(), Settings::new().single_pass()].map(|it| it.form::<Order>(&text).ok());
        prop_assert_eq!(fast, tree);
    }

    #[test]
    fn pairs_are_decoded_as_the_url_standard_says(text in "([a=&+é%]|%[0-9a-fA-G]{1,2}|%C3%A9){0,12}") {
        #[derive(Deserialize, Validate)]
        struct Pairs(Vec<(String, String)>);
        let known: Vec<_> = url::form_urlencoded::parse(text.as_bytes()).into_owned().collect();
        let is_lossy = known.iter().any(|(name, value)| format!("{name}{value}").contains('\u{fffd}'));
        let read = input::from_form::<Pairs>(&text).ok().map(|it| it.into_inner().0);
        prop_assert_eq!(read, (!is_lossy).then_some(known));
    }
}

fn orders() -> impl Strategy<Value = Order> {
    use prop::collection::{btree_map, vec};
    use prop::option::of;
    let text = || r"[a0&=+%.\[\] é😀]{0,5}";
    let address =
        move || (text(), of(any::<u32>())).prop_map(|(city, zip)| at(&format!("{city}0"), zip));
    let key = "[ab07 é&=]{1,3}";
    let pay = prop_oneof![Just(Pay::Cash), any::<u16>().prop_map(|last| Pay::Card { last })];
    let lists = (vec(address(), 0..13), vec(0..9_u8, 0..30), vec(vec(any::<bool>(), 1..3), 0..3));
    let maps = (btree_map(key, 0..9_u8, 0..4), btree_map(key, vec(address(), 1..3), 0..3));
    (of(text()), of(address()), lists, maps, of(pay), of((any::<u8>(), text()))).prop_map(
        |(name, address, (items, ids, grid), (prices, places), pay, point)| Order {
            name,
            address,
            items,
            ids,
            grid,
            prices,
            places,
            pay,
            point,
            size: None,
        },
    )
}

#[test]
#[ignore = "needs node, and `npm ci` in tests/tools"]
fn node_writes_with_qs_what_is_read_back() {
    let mut runner = proptest::test_runner::TestRunner::new(seeded(0));
    let orders: Vec<_> =
        (0..300).map(|_| orders().new_tree(&mut runner).unwrap().current()).collect();
    let mut node = Command::new("node");
    node.arg("qs.js").current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tools"));
    let mut node = node.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    node.stdin.take().unwrap().write_all(&serde_json::to_vec(&orders).unwrap()).unwrap();
    let forms: Vec<[String; 4]> =
        serde_json::from_slice(&node.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(forms.len(), orders.len());
    for (expected, styles) in orders.iter().zip(forms) {
        for text in styles {
            assert_eq!(&order(&text), expected, "{text}");
            assert_eq!(
                &order(&text.rsplit('&').collect::<Vec<_>>().join("&")),
                expected,
                "{text} reversed"
            );
        }
    }
}

#[test]
fn a_type_that_asks_for_itself_gets_an_end() {
    #[derive(Debug, Deserialize, Validate)]
    struct Node(Vec<Node>);
    #[derive(Deserialize, Validate)]
    struct Link(Option<Box<Link>>);
    #[derive(Deserialize, Validate)]
    struct Root<T> {
        root: T,
    }
    #[derive(Deserialize, Validate)]
    struct Flat<T> {
        #[serde(flatten)]
        inner: Root<T>,
    }
    for (text, expected) in [
        ("root=1", "/root wrong_type"),
        ("root[]=1&root[]=2", "/root/0 wrong_type, /root/1 wrong_type"),
        ("root[0][0]=1", "/root/0/0 wrong_type"),
    ] {
        assert_eq!([form::<Root<Node>>(text), form::<Flat<Node>>(text)], [expected; 2], "{text}");
    }
    assert_eq!(form::<Root<Node>>("root="), "/root required");
    assert!(input::from_form::<Flat<Node>>("root=").is_err());
    assert_eq!(form::<Node>("root=1"), "/0/0 wrong_type, /0/1 wrong_type");
    assert_eq!(form::<Root<Link>>("root=1"), "/root wrong_type");
    assert!(input::from_form::<Link>("root=1").is_err());
    assert_eq!(read::<Root<Vec<Vec<Vec<Vec<u8>>>>>>("root=1").root, [[[[1]]]]);
}
