//! Rules that wait, on a model.

mod concurrent;
mod orders;
mod pool;
mod same;
mod shapes;

use std::collections::BTreeMap;
use std::sync::Mutex;

use allocation_counter::measure;
use pollster::block_on;
use serde::Deserialize;
use sguard::input::{Settings, from_form_async, from_json_async};
use sguard::{AsyncError, Collector, GuardError, Valid, Validate, ValidateAsync, Violation};

use crate::support::{error, failures};

/// A name that starts with `taken` is taken, and the look-up of `down` fails.
#[derive(Default)]
pub struct Db(Mutex<Vec<String>>);

impl Db {
    /// It counts the call, and not the first poll.
    pub fn is_free(&self, name: &str) -> impl Future<Output = std::io::Result<bool>> + use<> {
        self.0.lock().unwrap().push(name.into());
        std::future::ready(match name {
            "down" => Err(std::io::Error::other("no route to db")),
            _ => Ok(!name.starts_with("taken")),
        })
    }

    pub fn asked(&self) -> Vec<String> {
        std::mem::take(&mut self.0.lock().unwrap())
    }
}

#[track_caller]
pub fn verdict<T>(future: impl Future<Output = Result<T, AsyncError>>) -> Result<(), GuardError> {
    block_on(future).map(drop).map_err(|error| match error {
        AsyncError::Invalid(error) => error,
        other => panic!("no verdict: {other:?}"),
    })
}

#[derive(Debug, Deserialize, Validate)]
#[serde(rename_all = "camelCase")]
#[guard(context = Db)]
pub struct Signup {
    #[normalize(trim)]
    #[serde(alias = "login")]
    #[guard(satisfies_async("taken", |name| ctx.is_free(name)), message("is taken"), length(3..))]
    pub user_name: String,
    #[guard(sensitive, length(8..))]
    pub password: String,
    #[guard(between(13, 130))]
    pub age: Option<u8>,
    #[serde(default)]
    #[guard(length(..=3), each(not_blank, satisfies_async("taken", |tag| ctx.is_free(tag))))]
    pub tags: Vec<String>,
}

#[test]
fn one_answer_has_all_kinds_of_failure() {
    let (db, all) = (Db::default(), ["age wrong_type", "password min_length", "userName taken"]);
    let json = r#"{"userName":" taken ","password":"short","age":"old"}"#;
    let found = error(verdict(from_json_async::<Signup>(json, &db)));
    assert_eq!(failures(Err(found.clone())), all);
    assert!(
        found.to_string().ends_with("userName: is taken, got \"taken\"") && !found.is_truncated()
    );
    let form = "userName=taken&password=short&age=old";
    assert_eq!(failures(verdict(from_form_async::<Signup>(form, &db))), all);
    assert_eq!(db.asked(), ["taken", "taken"]);

    let aliased = from_form_async::<Signup>("login=taken&password=long+enough", &db);
    assert_eq!(failures(verdict(aliased)), ["login taken"]);
    let valid = block_on(from_form_async::<Signup>("login=+bob&password=long+enough", &db));
    assert_eq!(valid.unwrap().user_name, "bob");
}

