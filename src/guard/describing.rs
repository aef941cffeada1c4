//! The hook of [`describe`](crate::describe): a guard that has no value, and notes what its rules ask for.
//!
//! That is a flag in its track, and not a `State`, because the closure of a scope has one type of
//! guard. Elsewhere the flag is a constant, so an optimized build has none of this.

/// On a guard that describes, it ends the method: with `note`, which is `None` if a schema cannot
/// say it, or with the guard to go on with.
macro_rules! describe {
    ($guard:ident, $rule:expr, $note:expr) => {
        describe!($guard => {
            #[allow(clippy::redundant_closure_call, reason = "so that `?` gives no note")]
            let note = (|| $note)();
            $guard.noted($rule, note)
        })
    };
    ($guard:ident => $next:expr) => {
        #[cfg(feature = "schema")]
        if $guard.track.describing != crate::guard::Describing::No {
            #[allow(unused_imports)]
            use crate::describe::{Constant, Datatype, Note, datatype};
            return $next;
        }
    };
}

#[cfg(feature = "schema")]
mod enabled {
    use alloc::vec::Vec;

    use crate::describe::{self, Datatype, Note, Noted};
    use crate::guard::{Describing, Guard, Name, Scope, Sink, State};

    impl Describing {
        /// The notes that `rules` give.
        pub(crate) fn run<'a, T: ?Sized + 'a>(
            self,
            rules: impl FnOnce(Guard<'a, T, Scope<'_>>),
        ) -> Vec<Noted> {
            let mut sink = Sink::new();
            let mut guard =
                Guard::start(Scope { sink: &mut sink, depth: 0 }, None, Name::plain(""));
            guard.track.describing = self;
            describe::collect(|| rules(guard))
        }
    }

    impl<'a, T: ?Sized, S: State, C> Guard<'a, T, S, C> {
        #[inline]
        pub(crate) fn noted(self, rule: &'static str, note: Option<Note>) -> Self {
            let is_sure = self.track.describing == Describing::Yes
                && Datatype::of::<T>() != Datatype::Unknown;
            describe::note(rule, note.filter(|note| is_sure || matches!(note, Note::Sensitive)));
            self.pass()
        }

        /// A user's `Optional` may have any form in a document.
        pub(crate) fn noted_option<U>(self, rule: &'static str, note: Note) -> Guard<'a, U, S, C> {
            let is_plain = Datatype::of::<T>() == Datatype::Option;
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

/// Starts a rule with its code, the names of its parameters, and what it asks for if a schema can say that.
macro_rules! rule {
    ($guard:ident, $code:expr $(, $params:expr)? $(=> $note:expr)?) => {{
        describe!($guard, $code, None$(.or($note))?);
        const RULE: crate::error::Rule = crate::error::Rule::new($code, rule!(@params $($params)?));
        &RULE
    }};
    (@params) => { &[] };
    (@params $params:expr) => { $params };
}
