use proptest::prelude::*;
use sguard::{Guard, guard, is};

use crate::support::*;

#[test]
fn failures_name_the_expected_part() {
    let chain = Guard::that("abc", "").contains('é').starts_with("b").ends_with(String::from("b"));
    assert_eq!(
        shown(chain),
        "must contain é, got \"abc\"\nmust start with b, got \"abc\"\nmust end with b, got \"abc\""
    );
}

#[tokio::test]
async fn an_async_rule_can_run_on_another_thread_and_is_skipped_like_any_other() {
    let run = |name: &'static str| async move {
        let mut asked = false;
        let chain = guard!(name).not_blank().bail().satisfies_async("taken", |name| {
            asked = true;
            async move { name != "ada" }
        });
        (failures(chain.await.code("renamed")), asked)
    };
    assert_eq!(tokio::spawn(run("ada")).await.unwrap(), (vec!["name renamed".into()], true));
    assert_eq!(run("bob").await, (vec![], true));
    assert_eq!(run("").await, (vec!["name not_blank".into()], false));
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn rules_and_their_tests_agree_with_plain_code(text in "[a1é \n\u{85}\u{a0}-]{0,4}", part in "[aé]{0,2}") {
        macro_rules! agree {
            ($($rule:ident($($part:expr)?) => $expected:expr;)+) => {$(
                let expected = Some(format!("text {}", stringify!($rule))).filter(|_| !$expected);
                prop_assert_eq!(failures(guard!(text).$rule($($part)?)).pop(), expected);
                prop_assert_eq!(is::$rule(&text, $($part)?), $expected);
            )+};
        }
        agree! {
            contains(&part) => text.contains(&part);
            starts_with(&part) => text.starts_with(&part);
            ends_with(&part) => text.ends_with(&part);
            ascii() => text.bytes().all(|byte| byte < 128);
            alphanumeric() => text.chars().all(|it| "a1é".contains(it));
            no_control_chars() => !text.contains(['\n', '\u{85}']);
            not_blank() => text.contains(['a', '1', 'é', '-']);
        }
    }
}

#[test]
fn marks_belong_to_the_letter_before_them() {
    use icu_properties::props::{GeneralCategory, GeneralCategoryGroup};
    use sguard::is::alphanumeric;

    assert!(["हिन्दी", "नमस्ते", "Jose\u{301}", "ไม้", "葛\u{e0100}"].into_iter().all(alphanumeric));
    assert!(!["\u{301}a", "1\u{301}", "a_", "a·", "admin\u{fe0f}"].into_iter().any(alphanumeric));

    let categories = icu_properties::CodePointMapData::<GeneralCategory>::new();
    for next in ('\0'..'\u{20000}').filter(|it| !it.is_alphanumeric()) {
        let category = categories.get(next);
        // The tables may be of different versions of Unicode.
        if category != GeneralCategory::Unassigned
            && !GeneralCategoryGroup::Letter.contains(category)
        {
            let is_mark = GeneralCategoryGroup::Mark.contains(category);
            assert_eq!(alphanumeric(&format!("é{next}")), is_mark, "{next:?}");
        }
    }
}
