//! Models that carry their own rules.

mod context;
mod modifiers;
mod outline;
#[cfg(feature = "input")]
mod modifiers_at;
mod pass;
mod model;
mod nested;
mod containers;
mod valid;

pub use context::{Contextless, NoContext, Waits};
pub use model::Validate;
pub use modifiers::{Modifiers, Unread};
pub use outline::{Hides, Member, Outline, Presence, Tag, Way};
pub use pass::Pass;
pub use valid::Valid;

pub(crate) use context::{Is, Supplies};
#[cfg(feature = "input")]
pub(crate) use model::run_normalized;
pub(crate) use model::{enter, enter_with, normalize};
pub(crate) use pass::address;
