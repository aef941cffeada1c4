//! What is known of a model's rules without a value, for the reader of a request. It is not part
//! of the API.

/// The parts of a value that have something to tell.
#[derive(Clone, Copy)]
pub struct Outline(pub &'static [Member]);

/// A field, a variant, or the items of a collection.
#[derive(Clone, Copy)]
pub struct Member {
    /// How a document leads to it.
    pub way: Way,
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
pub enum Way {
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
    pub const UNKNOWN: Self = Self(&[Member {
        hides: Hides::Unknown,
        read_from: 1,
        is_bounded: true,
        ..Member::new(Way::Same, Self::none)
    }]);

    /// That of a value without rules.
    pub fn none() -> Self {
        Self(&[])
    }
}

impl Member {
    /// A part without rules of its own.
    pub const fn new(way: Way, inner: fn() -> Outline) -> Self {
        Self { way, hides: Hides::Nothing, read_from: u8::MAX, is_bounded: false, inner }
    }
}
