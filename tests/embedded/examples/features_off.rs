//! Must not compile. `tests/ui.rs` checks each error's place.

#[derive(checks::Validate)]
#[guard(crate = "checks")]
struct User {
    #[guard(email, url, url_with_schemes(&["mailto"]))]
    #[guard(matches("a"), grapheme_length(1..))]
    contact: String,
}

fn main() {
    let _ = checks::pattern!("a");
}
