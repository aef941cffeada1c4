//! Example servers: one registration API on two frameworks, and a gRPC service.

mod account;
pub mod actix;
pub mod axum;
mod database;
pub mod grpc;
mod messages;
mod page;
mod profile;
pub mod users;

pub use database::Database;
pub use messages::catalog;
