//! The last stage: the impls. It cannot fail, and only writes calls: it never tests a value itself.

mod emitter;
mod options;
mod asking;
mod secrets;
mod reads;
mod warnings;
mod calls;
mod plain;
mod normalize;
mod outline;
pub mod validate;
pub mod describe;
pub mod empty;
