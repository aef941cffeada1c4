//! Where a rule that waits can stand, and which futures are `Send`.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::rc::Rc;

use pollster::block_on;
use sguard::input::from_json_async;
use sguard::{Later, NoContext, Scope, SendFutures, Valid, Validate, ValidateAsync, Violation};

use super::{Db, Signup, verdict};
use crate::support::failures;

async fn is_short(text: &str) -> Result<(), Violation> {
    if text.len() < 4 { Ok(()) } else { Err(Violation::new("long")) }
}

#[derive(Debug, Validate)]
struct Tag(#[guard(custom_async(is_short))] String);

#[derive(Debug, Validate)]
struct Plain(#[guard(not_blank)] &'static str);

#[derive(Debug)]
struct ByHand {
    names: Vec<&'static str>,
    tag: Tag,
}

sguard::must_await!(ByHand);

impl ValidateAsync for ByHand {
    type AsyncContext = Db;
    type Futures = SendFutures;

    fn rules_async<'a, 's>(&'a self, scope: Scope<'s>, db: &'a Db, later: &Later<'a>) -> Scope<'s> {
        scope
            .that(&self.names, "names")
            .each(|name| name.satisfies_later(later, "taken", |it| db.is_free(it)))
            .and(&self.tag, "tag")
            .nested_later(later, db)
            .done()
    }
}

#[derive(Validate)]
#[guard(async, context = Db)]
enum Outer {
    Full {
        #[guard(nested)]
        plain: Plain,
        #[guard(nested)]
        tags: BTreeMap<&'static str, Option<Box<Tag>>>,
        #[guard(each(nested))]
        by_hand: Vec<ByHand>,
        #[guard(nested)]
        next: Option<Box<Outer>>,
    },
    Named {
        strict: bool,
        #[guard(when(self.strict, satisfies_async("taken", async |it: &str| ctx.is_free(it).await)))]
        name: Option<String>,
    },
}

#[test]
fn they_are_reached_through_containers_enums_and_hand_written_models() {
    let (db, tag) = (Db::default(), |text: &str| Tag(text.into()));
    let named = |strict| Outer::Named { strict, name: Some("taken".into()) };
    let outer = Outer::Full {
        plain: Plain(" "),
        tags: [("a", Some(tag("long").into())), ("b", None), ("c", Some(tag("ok").into()))].into(),
        by_hand: vec![ByHand { names: vec!["free", "taken"], tag: tag("long") }],
        next: Some(named(true).into()),
    };
    assert_eq!(
        failures(verdict(outer.validate_async(&db))),
        [
            "Full.plain not_blank",
            "Full.tags.a long",
            "Full.by_hand[0].names[1] taken",
            "Full.by_hand[0].tag long",
            "Full.next.Named.name taken"
        ]
    );
    verdict(named(false).validate_async(&db)).unwrap();
    assert_eq!(failures(verdict([tag("a"), tag("long")].validate_async(&NoContext))), ["[1] long"]);
}

#[test]
fn they_are_reached_through_tuples() {
    #[derive(Validate)]
    struct Code(#[guard(length(2..), custom_async(is_short))] &'static str);
    #[derive(Validate)]
    #[guard(async)]
    struct Pairs {
        #[guard(nested)]
        all: Vec<(Tag, Option<Code>, (Code,))>,
    }
    let all = vec![(Tag("long".into()), Some(Code("x")), (Code("long"),))];
    assert_eq!(
        failures(verdict(Pairs { all }.validate_async(&NoContext))),
        ["all[0][1] min_length", "all[0][0] long", "all[0][2][0] long"]
    );
}

#[test]
fn a_generic_model_nests_either_kind() {
    #[derive(Validate)]
    #[guard(async)]
    struct Page<T>(#[guard(nested)] Vec<T>);
    #[derive(Validate)]
    struct Titled<T: Validate<Context = NoContext>> {
        #[guard(custom_async(is_short))]
        title: String,
        #[guard(nested)]
        body: T,
    }
    let page = Page(vec![Titled { title: "long".into(), body: Plain("") }]);
    let found = failures(verdict(page.validate_async(&NoContext)));
    assert_eq!(found, ["[0].body not_blank", "[0].title long"]);
}

#[test]
fn the_futures_are_send_unless_the_model_says_otherwise() {
    fn sent<F: Future + Send>(future: F) -> F::Output {
        block_on(future)
    }
    let (db, body) = (Db::default(), r#"{"userName":"bob","password":"long enough"}"#);
    let signup = sent(from_json_async::<Signup>(body, &db)).unwrap().into_inner();
    sent(signup.validate_async(&db)).unwrap();
    sent(Valid::new_async(vec![signup], &db)).unwrap();

    #[derive(Validate)]
    #[guard(async(?Send), context = Rc<Cell<u8>>)]
    struct Local {
        #[guard(satisfies_async("used", |_| async move { ctx.replace(1) == 0 }))]
        token: Rc<str>,
        #[guard(nested)]
        tag: Tag,
    }
    let (local, used) = (Local { token: "t".into(), tag: Tag("long".into()) }, Rc::default());
    assert_eq!(failures(verdict(local.validate_async(&used))), ["tag long"]);
    assert_eq!(failures(verdict(local.validate_async(&used))), ["token used", "tag long"]);
}
