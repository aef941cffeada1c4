//! A guard that has no value, and notes what its rules ask for.
//!
//! That is a flag in its track, and not a `State`, because the closure of a scope has one type of
//! guard. Elsewhere the flag is a constant, so an optimized build has none of this.

/// Starts a rule. On a guard that describes, it ends the rule with `note`, which is `None` if a
/// schema cannot say it.
macro_rules! describe {
    ($guard:expr, $rule:expr, $note:expr) => {
        #[cfg(feature = "schema")]
        if $guard.is_describing() {
            #[allow(unused_imports)]
            use crate::{
                error::Note,
                types::shape::{self, Shape},
            };
            #[allow(clippy::redundant_closure_call, reason = "so that `?` gives no note")]
            let note = (|| $note)();
            return $guard.noted($rule, note);
        }
    };
}

#[cfg(feature = "schema")]
pub(crate) use enabled::Describing;

#[cfg(feature = "schema")]
mod enabled {
    use alloc::vec::Vec;

    use crate::error::{Note, Noted};
    use crate::guard::{Guard, Name, Scope, State};
    use crate::types::shape::Shape;

    #[derive(Clone, Copy, PartialEq)]
    pub(crate) enum Describing {
        No,
        Yes,
        /// The guard stands at something that the document may not have in this form.
        Blindly,
    }

    impl<'s> Scope<'s> {
        pub(crate) fn describing<'a, T: ?Sized>(self, how: Describing) -> Guard<'a, T, Self> {
            let mut guard = Guard::start(self, None, Name::plain(""));
            guard.track.describing = how;
            guard
        }
    }

    impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(crate) fn is_describing(&self) -> bool {
            self.track.describing != Describing::No
        }

        #[inline]
        pub(crate) fn noted(mut self, rule: &'static str, note: Option<Note>) -> Self {
            let is_sure =
                self.track.describing == Describing::Yes && Shape::of::<T>() != Shape::Unknown;
            let note = note.filter(|note| is_sure || matches!(note, Note::Sensitive));
            self.state.lend(|sink| sink.notes().push(Noted { rule, note }));
            self.pass()
        }

        /// Describes the rules of a scope on the items, the keys or the values.
        pub(crate) fn noted_parts<'p, P: ?Sized + 'p>(
            mut self,
            rule: &'static str,
            note: impl FnOnce(Vec<Noted>) -> Option<Note>,
            rules: impl FnOnce(Guard<'p, P, Scope<'_>>),
        ) -> Self {
            let how = self.track.describing;
            let notes = self.state.lend(|sink| {
                let before = sink.notes().len();
                rules(Scope { sink, depth: 0 }.describing(how));
                sink.notes().split_off(before)
            });
            self.noted(rule, note(notes))
        }

        /// A user's `Optional` may have any form in a document.
        pub(crate) fn noted_option<U>(self, rule: &'static str, note: Note) -> Guard<'a, U, S, C> {
            let is_plain = Shape::of::<T>() == Shape::Option;
            if is_plain { self.noted(rule, Some(note)) } else { self.blind(rule) }.view(None)
        }

        /// Describes the rules of a step that goes on where a schema cannot follow.
        pub(crate) fn blind(self, rule: &'static str) -> Self {
            let mut guard = self.noted(rule, None);
            guard.track.describing = Describing::Blindly;
            guard
        }
    }
}
