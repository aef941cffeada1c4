//! A form whose refusal keeps what was sent, so that a page can show it again.

use alloc::sync::Arc;

use serde::de::DeserializeOwned;

use super::source::Source;
use crate::input::document::Document;
use crate::input::fault::Fault;
use crate::input::judge::Judge;
use crate::input::pairs::Pairs;
use crate::input::report::Showable;
use crate::input::settings::Settings;
use crate::input::text::Charset;
use crate::input::tree::Syntax;
use crate::messages::relay::Watch;
use crate::validate::Validate;

pub(crate) struct Form<B>(pub(crate) B, pub(crate) Charset);

impl<B: AsRef<[u8]>> Document for Form<B> {
    #[inline]
    fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
        self,
        settings: &Settings,
        judge: J,
    ) -> Result<J::Accepted, Fault> {
        read(super::Form(self.0, self.1).pairs()?, Syntax::FORM, settings, judge)
    }
}

#[inline]
pub(in crate::input) fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
    pairs: Pairs,
    syntax: Syntax,
    settings: &Settings,
    mut judge: J,
) -> Result<J::Accepted, Fault> {
    let _watch = Watch::new();
    super::read(Source { pairs: &pairs, syntax, settings }, &mut judge).map_err(|mut fault| {
        let showable = showable::<T>(Source { pairs: &pairs, syntax, settings }, &mut judge);
        fault.form = Some(Arc::new((pairs, showable)));
        fault
    })
}

#[cold]
fn showable<T: DeserializeOwned + Validate>(
    source: Source<'_>,
    judge: &mut impl Judge<T>,
) -> Showable {
    match T::__outline().has_unknown_rules().then(|| super::nest::<T>(source)) {
        Some(Ok(nest)) => source.read(nest, |reader| Showable::asking(&reader, judge)),
        _ => Showable::new(T::__outline()),
    }
}
