use sguard::guard;

fn main() {
    let (name, limit) = ("ada", 5_u32);
    let _ = guard!(name).within(1..5).check();
    let _ = guard!(name).length(1..=limit).check();
    let _ = guard!(limit).within([1, 2]).check();
}
