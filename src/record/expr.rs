//! The expression tree. A formula is built once; its value, symbols, substitution and operands all come from it.

use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::Arc;

use super::{Datum, Precision, Value};
use crate::units::{self, DEG, Dimension, NUMBER, Quantity, RESULT_DIGITS, Unit};

/// Why an expression has no value.
#[derive(Debug, Clone, PartialEq)]
pub enum Fault {
    /// An operand is missing or faulty, and that has been reported already.
    Reported,
    New(Arc<str>),
}

fn fault<T>(reason: impl Into<Arc<str>>) -> Result<T, Fault> {
    Err(Fault::New(reason.into()))
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Function {
    Sqrt,
    Abs,
    Exp,
    Ln,
    Log,
    Sin,
    Cos,
    Tan,
    Atan,
    Ceil,
    Floor,
}

#[derive(Debug)]
pub(super) enum Node {
    Constant {
        amount: f64,
        unit: Unit,
        decimals: usize,
    },
    Operand {
        value: Arc<Value>,
        symbol: Option<String>,
    },
    /// Terms, each with whether it is subtracted.
    Sum(Vec<(bool, Expr)>),
    /// A sum whose symbolic line is Σ and one typical term.
    Total {
        typical: Expr,
        sum: Expr,
    },
    Product(Expr, Expr),
    Ratio(Expr, Expr),
    Power(Expr, Expr),
    Negative(Expr),
    Call(Function, Expr),
    Extreme {
        is_max: bool,
        candidates: Vec<Expr>,
    },
    /// The bare number of these units, for an empirical formula.
    In(Expr, Unit),
    /// The result of an empirical formula, which is in these units.
    As(Expr, Unit),
    Called(String, Expr),
}

#[derive(Debug, Clone)]
pub struct Expr(Arc<(Node, Result<Quantity, Fault>)>);

impl Expr {
    fn new(node: Node) -> Self {
        let result = evaluate(&node).and_then(|quantity| match quantity.base.is_finite() {
            true => Ok(quantity),
            false => fault("the result is not a finite number"),
        });
        Self(Arc::new((node, result)))
    }

    pub fn of(value: &Arc<Value>) -> Self {
        Self::new(Node::Operand { value: value.clone(), symbol: None })
    }

    /// Stands in for a value whose absence has been reported, so that the run can go on to find other errors.
    pub fn missing() -> Self {
        Self(Arc::new((Node::Constant { amount: f64::NAN, unit: NUMBER, decimals: 0 }, Err(Fault::Reported))))
    }

    pub(super) fn node(&self) -> &Node {
        &self.0.0
    }

    pub fn result(&self) -> Result<Quantity, Fault> {
        self.0.1.clone()
    }

    /// Why it has no value, unless that has been reported already.
    pub fn fault(&self) -> Option<String> {
        if let Err(Fault::New(reason)) = &self.0.1 { Some(reason.to_string()) } else { None }
    }

    /// The amount in `unit`, for choosing a branch. Not a number if there is none, so every comparison is false.
    pub fn get(&self, unit: Unit) -> f64 {
        let quantity = self.0.1.as_ref().ok().filter(|quantity| quantity.dimension == unit.dimension);
        quantity.map_or(f64::NAN, |quantity| quantity.amount_in(unit))
    }

    fn base(&self) -> f64 {
        self.0.1.as_ref().map_or(f64::NAN, |quantity| quantity.base)
    }

    pub fn at_most(&self, limit: impl Into<Expr>) -> bool {
        units::at_most(self.base(), limit.into().base())
    }

    pub fn below(&self, limit: impl Into<Expr>) -> bool {
        units::below(self.base(), limit.into().base())
    }

    pub fn at_least(&self, limit: impl Into<Expr>) -> bool {
        limit.into().at_most(self)
    }

    pub fn above(&self, limit: impl Into<Expr>) -> bool {
        limit.into().below(self)
    }

    /// The recorded value, if this expression is nothing more than one.
    pub fn value(&self) -> Option<&Arc<Value>> {
        match self.node() {
            Node::Operand { value, .. } => Some(value),
            _ => None,
        }
    }

    /// The same value under the symbol that a provision uses for it.
    pub fn symbol(&self, symbol: &str) -> Self {
        let renamed =
            |value: &Arc<Value>| Self::new(Node::Operand { value: value.clone(), symbol: Some(symbol.into()) });
        self.value().map_or_else(|| self.clone(), renamed)
    }

    /// Names a candidate of a minimum or maximum, so that the page can say which governs.
    pub fn called(&self, name: &str) -> Self {
        Self::new(Node::Called(name.into(), self.clone()))
    }

    pub fn number_of(&self, unit: Unit) -> Self {
        Self::new(Node::In(self.clone(), unit))
    }

    pub fn taken_as(&self, unit: Unit) -> Self {
        Self::new(Node::As(self.clone(), unit))
    }

    pub fn pow(&self, exponent: impl Into<Expr>) -> Self {
        Self::new(Node::Power(self.clone(), exponent.into()))
    }

    pub fn call(&self, function: Function) -> Self {
        Self::new(Node::Call(function, self.clone()))
    }

    pub fn sqrt(&self) -> Self {
        self.call(Function::Sqrt)
    }

    pub(super) fn children(&self) -> Vec<&Expr> {
        match self.node() {
            Node::Constant { .. } | Node::Operand { .. } => Vec::new(),
            Node::Sum(terms) => terms.iter().map(|(_, term)| term).collect(),
            Node::Extreme { candidates, .. } => candidates.iter().collect(),
            Node::Product(a, b) | Node::Ratio(a, b) | Node::Power(a, b) => vec![a, b],
            Node::Total { sum: inner, .. }
            | Node::Negative(inner)
            | Node::Call(_, inner)
            | Node::In(inner, _)
            | Node::As(inner, _)
            | Node::Called(_, inner) => vec![inner],
        }
    }

    pub fn operands(&self) -> Vec<&Arc<Value>> {
        self.value().into_iter().chain(self.children().into_iter().flat_map(Expr::operands)).collect()
    }

    /// The unit and precision of a lone value or constant.
    pub fn given_form(&self) -> Option<(Unit, Precision)> {
        match self.node() {
            Node::Constant { unit, decimals, .. } => Some((*unit, Precision::Exact { decimals: *decimals })),
            Node::Operand { value, .. } => match value.datum {
                Datum::Number { unit, precision, .. } => Some((unit, precision)),
                Datum::Text(_) => None,
            },
            _ => None,
        }
    }
}

/// Prints a lone value as the page does, so that it can stand in a sentence.
impl std::fmt::Display for Expr {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        if let Some(value) = self.value() {
            return f.write_str(&value.printed());
        }
        let (unit, precision) = self.given_form().unwrap_or((NUMBER, Precision::Rounded));
        f.write_str(&units::with_unit(&precision.print(self.get(unit), RESULT_DIGITS), unit))
    }
}

