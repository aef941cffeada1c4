//! Example servers: one registration API on two frameworks, and a gRPC service.

pub mod actix;
pub mod axum;
pub mod grpc;
mod users;
