//! URLs that the WHATWG parser accepts without repairing them.

use core::net::Ipv4Addr;

use idna::uts46::{AsciiDenyList, Hyphens};

use super::domain::PlainDomain;
use super::host::{alphanumeric_and, ends_in_number};
use super::idn::Domain;
use super::{Format, Judgement, Reason};
use crate::guard::{Guard, State};
use crate::types::Text;

/// # URLs
impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
    /// An `http`, `https` or `ftp` URL that the WHATWG parser accepts, written as `scheme://host`.
    /// What the parser would silently repair, such as white space or a backslash, is refused.
    /// So is a host that is not valid as written, such as `example..org` or `0x7f.1`.
    ///
    /// ```
    /// assert!(!sguard::Guard::that("https:/example.org", "site").url().check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn url(self) -> Self
    where
        T: Text,
    {
        let rule = rule!(self, "url", &["reason"] => Some(schemes_note(&["http", "https", "ftp"])));
        let Some(text) = self.subject().map(T::as_text) else { return self.pass() };
        let Err(reason) = WEB.judge(text) else { return self.pass() };
        self.fail(rule, move |failure| {
            failure.actual_with(|store| store.text(&mask_url(text))).word(reason.word());
        })
    }

    /// Like [`url`](Self::url), for these `schemes` in any letter case. Only `http`, `https`,
    /// `ftp`, `ws` and `wss` need a host, so `mailto:a@b.co` and `unix:///run/a.sock` can pass.
    ///
    /// ```
    /// use sguard::Guard;
    ///
    /// assert!(Guard::that("mailto:ada@example.org", "").url_with_schemes(&["mailto"]).check());
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn url_with_schemes(self, schemes: &[impl AsRef<str>]) -> Self
    where
        T: Text,
    {
        let rule = rule!(self, "url_with_schemes", &["reason", "schemes"] =>
            Some(schemes_note(schemes)));
        let Some(text) = self.subject().map(T::as_text) else { return self.pass() };
        let Err(reason) = with_schemes(schemes).judge(text) else { return self.pass() };
        self.fail(rule, move |failure| {
            failure.actual_with(|store| store.text(&mask_url(text))).word(reason.word());
            failure.list(schemes.iter().map(AsRef::as_ref), None);
        })
    }
}

/// The test of [`Guard::url`].
pub fn url(text: &str) -> bool {
    WEB.judge(text).is_ok()
}

/// The test of [`Guard::url_with_schemes`].
pub fn url_with_schemes(text: &str, schemes: &[impl AsRef<str>]) -> bool {
    with_schemes(schemes).judge(text).is_ok()
}

/// The formats `uri` and `iri` refuse some URLs that browsers send, such as one with a `|`.
#[cfg(feature = "schema")]
fn schemes_note(schemes: &[impl AsRef<str>]) -> crate::describe::Note {
    use crate::{describe::Note, operands::ecma};
    let schemes: alloc::vec::Vec<_> =
        schemes.iter().map(|it| ecma::caseless(it.as_ref())).collect();
    Note::AtLeast(Note::Pattern(["^(?:", &schemes.join("|"), "):"].concat()).into())
}

const WEB: Format = Format::new(usize::MAX, |text| {
    let rest = text.strip_prefix("https://").or_else(|| text.strip_prefix("http://"));
    if rest.is_some_and(is_ordinary) { Ok(()) } else { parse(text, &["https", "http", "ftp"]) }
});

fn with_schemes(schemes: &[impl AsRef<str>]) -> Format<impl Fn(&str) -> Judgement> {
    Format { max_bytes: usize::MAX, inner_spaces: false, parse: |text: &str| parse(text, schemes) }
}

/// The fast path, for what follows `://`. It only accepts, and leaves the rest to the parser.
fn is_ordinary(text: &str) -> bool {
    let Some(PlainDomain { last_label_at, growth, rest }) = PlainDomain::read(text) else {
        return false;
    };
    let host = &text[..text.len() - rest.len()];
    // A last label that starts with a digit may make the host an IPv4 address.
    (!host.as_bytes()[last_label_at].is_ascii_digit() || host.parse::<Ipv4Addr>().is_ok())
        && host.len() + growth <= 253
        && !rest.starts_with("://")
        && after_port(rest.as_bytes())
            .is_some_and(|path| matches!(path, [] | [b'/' | b'?' | b'#', ..]))
        && is_kept(rest)
}

