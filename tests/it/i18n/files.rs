use sguard::i18n::Catalog;

use super::{blank, said};

fn refusal(bytes: impl AsRef<[u8]>) -> (String, Option<usize>) {
    let error = Catalog::builtin().with_messages("de", bytes).unwrap_err();
    (error.to_string(), error.line())
}

#[test]
fn a_file_loads_the_same_however_it_was_saved() {
    let text = "not_blank =\n    zwei\n    Zeilen\nempty = x\n";
    for saved in [
        text.into(),
        format!("\u{feff}{text}"),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
    ] {
        let catalog = Catalog::builtin().with_messages("de", saved).unwrap();
        assert_eq!(said(&catalog, blank(), "de"), "zwei\nZeilen");
    }
}

#[test]
fn a_later_file_replaces_entries_and_keeps_the_others() {
    let catalog = super::catalog(&[("de", "a = 1\nb = 1")]);
    assert_eq!(said(&catalog, blank().key("a"), "de"), "1");
    let catalog = catalog.with_messages("DE", "a = 2").unwrap();
    assert_eq!(["a", "b"].map(|key| said(&catalog, blank().key(key), "de")), ["2", "1"]);
}

#[test]
fn a_bad_file_names_its_cause_and_line() {
    assert_eq!(
        refusal("a = é\r\n\r\nb c\n"),
        ("line 3: syntax error: Expected a token starting with \"=\"".into(), Some(3))
    );
    assert_eq!(refusal("a = 1\nb = { $x\n").1, Some(2));
    assert_eq!(refusal("-t = 1\n# -t\n-t = 2"), ("line 3: `-t` is defined twice".into(), Some(3)));
    assert_eq!(
        refusal(b"a = 1\nb = gr\xfcn"),
        ("line 2: the text is not UTF-8; save the file as UTF-8".into(), Some(2))
    );
    assert_eq!(
        refusal(b"\xff\xfea\0"),
        ("the messages are in UTF-16; save the file as UTF-8".into(), None)
    );
}

#[test]
fn a_bad_language_is_an_error() {
    for tag in ["", "german", "de,fr", "de-1996"] {
        let error = Catalog::builtin().with_messages(tag, "").unwrap_err();
        assert!(
            error.to_string().starts_with(&format!("{tag:?} is not a language tag")),
            "{error}"
        );
    }
    let error = Catalog::builtin().with_default_language("sv").unwrap_err();
    assert_eq!(error.to_string(), "the catalog has no language \"sv\"; add its messages first");
}
