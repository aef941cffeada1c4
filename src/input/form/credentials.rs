//! The headers that are secret though their model does not say so.

use alloc::collections::BTreeSet;
use alloc::string::String;
use alloc::vec::Vec;

use crate::error::{GuardError, Secrecy, Segment};
use crate::input::fault::Fault;
use crate::input::pairs::Pairs;
use crate::validate::{Hides, Member, Outline, Way};

/// A field's `_` stands for a header's `-` too.
pub(super) fn is_named(field: &str, header: &str) -> bool {
    let is_same =
        |(ours, sent): (u8, u8)| ours.eq_ignore_ascii_case(&sent) || (ours, sent) == (b'_', b'-');
    field.len() == header.len() && field.bytes().zip(header.bytes()).all(is_same)
}

fn is_secret(field: &str) -> bool {
    ["authorization", "cookie", "proxy-authorization"].iter().any(|it| is_named(field, it))
}

/// The rules that may have read a secret header which the derive does not know to be one.
#[derive(Default)]
struct Readers {
    /// The fields whose bounds may be computed from it.
    fields: Vec<&'static str>,
    /// Rules on a whole model, which may report under any name.
    is_anywhere: bool,
}

impl Readers {
    fn of(outline: Outline) -> Self {
        let reads_all =
            |it: &Member| matches!(it.way, Way::Same | Way::Converted) && it.read_from <= 1;
        let mut readers = Self { is_anywhere: outline.0.iter().any(reads_all), ..Self::default() };
        outline.any(|member, _| {
            match member.way {
                Way::Named(names)
                    if member.hides != Hides::All && names.iter().any(|it| is_secret(it)) =>
                {
                    readers.fields.extend(member.read_by.iter().map(|it| it.0));
                }
                Way::Flattened | Way::Variant => {
                    readers.is_anywhere |=
                        reads_all_of(member) || (member.inner)().0.iter().any(reads_all);
                }
                _ => {}
            }
            false
        });
        readers
    }
}

/// Whether a rule reads a flattened field as a whole, or another field's rule reads into it.
fn reads_all_of(member: &Member) -> bool {
    member.read_from <= 1 || !member.read_by.is_empty()
}

/// Hides what a failure may have of a secret header among `pairs`.
pub(super) fn conceal(error: GuardError, pairs: &Pairs, outline: Outline) -> Fault {
    let (secret, open): (BTreeSet<_>, BTreeSet<_>) =
        pairs.iter().map(|it| String::from(it.name)).partition(|it| is_secret(it));
    if secret.is_empty() {
        return error.into();
    }
    let readers = Readers::of(outline);
    Fault::from(error).in_the_end(move |mut error| {
        for index in 0..error.len() {
            let failure = error.get(index);
            let header = match failure.path().segments().next() {
                Some(Segment::Field(name) | Segment::Key(name)) => name,
                _ => "",
            };
            let has_read = failure.rule().code != "wrong_type"
                && (readers.is_anywhere || readers.fields.contains(&header));
            if has_read
                || !open.contains(header)
                || failure.params().any(|it| it.1.name().is_some())
            {
                error.ledger.conceal_one(index, Secrecy::PARTS, true);
            }
            if has_read {
                error.ledger.conceal_bounds(index..index + 1);
            }
        }
        error
    })
}
