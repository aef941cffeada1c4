use sguard::Validate;

#[derive(Validate)]
#[guard(async(concurrent = 0))]
struct Never;

#[derive(Validate)]
#[guard(async(concurrent(8)))]
struct Brackets;

#[derive(Validate)]
#[guard(async(concurrent = 2), async(?Send, concurrent = 3))]
struct Twice;

#[derive(Validate)]
#[guard(async(concurrent = "8"))]
struct Text;

#[derive(Validate)]
#[guard(concurrent = 8)]
struct Outside;

fn main() {}
