//! actix-web answers as axum does, and keeps its own conventions.

use std::io::Write;
use std::sync::Mutex;

use actix_web::error::{ErrorConflict, ErrorImATeapot};
use actix_web::web::{FormConfig, JsonConfig, ThinData, get, post, resource};
use serde::Deserialize;
use sguard::actix::{Rejection, ValidForm, ValidJson, ValidPath, ValidQuery};
use sguard::{Guard, Validate};

use super::client::{Answer, Server};
use super::{FORM, GOOD, WELCOME, with};

const JSON: &str = "Content-Type: application/json";
const URLENCODED: &str = "Content-Type: application/x-www-form-urlencoded";
const GZIP: &str = "Content-Encoding: gzip";
const CHUNKED: &str = "Transfer-Encoding: chunked";

fn chunked(body: &str) -> Vec<u8> {
    let chunk = |it: &[u8]| [format!("{:x}\r\n", it.len()).as_bytes(), it, b"\r\n"].concat();
    body.as_bytes().chunks(7).chain([&[][..]]).flat_map(chunk).collect()
}

pub(super) fn gzip(body: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(body.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// All but the date, and the phrase after the status.
fn whole(answer: &Answer) -> (u16, Vec<&str>, &str) {
    let mut headers: Vec<_> =
        answer.head.lines().skip(1).filter(|it| !it.starts_with("date:")).collect();
    headers.sort_unstable();
    (answer.status, headers, &answer.body)
}

#[test]
fn one_table_of_requests_gets_the_same_answers() {
    let utf16: Vec<_> = GOOD.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin1: Vec<_> = GOOD.chars().map(|it| it as u8).collect();
    const LEGACY: &str = "Content-Type: application/json; charset=iso-8859-1";
    let many = with(&format!(r#""interests":[{}""]"#, r#""","#.repeat(1500)));
    let (users, signup) = ("POST /users", "POST /signup");
    let table: Vec<(u16, &str, &[&str], Vec<u8>)> = vec![
        (201, users, &[JSON], GOOD.into()),
        (201, users, &[JSON, CHUNKED], chunked(GOOD)),
        (201, users, &[JSON], format!("\u{feff}{GOOD}\r\n").into()),
        (201, users, &["Content-Type: APPLICATION/JSON; Charset=\"UTF-8\""], GOOD.into()),
        (201, users, &["Content-Type: application/vnd.api+json"], GOOD.into()),
        (201, users, &[LEGACY], GOOD.replace('ö', "o").into()),
        (201, users, &[JSON, "Content-Encoding: identity"], GOOD.into()),
        (422, users, &[JSON], "{}".into()),
        (422, users, &[JSON], with(r#""age":"7","interests":["x",1],"email":"a""#).into()),
        (422, users, &[JSON], GOOD.replace("\"bob\"", "\"ada\"").into()),
        (422, users, &[JSON], many.into()),
        (400, users, &[JSON], "{\n \"é\": x}".into()),
        (400, users, &[JSON], format!("{GOOD} x").into()),
        (400, users, &[JSON], vec![]),
        (400, users, &[JSON], latin1.clone()),
        (413, users, &[JSON], vec![b' '; (2 << 20) + 1]),
        (415, users, &[JSON], utf16),
        (415, users, &[LEGACY], latin1),
        (415, users, &[], GOOD.into()),
        (415, users, &["Content-Type: text/plain"], GOOD.into()),
        (415, users, &["Content-Type: text/json"], GOOD.into()),
        (415, users, &["Content-Type: text/plain", "Content-Encoding: compress"], GOOD.into()),
        (415, users, &[JSON, "Content-Encoding: x-gzip"], gzip(GOOD)),
        (415, users, &[JSON, "Content-Encoding: gzip, br"], gzip(GOOD)),
        // The example builds actix-web without this compression.
        (415, users, &[JSON, "Content-Encoding: zstd"], b"\x28\xb5\x2f\xfd".into()),
        (201, signup, &[URLENCODED], format!("{FORM}&age=&interests[]=go").into()),
        (422, signup, &[URLENCODED], "age=x&userName=A".into()),
        (400, signup, &[URLENCODED], FORM.replace("%C3%B6", "%F6").into()),
        (413, signup, &[URLENCODED], vec![b'&'; (2 << 20) + 1]),
        (415, signup, &[JSON], FORM.into()),
        (200, "GET /users?limit=50", &[], vec![]),
        (422, "GET /users?limit=51", &[], vec![]),
        (400, "GET /users?limit=%FF", &[], vec![]),
        (200, "GET /users/%37", &[], vec![]),
        (422, "GET /users/0", &[], vec![]),
        (422, "GET /users/%2537", &[], vec![]),
        (422, "GET /users/%EF%BF%BD", &[], vec![]),
        (400, "GET /users/%FF", &[], vec![]),
    ];
    let database = super::forgetful();
    let ([axum, actix], poem) =
        (super::servers(&database), Server::poem(sguard_poem::routes(database)));
    for (status, request, headers, body) in table {
        for language in ["en", "de-CH, en;q=0.5", "ar", "zh-TW", "xx"] {
            let language = format!("Accept-Language: {language}");
            let headers = [headers, &[&language]].concat();
            let [a, b, c] = [&axum, &actix, &poem].map(|it| it.send(request, &headers, &body));
            assert_eq!(whole(&a), whole(&b), "{request} {headers:?}");
            assert_eq!(whole(&a), whole(&c), "poem: {request} {headers:?}");
            assert_eq!(a.status, status, "{request} {headers:?}");
        }
    }
}

#[test]
fn a_path_that_does_not_fit_its_route_gets_the_same_500() {
    let route = axum::routing::get(async |_: sguard::axum::ValidPath<Note>| "");
    let axum = Server::start(axum::Router::new().route("/{id}", route));
    let actix =
        Server::actix(|app| _ = app.route("/{id}", get().to(async |_: ValidPath<Note>| "")));
    assert_eq!(whole(&axum.get("/7")), whole(&actix.get("/7")));
    assert_eq!(actix.get("/7").status, 500);
}

#[test]
fn a_compressed_body_is_read_within_the_limit() {
    let [_, server] = super::servers(&super::forgetful());
    let json = |body: Vec<u8>| server.send("POST /users", &[JSON, GZIP], body).summary();
    let form = |body: &str| server.send("POST /signup", &[URLENCODED, GZIP], gzip(body)).summary();
    assert_eq!(json(gzip(" ".repeat(1 << 20) + GOOD)), WELCOME);
    assert_eq!(json(gzip(with(r#""age":7"#))), "422 /age: must be between 13 and 130");
    assert_eq!(json(gzip(" ".repeat(3 << 20) + GOOD)), "413 : the request is too large");
    assert_eq!(json(gzip("{\nx")), "400 : the request has a syntax error at line 2, column 1");
    assert_eq!(json(GOOD.into()), "400 : the request cannot be read");
    assert_eq!(json(gzip("x")), "400 : the request has a syntax error at line 1, column 1");
    for (target, typed, body) in [("POST /users", JSON, GOOD), ("POST /signup", URLENCODED, FORM)] {
        let answer = server.send(target, &[typed, "Content-Encoding: br"], body);
        assert_eq!(answer.summary(), "415 : the request must be encoded as UTF-8, not br");
    }
    assert_eq!(form(FORM), WELCOME);
    assert_eq!(form("a=%F6"), "400 : the request must be encoded as UTF-8");
}

#[derive(Deserialize, Validate)]
struct Note {
    #[guard(not_blank)]
    text: String,
}

async fn note(note: ValidJson<Note>) -> String {
    note.0.text
}

async fn form(note: ValidForm<Note>) -> String {
    note.0.text
}

#[test]
fn the_applications_settings_hold() {
    let server = Server::actix(|app| {
        let json = JsonConfig::default().limit(20);
        let handled = json.clone().error_handler(|_, _| ErrorImATeapot("mine"));
        let own = async |it: Result<ValidJson<Note>, Rejection>| {
            it.map(|it| it.0.text).map_err(|it| ErrorConflict(it.error().first().code().to_owned()))
        };
        app.app_data(json.content_type(|it| it == "text/plain"))
            .app_data(FormConfig::default().limit(10))
            .route("/json", post().to(note))
            .route("/form", post().to(form))
            .route("/form", get().to(form))
            .service(resource("/handled").app_data(handled.clone()).route(post().to(note)))
            .service(resource("/own").app_data(handled).route(post().to(own)));
    });
    let (short, long) = (r#"{"text":"123456789"}"#, r#"{"text":"1234567890"}"#);
    assert_eq!(server.json("/json", short).summary(), "200 123456789");
    assert_eq!(server.json("/json", long).status, 413);
    assert_eq!(server.send("POST /json", &[JSON, CHUNKED], chunked(long)).status, 413);
    assert_eq!(server.send("POST /json", &["Content-Type: text/plain"], short).status, 200);
    assert_eq!(server.form("/form", "text=12345").status, 200);
    assert_eq!(server.form("/form", "text=123456").status, 413);
    assert_eq!(server.get("/form?text=123456").summary(), "200 123456");

    for answer in
        [server.json("/handled", long), server.json("/handled", "{"), server.form("/handled", "")]
    {
        assert_eq!((answer.status, &*answer.body), (418, "mine"));
    }
    assert_eq!(server.json("/handled", "{}").summary(), "422 /text: is required");
    let codes = [server.json("/own", long), server.json("/own", "{"), server.form("/own", "")];
    assert_eq!(codes.map(|it| it.body), ["body_too_large", "bad_syntax", "content_type"]);
}

#[test]
fn a_context_is_application_data_and_a_missing_one_is_logged() {
    #[derive(Clone)]
    struct Quota(u8);
    #[derive(Deserialize, Validate)]
    #[guard(context = Quota)]
    struct Ask {
        #[guard(less_than(ctx.0))]
        n: u8,
    }
    struct Log(Mutex<Vec<String>>);
    impl log::Log for Log {
        fn enabled(&self, _: &log::Metadata<'_>) -> bool {
            true
        }
        fn log(&self, record: &log::Record<'_>) {
            self.0.lock().unwrap().push(record.args().to_string());
        }
        fn flush(&self) {}
    }
    static LOG: Log = Log(Mutex::new(Vec::new()));
    log::set_logger(&LOG).unwrap();
    log::set_max_level(log::LevelFilter::Error);

    let server = Server::actix(|app| {
        let ask = || {
            get().to(async |ask: ValidQuery<Ask>| Guard::that(&ask.n, "n").greater_than(0).ensure())
        };
        app.service(resource("/thin").app_data(ThinData(Quota(3))).route(ask()))
            .service(resource("/plain").app_data(Quota(9)).route(ask()))
            .route("/none", ask());
    });
    assert_eq!(server.get("/thin?n=5").status, 422);
    assert!(server.get("/plain?n=5").status < 300);
    assert_eq!(server.get("/plain?n=0").summary(), "422 /n: must be greater than 0");
    let answer = server.get("/none?n=5");
    assert_eq!((answer.status, answer.body.contains("Quota")), (500, false));
    assert!(LOG.0.lock().unwrap().iter().any(|line| line.contains("::Quota` is missing")));
}

#[test]
fn both_servers_take_their_settings_once() {
    #[derive(Deserialize, Validate)]
    struct Pair {
        #[guard(not_empty)]
        a: u8,
        #[guard(not_empty)]
        b: u8,
    }
    fn settings() -> sguard::input::Settings {
        sguard::input::Settings::new().max_failures(1)
    }
    let actix = Server::actix(|config| {
        config.app_data(settings());
        config.route("/json", post().to(|_: ValidJson<Pair>| async { "" }));
        config.route("/form", post().to(|_: ValidForm<Pair>| async { "" }));
        config.route("/query", get().to(|_: ValidQuery<Pair>| async { "" }));
        config.route("/{a}/{b}", get().to(|_: ValidPath<Pair>| async { "" }));
    });
    let axum = Server::start({
        use axum::routing::{get, post};
        use sguard::axum::{ValidForm, ValidJson, ValidPath, ValidQuery};
        axum::Router::new()
            .route("/json", post(|_: ValidJson<Pair>| async {}))
            .route("/form", post(|_: ValidForm<Pair>| async {}))
            .route("/query", get(|_: ValidQuery<Pair>| async {}))
            .route("/{a}/{b}", get(|_: ValidPath<Pair>| async {}))
            .layer(axum::Extension(settings()))
    });
    for server in [actix, axum] {
        for answer in [
            server.json("/json", r#"{"a":0,"b":0}"#),
            server.form("/form", "a=0&b=0"),
            server.get("/query?a=0&b=0"),
            server.get("/0/0"),
        ] {
            assert_eq!(answer.summary(), "422 /a: must not be empty");
        }
    }
}

#[test]
fn a_rejections_status_is_that_of_the_applications_error_handler() {
    let server = Server::actix(|app| {
        let status = async |it: Result<ValidJson<Note>, Rejection>| {
            it.err().unwrap().status().as_str().to_owned()
        };
        app.app_data(JsonConfig::default().error_handler(|_, _| ErrorImATeapot("mine")))
            .route("/", post().to(status));
    });
    assert_eq!(["{", "{}"].map(|it| server.json("/", it).body), ["418", "422"]);
}
