use sguard::guard;

fn main() {
    let age = 7_u8;
    let _ = guard!(age).not_blank().check();
    let _ = guard!(age).each(|it| it).check();
    let _ = guard!(age).required().check();
}
