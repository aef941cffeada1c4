//! What counts as text, a collection, a map, an option or a number.

#[macro_use]
mod lists;

mod collection;
mod digits;
mod empty;
mod flag;
mod lookup;
mod mark;
mod number;
mod optional;
mod text;

#[cfg(feature = "bytes")]
mod bytes;
#[cfg(feature = "rust_decimal")]
mod decimal;
#[cfg(feature = "secrecy")]
mod secret;
#[cfg(feature = "url")]
mod url;

pub use collection::{Collection, Map};
pub use digits::Digits;
pub use empty::Empty;
pub use flag::Flag;
pub use number::{Divisible, Float, Fractional, Signed};
pub use optional::Optional;
pub use text::Text;

pub(crate) use mark::is_mark;
