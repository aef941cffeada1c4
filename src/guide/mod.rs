//! The manual. It has no items, and exists only in the docs.
//!
//! | To | Read |
//! |---|---|
//! | build a first service | the [`tutorial`] |
//! | solve a common task | the [`recipes`] |
//! | check values in a function | [`chain`] and [`rules`] |
//! | put rules on a type | [`derive`](mod@derive), and [`waiting`] for a database check |
//! | answer a request | [`web`], [`input`] and [`forms`] |
//! | check a configuration or an import | [`files`] |
//! | reword, translate or store failures | [`messages`] and [`data`] |
//! | publish the rules in OpenAPI | [`schema`] |
//! | look up a trait from a compiler error | [`traits`] |
//! | move from another library | [`migrating`] or [`dotnet`] |
//!
//! # What sguard cannot do
//!
//! - It gives the line of a failure only in [TOML](files#toml), and cannot read a format that is not self-describing.
//! - It does not know whether an address, a phone number or a card exists, or whether a URL is safe to fetch.
//! - It does not stream an upload: files are held in memory.
//! - It does not see a secret that you have not marked `sensitive`, or run an inner model's rules without `nested`.
//! - It does not change your types: a derived `Debug` still prints a `sensitive` field.
//! - It cannot put a closure or a rule across fields into a schema.

// Of two definitions of a link the first counts, so those in `links.md` replace a page's own, which name files.
macro_rules! pages {
    ($($(#[$attribute:meta])* $name:ident)+) => {$(
        $(#[$attribute])*
        #[doc = concat!(include_str!("links.md"), "\n", include_str!(concat!("../../docs/", stringify!($name), ".md")))]
        pub mod $name {}
    )+};
}
pages! {
    tutorial recipes features chain rules derive waiting messages data input forms files web schema
    performance migrating dotnet design
    // The search finds the page by a trait's name.
    #[doc(alias(
        "Access", "Awaits", "Between", "Bound", "Chain", "Choices", "Contextless", "Count",
        "Distinct", "Divisible", "Elements", "Equates", "Extractor", "Flag", "Float",
        "Fractional", "FromData", "FromExtractor", "FromState", "Futures", "Given", "Held",
        "Is", "Lengths", "Limit", "Matcher", "Measured", "Needle", "NeedsNoContext", "Nests",
        "NotOption", "Offender", "Orders", "Outside", "Part", "Places", "PredicateOutput",
        "RequestPart", "RuleError", "RuleOutput", "Signed", "Supplies", "Taken", "Unchecked",
        "Uncollated", "Within"
    ))]
    traits
}

/// The built-in English messages, from which a translation starts.
///
/// ```text
#[doc = include_str!("../../locales/en.ftl")]
/// ```
pub mod english {}
