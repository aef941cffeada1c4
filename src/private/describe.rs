//! What `#[derive(Describe)]` calls.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::ladder::{Ground, One};
use crate::describe::{self, Datatype, Describe, Note, Noted, Shape};
use crate::guard::{Describing, Guard, Scope};

/// What `rules` ask of a field.
pub fn describe<'a, T: ?Sized + 'a>(rules: impl FnOnce(Guard<'a, T, Scope<'_>>)) -> Vec<Noted> {
    Describing::Yes.run(rules)
}

#[doc(hidden)]
impl<'a, 's, T: ?Sized, C> Guard<'a, T, Scope<'s>, C> {
    /// Goes on at the type that `inside` has found.
    pub fn __describe_inside<U: ?Sized>(self, _: Option<&'a U>) -> Guard<'a, U, Scope<'s>, C> {
        if try_specialize::type_eq_ignore_lifetimes::<T, U>() {
            return self.view(None);
        }
        let is_plain = Datatype::of::<T>() == Datatype::Option;
        let mut guard = if is_plain { self.noted("", Some(Note::Optional)) } else { self };
        if !is_plain {
            guard.track.describing = Describing::Blindly;
        }
        guard.view(None)
    }

    pub fn __required(self) -> Self {
        self.presence("required", Note::Required)
    }

    pub fn __null(self) -> Self {
        self.presence("absent", Note::Null)
    }

    fn presence(self, rule: &'static str, note: Note) -> Self {
        let is_sure = self.track.describing == Describing::Yes;
        // Whatever the value is, `null` is none.
        self.view::<bool>(None).noted(rule, is_sure.then_some(note)).view(None)
    }

    /// Notes only the lower end of what `rule` asks for, or only the upper one.
    pub fn __one_end(self, is_min: bool, rule: impl FnOnce(Self) -> Self) -> Self {
        let (guard, notes) = describe::collecting(|| rule(self));
        for Noted { rule, note } in notes {
            describe::note(rule, note.and_then(|it| it.one_end(is_min)));
        }
        guard
    }

    pub fn __left_out(self, rule: &'static str) -> Self {
        self.noted(rule, None)
    }
}

impl<T: Describe + ?Sized> One<PhantomData<T>> {
    pub fn shape(&self) -> Option<Shape> {
        Some(T::__shape())
    }
}

impl<T> Ground<T> {
    pub fn shape(&self) -> Option<Shape> {
        None
    }
}
