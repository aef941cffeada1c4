//! Text formats. Each parser judges the text as given, and says why it refuses it.

mod card;
mod date_time;
#[cfg(any(feature = "email", feature = "url"))]
mod domain;
#[cfg(feature = "email")]
mod email;
mod host;
#[cfg(any(feature = "email", feature = "url"))]
mod idn;
mod phone;
mod reason;
#[cfg(feature = "url")]
mod url;
mod uuid;

use reason::{Format, Judgement, Reason};

use crate::error::{Draft, Rule};
use crate::guard::{Guard, State};
use crate::types::Text;

/// Declares a format's rule and its `is` function, around the one parser that they share.
macro_rules! formats {
    ($(
        $(#[doc = $doc:expr])* $(#[cfg($cfg:meta)])?
        $rule:ident: $format:expr $(, $then:ident)? $(=> $note:expr)?;
    )+) => {
        /// # Formats
        ///
        /// These judge the text as given and repair nothing, because you keep that text. Empty text
        /// fails them all. A failure has a `reason` parameter, such as `whitespace` or `too_long`.
        impl<T: ?Sized, S: State, C> Guard<'_, T, S, C> {
            $(
                $(#[doc = $doc])* $(#[cfg($cfg)])?
                #[cfg_attr(not(debug_assertions), inline(always))]
                pub fn $rule(self) -> Self
                where
                    T: Text,
                {
                    let rule = rule!(self, stringify!($rule), &["reason"] $(=> Some($note))?);
                    self$(.$then())?.format_rule(rule, |text| $format.judge(text))
                }
            )+
        }

        /// The tests, for `is` to export.
        pub(crate) mod is {
            #[cfg(feature = "url")]
            pub use super::url::{url, url_with_schemes};
            use super::*;
            $(
                #[doc = concat!("The test of [`Guard::", stringify!($rule), "`].")]
                $(#[cfg($cfg)])?
                pub fn $rule(text: &str) -> bool {
                    $format.judge(text).is_ok()
                }
            )+
        }
    };
}

formats! {
    /// An email address by RFC 5321 and 6531, without quoting or an IP literal. Unicode is allowed
    /// on both sides, and the domain needs a dot.
    ///
    /// ```
    /// assert!(sguard::Guard::that("юзер@пример.рф", "email").email().check());
    /// ```
    #[cfg(feature = "email")]
    email: email::EMAIL => Note::Format(&["idn-email"]);

    /// Exactly what `<input type="email">` accepts: ASCII only, and `a@b` is enough.
    ///
    /// ```
    /// assert!(sguard::Guard::that("root@localhost", "email").html_email().check());
    /// ```
    html_email: host::HTML_EMAIL => Note::Pattern(host::HTML_EMAIL_PATTERN.into());

    /// A phone number as people type it: 5 to 15 digits, with a leading `+`, spaces, `-`, `.`, `/`,
    /// brackets and an extension. It checks the form, and not that the number exists.
    ///
    /// ```
    /// assert!(sguard::Guard::that("(030) 123-4567 ext. 9", "phone").phone().check());
    /// ```
    phone: phone::PHONE;

    /// A phone number in E.164 form: `+` and 6 to 15 digits, the first not 0.
    ///
    /// ```
    /// assert!(sguard::Guard::that("+49301234567", "phone").e164().check());
    /// ```
    e164: phone::E164 => Note::Pattern(r"^\+[1-9][0-9]{5,14}$".into());

    /// A card number: 12 to 19 digits that pass the Luhn check, with spaces or hyphens between
    /// them. It makes the value [`sensitive`](Self::sensitive).
    ///
    /// ```
    /// assert!(sguard::Guard::that("4111 1111 1111 1111", "card").credit_card().check());
    /// ```
    credit_card: card::CARD, sensitive;

    /// An IPv4 or IPv6 address, without a zone or a prefix length.
    ///
    /// ```
    /// assert!(sguard::Guard::that("::1", "address").ip().check());
    /// ```
    ip: host::IP => Note::Format(&["ipv4", "ipv6"]);

    /// An IPv4 address in dotted decimal form.
    ///
    /// ```
    /// assert!(sguard::Guard::that("192.0.2.1", "address").ipv4().check());
    /// ```
    ipv4: host::IPV4 => Note::Format(&["ipv4"]);

    /// An IPv6 address.
    ///
    /// ```
    /// assert!(sguard::Guard::that("2001:db8::1", "address").ipv6().check());
    /// ```
    ipv6: host::IPV6 => Note::Format(&["ipv6"]);

    /// A UUID as 8-4-4-4-12 hex digits, of any case and version.
    ///
    /// ```
    /// assert!(sguard::Guard::that("0195f3a2-7c1e-7b3a-9d42-5e6f7a8b9c0d", "id").uuid().check());
    /// ```
    uuid: uuid::UUID => Note::Format(&["uuid"]);

    /// A host name by RFC 1123, in ASCII and without a trailing dot. One label is enough, and the
    /// last is not a number.
    ///
    /// ```
    /// assert!(sguard::Guard::that("db-1.internal", "host").hostname().check());
    /// ```
    hostname: host::HOSTNAME => Note::Format(&["hostname"]);

    /// An RFC 3339 date that is on the calendar.
    ///
    /// ```
    /// assert!(!sguard::Guard::that("2025-02-29", "day").date().check());
    /// ```
    date: date_time::DATE => Note::Format(&["date"]);

    /// An RFC 3339 time, with its offset. A leap second is allowed at 23:59:60 UTC.
    ///
    /// ```
    /// assert!(sguard::Guard::that("08:30:00+02:00", "opens").time().check());
    /// ```
    time: date_time::TIME => Note::Format(&["time"]);

    /// An RFC 3339 date and time, joined by `T` and with an offset.
    ///
    /// ```
    /// assert!(sguard::Guard::that("2024-02-29T08:30:00.5Z", "at").date_time().check());
    /// ```
    date_time: date_time::DATE_TIME => Note::Format(&["date-time"]);

    /// A time as `<input type="time">` sends it: without an offset, and with seconds or without.
    ///
    /// ```
    /// assert!(sguard::Guard::that("09:30", "opens").local_time().check());
    /// ```
    local_time: date_time::LOCAL_TIME;

    /// A date and a [`local_time`](Self::local_time), as `<input type="datetime-local">` sends them.
    ///
    /// ```
    /// assert!(sguard::Guard::that("2030-03-04T11:00", "at").local_date_time().check());
    /// ```
    local_date_time: date_time::LOCAL_DATE_TIME;
}

impl<T: Text + ?Sized, S: State, C> Guard<'_, T, S, C> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn format_rule(self, rule: &'static Rule, judge: impl FnOnce(&str) -> Judgement) -> Self {
        let Some(text) = self.subject().map(T::as_text) else { return self.pass() };
        match judge(text) {
            Ok(()) => self.pass(),
            Err(reason) => self.fail(rule, describe(text, reason)),
        }
    }
}

#[inline(always)]
fn describe(text: &str, reason: Reason) -> impl FnOnce(&mut Draft<'_>) {
    move |failure| {
        failure.actual(text).word(reason.word());
    }
}
