//! Why text does not have a format, and the checks that all formats share.

macro_rules! reasons {
    ($($(#[$cfg:meta])? $name:ident $word:literal,)+) => {
        #[derive(Clone, Copy, PartialEq)]
        pub(super) enum Reason {
            $($(#[$cfg])? $name,)+
        }

        impl Reason {
            pub(super) fn word(self) -> &'static &'static str {
                match self {
                    $($(#[$cfg])? Self::$name => &$word,)+
                }
            }
        }
    };
}

reasons! {
    Empty "empty",
    Whitespace "whitespace",
    TooShort "too_short",
    TooLong "too_long",
    BadCharacter "bad_character",
    BadFormat "bad_format",
    MissingAt "missing_at",
    BadLocalPart "bad_local_part",
    BadDomain "bad_domain",
    #[cfg(feature = "url")] MissingScheme "missing_scheme",
    #[cfg(feature = "url")] BadScheme "bad_scheme",
    #[cfg(feature = "url")] BadHost "bad_host",
    MissingPlus "missing_plus",
    BadBrackets "bad_brackets",
    BadChecksum "bad_checksum",
    BadDate "bad_date",
    BadTime "bad_time",
    MissingOffset "missing_offset",
}

impl Reason {
    /// `Ok` if `condition` holds, and otherwise this reason.
    #[inline]
    pub(super) fn unless(self, condition: bool) -> Judgement {
        if condition { Ok(()) } else { Err(self) }
    }
}

pub(super) type Judgement = Result<(), Reason>;

pub(super) struct Format<P = fn(&str) -> Judgement> {
    /// Longer text is refused without being parsed.
    pub(super) max_bytes: usize,
    /// White space between other characters is for the parser to judge.
    pub(super) inner_spaces: bool,
    pub(super) parse: P,
}

impl Format {
    pub(super) const fn new(max_bytes: usize, parse: fn(&str) -> Judgement) -> Self {
        Self { max_bytes, inner_spaces: false, parse }
    }

    pub(super) const fn spaced(parse: fn(&str) -> Judgement) -> Self {
        Self { max_bytes: usize::MAX, inner_spaces: true, parse }
    }
}

impl<P: Fn(&str) -> Judgement> Format<P> {
    #[inline(always)]
    pub(super) fn judge(&self, text: &str) -> Judgement {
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
