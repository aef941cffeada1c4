//! How often a bad request allocates. The counts include the model's own strings.

use axum::body::{Body, Bytes};
use axum::extract::{FromRequest, Request};
use axum::response::IntoResponse;
use sguard::axum::ValidJson;

#[derive(Debug, serde::Deserialize, sguard::Validate)]
struct Customer {
    #[guard(length(1..=50))]
    name: String,
    #[guard(matches("[a-z-]+"))]
    slug: String,
    #[guard(email)]
    email: String,
    #[guard(url)]
    site: Option<String>,
    #[guard(between(13, 130))]
    age: u8,
}

#[test]
fn a_request_with_three_failures_from_its_bytes_to_the_responses() {
    let body = r#"{"name":"Ada","slug":"A!","email":"ada","site":"https://example.org","age":7}"#;
    for (language, detail) in [("en-US,en;q=0.9", "must be"), ("de-DE,de;q=0.9", "muss")] {
        let run = || {
            let request = Request::builder().header("content-type", "application/json");
            let request = request.header("accept-language", language).body(Body::from(body));
            let mut answer = Bytes::new();
            let made = allocation_counter::measure(|| {
                pollster::block_on(async {
                    let read = ValidJson::<Customer>::from_request(request.unwrap(), &()).await;
                    let body = read.unwrap_err().into_response().into_body();
                    answer = axum::body::to_bytes(body, usize::MAX).await.unwrap();
                });
            });
            (String::from_utf8(answer.into()).unwrap(), made.count_total)
        };
        // The first run compiles the pattern and the messages.
        let (answer, _) = run();
        assert_eq!(answer.matches("\"pointer\"").count(), 3);
        assert!(answer.contains(detail), "{answer}");
        assert_eq!(run().1, 18, "{language}");
    }
}

#[test]
fn a_record_with_a_missing_and_a_mistyped_field() {
    let body = r#"{"name":"Ada","slug":true,"site":"https://example.org","age":36}"#;
    let read = || sguard::input::from_json::<Customer>(body).unwrap_err();
    assert_eq!(read().iter().map(|it| it.code()).collect::<Vec<_>>(), ["wrong_type", "required"]);
    assert_eq!(allocation_counter::measure(|| drop(read())).count_total, 18);
}
