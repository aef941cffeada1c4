//! The example's router, over a real socket.

mod actix;
mod client;
mod clients;
mod costs;
mod database;
mod format;
mod grpc;
mod joined;
mod json_parts;
mod media_types;
mod parts;
mod shapes;
mod uploads;

use std::sync::LazyLock;

use serde_json::json;
use sguard_servers::Database;
use tokio::runtime::Runtime;

use client::Server;

const GOOD: &str = r#"{"userName":"bob","email":"bob@example.org","password":"correct hörse"}"#;
const FORM: &str = "userName=bob&email=bob%40example.org&password=correct+h%C3%B6rse";
const WELCOME: &str = "201 welcome, bob (0 interests)";

fn run<F: Future>(future: F) -> F::Output {
    static RUNTIME: LazyLock<Runtime> = LazyLock::new(|| Runtime::new().unwrap());
    RUNTIME.block_on(future)
}

fn database() -> Database {
    run(Database::open(None)).unwrap()
}

/// One that drops each new user, so that a test can send one name again and again.
fn forgetful() -> Database {
    let database = database();
    let trigger = "CREATE TRIGGER forget BEFORE INSERT ON users BEGIN SELECT RAISE(IGNORE); END";
    run(sqlx::raw_sql(trigger).execute(&database.pool)).unwrap();
    database
}

/// The example on axum, and on actix-web.
fn servers(database: &Database) -> [Server; 2] {
    let (router, database) = (sguard_servers::axum::router(database.clone()), database.clone());
    [
        Server::start(router),
        Server::actix(move |it| sguard_servers::actix::configure(it, database.clone())),
    ]
}

fn server() -> Server {
    Server::start(sguard_servers::axum::router(forgetful()))
}

fn with(more: &str) -> String {
    GOOD.replace('}', &format!(",{more}}}"))
}

