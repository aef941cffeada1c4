//! A portable document with every rule, for other ecosystems' tools.

use std::collections::{BTreeMap, BTreeSet};

use sguard::axum::ValidQuery;
use sguard::schema;

use super::*;

described! {
    struct Address { #[guard(not_blank)] city: String }

    struct All {
        #[normalize(trim)] #[guard(not_blank, length(2..=30), matches(r"[\w ]+"))] #[schema(nullable = false)] name: Option<String>,
        #[guard(matches(r"\d{5}"))] #[schema(nullable = false)] zip: Option<String>,
        #[guard(starts_with("a/"), ends_with(".b"), contains('-'))] #[schema(nullable = false)] file: Option<String>,
        #[guard(starts_with('a'))] #[schema(nullable = false)] start: Option<String>,
        #[guard(ascii, no_control_chars, not_contains("x"), byte_length(..=9), utf16_length(..=9), grapheme_length(1..))] #[schema(nullable = false)] plain: Option<String>,
        #[guard(email)] #[schema(nullable = false)] email: Option<String>,
        #[guard(html_email)] #[schema(nullable = false)] html_email: Option<String>,
        #[guard(url)] #[schema(nullable = false)] url: Option<String>,
        #[guard(e164)] #[schema(nullable = false)] phone: Option<String>,
        #[guard(ip)] #[schema(nullable = false)] ip: Option<String>,
        #[guard(ipv4)] #[schema(nullable = false)] ipv4: Option<String>,
        #[guard(ipv6)] #[schema(nullable = false)] ipv6: Option<String>,
        #[guard(uuid)] #[schema(nullable = false)] uuid: Option<String>,
        #[guard(hostname)] #[schema(nullable = false)] host: Option<String>,
        #[guard(date)] #[schema(nullable = false)] date: Option<String>,
        #[guard(time)] #[schema(nullable = false)] time: Option<String>,
        #[guard(date_time)] #[schema(nullable = false)] date_time: Option<String>,
        #[guard(one_of(["a", "b", "c"]), one_of(["a", "b"]), not_equal_to("b"))] plan: Option<String>,
        #[guard(greater_than(0.0), multiple_of(0.01), finite)] #[schema(nullable = false)] price: Option<f64>,
        #[guard(between(1, 20), not_between(5, 7), multiple_of(2), none_of([12]))] count: Option<u8>,
        #[guard(between_exclusive(0, 9), not_empty)] level: i32,
        #[guard(either(e164, length(3)), not_matches("x+"))] contact: Option<String>,
        #[guard(absent)] id: Option<u8>,
        #[guard(equal_to(true))] terms: Option<bool>,
        #[guard(length(1..=2), unique, contains(1), not_contains(2), each(less_than(9)))] #[schema(nullable = false)] ids: Option<Vec<u32>>,
        #[serde(default)] #[guard(length(..=2), each(empty))] set: BTreeSet<String>,
        #[guard(length(..=2), contains_key("k"), each_key(length(..=3)), each_value(greater_than(0)))] #[schema(nullable = false)] map: Option<BTreeMap<String, i32>>,
        #[guard(required, nested)] home: Option<Address>,
        #[serde(default)] #[guard(length(..=1), skip_nested)] drafts: Vec<Address>,
    }
}

/// For a field: values that the rules accept, and values that every tool should refuse.
fn cases() -> Value {
    json!({
        "name": [["Zoë 1", "a_b"], ["a", "  ", "a!"]],
        "contact": [["+4930123456", "abc", null], [7]],
        "id": [[null], ["a"]],
        "zip": [["01067", "٠١٢٣٤"], ["1234", "1234a"]],
        "file": [["a/-.b", "a/x\n-y.b"], ["a/.b", "b/-.b", "a/-.c"]],
        "start": [["a", "ab\nc"], ["ba"]],
        "plain": [["a b"], ["é", "a\n", "1234567890"]],
        "email": [["a@example.org"], ["a"]],
        "html_email": [["a/b@c"], ["a"]],
        "url": [["HTTPS://example.org/é"], ["ws://example.org"]],
        "phone": [["+4930123456"], ["030"]],
        "ip": [["192.0.2.1", "2001:db8::1"], [7]],
        "ipv4": [["192.0.2.1"], []],
        "ipv6": [["2001:db8::1"], []],
        "uuid": [["123e4567-e89b-42d3-a456-426614174000"], ["x"]],
        "host": [["example.org"], []],
        "date": [["2030-12-31"], []],
        "time": [["23:59:00Z"], []],
        "date_time": [["2030-12-31T23:59:00+01:00"], ["2030"]],
        "plan": [["a", null], ["c"]],
        "price": [[19.99, 0.07], [0]],
        "count": [[2, 20, null], [0, 3, 22]],
        "level": [[8], [0, 9]],
        "terms": [[true], []],
        "ids": [[[1, 3]], [[], [1, 9], [1, 3, 4]]],
        "set": [[[""]], [["a"]]],
        "map": [[{ "k": 1 }], [{ "k": 0 }]],
        "home": [[{ "city": " a" }], [null, { "city": " " }]],
        "drafts": [[[{ "city": "" }]], [[7], [{ "city": 7 }], [{ "city": "a" }, { "city": "b" }]]],
    })
}

/// Each is a document and its verdict.
fn documents() -> Vec<(Value, bool)> {
    let mut all = Vec::new();
    for (field, values) in cases().as_object().unwrap() {
        for (values, is_valid) in [(&values[0], true), (&values[1], false)] {
            for value in values.as_array().unwrap() {
                let mut document = json!({ "level": 1, "home": { "city": "a" } });
                document[field] = value.clone();
                all.push((document, is_valid));
            }
        }
    }
    all
}

fn api() -> (Value, Vec<schema::LeftOut>) {
    #[derive(utoipa::IntoParams, sguard::Validate, Describe)]
    struct Search {
        #[guard(not_blank, length(..=30), ascii)]
        text: String,
    }
    #[utoipa::path(post, path = "/all/{id}", request_body = All, params(ValidQuery<Search>),
        responses((status = 200, description = "Fine"), (status = 422, description = "Not valid", body = sguard::data::Problem)))]
    fn save() {}
    #[utoipa::path(get, path = "/files/{*rest}", params(("rest" = String, Path)), responses((status = 200)))]
    fn file() {}
    #[derive(utoipa::OpenApi)]
    #[openapi(info(title = "All", license(name = "MIT", identifier = "MIT")), paths(save, file))]
    struct Api;

    let mut api = <Api as utoipa::OpenApi>::openapi();
    schema::openapi::<All>(&mut api);
    let mut api = json!(api);
    let dropped = schema::portable(&mut api);
    (api, dropped)
}

