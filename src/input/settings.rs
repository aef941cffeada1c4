//! How documents are read.

use alloc::{string::String, sync::Arc, vec::Vec};

use super::limits::Caps;

/// How documents are read. Make one at start-up: it is cheap to clone.
///
/// A server takes it once for all its extractors: axum as an `Extension` layer, actix-web as
/// application data, and tonic as an extension of the request.
///
/// ```
/// # #[cfg(all(feature = "json", feature = "derive"))] {
/// use sguard::input::Settings;
///
/// #[derive(Debug, serde::Deserialize, sguard::Validate)]
/// struct Point { x: u8, y: u8, z: u8 }
///
/// let error = Settings::new().max_failures(2).json::<Point>("{}").unwrap_err();
/// assert_eq!((error.len(), error.is_truncated()), (2, true));
/// # }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Settings {
    pub(super) is_single_pass: bool,
    pub(crate) caps: Caps,
    /// As JSON.
    pub(super) samples: Option<Arc<Vec<String>>>,
}

impl Settings {
    /// The defaults, which the functions of [`input`](super) use.
    pub const fn new() -> Self {
        Self { is_single_pass: false, caps: Caps::DEFAULT, samples: None }
    }

    /// Stops at the first value that does not deserialize, and tries no stand-in. That failure is
    /// the only one, and the error is truncated. A request that deserializes gets all its rules.
    ///
    /// Choose this if a `Deserialize` has effects, or may panic under `panic = "abort"`. JSON is
    /// then deserialized exactly once. A form's text may still be offered twice, as text and as the
    /// number, the bool or the `None` that it stands for.
    pub fn single_pass(self) -> Self {
        Self { is_single_pass: true, ..self }
    }

    /// Keeps at most `max` failures, and at least one. The default is 1,000. A model can lower this,
    /// and cannot raise it.
    pub fn max_failures(mut self, max: usize) -> Self {
        self.caps.max_failures = Some(max);
        self
    }

    /// Lets the rules go at most `max` models deep. The default is 128. A model can lower this, and
    /// cannot raise it. JSON itself ends at serde_json's 127 levels.
    pub fn max_depth(mut self, max: usize) -> Self {
        self.caps.max_depth = Some(max);
        self
    }

    /// Adds a value that one of your types takes. It stands in where such a value is missing or
    /// bad, so that the rest of the request is still judged. It is tried on any type.
    ///
    /// ```
    /// let settings = sguard::input::Settings::new().sample("SKU-0001").sample([48.1, 11.6]);
    /// ```
    ///
    /// # Panics
    ///
    /// If `value` cannot be written as JSON, as a map with structs for keys cannot.
    #[cfg(feature = "json")]
    pub fn sample(mut self, value: impl serde::Serialize) -> Self {
        let json = serde_json::to_string(&value).expect("a sample must serialize as JSON");
        Arc::make_mut(self.samples.get_or_insert_default()).push(json);
        self
    }
}
