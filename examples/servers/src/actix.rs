//! The registration API on actix-web.

use actix_web::http::StatusCode;
use actix_web::web::{Data, PayloadConfig, ServiceConfig, get, post, resource};
use sguard::actix::{
    Language, Rejection, ValidForm, ValidJson, ValidMultipart, ValidPath, ValidQuery,
};

use crate::Database;
use crate::profile::Profile;
use crate::users::{self, Search, Signup, UserPath};

pub fn configure(app: &mut ServiceConfig, database: Database) {
    app.app_data(Data::new(database))
        .app_data(PayloadConfig::new(2 << 20))
        .service(resource("/users").route(post().to(from_json)).route(get().to(search)))
        .route("/users/{id}", get().to(show))
        .route("/signup", post().to(from_form))
        .route("/profile", post().to(save));
}

type Created = Result<(String, StatusCode), Rejection>;

async fn from_json(
    database: Data<Database>,
    language: Language,
    ValidJson(signup): ValidJson<Signup>,
) -> Created {
    register(signup, &database, &language).await
}

async fn from_form(
    database: Data<Database>,
    language: Language,
    ValidForm(signup): ValidForm<Signup>,
) -> Created {
    register(signup, &database, &language).await
}

async fn register(signup: Signup, database: &Database, language: &Language) -> Created {
    let welcome =
        users::register(signup, database).await.map_err(|it| language.reject_async(it))?;
    Ok((welcome, StatusCode::CREATED))
}

async fn search(ValidQuery(search): ValidQuery<Search>) -> String {
    users::search(&search)
}

async fn show(ValidPath(path): ValidPath<UserPath>) -> String {
    users::show(&path)
}

async fn save(ValidMultipart(profile): ValidMultipart<Profile>) -> String {
    profile.summary()
}