#[test]
fn no_query_is_made_for_a_bad_or_an_unreadable_value() {
    let db = Db::default();
    for (fields, asked) in [
        (r#""userName":"bob","tags":["a","b"]"#, &["bob", "a", "b"][..]),
        (r#""userName":"b""#, &[]),
        (r#""userName":7"#, &[]),
        (r#""age":20"#, &[]),
        (r#""userName":"bob","userName":"eve""#, &[]),
        (r#""userName":"bob","age":300"#, &["bob"]),
        (r#""userName":[],"tags":["a"," ",7,"d"]"#, &[]),
        (r#""userName":[],"tags":["a"," ",7]"#, &["a"]),
        (r#""userName":"bob","tags":"a""#, &["bob"]),
        (r#""userName":"bob",}"#, &[]),
    ] {
        let body = format!(r#"{{"password":"long enough",{fields}}}"#);
        let _ = verdict(from_json_async::<Signup>(&body, &db));
        assert_eq!(db.asked(), asked, "{body}");
    }
}

#[test]
fn a_rule_that_would_read_a_stand_in_is_not_run() {
    #[derive(Deserialize, Validate)]
    #[guard(context = Db, satisfies_async("whole", |it| ctx.is_free(&it.name)))]
    struct Member {
        team: u8,
        #[guard(satisfies_async("taken", |name| ctx.is_free(&format!("{name}@{}", self.team))))]
        name: String,
    }
    let db = Db::default();
    let found = error(verdict(from_json_async::<Member>(r#"{"team":"x","name":"a"}"#, &db)));
    assert_eq!((found.len(), found.is_truncated(), db.asked().len()), (1, true, 0));
    verdict(from_json_async::<Member>(r#"{"team":7,"name":"a"}"#, &db)).unwrap();
    assert_eq!(db.asked(), ["a@7", "a"]);
}

#[derive(Deserialize, Validate)]
#[guard(context = Db)]
struct Names(#[guard(each(satisfies_async("taken", |name| ctx.is_free(name))))] Vec<String>);

#[test]
fn a_list_stops_at_the_limit_of_failures_and_not_before() {
    let (db, names) = (Db::default(), |name: &str| Names(vec![name.into(); 5000]));
    verdict(names("free").validate_async(&db)).unwrap();
    assert_eq!(db.asked().len(), 5000);
    let found = error(verdict(names("taken").validate_async(&db)));
    assert_eq!((found.len(), found.is_truncated(), db.asked().len()), (1000, true, 1000));

    let (settings, body) = (Settings::new().max_failures(2), r#"["a",1,"taken","b","taken"]"#);
    let found = error(verdict(settings.json_async::<Names>(body, &db)));
    assert_eq!((found.len(), found.is_truncated(), db.asked().len()), (2, true, 2));
}

#[test]
fn limits_and_bail_count_only_real_failures() {
    #[derive(Validate)]
    #[guard(context = Db, bail, satisfies("whole", |it| it.1 != 7))]
    struct Limited(
        #[guard(each(satisfies_async("taken", |it| ctx.is_free(it))), bail, max_failures(1), fail_fast, length(..=3))]
         Vec<&'static str>,
        #[guard(less_than(10))] u8,
    );
    let db = Db::default();
    for (model, expected, queries) in [
        (Limited(vec!["a", "b", "c"], 1), &[][..], 3),
        (Limited(vec!["a", "b", "c", "d"], 1), &["[0] max_count"], 0),
        (Limited(vec!["a", "b"], 7), &[" whole"], 0),
        (Limited(vec!["a", "b"], 10), &["[1] less_than"], 0),
        (Limited(vec!["a", "taken", "taken"], 1), &["[0][1] taken"], 2),
    ] {
        assert_eq!(failures(verdict(model.validate_async(&db))), expected);
        assert_eq!(db.asked().len(), queries, "{expected:?}");
    }
}

#[test]
fn a_failed_look_up_is_no_verdict() {
    let db = Db::default();
    for password in ["short", "long enough"] {
        let tags = vec!["taken".into()];
        let signup =
            Signup { user_name: " down".into(), password: password.into(), age: None, tags };
        let Err(AsyncError::Lookup(cause)) = block_on(Valid::new_async(signup, &db)) else {
            panic!("a verdict")
        };
        assert_eq!(cause.downcast::<std::io::Error>().unwrap().to_string(), "no route to db");
        assert_eq!(db.asked(), ["down"]);
    }
}

#[test]
fn one_query_checks_a_whole_list() {
    async fn all_known(skus: &[String], db: &Db) -> std::io::Result<Result<(), GuardError>> {
        db.is_free(&skus.join(",")).await?;
        let mut failures = Collector::new();
        for (index, _) in skus.iter().enumerate().filter(|(_, sku)| *sku == "x") {
            failures.at("").index(index).add(Violation::new("unknown"));
        }
        Ok(failures.ensure())
    }
    #[derive(Deserialize, Validate)]
    #[guard(context = Db)]
    struct Order {
        #[guard(custom_async(|skus| all_known(skus, ctx)), param("shop", 7))]
        skus: Vec<String>,
    }
    let db = Db::default();
    let found = error(verdict(from_form_async::<Order>("skus=x&skus=a&skus=x", &db)));
    assert!(found.iter().all(|it| it.param("shop").is_some()));
    assert_eq!(failures(Err(found)), ["skus[0] unknown", "skus[2] unknown"]);
    assert_eq!(db.asked(), ["x,a,x"]);
}

fn listed(result: Result<(), GuardError>) -> String {
    let more = result.as_ref().is_err_and(GuardError::is_truncated).then(|| "…".to_owned());
    failures(result).into_iter().chain(more).collect::<Vec<_>>().join(", ")
}

#[test]
fn each_entry_of_a_sensitive_map_is_judged() {
    #[derive(Deserialize, Validate)]
    #[guard(context = Db)]
    struct Vault {
        #[guard(less_than(9))]
        n: Option<u8>,
        #[guard(sensitive, each_value(length(2..), satisfies_async("taken", |it| ctx.is_free(it))))]
        keys: BTreeMap<String, String>,
    }
    let (db, key) = (Db::default(), r#"keys["***"]"#);
    for (rest, values, expected, asked) in [
        ("", ["taken", "free", "taken too"], format!("{key} taken, {key} taken"), 3),
        ("", ["taken", "x", "free"], format!("{key} min_length, {key} taken"), 2),
        (
            r#""n":"x","#,
            ["taken", "free", "taken"],
            format!("n wrong_type, {key} taken, {key} taken"),
            3,
        ),
        (r#""n":"x","#, ["taken", "x", "free"], format!("n wrong_type, {key} min_length, …"), 0),
    ] {
        let [a, b, c] = values;
        let body = format!(r#"{{{rest}"keys":{{"a":"{a}","b":"{b}","c":"{c}"}}}}"#);
        assert_eq!(listed(verdict(from_json_async::<Vault>(&body, &db))), expected);
        assert_eq!(db.asked().len(), asked, "{body}");
    }
}

#[test]
fn a_skipped_query_truncates_unless_its_own_value_has_failed() {
    #[derive(Validate)]
    #[guard(context = Db)]
    struct Order {
        #[guard(length(..=2), each(not_blank), satisfies_async("unknown", |it| ctx.is_free(&it.concat())))]
        skus: Vec<&'static str>,
        #[guard(length(..=1), each(not_blank, satisfies_async("taken", |it| ctx.is_free(it))))]
        tags: Vec<&'static str>,
    }
    for (skus, tags, expected) in [
        (vec!["taken", " "], vec![], "skus[1] not_blank, …"),
        (vec!["a", "b", "c"], vec![" "], "skus max_count, tags[0] not_blank"),
        (vec![], vec!["taken", "b"], "tags max_count, …"),
    ] {
        assert_eq!(listed(verdict(Order { skus, tags }.validate_async(&Db::default()))), expected);
    }
}

#[test]
fn a_rule_that_reads_a_field_that_has_failed_is_not_run() {
    #[derive(Deserialize, Validate)]
    #[guard(context = Db)]
    struct Booking {
        #[guard(each(satisfies_async("sold", |seat| ctx.is_free(&format!("{seat} in {}", self.hall)))))]
        seats: Vec<u8>,
        #[serde(alias = "room")]
        #[guard(length(2..), satisfies_async("closed", |it| ctx.is_free(it)))]
        hall: String,
        #[guard(less_than(9))]
        age: Option<u8>,
    }
    let db = Db::default();
    for (form, expected, asked) in [
        ("0.hall=x", "[0].hall min_length, …", &[][..]),
        ("0.room=x", "[0].room min_length, …", &[]),
        ("0.hall=x&0.age=x", "[0].age wrong_type, [0].hall min_length, …", &[]),
        ("0.hall=taken", "[0].hall closed, …", &["taken"]),
        ("0.hall=big&0.age=9", "[0].age less_than", &["big", "7 in big"]),
        ("0.hall=x&1.hall=big&1.seats=8", "[0].hall min_length, …", &["big", "8 in big"]),
    ] {
        #[derive(Deserialize, Validate)]
        #[guard(async, context = Db)]
        struct All {
            #[guard(nested)]
            all: Vec<Booking>,
        }
        let form = format!("all.0.seats=7&all.{}", form.replace('&', "&all."));
        let found = listed(verdict(from_form_async::<All>(form, &db)));
        assert_eq!(
            (found.replace("all[", "["), db.asked()),
            (expected.into(), asked.iter().map(|it| it.to_string()).collect())
        );
    }
}

#[test]
fn a_request_that_is_refused_anyway_keeps_few_queries() {
    #[derive(Deserialize, Validate)]
    #[guard(context = Db)]
    struct Tags(
        #[guard(each(not_blank, satisfies_async("taken", |it| ctx.is_free(it))))] Vec<String>,
    );
    for (first, expected) in [("7", "[0] wrong_type, …"), (r#""""#, "[0] not_blank, …")] {
        let (db, body) = (Db::default(), format!("[{first}{}]", r#","a""#.repeat(100_000)));
        let value = measure(|| drop(serde_json::from_str::<serde_json::Value>(&body))).bytes_max;
        let ours =
            measure(|| assert_eq!(listed(verdict(from_json_async::<Tags>(&body, &db))), expected));
        assert!(ours.bytes_max <= 5 * value, "{} against {value}", ours.bytes_max);
        assert_eq!(db.asked().len(), 9_999);
    }
}

#[test]
fn the_queries_of_a_long_list_take_at_most_five_times_the_memory_of_a_value() {
    #[derive(Deserialize, Validate)]
    struct Tags(
        #[guard(each(satisfies_async("taken", async |it: &str| it != "t"), message("m")))]
        Vec<String>,
    );
    let body = format!(r#"["t"{},"t"]"#, r#","a""#.repeat(50_000));
    let value = measure(|| drop(serde_json::from_str::<serde_json::Value>(&body))).bytes_max;
    let ours = measure(|| {
        let found = error(verdict(from_json_async::<Tags>(&body, &sguard::NoContext)));
        assert_eq!(found.to_string(), "[0]: m, got \"t\"\n[50001]: m, got \"t\"");
    });
    assert!(ours.bytes_max <= 5 * value, "{} against {value}", ours.bytes_max);
}
