//! Our adapters, compiled as modules of another crate. Here `crate::` leads only to what sguard makes public.

#![cfg(feature = "others")]
#![expect(dead_code, unused_imports, reason = "most of each adapter only has to compile")]

extern crate alloc;

pub use sguard::*;

#[path = "../src/web/actix/mod.rs"]
mod their_actix;
#[path = "../src/web/axum/mod.rs"]
mod their_axum;
#[path = "../src/web/tonic.rs"]
mod their_tonic;

#[derive(Debug, serde::Deserialize, Validate)]
struct Page {
    #[guard(between(1, 9))]
    size: u8,
}

#[tokio::test]
async fn an_adapter_in_another_crate_answers_as_ours_does() {
    use ::axum::extract::FromRequest;
    let request = || ::axum::http::Request::get("/?size=0").body(Default::default()).unwrap();
    let theirs = their_axum::ValidQuery::<Page>::from_request(request(), &()).await.unwrap_err();
    let ours = sguard::axum::ValidQuery::<Page>::from_request(request(), &()).await.unwrap_err();
    assert_eq!((theirs.status(), theirs.error()), (ours.status(), ours.error()));
}
