//! Which compressions actix-web was built with.

use std::sync::OnceLock;

use actix_web::FromRequest;
use actix_web::http::header::CONTENT_ENCODING;
use actix_web::test::TestRequest;
use actix_web::web::Bytes;

use crate::web::Headers;

const NAMES: [&str; 4] = ["gzip", "deflate", "br", "zstd"];
static KNOWN: [OnceLock<bool>; 4] = [const { OnceLock::new() }; 4];

/// Whether the body has a compression that actix-web's own extractors undo.
pub(super) async fn is_decompressed(headers: &Headers) -> bool {
    let Some(at) = NAMES.iter().position(|it| headers.compressions() == [*it]) else {
        return false;
    };
    if let Some(known) = KNOWN[at].get() {
        return *known;
    }
    let learned = changes_a_body(NAMES[at]).await;
    *KNOWN[at].get_or_init(|| learned)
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
