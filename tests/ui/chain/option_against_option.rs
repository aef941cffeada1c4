use sguard::guard;

fn main() {
    let (age, limit) = (None::<u8>, Some(7_u8));
    let _ = guard!(age).less_than(limit).check();
}
