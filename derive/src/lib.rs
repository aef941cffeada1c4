//! The derive macros of `sguard`.
