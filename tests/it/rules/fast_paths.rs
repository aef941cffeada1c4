//! Each fast path agrees with the library that it stands in for.

use proptest::prelude::*;
use sguard::{Guard, Pattern};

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
