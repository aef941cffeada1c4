//! Messages are installed once for a process, so this test has one to itself.

use sguard::messages::{self, Messages};
use sguard::{Failure, Guard};

struct Shouting;

impl Messages for Shouting {
    fn for_code(&self, failure: Failure<'_>, language: &str) -> Option<String> {
        (failure.code() == "not_blank").then(|| format!("BLANK{language}"))
    }
}

#[test]
fn installed_messages_replace_defaults_everywhere_also_for_earlier_errors() {
    let chain = Guard::that("", "a").not_blank().key("k").not_blank().message("own").not_empty();
    let error = chain.satisfies("x", |_| false).sensitive().ensure().unwrap_err();
    assert_eq!(error.first().localized("-de"), "must not be blank");

    assert_eq!(messages::install(Shouting), Ok(()));
    assert_eq!(error.to_string(), "a: BLANK\na: own\na: must not be empty\na: is not valid");
    assert_eq!(error.first().message(), "BLANK");
    assert_eq!(error.first().localized("-de"), "BLANK-de");
    // A log keeps the bound that an installed message leaves out.
    let bound = Guard::that(&[2], "b").less_than([1]).code("not_blank").ensure().unwrap_err();
    assert_eq!(bound.to_string(), "b: BLANK, got [2] (max = [1])");
    assert_eq!(Shouting.language("de"), "en");
    assert_eq!(
        messages::install(Shouting).unwrap_err().to_string(),
        "messages are already installed"
    );

    #[cfg(feature = "serde")]
    {
        use serde_json::to_value;
        assert_eq!(
            to_value(error.report().localized("-de")).unwrap()["failures"][0]["message"],
            "BLANK-de"
        );
        assert_eq!(error.by_field("-de").get("a")[0], "BLANK-de");
        assert_eq!(
            to_value(sguard::data::Problem::new(&error, "-de")).unwrap()["errors"][0]["detail"],
            "BLANK-de"
        );
    }
}
