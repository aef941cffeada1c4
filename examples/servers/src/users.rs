//! The models of a registration API, and its work. It stores nothing.

use serde::Deserialize;
use sguard::{Describe, Guard, GuardError, Validate};
use utoipa::{IntoParams, ToSchema};

/// The application's state, and the context of `Search`.
#[derive(Clone)]
pub struct Limits {
    page_size: u32,
}

pub const LIMITS: Limits = Limits { page_size: 50 };

#[derive(Deserialize, Validate, Describe, ToSchema)]
#[serde(rename_all = "camelCase")]
pub struct Signup {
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

#[derive(Deserialize, Validate, Describe, IntoParams)]
#[guard(context = Limits)]
#[into_params(parameter_in = Query)]
pub struct Search {
    #[guard(between(1, ctx.page_size))]
    limit: Option<u32>,
}

#[derive(Deserialize, Validate, Describe, IntoParams)]
#[into_params(parameter_in = Path)]
pub struct UserPath {
    #[guard(greater_than(0))]
    id: u64,
}

pub async fn register(signup: &Signup) -> Result<String, GuardError> {
    Guard::that(&signup.user_name, "userName")
        .satisfies_async("taken", |name| is_free(name))
        .await
        .ensure()?;
    Ok(format!("welcome, {} ({} interests)\n", signup.user_name, signup.interests.len()))
}

/// Stands for a database query.
async fn is_free(name: &str) -> bool {
    !["admin", "ada"].contains(&name)
}

pub fn search(search: &Search) -> String {
    format!("the first {} users\n", search.limit.unwrap_or(10))
}

pub fn show(path: &UserPath) -> String {
    format!("user {}\n", path.id)
}
