//! One registration API, for each framework.

pub mod axum;
