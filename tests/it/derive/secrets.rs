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
        #[guard(one_of(self.users), skip_nested)]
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

#[derive(Validate)]
struct Credentials {
    #[guard(sensitive)]
    password: &'static str,
}

const CREDENTIALS: Credentials = Credentials { password: "hunter2" };

#[test]
fn a_merge_at_a_secret_is_hidden_in_either_order() {
    #[derive(Validate)]
    struct Model(
        #[guard(sensitive, merge(Guard::that(self.0, "").empty()))] &'static str,
        #[guard(merge(Guard::that(self.1, "").empty()), sensitive)] &'static str,
    );
    assert_hides(Model("hunter2", "hunter2").validate(), "hunter");
}

#[test]
fn a_field_that_is_tested_against_a_secret_is_one() {
    #[derive(Validate)]
    struct Model {
        #[guard(equal_to(self.creds.password.trim()))]
        computed: &'static str,
        #[guard(equal_to(self.creds.password))]
        bare: &'static str,
        #[guard(equal_to(self.password()))]
        called: &'static str,
        #[guard(satisfies("same", |it| *it == self.bare.trim_end_matches('3')))]
        second_hand: &'static str,
        #[guard(greater_than(self.creds.password.trim()))]
        ordered: &'static str,
        #[guard(nested)]
        creds: Credentials,
    }
    impl Model {
        fn password(&self) -> &str {
            self.creds.password
        }
    }
    let [computed, bare, called, second_hand] = ["hunter3"; 4];
    let model = Model { computed, bare, called, second_hand, ordered: "a", creds: CREDENTIALS };
    assert_eq!(error(model.validate()).len(), 5);
    assert_hides(model.validate(), "hunter");
}

#[test]
fn satisfies_hides_a_bound_from_a_method() {
    #[derive(Validate)]
    struct Model {
        #[guard(sensitive)]
        pin: u32,
        #[guard(sensitive, satisfies("too_high", |it| *it < self.limit()))]
        guess: u32,
    }
    impl Model {
        fn limit(&self) -> u32 {
            self.pin
        }
    }
    assert_hides(Model { pin: 4711, guess: 47110 }.validate(), "4711");
}

#[test]
fn a_nested_model_without_secrets_hides_nothing() {
    #[derive(Validate)]
    struct Limits(u8);
    #[derive(Validate)]
    #[guard(with(|it, all| it.and(&all.limits[0].0, "limit").empty()))]
    struct Model {
        #[guard(nested)]
        limits: Vec<Limits>,
        #[guard(equal_to(self.limits[0].0), less_than(self.limits[0].0))]
        n: u8,
    }
    assert_eq!(
        shown(Model { limits: vec![Limits(3)], n: 7 }.validate()),
        "n: must be equal to 3, got 7\nn: must be less than 3, got 7\nlimit: must be empty, got 3"
    );
}

#[test]
fn a_rule_that_reaches_a_nested_secret_does_not_show_it() {
    #[derive(Validate)]
    #[guard(with(|it, all| it.and(all.creds.password, "any name").empty()))]
    #[guard(with(|it, all| it.field("creds", |it| &it.creds, |it| it.and(all.creds.password, "password").empty())))]
    #[guard(with(|it, all| it.and(all.again, "again").equal_to(all.creds.password)))]
    struct Model {
        #[guard(nested, field("password", |it| it.password, |it| it.empty()))]
        creds: Credentials,
        again: &'static str,
    }
    let model = Model { creds: CREDENTIALS, again: "hunter3" };
    assert_eq!(error(model.validate()).len(), 4);
    assert_hides(model.validate(), "hunter");
}

#[test]
fn a_condition_on_the_type_holds_after_the_chain_has_stopped() {
    #[derive(Validate)]
    #[guard(fail_fast, when(self.private, sensitive), with(|it, _| it))]
    struct Note {
        #[guard(not_equal_to("hunter2"), bail, when(true, empty))]
        text: &'static str,
        private: bool,
    }
    let note = |private| shown(Note { text: "hunter2", private }.validate());
    assert_eq!(note(true), "text: is not an allowed value");
    assert_eq!(note(false), "text: must not be equal to hunter2, got \"hunter2\"");
}

