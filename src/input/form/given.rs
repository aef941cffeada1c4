//! Names and values that need no decoding, such as a CSV row or the environment.

use alloc::boxed::Box;
use core::cell::OnceCell;

use serde::de::DeserializeOwned;
use smallvec::SmallVec;

use super::direct;
use super::fields::Form;
use crate::error::GuardError;
use crate::input::document::{Document, Parsed, Source};
use crate::input::fault::Fault;
use crate::input::pairs::{Pair, Pairs};
use crate::input::reader::Reader;
use crate::input::settings::Settings;
use crate::input::tree::{MAX_LEN, Syntax};

pub(in crate::input) struct Given<I, P>(I, SmallVec<[P; 8]>);

impl<I: Iterator> Given<I, I::Item> {
    #[inline]
    pub(in crate::input) fn new(pairs: I) -> Self {
        Self(pairs, SmallVec::new())
    }
}

impl<N: AsRef<str>, V: AsRef<str>, I: Iterator<Item = (N, V)>> Source for Given<I, (N, V)> {
    const __IS_OF_REQUEST: bool = false;

    #[inline]
    fn __open<T>(&mut self, settings: &Settings) -> Result<impl Document, Fault> {
        let mut len = 0;
        for (name, value) in &mut self.0 {
            len += name.as_ref().len() + value.as_ref().len() + "=&".len();
            if len >= MAX_LEN {
                return Err(Fault::too_large());
            }
            self.1.push((name, value));
        }
        Ok(Borrowed { pairs: &self.1, len, settings, form: OnceCell::new() })
    }
}

/// The caller's own pairs. They are copied into a form only if the fast path gives up.
struct Borrowed<'r, 's, N, V> {
    pairs: &'r [(N, V)],
    len: usize,
    settings: &'s Settings,
    form: OnceCell<Box<Form<'s>>>,
}

impl<'s, N: AsRef<str>, V: AsRef<str>> Borrowed<'_, 's, N, V> {
    #[inline]
    fn pairs(&self) -> impl ExactSizeIterator<Item = Pair<'_>> {
        self.pairs.iter().map(|it| Pair::text(it.0.as_ref(), it.1.as_ref()))
    }

    fn form(&self) -> &Form<'s> {
        self.form.get_or_init(|| {
            let mut pairs = Pairs::default();
            pairs.text.reserve(self.len);
            self.pairs().for_each(|it| pairs.push(it));
            Form::new(pairs, Syntax::FORM, self.settings).into()
        })
    }
}

impl<N: AsRef<str>, V: AsRef<str>> Document for Borrowed<'_, '_, N, V> {
    #[inline]
    fn direct<T: DeserializeOwned>(&self) -> Result<Option<T>, Fault> {
        Ok(direct::read(self.pairs(), self.len))
    }

    fn parse<T: DeserializeOwned>(&self) -> Result<Parsed<'_>, Fault> {
        self.form().parse::<T>()
    }

    fn place(&self, error: GuardError, reader: &Reader<'_>) -> Fault {
        self.form().place(error, reader)
    }
}
