//! The registration API on actix-web.

use actix_web::http::StatusCode;
use actix_web::web::{Data, ServiceConfig, get, post, resource};
use sguard::actix::{Language, Rejection, ValidForm, ValidJson, ValidPath, ValidQuery};

use crate::users::{self, LIMITS, Search, Signup, UserPath};

pub fn configure(app: &mut ServiceConfig) {
    app.app_data(Data::new(LIMITS))
        .service(resource("/users").route(post().to(from_json)).route(get().to(search)))
        .route("/users/{id}", get().to(show))
        .route("/signup", post().to(from_form));
}

type Created = Result<(String, StatusCode), Rejection>;

async fn from_json(language: Language, ValidJson(signup): ValidJson<Signup>) -> Created {
    register(&signup, &language).await
}

async fn from_form(language: Language, ValidForm(signup): ValidForm<Signup>) -> Created {
    register(&signup, &language).await
}

async fn register(signup: &Signup, language: &Language) -> Created {
    let welcome = users::register(signup).await.map_err(|error| language.reject(error))?;
    Ok((welcome, StatusCode::CREATED))
}

async fn search(ValidQuery(search): ValidQuery<Search>) -> String {
    users::search(&search)
}

async fn show(ValidPath(path): ValidPath<UserPath>) -> String {
    users::show(&path)
}
