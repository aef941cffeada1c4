use sguard::{Guard, Pattern, is, pattern};

use crate::support::*;

#[test]
fn a_pattern_matches_the_whole_text() {
    for (pattern, good, bad) in [
        ("a|ab", "ab", "abc"),
        ("[0-9]+", "12", "12\n"),
        ("[0-9]+", "1", ""),
        ("a*?", "", "b"),
        ("(?i)a|b", "B", "Bb"),
        ("(?m)^a$", "a", "a\na"),
        ("(?x) a b  # a comment", "ab", "abc"),
        ("a #b", "a #b", "a #b\n"),
    ] {
        assert!(is::matches(good, pattern) && !is::matches(bad, pattern), "{pattern}");
    }
}

#[test]
fn all_three_forms_give_the_same_failure() {
    let compiled: Pattern = "a+".parse().unwrap();
    let b = || Guard::that("b", "");
    for chain in [
        b().matches("a+"),
        b().matches(String::from("a+")),
        b().matches(pattern!("a+")),
        b().matches(&compiled),
    ] {
        assert_eq!(params(chain), "matches pattern=a+");
    }
    assert!(Guard::that("aa", "").matches(pattern!("a+")).matches(&compiled).check());
    assert_eq!((compiled.as_str(), &*format!("{compiled:?}")), ("a+", "Pattern(\"a+\")"));
}

#[test]
fn a_bad_pattern_is_a_failure_every_time() {
    for bad in ["[a", "a)(b", "a)|(.*", "a{1000}{1000}", "[a"] {
        assert_eq!(failures(Guard::that("ab", "v").matches(bad)), ["v invalid_pattern"]);
        assert!(!is::matches("ab", bad));
    }
    assert_eq!(failures(Guard::that("", "v").matches(pattern!("("))), ["v invalid_pattern"]);
    assert!(Pattern::new("[a").unwrap_err().to_string().contains("unclosed character class"));
}

#[test]
fn threads_that_use_more_patterns_than_the_cache_holds_get_the_right_verdicts() {
    std::thread::scope(|threads| {
        for step in [1, 7, 11] {
            threads.spawn(move || {
                for n in (0..800).map(|n| n * step % 400) {
                    let pattern = format!("n{n}");
                    assert!(is::matches(&pattern, &pattern) && !is::matches("n", &pattern));
                }
            });
        }
    });
}

#[test]
fn a_thread_that_is_ending_can_still_match() {
    struct Last(std::sync::mpsc::Sender<bool>);
    impl Drop for Last {
        fn drop(&mut self) {
            self.0.send(is::matches("a", "a")).unwrap();
        }
    }
    thread_local!(static LAST: std::cell::OnceCell<Last> = const { std::cell::OnceCell::new() });
    let (sender, verdict) = std::sync::mpsc::channel();
    std::thread::spawn(|| {
        LAST.with(|last| last.set(Last(sender)).is_ok() && is::matches("b", "b"))
    });
    assert_eq!(verdict.recv(), Ok(true));
}

#[test]
fn not_matches_is_the_opposite_but_for_an_invalid_pattern() {
    for text in ["", "12", "a12", "12\n"] {
        assert_eq!(is::not_matches(text, "[0-9]+"), text != "12");
        assert_eq!(Guard::that(text, "").not_matches(pattern!("[0-9]+")).check(), text != "12");
    }
    assert_eq!(params(Guard::that("12", "").not_matches("[0-9]+")), "not_matches pattern=[0-9]+");
    assert_eq!(params(Guard::that("12", "").not_matches("[0-9")), "invalid_pattern pattern=[0-9");
    assert!(!is::not_matches("12", "[0-9"));
}

#[test]
fn a_pattern_that_a_secret_matches_stays_hidden() {
    assert_hides(Guard::that("hunter2", "").sensitive().not_matches("hunter[0-9]"), "hunter");
    assert_hides(Guard::that("hunter2", "").not_matches("hunter[0-9]").sensitive(), "hunter");
}
