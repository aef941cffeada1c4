//! Hostile input at its usual size and at ten times it, measured by counts.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet, HashSet};

use allocation_counter::measure;
use sguard::data::Problem;
use sguard::{Guard, GuardError, NoContext, Scope, Validate};

use crate::support::*;

#[derive(Validate)]
struct Folder {
    #[guard(nested)]
    folders: BTreeMap<String, Folder>,
    #[guard(each(not_empty))]
    items: Vec<u8>,
}

fn under_keys(depth: usize, key: &str, items: usize) -> Folder {
    let leaf = Folder { folders: BTreeMap::new(), items: vec![0; items] };
    (0..depth).fold(leaf, |it, _| Folder { folders: [(key.into(), it)].into(), items: vec![] })
}

#[test]
fn the_text_of_an_error_grows_with_its_limit_and_not_with_its_paths() {
    for (max, key) in [(1_000, "a"), (10_000, "a"), (1_000, "\u{1b}"), (1_000, "語")] {
        let folder = under_keys(62, &key.repeat(256), max);
        let error = error(Guard::that(&folder, "").max_failures(max).nested());
        let (text, json) = (error.to_string(), serde_json::to_string(&error).unwrap());
        assert!(error.is_truncated());
        assert!((max * 800..max * 1100).contains(&text.len()), "{} bytes", text.len());
        assert!(json.len() < max * 3500, "{} bytes", json.len());
    }
}

#[test]
fn a_problem_has_a_failure_however_long_its_path() {
    let key = "\u{1}".repeat(256);
    let error = error(under_keys(120, &key, 1).validate());
    let text = serde_json::to_string(&Problem::new(&error, "")).unwrap();
    let problem: serde_json::Value = serde_json::from_str(&text).unwrap();
    assert!(text.len() < 257 * 1024 && problem["truncated"] == true);
    assert_eq!(problem["errors"][0]["code"], "not_empty");
    let pointer = problem["errors"][0]["pointer"].as_str().unwrap();
    assert!(error.first().path().pointer().to_string().starts_with(&format!("{pointer}/")));
}

