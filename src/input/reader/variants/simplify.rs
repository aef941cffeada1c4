//! Takes back each cast without which the type still reads all that it has read with it.
//!
//! So text stays text where a variant takes it as that, a decimal keeps its digits, and a `1` is a
//! number before it is a bool or a list.

use alloc::vec::Vec;

use super::reading::Reading;
use crate::input::reader::cast::Cast;
use crate::input::reader::mismatch::{Mismatch, Sort};
use crate::input::reader::refusals::Wants;
use crate::input::reader::repair::Repaired;
use crate::input::tree::{Flag, Id, Token};

/// The casts of one value from the outside in, since one that is put in a list may be cast again.
type Casts = smallvec::SmallVec<[Cast; 2]>;

impl Reading<'_, '_> {
    pub(super) fn simplify(&mut self) -> Repaired {
        let reader = self.reader;
        let is_cast = |id: &Id| reader.cast_of(*id) != Cast::AsSent && reader.wraps(*id) == 0;
        let cast = |group: &[Id]| group.iter().copied().filter(is_cast).collect::<Vec<_>>();
        let omitted = self.omitted.iter().filter(|id| !reader.is(**id, Flag::Item));
        let groups = self.groups().chain(omitted.map(core::slice::from_ref));
        let groups: Vec<_> = groups.map(cast).filter(|it| !it.is_empty()).collect();
        if groups.len() > 1 && self.prefer(&groups.concat(), None)? {
            return self.read();
        }
        let mut has_changed = false;
        for group in groups {
            let simpler: &[_] = match reader.cast_of(group[0]) {
                Cast::Bool => &[None, Some(Sort::Number)],
                Cast::List => &[None, Some(Sort::Number), Some(Sort::Boolean)],
                _ => &[None],
            };
            for sort in simpler {
                if self.prefer(&group, *sort)? {
                    has_changed = true;
                    break;
                }
            }
        }
        // What has been put in a list again is another node.
        if has_changed || self.offers.iter().any(|id| reader.wraps(*id) > 0) {
            self.read()
        } else {
            Ok(())
        }
    }

    /// Reads `ids` as `sort`, or else as they were sent, if that loses nothing.
    fn prefer(&mut self, ids: &[Id], sort: Option<Sort>) -> Result<bool, Mismatch> {
        let (reader, old) =
            (self.reader, ids.iter().map(|id| self.casts_of(*id)).collect::<Vec<_>>());
        let to_old = || {
            ids.iter().zip(&old).for_each(|(id, casts)| {
                casts.iter().fold(*id, |id, cast| {
                    reader.cast(id, *cast);
                    reader.node(id).first
                });
            })
        };
        let to_new = || {
            let recast = |id: &&Id| {
                reader.cast(**id, Cast::AsSent);
                let cast = reader.cast_for(**id, Wants::Sort(sort));
                cast.inspect(|it| reader.cast(**id, *it)).is_some()
            };
            ids.iter().filter(recast).count() > 0 || sort.is_none()
        };
        let (is_accepted, refusals) = if to_new() { self.probe()? } else { Default::default() };
        // With as many refusals, the same variants have failed.
        if is_accepted && refusals.len() == self.refusals.len() {
            return Ok(true);
        }
        let mut unread = Vec::new();
        for id in if is_accepted { self.values() } else { Vec::new() } {
            unread.extend((!self.is_read(id, refusals.len())?).then_some(id));
        }
        to_old();
        for id in unread {
            if self.is_read(id, self.refusals.len())? {
                return Ok(false);
            }
        }
        if is_accepted {
            to_new();
            self.refusals = refusals;
        }
        Ok(is_accepted)
    }

    fn casts_of(&self, mut id: Id) -> Casts {
        let mut casts = Casts::from_elem(self.reader.cast_of(id), 1);
        while self.reader.is(id, Flag::Wrapped) {
            id = self.reader.node(id).first;
            casts.push(self.reader.cast_of(id));
        }
        casts
    }

    /// The values of the frame that are copied, with the first of each long list for all of it.
    fn values(&self) -> Vec<Id> {
        let (reader, mut values, mut open) = (self.reader, Vec::new(), alloc::vec![self.frame.id]);
        while let Some(id) = open.pop() {
            let (node, mut parts) = (reader.node(id), reader.shown(id));
            if parts.is_empty() || node.is(Flag::Wrapped) {
                values.push(id);
                continue;
            }
            parts.retain(|it| reader.node(*it).is_buffered());
            if node.value == Token::List && parts.len() > super::reading::MAX_TUPLE {
                parts.truncate(1);
            }
            open.extend(parts);
        }
        values
    }

    /// Whether the variants that were chosen, after this many `refusals`, read the value. Then they
    /// refuse one that no type takes.
    fn is_read(&mut self, id: Id, refusals: usize) -> Result<bool, Mismatch> {
        let (is_accepted, with_broken) = self.probe_broken(id)?;
        Ok(!is_accepted || with_broken.len() > refusals)
    }
}
