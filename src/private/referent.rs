//! Lets `guard!` look through one reference.

use super::ladder::{Ground, One};
use crate::guard::{Guard, Name, Root, Sink};

impl<'b, T: ?Sized> One<&&'b T> {
    #[inline(always)]
    pub fn guard(&self, source: &'static str) -> Guard<'b, T> {
        Ground { asked: *self.asked }.guard(source)
    }
}

impl<'a, T: ?Sized> Ground<&'a T> {
    #[inline(always)]
    pub fn guard(&self, source: &'static str) -> Guard<'a, T> {
        Guard::start(Root::new(Sink::new()), Some(self.asked), Name::source(source))
    }
}
