//! What is known of a node, besides its value.
//!
//! A node has one variant of each enum from [`Position`] to [`Showing`], and starts with the first.
//! It has any number of [`Flag`]s and of [`ReadAs`]. Each enum says who sets it. [`States`] packs
//! them into three bytes, since nodes are most of a bad request's memory.

/// Where the node stands in its parent. The source sets it, and it does not change.
#[derive(Clone, Copy)]
pub(super) enum Position {
    /// An entry of an object, or the outermost node.
    Entry,
    /// An entry whose key no type takes, such as one with half of a surrogate pair.
    BrokenKey,
    /// An entry whose key is a number or a bool, and not only its text.
    TypedKey,
    Item,
}

/// How a form has sent the node. The source sets it, and it does not change.
#[derive(Clone, Copy)]
pub(super) enum Spelling {
    /// Under one name, which may be repeated. So is any node of a source that is no form.
    Plain,
    /// Under names with further steps, such as `address[city]`.
    Bracketed,
    /// As a list with an index for each item, which a map can take as its key.
    Numbered,
    /// In a part that is JSON, so it has a type and is read as JSON is.
    Typed,
}

/// Whose value it is. Any node that is not `Sent` is a stand-in. `stand_in.rs`, `plain.rs` and
/// `Reader::append` set it, and it is never taken back. A cast makes no stand-in: the item that
/// `Reader::wrap_in_list` makes is one only if its list is.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    Sent,
    /// A stand-in for a value that was sent, or a part of one that is copied as a whole.
    Replaced,
    /// A stand-in for a field or an item that was not sent.
    Added,
}

/// Whether a rule on the node can be trusted. It only gets worse.
#[derive(Clone, Copy)]
pub(super) enum Health {
    Sound,
    /// The node, or one in it, has a finding. `Reader::record` sets this.
    Damaged,
    /// What the rules see here may not be what was sent. The report sets this, after the reading.
    Unsure,
}

/// How a form's value has been changed to fit its type. `cast.rs` sets it and takes it back.
#[derive(Clone, Copy)]
pub(super) enum Coercion {
    None,
    /// Text has become a number, a bool or `null`.
    Coerced,
    /// A single value has become a list, whose one item is a new node.
    Wrapped,
    /// A numbered list is read as a map.
    Keyed,
}

/// Whether the type gets to see the node.
#[derive(Clone, Copy)]
pub(super) enum Showing {
    Shown,
    /// `repair.rs` has left it out for good: its key was refused, or no stand-in fits.
    Dropped,
    /// `blanks.rs` has left out this blank of a form, so that its field gets its default or its list loses it.
    Omitted,
    /// The blank is shown, since its field has no default or it is in a map. It is not left out again.
    Needed,
}

/// A note that one mechanism of the reader keeps on a node.
#[derive(Clone, Copy)]
pub(super) enum Flag {
    /// The type does not see the node, until the search in `locate.rs` or `probe_fields.rs` ends.
    Aside,
    /// The type sees only a part of the node, until the sweep in `sweep.rs` ends.
    Folded,
    /// The search in `variants/` may no longer change how this value of a form is read.
    Settled,
    /// The node is in a sample, which is tried as a whole and not repaired. `stand_in.rs` sets it.
    Copied,
    /// A `Valid<T>` in the node is built without its rules. `Reader::excuse` sets it, for good.
    Excused,
}

/// How a type has asked for the node. `deserializer.rs` and `access.rs` add these, and none is taken back.
#[derive(Clone, Copy)]
pub(super) enum ReadAs {
    /// Its keys are the names of fields. With `Map`, this is a struct with a flattened field.
    Struct,
    Map,
    /// As a tuple or an enum, which needs each of its parts in place.
    Fixed,
    Optional,
    /// As whatever it is, through `deserialize_any`.
    Untyped,
    /// Through a seed, which can be used only once, so the node is no frame.
    Seeded,
}

/// A variant of one of the enums above.
pub(super) trait NodeState: Copy {
    /// The bits that tell whether a node has it, and their value if so.
    fn bits(self) -> (u32, u32);
}

macro_rules! states {
    (one of $($one:ident at $at:literal),+; any of $($any:ident from $from:literal),+) => {
        $(impl NodeState for $one {
            fn bits(self) -> (u32, u32) {
                (0b11 << $at, (self as u32) << $at)
            }
        })+
        $(impl NodeState for $any {
            fn bits(self) -> (u32, u32) {
                (1 << ($from + self as u32), 1 << ($from + self as u32))
            }
        })+
    };
}
states! {
    one of Position at 0, Spelling at 2, Origin at 4, Health at 6, Coercion at 8, Showing at 10;
    any of Flag from 12, ReadAs from 17
}

#[derive(Clone, Copy, Default)]
pub(super) struct States([u8; 3]);

impl States {
    #[inline]
    fn word(self) -> u32 {
        u32::from_le_bytes([self.0[0], self.0[1], self.0[2], 0])
    }

    #[inline]
    pub(super) fn is(self, state: impl NodeState) -> bool {
        self.word() & state.bits().0 == state.bits().1
    }

    /// Turning off a state that the node has gives the first variant of its enum.
    #[inline]
    pub(super) fn set(&mut self, state: impl NodeState, is_on: bool) {
        let (before, (mask, bits)) = (*self, state.bits());
        if is_on || self.is(state) {
            let [low, middle, high, _] =
                (self.word() & !mask | if is_on { bits } else { 0 }).to_le_bytes();
            self.0 = [low, middle, high];
        }
        debug_assert!(self.may_follow(before), "{:?} cannot follow {:?}", self.0, before.0);
    }

    /// The invariants: which changes can happen, and which states can stand together.
    fn may_follow(self, before: Self) -> bool {
        let implies = |first: bool, second: bool| !first || second;
        implies(self.is(Origin::Sent), before.is(Origin::Sent))
            && implies(self.is(Health::Sound), before.is(Health::Sound))
            && implies(self.is(Coercion::Keyed), self.is(Spelling::Numbered))
            && implies(self.is(Spelling::Typed), self.is(Coercion::None))
            && implies(self.is(Showing::Needed), self.is(Position::Entry))
            && implies(self.is(Flag::Copied), !self.is(Origin::Sent))
    }
}