#[test]
fn a_field_that_is_not_nested_may_have_rules_for_static_alone() {
    struct Page<'a>(&'a str);
    struct Holder<T>(T);
    impl Validate for Page<'static> {
        type Context = sguard::NoContext;

        fn rules<'s>(&self, scope: sguard::Scope<'s>, _: &Self::Context) -> sguard::Scope<'s> {
            scope.that(self.0, "").sensitive().done()
        }
    }
    impl<T: 'static> Validate for Holder<T> {
        type Context = sguard::NoContext;

        fn rules<'s>(&self, scope: sguard::Scope<'s>, _: &Self::Context) -> sguard::Scope<'s> {
            scope
        }
    }
    #[derive(Validate)]
    #[allow(dead_code, deprecated)]
    struct Model<'a, T> {
        #[guard(skip)]
        page: Page<'a>,
        #[guard(skip)]
        pages: Vec<Option<Box<Page<'a>>>>,
        #[guard(skip)]
        holder: Holder<T>,
        plain: Page<'a>,
        #[guard(skip_nested, via(|it| it.0), empty)]
        judged: Page<'a>,
    }
    let text = String::from("hunter2");
    let page = || Page(&text);
    let model =
        Model { page: page(), pages: vec![], holder: Holder(&text), plain: page(), judged: page() };
    assert_hides(model.validate(), "hunter");
}

#[test]
fn a_secret_that_is_a_context_stays_one() {
    #[derive(Validate)]
    #[guard(context = u32)]
    struct Answer {
        #[guard(equal_to(*ctx), less_than(*ctx), one_of([*ctx]))]
        pin: u32,
    }
    #[derive(Validate)]
    struct Quiz {
        #[guard(sensitive)]
        pin: u32,
        #[guard(nested_with(&self.pin))]
        answer: Answer,
        #[guard(each(nested_with(&self.pin)))]
        answers: Vec<Answer>,
        #[guard(nested)]
        user: User,
        #[guard(when(true, nested_with(&self.user.pin)))]
        of_user: Option<Answer>,
        limit: u32,
        #[guard(nested_with(&self.limit))]
        open: Answer,
    }
    let answer = || Answer { pin: 4399 };
    let quiz = Quiz {
        pin: 4321,
        answer: answer(),
        answers: vec![answer()],
        user: User { pin: 4322 },
        of_user: Some(answer()),
        limit: 7,
        open: Answer { pin: 8 },
    };
    assert_hides(quiz.validate(), "43");
    let shown = shown(quiz.validate());
    assert_eq!(shown.lines().count(), 12);
    assert!(shown.contains("open.pin: must be less than 7, got 8"), "{shown}");
}

#[test]
fn a_whole_model_that_is_a_context_keeps_its_secrets() {
    #[derive(Validate)]
    #[guard(context = Signup)]
    struct Again {
        #[guard(equal_to(ctx.password), less_than(ctx.password), length(ctx.pin..))]
        password: &'static str,
    }
    #[derive(Validate)]
    struct Signup {
        #[guard(sensitive)]
        password: &'static str,
        #[guard(sensitive)]
        pin: usize,
        #[guard(nested_with(self))]
        again: Again,
        #[guard(each(nested_with(self)))]
        more: Vec<Again>,
    }
    let again = || Again { password: "hunter3" };
    let signup = Signup { password: "hunter2", pin: 4321, again: again(), more: vec![again()] };
    assert_eq!(error(signup.validate()).len(), 6);
    assert_hides(signup.validate(), "hunter");
    assert_hides(signup.validate(), "4321");
}

#[test]
fn a_whole_model_with_no_secret_of_its_own_leaves_the_bounds() {
    #[derive(Validate)]
    #[guard(context = Signup)]
    struct Login {
        #[guard(sensitive, length(ctx.shortest..))]
        password: &'static str,
    }
    #[derive(Validate)]
    struct Signup {
        shortest: usize,
        #[guard(nested_with(self))]
        login: Login,
    }
    let signup = Signup { shortest: 9, login: Login { password: "hunter2" } };
    assert_eq!(shown(signup.validate()), "login.password: must have at least 9 characters");
}

#[test]
fn a_secret_context_is_hidden_from_a_model_that_waits() {
    #[derive(Validate)]
    #[guard(context = u32)]
    struct Answer {
        #[guard(less_than(*ctx))]
        low: u32,
        #[guard(satisfies_async("wrong", |it| async move { it == ctx }))]
        pin: u32,
    }
    #[derive(Validate)]
    #[guard(async)]
    struct Quiz {
        #[guard(sensitive)]
        pin: u32,
        #[guard(nested_with(&self.pin))]
        answer: Answer,
    }
    let quiz = Quiz { pin: 4321, answer: Answer { low: 4398, pin: 4399 } };
    let verdict =
        pollster::block_on(sguard::ValidateAsync::validate_async(&quiz, &sguard::NoContext));
    let Err(sguard::AsyncError::Invalid(error)) = verdict else { panic!("{verdict:?}") };
    assert_eq!(error.len(), 2);
    assert_hides(Err(error), "43");
}
