//! Headers, a context for each request, and one answer for several parts.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::Arc;

use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use serde::Deserialize;
use serde_json::Value;
use sguard::input::Settings;
use sguard::web::{self, Headers};
use sguard::{GuardError, NoContext, Validate, actix as x, axum as a};

use super::client::{Answer, Server};
use super::{database, servers};

const JSON: &str = "Content-Type: application/json";
const ADA: &str = "Authorization: Bearer example";
const KEY: &str = "IDEMPOTENCY-KEY: 67e55044-10b1-426f-9247-bb680e5fe0c8";

/// Each failure as its part, its pointer and its code.
fn parts(answer: &Answer) -> Vec<String> {
    let text = |it: &Value| it.as_str().unwrap().to_owned();
    let line = |it: &Value| [&it["params"]["in"], &it["pointer"], &it["code"]].map(text).join(" ");
    answer.problem()["errors"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn one_answer_has_the_failures_of_the_path_a_header_the_body_and_the_database() {
    let [axum, actix] = servers(&database()).map(|server| {
        let body = r#"{"userName":"admin","email":"ada"}"#;
        server.send("PATCH /users/1", &[JSON, ADA, "Idempotency-Key: 7"], body)
    });
    let expected = [
        "path /id not_yours",
        "header /idempotency-key uuid",
        "body /email email",
        "body /userName taken",
    ];
    assert_eq!((parts(&axum), axum.status), (expected.map(String::from).into(), 422));
    assert_eq!(axum.body, actix.body);
}

#[test]
fn a_name_is_taken_unless_it_is_the_callers() {
    for server in servers(&database()) {
        let send = |body| server.send("PATCH /users/2", &[JSON, ADA, KEY], body);
        assert!(send(r#"{"userName":"ada"}"#).summary().starts_with("200 changed user 2 (67e5"));
        assert_eq!(parts(&send(r#"{"userName":"admin"}"#)), ["body /userName taken"]);
    }
}

#[test]
fn the_examples_own_codes_are_in_every_language() {
    let (ours, builtin) = (sguard_servers::catalog().unwrap(), sguard::i18n::Catalog::builtin());
    for code in ["taken", "not_yours"] {
        let error = GuardError::from(sguard::Violation::new(code));
        let mut texts = std::collections::BTreeSet::new();
        for language in builtin.languages() {
            let text = ours.message(error.first(), language);
            assert_ne!(text, builtin.message(error.first(), language));
            assert!(texts.insert(text), "{language}");
        }
    }
}

#[test]
fn a_context_that_fails_answers_before_the_body_is_read() {
    for server in servers(&database()) {
        for headers in [&[JSON][..], &[JSON, "Authorization: Bearer other"]] {
            // Reading this body would give 413.
            assert_eq!(
                server.send("PATCH /users/x", headers, " ".repeat((2 << 20) + 1)).status,
                401
            );
        }
    }
}

#[test]
fn a_refusal_that_is_no_422_answers_alone() {
    for server in servers(&database()) {
        let send =
            |headers: &[&str], body: &str| server.send("PATCH /users/1", headers, body).summary();
        assert_eq!(
            send(&[JSON, ADA], &" ".repeat((2 << 20) + 1)),
            "413 : the request is too large"
        );
        assert_eq!(
            send(&[JSON, ADA], "{"),
            "400 : the request has a syntax error at line 1, column 1"
        );
        assert_eq!(send(&[ADA], "{}"), "415 : the content type must be application/json");
        let broken = server.send("PATCH /users/1", &[JSON, ADA], "{");
        assert_eq!(parts(&broken), ["body  bad_syntax"]);
    }
}

#[derive(Deserialize, Validate)]
struct Id {
    #[guard(positive)]
    id: u8,
}

#[test]
fn the_same_name_in_each_part_is_told_apart_within_the_limit_of_failures() {
    let serve = |max| {
        type A = (a::ValidForm<Id>, a::ValidPath<Id>, a::ValidQuery<Id>, a::ValidHeaders<Id>);
        type X = (x::ValidForm<Id>, x::ValidPath<Id>, x::ValidQuery<Id>, x::ValidHeaders<Id>);
        let settings = Settings::new().max_failures(max);
        let route = axum::routing::post(async |a::ValidRequest(it): a::ValidRequest<A>| {
            format!("{:?}", [it.0.id, it.1.id, it.2.id, it.3.id])
        });
        let axum =
            axum::Router::new().route("/{id}", route).layer(axum::Extension(settings.clone()));
        let actix = Server::actix(move |app| {
            let route =
                actix_web::web::post().to(async |x::ValidRequest(it): x::ValidRequest<X>| {
                    format!("{:?}", [it.0.id, it.1.id, it.2.id, it.3.id])
                });
            app.app_data(settings.clone()).route("/{id}", route);
        });
        [Server::start(axum), actix]
    };
    const FORM: &str = "Content-Type: application/x-www-form-urlencoded";
    let all =
        ["body /id positive", "path /id positive", "query /id wrong_type", "header /id required"];
    for (max, server) in [9, 3].into_iter().flat_map(|max| serve(max).map(|it| (max, it))) {
        assert_eq!(server.send("POST /2?id=3", &[FORM, "Id: 4"], "id=1").body, "[1, 2, 3, 4]");
        let answer = server.send("POST /0?id=x", &[FORM], "id=0");
        assert_eq!(parts(&answer), all[..max.min(4)]);
        assert_eq!(answer.problem()["truncated"], max < 4);
    }
}

#[test]
fn a_joined_error_is_stored_and_read_again() {
    let headers = Headers::default();
    let refusal = headers.read::<Id>(web::query("id=0"), &NoContext).err().unwrap();
    let joined = headers.join(None, web::Part::Query, refusal).unwrap();
    let stored = serde_json::to_value(joined.error()).unwrap();
    let read: GuardError = serde_json::from_value(stored.clone()).unwrap();
    assert_eq!(
        (&stored["version"], read.first().param("in").unwrap().as_str()),
        (&1.into(), Some("query"))
    );
}

#[test]
fn a_page_gets_the_body_of_a_joined_answer() {
    let headers = Headers::default();
    let body =
        (web::Part::Body, headers.read::<Id>(headers.form_body("id=x"), &NoContext).err().unwrap());
    let query =
        (web::Part::Query, headers.read::<Id>(web::query("id=0"), &NoContext).err().unwrap());
    for parts in [[body.clone(), query.clone()], [query, body]] {
        let join = |earlier, (part, refusal)| headers.join(earlier, part, refusal).ok();
        let page = parts.into_iter().fold(None, join).unwrap().submitted();
        assert_eq!(page.value("id"), "x");
        assert_eq!(
            [page.messages("id"), page.messages("")],
            [["must be a whole number"], ["must be positive"]]
        );
    }
}

#[test]
fn a_context_is_borrowed_from_the_state() {
    /// It is not `Clone`.
    struct Limits(u8);
    #[derive(Deserialize, Validate)]
    #[guard(context = Limits)]
    struct Page {
        #[guard(less_than(ctx.0))]
        size: u8,
    }
    type Query = a::WithContext<axum::extract::State<Arc<Limits>>, a::ValidQuery<Page>>;
    let route =
        axum::routing::get(async |page: Query, body: String| format!("{} {body}", page.1.size));
    let server =
        Server::start(axum::Router::new().route("/", route).with_state(Arc::new(Limits(9))));
    assert_eq!(server.send("GET /?size=8", &[], "body").summary(), "200 8 body");
    assert_eq!(server.get("/?size=9").status, 422);
}

fn read<T>(lines: &[(&str, &[u8])]) -> Result<T, GuardError>
where
    T: serde::de::DeserializeOwned + Validate<Context = NoContext>,
{
    Settings::new().read(web::headers(lines.into()), &NoContext).map(sguard::Valid::into_inner)
}

#[derive(Debug, PartialEq, Deserialize, Validate)]
struct Conditions {
    #[serde(rename = "If-Match", default)]
    #[guard(each(starts_with('"')))]
    tags: Vec<String>,
    #[guard(between(1, 50))]
    page_size: Option<u8>,
    #[serde(rename = "x.trace[id]")]
    trace: Option<String>,
}

#[test]
fn names_match_in_any_case_and_repeated_headers_are_a_list() {
    #[derive(Debug, Deserialize, Validate)]
    struct Flat {
        #[serde(flatten)]
        #[guard(nested)]
        inner: Conditions,
    }
    let both = |lines: &[(&str, &[u8])]| {
        let plain = read::<Conditions>(lines).map_err(|it| it.to_string());
        assert_eq!(read::<Flat>(lines).map(|it| it.inner).map_err(|it| it.to_string()), plain);
        plain
    };
    let sent = both(&[
        ("if-match", b"\"b\""),
        ("PAGE-SIZE", b" 7"),
        ("If-Match", b"\"a\""),
        ("X.Trace[id]", "é".as_bytes()),
        ("other", b"\xff"),
    ]);
    let tags = vec!["\"b\"".into(), "\"a\"".into()];
    assert_eq!(sent, Ok(Conditions { tags, page_size: Some(7), trace: Some("é".into()) }));
    for (lines, expected) in [
        (
            &[("if-match", &b"\xff"[..]), ("page-size", b"0")][..],
            "If-Match[0]: must be text\npage_size: must be between 1 and 50, got 0",
        ),
        (&[("page-size", b"1"), ("Page-Size", b"2")], "page_size: must be given only once"),
    ] {
        assert_eq!(both(lines).unwrap_err(), expected);
    }
}

#[test]
fn a_list_is_the_same_in_lines_or_with_commas() {
    #[derive(Debug, PartialEq, Deserialize)]
    enum Mode {
        Fast,
        Safe,
    }
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Lists {
        #[guard(each(between(1, 90)))]
        ids: Vec<u8>,
        #[guard(skip)]
        hosts: Option<BTreeSet<std::net::IpAddr>>,
        #[guard(skip)]
        speeds: Vec<Mode>,
        tags: Vec<String>,
        since: String,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Flat {
        #[serde(flatten)]
        #[guard(nested)]
        inner: Lists,
    }
    const DATE: &str = "Thu, 31 Dec 2026 12:00:00 GMT";
    let choices: [(&str, &[&str]); 4] = [
        ("ids", &["1", "2", "30", "44", "5", "6", "7", "99", "x"]),
        ("hosts", &["::1", "192.0.2.1"]),
        ("speeds", &["Fast", "Safe", "Fast", "Safe", "Slow"]),
        ("tags", &["a b", r#"W/"a,b""#, r#""\",""#, r#""\\""#, "é"]),
    ];
    let (mut runner, mut accepted) = (TestRunner::new(crate::support::seeded(1)), 0);
    let mut pick = |range: Range<usize>| range.new_tree(&mut runner).unwrap().current();
    for _ in 0..300 {
        let (mut apart, mut joined) = (vec![("since", DATE)], vec![("since", DATE.to_owned())]);
        for (name, values) in choices {
            let items: Vec<_> = (0..pick(1..5)).map(|_| values[pick(0..values.len())]).collect();
            apart.extend(items.iter().map(|it| (name, *it)));
            let comma = [",", ", ", " ,\t", ", ,"][pick(0..4)];
            joined.extend(items.chunks(pick(1..5)).map(|it| (name, it.join(comma))));
        }
        let apart: Vec<_> = apart.iter().map(|it| (it.0, it.1.as_bytes())).collect();
        let joined: Vec<_> = joined.iter().map(|it| (it.0, it.1.as_bytes())).collect();
        let expected = read::<Lists>(&apart);
        assert_eq!(read::<Lists>(&joined), expected, "{apart:?}");
        assert_eq!(read::<Flat>(&joined).map(|it| it.inner), expected, "{apart:?}");
        if let Ok(lists) = expected {
            let tags = apart.iter().filter(|it| it.0 == "tags").map(|it| it.1);
            assert!(lists.since == DATE && lists.tags.iter().map(String::as_bytes).eq(tags));
            accepted += 1;
        }
    }
    assert!((50..250).contains(&accepted), "{accepted}");
}

#[test]
fn a_tuple_or_an_array_takes_items_with_commas() {
    #[derive(Debug, PartialEq, Deserialize, Validate)]
    struct Window {
        size: (u16, u16),
        color: Option<[u8; 3]>,
    }
    let window = read::<Window>(&[("size", b"640, 480"), ("color", b"1,2"), ("color", b"3")]);
    assert_eq!(window, Ok(Window { size: (640, 480), color: Some([1, 2, 3]) }));
    let apart = read::<Window>(&[("size", b"1"), ("size", b"2"), ("size", b"3")]).unwrap_err();
    assert_eq!(read::<Window>(&[("size", b"1,2,3")]), Err(apart));
}

#[test]
fn a_map_gets_each_line_whole() {
    #[derive(Debug, Deserialize, Validate)]
    #[serde(transparent)]
    struct All(#[guard(skip)] BTreeMap<String, Vec<String>>);
    let all = read::<All>(&[("date", b"Thu, 31 Dec"), ("cookie", b"a=1,2"), ("cookie", b"b=3")]);
    assert_eq!(
        all.unwrap().0.into_values().collect::<Vec<_>>().concat(),
        ["a=1,2", "b=3", "Thu, 31 Dec"]
    );
}

#[test]
fn a_flattened_struct_that_is_no_model_gets_its_headers() {
    #[derive(Debug, PartialEq, Deserialize)]
    struct Theirs {
        #[serde(rename = "If-Match")]
        tag: Option<String>,
        page_size: u8,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Ours {
        #[serde(flatten)]
        #[guard(skip)]
        theirs: Theirs,
        #[serde(flatten)]
        #[guard(skip)]
        rest: BTreeMap<String, String>,
    }
    let ours = read::<Ours>(&[("if-match", b"a"), ("PAGE-SIZE", b"7"), ("X-Id", b"b")]).unwrap();
    assert_eq!(ours.theirs, Theirs { tag: Some("a".into()), page_size: 7 });
    assert_eq!(ours.rest, [("x-id".into(), "b".into())].into());
}

#[test]
fn the_cookies_of_http_2_are_one_text_or_a_list() {
    #[derive(Debug, Deserialize, Validate)]
    struct Jar<T> {
        #[guard(skip)]
        cookie: T,
    }
    let lines: [(&str, &[u8]); 2] = [("cookie", b"a=1"), ("cookie", b"b=2")];
    assert_eq!(read::<Jar<Option<String>>>(&lines).unwrap().cookie.unwrap(), "a=1; b=2");
    assert_eq!(read::<Jar<Vec<String>>>(&lines).unwrap().cookie, ["a=1", "b=2"]);
}

#[test]
fn credentials_are_sensitive_without_a_word() {
    #[derive(Debug, Deserialize, Validate)]
    #[serde(deny_unknown_fields)]
    struct Credentials {
        #[serde(rename = "Authorization")]
        #[guard(starts_with("Bearer "), message_with(|it| format!("{:?}", it.actual())))]
        token: String,
        #[guard(each(length(..=3)))]
        cookie: Vec<String>,
        #[guard(equal_to(self.token))]
        x_copy: String,
        #[guard(length(..=3))]
        x_open: String,
    }
    #[derive(Debug, Deserialize, Validate)]
    #[serde(transparent)]
    struct All(#[guard(each_value(length(..=3)))] BTreeMap<String, String>);

    let lines: [(&str, &[u8]); 5] = [
        ("authorization", b"SECRET"),
        ("Cookie", b"SECRET"),
        ("x-copy", b"a"),
        ("x-open", b"shown"),
        ("host", b"a"),
    ];
    for (error, len) in
        [(read::<Credentials>(&lines).unwrap_err(), 4), (read::<All>(&lines).unwrap_err(), 3)]
    {
        let text = format!(
            "{error:#} {error:?} {}",
            serde_json::to_string(&error.report().with_values()).unwrap()
        );
        assert!(error.len() == len && text.contains("shown") && !text.contains("SECRET"), "{text}");
    }
}

#[test]
fn a_bound_that_is_computed_from_a_credential_is_hidden() {
    #[derive(Debug, Deserialize, Validate)]
    struct Jar {
        cookie: String,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Beside {
        cookie: String,
        #[guard(equal_to(self.cookie.replace("a=", "")))]
        x_copy: String,
        #[guard(starts_with(self.cookie.as_str()))]
        x_open: Option<String>,
        #[guard(length(..=3))]
        host: String,
    }
    #[derive(Debug, Deserialize, Validate)]
    struct Around {
        #[serde(flatten)]
        #[guard(nested)]
        jar: Jar,
        #[guard(starts_with(self.jar.cookie.as_str()))]
        x_copy: String,
    }
    #[derive(Debug, Deserialize)]
    struct ByHand {
        cookie: String,
        x_copy: String,
    }
    impl Validate for ByHand {
        type Context = NoContext;

        fn rules<'s>(&self, scope: sguard::Scope<'s>, _: &NoContext) -> sguard::Scope<'s> {
            scope.that(&self.x_copy, "x_copy").starts_with(self.cookie.as_str()).done()
        }
    }
    let lines: [(&str, &[u8]); 4] =
        [("cookie", b"a=SECRET"), ("x-copy", b"a"), ("x-open", b"a"), ("host", b"shown")];
    let beside = read::<Beside>(&lines).unwrap_err();
    assert!(beside.to_string().ends_with(r#"host: must have at most 3 characters, got "shown""#));
    for error in [beside, read::<Around>(&lines).unwrap_err(), read::<ByHand>(&lines).unwrap_err()]
    {
        let stored = serde_json::to_string(&error.report().with_values()).unwrap();
        assert!(!format!("{error:#} {error:?} {stored}").contains("SECRET"), "{error:#}");
    }
}

#[test]
fn headers_are_parameters_of_the_openapi_document() {
    let api: Value = serde_json::from_str(&super::server().get("/openapi.json").body).unwrap();
    let key = &api["paths"]["/users/{id}"]["patch"]["parameters"][1];
    let said = [&key["name"], &key["in"], &key["schema"]["format"]];
    assert_eq!(said, ["idempotency-key", "header", "uuid"]);

    #[derive(Validate, sguard::Describe)]
    struct Keys {
        #[guard(length(..=9), one_of(["SECRET"]))]
        authorization: String,
    }
    let header = serde_json::json!({ "name": "authorization", "in": "header", "schema": {} });
    let mut api = serde_json::json!({ "paths": { "/": { "get": { "parameters": [header] } } } });
    let _ = sguard::schema::Rules::new().parameters::<Keys>("get", "/").apply(&mut api);
    assert_eq!(
        api["paths"]["/"]["get"]["parameters"][0]["schema"],
        serde_json::json!({ "maxLength": 9 })
    );
}
