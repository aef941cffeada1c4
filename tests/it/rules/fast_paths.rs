//! Each fast path agrees with the library that it stands in for.

use proptest::prelude::*;
use sguard::{Guard, Pattern, is};

use crate::support::seeded;

fn pattern() -> impl Strategy<Value = String> {
    let atom =
        r"a|b|k|é|-|\\d|\\n|\.|\[\^?(a-c|k|0-9|_|é){1,2}\]|\^|\$|\(\?m:\$\)|\(\?-u:\\b\)|\\b|\(\)";
    let repeat = r"\+|\*|\?|\*\?|\{2\}|\{1,3\}|\{2,\}";
    let run = (r"(\(\?i\))?\[\^?(a-c|k|0-9|_|é){1,2}\]", repeat)
        .prop_map(|(class, times)| class + &times);
    let tree = atom.prop_recursive(3, 10, 3, move |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 2..4).prop_map(|all| all.concat()),
            (inner.clone(), inner.clone()).prop_map(|(a, b)| format!("{a}|{b}")),
            (inner, r"(\?i:)?", repeat)
                .prop_map(|(it, flag, times)| format!("({flag}{it}){times}")),
        ]
    });
    prop_oneof![1 => run, 3 => tree]
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn patterns_agree_with_the_regex_crate(
        pattern in pattern(),
        texts in prop::collection::vec("[abB1_kK\u{212a}é\n-]{0,3}|[ab]{0,5}", 40),
    ) {
        let regex = regex::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
        let ours = Pattern::new(&pattern).unwrap();
        for text in &texts {
            prop_assert_eq!(Guard::that(text, "").matches(&ours).check(), regex.is_match(text), "{:?}", text);
        }
    }
}

/// A local part that is not ASCII, and user information, each send the whole text to the parser.
fn domain_agrees(domain: &str, tail: &str) -> bool {
    is::email(&format!("aa@{domain}")) == is::email(&format!("é@{domain}"))
        && is::url(&format!("https://{domain}{tail}"))
            == is::url(&format!("https://u@{domain}{tail}"))
}

#[test]
fn every_letter_of_a_domain_is_judged_as_idna_judges_it() {
    let han_and_hangul = ('\u{3400}'..='\u{d7ff}').step_by(23).chain(['\u{9fa5}', '힣']);
    for letter in ('\u{80}'..'\u{2200}').chain('\u{3000}'..'\u{3200}').chain(han_and_hangul) {
        assert!(domain_agrees(&format!("{letter}a{letter}.{letter}"), ""), "{letter:?}");
    }
}

const LABEL: &str = "[aZ1-]{0,5}|xn--[a1]{1,3}|a{61,64}|[a1é-]{1,5}|a{48,58}[é힣]|[a-zà-ÿ]{12,24}|[а-я]{15,19}|\
                     [一-龥]{9,13}|[éя一힣a]{6,12}|[가-힣ᅡᆨ]{1,3}|0x1|0?[0-9]{1,3}";

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn domains_agree_with_idna_and_the_url_parser(
        labels in prop_oneof![
            3 => prop::collection::vec(LABEL, 1..4),
            1 => prop::collection::vec("a{40,63}|[a-z]{30,50}é|[а-я]{12,16}", 4..9),
            1 => prop::collection::vec("[12]?[0-9]{1,2}", 3..6),
        ],
        tail in "(:[0-9]{0,5})?([/?#][a/éя \u{a0}\u{85}\u{3000}\\\\]{0,3})?",
    ) {
        prop_assert!(domain_agrees(&labels.join("."), &tail));
    }

    /// A domain in Punycode sends the whole text to the parser.
    #[test]
    fn local_parts_agree_with_the_parser(local in "[aZ1+.é@]{0,5}|a{62,66}") {
        let message = |domain| Guard::that(&format!("{local}@{domain}"), "").email().ensure().map_err(|it| it.first().message());
        prop_assert_eq!(message("example.org"), message("xn--bcher-kva.de"));
    }
}
