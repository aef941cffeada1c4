use super::catalog;

#[test]
fn a_language_is_a_tag_a_locale_or_a_header() {
    let catalog =
        catalog(&[("pt_br", ""), ("sv-SE", ""), ("sr-Latn", ""), ("zh-HK", ""), ("zh", "")]);
    for (asked, chosen) in [
        ("DE", "de"),
        ("de_DE.UTF-8", "de"),
        ("de_DE@euro", "de"),
        ("de-Latn-CH-1996-x-a", "de"),
        ("pt-BR", "pt-BR"),
        ("pt-PT", "pt"),
        ("sv", "sv-SE"),
        ("sv-FI", "sv-SE"),
        ("sr", "sr-Latn"),
        ("sr-Cyrl", "en"),
        ("zh", "zh-Hans"),
        ("zh-SG", "zh-Hans"),
        ("zh-Hans-HK", "zh-Hans"),
        ("zh_mo", "zh-Hant"),
        ("zh-hant-hk", "zh-HK"),
        ("gu, fr;q=0.5, it ; Q = 0.8", "it"),
        ("ja;q=0.5,ko;q=0.5", "ja"),
        ("fr;q=0, it;q=0.001", "it"),
        ("fr;q=0", "en"),
        ("de-CH, de;q=0, it;q=0.1", "it"),
        ("de-CH;q=0, de-AT", "de"),
        ("pt;q=0, pt-BR", "pt-BR"),
        ("zh;q=0, zh-TW", "en"),
        ("zh-Hans;q=0, zh-TW", "zh-Hant"),
        ("*, fr;q=0.5", "en"),
        ("en;q=0, *", "ar"),
        ("fr;q=x, it;q=2, ja;q=NaN, ko;q=0.1", "ko"),
    ] {
        assert_eq!(catalog.language(asked), chosen, "{asked}");
        // A response asks again by the chosen tag alone.
        assert_eq!(catalog.language(chosen), chosen);
    }
    for junk in ["", "C", "POSIX", "deutsch", ",;,=", "é", "-de", "\0"] {
        assert_eq!(catalog.language(junk), "en", "{junk}");
    }
    assert_eq!(catalog.languages().count(), 20);
}

#[test]
fn a_huge_header_is_read_only_as_far_as_a_real_one_goes_and_nothing_is_kept() {
    let catalog = catalog(&[]);
    let huge = format!("fr;q=0.1,{}de", "é,".repeat(1_000_000));
    let used = allocation_counter::measure(|| assert_eq!(catalog.language(&huge), "fr"));
    assert_eq!(used.count_total, 0);
    assert_eq!(catalog.language(&format!("{}de;q=0", " ".repeat(1022))), "en");
    assert_eq!(catalog.language(&format!("{}de", " ".repeat(1022))), "de");
}

#[test]
fn modifiers_extended_subtags_and_the_wildcard() {
    let own = ["sr_RS", "sr_RS@latin", "ca_ES", "ca_ES.UTF-8@valencia", "fi_FI@euro"];
    let catalog = own
        .iter()
        .fold(sguard::i18n::Catalog::builtin(), |it, tag| it.with_messages(tag, "").unwrap());
    for (header, expected) in [
        ("sr_RS.UTF-8", "sr-RS"),
        ("sr_RS.UTF-8@latin", "sr-Latn-RS"),
        ("sr-Latn", "sr-Latn-RS"),
        ("ca", "ca-ES"),
        ("ca-ES-valencia", "ca-ES-valencia"),
        ("fi_FI", "fi-FI"),
        ("zh-cmn-Hant-TW", "zh-Hant"),
        ("zh-yue-HK", "zh-Hant"),
        ("zh-yue", "zh-Hant"),
        ("zh-cmn-CN", "zh-Hans"),
        ("en;q=0.1, ar;q=0.2, *", "de"),
        ("*, en", "en"),
        ("xx, *;q=0.5", "en"),
    ] {
        assert_eq!(catalog.language(header), expected, "{header}");
    }
}

proptest::proptest! {
    #![proptest_config(crate::support::seeded(2000))]

    /// A header that starts with a space is always weighed in full.
    #[test]
    fn the_shortcut_for_a_browsers_header_changes_no_choice(
        header in r"((de|DE|de-CH|de-AT|zh|zh-TW|pt-BR|xx|\*|)(|||;q=0|;q=0\.5|;q=0\.0|;q=1|;q=0\.1e-99),){1,3}(fr)?",
    ) {
        let catalog = sguard::i18n::Catalog::builtin().with_messages("de-CH", "").unwrap();
        proptest::prop_assert_eq!(catalog.language(&header), catalog.language(&format!(" {header}")));
    }
}

#[test]
fn the_shortcut_for_a_language_with_one_form_changes_no_choice() {
    let few = catalog(&[]).only(&["de", "fr"]).unwrap();
    let own = ["zh", "fi", "fil", "sv-SE", "fr-CA", "sr-Latn"];
    let few = own.iter().fold(few, |it, tag| it.with_messages(tag, "").unwrap());
    for language in ["de", "DE", "d", "deu", "zh", "fi", "fil", "sv", "fr", "sr", "xx"] {
        for rest in ["", "-", "-CA", "-TW", "-Cyrl", "-Cyrl-RS", "-yue", "-CH,fr;q=0.5"] {
            let header = [language, rest].concat();
            assert_eq!(few.language(&header), few.language(&format!(" {header}")), "{header}");
        }
    }
}
