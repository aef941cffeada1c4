//! The one way in: what a format gives the reader, and the steps from that to a verdict.

use serde::de::DeserializeOwned;

use super::fault::Fault;
use super::judge::{Judge, awaited};
use super::reader::{Listener, Reader};
use super::report;
use super::settings::Settings;
use super::tree::{Nodes, Syntax, Texts, Tree};
use crate::error::GuardError;
use crate::messages::relay::{Excuse, Watch};
use crate::validate::{Valid, Validate};
use crate::waiting::ValidateAsync;

/// Input in one of the formats, for [`Settings::read`]. The functions in [`source`](super::source) make
/// one, and so do those of `web`. Other crates cannot implement it.
pub trait Source {
    /// Otherwise its messages speak of a document.
    #[doc(hidden)]
    const __IS_OF_REQUEST: bool = true;

    /// Decodes the input for a `T`. The document is dropped before any rule is awaited.
    #[doc(hidden)]
    fn __open<T: DeserializeOwned + Validate>(
        &mut self,
        settings: &Settings,
    ) -> Result<impl Document, Fault>;
}

/// A source while it is read.
pub trait Document: Sized {
    /// Whether [`place`](Self::place) is worth a tree where the fast path has needed none.
    const PLACES_RULES: bool = false;

    /// The fast path: the value, if it can be read without nodes.
    fn direct<T: DeserializeOwned>(&self) -> Result<Option<T>, Fault> {
        Ok(None)
    }

    /// The nodes, for a `T`.
    fn parse<T: DeserializeOwned>(&self) -> Result<Parsed<'_>, Fault>;

    /// Says where the failures are, in the format's own terms.
    fn place(&self, error: GuardError, _reader: &Reader<'_>) -> Fault {
        error.into()
    }

    /// The last look at a fault, with no reader: a page keeps what was sent, and a file adds its lines.
    fn finish<T: DeserializeOwned + Validate>(self, fault: Fault, _: &mut impl Judge<T>) -> Fault {
        fault
    }
}

/// A document as nodes, with the text that they point into.
pub struct Parsed<'t>(pub(super) Nodes, pub(super) Texts<'t>, pub(super) Syntax);

impl Parsed<'_> {
    /// Gives `work` a reader of the nodes, which has the application's samples.
    pub(super) fn read<R>(self, settings: &Settings, work: impl FnOnce(Reader<'_>) -> R) -> R {
        #[cfg_attr(not(feature = "json"), expect(unused_mut))]
        let (Self(mut nodes, mut texts, syntax), mut samples) = (self, alloc::vec::Vec::new());
        #[cfg(feature = "json")]
        for sample in settings.samples.iter().flat_map(|all| &all[..]) {
            samples.extend(super::scan_json::add(sample, &mut texts, &mut nodes));
        }
        let _listener = syntax.is_textual.then(Listener::new);
        work(Reader::new(Tree::new(nodes, &texts), syntax, settings, samples))
    }
}

#[inline]
pub(crate) fn read<T: DeserializeOwned + Validate, J: Judge<T>, S: Source>(
    source: S,
    settings: &Settings,
    judge: J,
) -> Result<J::Accepted, Fault> {
    open_and_judge(source, settings, judge)
        .map_err(|it| if S::__IS_OF_REQUEST { it } else { it.of_document() })
}

#[inline]
fn open_and_judge<T: DeserializeOwned + Validate, J: Judge<T>>(
    mut source: impl Source,
    settings: &Settings,
    mut judge: J,
) -> Result<J::Accepted, Fault> {
    // A type may read another document while the reader has excused it. That one gets all its rules.
    let (_watch, _no_excuse) = (Watch::new(), Excuse::new(false));
    let document = source.__open::<T>(settings)?;
    let verdict = match if settings.is_single_pass { None } else { document.direct()? } {
        Some(it) => {
            judge.whole(it, settings.caps).map_err(|it| place::<T, _>(it, &document, settings))
        }
        None => read_nodes(&document, settings, &mut judge),
    };
    verdict.map_err(|fault| document.finish(fault, &mut judge))
}

fn read_nodes<T: DeserializeOwned + Validate, J: Judge<T>>(
    document: &impl Document,
    settings: &Settings,
    judge: &mut J,
) -> Result<J::Accepted, Fault> {
    let verdict =
        |it: Reader<'_>| report::verdict(&it, judge).map_err(|error| document.place(error, &it));
    document.parse::<T>()?.read(settings, verdict)
}

/// Places the failures of rules on a value that the fast path has read.
#[cold]
fn place<T: DeserializeOwned + Validate, D: Document>(
    error: GuardError,
    document: &D,
    settings: &Settings,
) -> Fault {
    let needs_nodes = D::PLACES_RULES || report::may_have_aliases(&error, T::__outline());
    let Some(Ok(parsed)) = needs_nodes.then(|| document.parse::<T>()) else { return error.into() };
    parsed.read(settings, |reader| {
        let error = report::with_sent_names(error, T::__outline(), &reader.tree.borrow());
        document.place(error, &reader)
    })
}

pub(crate) async fn read_async<T: DeserializeOwned + ValidateAsync>(
    source: impl Source,
    settings: &Settings,
    context: &T::AsyncContext,
) -> Result<Valid<T>, Fault> {
    awaited(context, |judge| read(source, settings, judge)).await
}
