//! Rules that wait, in the extractors and on the example's database.

use std::cell::Cell;
use std::rc::Rc;

use actix_web::web::{get, post};
use axum::Router;
use sguard::{NoContext, Validate};
use tonic::Code;

use super::client::Server;
use super::{FORM, GOOD, database, run, servers};
use crate::waiting::{Db, Signup};

fn codes(server: &Server, target: &str, body: &str) -> (u16, Vec<String>) {
    let answer =
        if target == "/users" { server.json(target, body) } else { server.form(target, body) };
    let errors = if answer.status == 201 { Default::default() } else { answer.problem() };
    let code = |it: &serde_json::Value| format!("{} {}", it["path"], it["code"]).replace('"', "");
    (answer.status, errors["errors"].as_array().into_iter().flatten().map(code).collect())
}

#[test]
fn a_taken_name_is_in_the_one_answer() {
    let all = ["age wrong_type", "password min_length", "userName taken"].map(String::from);
    for server in servers(&database()) {
        let json = r#"{"userName":"ada","email":"a@example.org","password":"short","age":"old"}"#;
        let form = "userName=ada&email=a%40example.org&password=short&age=old";
        assert_eq!(codes(&server, "/users", json), (422, all.to_vec()));
        assert_eq!(codes(&server, "/signup", form), (422, all.to_vec()));
    }
}

#[test]
fn of_sixteen_registrations_at_once_one_wins() {
    let database = database();
    for (server, name) in servers(&database).iter().zip(["\"one\"", "\"two\""]) {
        let (body, start) = (GOOD.replace("\"bob\"", name), std::sync::Barrier::new(16));
        let register = || {
            start.wait();
            codes(server, "/users", &body)
        };
        let mut answers: Vec<_> = std::thread::scope(|scope| {
            let threads: Vec<_> = (0..16).map(|_| scope.spawn(register)).collect();
            threads.into_iter().map(|it| it.join().unwrap()).collect()
        });
        answers.sort();
        assert_eq!(answers[0], (201, vec![]));
        assert_eq!(answers[1..], vec![(422, vec!["userName taken".to_owned()]); 15]);
    }
    let stored = sqlx::query_scalar("SELECT password_hash FROM users WHERE email IS NOT NULL");
    let hashes: Vec<String> = run(stored.fetch_all(&database.pool)).unwrap();
    assert!(
        hashes.len() == 2 && hashes.iter().all(|it| it.starts_with("$argon2id$")),
        "{hashes:?}"
    );
}

#[test]
fn a_closed_pool_is_a_500_without_its_text() {
    let database = database();
    run(database.pool.close());
    for server in servers(&database) {
        for answer in [server.json("/users", GOOD), server.form("/signup", FORM)] {
            assert_eq!(answer.summary(), "500 : the request could not be checked");
            assert!(!answer.body.contains("pool"), "{}", answer.body);
        }
        assert_eq!(codes(&server, "/users", &GOOD.replace("\"bob\"", "\"B\"")).0, 422);
    }
}

#[derive(serde::Deserialize, Validate)]
struct Name {
    #[guard(satisfies_async("taken", async |name: &str| Db::default().is_free(name).await))]
    name: String,
}

#[test]
fn queries_and_paths_wait_and_the_application_gets_its_error() {
    use sguard::{actix, axum as ax};
    let own = |it: ax::Rejection| match it.lookup_error() {
        Some(cause) => Ok(cause.downcast_ref::<std::io::Error>().unwrap().to_string()),
        None => Err(it),
    };
    let router = Router::new()
        .route("/", axum::routing::get(async |it: ax::ValidQuery<Name>| it.0.name))
        .route("/{name}", axum::routing::get(async |it: ax::ValidPath<Name>| it.0.name));
    let axum = Server::start(router.layer(ax::Format::new(own)));
    let actix = Server::actix(|app| {
        app.route("/", get().to(async |it: actix::ValidQuery<Name>| it.0.name))
            .route("/{name}", get().to(async |it: actix::ValidPath<Name>| it.0.name));
    });
    for target in ["/?name=", "/"] {
        for server in [&axum, &actix] {
            assert_eq!(server.get(&format!("{target}bob")).summary(), "200 bob");
            assert_eq!(server.get(&format!("{target}taken")).summary(), "422 /name: is not valid");
        }
        assert_eq!(axum.get(&format!("{target}down")).body, "no route to db");
        assert_eq!(actix.get(&format!("{target}down")).status, 500);
    }
}

#[test]
fn actix_takes_futures_that_are_not_send() {
    #[derive(serde::Deserialize, Validate)]
    #[guard(async(?Send), context = Rc<Cell<u8>>)]
    struct Ticket(#[guard(satisfies_async("used", async |it| ctx.replace(*it) != *it))] u8);
    let server = Server::actix(|app| {
        let handler = async |it: sguard::actix::ValidJson<Ticket>| it.0.0.to_string();
        app.app_data(Rc::new(Cell::new(0_u8))).route("/", post().to(handler));
    });
    assert_eq!([7, 7, 8].map(|it| server.json("/", it.to_string()).status), [200, 422, 200]);
}

#[test]
fn tonic_and_other_frameworks_wait_too() {
    let call = |name: &str| {
        let request = tonic::Request::new(Name { name: name.into() });
        run(async { tokio::spawn(sguard::tonic::validate_async(request, &NoContext)).await })
            .unwrap()
    };
    assert_eq!(call("bob").unwrap().name, "bob");
    assert_eq!(call("taken").err().unwrap().code(), Code::InvalidArgument);
    let down = call("down").err().unwrap();
    assert_eq!(
        (down.code(), down.message()),
        (Code::Unavailable, "the request could not be checked")
    );
    assert_eq!(std::error::Error::source(&down).unwrap().to_string(), "no route to db");

    let headers = sguard::web::Headers::new([("content-type", "application/json")]);
    let status = |name: &str| {
        let body = format!(r#"{{"userName":"{name}","password":"long enough"}}"#);
        run(headers.json_async::<Signup>(body, &Db::default()))
            .map_or_else(|it| it.status(), |_| 200)
    };
    assert_eq!(["bob", "taken", "down"].map(status), [200, 422, 500]);
}
