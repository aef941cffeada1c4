use std::collections::BTreeMap;

use sguard::{Guard, Validate};

use crate::support::*;

#[derive(Debug, PartialEq, Validate)]
struct User {
    #[guard(sensitive)]
    pin: u32,
}

#[test]
fn rules_on_the_type_respect_sensitive_fields() {
    #[derive(serde::Deserialize, Validate)]
    #[serde(rename_all = "camelCase")]
    #[guard(with(|it, all| it.and(&all.old_pin, "oldPin").empty().and(&all.old_pin, "old_pin").empty()))]
    #[guard(with(|it, all| it.and(&all.open, "open").empty()))]
    struct Model {
        #[guard(sensitive)]
        old_pin: u32,
        open: u32,
    }
    #[derive(Validate)]
    #[guard(with(|it, all| it.and(&all.0, "").empty()))]
    struct Pin(#[guard(sensitive)] u32);

    assert_eq!(
        shown(Model { old_pin: 4321, open: 7 }.validate()),
        "oldPin: must be empty\nold_pin: must be empty\nopen: must be empty, got 7"
    );
    assert_hides(Pin(4321).validate(), "4321");
}

#[test]
fn a_named_bound_that_may_be_secret_keeps_only_its_name() {
    #[derive(Validate)]
    struct Model {
        #[guard(sensitive)]
        pin: u32,
        #[guard(nested)]
        users: Vec<User>,
        #[guard(nested)]
        user: User,
        #[guard(greater_than(sguard::named!(self.pin)), greater_than(self.user.pin))]
        number: u32,
        #[guard(between(self.pin, 9999))]
        text: &'static str,
        #[guard(one_of(self.users))]
        other: User,
    }
    let user = || User { pin: 4321 };
    let model = Model {
        pin: 4321,
        users: vec![user()],
        user: user(),
        number: 0,
        text: "",
        other: User { pin: 0 },
    };
    assert_eq!(error(model.validate()).len(), 4);
    assert_hides(model.validate(), "4321");
}

#[test]
fn the_parts_of_a_sensitive_model_are_hidden_as_bounds_too() {
    #[derive(Validate)]
    struct Pair(u32, #[guard(greater_than(self.0))] u32);
    let pair = || Guard::that(&Pair(4321, 0), "pair");
    assert_eq!(shown(pair().nested()), "pair[1]: must be greater than [0], got 0 ([0] = 4321)");
    assert_hides(pair().sensitive().nested(), "4321");
    assert_hides(pair().nested().sensitive(), "4321");
}

#[test]
fn the_items_of_a_nested_field_are_not_recorded_whole() {
    #[derive(Validate)]
    struct Model {
        #[guard(nested, each(satisfies("x", |_| false), equal_to(User { pin: 0 })))]
        list: Vec<User>,
        #[guard(nested, each_key(empty))]
        map: BTreeMap<u8, User>,
    }
    let model = Model { list: vec![User { pin: 4321 }], map: [(7, User { pin: 0 })].into() };
    assert_eq!(
        shown(model.validate()),
        "list[0]: is not valid\nlist[0]: does not match\nmap.7: must be empty, got 7"
    );
}

#[test]
fn a_secret_stays_hidden_when_the_rule_that_says_so_is_skipped() {
    #[derive(Validate)]
    struct Model {
        #[guard(empty, bail, when(true, credit_card))]
        card: &'static str,
        #[guard(contains("4111"), bail, each(sensitive))]
        list: Vec<&'static str>,
        #[guard(each_value(empty), bail, each_key(sensitive))]
        keys: BTreeMap<&'static str, u8>,
        #[guard(each_value(sensitive, empty))]
        values: BTreeMap<&'static str, u32>,
    }
    let model = Model {
        card: "4111",
        list: vec![],
        keys: [("4111", 1)].into(),
        values: [("api", 4111)].into(),
    };
    assert_hides(model.validate(), "4111");
    assert_eq!(failures(model.validate()).last().unwrap(), "values.api empty");
}
