//! The routes and their models. It stores nothing: `admin` and `ada` are the names that are taken.

use axum::Router;
use axum::http::StatusCode;
use axum::routing::{get, post};
use serde::Deserialize;
use sguard::axum::{Language, Rejection, ValidForm, ValidJson, ValidPath, ValidQuery};
use sguard::{Guard, Validate};

/// The router's state, and the context of `Search`.
#[derive(Clone)]
struct Limits {
    page_size: u32,
}

#[derive(Deserialize, Validate)]
#[serde(rename_all = "camelCase")]
struct Signup {
    #[guard(length(3..=20), bail, matches("[a-z0-9_]+"))]
    user_name: String,
    #[guard(email)]
    email: String,
    #[guard(sensitive, length(8..))]
    password: String,
    #[guard(between(13, 130))]
    age: Option<u8>,
    #[serde(default)]
    #[guard(length(..=5), each(length(2..=20)))]
    interests: Vec<String>,
}

#[derive(Deserialize, Validate)]
#[guard(context = Limits)]
struct Search {
    #[guard(between(1, ctx.page_size))]
    limit: Option<u32>,
}

#[derive(Deserialize, Validate)]
struct UserPath {
    #[guard(greater_than(0))]
    id: u64,
}

pub fn router() -> Router {
    Router::new()
        .route("/users", post(from_json).get(search))
        .route("/users/{id}", get(show))
        .route("/signup", post(from_form))
        .with_state(Limits { page_size: 50 })
}

type Created = Result<(StatusCode, String), Rejection>;

async fn from_json(language: Language, ValidJson(signup): ValidJson<Signup>) -> Created {
    register(&signup, &language).await
}

async fn from_form(language: Language, ValidForm(signup): ValidForm<Signup>) -> Created {
    register(&signup, &language).await
}

async fn register(signup: &Signup, language: &Language) -> Created {
    Guard::that(&signup.user_name, "userName")
        .satisfies_async("taken", |name| is_free(name))
        .await
        .or_else_err(|error| language.reject(error))?;
    let interests = signup.interests.len();
    Ok((StatusCode::CREATED, format!("welcome, {} ({interests} interests)\n", signup.user_name)))
}

/// Stands for a database query.
async fn is_free(name: &str) -> bool {
    !["admin", "ada"].contains(&name)
}

async fn search(ValidQuery(search): ValidQuery<Search>) -> String {
    format!("the first {} users\n", search.limit.unwrap_or(10))
}

async fn show(ValidPath(path): ValidPath<UserPath>) -> String {
    format!("user {}\n", path.id)
}
