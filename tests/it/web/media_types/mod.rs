//! What `media_type` admits and refuses.

mod build;
mod containers;
mod real_files;
mod signatures;
mod text;

use sguard::Guard;
use sguard::input::Upload;

const UNKNOWN: &str = "application/octet-stream";

fn upload(name: &str, declared: &str, content: impl AsRef<[u8]>) -> Upload {
    Upload::new(name, declared, content.as_ref().to_vec())
}

fn passes(upload: &Upload, wanted: &str) -> bool {
    Guard::that(upload, "").media_type([wanted]).check()
}

/// Whether a file passes as `wanted` when the client says that it is one.
fn passes_as(content: impl AsRef<[u8]>, wanted: &str) -> bool {
    passes(&upload("a", wanted, content), wanted)
}

/// The type of a file about which the client says nothing.
fn type_of(content: impl AsRef<[u8]>) -> String {
    upload("a", "", content).media_type().into()
}