#[test]
fn failures_are_problem_details_in_the_clients_language() {
    let headers = [
        "Content-Type: application/json",
        "Accept-Language: xx, en;q=0.1",
        "Accept-Language: DE-ch;q=0.5",
    ];
    let answer = server().send("POST /users", &headers, with(r#""age":7,"interests":["x"]"#));
    assert!(answer.head.contains("content-language: de\r\n"), "{}", answer.head);
    assert!(answer.head.contains("vary: Accept-Language\r\n"), "{}", answer.head);
    let errors = json!([
        { "pointer": "/age", "path": "age", "code": "between",
          "detail": "muss zwischen 13 und 130 liegen", "params": { "min": 13, "max": 130 } },
        { "pointer": "/interests/0", "path": "interests[0]", "code": "min_length",
          "detail": "muss mindestens 2 Zeichen haben", "params": { "min": 2, "max": 20, "length": 1 } },
    ]);
    assert_eq!(
        answer.problem(),
        json!({ "type": "about:blank", "title": "Unprocessable Content", "status": 422, "errors": errors, "truncated": false })
    );
}

#[test]
fn the_docs_show_real_answers() {
    let body = r#"{"userName":"bob","email":"bob@example.org","password":"hunter2"}"#;
    let headers = ["Content-Type: application/json", "Accept-Language: en"];
    let answer = server().send("POST /users", &headers, body).body;
    let page = include_str!("../../../docs/web.md");
    assert!(page.contains(body) && page.contains(&format!("\n{answer}\n")), "{answer}");
}

#[test]
fn a_code_of_the_applications_own_gets_the_same_response() {
    let headers = ["Content-Type: application/json", "Accept-Language: fr"];
    let answer = server().send("POST /users", &headers, GOOD.replace("\"bob\"", "\"ada\""));
    assert_eq!(answer.summary(), "422 /userName: n’est pas valide");
    assert_eq!(answer.problem()["errors"][0]["code"], "taken");
}

#[test]
fn input_that_does_not_deserialize_gets_the_same_shape() {
    let server = server();
    for (body, expected) in [
        (with(r#""age":"SECRET""#), "422 /age: must be a whole number"),
        (with(r#""age":54321"#), "422 /age: must be between 13 and 130"),
        (with(r#""age":1e999"#), "422 /age: is out of range"),
        (with(r#""interests":["ab",54321]"#), "422 /interests/1: must be text"),
        (with(r#""interests":"SECRET, expected u8""#), "422 /interests: must be a list"),
        (with(r#""email":"SECRET""#), "422 /email: must be given only once"),
        (
            r#"{"userName":"SECRET","email":"a@b.co"}"#.into(),
            "422 /password: is required /userName: is not in the required format",
        ),
        (r#""SECRET""#.into(), "422 : must be an object"),
        ("{\n \"é\": SECRET}".into(), "400 : the request has a syntax error at line 2, column 7"),
        (r#"{"age":"x",}"#.into(), "400 : the request has a syntax error at line 1, column 12"),
        (format!("{GOOD}\nSECRET"), "400 : the request has a syntax error at line 2, column 1"),
        (String::new(), "400 : the request has a syntax error at line 1, column 1"),
        (
            GOOD.replace("bob@", "SECRET"),
            "422 /email: must be a valid email address (the @ is missing)",
        ),
        (" ".repeat((2 << 20) + 1), "413 : the request is too large"),
    ] {
        let answer = server.json("/users", &body);
        assert_eq!(answer.summary(), expected);
        assert!(
            !answer.body.contains("SECRET") && !answer.body.contains("54321"),
            "{}",
            answer.body
        );
    }
}

#[test]
fn content_types_as_clients_send_them() {
    let server = server();
    let send = |headers: &[&str], body: &[u8]| server.send("POST /users", headers, body).summary();
    let typed =
        |media: &str, body: &str| send(&[&format!("Content-Type: {media}")], body.as_bytes());
    for media in [
        "APPLICATION/JSON; Charset=\"UTF-8\"",
        "application/vnd.api+json",
        "application/json;charset=utf8",
        "application/json; profile=\"a; charset=latin1\"",
    ] {
        assert_eq!(typed(media, GOOD), WELCOME);
    }
    assert_eq!(typed("application/json; charset=ISO-8859-1", &GOOD.replace('ö', "o")), WELCOME);
    assert_eq!(
        typed("application/json; charset=ISO-8859-1", &format!("\u{feff}{GOOD}\r\n")),
        WELCOME
    );

    let wrong = "415 : the content type must be application/json";
    for answer in [
        typed("text/plain", GOOD),
        typed("text/x+json", GOOD),
        typed("application/xml", GOOD),
        send(&[], b"{}"),
    ] {
        assert_eq!(answer, wrong);
    }
    assert_eq!(
        server.json("/signup", FORM).summary(),
        "415 : the content type must be application/x-www-form-urlencoded"
    );
    let as_json = server.send("POST /signup", &["Content-Type: application/x+json"], FORM);
    assert_eq!(as_json.problem()["title"], "Unsupported Media Type");
}

#[test]
fn another_encoding_is_named() {
    let server = server();
    let cause = |headers: &[&str], body: &[u8]| {
        server
            .send("POST /users", headers, body)
            .summary()
            .replace(" : the request must be encoded as UTF-8", "")
    };
    let json = "Content-Type: application/json";
    let utf16: Vec<_> =
        format!("\u{feff}{GOOD}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let utf32: Vec<_> = GOOD.chars().flat_map(|it| u32::from(it).to_be_bytes()).collect();
    let latin1: Vec<_> = GOOD.chars().map(|it| it as u8).collect();
    assert_eq!(cause(&[json], &utf16), "415, not UTF-16");
    assert_eq!(cause(&[json], &utf16[2..]), "415, not UTF-16");
    assert_eq!(cause(&[json], &utf32), "415, not UTF-32");
    assert_eq!(cause(&[json], &latin1), "400");
    assert_eq!(cause(&[&format!("{json}; charset=iso-8859-1")], &latin1), "415, not ISO-8859-1");
    assert_eq!(cause(&[&format!("{json}; charset=SECRET")], &latin1), "415");
    assert_eq!(cause(&[json, "Content-Encoding: GZIP"], b"\x1f\x8b"), "415, not gzip");
    let form = server.form("/signup", FORM.replace("%C3%B6", "%F6"));
    assert_eq!(form.summary(), "400 : the request must be encoded as UTF-8");
}

#[test]
fn forms_take_empty_numbers_and_repeated_keys() {
    let server = server();
    for (more, expected) in [
        ("&age=\r\n", WELCOME),
        ("&interests=go&age=30&interests=tea", "201 welcome, bob (2 interests)"),
        ("&interests=go", "201 welcome, bob (1 interests)"),
        ("&age=7", "422 /age: must be between 13 and 130"),
        ("&age=SECRET", "422 /age: must be a whole number"),
        ("&age=999", "422 /age: must be between 13 and 130"),
        ("&email=again", "422 /email: must be given only once"),
    ] {
        assert_eq!(server.form("/signup", format!("\u{feff}{FORM}{more}")).summary(), expected);
    }
    assert_eq!(
        server.form("/signup", "").summary(),
        "422 /userName: is required /email: is required /password: is required"
    );
}

#[test]
fn queries_take_their_context_from_the_state_and_paths_are_checked() {
    let server = server();
    for (target, expected) in [
        ("/users", "200 the first 10 users"),
        ("/users?limit=50", "200 the first 50 users"),
        ("/users?limit=51", "422 /limit: must be between 1 and 50"),
        ("/users/7", "200 user 7"),
        ("/users/0", "422 /id: must be greater than 0"),
        ("/users/SECRET", "422 /id: must be a whole number"),
        ("/users/%FF", "400 /id: the request must be encoded as UTF-8"),
    ] {
        assert_eq!(server.get(target).summary(), expected);
    }
}

#[test]
fn a_megabyte_of_bad_items_gets_a_small_answer() {
    let answer =
        server().json("/users", with(&format!(r#""interests":[{}""]"#, r#""","#.repeat(350_000))));
    assert!(answer.body.len() < 300_000, "{} bytes", answer.body.len());
    assert_eq!((answer.status, &answer.problem()["truncated"]), (422, &json!(true)));
}

#[test]
fn the_openapi_document_has_the_bounds() {
    let api: serde_json::Value = serde_json::from_str(&server().get("/openapi.json").body).unwrap();
    assert_eq!(api["components"]["schemas"]["Signup"]["properties"]["userName"]["maxLength"], 20);
    assert_eq!(
        api["paths"]["/users/{id}"]["get"]["parameters"][0]["schema"]["exclusiveMinimum"],
        0
    );
}

#[test]
fn deep_nesting_is_refused() {
    let (server, open) = (server(), "[".repeat(10_000));
    assert_eq!(server.json("/users", &open).status, 400);
    assert_eq!(server.json("/users", open + &"]".repeat(10_000)).status, 422);
}

proptest::proptest! {
    #![proptest_config(crate::support::seeded(300))]

    #[test]
    fn a_response_is_its_problem_as_serde_writes_it(
        texts in proptest::collection::vec("[aé/~\"\\\\\n\u{7f}]{0,3}|[a-c]{0,20}[\"\\\\\u{1f}é ][a-c]{0,9}|a{300}", 6),
        number: f64,
        status in 400..600_u16,
    ) {
        let chain = sguard::Guard::that(&texts[0], &texts[1]).length(9..=9).equal_to(&texts[2]).email();
        let chain = chain.satisfies(&texts[3], |_| false).param(&texts[4], number).message(&texts[5]);
        let headers = sguard::web::Headers::new([("accept-language", "ru")]);
        let refusal = headers.reject(chain.ensure().unwrap_err()).with_status(status);
        proptest::prop_assert_eq!(refusal.response().1, serde_json::to_vec(&refusal.problem()).unwrap());
    }
}
