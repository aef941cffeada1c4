//! Which compressions actix-web was built with.

use std::sync::OnceLock;

use actix_web::FromRequest;
use actix_web::http::header::CONTENT_ENCODING;
use actix_web::test::TestRequest;
use actix_web::web::Bytes;

static COMPRESSIONS: [(&str, OnceLock<bool>); 4] = [
    ("gzip", OnceLock::new()),
    ("deflate", OnceLock::new()),
    ("br", OnceLock::new()),
    ("zstd", OnceLock::new()),
];

pub(super) async fn is_decompressed(compression: &[u8]) -> bool {
    let is_it = |name: &str| name.as_bytes().eq_ignore_ascii_case(compression);
    let Some((name, known)) = COMPRESSIONS.iter().find(|it| is_it(it.0)) else { return false };
    if let Some(known) = known.get() {
        return *known;
    }
    let learned = changes_a_body(name).await;
    *known.get_or_init(|| learned)
}

/// Without the feature for a compression, actix-web passes a body on as it is, and says nothing.
async fn changes_a_body(compression: &str) -> bool {
    const PLAIN: &[u8] = b"plain";
    let (request, mut payload) = TestRequest::default()
        .insert_header((CONTENT_ENCODING, compression))
        .set_payload(PLAIN)
        .to_http_parts();
    !Bytes::from_request(&request, &mut payload).await.is_ok_and(|it| it == PLAIN)
}
