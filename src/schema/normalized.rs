//! The rules of a field that is normalized before they run.

use serde_json::Value;

use super::keywords::{Dialect, merge};
use super::walk::each_schema;
use crate::describe::{Note, Steps};

/// A schema that holds for the value once it is normalized. Validators ignore it.
pub(super) const KEYWORD: &str = "x-normalized";

/// Makes the rules of normalized fields count for the document too, in a finished document or schema.
///
/// `#[normalize(trim)] #[guard(length(3..=20))]` accepts 25 characters if five are spaces, so its
/// `maxLength` waits under `x-normalized`. This moves it up, which tells a client what to aim for, and
/// makes the schema stricter than the rules. [`portable`](super::portable()) does it too.
pub fn normalized(document: &mut Value) {
    let dialect = Dialect::of(document);
    each_schema(document, &mut |schema, _| {
        if let Some(keywords) = schema.as_object_mut().and_then(|it| it.remove(KEYWORD)) {
            merge(schema, keywords, dialect);
        }
    });
}

/// What `note` says of the value as it was sent, and whether that is all of it.
pub(super) fn as_sent(rule: &str, note: &Note, steps: Steps) -> (Option<Note>, bool) {
    let is_untouched = !(steps.shortens || steps.lengthens || steps.blank_as_none);
    match *note {
        // The document may have any number of blank items, which no rule sees.
        Note::Items(min, _) | Note::Members(min, _) if steps.drops_blanks => {
            (Some(Note::Items(min, None)), false)
        }
        Note::Contains(_) if steps.drops_blanks && is_untouched => (Some(note.clone()), false),
        _ if steps.drops_blanks => (None, false),
        Note::Items(..) | Note::Entries(..) | Note::HasKey(_) => (Some(note.clone()), true),
        _ if is_untouched => (Some(note.clone()), true),
        Note::Unique => (Some(Note::Unique), false),
        Note::Members(min, _) => (Some(Note::Members(min, None)), false),
        _ if steps.blank_as_none => (None, false),
        Note::Pattern(_) if rule == "not_blank" => (Some(note.clone()), true),
        Note::Length(min, max) => {
            // A letter may become several in another case, but text does not become empty.
            let min = min.map(|it| if steps.lengthens { it.min(1) } else { it });
            (Some(Note::Length(min, max.filter(|_| !steps.shortens))), false)
        }
        _ => (None, false),
    }
}
