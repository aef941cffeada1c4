//! `SecretString` is text. `guard::secrecy` makes it sensitive.

use secrecy::{ExposeSecret, SecretString};

use super::{Empty, Text};

#[diagnostic::do_not_recommend]
impl Text for SecretString {
    #[inline(always)]
    fn as_text(&self) -> &str {
        self.expose_secret()
    }
}

impl Empty for SecretString {
    fn is_empty_value(&self) -> bool {
        self.expose_secret().is_empty()
    }
}
