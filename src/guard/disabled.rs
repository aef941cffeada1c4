//! Placeholders for the rules whose feature is off.
//!
//! They keep the names taken, so that turning a feature on cannot silently replace a method of a
//! user's extension trait, and they make the compiler name the feature.

macro_rules! disabled {
    ($($feature:literal, $needs:ident, $message:literal: $($rule:ident($($argument:ident)?)),+;)+) => {$(
        #[cfg(not(feature = $feature))]
        #[diagnostic::on_unimplemented(
            message = $message,
            label = "the feature is off",
            note = "add it to the `features` of `sguard` in Cargo.toml"
        )]
        pub trait $needs {}

        #[cfg(not(feature = $feature))]
        impl<T: ?Sized, S, C> crate::guard::Guard<'_, T, S, C> {$(
            #[doc(hidden)]
            pub fn $rule(self $(, $argument: impl Sized)?) -> Self
            where
                T: $needs,
            {
                unreachable!("no type implements the trait that this method asks for")
            }
        )+}
    )+};
}

disabled! {
    "regex", RegexFeature, "this rule needs sguard's `regex` feature": matches(_pattern), not_matches(_pattern);
    "email", EmailFeature, "this rule needs sguard's `email` feature": email();
    "url", UrlFeature, "this rule needs sguard's `url` feature": url(), url_with_schemes(_schemes);
    "graphemes", GraphemesFeature, "this rule needs sguard's `graphemes` feature":
        grapheme_length(_range);
}

#[cfg(not(feature = "regex"))]
#[doc(hidden)]
#[macro_export]
macro_rules! pattern {
    ($($pattern:tt)*) => {
        ::core::compile_error!("`pattern!` needs sguard's `regex` feature")
    };
}
