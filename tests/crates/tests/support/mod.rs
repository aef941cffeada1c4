//! Plants faults in a document, and holds the answers to what the manual promises.

use std::cell::Cell;
use std::fmt::Debug;
use std::sync::Once;

use fastrand::Rng;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use sguard::input::{self, Settings};
use sguard::{GuardError, Validate};

const CASES: usize = 150;
/// The fields that choose a variant in these documents. Nothing else is judged beside a bad one.
const TAGS: [&str; 3] = ["op", "in", "type"];

/// Its rule is broken in every case, so a whole answer has that failure.
#[derive(Debug, Deserialize, Validate)]
struct Request<T> {
    #[expect(dead_code, reason = "it only has to deserialize")]
    document: T,
    #[guard(greater_than(0))]
    count: u8,
}

#[derive(Clone, Debug)]
struct Fault {
    pointer: String,
    /// `None` removes the field.
    value: Option<Value>,
}

/// Also counts the panics that sguard contains.
pub fn without_a_panic<R>(work: impl FnOnce() -> R) -> R {
    thread_local!(static PANICS: Cell<usize> = const { Cell::new(0) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |info| {
            PANICS.set(PANICS.get() + 1);
            usual(info);
        }));
    });
    let (before, result) = (PANICS.get(), work());
    assert_eq!(PANICS.get(), before, "a type has panicked");
    result
}

fn faults_in(value: &Value, pointer: String, is_field: bool, all: &mut Vec<Fault>) {
    let others =
        [json!(true), json!(7.5), json!(-1), json!("§ §"), json!([]), json!({}), json!(null)];
    let values = others.into_iter().map(Some).chain(is_field.then_some(None));
    all.extend(
        values
            .map(|value| Fault { pointer: pointer.clone(), value })
            .filter(|_| !pointer.is_empty()),
    );
    for (key, part) in value.as_object().into_iter().flatten() {
        faults_in(
            part,
            format!("{pointer}/{}", key.replace('~', "~0").replace('/', "~1")),
            true,
            all,
        );
    }
    for (index, part) in value.as_array().into_iter().flatten().enumerate() {
        faults_in(part, format!("{pointer}/{index}"), false, all);
    }
}

fn with_faults(document: &Value, faults: &[Fault]) -> String {
    let mut document = document.clone();
    for Fault { pointer, value } in faults {
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        match value {
            Some(value) => *document.pointer_mut(pointer).unwrap() = value.clone(),
            None => {
                let key = key.replace("~1", "/").replace("~0", "~");
                document.pointer_mut(parent).unwrap().as_object_mut().unwrap().remove(&key);
            }
        }
    }
    json!({ "document": document, "count": 0 }).to_string()
}

/// Whether `inner` is `outer` or in it. `*` in `outer` is any segment.
fn is_within(inner: &str, outer: &str) -> bool {
    let mut inner = inner.split('/');
    outer.split('/').all(|segment| inner.next().is_some_and(|it| segment == "*" || it == segment))
}

fn is_beside_a_bad_tag(fault: &Fault, faults: &[Fault]) -> bool {
    let mut tags = faults
        .iter()
        .filter(|it| it.pointer != fault.pointer)
        .filter_map(|it| it.pointer.rsplit_once('/'));
    tags.any(|(object, key)| TAGS.contains(&key) && is_within(&fault.pointer, object))
}

/// The shares of the faults that the manual says are found, in percent.
#[derive(Clone, Copy)]
pub struct Found {
    pub anywhere: u8,
    /// `None` where the whole document is opaque.
    pub outside_opaque: Option<u8>,
}

impl Found {
    pub const ALL: Self = Self::of(100);

    pub const fn of(anywhere: u8) -> Self {
        Self { anywhere, outside_opaque: Some(100) }
    }
}

