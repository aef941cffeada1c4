use rust_decimal::Decimal;
use sguard::guard;

fn main() {
    let (ratio, price) = (0.5_f64, Decimal::ONE);
    let _ = guard!(ratio).not_between(0, 1).check();
    let _ = guard!(ratio).equal_to(0).check();
    let _ = guard!(price).between(0.5, 1.5).check();
}