/// A constant that prints with at least this many decimal places, as in the table it comes from.
pub fn constant(amount: f64, unit: Unit, decimals: usize) -> Expr {
    Expr::new(Node::Constant { amount, unit, decimals })
}

fn extreme(is_max: bool, candidates: impl IntoIterator<Item = Expr>) -> Expr {
    let mut candidates: Vec<Expr> = candidates.into_iter().collect();
    if candidates.len() == 1 { candidates.remove(0) } else { Expr::new(Node::Extreme { is_max, candidates }) }
}

pub fn max(candidates: impl IntoIterator<Item = Expr>) -> Expr {
    extreme(true, candidates)
}

pub fn min(candidates: impl IntoIterator<Item = Expr>) -> Expr {
    extreme(false, candidates)
}

/// The terms added up and all written out, or `None` if there are none.
pub fn sum(terms: impl IntoIterator<Item = Expr>) -> Option<Expr> {
    let mut terms: Vec<(bool, Expr)> = terms.into_iter().map(|term| (false, term)).collect();
    if terms.len() > 1 { Some(Expr::new(Node::Sum(terms))) } else { terms.pop().map(|(_, term)| term) }
}

/// The terms added up, shown in symbols as Σ and the first of them. With no terms it is zero `unit`s.
pub fn total(terms: impl IntoIterator<Item = Expr>, unit: Unit) -> Expr {
    let terms: Vec<Expr> = terms.into_iter().collect();
    let typical = terms.get(1).and(terms.first()).cloned();
    let sum = sum(terms).unwrap_or_else(|| 0.0 * unit);
    match typical {
        Some(typical) => Expr::new(Node::Total { typical, sum }),
        None => sum,
    }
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

fn evaluate(node: &Node) -> Result<Quantity, Fault> {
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
