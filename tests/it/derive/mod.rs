mod context;
mod empty;
mod everyday;
mod normalize;
mod options;
mod paths;
mod plain;
mod porting;
mod relations;
mod secrets;
mod shapes;
#[cfg(feature = "full")]
mod unread;

use sguard::{Guard, State, Text, Valid, Validate, named};

use crate::allocations::allocations;
use crate::support::*;

#[derive(serde::Deserialize, Validate)]
#[serde(rename_all = "camelCase")]
struct Signup {
    #[guard(not_blank, bail, length(3..=20), matches("[a-z0-9_]+"))]
    user_name: String,
    #[guard(email, message("we need an address that we can write to"))]
    email: String,
    #[guard(sensitive, length(8..))]
    password: String,
    #[guard(equal_to(self.password))]
    confirm_password: String,
    country: String,
    #[guard(required_if(self.country == "US"), length(2..=2))]
    state: Option<String>,
    #[guard(length(1..=5), each(phone))]
    phones: Vec<String>,
    #[guard(nested)]
    address: Address,
    #[guard(each(nested))]
    contacts: Vec<Contact>,
}

#[derive(serde::Deserialize, Validate)]
struct Address {
    #[guard(not_blank)]
    city: String,
}

#[derive(serde::Deserialize, Validate)]
struct Contact {
    #[guard(email)]
    email: String,
}

fn good() -> Signup {
    serde_json::from_str(
        r#"{"userName": "ada", "email": "ada@example.org", "password": "correct horse",
            "confirmPassword": "correct horse", "country": "US", "state": "NY", "phones": ["12345"],
            "address": {"city": "Albany"}, "contacts": [{"email": "bob@example.org"}]}"#,
    )
    .unwrap()
}

fn bad() -> Signup {
    serde_json::from_str(
        r#"{"userName": "A", "email": "ada", "password": "hunter2", "confirmPassword": "hunter3",
            "country": "US", "phones": ["1"], "address": {"city": ""}, "contacts": [{"email": ""}]}"#,
    )
    .unwrap()
}

#[test]
fn derived_and_chained_rules_give_equal_errors() {
    let signup = bad();
    let password = &signup.password;
    #[rustfmt::skip]
    let chain = Guard::that(&signup.user_name, "userName").not_blank().bail().length(3..=20).matches("[a-z0-9_]+")
        .and(&signup.email, "email").email().message("we need an address that we can write to")
        .and(password, "password").sensitive().length(8..)
        .and(&signup.confirm_password, "confirmPassword").sensitive().equal_to(named!(password))
        .and(&signup.state, "state").required_if(signup.country == "US").length(2..=2)
        .and(&signup.phones, "phones").length(1..=5).each(|it| it.phone())
        .and(&signup.address, "address").nested()
        .and(&signup.contacts, "contacts").each(|it| it.nested());
    assert_eq!(signup.validate(), chain.ensure());
    assert_eq!(error(signup.validate()).len(), 9);
    assert_eq!(signup.validate(), Guard::that(&signup, "").nested().ensure());
    assert_hides(signup.validate(), "hunter");
    assert_eq!(Valid::new(good()).map(|valid| valid.country.clone()), Ok("US".into()));
}

#[test]
fn a_valid_model_and_any_verdict_allocate_nothing() {
    let (good, bad) = (good(), bad());
    assert_eq!(allocations(|| good.validate().unwrap()), 0);
    assert_eq!(allocations(|| assert!(good.is_valid() && !bad.is_valid())), 0);
}

trait ShopRules {
    fn shop_prefix(self, prefix: &str) -> Self;
}

impl<T: Text + std::fmt::Debug + ?Sized, S: State> ShopRules for Guard<'_, T, S> {
    fn shop_prefix(self, prefix: &str) -> Self {
        self.satisfies("prefix", |it| it.as_text().starts_with(prefix)).param("prefix", prefix)
    }
}

#[test]
fn own_rules_closures_and_repeats_work_at_any_depth() {
    #[derive(Validate)]
    struct Model {
        #[guard(shop_prefix("A"))]
        #[guard(shop_prefix("B"), collate(sguard::Collation::ignore_case()), equal_to("c"))]
        sku: Option<&'static str>,
        #[guard(each_key(length(2..)), each_value(each(when(self.strict, not_empty, code("deep")))))]
        map: std::collections::BTreeMap<&'static str, Vec<Option<u8>>>,
        #[guard(each(|it| it.not_empty()), all(|it| *it > 0), when(true, |it| it.empty()))]
        list: [u8; 1],
        strict: bool,
    }
    let model =
        Model { sku: Some("C"), map: [("k", vec![Some(1), None])].into(), list: [0], strict: true };
    assert_eq!(
        failures(model.validate()),
        [
            "sku prefix",
            "sku prefix",
            "map.k min_length",
            "map.k[1] deep",
            "list[0] not_empty",
            "list all",
            "list empty"
        ]
    );
}
