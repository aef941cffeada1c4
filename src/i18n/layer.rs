//! The messages of one language from one side: built in, or the application's.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;
use core::sync::atomic::{AtomicUsize, Ordering};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use once_cell::sync::OnceCell;

use super::tag::Tag;

pub(super) type Bundle = FluentBundle<Arc<FluentResource>>;

#[derive(Default)]
pub(super) struct Layer {
    /// Built-in text, which is parsed when it is first used.
    text: &'static str,
    resources: OnceCell<Vec<Arc<FluentResource>>>,
    /// A bundle takes a lock to choose a plural form, so threads are spread over several.
    bundles: [OnceCell<Box<Bundle>>; BUNDLES],
}

const BUNDLES: usize = 8;

std::thread_local! {
    static BUNDLE_OF_THREAD: usize = {
        static THREADS: AtomicUsize = AtomicUsize::new(0);
        THREADS.fetch_add(1, Ordering::Relaxed) % BUNDLES
    };
}

impl Layer {
    pub(super) fn lazy(text: &'static str) -> Self {
        Self { text, ..Self::default() }
    }

    pub(super) fn add(&mut self, resource: FluentResource) {
        let mut resources = self.resources.take().unwrap_or_default();
        resources.push(resource.into());
        *self = Self { resources: resources.into(), ..Self::default() };
    }

    /// Forgets what was built with the catalog's old settings.
    pub(super) fn reset(&mut self) {
        self.bundles = Default::default();
    }

    #[cfg(test)]
    pub(super) fn is_parsed(&self) -> bool {
        self.resources.get().is_some()
    }

    pub(super) fn bundle(&self, tag: Tag, isolating: bool) -> &Bundle {
        self.bundles[BUNDLE_OF_THREAD.with(|index| *index)].get_or_init(|| {
            let mut bundle = Bundle::new_concurrent(vec![tag.identifier()]);
            bundle.set_use_isolating(isolating);
            // These fail only if the functions are there already.
            let _ = bundle.add_builtins();
            let _ = bundle.add_function("ARABIC_COUNT", arabic_count);
            for resource in self.resources.get_or_init(|| vec![parse(self.text).into()]) {
                bundle.add_resource_overriding(resource.clone());
            }
            bundle.into()
        })
    }
}

/// A number with the same Arabic plural form. CLDR goes by the last two digits there, and Fluent's
/// copy of its rules by the whole number.
fn arabic_count<'a>(arguments: &[FluentValue<'a>], _: &FluentArgs<'_>) -> FluentValue<'a> {
    match arguments {
        [FluentValue::Number(count)] if count.value % 100.0 >= 3.0 => (count.value % 100.0).into(),
        [other] => other.clone(),
        _ => FluentValue::Error,
    }
}

/// The tests load every built-in file strictly, so no error is lost here.
fn parse(text: &str) -> FluentResource {
    FluentResource::try_new(text.into()).unwrap_or_else(|(resource, _)| resource)
}

/// The text of the entry `id`. An entry that asks for something that is not there gives its `.bare`
/// attribute, or else nothing, so that nobody sees `{$x}`.
pub(super) fn format<'a>(
    bundle: &Bundle,
    id: &str,
    arguments: impl FnOnce() -> FluentArgs<'a>,
) -> Option<String> {
    let entry = bundle.get_message(id)?;
    let arguments = arguments();
    let bare = || entry.get_attribute("bare").map(|it| it.value());
    let render = |pattern| {
        let (mut text, mut errors) = (String::with_capacity(64), Vec::new());
        let written = bundle.write_pattern(&mut text, pattern, Some(&arguments), &mut errors);
        (written.is_ok() && errors.is_empty()).then_some(text)
    };
    entry.value().and_then(render).or_else(|| render(bare()?))
}
