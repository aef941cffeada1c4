use sguard::Validate;

struct Limits(u8);
struct App {
    limits: Limits,
}

#[derive(Validate)]
#[guard(context = Limits)]
struct Line(#[guard(less_than(ctx.0))] u8);

#[derive(Validate)]
#[guard(context = App)]
struct Order(#[guard(nested)] Line);

#[derive(Validate)]
#[guard(async, context = App)]
struct Awaited(#[guard(nested)] Line);

#[derive(Validate)]
#[guard(context = App)]
struct Generic<T>(#[guard(nested)] Line, T);

#[derive(Validate)]
#[guard(context = App)]
struct Mended(#[guard(nested_with(&ctx.limits))] Line);

fn main() {}
