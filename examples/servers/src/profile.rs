//! The model of a form with nested fields and a picture.

use serde::Deserialize;
use sguard::Validate;
use sguard::input::Upload;

#[derive(Deserialize, Validate)]
pub struct Profile {
    #[normalize(trim)]
    #[guard(not_blank, length(..=40), not_contains('<'))]
    name: String,
    #[guard(sensitive, length(8..))]
    password: String,
    #[guard(nested)]
    address: Address,
    #[serde(default)]
    #[guard(length(..=10), nested)]
    languages: Vec<Language>,
    #[serde(default)]
    #[normalize(newlines)]
    #[guard(length(..=200))]
    about: String,
    /// Without a default it is required, so the box has to be ticked.
    #[guard(equal_to(true))]
    terms: bool,
    #[guard(file_size(..=1024 * 1024), media_type(["image/png", "image/jpeg"]))]
    picture: Upload,
}

#[derive(Deserialize, Validate)]
struct Address {
    #[guard(not_blank)]
    city: String,
    #[guard(matches("[0-9]{5}"))]
    postcode: String,
}

#[derive(Deserialize, Validate)]
struct Language {
    #[guard(not_blank)]
    name: String,
    #[guard(between(1, 100))]
    years: u8,
}

impl Profile {
    /// The example keeps no profiles, and only says what it got.
    pub fn summary(&self) -> String {
        let Self { name, address, languages, about, picture, .. } = self;
        format!(
            "{name} of {}: {} languages, {} characters about you, and {} ({}, {} bytes)\n",
            address.city,
            languages.len(),
            about.chars().count(),
            picture.safe_name().unwrap_or_default(),
            picture.media_type(),
            picture.bytes().len(),
        )
    }
}
