use sguard::{Collation, guard};

fn main() {
    let name = "ada";
    let _ = guard!(name).collate(Collation::ignore_case()).starts_with("A").check();
}
