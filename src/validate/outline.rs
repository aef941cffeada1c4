//! What is known of a model's rules without a value, for the reader of a request. It is not part
//! of the API.

/// The parts of a value that have something to tell.
#[derive(Clone, Copy)]
pub struct Outline(pub &'static [Part]);

/// A field, a variant, or the items of a collection.
#[derive(Clone, Copy)]
pub struct Part {
    /// How a document leads to it.
    pub route: Route,
    /// What its rules hide.
    pub hides: Hides,
    /// A rule reads this many levels into it as a whole, so a stand-in from there on keeps that
    /// rule from being judged. At 0 it is another field's rule.
    pub read_from: u8,
    /// Its rules may have bounds.
    pub is_bounded: bool,
    /// The outline of the models in it.
    pub inner: fn() -> Outline,
}

/// How a document leads from a value to a part.
#[derive(Clone, Copy, PartialEq)]
pub enum Route {
    /// By this name, or by an alias that follows it.
    Named(&'static [&'static str]),
    /// By any index or key.
    Any,
    /// It is the value itself.
    Same,
    /// It is what the named parts leave over.
    Flattened,
}

/// What the rules of a part hide.
#[derive(Clone, Copy, PartialEq)]
pub enum Hides {
    /// Nothing.
    Nothing,
    /// Only running them tells.
    Unknown,
    /// Its items, but not its own keys.
    Items,
    /// All of it.
    All,
}

impl Outline {
    /// That of rules which are written by hand.
    pub const UNKNOWN: Self = Self(&[Part {
        hides: Hides::Unknown,
        read_from: 1,
        is_bounded: true,
        ..Part::new(Route::Same, Self::none)
    }]);

    /// That of a value without rules.
    pub fn none() -> Self {
        Self(&[])
    }
}

impl Part {
    /// A part without rules of its own.
    pub const fn new(route: Route, inner: fn() -> Outline) -> Self {
        Self { route, hides: Hides::Nothing, read_from: u8::MAX, is_bounded: false, inner }
    }
}
