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
