use sguard::guard;

fn main() {
    let (age, other) = (7, "");
    let _ = guard!(age).between(13, 130).when(true, |_| guard!(other).not_empty()).check();
}
