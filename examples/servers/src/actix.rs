//! The registration API on actix-web.

use std::pin::Pin;

use actix_web::error::InternalError;
use actix_web::http::StatusCode;
use actix_web::web::{Data, PayloadConfig, ServiceConfig, get, patch, post, resource};
use actix_web::{Error, FromRequest, HttpMessage, HttpRequest, dev::Payload};
use sguard::actix::{
    Language, Rejection, ValidForm, ValidJson, ValidMultipart, ValidPath, ValidQuery,
};
use sguard::actix::{ValidHeaders, ValidRequest, WithContext};

use crate::Database;
use crate::account::{self, Caller, Changes, OwnPath, Retry};
use crate::profile::Profile;
use crate::users::{self, Search, Signup, UserPath};

pub fn configure(app: &mut ServiceConfig, database: Database) {
    app.app_data(Data::new(database))
        .app_data(PayloadConfig::new(2 << 20))
        .service(resource("/users").route(post().to(from_json)).route(get().to(search)))
        .service(resource("/users/{id}").route(get().to(show)).route(patch().to(change)))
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
        users::register(signup, database).await.map_err(|it| language.reject_or_fail(it))?;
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

impl FromRequest for Caller {
    type Error = Error;
    type Future = Pin<Box<dyn Future<Output = Result<Self, Error>>>>;

    fn from_request(request: &HttpRequest, _: &mut Payload) -> Self::Future {
        let (request, status) = (request.clone(), |status| InternalError::new("", status));
        Box::pin(async move {
            if let Some(known) = request.extensions().get::<Self>() {
                return Ok(known.clone());
            }
            let database = Data::<Database>::extract(&request).await?;
            let authorization = request.headers().get("authorization").map(|it| it.as_bytes());
            let caller = Self::of(authorization, &database)
                .await
                .or(Err(status(StatusCode::INTERNAL_SERVER_ERROR)))?;
            let caller = caller.ok_or(status(StatusCode::UNAUTHORIZED))?;
            request.extensions_mut().insert(caller.clone());
            Ok(caller)
        })
    }
}

type Change = (
    WithContext<Caller, ValidPath<OwnPath>>,
    ValidHeaders<Retry>,
    WithContext<Caller, ValidJson<Changes>>,
);

async fn change(language: Language, request: ValidRequest<Change>) -> Result<String, Rejection> {
    let (_, retry, WithContext(caller, ValidJson(changes))) = request.0;
    account::change(&caller, &retry, changes).await.map_err(|it| language.reject_or_fail(it))
}
