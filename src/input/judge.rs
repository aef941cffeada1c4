//! Runs the rules on a value that has been read, so that the reader need not know whether they wait.

use super::fault::Fault;
use super::limits::{Caps, Judged};
use crate::error::GuardError;
use crate::guard::{Mode, Sink};
use crate::validate::{Valid, Validate, normalize, run_normalized};
use crate::waiting::{AsyncError, Futures, Jobs, ValidateAsync, ask};

pub trait Judge<T> {
    type Accepted;

    /// Runs the rules on a value that has no stand-in, and gives the verdict.
    fn whole(&mut self, value: T, caps: Caps) -> Result<Self::Accepted, GuardError>;

    /// Runs the rules on a value with stand-ins. The report takes its failures from the first call, so only
    /// that call keeps the rules that wait. It calls again to learn a field's bounds or its secrets.
    fn partial(&mut self, value: T, caps: Caps, mode: Mode) -> Judged;
}

/// A context is the judge of a model without rules that wait.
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

/// The judge of a model with rules that wait. It keeps the value and the jobs that borrow it, which are
/// awaited after the reader has gone.
pub(crate) struct Deferring<'a, T: ValidateAsync> {
    place: Option<&'a mut Option<T>>,
    context: &'a T::AsyncContext,
    jobs: Option<Jobs<<T::Futures as Futures>::Job<'a>>>,
}

impl<T: ValidateAsync> Judge<T> for &mut Deferring<'_, T> {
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
    read: impl FnOnce(&mut Deferring<'_, T>) -> Result<(), Fault>,
) -> Result<Valid<T>, Fault> {
    let mut value = None;
    {
        let mut judge = Deferring { place: Some(&mut value), context, jobs: None };
        match (read(&mut judge), judge.jobs) {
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
