//! An application's own format, on both servers.

use actix_web::{HttpResponse, web};
use axum::http::StatusCode;
use axum::response::AppendHeaders;
use axum::{Router, routing};
use serde::Deserialize;
use sguard::{Guard, GuardError, Validate, actix as x, axum as a};

use super::client::{Answer, Server};

#[derive(Deserialize, Validate)]
struct Model {
    #[guard(between(1, 9))]
    n: u8,
}

const JSON: &str = "Content-Type: application/json";
const FORM: &str = "Content-Type: application/x-www-form-urlencoded";
const GERMAN: &str = "Accept-Language: de";
const BETWEEN: &str = "n between muss zwischen 1 und 9 liegen";

fn chain() -> Result<&'static str, GuardError> {
    Guard::that(&0, "n").between(1, 9).ensure().map(|()| "ok")
}

/// The same text from either framework's rejection.
macro_rules! text {
    ($rejection:expr) => {{
        let failure = $rejection.error().first();
        format!("{} {} {}", failure.path(), failure.code(), $rejection.language().message(failure))
    }};
}

fn axum_routes() -> Router {
    let conflict = async |it: a::Language| {
        chain().map_err(|error| it.reject(error).with_status(StatusCode::CONFLICT))
    };
    let cookies = AppendHeaders([("set-cookie", "a=1"), ("set-cookie", "b=2")]);
    let guarded = async |_: a::ValidQuery<Model>, request, next: axum::middleware::Next| {
        next.run(request).await
    };
    Router::new()
        .route("/json", routing::post(async |_: a::ValidJson<Model>| "ok"))
        .route("/form", routing::post(async |_: a::ValidForm<Model>| "ok"))
        .route("/query", routing::get(async |_: a::ValidQuery<Model>| "ok"))
        .route("/path/{n}", routing::get(async |_: a::ValidPath<Model>| "ok"))
        .route("/miswired", routing::get(async |_: a::ValidPath<(Model, Model)>| "ok"))
        .route("/bare", routing::get(async || chain()))
        .route("/conflict", routing::get(conflict))
        .route("/tuple", routing::get(async || (StatusCode::GONE, chain())))
        .route("/cookies", routing::get(async move || (cookies, chain())))
        .route("/guarded", routing::get(async || "ok").layer(axum::middleware::from_fn(guarded)))
        .route("/other", routing::get(async || (StatusCode::UNPROCESSABLE_ENTITY, "mine")))
}

fn axum_server() -> Server {
    let own = a::Format::new(|it| (it.status(), text!(it)));
    let other = a::Format::new(|_| (StatusCode::IM_A_TEAPOT, "other"));
    let inner = axum_routes().nest("/inner", axum_routes().layer(other)).layer(own);
    Server::start(inner.nest("/usual", axum_routes()))
}

fn actix_routes(prefix: &str) -> actix_web::Scope {
    use actix_web::middleware::{DefaultHeaders, Next, from_fn};
    let conflict = async |it: x::Language| {
        chain().map_err(|error| it.reject(error).with_status(actix_web::http::StatusCode::CONFLICT))
    };
    let guarded = async |_: x::ValidQuery<Model>, request, next: Next<_>| next.call(request).await;
    let cookie = DefaultHeaders::new().add(("set-cookie", "a=1"));
    web::scope(prefix)
        .route("/json", web::post().to(async |_: x::ValidJson<Model>| "ok"))
        .route("/form", web::post().to(async |_: x::ValidForm<Model>| "ok"))
        .route("/query", web::get().to(async |_: x::ValidQuery<Model>| "ok"))
        .route("/path/{n}", web::get().to(async |_: x::ValidPath<Model>| "ok"))
        .route("/miswired", web::get().to(async |_: x::ValidPath<(Model, Model)>| "ok"))
        .route("/bare", web::get().to(async || chain()))
        .route("/conflict", web::get().to(conflict))
        .route("/cookies", web::get().to(async || chain()).wrap(cookie))
        .route("/guarded", web::get().to(async || "ok").wrap(from_fn(guarded)))
        .route("/other", web::get().to(async || HttpResponse::UnprocessableEntity().body("mine")))
}

fn actix_server() -> Server {
    Server::actix(|app| {
        let own = x::Format::new(|it| HttpResponse::build(it.status()).body(text!(it)));
        let other = x::Format::new(|_| HttpResponse::ImATeapot().body("other"));
        let inner = actix_routes("").service(actix_routes("/inner").wrap(other)).wrap(own);
        app.service(actix_routes("/usual")).service(inner);
    })
}

fn said(answer: Answer) -> String {
    assert!(!answer.head.contains("problem+json"), "{}", answer.head);
    format!("{} {}", answer.status, answer.body)
}

