use std::time::Duration;

use sguard::{Empty, Guard, is};

use crate::support::*;

#[test]
fn what_is_empty_and_what_is_not() {
    let pairs: [(&dyn Empty, &dyn Empty); 9] = [
        (&"", &" "),
        (&String::new(), &Box::new(String::from("a"))),
        (&Vec::<u8>::new(), &[0]),
        (&None::<u8>, &Some(1)),
        (&Some(Some("")), &Some(Some("a"))),
        (&-0.0, &f32::NAN),
        (&false, &true),
        (&'\0', &'a'),
        (&Duration::ZERO, &Duration::from_nanos(1)),
    ];
    for (empty, full) in pairs {
        assert!(is::empty(empty) && is::not_empty(full));
        assert_eq!(failures(Guard::that(empty, "e").not_empty().empty()), ["e not_empty"]);
        assert_eq!(failures(Guard::that(full, "f").not_empty().empty()), ["f empty"]);
    }
}

#[test]
#[cfg(feature = "std")]
fn a_path_can_be_empty() {
    assert!(is::empty(&std::path::PathBuf::new()) && is::not_empty(std::path::Path::new(".")));
}

#[test]
fn failures_record_what_is_safe_to_show() {
    assert_eq!(shown(Guard::that(&Some(&""), "").not_empty()), "must not be empty, got \"\"");
    assert_eq!(shown(Guard::that(&None::<u8>, "").not_empty()), "must not be empty");
    assert_eq!(shown(Guard::that(&["secret"], "").empty()), "must be empty, got 1 item");
    assert_eq!(
        shown(Guard::that(&(0, 0), "").not_default()),
        "must not be the default value, got (0, 0)"
    );
}

#[test]
fn blank_is_unicode_white_space() {
    for (text, expected) in
        [("", false), (" \t\n\u{a0}\u{3000}", false), (" a", true), ("é", true), ("a ", true)]
    {
        assert_eq!(
            (is::not_blank(text), Guard::that(text, "").not_blank().check()),
            (expected, expected)
        );
    }
}

#[test]
fn bools() {
    assert_eq!(
        shown(Guard::that(&false, "terms").is_true().is_false()),
        "terms: must be accepted, got false"
    );
    assert_eq!(
        shown(Guard::that(&&true, "debug").is_true().is_false()),
        "debug: must not be set, got true"
    );
    assert!(is::is_true(&Box::new(true)) && is::is_false(&false));
}

#[test]
fn absent_takes_only_none() {
    assert_eq!(shown(Guard::that(&None::<u8>, "id").absent()), "ok");
    assert_eq!(shown(Guard::that(&Some(0), "id").empty().absent()), "id: must not be given, got 0");
    assert_eq!(
        shown(Guard::that(&Some(("ada", "hunter2")), "login").absent()),
        "login: must not be given"
    );
    assert_hides(Guard::that(&Some(String::from("hunter2")), "").absent().sensitive(), "hunter2");
    assert!(is::absent(&Box::new(None::<u8>)) && !is::absent(&Some(None::<u8>)));
}

#[test]
fn one_of_several_fields() {
    for given in 0..=3 {
        let fields = [("a", given > 0), ("b", given > 1), ("c", given > 2)];
        let failed =
            failures(Guard::that(&(), "").exactly_one_of(fields).at_least_one_of(&fields[..]));
        assert_eq!(failed.len(), [2, 0, 1, 1][given]);
        assert_eq!(
            (is::exactly_one_of(fields), is::at_least_one_of(fields)),
            (given == 1, given > 0)
        );
    }
    let none = [("a", false), ("b", false)];
    assert_eq!(
        params(Guard::that(&(), "").at_least_one_of(none)),
        "at_least_one_of fields=a, b given=0"
    );
    assert!(Guard::that(&None::<()>, "").optional().exactly_one_of(none).check());
}
