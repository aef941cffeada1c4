//! An argument whose value the macro can see.

use std::cmp::Ordering;

use syn::{Expr, ExprLit, Lit, UnOp};

pub enum Literal {
    /// An integer below zero, by its size.
    Negative(u128),
    Natural(u128),
    Float(f64),
    Text(String),
}

impl Literal {
    pub fn of(expr: &Expr) -> Option<Self> {
        Some(match expr {
            Expr::Group(inner) => Self::of(&inner.expr)?,
            Expr::Paren(inner) => Self::of(&inner.expr)?,
            Expr::Unary(unary) if matches!(unary.op, UnOp::Neg(_)) => {
                match Self::of(&unary.expr)? {
                    Self::Natural(0) => Self::Natural(0),
                    Self::Natural(size) => Self::Negative(size),
                    Self::Float(size) => Self::Float(-size),
                    _ => return None,
                }
            }
            Expr::Lit(ExprLit { lit, .. }) => match lit {
                Lit::Int(number) => Self::Natural(number.base10_parse().ok()?),
                Lit::Float(number) => Self::Float(number.base10_parse().ok()?),
                Lit::Str(text) => Self::Text(text.value()),
                Lit::Char(letter) => Self::Natural(u32::from(letter.value()).into()),
                _ => return None,
            },
            _ => return None,
        })
    }

    pub fn order(pair: (Self, Self)) -> Option<Ordering> {
        match pair {
            (Self::Natural(a), Self::Natural(b)) | (Self::Negative(b), Self::Negative(a)) => {
                Some(a.cmp(&b))
            }
            (Self::Natural(_), Self::Negative(_)) => Some(Ordering::Greater),
            (Self::Float(a), Self::Float(b)) => a.partial_cmp(&b),
            (Self::Text(a), Self::Text(b)) => Some(a.cmp(&b)),
            _ => None,
        }
    }
}
