//! Models that carry their own rules.

mod context;
mod outline;
mod pass;
mod model;
mod nested;
mod containers;
mod valid;

pub use context::{NoContext, Waits};
pub use model::Validate;
pub use outline::{Hides, Member, Outline, Presence, Way};
pub use pass::Pass;
pub use valid::Valid;

pub(crate) use context::{Contextless, Supplies};
#[cfg(any(feature = "json", feature = "form"))]
pub(crate) use model::run_normalized;
pub(crate) use model::{enter, enter_with, normalize};
pub(crate) use pass::address;
