//! Models and handlers that the example does not have.

use std::collections::BTreeMap;

use axum::Router;
use axum::http::StatusCode;
use axum::routing::{get, post};
use serde::Deserialize;
use sguard::axum::{Language, Rejection, ValidForm, ValidJson, ValidPath};
use sguard::{Guard, Validate};

use super::client::Server;

#[derive(Default, Deserialize, Validate)]
#[serde(default, deny_unknown_fields)]
#[allow(dead_code, reason = "the fields only have to deserialize")]
struct Model {
    #[guard(each_value(not_empty))]
    scores: BTreeMap<String, u8>,
    #[guard(nested)]
    next: Option<Box<Model>>,
    role: Option<Role>,
    shape: Option<Shape>,
    flat: Option<Flat>,
    ratio: f64,
    on: bool,
    address: Option<std::net::Ipv4Addr>,
}

#[derive(Deserialize, Validate)]
enum Role {
    User,
    Admin,
}

#[derive(Deserialize)]
#[serde(tag = "kind")]
#[allow(dead_code)]
enum Shape {
    Circle { radius: u8 },
}

#[derive(Deserialize)]
#[allow(dead_code)]
struct Flat {
    #[serde(flatten)]
    shape: Shape,
}

#[derive(Deserialize, Validate)]
struct Id(#[guard(not_empty)] u8);

#[derive(Deserialize, Validate)]
struct Pair(#[guard(not_empty)] u8, #[guard(nested)] Role);

#[derive(Deserialize, Validate)]
struct Named {
    #[guard(not_empty)]
    id: u8,
}

async fn maybe(id: Option<ValidPath<Id>>) -> String {
    id.is_some().to_string()
}

async fn own(body: Result<ValidJson<Model>, Rejection>) -> (StatusCode, String) {
    let Err(rejection) = body else { return (StatusCode::OK, String::new()) };
    let (status, tag, text) =
        (rejection.status(), rejection.language().tag(), rejection.to_string());
    assert_eq!(rejection.error().len(), 1);
    (
        StatusCode::ACCEPTED,
        format!("{status} {tag} {} {text}", rejection.into_error().first().code()),
    )
}

fn server() -> Server {
    let failing = || Guard::that("", "name").not_blank().ensure();
    let conflict = move |language: Language| async move {
        failing().map_err(|error| language.reject(error).with_status(StatusCode::CONFLICT))
    };
    Server::start(
        Router::new()
            .route("/", post(|_: ValidJson<Model>| async {}))
            .route("/", get(|form: ValidForm<Model>| async move { form.on.to_string() }))
            .route("/own", post(own))
            .route("/plain", get(move || async move { failing() }))
            .route("/conflict", get(conflict))
            .route("/id/{id}", get(|_: ValidPath<Id>| async {}))
            .route("/pair/{a}/{b}", get(|_: ValidPath<Pair>| async {}))
            .route("/role/{name}", get(|_: ValidPath<Role>| async {}))
            .route("/lacking/{a}", get(|_: ValidPath<Named>| async {}))
            .route(
                "/maybe",
                get(maybe)
                    .post(|it: Option<ValidJson<Model>>| async move { it.is_some().to_string() }),
            )
            .route("/maybe/{id}", get(maybe))
            .route("/miswired/{a}", get(|_: ValidPath<Pair>| async {})),
    )
}

#[test]
fn serdes_own_messages_are_never_passed_on() {
    let server = server();
    for (body, expected) in [
        (r#"{"role":"SECRET`, expected `SECRET"}"#, "422 /role: must be one of: User, Admin"),
        (r#"{"role":5}"#, "422 /role: has the wrong type or form"),
        (r#"{"other":"SECRET"}"#, "422 /other: is not a known field"),
        (
            r#"{"shape":{"kind":"Circle","radius":"SECRET"}}"#,
            "422 /shape/radius: must be a whole number",
        ),
        (r#"{"shape":{"kind":"Circle"}}"#, "422 /shape/radius: is required"),
        (r#"{"flat":{"kind":"SECRET"}}"#, "422 /flat/kind: must be one of: Circle"),
        (r#"{"next":{"ratio":"SECRET"}}"#, "422 /next/ratio: must be a number"),
        (r#"{"on":"SECRET"}"#, "422 /on: must be true or false"),
        (r#"{"address":"SECRET"}"#, "422 /address: must be a valid IPv4 address"),
    ] {
        let answer = server.json("/", body);
        assert_eq!(answer.summary(), expected);
        assert!(!answer.body.contains("SECRET"), "{}", answer.body);
    }
}

#[test]
fn queries_paths_and_handlers() {
    let server = server();
    for (target, expected) in [
        ("/?on=on", "200 true"),
        ("/?on=SECRET", "422 /on: must be true or false"),
        ("/?ratio=", "200 false"),
        ("/id/0", "422 : must not be empty"),
        ("/id/x", "422 : must be a whole number"),
        ("/pair/x/User", "422 /0: must be a whole number"),
        ("/pair/1/SECRET", "422 /1: must be one of: User, Admin"),
        ("/role/SECRET", "422 /name: must be one of: User, Admin"),
        ("/id/300", "422 : must be between 0 and 255"),
        ("/pair/-1/x", "422 /0: must be between 0 and 255 /1: must be one of: User, Admin"),
        ("/lacking/1", "500 : the request cannot be read"),
        ("/maybe", "200 false"),
        ("/maybe/1", "200 true"),
        ("/maybe/0", "422 : must not be empty"),
        ("/miswired/1", "500 : the request cannot be read"),
        ("/plain", "422 /name: must not be blank"),
        ("/conflict", "409 /name: must not be blank"),
    ] {
        assert_eq!(server.get(target).summary(), expected);
    }
}

#[test]
fn an_application_can_answer_in_its_own_way() {
    let answer = server().send("POST /own", &["Accept-Language: pt-BR"], "{}");
    assert_eq!(
        answer.summary(),
        "202 415 Unsupported Media Type pt content_type the content type must be application/json"
    );
}

#[test]
fn long_keys_cannot_make_a_large_answer() {
    let entries: Vec<_> =
        (0..900).map(|n| format!(r#""{n}{}":0"#, r"\u0001".repeat(200))).collect();
    let answer = server().json("/", format!(r#"{{"scores":{{{}}}}}"#, entries.join(",")));
    assert!((200_000..257 * 1024).contains(&answer.body.len()), "{} bytes", answer.body.len());
    assert_eq!(answer.problem()["truncated"], true);
}

#[test]
fn a_recursive_model_stops_at_the_depth_that_the_message_names() {
    let server = server();
    let nest =
        |depth: usize| server.json("/", r#"{"next":"#.repeat(depth) + "null" + &"}".repeat(depth));
    assert_eq!(nest(127).status, 200);
    for depth in [128, 10_000] {
        assert_eq!(nest(depth).summary(), "422 : is nested deeper than 127 levels");
    }
}

#[test]
fn an_optional_body_is_none_only_without_a_content_type() {
    let server = server();
    assert_eq!(server.send("POST /maybe", &[], "").summary(), "200 false");
    assert_eq!(server.json("/maybe", "{}").summary(), "200 true");
    assert_eq!([server.json("/maybe", "").status, server.form("/maybe", "").status], [400, 415]);
}

#[test]
fn any_compression_is_unsupported() {
    let server = server();
    let send = |encoding| {
        server.send(
            "POST /",
            &["Content-Type: application/json", &format!("Content-Encoding: {encoding}")],
            "{}",
        )
    };
    for answer in ["x-gzip", "gzip, br", "identity, SECRET"].map(send) {
        assert!(
            answer.status == 415 && answer.head.contains("accept-encoding: identity"),
            "{}",
            answer.head
        );
        assert!(!answer.body.contains("SECRET"));
    }
    assert_eq!(send("Identity").status, 200);
}
