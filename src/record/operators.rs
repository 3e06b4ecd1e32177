//! Lets a provision write its formula with Rust's own operators.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::expr::Node;
use super::{Expr, constant};
use crate::units::{NUMBER, Unit};

impl From<f64> for Expr {
    fn from(amount: f64) -> Self {
        constant(amount, NUMBER, 0)
    }
}

impl From<&Expr> for Expr {
    fn from(expr: &Expr) -> Self {
        expr.clone()
    }
}

impl Mul<Unit> for f64 {
    type Output = Expr;
    fn mul(self, unit: Unit) -> Expr {
        constant(self, unit, 0)
    }
}

fn joined(left: Expr, is_subtracted: bool, right: Expr) -> Node {
    let mut terms = match left.node() {
        Node::Sum(terms) => terms.clone(),
        _ => vec![(false, left)],
    };
    terms.push((is_subtracted, right));
    Node::Sum(terms)
}

macro_rules! operator {
    ($name:ident, $method:ident, $node:expr) => {
        operator!($name, $method, $node, T: Expr, T: &Expr);
        operator!($name, $method, $node, f64: Expr, f64: &Expr);
    };
    ($name:ident, $method:ident, $node:expr, $(T: $left:ty),+) => {$(
        impl<T: Into<Expr>> $name<T> for $left {
            type Output = Expr;
            fn $method(self, right: T) -> Expr {
                Expr::new($node(self.into(), right.into()))
            }
        }
    )+};
    ($name:ident, $method:ident, $node:expr, $(f64: $right:ty),+) => {$(
        impl $name<$right> for f64 {
            type Output = Expr;
            fn $method(self, right: $right) -> Expr {
                Expr::new($node(self.into(), right.into()))
            }
        }
    )+};
}

operator!(Add, add, |a, b| joined(a, false, b));
operator!(Sub, sub, |a, b| joined(a, true, b));
operator!(Mul, mul, Node::Product);
operator!(Div, div, Node::Ratio);

impl Neg for Expr {
    type Output = Expr;
    fn neg(self) -> Expr {
        Expr::new(Node::Negative(self))
    }
}