/// Whether it has nothing that the parser drops or repairs.
#[inline]
fn is_kept(text: &str) -> bool {
    let is_kept = |next: char| !next.is_whitespace() && !next.is_control() && next != '\\';
    text.bytes().fold(true, |all, byte| all & byte.is_ascii_graphic() & (byte != b'\\'))
        || text.chars().all(is_kept)
}

/// What follows the port, if there is none or it is in range.
fn after_port(text: &[u8]) -> Option<&[u8]> {
    let [b':', text @ ..] = text else { return Some(text) };
    let (digits, rest) =
        text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
    let add = |port: u16, digit: &u8| port.checked_mul(10)?.checked_add((digit - b'0').into());
    digits.iter().try_fold(0, add).map(|_| rest)
}

fn parse(text: &str, schemes: &[impl AsRef<str>]) -> Judgement {
    let (scheme, rest) = split_scheme(text).ok_or(Reason::MissingScheme)?;
    let is = |name: &str| name.eq_ignore_ascii_case(scheme);
    if !schemes.iter().any(|allowed| is(allowed.as_ref())) {
        // In `example.org:8080`, what looks like a scheme is the host.
        let is_port = rest.starts_with(|next: char| next.is_ascii_digit());
        return Err(if is_port { Reason::MissingScheme } else { Reason::BadScheme });
    }
    Reason::BadCharacter.unless(is_kept(rest))?;

    let needs_host = ["https", "http", "ftp", "wss", "ws"].into_iter().any(is);
    let Some(rest) = rest.strip_prefix("//") else {
        return Reason::BadFormat.unless(!needs_host && !is("file") && !rest.is_empty());
    };
    if needs_host && is_ordinary(rest) {
        return Ok(());
    }
    // Nothing after the authority can make the parser fail, so a long path is never copied.
    let (authority, after) = rest.split_at(rest.find(['/', '?', '#']).unwrap_or(rest.len()));
    if authority.is_empty() {
        let has_path = if is("file") { after.starts_with('/') } else { !after.is_empty() };
        return Reason::BadHost.unless(!needs_host && has_path);
    }
    let host_and_port = authority.rsplit('@').next().unwrap_or(authority);
    // In `https://https://example.org`, what looks like a host with an empty port is a scheme.
    let is_repeated = host_and_port.ends_with(':') && after.starts_with("//");
    let is_opaque = !needs_host && !is("file");
    Reason::BadHost.unless(
        host_and_port.len() <= MAX_HOST_BYTES
            && !is_repeated
            && (is_opaque || is_as_written(host_and_port))
            && url::Url::parse(&text[..text.len() - after.len()])
                .is_ok_and(|url| url.has_host() || is("file")),
    )
}

/// A domain has 253 bytes as it is sent, and each of those may stand for four as it is written.
const MAX_HOST_BYTES: usize = 1024;

/// Whether the parser would keep the host but for its letter case, and DNS could carry it.
fn is_as_written(host_and_port: &str) -> bool {
    const DENIED: AsciiDenyList = AsciiDenyList::new(true, "!\"#$%&'()*+,/:;<=>?@[\\]^`{|}~");
    if host_and_port.starts_with('[') {
        return true;
    }
    let host = host_and_port.split(':').next().unwrap_or_default();
    let name = host.strip_suffix('.').unwrap_or(host);
    if ends_in_number(name) {
        return host.parse::<Ipv4Addr>().is_ok();
    }
    Domain::read(name, DENIED, Hyphens::CheckFirstLast).is_some()
}

fn split_scheme(text: &str) -> Option<(&str, &str)> {
    static SCHEME: [bool; 256] = alphanumeric_and(b"+-.");
    let in_scheme = |byte: &u8| SCHEME[usize::from(*byte)];
    let (scheme, rest) = text.split_at(text.bytes().take_while(in_scheme).count());
    scheme.starts_with(|first: char| first.is_ascii_alphabetic()).then_some(())?;
    Some((scheme, rest.strip_prefix(':')?))
}

/// Takes the user information out of text that was meant to be one URL, and may lack its scheme or have too few slashes.
fn mask_url(text: &str) -> alloc::borrow::Cow<'_, str> {
    use crate::error::storage::mask::{push_head, push_masked};
    if !text.contains('@') {
        return text.into();
    }
    let is_slash = |it| it == '/' || it == '\\';
    let scheme = text
        .split_once(':')
        .filter(|(scheme, rest)| !scheme.contains('@') && rest.starts_with(is_slash));
    let rest = scheme.map_or(text, |(_, rest)| rest).trim_start_matches(is_slash);
    let mut masked = alloc::string::String::new();
    push_head(&mut masked, &text[..text.len() - rest.len()]);
    push_masked(&mut masked, rest, false);
    masked.into()
}
