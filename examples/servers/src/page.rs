//! An HTML form on axum, which is shown again with its messages when it is refused.

use askama::Template;
use axum::http::header::{ACCEPT, VARY};
use axum::http::{HeaderMap, StatusCode};
use axum::response::{Html, IntoResponse, Response};
use sguard::axum::{Rejection, ValidMultipart};
use sguard::web::Submitted;

use crate::profile::Profile;

/// askama escapes what an `.html` template shows.
#[derive(Default, Template)]
#[template(path = "profile.html")]
struct Page {
    form: Submitted,
    language: &'static str,
}

impl IntoResponse for Page {
    fn into_response(self) -> Response {
        self.render().map(Html).map_err(|_| StatusCode::INTERNAL_SERVER_ERROR).into_response()
    }
}

pub async fn show() -> impl IntoResponse {
    Page::default()
}

pub async fn save(
    headers: HeaderMap,
    profile: Result<ValidMultipart<Profile>, Rejection>,
) -> Response {
    let accept = headers.get(ACCEPT).and_then(|it| it.to_str().ok()).unwrap_or_default();
    match profile {
        Ok(profile) => profile.summary().into_response(),
        Err(rejection) if accept.contains("text/html") => {
            let page = Page { form: rejection.submitted(), language: rejection.language().tag() };
            (rejection.status(), [(VARY, "Accept, Accept-Language")], page).into_response()
        }
        Err(rejection) => rejection.into_response(),
    }
}
