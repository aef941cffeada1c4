//! What is known of a model's rules without a value, for the reader of a request. It is not part
//! of the API.

use alloc::vec::Vec;

use super::modifiers::Modifiers;

/// The parts of a value.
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
    /// The other fields whose rules read it, by all their names. Unless `read_from` is 0, they do so only if
    /// they have something to judge.
    pub read_by: &'static [(&'static str, Presence)],
    /// Its rules may have bounds.
    pub is_bounded: bool,
    /// Its `if_missing` and `if_unreadable`.
    pub modifiers: Option<&'static Modifiers>,
    /// For a variant that does not stand under its own name, and for the tag itself.
    pub chosen_by: Option<&'static Tag>,
    /// The outline of the models in it.
    pub inner: fn() -> Outline,
}

/// How a document chooses a variant.
pub struct Tag {
    /// The field that names it.
    pub field: &'static str,
    /// Its name and aliases. An untagged variant has none.
    pub names: &'static [&'static str],
}

/// What a field must have for its rules to run.
#[derive(Clone, Copy, PartialEq)]
pub enum Presence {
    /// It is an `Option`, whose rules skip `None`.
    Value,
    /// The rules are on its items.
    Items,
}

/// How a document leads from a value to a part.
#[derive(Clone, Copy)]
pub enum Way {
    /// By this name, or by an alias that follows it.
    Named(&'static [&'static str]),
    /// By any index or key.
    Any,
    /// It is the value itself.
    Same,
    /// It is the value itself, if that is this variant.
    Variant,
    /// It is what the named parts leave over.
    Flattened,
    /// These fields, tags and variants without content have nothing to tell but their names.
    Plain(&'static [&'static str]),
    /// It is made from the value by the user's code, so its parts may be anywhere in that.
    Converted,
    /// It is the value itself, whose rules do not run with these. This gives its type's name.
    Unchecked(fn() -> &'static str),
}

/// What the rules of a part hide.
#[derive(Clone, Copy, PartialEq)]
pub enum Hides {
    /// Nothing.
    Nothing,
    /// It has no rules, but its type may have a `Valid<T>` inside.
    Opaque,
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

    /// That of a type which is no model, and not one of the standard ones.
    pub const OPAQUE: Self =
        Self(&[Member { hides: Hides::Opaque, ..Member::new(Way::Same, Self::none) }]);

    /// That of a value without rules.
    pub fn none() -> Self {
        Self(&[])
    }

    /// Whether `test` holds for a member at any depth. It is told whether that member's rules run.
    pub fn any(self, mut test: impl FnMut(&Member, bool) -> bool) -> bool {
        // A model may hold itself, so each outline is looked at once.
        let (mut seen, mut next) = (Vec::from([(self.0, true)]), 0);
        while let Some(&(members, runs)) = seen.get(next) {
            next += 1;
            for member in members {
                if test(member, runs) {
                    return true;
                }
                let inner = ((member.inner)().0, runs && !matches!(member.way, Way::Unchecked(_)));
                let is_seen =
                    |it: &(&[Member], bool)| core::ptr::eq(it.0, inner.0) && it.1 == inner.1;
                if !inner.0.is_empty() && !seen.iter().any(is_seen) {
                    seen.push(inner);
                }
            }
        }
        false
    }

    /// Whether a part is a secret, whatever running the rules would tell.
    pub fn has_secrets(self) -> bool {
        self.any(Member::is_secret)
    }

    /// Whether only running the rules tells if some part is a secret.
    pub fn has_unknown_rules(self) -> bool {
        self.any(|member, runs| runs && member.hides == Hides::Unknown)
    }
}

impl Member {
    /// A part without rules of its own.
    pub const fn new(way: Way, inner: fn() -> Outline) -> Self {
        Self {
            way,
            hides: Hides::Nothing,
            read_from: u8::MAX,
            read_by: &[],
            is_bounded: false,
            modifiers: None,
            chosen_by: None,
            inner,
        }
    }

    /// Unknown rules that do not run cannot be asked, so they count as hiding all.
    pub fn is_secret(&self, runs: bool) -> bool {
        matches!(self.hides, Hides::Items | Hides::All) || (self.hides == Hides::Unknown && !runs)
    }
}
