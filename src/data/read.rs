//! Deserializes an error.

use alloc::boxed::Box;
use alloc::string::String;

use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::wire;
use crate::error::{Edit, GuardError, Ledger, Rule, Secrecy, Step};

/// Parameters and keys are looked up one by one, so a failure must not have thousands.
const MAX_EACH: usize = 256;

impl<'de> Deserialize<'de> for GuardError {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let wire::Error { version, failures, truncated } = Deserialize::deserialize(deserializer)?;
        if version > wire::VERSION {
            return Err(D::Error::custom(format_args!(
                "this error has format version {version}, which needs a newer sguard"
            )));
        }
        if failures.is_empty() {
            return Err(D::Error::invalid_length(0, &"at least one failure"));
        }
        if failures.iter().any(|failure| failure.params.0.len() > MAX_EACH) {
            return Err(D::Error::custom("a failure has too many parameters"));
        }
        if failures.iter().any(|failure| failure.keys.len() > MAX_EACH) {
            return Err(D::Error::custom("a failure has too many keys"));
        }
        let mut ledger = Box::<Ledger>::default();
        ledger.truncated = truncated;
        for failure in &failures {
            add(&mut ledger, failure).ok_or_else(|| D::Error::custom("a number is malformed"))?;
        }
        Ok(Self { ledger })
    }
}

fn add(ledger: &mut Ledger, failure: &wire::Failure<'_>) -> Option<()> {
    let at = ledger.len();
    let actual = failure.actual.as_ref().map_or(Some(None), |value| value.get().map(Some))?;
    let mut draft = ledger.draft(&Rule::CUSTOM, "", Secrecy::OPEN);
    draft.code(failure.message_code.as_ref().unwrap_or(&failure.code));
    if let Some(actual) = actual {
        draft.actual_with(|store| store.write(actual.data));
    }
    let sent = sent_segments(failure);
    for (position, segment) in failure.segments.iter().enumerate().rev() {
        ledger.prefix_segment(at, segment.get());
        if Some(position) == sent {
            ledger.prefix(at, Step::End);
        }
    }
    for (name, value) in &failure.params.0 {
        ledger.add_param(at, name, value.get()?);
    }
    let mut put = |edit: fn(_) -> Edit, text: &str| {
        let edit = edit(ledger.store().push(text));
        ledger.edit(at, edit);
    };
    failure.message_code.iter().for_each(|_| put(Edit::Rename, &failure.code));
    failure.wording.iter().for_each(|entry| put(Edit::Wording, entry));
    failure.keys.iter().for_each(|key| put(Edit::Key, key));
    failure.text.iter().for_each(|text| put(|it| Edit::Message(it, false), text));
    failure.message.iter().for_each(|text| put(|it| Edit::Message(it, true), text));
    Some(())
}

/// How many segments the stored pointer has, if it stops before the path does.
fn sent_segments(failure: &wire::Failure<'_>) -> Option<usize> {
    let (pointer, mut written) = (failure.pointer.as_ref()?, String::new());
    failure.segments.iter().position(|segment| {
        written == *pointer || segment.get().write_pointer(&mut written).is_err()
    })
}
