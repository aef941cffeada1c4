//! `multipart/form-data`. Its text is read as a form's is, and its files are [`Upload`]s.

mod header;
mod media_type;
mod upload;
mod rules;
mod schema;
mod split;
mod parts;

use alloc::vec::Vec;

use serde::de::DeserializeOwned;

use super::document::Document;
use super::fault::Fault;
use super::form;
use super::judge::Judge;
use super::pairs::Pairs;
use super::settings::Settings;
use super::tree::Syntax;
use crate::validate::Validate;

pub(crate) use parts::Parser;
pub use upload::Upload;

#[derive(Default)]
pub(crate) struct Multipart {
    pairs: Pairs,
    files: Vec<Upload>,
}

impl Document for Multipart {
    fn read<T: DeserializeOwned + Validate, J: Judge<T>>(
        self,
        settings: &Settings,
        judge: J,
    ) -> Result<J::Accepted, Fault> {
        let _lent = upload::Lent::new(self.files);
        form::page::read(self.pairs, Syntax { has_files: true, ..Syntax::FORM }, settings, judge)
    }
}
