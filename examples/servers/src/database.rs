//! The users, in SQLite.

use std::path::Path;

use argon2::{Argon2, PasswordHasher};
use sguard::{AsyncError, GuardError, Violation};
use sqlx::sqlite::{SqliteConnectOptions, SqlitePool, SqlitePoolOptions};

/// Two names are reserved, so that a new server has some that are taken. The example has no page to sign in,
/// so ada has a session from the start.
const SCHEMA: &str = "
    CREATE TABLE IF NOT EXISTS users (id INTEGER PRIMARY KEY, name TEXT NOT NULL, email TEXT, password_hash TEXT);
    CREATE UNIQUE INDEX IF NOT EXISTS users_name ON users (name);
    INSERT OR IGNORE INTO users (name) VALUES ('admin'), ('ada');
    CREATE TABLE IF NOT EXISTS sessions (token TEXT PRIMARY KEY, user INTEGER NOT NULL);
    INSERT OR IGNORE INTO sessions SELECT 'example', id FROM users WHERE name = 'ada';";

/// The application's state, and the context of its models.
#[derive(Clone)]
pub struct Database {
    pub pool: SqlitePool,
    pub(crate) page_size: u32,
}

impl Database {
    /// Opens or creates `file`. Without one, the users are kept in memory.
    pub async fn open(file: Option<&Path>) -> sqlx::Result<Self> {
        let options = match file {
            Some(file) => SqliteConnectOptions::new().filename(file).create_if_missing(true),
            None => "sqlite::memory:".parse()?,
        };
        // A database in memory ends with its connection, so that one is kept.
        let pool =
            SqlitePoolOptions::new().max_connections(1).idle_timeout(None).max_lifetime(None);
        let pool = pool.connect_with(options).await?;
        sqlx::raw_sql(SCHEMA).execute(&pool).await?;
        Ok(Self { pool, page_size: 50 })
    }

    pub(crate) async fn is_free(&self, name: &str) -> sqlx::Result<bool> {
        let query = sqlx::query_scalar("SELECT NOT EXISTS (SELECT 1 FROM users WHERE name = ?)");
        query.bind(name).fetch_one(&self.pool).await
    }

    /// Whether no other user has `value` in `column`.
    pub(crate) async fn is_free_for(
        &self,
        column: &'static str,
        value: &str,
        user: i64,
    ) -> sqlx::Result<bool> {
        let sql = format!("SELECT NOT EXISTS (SELECT 1 FROM users WHERE {column} = ? AND id != ?)");
        sqlx::query_scalar(&sql).bind(value).bind(user).fetch_one(&self.pool).await
    }

    pub(crate) async fn signed_in(&self, token: &str) -> sqlx::Result<Option<i64>> {
        let query = sqlx::query_scalar("SELECT user FROM sessions WHERE token = ?");
        query.bind(token).fetch_optional(&self.pool).await
    }

    pub(crate) async fn change(
        &self,
        user: i64,
        name: Option<String>,
        email: Option<String>,
    ) -> Result<(), AsyncError> {
        let query = sqlx::query(
            "UPDATE users SET name = coalesce(?, name), email = coalesce(?, email) WHERE id = ?",
        );
        written(query.bind(name).bind(email).bind(user).execute(&self.pool).await)
    }

    pub(crate) async fn add(
        &self,
        name: &str,
        email: &str,
        password: String,
    ) -> Result<(), AsyncError> {
        let hash = move || Argon2::default().hash_password(password.as_bytes());
        let hash = tokio::task::spawn_blocking(hash).await.map_err(lookup)?.map_err(lookup)?;
        let query = sqlx::query("INSERT INTO users (name, email, password_hash) VALUES (?, ?, ?)");
        written(query.bind(name).bind(email).bind(hash.to_string()).execute(&self.pool).await)
    }
}

fn written<T>(result: sqlx::Result<T>) -> Result<(), AsyncError> {
    match result {
        Ok(_) => Ok(()),
        // Another request has taken the name since the rule looked.
        Err(sqlx::Error::Database(error)) if error.is_unique_violation() => {
            Err(GuardError::from(Violation::new("taken").at("userName")).into())
        }
        Err(error) => Err(lookup(error)),
    }
}

fn lookup(error: impl std::error::Error + Send + Sync + 'static) -> AsyncError {
    AsyncError::Lookup(error.into())
}
