//! Finds each rule in the source, and says in which places it is still missing.

use std::fs;
use std::path::{Path, PathBuf};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path());
    entries.flat_map(|it| if it.is_dir() { files(&it) } else { vec![it] }).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|it: char| !it.is_alphanumeric() && it != '_')
}

/// Each method of a rule has an example, which ends just above its name. That holds in macros too.
fn rules() -> Vec<String> {
    let mut names = Vec::new();
    for text in files(&root().join("src/rules")).into_iter().map(read) {
        let lines: Vec<_> = text.lines().filter(|it| !it.trim().starts_with("#[")).collect();
        for pair in lines.windows(2).filter(|it| it[0].ends_with(" /// ```")) {
            let name = words(pair[1]).find(|it| !["", "pub", "async", "fn"].contains(it));
            names.extend(name.filter(|_| !pair[1].contains("///")).map(String::from));
        }
        let methods = lines.iter().filter_map(|it| it.strip_prefix("    pub fn "));
        for name in methods.filter_map(|it| words(it).next()) {
            assert!(names.iter().any(|it| it == name), "`{name}` needs an example in its docs");
        }
    }
    names
}

#[test]
fn each_rule_is_in_all_its_places() {
    // These judge nothing by themselves, or run code of the user's own that waits or fails in its own way.
    let no_rules = ["collate", "parse", "parse_then", "custom", "custom_async", "satisfies_async"];
    let rules = rules();
    assert!(
        ["email", "less_than", "length", "url"].iter().all(|it| rules.contains(&it.to_string()))
    );

    let tests: String = files(&root().join("tests/it/rules")).into_iter().map(read).collect();
    let mut missing = Vec::new();
    for rule in rules.iter().filter(|it| !no_rules.contains(&it.as_str())) {
        let is_listed = |text: String| {
            [format!("`{rule}`"), format!("`{rule}(")].iter().any(|it| text.contains(it))
        };
        let is_function =
            words(&(read("src/is.rs") + &read("src/rules/formats/mod.rs"))).any(|it| it == rule);
        let places = [
            ("the table in src/guard/chain.rs", is_listed(read("src/guard/chain.rs"))),
            ("src/is.rs", is_function || rule == "satisfies"),
            (
                "derive/src/attr/vocabulary.rs",
                read("derive/src/attr/vocabulary.rs").contains(&format!("\"{rule}\"")),
            ),
            ("docs/rules.md", is_listed(read("docs/rules.md"))),
            ("docs/schema.md", is_listed(read("docs/schema.md"))),
            ("a test in tests/it/rules/", words(&tests).any(|it| it == rule)),
        ];
        let lacking = places.into_iter().filter(|(_, is_there)| !is_there);
        missing.extend(lacking.map(|(place, _)| format!("`{rule}` is missing from {place}")));
    }
    assert!(missing.is_empty(), "{}", missing.join("\n"));
}
