//! The registration API of the other example servers, on poem.

pub mod adapter;

use poem::http::StatusCode;
use poem::web::Data;
use poem::{Endpoint, EndpointExt, Request, Result, Route, get, handler, post};
use sguard::web::Headers;
use sguard_servers::Database;
use sguard_servers::users::{self, Search, Signup, UserPath};

use adapter::{ValidForm, ValidJson, ValidPath, ValidQuery, reject};

pub fn routes(database: Database) -> impl Endpoint {
    Route::new()
        .at("/users", post(from_json).get(search))
        .at("/users/:id", get(show))
        .at("/signup", post(from_form))
        .data(database)
}

type Created = Result<(StatusCode, String)>;

#[handler]
async fn from_json(request: &Request, db: Data<&Database>, signup: ValidJson<Signup>) -> Created {
    register(signup.0, &db, request).await
}

#[handler]
async fn from_form(request: &Request, db: Data<&Database>, signup: ValidForm<Signup>) -> Created {
    register(signup.0, &db, request).await
}

async fn register(signup: Signup, database: &Database, request: &Request) -> Created {
    let refuse = |error| reject(Headers::new(request.headers()).language().reject_or_fail(error));
    Ok((StatusCode::CREATED, users::register(signup, database).await.map_err(refuse)?))
}

#[handler]
fn search(ValidQuery(search_for): ValidQuery<Search>) -> String {
    users::search(&search_for)
}

#[handler]
fn show(ValidPath(path): ValidPath<UserPath>) -> String {
    users::show(&path)
}
