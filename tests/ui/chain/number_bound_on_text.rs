use sguard::guard;

fn main() {
    let name = "ada";
    let _ = guard!(name).less_than(5).check();
    let _ = guard!(name).between("1", 5).check();
}
