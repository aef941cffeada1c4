//! The rules on a file. None records its bytes.

use core::ops::{Bound, RangeBounds};

use super::upload::Upload;
use crate::error::Rule;
use crate::guard::{Guard, State};

/// # Uploads
impl<S: State, C> Guard<'_, Upload, S, C> {
    /// The file's size in bytes is in `range`. A failure is `min_size` or `max_size`, and its message
    /// has the limit in KB, MB or GB: of 1,024 if the limit is a multiple of that, and else of 1,000.
    ///
    /// ```
    /// let upload = sguard::input::Upload::new("a.txt", "text/plain", vec![b'a'; 3000]);
    /// let error = sguard::guard!(upload).file_size(..=2048).ensure().unwrap_err();
    /// assert_eq!(error.first().message(), "must be at most 2 KB");
    /// ```
    pub fn file_size(self, range: impl RangeBounds<usize>) -> Self {
        const MIN: Rule = Rule::new("min_size", &["min", "size", "size_unit"]);
        const MAX: Rule = Rule::new("max_size", &["max", "size", "size_unit"]);
        describe!(self, "file_size", None);
        let Some(size) = self.subject().map(|it| it.bytes().len()) else { return self.pass() };
        let (rule, limit, shown) = match (range.start_bound().cloned(), range.end_bound().cloned())
        {
            (Bound::Included(min), _) if size < min => (&MIN, min, shown(min, f64::ceil)),
            (Bound::Excluded(min), _) if size <= min => {
                (&MIN, min.saturating_add(1), shown(min.saturating_add(1), f64::ceil))
            }
            (_, Bound::Included(max)) if size > max => (&MAX, max, shown(max, f64::floor)),
            (_, Bound::Excluded(max)) if size >= max => {
                (&MAX, max.saturating_sub(1), shown(max, f64::floor))
            }
            _ => return self.pass(),
        };
        self.fail(rule, move |failure| {
            let (number, unit) = shown;
            failure.actual(&size).param(&limit);
            if number.fract() == 0.0 {
                failure.param(&(number as u64))
            } else {
                failure.param(&number)
            }
            .word(unit);
        })
    }

    /// The file's [media type](Upload::media_type) is one of `types`, under any of its usual names
    /// and in any letter case. `image/*` stands for the [listed types](crate::guide::forms#media-types)
    /// that have a signature, so it does not let in SVG.
    ///
    /// ```
    /// let script = sguard::input::Upload::new("a.png", "image/png", "<script>");
    /// assert!(!sguard::guard!(script).media_type(["image/png", "image/jpeg"]).check());
    /// ```
    pub fn media_type<M: AsRef<str>>(self, types: impl AsRef<[M]>) -> Self {
        let rule = rule!(self, "media_type", &["values"] => {
            let types = types.as_ref().iter().map(|it| it.as_ref().into()).collect();
            // A document can name the types, but not that the content must show them.
            Some(Note::AtLeast(Note::MediaTypes(types).into()))
        });
        let Some(found) = self.subject().map(Upload::judged) else { return self.pass() };
        let types = types.as_ref().iter().map(M::as_ref);
        if types.clone().any(|it| found.is(it)) {
            return self.pass();
        }
        self.fail(rule, move |failure| _ = failure.actual(found.name).list(types, None))
    }
}

/// A limit in its largest unit, to one decimal place.
fn shown(bytes: usize, round: fn(f64) -> f64) -> (f64, &'static &'static str) {
    let is_binary = bytes.is_multiple_of(1024) && !bytes.is_multiple_of(1_000_000);
    let base: usize = if is_binary { 1024 } else { 1000 };
    let power = bytes.checked_ilog(base).unwrap_or(0).min(3);
    let tenths = round(bytes as f64 * 10.0 / base.pow(power) as f64);
    (tenths / 10.0, &["B", "KB", "MB", "GB"][power as usize])
}
