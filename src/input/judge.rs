//! Who runs the rules of a value that has been read.

use super::fault::Fault;
use super::rules::{Caps, Judged};
use crate::error::GuardError;
use crate::guard::{Mode, Sink};
use crate::validate::{Valid, Validate, normalize, run_normalized};
use crate::waiting::{AsyncError, Futures, Jobs, ValidateAsync, ask};

pub trait Judge<T> {
    type Accepted;

    /// On a value that is all the client's.
    fn whole(&mut self, value: T, caps: Caps) -> Result<Self::Accepted, GuardError>;

    /// On a value with stand-ins. The failures of the first call count, and later ones only ask.
    fn partial(&mut self, value: T, caps: Caps, mode: Mode) -> Judged;
}

/// The context of a model without rules that wait.
impl<T: Validate<Context = C>, C: ?Sized> Judge<T> for &C {
    type Accepted = Valid<T>;

    #[inline]
    fn whole(&mut self, mut value: T, caps: Caps) -> Result<Valid<T>, GuardError> {
        let mut sink = if caps == Caps::DEFAULT { Sink::new() } else { caps.sink(Mode::USUAL) };
        run_normalized(&mut value, &mut sink, self);
        sink.into_result().map(|()| Valid(value))
    }

    fn partial(&mut self, mut value: T, caps: Caps, mode: Mode) -> Judged {
        let mut sink = caps.sink(mode);
        run_normalized(&mut value, &mut sink, self);
        Judged { wanted: sink.wanted(), error: sink.into_result().err() }
    }
}

/// Keeps the value and the jobs that borrow it, for after the reader has gone.
pub(crate) struct Asker<'a, T: ValidateAsync> {
    place: Option<&'a mut Option<T>>,
    context: &'a T::AsyncContext,
    jobs: Option<Jobs<<T::Futures as Futures>::Job<'a>>>,
}

impl<T: ValidateAsync> Judge<T> for &mut Asker<'_, T> {
    type Accepted = ();

    fn whole(&mut self, value: T, caps: Caps) -> Result<(), GuardError> {
        self.partial(value, caps, Mode::USUAL).error.map_or(Ok(()), Err)
    }

    fn partial(&mut self, mut value: T, caps: Caps, mode: Mode) -> Judged {
        let mut sink = caps.sink(mode);
        let Some(place) = self.place.take() else {
            normalize(&mut value, &mut sink);
            let (error, jobs) = ask(&value, self.context, sink);
            return Judged { error, wanted: jobs.wanted };
        };
        let value = place.insert(value);
        normalize(value, &mut sink);
        let (error, jobs) = ask(value, self.context, sink);
        Judged { error, wanted: self.jobs.insert(jobs).wanted }
    }
}

/// Lets `read` give a value to its judge, and then awaits the rules that wait.
pub(crate) async fn awaited<T: ValidateAsync>(
    context: &T::AsyncContext,
    read: impl FnOnce(&mut Asker<'_, T>) -> Result<(), Fault>,
) -> Result<Valid<T>, Fault> {
    let mut value = None;
    {
        let mut asker = Asker { place: Some(&mut value), context, jobs: None };
        match (read(&mut asker), asker.jobs) {
            (Ok(()), _) => {}
            (Err(fault), Some(jobs)) if fault.error.ledger.pending > 0 => {
                fault.settle(jobs).await?
            }
            (Err(fault), _) => return Err(fault),
        }
    }
    // A reader accepts only what it has given to its judge.
    value.map(Valid).ok_or_else(|| AsyncError::Lookup("no value was read".into()).into())
}