#[test]
fn it_answers_for_each_extractor_and_status() {
    let large = " ".repeat((2 << 20) + 1);
    for server in [axum_server(), actix_server()] {
        for (request, media, body, expected) in [
            ("POST /json", JSON, r#"{"n":1}"#, "200 ok".to_string()),
            ("POST /json", JSON, r#"{"n":0}"#, format!("422 {BETWEEN}")),
            ("POST /form", FORM, "n=0", format!("422 {BETWEEN}")),
            ("GET /query?n=0", JSON, "", format!("422 {BETWEEN}")),
            ("GET /path/0", JSON, "", format!("422 {BETWEEN}")),
            ("GET /guarded?n=0", JSON, "", format!("422 {BETWEEN}")),
            ("GET /bare", JSON, "", format!("422 {BETWEEN}")),
            ("GET /conflict", JSON, "", format!("409 {BETWEEN}")),
            ("POST /json", JSON, "{", "400  bad_syntax ".into()),
            ("POST /json", JSON, &large, "413  body_too_large ".into()),
            ("POST /json", FORM, "n=1", "415  content_type ".into()),
            ("GET /miswired", JSON, "", "500  bad_syntax ".into()),
            ("GET /other", JSON, "", "422 mine".into()),
        ] {
            let answer = said(server.send(request, &[media, GERMAN], body));
            assert!(answer.starts_with(&expected), "{request}: {answer}");
        }
    }
}

#[test]
fn routers_in_one_process_can_differ() {
    for server in [axum_server(), actix_server()] {
        assert_eq!(said(server.get("/bare")), "422 n between must be between 1 and 9");
        assert_eq!(said(server.get("/inner/bare")), "418 other");
        assert_eq!(said(server.get("/inner/guarded?n=0")), "418 other");
        assert_eq!(server.get("/usual/bare").summary(), "422 /n: must be between 1 and 9");
    }
}

#[test]
fn a_layer_finds_the_rejection_with_and_without_a_format() {
    use actix_web::middleware::{Next, from_fn};
    let axum = {
        let own = a::Format::new(|it| (it.status(), text!(it)));
        let count = async |mut response: axum::response::Response| {
            let found = response.extensions().get::<a::Rejection>().map(|it| text!(it));
            *response.body_mut() = found.unwrap_or_default().into();
            response
        };
        let routes = axum_routes().layer(own).layer(a::Format::new(|_| "outer"));
        routes.nest("/usual", axum_routes()).layer(axum::middleware::map_response(count))
    };
    let actix = Server::actix(|app| {
        let own = x::Format::new(|it| HttpResponse::build(it.status()).body(text!(it)));
        let count = async |request, next: Next<_>| {
            let usual = next.call(request).await?;
            let found = usual.response().extensions().get::<x::Rejection>().map(|it| text!(it));
            Ok(usual
                .into_response(HttpResponse::UnprocessableEntity().body(found.unwrap_or_default())))
        };
        let routes =
            web::scope("").service(actix_routes("/usual")).service(actix_routes("").wrap(own));
        app.service(routes.wrap(from_fn(count)));
    });
    for server in [Server::start(axum), actix] {
        for target in ["/query?n=0", "/bare", "/usual/query?n=0", "/usual/bare"] {
            let answer = server.get(target);
            assert_eq!(
                (answer.status, &*answer.body),
                (422, "n between must be between 1 and 9"),
                "{target}"
            );
        }
    }
}

#[test]
fn axum_writes_a_problem_at_once_unless_a_format_answers() {
    let error = Guard::that(&[0; 1000], "n").each(|it| it.positive()).ensure().unwrap_err();
    let len = sguard::web::AcceptLanguage::default().reject(error.clone()).body().len() as u64;
    let rejection = a::Rejection::from(error);
    let usual = axum::Router::new().fallback(move || std::future::ready(rejection.clone()));
    // The router would ask the body for its size.
    let drop_body = axum::middleware::map_response(async |_: axum::response::Response| ());
    let made = |app: axum::Router| {
        let (mut app, request) =
            (app.layer(drop_body.clone()), axum::extract::Request::<axum::body::Body>::default());
        let call = || drop(pollster::block_on(tower_service::Service::call(&mut app, request)));
        allocation_counter::measure(call).bytes_total
    };
    assert!(made(usual.clone().layer(a::Format::new(|_| "own"))) < len / 4);
    assert!(made(usual) > len);
}

#[test]
fn a_handler_under_a_format_gets_the_bytes_of_a_problem() {
    let server = Server::actix(|app| {
        let route = web::to(async || {
            let error = Guard::that(&0, "n").positive().ensure().unwrap_err();
            let usual = actix_web::ResponseError::error_response(&error).into_body();
            actix_web::body::MessageBody::try_into_bytes(usual).unwrap()
        });
        let format = x::Format::new(|_| HttpResponse::Gone().finish());
        app.service(web::scope("").wrap(format).default_service(route));
    });
    assert!(server.get("/").body.contains("must be positive"));
}

#[test]
fn the_old_name_of_reject_or_fail_still_works() {
    let down = || sguard::AsyncError::Lookup("down".into());
    assert_eq!(a::Language::default().reject_async(down()).status(), 500);
    assert_eq!(x::Language::default().reject_async(down()).status(), 500);
}

#[test]
fn what_other_code_has_put_on_the_response_stays() {
    let (axum, actix) = (axum_server(), actix_server());
    for (server, cookies) in [(&axum, 2), (&actix, 1)] {
        let head = server.get("/cookies").head + "\r\n";
        assert_eq!(head.matches("set-cookie: ").count(), cookies, "{head}");
        assert!(head.contains("vary: Accept-Language\r\n"), "{head}");
        assert!(head.contains("content-length: 33\r\n"), "{head}");
    }
    assert_eq!(axum.get("/tuple").status, 410);
}

#[test]
fn a_glob_of_web_leaves_the_names_of_an_adapter_alone() {
    use sguard::{axum::*, web::*};
    assert_eq!(Language::default().tag(), Headers::default().language().tag());
}
