use sguard::guard;

fn main() {
    let (name, age) = (Some("ada"), Some(7));
    let _ = guard!(name).length(3..).check();
    let _ = guard!(age).between(13, 130).check();
}
