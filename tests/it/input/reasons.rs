//! A failure of reading says what is wrong, and where the client has put it.

use serde::Deserialize;
use sguard::{Guard, GuardError, Validate, Violation, input};

use super::{Model, form, json};
use crate::support::*;

fn said<T: Model>(text: &str) -> String {
    let error = input::from_json::<T>(text).err().unwrap();
    error.iter().map(|it| format!("{}: {}", it.path(), it.message())).collect::<Vec<_>>().join(", ")
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Sku;

impl TryFrom<String> for Sku {
    type Error = Violation;

    fn try_from(text: String) -> Result<Self, Violation> {
        let violation =
            Violation::new("sku").message("must start with SKU-").param("prefix", "SKU-");
        text.starts_with("SKU-").then_some(Self).ok_or(violation)
    }
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct Handle;

impl TryFrom<String> for Handle {
    type Error = GuardError;

    fn try_from(text: String) -> Result<Self, GuardError> {
        Guard::that(&text, "text").length(3..).ascii().ensure().map(|()| Self)
    }
}

#[test]
fn a_type_that_checks_itself_keeps_its_reason() {
    #[derive(Deserialize, Validate)]
    struct Line {
        sku: Sku,
        by: Vec<Handle>,
    }
    #[derive(Deserialize, Validate)]
    #[serde(tag = "kind")]
    enum Tagged {
        A(#[guard(nested)] Line),
    }
    let text = r#"{"kind":"A","sku":"x","by":["ada","é"]}"#;
    let expected = "sku: must start with SKU-, by[1]: must have at least 3 characters, \
                    by[1]: must have only ASCII characters";
    assert_eq!([said::<Line>(text), said::<Tagged>(text)], [expected; 2]);
    assert_eq!(params(input::from_json::<Line>(text).map(drop)), "sku prefix=SKU-");
    assert_eq!(form::<Line>("by=ada&by=al&sku=SKU-1"), "/by/1 min_length");
}

#[test]
fn a_number_outside_its_type_gets_the_bounds_of_its_field() {
    const MOST: u8 = 99;
    #[derive(Default, Deserialize, Validate)]
    #[serde(default)]
    struct Ages {
        #[guard(between(13, 130))]
        age: Option<u8>,
        #[guard(each(greater_than(0), less_than_or_equal(MOST)))]
        all: Vec<u8>,
        #[guard(less_than(-5))]
        debt: Option<i8>,
        plain: i16,
        some: Option<std::num::NonZeroU128>,
    }
    for (text, expected) in [
        (r#"{"age":300}"#, "age: must be between 13 and 130"),
        (r#"{"all":[1,-1]}"#, "all[1]: must be between 1 and 99"),
        (r#"{"debt":-200}"#, "debt: must be between -128 and -6"),
        (r#"{"plain":99999999999999999999999}"#, "plain: must be between -32768 and 32767"),
        (r#"{"some":0}"#, &format!("some: must be between 1 and {}", u128::MAX)),
    ] {
        assert_eq!(said::<Ages>(text), expected);
    }
    assert_eq!(
        params(input::from_form::<Ages>("age=300").map(drop)),
        "out_of_range min=13 max=130"
    );
}

#[test]
fn a_pointer_has_the_name_that_was_sent() {
    #[derive(Deserialize, Validate)]
    struct User {
        #[serde(alias = "mail")]
        #[guard(not_blank)]
        email: String,
        n: Option<u8>,
    }
    #[derive(Deserialize, Validate)]
    enum Event {
        #[serde(alias = "new")]
        Added {
            #[serde(alias = "all")]
            #[guard(nested)]
            users: Vec<Option<Box<User>>>,
        },
    }
    assert_eq!(json::<User>(r#"{"mail":""}"#), "/mail not_blank");
    assert_eq!(json::<User>(r#"{"mail":"","n":"x"}"#), "/n wrong_type, /mail not_blank");
    assert_eq!(json::<User>(r#"{"mail":7}"#), "/mail wrong_type");
    assert_eq!(form::<User>("mail="), "/mail not_blank");
    assert_eq!(
        json::<Event>(r#"{"new":{"all":[{"email":""},{"mail":""}]}}"#),
        "/new/all/0/email not_blank, /new/all/1/mail not_blank"
    );
}

#[test]
fn a_number_under_an_alias_has_its_rules_bounds_beside_other_failures() {
    #[derive(Debug, Deserialize, Validate)]
    struct Booking {
        #[serde(alias = "n")]
        #[guard(between(1, 6))]
        seats: u8,
        #[guard(not_blank)]
        name: String,
    }
    for name in ["seats", "n"] {
        let error = input::from_json::<Booking>(format!(r#"{{"{name}":999}}"#)).unwrap_err();
        assert_eq!(
            error.to_string(),
            format!("{name}: must be between 1 and 6\nname: is required")
        );
    }
}
