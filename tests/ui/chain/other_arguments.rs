use std::collections::BTreeMap;

use sguard::guard;

fn main() {
    let (price, bytes, plan) = (1.5_f64, vec![0_u8], "free");
    let plans = BTreeMap::from([("free", 0)]);
    let _ = guard!(price).decimal_places(2).check();
    let _ = guard!(bytes).starts_with(b"PK").check();
    let _ = guard!(plan).one_of(plans.keys()).check();
    let folder = std::path::PathBuf::new();
    let _ = guard!(folder).not_equal_to(std::path::Path::new("/")).check();
}
