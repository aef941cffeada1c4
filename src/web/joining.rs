//! One answer for the parts of a request.

use super::headers::Headers;
use super::refusal::Refusal;
use crate::error::Edit;
use crate::input::fault::{Fault, Status};

/// A part of a request. In a joined answer, each failure has its name as the parameter `in`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Part {
    /// `path`
    Path,
    /// `query`
    Query,
    /// `header`
    Header,
    /// `body`
    Body,
}

impl Headers {
    /// Adds the failures of one `part` to those of the `earlier` ones, within the limit of failures.
    ///
    /// # Errors
    ///
    /// The refusal is no 422, so it answers alone and the later parts need not be read.
    pub fn join(
        &self,
        earlier: Option<Refusal>,
        part: Part,
        refusal: Refusal,
    ) -> Result<Refusal, Refusal> {
        let mut added = refusal.error().clone();
        let name = ["path", "query", "header", "body"][part as usize];
        let edit = Edit::param(added.ledger.store(), "in", &name);
        added.ledger.edit(0, edit);
        if refusal.status() >= Status::Server as u16 {
            return Err(refusal);
        } else if refusal.status() != Status::Invalid as u16 {
            return Err(refusal.with_error(added));
        }
        // A page's form is the body if that is a refused form, and else the query.
        let forms = [Some((&refusal, Some(name))), earlier.as_ref().map(|it| (it, it.page))];
        let forms = forms.into_iter().flatten().filter(|it| it.0.fault.sent.is_some());
        let form = forms.max_by_key(|it| it.1 == Some("body"));
        let (sent, page) = form.map_or((None, Some("body")), |it| (it.0.fault.sent.clone(), it.1));
        let mut fault = Fault::from(earlier.map_or(added.clone(), |earlier| {
            let mut all = earlier.into_error();
            (0..added.len()).for_each(|index| all.ledger.adopt(&added.ledger, index));
            all.ledger.truncated |= added.is_truncated();
            all
        }));
        let (max, ledger) = (self.settings.caps.failures(), &mut fault.error.ledger);
        ledger.truncated |= ledger.len() > max as usize;
        ledger.trim(ledger.len().min(max as usize));
        ledger.cap(max);
        fault.sent = sent;
        let mut joined = self.language().refuse(fault);
        joined.page = page;
        Ok(joined)
    }
}
