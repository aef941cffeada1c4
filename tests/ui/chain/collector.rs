use sguard::{Collector, guard};

fn main() {
    let (mut all, port) = (Collector::new(), "80");
    all.merge(guard!(port).not_blank().check());
    all.merge(guard!(port).parse::<u16>());
    let number = all.take(port.parse::<u16>());
    let _ = all.values((port, number));
}
