//! A payload that keeps a copy of what passes, and can hold back its end.

use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec::Vec;
use core::cell::{Cell, RefCell};
use core::pin::Pin;
use core::task::{Context, Poll, ready};

use actix_web::dev::Payload;
use actix_web::error::PayloadError;
use actix_web::web::Bytes;
use futures_core::Stream;

#[derive(Default)]
pub(super) struct Recording {
    pub(super) bytes: RefCell<Vec<u8>>,
    pub(super) is_whole: Cell<bool>,
    pub(super) is_broken: Cell<bool>,
    /// Lets the reader see the end. Nothing wakes it: whoever sets this polls it again.
    pub(super) may_end: Cell<bool>,
}

struct Tee(Payload, Rc<Recording>);

pub(super) fn tee(payload: Payload, copy: Rc<Recording>) -> Payload {
    Payload::Stream { payload: Box::pin(Tee(payload, copy)) }
}

impl Stream for Tee {
    type Item = Result<Bytes, PayloadError>;

    fn poll_next(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let Self(payload, copy) = self.get_mut();
        let next =
            if copy.is_whole.get() { None } else { ready!(Pin::new(payload).poll_next(context)) };
        match &next {
            Some(Ok(chunk)) if !copy.may_end.get() => {
                copy.bytes.borrow_mut().extend_from_slice(chunk)
            }
            Some(Ok(_)) => {}
            Some(Err(error)) => copy.is_broken.set(!matches!(error, PayloadError::Overflow)),
            None => copy.is_whole.set(true),
        }
        if next.is_none() && !copy.may_end.get() { Poll::Pending } else { Poll::Ready(next) }
    }
}
