use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use sguard::{Guard, NoContext, Scope, Valid, Validate, guard};

use crate::support::*;

struct Node {
    value: u8,
    children: Vec<Node>,
}

impl Validate for Node {
    type Context = NoContext;

    fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
        scope.that(&self.value, "value").not_empty().and(&self.children, "children").nested().done()
    }
}

fn leaf(value: u8) -> Node {
    Node { value, children: vec![] }
}

fn tower(height: usize) -> Node {
    (1..height).fold(leaf(1), |child, _| Node { value: 1, children: vec![child] })
}

#[test]
fn rules_pass_through_pointers_options_collections_and_maps() {
    let held = Some(Rc::new(vec![Arc::new(Box::new(leaf(0)))]));
    assert_failures(&held.validate(), &[("[0].value", "not_empty")]);
    assert_failures(&BTreeMap::from([("a", &leaf(0))]).validate(), &[("a.value", "not_empty")]);
    assert!(None::<Node>.is_valid());
    let erased: Box<dyn Validate<Context = NoContext>> = Box::new(leaf(0));
    assert!(!erased.is_valid());
}

#[test]
fn depth_counts_models_and_not_their_containers() {
    assert_eq!(tower(128).validate(), Ok(()));
    assert_eq!(params(tower(129).validate()), "too_deep max=128");
    assert!(!tower(129).is_valid());
    let wide = Box::new(vec![tower(2), tower(2)]);
    assert!(guard!(wide).max_depth(2).nested().check());
    let stopped = guard!(wide).max_depth(1).nested().and(&0, "next").not_empty();
    assert_eq!(shown(stopped), "wide[0].children[0]: is nested deeper than 1 level");
}

#[test]
fn a_cycle_that_branches_ends() {
    struct Loop;
    impl Validate for Loop {
        type Context = NoContext;

        fn rules<'s>(&self, scope: Scope<'s>, _: &NoContext) -> Scope<'s> {
            scope.that(self, "a").nested().and(self, "b").nested().done()
        }
    }
    let error = error(Loop.validate());
    assert_eq!((error.len(), error.first().code()), (1, "too_deep"));
}

#[test]
fn a_model_cannot_lose_an_earlier_failure() {
    let chain = Guard::that(&0, "before").not_empty().and(&leaf(0), "node").nested().ensure();
    assert_eq!(failures(chain), ["before not_empty", "node.value not_empty"]);
}

#[test]
fn valid_holds_only_what_passed() {
    let valid = Valid::new(leaf(3)).unwrap_or_else(|error| panic!("{error}"));
    assert_eq!((valid.value, valid.as_ref().value), (3, 3));
    assert_eq!(valid.into_inner().value, 3);
    assert_failures(&Valid::new(leaf(0)), &[("value", "not_empty")]);
}
