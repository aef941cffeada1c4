//! The frameworks' traits on the core's types, which the orphan rule would deny an adapter in another crate.

use crate::GuardError;

#[cfg(feature = "axum")]
impl<S> axum::extract::FromRef<S> for crate::NoContext {
    fn from_ref(_: &S) -> Self {
        Self
    }
}

#[cfg(feature = "axum")]
impl<C> crate::web::Lends<C> for axum::extract::State<alloc::sync::Arc<C>> {
    fn lend(&self) -> &C {
        self
    }
}

/// In the default language, since a response does not see the request. See
/// [`Language`](crate::axum::Language) and [`Format`](crate::axum::Format).
#[cfg(feature = "axum")]
impl axum::response::IntoResponse for GuardError {
    fn into_response(self) -> axum::response::Response {
        crate::axum::Rejection::from(self).into_response()
    }
}

/// In the default language, since a response does not see the request. See
/// [`Language`](crate::actix::Language) and [`Format`](crate::actix::Format).
#[cfg(feature = "actix-web")]
impl actix_web::ResponseError for GuardError {
    fn status_code(&self) -> actix_web::http::StatusCode {
        actix_web::http::StatusCode::UNPROCESSABLE_ENTITY
    }

    fn error_response(&self) -> actix_web::HttpResponse {
        crate::actix::Rejection::from(self.clone()).error_response()
    }
}

/// In the default language, since this does not see the request. See [`Language`](crate::tonic::Language).
#[cfg(feature = "tonic")]
impl From<GuardError> for tonic::Status {
    fn from(error: GuardError) -> Self {
        crate::tonic::Language::default().reject(error)
    }
}
