//! Example servers: one registration API on two frameworks, and a gRPC service.

pub mod actix;
pub mod axum;
mod database;
pub mod grpc;
mod page;
mod profile;
mod users;

pub use database::Database;
