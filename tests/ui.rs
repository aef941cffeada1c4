//! What the compiler says about the usual slips. `TRYBUILD=overwrite` writes the snapshots anew.

#[test]
#[cfg(feature = "full")]
#[rustversion::attr(not(stable(1.95)), ignore = "the snapshots have the wording of Rust 1.95")]
fn slips_get_helpful_errors() {
    trybuild::TestCases::new().compile_fail("ui/*/*.rs");
}

/// Runs Cargo on a user's crate that has no `std`, no feature but `derive`, and `sguard` renamed.
fn embedded(arguments: &[&str]) -> (bool, String) {
    let output = std::process::Command::new(env!("CARGO"))
        .args(arguments)
        .args(["--target-dir", concat!(env!("CARGO_TARGET_TMPDIR"), "/embedded")])
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/embedded"))
        .output()
        .unwrap();
    (output.status.success(), String::from_utf8_lossy(&output.stderr).into())
}

#[test]
fn a_user_without_std_builds() {
    let (built, errors) = embedded(&["build", "--features", "bare"]);
    assert!(built, "{errors}");
}

#[test]
fn a_rule_whose_feature_is_off_names_it_on_the_users_token() {
    let (built, errors) =
        embedded(&["check", "--example", "features_off", "--message-format=short"]);
    let rule = |feature| format!("error[E0277]: this rule needs sguard's `{feature}` feature");
    assert!(!built);
    for (place, error) in [
        ("6:13", rule("email")),
        ("6:20", rule("url")),
        ("6:25", rule("url")),
        ("7:13", rule("regex")),
        ("7:27", rule("graphemes")),
        ("12:13", "error: `pattern!` needs sguard's `regex` feature".into()),
    ] {
        assert!(errors.contains(&format!("features_off.rs:{place}: {error}")), "{place}: {errors}");
    }
}

#[test]
fn a_forgotten_nested_stays_a_warning_where_warnings_are_denied() {
    let (built, output) = embedded(&["check", "--example", "warnings", "--message-format=short"]);
    assert!(built && output.contains("warnings.rs:9:22: warning: "), "{output}");
}
