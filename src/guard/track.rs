//! What a guard remembers about its value.

use crate::error::Secrecy;

/// Failures are counted back from the end of the ledger, so all counts are a constant zero on the
/// passing path and the optimizer removes the steps that depend on them.
#[derive(Clone, Copy)]
pub(crate) struct Track {
    /// The failures of the last rule or scope: what a modifier changes.
    pub(crate) recent: u32,
    /// The failures since the chain came to this value: what `sensitive` goes back over.
    pub(crate) span: u32,
    pub(crate) failed: bool,
    pub(crate) bailed: bool,
    /// The derive looked into an `Option` and found `None`, which its presence rules still judge.
    pub(crate) absent: bool,
    pub(crate) secrecy: Secrecy,
    #[cfg(feature = "schema")]
    pub(crate) describing: Describing,
    /// How the scope's own value was left, once `and` has moved on from it.
    left: Option<Summary>,
    /// Up to 16 bytes travel packed in two registers, where the optimizer loses sight of which
    /// fields are constant. That doubles the time of a loop over fields.
    _unpacked: u32,
}

/// What a scope tells the guard that opened it. The default is that of a model or of one rule.
#[derive(Clone, Copy, Default)]
pub(crate) struct Summary {
    pub(crate) secrecy: Secrecy,
    pub(crate) bailed: bool,
    /// The scope is a closure in the chain, so `bail` does not count what `merge` took in there.
    pub(crate) spares_merged: bool,
}

impl Summary {
    /// That of a closure on the parts of a value, whose `bail` is not the value's.
    #[inline(always)]
    pub(crate) fn of_parts(secrecy: Secrecy) -> Self {
        Self { secrecy, bailed: false, spares_merged: true }
    }
}

impl Track {
    pub(crate) const NEW: Self = Self {
        recent: 0,
        span: 0,
        failed: false,
        bailed: false,
        absent: false,
        secrecy: Secrecy::OPEN,
        #[cfg(feature = "schema")]
        describing: Describing::No,
        left: None,
        _unpacked: 0,
    };

    /// The same track, at a value of type `T`.
    #[inline(always)]
    #[allow(clippy::extra_unused_type_parameters, reason = "only a feature has secret types")]
    pub(super) fn at<T: ?Sized>(self) -> Self {
        #[cfg(feature = "secrecy")]
        return Self { secrecy: self.secrecy | of_type::<T>(), ..self };
        #[cfg(not(feature = "secrecy"))]
        self
    }

    /// The track of the next value.
    #[inline(always)]
    pub(super) fn next(self) -> Self {
        Self { left: Some(self.summary()), ..Self::NEW }
    }

    /// The track of a scope on the same value.
    #[inline(always)]
    pub(super) fn inner(self) -> Self {
        Self { recent: 0, span: 0, bailed: false, left: None, ..self }
    }

    #[inline(always)]
    pub(crate) fn summary(self) -> Summary {
        match self.left {
            None => Summary { secrecy: self.secrecy, bailed: self.bailed, spares_merged: true },
            // A secret that a scope reached with `and` is likely a part of the scope's value.
            Some(left) => {
                Summary { secrecy: left.secrecy | Relation::Field.outward(self.secrecy), ..left }
            }
        }
    }

    #[inline(always)]
    pub(super) fn failed(&mut self, added: u32) {
        self.failed = true;
        self.merged(added);
    }

    #[inline(always)]
    pub(super) fn merged(&mut self, added: u32) {
        self.recent = added;
        self.span += added;
    }

    /// Forgets the newest `dropped` failures.
    #[inline(always)]
    pub(super) fn trimmed(&mut self, dropped: u32) {
        self.recent = self.recent.saturating_sub(dropped);
        self.span = self.span.saturating_sub(dropped);
    }
}

/// Whether a guard has no value, and notes what its rules ask for.
#[cfg(feature = "schema")]
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Describing {
    No,
    Yes,
    /// The guard stands at something that the document may not have in this form.
    Blindly,
}

/// How the value of a scope stands to the value around it.
#[derive(Clone, Copy)]
pub(crate) enum Relation {
    Same,
    Field,
    Item,
    Key,
}

impl Relation {
    /// The secrecy that the outer value gets from the inner one's.
    #[inline(always)]
    pub(super) fn outward(self, inner: Secrecy) -> Secrecy {
        match self {
            Self::Same => inner,
            Self::Field => inner & Secrecy::WHOLE,
            // A path prints a key whole, secret parts and all.
            Self::Key if inner.has(Secrecy::WHOLE) => Secrecy::ALL,
            Self::Item | Self::Key => inner & Secrecy::PARTS,
        }
    }

    /// The secrecy that the outer value gets if the scope is skipped. Map keys and lists of allowed
    /// values stay, since a client could not use the error without them.
    #[inline(always)]
    pub(super) fn if_skipped(self) -> Secrecy {
        match self {
            Self::Same => Secrecy::UNSURE,
            Self::Field => Secrecy::WHOLE,
            Self::Item | Self::Key => Secrecy::UNSURE_OF_ITEMS,
        }
    }
}

/// The secrecy that a value has by its type.
#[cfg(feature = "secrecy")]
#[inline(always)]
fn of_type<T: ?Sized>() -> Secrecy {
    let is_secret = crate::error::identity::is_or_points_to::<T, secrecy::SecretString>();
    if is_secret { Secrecy::ALL } else { Secrecy::OPEN }
}
