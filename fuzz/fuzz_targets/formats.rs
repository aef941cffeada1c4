//! No format panics, every failure has a reason and is one line, and the formats agree with what
//! is known of them from elsewhere.

#![no_main]

use sguard::{Guard, is};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let chain = Guard::that(text, "v").email().html_email().url().phone().e164().ip().uuid();
    let chain = chain.hostname().date().time().date_time().url_with_schemes(&["file", "a", "ws"]);
    let error = chain.and(text, "card").credit_card().ensure().unwrap_err();
    assert!(error.iter().all(|failure| failure.param("reason").is_some()));
    assert_eq!(error.to_string().lines().count(), error.len());

    if is::url_with_schemes(text, &["http", "file", "a", "ws"]) {
        url::Url::parse(text).unwrap();
    }
    assert!(!(is::email(text) && text.is_ascii()) || is::html_email(text));
    assert!(!is::e164(text) || is::phone(text));
    let halves = text.split_once(['T', 't']);
    assert_eq!(
        is::date_time(text),
        halves.is_some_and(|(date, time)| is::date(date) && is::time(time))
    );
});