fn stored(member: &str) -> String {
    format!(r#"{{"version":1,"failures":[{{"segments":[],"code":"x",{member}}}]}}"#)
}

#[test]
fn a_stored_bound_within_a_bound_is_refused_before_it_is_read() {
    for size in [2_000_000, 20_000_000] {
        let (open, close) = (r#"{"name":"a","value":"#.repeat(120), "}".repeat(120));
        let text = stored(&format!(r#""params":{{"p":{open}"{}"{close}}}"#, "a".repeat(size)));
        let used = measure(|| assert!(serde_json::from_str::<GuardError>(&text).is_err()));
        assert!(used.bytes_total < 10_000, "{used:?}");
    }
}

#[test]
fn a_stored_failure_has_at_most_256_keys() {
    let read = |count: usize| {
        let keys = serde_json::to_string(&vec!["k"; count]).unwrap();
        serde_json::from_str::<GuardError>(&stored(&format!(r#""keys":{keys}"#))).is_ok()
    };
    assert_eq!([256, 257, 10_000, 100_000].map(read), [true, false, false, false]);
}

/// In quadratic time the larger of these would take an hour.
#[test]
fn a_long_run_of_marks_is_collated() {
    let english = sguard::Collation::locale_ignore_case("en").unwrap();
    for marks in [66_666, 666_666] {
        let text = format!("a{}", "\u{f71}".repeat(marks));
        assert!(Guard::that(&text, "").collate(&english).not_equal_to("admin").check());
    }
    let accents = |letter: &str| format!("{letter}{}", "\u{301}".repeat(100));
    assert!(english.compare(&accents("a"), &accents("A")).is_eq());
    assert!(english.compare("x²", "x2").is_eq());
}

std::thread_local! {
    static COMPARISONS: Cell<usize> = const { Cell::new(0) };
}

#[derive(Debug, Eq, PartialOrd, Ord)]
struct Counted(usize);

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0 == other.0
    }
}

impl std::hash::Hash for Counted {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

#[test]
fn the_derive_looks_a_value_up_in_a_set() {
    #[derive(Validate)]
    struct Poll {
        hashed: HashSet<Counted>,
        sorted: BTreeSet<Counted>,
        #[guard(each(one_of(self.hashed), one_of(&self.sorted), none_of(self.sorted)))]
        votes: Vec<Counted>,
    }
    for count in [100, 1_000] {
        let all = || (0..count).map(Counted);
        let poll =
            Poll { hashed: all().collect(), sorted: all().collect(), votes: all().collect() };
        COMPARISONS.set(0);
        let error = error(poll.validate());
        assert!(COMPARISONS.get() < 2 * count, "{} comparisons", COMPARISONS.get());
        assert!(error.len() == count && error.iter().all(|it| it.code() == "none_of"));
    }
}

/// Walking these sets would take minutes.
#[test]
fn a_chain_looks_up_text_and_integers() {
    let numbers: Vec<u32> = (0..200_000).collect();
    let texts: Vec<_> = numbers.iter().map(u32::to_string).collect();
    let (sorted, hashed): (BTreeSet<_>, HashSet<_>) =
        (numbers.iter().copied().collect(), texts.iter().cloned().collect());
    let chain = Guard::that(&numbers, "").each(|it| it.one_of(&sorted));
    let chain = chain.and(&texts, "").each(|it| it.one_of(sguard::named!(hashed)));
    let chain = chain.and("x", "text").one_of(&hashed).and(&7, "number").none_of(&sorted);
    assert_eq!(failures(chain), ["text one_of", "number none_of"]);

    let upper = BTreeSet::from([String::from("A")]);
    assert!(Guard::that("a", "").collate(sguard::Collation::ignore_case()).one_of(upper).check());
}

fn on_a_small_stack(model: impl Validate<Context = NoContext> + Send + 'static) -> Vec<String> {
    let codes =
        move || model.validate().err().iter().flatten().map(|it| it.code().into()).collect();
    std::thread::Builder::new().stack_size(2 << 20).spawn(codes).unwrap().join().unwrap()
}

macro_rules! heavy {
    ($($field:ident)+) => {
        #[derive(Default, Validate)]
        struct Derived {
            $(#[guard(not_blank, message("m"), bail, length(..9), code("c"), ascii, key("k"), contains('a'), not_equal_to("b"))]
            $field: Option<String>,)+
            #[guard(nested)]
            next: Option<Box<Self>>,
        }

        struct ByHand(Option<Box<Self>>);

        impl Validate for ByHand {
            type Context = NoContext;

            fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
                let chain = scope.that("a", "");
                $(let chain = chain.and("a", stringify!($field)).not_blank().message("m").bail().length(..9).code("c");
                let chain = chain.ascii().key("k").contains('a').not_equal_to("b").ascii().ascii().ascii();)+
                chain.and(&self.0, "next").nested().done()
            }
        }
    };
}
heavy!(a b c d e f g h i j k l m n o p q r s t u v w x y z);

#[test]
fn a_heavy_recursive_model_passes_or_is_too_deep() {
    let derived = |depth| {
        (0..depth).fold(Derived::default(), |it, _| Derived {
            next: Some(it.into()),
            ..Derived::default()
        })
    };
    assert_eq!(on_a_small_stack(derived(110)), [""; 0]);
    assert_eq!(on_a_small_stack(derived(1100)), ["too_deep"]);
    let by_hand = (0..1100).fold(ByHand(None), |it, _| ByHand(Some(it.into())));
    assert_eq!(on_a_small_stack(by_hand), ["too_deep"]);
}

#[test]
fn a_message_file_cannot_overflow_the_stack() {
    let load = |text: String| sguard::i18n::Catalog::builtin().with_messages("en", text).map(drop);
    for depth in [1_000, 10_000] {
        for open in ["{", "{ F(", "{ F(\"}})\", ", "{ $x ->\n *[a] \"", "{\nF(\n"] {
            for before in ["", "broken = { \"\n"] {
                let refusal = load(format!("{before}a = {}", open.repeat(depth))).unwrap_err();
                assert!(refusal.to_string().ends_with("nested deeper than 64 levels"), "{refusal}");
            }
        }
    }
    let (open, close) = ("{".repeat(64), "}".repeat(64));
    assert_eq!(load(format!("# {open}{open}\na = {open}1{close} :-( {{\"{open}\"}}")), Ok(()));
}
