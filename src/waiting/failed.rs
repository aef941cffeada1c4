//! Tells whether a rule that waits may run, given what has failed.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::Write;
use core::ops::Bound;

use smallvec::SmallVec;

use crate::error::{GuardError, Segment};

/// Where a record is, as JSON Pointers with all its segments.
pub(super) struct Place {
    /// A hidden key has the number of its entry here, so that entries are told apart.
    exact: Pointer,
    /// For a path with hidden keys: the pointer without those numbers.
    masked: Option<Pointer>,
    /// For each of those keys, the length of `masked` at its map, and the walk over that.
    walks: SmallVec<[(usize, Option<u32>); 1]>,
    /// The other fields that the rule reads.
    pub(super) reads: Vec<String>,
}

#[derive(Default)]
struct Pointer {
    text: String,
    /// Where each segment starts, and whether it leads into a collection.
    starts: SmallVec<[(usize, bool); 8]>,
}

impl Pointer {
    fn push(&mut self, segment: Segment<'_>) {
        self.starts.push((self.text.len(), !matches!(segment, Segment::Field(_))));
        let _ = segment.write_pointer(&mut self.text);
    }

    fn first(&self, segments: usize) -> &str {
        &self.text[..self.starts.get(segments).map_or(self.text.len(), |it| it.0)]
    }
}

impl Place {
    pub(super) fn of(error: &GuardError, index: usize) -> Self {
        let record = &error.ledger.records[index];
        let hidden = error.ledger.hidden_entries(record);
        let masked = hidden.iter().any(Option::is_some).then(Pointer::default);
        let mut place =
            Self { exact: Pointer::default(), masked, walks: SmallVec::new(), reads: Vec::new() };
        for (segment, hidden) in error.get(index).path().segments().zip(hidden) {
            place.exact.push(segment);
            if let Some(masked) = &mut place.masked {
                place.walks.extend(hidden.map(|it| (masked.text.len(), it.walk)));
                masked.push(segment);
            }
            hidden.into_iter().for_each(|it| _ = write!(place.exact.text, "{}", it.entry));
        }
        for (inside, field) in error.get(index).reads() {
            let mut read =
                String::from(place.exact.first(place.exact.starts.len().saturating_sub(inside)));
            if !field.is_empty() {
                let _ = Segment::Field(field).write_pointer(&mut read);
            }
            // The field that the value is in, which may be read under an alias, is no other.
            if field.is_empty() || !place.around().any(|it| it == read) {
                place.reads.push(read);
            }
        }
        place
    }

    pub(super) fn pointer(&self) -> &str {
        &self.exact.text
    }

    /// The pointers of the value and of all that it is in.
    pub(super) fn around(&self) -> impl Iterator<Item = &str> {
        (0..=self.exact.starts.len()).map(|segments| self.exact.first(segments))
    }
}

/// What becomes of a rule that waits.
#[derive(PartialEq)]
pub(super) enum Fate {
    Runs,
    /// Its own value has a failure, and needs no other.
    Needless,
    /// It is skipped, though it might have found more.
    Unjudged,
}

#[derive(Default)]
pub(super) struct Failed {
    exact: Pointers,
    masked: Pointers,
    /// For each map with hidden keys, the walk that has found its failures, if that is one.
    walks: BTreeMap<String, Option<u32>>,
}

impl Failed {
    /// Adds the failure of a rule that does not wait.
    pub(super) fn add(&mut self, Place { exact, masked, walks, .. }: Place) {
        self.exact.0.insert(exact.text);
        let Some(masked) = masked else { return };
        for (len, walk) in walks {
            let known = self.walks.entry(masked.text[..len].into()).or_insert(walk);
            *known = known.filter(|_| *known == walk);
        }
        self.masked.0.insert(masked.text);
    }

    /// Adds a failure in the answer of the rule at `place`, by all the segments of its path.
    pub(super) fn add_answer<'e>(
        &mut self,
        place: &Place,
        path: impl Iterator<Item = Segment<'e>>,
    ) {
        let mut pointer = place.exact.text.clone();
        path.skip(place.exact.starts.len()).for_each(|it| _ = it.write_pointer(&mut pointer));
        self.exact.0.insert(pointer);
    }

    pub(super) fn fate(&self, place: &Place) -> Fate {
        if self.exact.0.contains(&place.exact.text) {
            return Fate::Needless;
        }
        // Only within one walk over a map can a hidden entry be known to be another.
        let may_be_the_same = |masked: &Pointer| {
            let is_apart = |&(len, walk): &(usize, Option<u32>)| {
                walk.is_some() && self.walks.get(&masked.text[..len]).is_none_or(|it| *it == walk)
            };
            self.masked.touch(masked) && !place.walks.iter().all(is_apart)
        };
        let is_unjudged = self.exact.touch(&place.exact)
            || place.masked.as_ref().is_some_and(may_be_the_same)
            || place.reads.iter().any(|it| self.exact.has_within(it));
        if is_unjudged { Fate::Unjudged } else { Fate::Runs }
    }
}

#[derive(Default)]
struct Pointers(BTreeSet<String>);

impl Pointers {
    /// Whether one is of the value, or of a part of it, or of a collection that it is in.
    fn touch(&self, Pointer { text, starts }: &Pointer) -> bool {
        starts.iter().any(|(start, is_item)| *is_item && self.0.contains(&text[..*start]))
            || self.has_within(text)
    }

    fn has_within(&self, pointer: &str) -> bool {
        !self.0.is_empty()
            && (self.0.contains(pointer) || {
                let parts = [pointer, "/"].concat();
                let mut after =
                    self.0.range::<str, _>((Bound::Included(&*parts), Bound::Unbounded));
                after.next().is_some_and(|it| it.starts_with(&parts))
            })
    }
}
