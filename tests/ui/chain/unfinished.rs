use sguard::guard;

fn main() {
    #![deny(unused_must_use)]
    let age = 7;
    guard!(age).between(13, 130);
    guard!(age).between(13, 130).on_failure(|_| ());
    guard!(age).between(13, 130).check();
}
