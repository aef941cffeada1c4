//! Host names and IP addresses, and the email address of HTML, which ends in a host name.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};
use core::str::FromStr;

use super::{Format, Judgement, Reason};

pub(super) const HOSTNAME: Format = Format::new(253, |name| {
    labels(name)?;
    Reason::BadFormat.unless(!ends_in_number(name))
});
pub(super) const HTML_EMAIL: Format = Format::new(usize::MAX, html_email);
pub(super) const IP: Format = Format::new(MAX_IPV6, address::<IpAddr>);
pub(super) const IPV4: Format = Format::new("255.255.255.255".len(), address::<Ipv4Addr>);
pub(super) const IPV6: Format = Format::new(MAX_IPV6, address::<Ipv6Addr>);

#[cfg(feature = "schema")]
pub(super) const HTML_EMAIL_PATTERN: &str = "^[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]+@[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?\
                                             (?:\\.[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?)*$";

const MAX_IPV6: usize = "ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255".len();

fn address<A: FromStr>(text: &str) -> Judgement {
    Reason::BadFormat.unless(text.parse::<A>().is_ok())
}

/// Labels of 1 to 63 letters, digits and inner hyphens, with dots between them.
fn labels(name: &str) -> Judgement {
    name.as_bytes().split(|byte| *byte == b'.').try_for_each(|label| {
        Reason::TooLong.unless(label.len() <= 63)?;
        Reason::BadCharacter.unless(label.iter().all(|byte| LABEL[usize::from(*byte)]))?;
        Reason::BadFormat.unless(!matches!(label, [] | [b'-', ..] | [.., b'-']))
    })
}

/// Whether a resolver or a URL parser would read the name as an IPv4 address, or try to.
pub(super) fn ends_in_number(name: &str) -> bool {
    match name.rsplit('.').next().unwrap_or(name).as_bytes() {
        [b'0', b'x' | b'X', digits @ ..] => digits.iter().all(u8::is_ascii_hexdigit),
        digits => digits.iter().all(u8::is_ascii_digit),
    }
}

fn html_email(text: &str) -> Judgement {
    let (local, domain) = text.split_once('@').ok_or(Reason::MissingAt)?;
    let allowed = |byte| byte == b'.' || ATOM[usize::from(byte)];
    Reason::BadLocalPart.unless(!local.is_empty() && local.bytes().all(allowed))?;
    labels(domain).map_err(|_| Reason::BadDomain)
}

/// The bytes of a host name's label.
pub(super) static LABEL: [bool; 256] = alphanumeric_and(b"-");
/// The ASCII of an address's local part, between its dots: `atext` in RFC 5322.
pub(super) static ATOM: [bool; 256] = alphanumeric_and(b"!#$%&'*+-/=?^_`{|}~");

pub(super) const fn alphanumeric_and(mut others: &[u8]) -> [bool; 256] {
    let mut table = [false; 256];
    let mut byte = 0_u8;
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric();
        byte += 1;
    }
    while let [other, rest @ ..] = others {
        table[*other as usize] = true;
        others = rest;
    }
    table
}
