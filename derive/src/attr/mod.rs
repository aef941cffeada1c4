//! The first stage: from the tokens of attributes to lists.

pub mod vocabulary;
mod rule;
mod literal;
pub mod guard;
pub mod normalize;
pub mod serde;

pub use literal::Literal;
pub use rule::{Rule, reach_a_model};
pub use vocabulary::Kind;
