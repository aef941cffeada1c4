//! Why text does not have a format, and the checks that all formats share.

#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(all(feature = "email", feature = "url")), allow(dead_code))]
pub(super) enum Reason {
    Empty,
    Whitespace,
    TooShort,
    TooLong,
    BadCharacter,
    BadFormat,
    MissingAt,
    BadLocalPart,
    BadDomain,
    MissingScheme,
    BadScheme,
    BadHost,
    MissingPlus,
    BadBrackets,
    BadChecksum,
    BadDate,
    BadTime,
    MissingOffset,
}

impl Reason {
    pub(super) fn word(self) -> &'static &'static str {
        match self {
            Self::Empty => &"empty",
            Self::Whitespace => &"whitespace",
            Self::TooShort => &"too_short",
            Self::TooLong => &"too_long",
            Self::BadCharacter => &"bad_character",
            Self::BadFormat => &"bad_format",
            Self::MissingAt => &"missing_at",
            Self::BadLocalPart => &"bad_local_part",
            Self::BadDomain => &"bad_domain",
            Self::MissingScheme => &"missing_scheme",
            Self::BadScheme => &"bad_scheme",
            Self::BadHost => &"bad_host",
            Self::MissingPlus => &"missing_plus",
            Self::BadBrackets => &"bad_brackets",
            Self::BadChecksum => &"bad_checksum",
            Self::BadDate => &"bad_date",
            Self::BadTime => &"bad_time",
            Self::MissingOffset => &"missing_offset",
        }
    }

    /// `Ok` if `condition` holds, and otherwise this reason.
    #[inline]
    pub(super) fn unless(self, condition: bool) -> Verdict {
        if condition { Ok(()) } else { Err(self) }
    }
}

pub(super) type Verdict = Result<(), Reason>;

pub(super) struct Format<P = fn(&str) -> Verdict> {
    /// Longer text is refused without being parsed.
    pub(super) max_bytes: usize,
    /// White space between other characters is for the parser to judge.
    pub(super) inner_spaces: bool,
    pub(super) parse: P,
}

impl Format {
    pub(super) const fn new(max_bytes: usize, parse: fn(&str) -> Verdict) -> Self {
        Self { max_bytes, inner_spaces: false, parse }
    }

    pub(super) const fn spaced(parse: fn(&str) -> Verdict) -> Self {
        Self { max_bytes: usize::MAX, inner_spaces: true, parse }
    }
}

impl<P: Fn(&str) -> Verdict> Format<P> {
    #[inline(always)]
    pub(super) fn judge(&self, text: &str) -> Verdict {
        let verdict =
            if text.len() > self.max_bytes { Err(Reason::TooLong) } else { (self.parse)(text) };
        verdict.map_err(|reason| explain(text, reason, self.max_bytes, self.inner_spaces))
    }
}

/// Prefers the reasons that are easiest to act on to the parser's own.
fn explain(text: &str, reason: Reason, max_bytes: usize, inner_spaces: bool) -> Reason {
    /// A UUID with a space after it is a slip, and not a text that is too long.
    const STRAY_BYTES: usize = 16;
    let is_space = char::is_whitespace;
    if text.is_empty() {
        Reason::Empty
    } else if text.len() > max_bytes.saturating_add(STRAY_BYTES)
        || (text.len() > max_bytes && text.trim().len() > max_bytes)
    {
        Reason::TooLong
    } else if inner_spaces {
        if text.trim().len() < text.len() { Reason::Whitespace } else { reason }
    } else if !is_graphic(text) && text.contains(is_space) {
        Reason::Whitespace
    } else {
        reason
    }
}

/// Whether the text has only visible ASCII. `fold` has no early exit, so it vectorizes.
#[inline]
pub(super) fn is_graphic(text: &str) -> bool {
    text.bytes().fold(true, |all, byte| all & byte.is_ascii_graphic())
}

/// A space that people put between groups of digits: plain, or one of the no-break ones.
pub(super) fn is_group_space(next: char) -> bool {
    matches!(next, ' ' | '\u{a0}' | '\u{2007}' | '\u{202f}')
}

/// The reason for a character that a parser has no use for.
pub(super) fn stray(next: char) -> Reason {
    if next.is_whitespace() { Reason::Whitespace } else { Reason::BadCharacter }
}
