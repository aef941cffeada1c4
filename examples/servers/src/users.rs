//! The models of a registration API, and its work.

use serde::Deserialize;
use sguard::{AsyncError, Describe, Validate};
use utoipa::{IntoParams, ToSchema};

use crate::Database;

#[derive(Deserialize, Validate, Describe, ToSchema)]
#[serde(rename_all = "camelCase")]
#[guard(context = Database)]
pub struct Signup {
    #[guard(length(3..=20), bail, matches("[a-z0-9_]+"))]
    #[guard(satisfies_async("taken", |name| ctx.is_free(name)))]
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

#[derive(Deserialize, Validate, Describe, IntoParams)]
#[guard(context = Database)]
pub struct Search {
    #[guard(between(1, ctx.page_size))]
    limit: Option<u32>,
}

#[derive(Deserialize, Validate, Describe, IntoParams)]
pub struct UserPath {
    #[guard(greater_than(0))]
    id: u64,
}

pub async fn register(signup: Signup, database: &Database) -> Result<String, AsyncError> {
    database.add(&signup.user_name, &signup.email, signup.password).await?;
    Ok(format!("welcome, {} ({} interests)\n", signup.user_name, signup.interests.len()))
}

pub fn search(search: &Search) -> String {
    format!("the first {} users\n", search.limit.unwrap_or(10))
}

pub fn show(path: &UserPath) -> String {
    format!("user {}\n", path.id)
}
