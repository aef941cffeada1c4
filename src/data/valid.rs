//! `Valid<T>` on the wire.

use core::fmt::{self, Display, Write};

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::error::{GuardError, OneLine};
use crate::validate::{Is, NoContext, Valid, Validate};

impl<T: Serialize> Serialize for Valid<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::serialize(self, serializer)
    }
}

/// A model whose rules can run while it is deserialized.
#[diagnostic::on_unimplemented(
    message = "`Valid<{Self}>` cannot be deserialized",
    label = "`{Self}` must derive `Validate`, with no context and no rules that wait",
    note = "serde has no context to give and cannot wait, so read the model itself, with `input::from_json_with`, `input::from_json_async` or an extractor",
    note = "in a field, write `#[guard(nested)]` and leave out the `Valid`"
)]
pub trait NeedsNoContext: Validate<Context = NoContext> {}

#[diagnostic::do_not_recommend]
impl<T> NeedsNoContext for T
where
    T: Validate<Context: Is<NoContext>>,
    T: Validate<Context = NoContext>,
{
}

/// For a `T: Validate<Context = NoContext>`.
///
/// The error has each failure's path and message, and no actual value. An error of `T`'s own passes
/// through, and may quote the input.
impl<'de, T: Deserialize<'de> + NeedsNoContext> Deserialize<'de> for Valid<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[cfg(feature = "input")]
        crate::messages::relay::Watch::note(core::any::type_name::<T>(), || {
            T::__outline().any(|member, _| member.is_secret(false))
        });
        let value = T::deserialize(deserializer)?;
        #[cfg(feature = "input")]
        if crate::messages::relay::Excuse::holds() {
            return Ok(Self(value));
        }
        Self::new(value).map_err(|error| D::Error::custom(Listed(error)))
    }
}

struct Listed(GuardError);

impl Display for Listed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        #[cfg(feature = "input")]
        crate::messages::relay::offer(&self.0, true);
        for (position, failure) in self.0.iter().enumerate() {
            let before = if position > 0 { "; " } else { "" };
            let colon = if failure.path().is_empty() { "" } else { ": " };
            write!(OneLine(&mut *f), "{before}{}{colon}{}", failure.path(), failure.message())?;
        }
        Ok(())
    }
}
