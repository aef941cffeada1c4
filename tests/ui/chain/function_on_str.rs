fn slug(text: &str) -> Result<(), &'static str> {
    if text.contains("--") { Err("has two dashes in a row") } else { Ok(()) }
}

fn main() {
    let name = String::from("a--b");
    let _ = sguard::guard!(name).custom(slug).check();
}
