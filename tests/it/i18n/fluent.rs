//! The catalog writes what fluent-bundle writes, where that is right.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource};
use proptest::prelude::*;
use sguard::Guard;
use sguard::i18n::Catalog;

fn pattern(references: &'static [&'static str]) -> impl Strategy<Value = String> {
    let own = [
        "a",
        "é b",
        "{ $n }",
        "{ $word }",
        "{ $none }",
        "{ 2.50 }",
        "{ -07 }",
        r#"{ "\u00e9{" }"#,
        "{ { $n } }",
        r#"{ { "c" } }"#,
        r#"{ "" }"#,
        "{ NUMBER(NUMBER($n, minimumFractionDigits: 2)) }",
        "{ NUMBER($n, minimumFractionDigits: 1) }",
    ];
    let leaf = prop::sample::select([&own, references].concat()).prop_map(String::from);
    leaf.prop_recursive(3, 12, 3, |inner| {
        let selectors =
            vec!["$n", "$word", "$none", "1", "\"b\"", "NUMBER($n)", "OTHER($n)", "-term.kind"];
        let key = || prop::sample::select(vec!["one", "other", "b", "0", "1", "2"]);
        let select = (prop::sample::select(selectors), key(), inner.clone(), key(), inner.clone());
        prop_oneof![
            prop::collection::vec(inner, 2..4).prop_map(|all| all.concat()),
            select.prop_map(|(on, a, first, b, second)| format!(
                "{{ {on} ->\n [{a}] {first}\n *[{b}] {second}\n }}"
            )),
        ]
    })
}

proptest! {
    #![proptest_config(crate::support::seeded(1500))]

    #[test]
    fn on_generated_files(
        main in pattern(&["{ part }", "{ part.x }", "{ gone }", "{ main }", "{ -term }", "{ -term(case: \"b\") }"]),
        part in pattern(&["{ main }"]),
        n in 0..4,
        word in "[ab]",
        is_isolating: bool,
    ) {
        let file = format!("main = {main}\npart = {part}\n .x = y\n-term = {{ $case ->\n [b] B\n *[a] A\n }}\n .kind = b\n");
        let mut bundle = FluentBundle::new(vec!["en".parse().unwrap()]);
        bundle.set_use_isolating(is_isolating);
        bundle.add_builtins().unwrap();
        bundle.add_resource(FluentResource::try_new(file.clone()).unwrap()).unwrap();
        let (mut arguments, mut errors) = (FluentArgs::new(), Vec::new());
        arguments.set("n", n);
        arguments.set("word", &*word);
        let theirs = bundle.format_pattern(bundle.get_message("main").unwrap().value().unwrap(), Some(&arguments), &mut errors);

        let catalog = Catalog::builtin().with_messages("en", &file).unwrap();
        let catalog = if is_isolating { catalog.with_isolation_marks() } else { catalog };
        let chain = Guard::that(&(), "").satisfies("main", |()| false).param("n", n).param("word", &word);
        let ours = catalog.message(chain.ensure().unwrap_err().first(), "en");
        // A selector on a missing variable is an error that leaves no placeholder.
        let is_whole = errors.iter().all(|it| it.to_string().contains("$none")) && !theirs.contains("$none");
        prop_assert_eq!(ours, if is_whole { &theirs } else { "is not valid" });
    }
}

#[test]
fn a_file_has_terms_apart_and_can_refer_to_built_in_messages() {
    let file =
        "-x = Term\nx = { -x }: { min_length }, { equal_to.bare } { $kind ->\n [a] A\n *[b] B\n }";
    let catalog = Catalog::builtin().with_messages("de-CH", file).unwrap();
    let error = Guard::that("", "").length(3..).code("x").ensure().unwrap_err();
    assert_eq!(
        catalog.message(error.first(), "de-CH"),
        "Term: muss mindestens 3 Zeichen haben, stimmt nicht überein B"
    );
}
