use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::sync::Arc;

use sguard::{NoContext, Scope, Valid, Validate};

use crate::allocations::allocations;
use crate::support::*;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize, Validate)]
struct Tag(
    #[normalize(trim, lowercase)]
    #[guard(length(..=4))]
    String,
);

fn tag() -> Tag {
    Tag(" RÜST\u{a0}".into())
}

#[test]
fn it_runs_where_the_value_is_owned_and_nowhere_else() {
    assert_eq!(failures(tag().validate()), [" max_length"]);
    assert_eq!(Valid::new(tag()).unwrap().0, "rüst");
    assert_eq!(serde_json::from_str::<Valid<Tag>>(r#"" Go ""#).unwrap().0, "go");
}

#[test]
fn each_step_applies_in_order_to_each_kind_of_field() {
    fn dashes(text: &mut String) {
        *text = text.replace(' ', "-");
    }
    #[derive(Debug, Default, PartialEq, Validate)]
    struct Model {
        #[normalize(blank_as_none)]
        #[guard(email)]
        email: Option<String>,
        #[normalize(blank_as_none)]
        patch: Option<Option<String>>,
        #[normalize(uppercase)]
        street: Cow<'static, str>,
        #[normalize(trim, with(dashes), with(|it| it.push('!')))]
        slug: Option<String>,
        #[normalize(trim, with(dashes), with(<[String]>::sort), with(Vec::<String>::dedup))]
        list: Vec<String>,
        #[normalize(lowercase)]
        #[guard(length(..=1))]
        set: BTreeSet<String>,
        #[normalize(with(|n| *n = (*n).min(9)))]
        count: u8,
    }
    let mut model = Model {
        email: Some(" ".into()),
        patch: Some(Some(String::new())),
        street: "straße".into(),
        slug: Some(" a b ".into()),
        list: vec!["b".into(), " a a".into(), "b ".into()],
        set: ["A".into(), "a".into()].into(),
        count: 200,
    };
    assert_eq!(model.validate_mut(), Ok(()));
    let (slug, list) = (Some("a-b!".into()), vec!["a-a".into(), "b".into()]);
    let (street, set) = ("STRASSE".into(), ["a".into()].into());
    assert_eq!(model, Model { email: None, patch: Some(None), street, slug, list, set, count: 9 });
}

#[test]
fn drop_blanks_serves_each_kind_of_list() {
    #[derive(Debug, Validate)]
    struct Lists<'a>(
        #[normalize(drop_blanks)] Vec<&'a str>,
        #[normalize(drop_blanks)] VecDeque<Option<String>>,
        #[normalize(drop_blanks)] smallvec::SmallVec<[Cow<'a, str>; 2]>,
        #[normalize(drop_blanks)] BTreeSet<Box<str>>,
        #[normalize(drop_blanks)] Option<std::collections::HashSet<String>>,
        #[normalize(drop_blanks)] Option<Option<Vec<String>>>,
    );
    let sent = || ["", " a", "\u{3000}\n"].into_iter();
    let lists = Lists(
        sent().chain(["b"]).collect(),
        sent().map(|it| Some(it.into())).chain([None]).collect(),
        sent().map(Into::into).collect(),
        sent().map(Into::into).collect(),
        Some(sent().map(Into::into).collect()),
        Some(Some(vec![String::new()])),
    );
    assert_eq!(
        format!("{:?}", Valid::new(lists).unwrap().into_inner()),
        r#"Lists([" a", "b"], [Some(" a")], [" a"], {" a"}, Some({" a"}), Some(Some([])))"#
    );
}

#[test]
#[cfg(feature = "full")]
fn drop_blanks_cannot_move_a_stand_in_into_a_failure() {
    #[derive(Debug, serde::Deserialize, Validate)]
    struct Post {
        #[normalize(drop_blanks)]
        #[guard(length(1..=2), unique, each(length(2..=3)))]
        tags: Vec<String>,
    }
    let post = sguard::input::from_form::<Post>("tags[]=&tags[]=ab&tags[]=+").unwrap();
    assert_eq!(post.tags, ["ab"]);
    for (tags, expected, is_truncated) in [
        (r#"[""]"#, "tags min_count", false),
        (r#"["", "long"]"#, "tags[0] max_length", false),
        (r#"[7]"#, "tags[0] wrong_type", true),
        (r#"["", 7]"#, "tags[1] wrong_type", true),
        (r#"["", "ab", "", 7, "cd"]"#, "tags[3] wrong_type", true),
        (r#"["", 7, "long"]"#, "tags[1] wrong_type", true),
        (r#"7"#, "tags wrong_type", false),
    ] {
        let error = sguard::input::from_json::<Post>(format!(r#"{{"tags":{tags}}}"#)).unwrap_err();
        assert_eq!(error.is_truncated(), is_truncated, "{tags}");
        assert_eq!(failures(Err(error)), [expected], "{tags}");
    }
}

#[test]
fn it_reaches_nested_models() {
    #[derive(Debug, Validate)]
    enum Holder<T> {
        Many(#[guard(each(nested))] Vec<Option<Box<T>>>, #[guard(nested)] BTreeMap<u8, (Arc<T>,)>),
    }
    let holder = Holder::Many(vec![Some(tag().into()), None], [(1, (tag().into(),))].into());
    let text = format!("{:?}", Valid::new(holder).unwrap());
    assert_eq!(text.matches(r#""rüst""#).count(), 2, "{text}");
}

#[test]
fn a_model_that_cannot_be_changed_fails() {
    struct ByHand(Tag);
    impl Validate for ByHand {
        type Context = NoContext;

        fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
            scope.that(&self.0, "inner").nested().done()
        }
    }
    #[derive(Validate)]
    struct Model<'a>(
        #[guard(nested)] Tag,
        #[guard(nested)] &'a Tag,
        #[guard(nested)] Arc<Tag>,
        #[guard(nested)] BTreeSet<Tag>,
        #[guard(nested)] ByHand,
    );
    let go = || Tag("Go".into());
    let shared = Arc::new(go());
    let mut model = Model(go(), &shared, shared.clone(), [go()].into(), ByHand(go()));
    assert!(model.is_valid());
    let places = ["[1]", "[2]", "[3][0]", "[4].inner"];
    assert_eq!(failures(model.validate_mut()), places.map(|it| format!("{it} not_normalized")));
}

#[test]
fn a_model_without_steps_pays_nothing() {
    #[derive(Validate)]
    struct Plain<'a>(#[guard(nested)] Option<&'a Self>);
    assert_eq!(allocations(|| assert!(Valid::new(Plain(Some(&Plain(None)))).is_ok())), 0);
}

#[test]
fn normalizing_in_place_allocates_nothing() {
    #[derive(Validate)]
    struct Tag(#[normalize(trim, lowercase)] String);
    #[derive(Validate)]
    struct Post {
        #[guard(nested)]
        tags: Vec<Tag>,
    }
    let mut post = Post { tags: (0..100).map(|_| Tag(" Rust ".into())).collect() };
    let used = allocation_counter::measure(|| assert!(post.validate_mut().is_ok()));
    assert_eq!((used.count_total, post.tags[99].0.as_str()), (0, "rust"));
}

#[test]
fn a_model_that_only_the_rules_reach_is_not_taken_for_normalized() {
    #[derive(Validate)]
    struct Tag(#[normalize(trim)] String);
    #[derive(Validate)]
    struct Maybe(#[guard(skip)] Option<Tag>);
    impl sguard::Optional for Maybe {
        type Inner = Tag;

        fn inner(&self) -> Option<&Tag> {
            self.0.as_ref()
        }
    }
    #[derive(Validate)]
    struct Wrapped(#[guard(nested)] Maybe, #[guard(nested)] Tag);
    #[derive(Validate)]
    struct Viewed(#[guard(via(|it| &it.1), nested)] (u8, Tag));
    let tag = || Tag(" a ".into());
    assert_eq!(failures(Wrapped(Maybe(Some(tag())), tag()).validate_mut()), ["[0] not_normalized"]);
    assert_eq!(failures(Viewed((0, tag())).validate_mut()), [" not_normalized"]);
}
