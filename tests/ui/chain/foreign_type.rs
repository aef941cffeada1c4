fn main() {
    let path = std::ffi::OsString::new();
    let _ = sguard::guard!(path).not_blank().check();
}
