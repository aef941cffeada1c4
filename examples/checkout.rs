//! Checks a cart against the stock, with a callback and an error type of its own.

use std::collections::HashMap;

use sguard::{GuardError, guard, named};

struct Line {
    sku: &'static str,
    quantity: u32,
}

#[derive(Debug, thiserror::Error)]
enum CheckoutError {
    #[error("the cart is empty")]
    EmptyCart,
    #[error("the cart cannot be ordered:\n{0}")]
    Invalid(GuardError),
}

fn checkout(
    cart: &[Line],
    warehouse: &HashMap<&str, u32>,
    refused: &mut usize,
) -> Result<(), CheckoutError> {
    guard!(cart).not_empty().or_else_err(|_| CheckoutError::EmptyCart)?;
    guard!(cart)
        .each(|line| {
            line.with(|guard, line| {
                let stock = warehouse.get(line.sku);
                guard
                    .and(line.sku, "sku")
                    .satisfies("unknown_sku", |_| stock.is_some())
                    .message("is not sold here")
                    .and(&line.quantity, "quantity")
                    .greater_than(0)
                    .less_than_or_equal(named!(stock))
            })
        })
        .on_failure(|error| *refused += error.len())
        .or_else_err(CheckoutError::Invalid)
}

fn main() {
    let warehouse = HashMap::from([("tea", 5), ("cup", 2)]);
    let carts = [
        vec![Line { sku: "tea", quantity: 2 }],
        vec![Line { sku: "cup", quantity: 3 }, Line { sku: "pot", quantity: 1 }],
        vec![],
    ];
    let mut refused = 0;
    for cart in &carts {
        match checkout(cart, &warehouse, &mut refused) {
            Ok(()) => println!("ordered"),
            Err(error) => println!("{error}"),
        }
    }
    println!("{refused} failures were counted");
}
