//! Quantities with checked dimensions: parsing, conversion and display.

mod display;
mod number;
mod parse;
mod unit;

pub use display::{RESULT_DIGITS, exact, last_digit, rounded, with_unit};
pub use number::DecimalMark;
pub use parse::{intern, parse_quantity, parse_unit};
pub use unit::*;

/// An amount in the base units: pounds, feet, seconds and degrees.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Quantity {
    pub base: f64,
    pub dimension: Dimension,
}

impl Quantity {
    pub fn new(amount: f64, unit: Unit) -> Self {
        Self { base: snap(amount * unit.scale), dimension: unit.dimension }
    }

    pub fn amount_in(self, unit: Unit) -> f64 {
        snap(self.base / unit.scale)
    }
}

/// Removes the binary dust of a conversion, so that 3.81 m is the very same number as 12.5 ft.
fn snap(value: f64) -> f64 {
    const STEPS: f64 = 1e6;
    let short = (value * STEPS).round() / STEPS;
    if (short - value).abs() <= 4.0 * f64::EPSILON * value.abs() { short + 0.0 } else { value }
}

/// `a <= b`, where a difference of rounding dust counts as equality. False if either is not a number.
pub fn at_most(a: f64, b: f64) -> bool {
    a <= b || (a - b).abs() <= 1e-11 * a.abs().min(b.abs())
}

/// `a < b` by more than rounding dust. False if either is not a number.
pub fn below(a: f64, b: f64) -> bool {
    a < b && !at_most(b, a)
}

pub fn same(a: f64, b: f64) -> bool {
    at_most(a, b) && at_most(b, a)
}

#[cfg(test)]
mod tests;
