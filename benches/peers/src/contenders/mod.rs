//! Each contender has its own models, with the same fields and the same rules.

use std::sync::LazyLock;

use regex::Regex;

pub trait Contender {
    type Line: Sync;
    type Signup: Sync;
    type Order: Sync;
    type Error;

    fn new_line(sku: &str, qty: u32, price: f64) -> Self::Line;
    fn new_signup(name: &str, email: &str, site: &str, age: u8, password: &str) -> Self::Signup;
    fn new_order(lines: Vec<Self::Line>) -> Self::Order;

    fn line(line: &Self::Line) -> Result<(), Self::Error>;
    fn signup(signup: &Self::Signup) -> Result<(), Self::Error>;
    fn order(order: &Self::Order) -> Result<(), Self::Error>;

    fn count(error: &Self::Error) -> usize;
}

/// Implements `Contender` for the `Line`, `Signup` and `Order` in scope. The wrappers vanish, so
/// each library's own hints decide what is inlined, as in a user's program.
macro_rules! contender {
    ($name:ident, $error:ty, |$model:ident| $validate:expr, $count:expr) => {
        pub struct $name;

        impl super::Contender for $name {
            type Line = Line;
            type Signup = Signup;
            type Order = Order;
            type Error = $error;

            fn new_line(sku: &str, qty: u32, price: f64) -> Line {
                Line { sku: sku.into(), qty, price }
            }

            fn new_signup(name: &str, email: &str, site: &str, age: u8, password: &str) -> Signup {
                let [name, email, site, password] = [name, email, site, password].map(String::from);
                Signup { name, email, site, age, password }
            }

            fn new_order(lines: Vec<Line>) -> Order {
                Order { lines }
            }

            #[inline(always)]
            fn line($model: &Line) -> Result<(), $error> {
                $validate
            }

            #[inline(always)]
            fn signup($model: &Signup) -> Result<(), $error> {
                $validate
            }

            #[inline(always)]
            fn order($model: &Order) -> Result<(), $error> {
                $validate
            }

            fn count(error: &$error) -> usize {
                $count(error)
            }
        }
    };
}

static NAME: LazyLock<Regex> = LazyLock::new(|| Regex::new("^[a-z0-9_]+$").unwrap());

mod chain;
mod derive;
mod garde;
mod ifs;
mod validator;
mod validify;
mod wary;

pub use self::{
    chain::Chain, derive::Derive, garde::Garde, ifs::Ifs, validator::Validator, validify::Validify,
    wary::Wary,
};
