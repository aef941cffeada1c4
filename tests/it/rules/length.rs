use std::collections::*;
use std::ops::{Bound, RangeBounds};

use proptest::prelude::*;
use sguard::{Guard, guard, is};

use crate::support::*;

#[test]
fn text_and_collections_have_their_own_codes() {
    let text = || Guard::that("é🦀", "");
    assert_eq!(params(text().length(3..)), "min_length min=3 length=2");
    assert_eq!(params(text().length(..2)), "max_length max=1 length=2");
    assert_eq!(params(text().length(3..=3)), "min_length min=3 max=3 length=2");
    assert_eq!(params(text().byte_length(..=5)), "max_length max=5 length=6 unit=bytes");
    assert_eq!(params(text().utf16_length(4..9)), "min_length min=4 max=8 length=3 unit=utf16");
    assert_eq!(shown(text().byte_length(..=1)), "must have at most 1 byte, got \"é🦀\"");
    assert_eq!(
        shown(Guard::that(&[1, 2], "").length(..=1)),
        "must have at most 1 item, got 2 items"
    );
    assert_eq!(
        params(Guard::that(&BTreeMap::from([(1, 1)]), "").length(2..)),
        "min_count min=2 length=1"
    );
    assert_eq!(error(text().byte_length(..1)).first().param("other"), None);
    let (min, max) = (3, 2);
    assert_eq!(params(text().length(min..=max)), "min_length min=3 max=2 length=2");
}

#[test]
fn every_standard_collection_has_a_length() {
    macro_rules! on {
        ($($value:expr),+) => {$(
            let value = $value;
            assert!(guard!(value).not_empty().length(2..=2).between(2, 2).check());
        )+};
    }
    let small: smallvec::SmallVec<[u8; 1]> = [1, 2][..].into();
    on!(
        [1, 2],
        &[1, 2][..],
        Box::<[u8]>::from([1, 2]),
        std::borrow::Cow::Borrowed(&[1, 2][..]),
        small
    );
    on!(
        VecDeque::from([1, 2]),
        LinkedList::from([1, 2]),
        BinaryHeap::from([1, 2]),
        BTreeSet::from([1, 2])
    );
    on!(std::rc::Rc::new(BTreeMap::from([(1, 1), (2, 2)])));
    #[cfg(feature = "std")]
    on!(HashSet::from([1, 2]), HashMap::from([(1, 1), (2, 2)]));
}

#[test]
#[cfg(feature = "graphemes")]
fn graphemes_are_what_a_reader_sees() {
    assert!(is::grapheme_length("👨‍👩‍👧e\u{301}", 2..=2) && !is::grapheme_length("ab", ..2));
    let chain = Guard::that("e\u{301}", "").grapheme_length(2..);
    assert_eq!(params(chain), "min_length min=2 length=1 unit=graphemes");
}

fn end() -> impl Strategy<Value = Bound<usize>> {
    let at = prop_oneof![9 => 0..12_usize, 1 => Just(usize::MAX)];
    (at, 0..3).prop_map(|(at, kind)| {
        [Bound::Included(at), Bound::Excluded(at), Bound::Unbounded][kind as usize]
    })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn every_unit_agrees_with_counting(text in "a{0,4}[aé語🦀]{0,6}", range in (end(), end())) {
        let counts = [text.chars().count(), text.len(), text.encode_utf16().count()];
        let expected = counts.map(|count| range.contains(&count));
        let chains = [guard!(text).length(range), guard!(text).byte_length(range), guard!(text).utf16_length(range)];
        prop_assert_eq!(chains.map(Guard::check), expected);
        let tests = [is::length(&text, range), is::byte_length(&text, range), is::utf16_length(&text, range)];
        prop_assert_eq!(tests, expected);
    }
}

#[test]
fn one_number_is_an_exact_length() {
    let said = |chain: Result<(), sguard::GuardError>| error(chain).first().message();
    for text in ["", "ab", "äöü", "abcd"] {
        let (exact, range) = (Guard::that(text, "").length(3), Guard::that(text, "").length(3..=3));
        assert_eq!(sguard::is::length(text, 3), text == "äöü");
        if text == "äöü" {
            assert!(exact.check());
        } else {
            assert_eq!(params(exact), params(range));
        }
    }
    assert_eq!(said(Guard::that("ab", "").length(3).ensure()), "must have exactly 3 characters");
    assert_eq!(
        said(Guard::that("ab", "").length(3..=3).ensure()),
        "must have at least 3 characters"
    );
    assert_eq!(said(Guard::that("ä", "").byte_length(1).ensure()), "must have exactly 1 byte");
    assert_eq!(said(Guard::that(&[1, 2], "").length(1).ensure()), "must have exactly 1 item");
}

#[test]
fn generic_code_can_pass_its_range_on() {
    fn fits(text: &str, range: impl std::ops::RangeBounds<usize> + Clone) -> bool {
        Guard::that(text, "").length::<_>(range.clone()).byte_length(range).check()
    }
    assert!(fits("ab", ..) && !fits("ab", 3..));
}