#[test]
fn what_is_dropped_is_returned_and_described() {
    let (mut api, dropped) = api();
    let listed: Vec<_> = dropped
        .iter()
        .map(|it| it.to_string().replace("/components/schemas/All/properties/", ""))
        .collect();
    assert_eq!(
        listed.join(", "),
        "contact: not, contact: anyOf, count: not, count: not, host: format, ids: not, ip: anyOf, level: not, map: required, name: pattern, plain: not, \
         plan: not, price: multipleOf, zip: pattern"
    );
    assert!(dropped.iter().all(|it| {
        api.pointer(it.path()).unwrap()["description"].as_str().unwrap().starts_with("Must ")
    }));
    assert_eq!(api["paths"]["/all/{id}"]["post"]["parameters"][1]["name"], "id");
    let once = api.clone();
    assert_eq!((schema::portable(&mut api), api), (vec![], once));
}

#[test]
fn a_route_has_plain_names_and_a_response_its_description() {
    let file = &api().0["paths"]["/files/{rest}"]["get"];
    assert_eq!((&file["parameters"][0]["in"], file["parameters"].get(1)), (&json!("path"), None));
    assert_eq!(file["responses"]["200"]["description"], "");

    let mut api = json!({ "openapi": "3.1.0", "paths": { "/a:b*/{id:[0-9]{1,3}}/{tail:.*}": { "get": {} } } });
    schema::portable(&mut api);
    assert_eq!(api["paths"]["/a:b*/{id}/{tail}"]["get"]["parameters"][1]["name"], "tail");
}

#[test]
fn the_cases_are_those_of_the_rules() {
    for (document, is_valid) in documents() {
        assert_eq!(
            sguard::input::from_json::<All>(document.to_string()).is_ok(),
            is_valid,
            "{document}"
        );
    }
}

#[test]
#[ignore = "needs node, `npm ci` in tests/tools, and openapi-spec-validator on the PATH"]
fn node_and_python_tools_take_it_and_agree() {
    let folder = concat!(env!("CARGO_TARGET_TMPDIR"), "/portable");
    let mut plain = by_schemars::<All>();
    schema::portable(&mut plain);
    std::fs::create_dir_all(folder).unwrap();
    for (name, content) in [("openapi", api().0), ("schema", plain), ("cases", json!(documents()))]
    {
        std::fs::write(format!("{folder}/{name}.json"), format!("{content:#}")).unwrap();
    }
    for [program, argument] in [
        ["openapi-spec-validator", "openapi.json"],
        ["node", concat!(env!("CARGO_MANIFEST_DIR"), "/tools/portable.js")],
    ] {
        assert!(
            std::process::Command::new(program)
                .arg(argument)
                .current_dir(folder)
                .status()
                .unwrap()
                .success()
        );
    }
}
