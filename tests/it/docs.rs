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
