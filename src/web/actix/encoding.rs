//! Which compressions actix-web was built with.

use actix_web::FromRequest;
use actix_web::http::header::CONTENT_ENCODING;
use actix_web::test::TestRequest;
use actix_web::web::Bytes;

use crate::input::header::known;

/// Without the feature for one, it passes a body on as it is, and says nothing. So this tries it.
pub(super) async fn is_decompressed(compression: &[u8]) -> bool {
    const PLAIN: &[u8] = b"plain";
    let Some(name) = known(compression, &["gzip", "deflate", "br", "zstd"]) else { return false };
    let (request, mut payload) = TestRequest::default()
        .insert_header((CONTENT_ENCODING, name))
        .set_payload(PLAIN)
        .to_http_parts();
    !Bytes::from_request(&request, &mut payload).await.is_ok_and(|it| it == PLAIN)
}
