//! Adapters for web frameworks.

pub mod axum;
