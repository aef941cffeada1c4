//! What the docs quote must be what the code does. Their Rust examples are doctests of the crate.

#[path = "../../examples/signup.rs"]
#[expect(dead_code, reason = "its `main` only prints")]
mod signup;

#[test]
fn the_readme_shows_what_its_first_command_prints() {
    let failures = signup::validate(&signup::bad_request()).unwrap_err();
    assert!(include_str!("../../README.md").contains(&format!("```text\n{failures}\n```")));
}

#[test]
fn every_code_and_reason_is_documented() {
    let pages = [
        include_str!("../../docs/rules.md"),
        include_str!("../../docs/input.md"),
        include_str!("../../docs/forms.md"),
        include_str!("../../docs/web.md"),
    ]
    .concat();
    let entries = include_str!("../../locales/en.ftl").lines().filter_map(|it| it.split_once(" ="));
    let mut ids: Vec<_> = entries.map(|(id, _)| id.trim_start_matches("reason-")).collect();
    ids.retain(|id| !id.starts_with([' ', '#']) && !id.starts_with("sguard-"));
    assert!(ids.len() > 70);
    ids.retain(|id| !pages.contains(&format!("`{id}`")) && !pages.contains(&format!("`{id}(")));
    assert_eq!(ids, [""; 0]);
}

/// The traits that the files under `folder` declare with `pub`. Those in `private` are the derive's own.
fn declared_traits(folder: &std::path::Path, names: &mut Vec<String>) {
    for path in folder.read_dir().unwrap().map(|it| it.unwrap().path()) {
        if path.is_file() {
            let text = std::fs::read_to_string(path).unwrap();
            let heads = text.lines().filter_map(|it| it.strip_prefix("pub trait "));
            names.extend(heads.map(|it| it.split(['<', ':', ' ']).next().unwrap().to_owned()));
        } else if !path.ends_with("private") {
            declared_traits(&path, names);
        }
    }
}

#[test]
fn a_trait_that_cannot_be_imported_can_be_looked_up() {
    let with_pages = "Collection Describe Empty Lends Map Messages Optional Source State Text Validate ValidateAsync Waits";
    let in_no_signature = "Document Judge";
    let mut names = Vec::new();
    declared_traits(concat!(env!("CARGO_MANIFEST_DIR"), "/../src").as_ref(), &mut names);
    assert!(names.len() > 50);
    names.retain(|name| {
        !with_pages.split(' ').chain(in_no_signature.split(' ')).any(|it| it == name)
    });

    let rows = include_str!("../../docs/traits.md").lines().filter_map(|it| it.split('|').nth(1));
    let (listed, aliases) = (rows.collect::<String>(), include_str!("../../src/guide/mod.rs"));
    names.retain(|it| {
        !listed.contains(&format!("`{it}`")) || !aliases.contains(&format!("\"{it}\""))
    });
    assert_eq!(names, [""; 0]);
}
