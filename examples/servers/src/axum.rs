//! The registration API on axum, with its OpenAPI document.

use axum::extract::{FromRequestParts, State};
use axum::http::{StatusCode, request::Parts};
use axum::routing::{get, post};
use axum::{Json, Router};
use sguard::axum::{Language, Rejection, ValidForm, ValidJson, ValidPath, ValidQuery};
use sguard::axum::{ValidHeaders, ValidRequest, WithContext};
use sguard::data::Problem;
use sguard::schema;
use utoipa::OpenApi;

use crate::account::{self, Caller, Changes, OwnPath, Retry};
use crate::users::{self, Search, Signup, UserPath};
use crate::{Database, page};

#[derive(OpenApi)]
#[openapi(
    info(title = "Users", license(name = "MIT", identifier = "MIT")),
    paths(from_json, from_form, search, show, change)
)]
struct Api;

pub fn router(database: Database) -> Router {
    let mut api = Api::openapi();
    schema::openapi::<Signup>(&mut api);
    schema::openapi::<Changes>(&mut api);
    let mut api = serde_json::json!(api);
    schema::portable(&mut api);
    Router::new()
        .route("/users", post(from_json).get(search))
        .route("/users/{id}", get(show).patch(change))
        .route("/signup", post(from_form))
        .route("/profile", get(page::show).post(page::save))
        .route("/openapi.json", get(Json(api)))
        .with_state(database)
}

type Created = Result<(StatusCode, String), Rejection>;

#[utoipa::path(post, path = "/users", request_body = Signup, responses(
    (status = 201, description = "Registered"),
    (status = 422, description = "Not valid", body = Problem, content_type = "application/problem+json"),
))]
async fn from_json(
    database: State<Database>,
    language: Language,
    ValidJson(signup): ValidJson<Signup>,
) -> Created {
    register(signup, &database, &language).await
}

#[utoipa::path(post, path = "/signup", responses((status = 201, description = "Registered")),
    request_body(content = Signup, content_type = "application/x-www-form-urlencoded"))]
async fn from_form(
    database: State<Database>,
    language: Language,
    ValidForm(signup): ValidForm<Signup>,
) -> Created {
    register(signup, &database, &language).await
}

async fn register(signup: Signup, database: &Database, language: &Language) -> Created {
    let welcome =
        users::register(signup, database).await.map_err(|it| language.reject_or_fail(it))?;
    Ok((StatusCode::CREATED, welcome))
}

#[utoipa::path(get, path = "/users", params(ValidQuery<Search>), responses((status = 200, description = "Found")))]
async fn search(ValidQuery(search): ValidQuery<Search>) -> String {
    users::search(&search)
}

#[utoipa::path(get, path = "/users/{id}", params(ValidPath<UserPath>), responses((status = 200, description = "Found")))]
async fn show(ValidPath(path): ValidPath<UserPath>) -> String {
    users::show(&path)
}

impl FromRequestParts<Database> for Caller {
    type Rejection = StatusCode;

    async fn from_request_parts(
        parts: &mut Parts,
        database: &Database,
    ) -> Result<Self, StatusCode> {
        if let Some(known) = parts.extensions.get::<Self>() {
            return Ok(known.clone());
        }
        let authorization = parts.headers.get("authorization").map(|it| it.as_bytes());
        let caller =
            Self::of(authorization, database).await.or(Err(StatusCode::INTERNAL_SERVER_ERROR))?;
        Ok(parts.extensions.get_or_insert(caller.ok_or(StatusCode::UNAUTHORIZED)?).clone())
    }
}

type Change = (
    WithContext<Caller, ValidPath<OwnPath>>,
    ValidHeaders<Retry>,
    WithContext<Caller, ValidJson<Changes>>,
);

#[utoipa::path(patch, path = "/users/{id}", params(ValidPath<OwnPath>, ValidHeaders<Retry>), request_body = Changes,
    responses((status = 200, description = "Changed"), (status = 401, description = "Not signed in")))]
async fn change(language: Language, request: ValidRequest<Change>) -> Result<String, Rejection> {
    let (_, retry, WithContext(caller, ValidJson(changes))) = request.0;
    account::change(&caller, &retry, changes).await.map_err(|it| language.reject_or_fail(it))
}
