use sguard::guard;

fn main() {
    let age = 7;
    let _ = guard!(age).on_success(|| ()).between(13, 130).check();
}
