//! The signed-in user changes their account: rules on a path, a header and a body that know who asks.

use serde::Deserialize;
use sguard::{AsyncError, Describe, Validate};
use utoipa::{IntoParams, ToSchema};

use crate::Database;

/// The context of one request. Each framework has an extractor that builds it, and keeps it in the
/// request's extensions: the path and the body both ask for it.
#[derive(Clone)]
pub struct Caller {
    id: i64,
    database: Database,
}

impl Caller {
    /// The user whose token is in an `Authorization` header.
    pub(crate) async fn of(
        authorization: Option<&[u8]>,
        database: &Database,
    ) -> sqlx::Result<Option<Self>> {
        let token = authorization.and_then(|it| str::from_utf8(it).ok()?.strip_prefix("Bearer "));
        let Some(token) = token else { return Ok(None) };
        Ok(database.signed_in(token).await?.map(|id| Self { id, database: database.clone() }))
    }
}

#[derive(Deserialize, Validate, Describe, IntoParams)]
#[guard(context = Caller)]
pub struct OwnPath {
    #[guard(satisfies("not_yours", |id| *id == ctx.id))]
    id: i64,
}

#[derive(Deserialize, Validate, Describe, IntoParams)]
#[serde(rename_all = "kebab-case")]
pub struct Retry {
    #[guard(uuid)]
    idempotency_key: String,
}

#[derive(Deserialize, Validate, Describe, ToSchema)]
#[serde(rename_all = "camelCase")]
#[guard(context = Caller, async(concurrent = 2))]
pub struct Changes {
    #[guard(length(3..=20), bail, matches("[a-z0-9_]+"))]
    #[guard(satisfies_async("taken", |name| ctx.database.is_free_for("name", name, ctx.id)))]
    user_name: Option<String>,
    #[guard(email)]
    #[guard(satisfies_async("taken", |email| ctx.database.is_free_for("email", email, ctx.id)))]
    email: Option<String>,
}

pub async fn change(
    caller: &Caller,
    retry: &Retry,
    changes: Changes,
) -> Result<String, AsyncError> {
    caller.database.change(caller.id, changes.user_name, changes.email).await?;
    Ok(format!("changed user {} ({})\n", caller.id, retry.idempotency_key))
}
