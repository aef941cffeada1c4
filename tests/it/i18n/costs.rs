//! What writing a message costs, also from a hostile file.

use sguard::Guard;

use super::{blank, catalog, said};
use crate::support::*;

#[test]
fn a_short_message_is_one_allocation_from_any_file() {
    let own = "max_length = { $max ->\n [one] ett\n *[other] { $max }\n }\n\
               ip = fel{ $because }\nreason-whitespace = blanksteg";
    let catalog = catalog(&[("sv", own)]);
    let error = error(Guard::that(&" ".repeat(301), "").length(..=300).and(" ", "").ip());
    for language in ["en-US,en;q=0.9", "de", "sv"] {
        let write = || error.iter().for_each(|it| drop(catalog.message(it, language)));
        write();
        assert_eq!(allocation_counter::measure(write).count_total, 2, "{language}");
    }
}

#[test]
fn an_entry_has_at_most_a_hundred_placeables() {
    let with = |count, placeable: &str| {
        let file = format!("a = {}\nb = b", placeable.repeat(count));
        said(&catalog(&[("en", &file)]), blank().code("a"), "en")
    };
    for placeable in ["{ b }", "{ \"b\" }"] {
        assert_eq!(with(100, placeable), "b".repeat(100));
        assert_eq!(with(101, placeable), "is not valid");
    }
}

#[test]
fn entries_that_multiply_or_never_end_are_passed_over() {
    let doubling = (0..60).map(|n| format!("a{n} = {{ a{0} }}{{ a{0} }}\n", n + 1));
    let around =
        |open: &str, close: &str| format!("a0 = {{ {}a0{} }}", open.repeat(60), close.repeat(60));
    let files = [
        doubling.chain(["a60 = ha".into()]).collect(),
        around("{", "}"),
        around("NUMBER(", ")"),
        format!("a0 = {}{{ a0 }}{}", "{ $x ->\n *[x] ".repeat(60), "\n }".repeat(60)),
        "a0 = { -t }\n-t = { -t(x: 1) }{ -t.a ->\n *[x] x\n }\n .a = { a0 }".into(),
    ];
    let small = std::thread::Builder::new().stack_size(512 * 1024);
    let run = || files.map(|it: String| said(&catalog(&[("en", &it)]), blank().code("a0"), "en"));
    assert_eq!(small.spawn(run).unwrap().join().unwrap(), ["is not valid"; 5]);
}