/// `opaque` are the untagged enums and the types that are read by hand. A failure in one may be
/// reported at a value around it.
pub fn plant<T: DeserializeOwned + Debug>(
    name: &str,
    document: &str,
    opaque: &[&str],
    found: Found,
) {
    let document: Value = serde_json::from_str(document).unwrap();
    let known = |text: &str| serde_json::from_str::<Request<T>>(text);
    known(&with_faults(&document, &[])).unwrap();
    let (mut rng, mut changes) = (Rng::with_seed(1), Vec::new());
    faults_in(&document, String::new(), false, &mut changes);
    changes.retain(|change| {
        let text = with_faults(&document, std::slice::from_ref(change))
            .replace(r#""count":0"#, r#""count":1"#);
        let (known, once) = (
            known(&text).ok(),
            without_a_panic(|| Settings::new().single_pass().json::<Request<T>>(&text)),
        );
        assert_eq!(
            format!("{known:?}"),
            format!("{:?}", once.ok().map(|it| it.into_inner())),
            "{text}"
        );
        assert_eq!(
            without_a_panic(|| input::from_json::<Request<T>>(&text)).is_ok(),
            known.is_some(),
            "{text}"
        );
        known.is_none()
    });
    let is_opaque = |pointer: &str| opaque.iter().any(|outer| is_within(pointer, outer));

    // Found and planted: outside what is opaque, and anywhere.
    let (mut plain, mut all, mut truncated) = ([0; 2], [0; 2], 0);
    for count in [1, 3, 6].into_iter().cycle().take(3 * CASES) {
        let mut faults = Vec::<Fault>::new();
        for fault in std::iter::repeat_with(|| &changes[rng.usize(..changes.len())]).take(100) {
            let is_apart = |it: &Fault| {
                !is_within(&it.pointer, &fault.pointer) && !is_within(&fault.pointer, &it.pointer)
            };
            if faults.len() < count && faults.iter().all(is_apart) {
                faults.push(fault.clone());
            }
        }
        let text = with_faults(&document, &faults);
        let error = without_a_panic(|| input::from_json::<Request<T>>(&text)).unwrap_err();
        let (pointers, case) = (pointers(&error), format!("{faults:?}\n{error}\n{text}"));
        for pointer in &pointers {
            // A type that lacks a field may name the object, or the field by another name.
            let explains = |it: &Fault| {
                let around = it.pointer.rsplit_once('/').map_or("", |(object, _)| object);
                // geojson tells the depth of all coordinates by the first.
                let is_element =
                    it.value.as_ref().is_some_and(|it| it.is_number() || *it == json!([]));
                let shape = it.pointer.split_once("/coordinates/").filter(|_| is_element);
                is_within(pointer, &it.pointer)
                    || shape.is_some_and(|(geometry, _)| is_within(pointer, geometry))
                    || (is_opaque(&it.pointer) && is_within(&it.pointer, pointer))
                    || (is_opaque(&it.pointer) && it.value.is_none() && is_within(pointer, around))
            };
            assert!(faults.iter().any(explains), "a false failure at {pointer:?}: {case}");
        }
        assert!(error.is_truncated() || error.at("count").count() == 1, "a rule is lost: {case}");
        truncated += usize::from(error.is_truncated());
        for fault in faults.iter().filter(|it| !is_beside_a_bad_tag(it, &faults)) {
            let is_found = pointers.iter().any(|it| is_within(it, &fault.pointer));
            let is_covered = is_opaque(&fault.pointer)
                && pointers.iter().any(|it| is_within(&fault.pointer, it));
            assert!(is_found || is_covered || error.is_truncated(), "{fault:?} is lost: {case}");
            all = [all[0] + usize::from(is_found), all[1] + 1];
            if !is_opaque(&fault.pointer) {
                plain = [plain[0] + usize::from(is_found), plain[1] + 1];
                if !is_found && std::env::var_os("SHOW_MISSES").is_some() {
                    println!("missed {fault:?}: {case}\n");
                }
            }
        }
    }
    let share = |[found, planted]: [usize; 2]| 100.0 * found as f64 / planted.max(1) as f64;
    println!(
        "{name}: {:.1}% of {} faults, {:.1}% of the {} outside what is opaque, {:.0}% of answers truncated",
        share(all),
        all[1],
        share(plain),
        plain[1],
        share([truncated, 3 * CASES]),
    );
    // A share is 100% only if nothing is missed.
    let percent = |count @ [found, planted]: [usize; 2]| {
        (planted > 0)
            .then(|| if found == planted { 100 } else { (share(count).round() as u8).min(99) })
    };
    assert_eq!(
        (percent(all), percent(plain)),
        (Some(found.anywhere), found.outside_opaque),
        "{name}"
    );
}

/// The pointers of the failures in the document.
fn pointers(error: &GuardError) -> Vec<String> {
    let all = error.iter().map(|it| it.path().pointer().to_string()).filter(|it| it != "/count");
    all.map(|it| it.strip_prefix("/document").unwrap_or("the root").to_owned()).collect()
}
