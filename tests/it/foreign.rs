//! The types of other crates.

use sguard::{Validate, guard};

use crate::allocations::allocations;
use crate::support::*;

struct Slug(&'static str, Option<u8>);

#[test]
fn via_keeps_the_name_and_the_state_of_the_value() {
    let slug = Slug("abc", None);
    let chain = || guard!(slug).via(|it| it.0).length(..=2);
    assert_eq!(shown(chain()), r#"slug: must have at most 2 characters, got "abc""#);
    assert_hides(guard!(slug).sensitive().via(|it| it.0).empty(), "abc");
    assert_eq!(error(chain().bail().via(|_| -> &str { unreachable!() }).empty()).len(), 1);
    assert_eq!(allocations(|| assert!(guard!(slug).via(|it| it.0).not_blank().check())), 0);
}

#[test]
fn via_works_in_the_derive_on_either_side_of_an_option() {
    #[derive(Validate)]
    struct Model {
        #[guard(via(|it| it.0), required, length(..=2))]
        outer: Option<Slug>,
        #[guard(each(via(|it| &it.1), required, less_than(5)))]
        inner: [Slug; 2],
    }
    let check =
        |outer| failures(Model { outer, inner: [Slug("", None), Slug("", Some(7))] }.validate());
    assert_eq!(check(None), ["outer required", "inner[0] required", "inner[1] less_than"]);
    assert_eq!(check(Some(Slug("abc", None)))[0], "outer max_length");
}
