//! The value of an expression, with its dimensions checked.

use std::sync::Arc;

use super::expr::{Fault, Node};
use super::{Datum, Expr, Function};
use crate::units::{self, DEG, Dimension, NUMBER, Quantity};

pub(super) fn fault<T>(reason: impl Into<Arc<str>>) -> Result<T, Fault> {
    Err(Fault::New(reason.into()))
}

fn expect(quantity: Quantity, dimension: Dimension, what: &str) -> Result<f64, Fault> {
    if quantity.dimension == dimension {
        return Ok(quantity.base);
    }
    fault(format!("{what} needs {}, not {}", dimension.describe(), quantity.dimension.describe()))
}

fn alike<'a>(operands: impl Iterator<Item = &'a Expr>, verb: &str) -> Result<(Vec<f64>, Dimension), Fault> {
    let quantities: Vec<Quantity> = operands.map(Expr::result).collect::<Result<_, _>>()?;
    let Some(dimension) = quantities.first().map(|first| first.dimension) else {
        return fault(format!("there is nothing to {verb}"));
    };
    match quantities.iter().find(|quantity| quantity.dimension != dimension) {
        Some(other) => fault(format!("cannot {verb} {} and {}", dimension.describe(), other.dimension.describe())),
        None => Ok((quantities.iter().map(|quantity| quantity.base).collect(), dimension)),
    }
}

fn raise(base: Quantity, exponent: f64) -> Result<Quantity, Fault> {
    let Some(dimension) = base.dimension.power(exponent) else {
        return fault(format!(
            "{} to the power {exponent} has no unit; divide it by its unit first",
            base.dimension.describe()
        ));
    };
    Ok(Quantity { base: libm::pow(base.base, exponent), dimension })
}

impl Function {
    pub fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// Applies the function to a bare number. Angles are in degrees.
    pub(super) fn apply(self, x: f64) -> f64 {
        let whole = |round: fn(f64) -> f64| if units::same(x, x.round()) { x.round() } else { round(x) };
        // In radians a right angle is inexact, and its cosine would be dust instead of zero.
        let sine = |degrees: f64| if degrees % 180.0 == 0.0 { 0.0 } else { libm::sin(degrees.to_radians()) };
        match self {
            Self::Sqrt => x.sqrt(),
            Self::Abs => x.abs(),
            Self::Exp => libm::exp(x),
            Self::Ln => libm::log(x),
            Self::Log => libm::log10(x),
            Self::Sin => sine(x),
            Self::Cos => sine(90.0 - x),
            Self::Tan => sine(x) / sine(90.0 - x),
            Self::Atan => libm::atan(x).to_degrees(),
            Self::Ceil => whole(f64::ceil),
            Self::Floor => whole(f64::floor),
        }
    }

    fn evaluate(self, x: Quantity) -> Result<Quantity, Fault> {
        let (takes, gives) = match self {
            Self::Sqrt => return raise(x, 0.5),
            Self::Abs => (x.dimension, x.dimension),
            Self::Sin | Self::Cos | Self::Tan => (DEG.dimension, Dimension::NONE),
            Self::Atan => (Dimension::NONE, DEG.dimension),
            _ => (Dimension::NONE, Dimension::NONE),
        };
        Ok(Quantity { base: self.apply(expect(x, takes, &self.name())?), dimension: gives })
    }
}

pub(super) fn evaluate(node: &Node) -> Result<Quantity, Fault> {
    Ok(match node {
        Node::Constant { amount, unit, .. } => Quantity::new(*amount, *unit),
        Node::Operand { value, .. } => match value.datum {
            Datum::Number { quantity, .. } => quantity,
            Datum::Text(_) => return fault(format!("`{}` is a word, not a number", value.id)),
        },
        Node::Sum(terms) => {
            let (amounts, dimension) = alike(terms.iter().map(|(_, term)| term), "add")?;
            let net: f64 = terms.iter().zip(&amounts).map(|((minus, _), a)| if *minus { -a } else { *a }).sum();
            // Terms that cancel leave rounding dust, which would print as a tiny number.
            let cancels = amounts.iter().any(|amount| net.abs() < 1e-12 * amount.abs());
            Quantity { base: if cancels { 0.0 } else { net }, dimension }
        }
        Node::Product(a, b) => {
            let (a, b) = (a.result()?, b.result()?);
            Quantity { base: a.base * b.base, dimension: a.dimension.times(b.dimension) }
        }
        Node::Ratio(a, b) => match (a.result()?, b.result()?) {
            (_, b) if b.base == 0.0 => return fault("it divides by zero"),
            (a, b) => Quantity { base: a.base / b.base, dimension: a.dimension.over(b.dimension) },
        },
        Node::Power(base, exponent) => {
            raise(base.result()?, expect(exponent.result()?, Dimension::NONE, "an exponent")?)?
        }
        Node::Negative(inner) => inner.result().map(|quantity| Quantity { base: -quantity.base, ..quantity })?,
        Node::Call(function, argument) => function.evaluate(argument.result()?)?,
        Node::Extreme { is_max, candidates } => {
            let (amounts, dimension) = alike(candidates.iter(), "compare")?;
            let pick = if *is_max { f64::max } else { f64::min };
            Quantity { base: amounts.into_iter().fold(f64::NAN, pick), dimension }
        }
        Node::In(inner, unit) => {
            Quantity::new(expect(inner.result()?, unit.dimension, "the formula")? / unit.scale, NUMBER)
        }
        Node::As(inner, unit) => Quantity::new(expect(inner.result()?, Dimension::NONE, "the formula")?, *unit),
        Node::Total { sum: inner, .. } | Node::Called(_, inner) => inner.result()?,
    })
}
