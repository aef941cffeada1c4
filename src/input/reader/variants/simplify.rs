//! Takes back each cast without which the type still reads all that it has read with it.
//!
//! So text stays text where a variant takes it as that, a decimal keeps its digits, and a `1` is a
//! number before it is a bool or a list.

use alloc::vec::Vec;

use super::reading::Reading;
use crate::input::reader::cast::Cast;
use crate::input::reader::mismatch::{Result, Sort};
use crate::input::reader::objections::{Objection, Wants};
use crate::input::reader::repair::Repaired;
use crate::input::tree::*;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Use {
    Ignored,
    /// Some variant takes it, which may be one that fails later.
    Taken,
    /// The variant that is chosen reads it.
    Read,
}

impl Reading<'_, '_> {
    pub(super) fn simplify(&mut self) -> Repaired {
        let reader = self.reader;
        // The item of a single value comes first, since trying its list makes it another node.
        let is_item = |id: &Id| reader.wraps(*id) > 0 && reader.is(*id, Coercion::Coerced);
        for id in self.offers.iter().copied().filter(is_item).collect::<Vec<_>>() {
            self.prefer(&[id], None)?;
        }
        let cast =
            |group: &[Id]| Vec::from_iter(group.iter().copied().filter(|it| self.is_cast(*it)));
        let omitted = self.omitted.iter().filter(|id| !reader.is(**id, Position::Item));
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
                if !self.prefer(&group, *sort)? {
                    continue;
                }
                if sort.is_some() {
                    // A variant between the two may fit now, with casts that none has asked for yet.
                    group.iter().for_each(|id| reader.set(*id, Flag::Settled, true));
                    return self.read().and_then(|()| self.search()).and_then(|()| self.simplify());
                }
                has_changed = true;
                break;
            }
        }
        // What has been put in a list again is another node.
        has_changed |= self.offers.iter().any(|id| reader.wraps(*id) > 0);
        if has_changed { self.read() } else { Ok(()) }
    }

    /// Reads `ids` as `sort`, or else as they were sent, if that loses nothing.
    fn prefer(&mut self, ids: &[Id], sort: Option<Sort>) -> Result<bool> {
        let (reader, old) =
            (self.reader, ids.iter().map(|id| self.reader.casts_of(*id)).collect::<Vec<_>>());
        let to_old = || ids.iter().zip(&old).for_each(|(id, casts)| reader.recast(*id, casts));
        let to_new = || {
            let recast = |id: &&Id| {
                reader.cast(**id, Cast::AsSent);
                let cast = reader.cast_for(**id, Wants::Sort(sort));
                cast.inspect(|it| reader.cast(**id, *it)).is_some()
            };
            ids.iter().filter(recast).count() > 0 || sort.is_none()
        };
        let (is_accepted, objections) = if to_new() { self.probe()? } else { Default::default() };
        // With the same objections, the same variants have failed.
        if is_accepted && objections == self.objections {
            return Ok(true);
        }
        let mut doubted = Vec::new();
        for id in if is_accepted { self.values() } else { Vec::new() } {
            doubted.push((id, self.use_of(id, &objections)?));
        }
        to_old();
        let old_objections = self.objections.clone();
        for (id, new) in doubted.into_iter().filter(|it| it.1 < Use::Read) {
            if self.use_of(id, &old_objections)? > new {
                return Ok(false);
            }
        }
        if is_accepted {
            to_new();
            self.objections = objections;
        }
        Ok(is_accepted)
    }

    /// The values of the frame that are copied, with the first of each long list for all of it.
    fn values(&self) -> Vec<Id> {
        let (reader, mut values, mut open) = (self.reader, Vec::new(), alloc::vec![self.frame.id]);
        while let Some(id) = open.pop() {
            let (node, mut parts) = (reader.node(id), reader.shown(id));
            if parts.is_empty() || node.is(Coercion::Wrapped) {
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

    /// What the type does with the value, which shows when that is what no type takes. `objections`
    /// are those with which it accepts the frame.
    fn use_of(&mut self, id: Id, objections: &[Objection]) -> Result<Use> {
        let address = self.reader.text(id).map(|it| it.as_ptr().addr());
        let is_same =
            |(new, old): (&Objection, &Objection)| new == old || Some(old.address) == address;
        let (is_accepted, broken) = self.probe_broken(id)?;
        if !is_accepted || broken.len() > objections.len() {
            return Ok(Use::Read);
        }
        let is_ignored =
            broken.len() == objections.len() && broken.iter().zip(objections).all(is_same);
        Ok(if is_ignored { Use::Ignored } else { Use::Taken })
    }
}
