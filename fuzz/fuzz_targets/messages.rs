//! The other readers of text: headers, message files, stored errors and `Debug` text.

#![no_main]

use std::fmt;

use sguard::i18n::Catalog;
use sguard::{Guard, GuardError};

struct Prints<'t>(&'t str);

impl fmt::Debug for Prints<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

fn recorded<T: fmt::Debug + ?Sized>(value: &T) -> GuardError {
    Guard::that(value, "v").satisfies("a", |_| false).param("n", 1.5).ensure().unwrap_err()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let catalog = Catalog::builtin().with_messages("sv", bytes);
    let Ok(text) = std::str::from_utf8(bytes) else { return assert!(catalog.is_err()) };
    let catalog = catalog.unwrap_or_default();
    assert!(catalog.languages().any(|known| known == catalog.language(text)));

    assert_eq!(recorded(&text), recorded(text));
    let error = recorded(&Prints(text));
    assert_eq!(error.to_string().lines().count(), 1);
    catalog.message(error.first(), "sv");

    for error in serde_json::from_str(text).into_iter().chain([error]) {
        let stored = serde_json::to_string(&error.report().with_values()).unwrap();
        assert_eq!(serde_json::from_str::<GuardError>(&stored).unwrap().len(), error.len());
    }
});
