use std::cell::RefCell;
use std::io::Write;
use std::process::{Command, Stdio};

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use super::*;
use crate::support::seeded;

std::thread_local! {
    static SOURCE: RefCell<String> = const { RefCell::new(String::new()) };
}

fn exported(source: &str) -> Option<String> {
    #[derive(sguard::Validate, Describe)]
    struct Model(#[guard(matches(SOURCE.with_borrow(String::clone)))] String);

    SOURCE.set(source.into());
    let mut schema = json!({});
    sguard::schema::apply::<Model>(&mut schema, "");
    schema["pattern"].as_str().map(Into::into)
}

#[test]
fn a_pattern_is_anchored_and_keeps_its_meaning() {
    for (source, expected) in [
        ("^[a-z0-9_-]+$", r"^[\-0-9_a-z]+$"),
        (r"(ab)+|c{2,}\.", r"^(?:(?:ab)+|c{2,}\.)$"),
        (r"\d{5}", r"^[\p{Nd}]{5}$"),
        (r"\w", r"^[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\u200C\u200D]$"),
        ("(?i)k.", "^[Kk\u{212a}][^\\n]$"),
    ] {
        assert_eq!(exported(source).as_deref(), Some(expected));
    }
    assert_eq!([r"a\b", "(?m)^a", r"\p{Emoji}", "["].map(exported), [const { None }; 4]);
}

#[test]
#[ignore = "needs node"]
fn node_agrees_on_generated_patterns_and_texts() {
    let atom = r"(a|K|é|🦀|\.|\\\.|\\d|\\w|\\W|\\s|\\S|\\pL|\\p\{Lu\}|\[a-c\]|\[\^a\\n\]|\[\\w&&\[\^\\d\]\]|\[\]\^-\]|\[\[:alpha:\]\]|/|-|\^|\$)";
    let part =
        format!(r"({atom}|\(({atom}{{0,2}}\|)?{atom}{{1,2}}\))(\+|\*|\?|\{{2\}}|\{{0,2\}}\?|||)");
    let sources =
        prop::string::string_regex(&format!(r"(\(\?i\)|\(\?s\)||)({part}){{1,2}}")).unwrap();
    let texts = prop::collection::vec(
        "[aAbkK\u{212a}éÉ🦀.1٣_ \n\r\u{2028}\u{feff}\u{85}\u{301}\\]^/-]{0,2}",
        200,
    );
    let mut runner = TestRunner::new(seeded(1));
    let cases: Vec<_> = (0..600)
        .filter_map(|_| {
            let (source, texts) = (&sources, &texts).new_tree(&mut runner).unwrap().current();
            let pattern = sguard::Pattern::new(&source).ok()?;
            let verdicts: Vec<_> =
                texts.into_iter().map(|it| (sguard::is::matches(&it, &pattern), it)).collect();
            Some((exported(&source)?, source, verdicts))
        })
        .collect();
    let matches = cases.iter().flat_map(|case| &case.2).filter(|it| it.0).count();
    assert!(cases.len() > 500 && matches > 5_000, "{} patterns, {matches} matches", cases.len());

    let script = "for (const [ours, source, all] of JSON.parse(require('fs').readFileSync(0, 'utf8'))) {
        const pattern = new RegExp(ours, 'u');
        for (const [verdict, text] of all) if (pattern.test(text) !== verdict) console.log(source, ours, JSON.stringify(text));
    }";
    let mut node = Command::new("node")
        .args(["-e", script])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    node.stdin.take().unwrap().write_all(json!(cases).to_string().as_bytes()).unwrap();
    let output = node.wait_with_output().unwrap();
    assert_eq!(
        (output.status.success(), String::from_utf8_lossy(&output.stdout)),
        (true, "".into())
    );
}
