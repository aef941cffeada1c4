//! The third stage: the mistakes in a model, its secrets, and what its rules read.

mod mistakes;
mod unread;
pub mod secrets;
pub mod reads;
pub mod options;
pub mod bounds;

use crate::errors::Errors;
use crate::model::Model;

/// Drops the rules that are mistakes, and marks the fields that give a secret away.
pub fn model(model: &mut Model<'_>, errors: &mut Errors) {
    mistakes::find(model, errors);
    unread::place(model, errors);
    model.variants.iter_mut().for_each(|variant| secrets::spread(&mut variant.fields));
}
