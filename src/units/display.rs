//! Numbers as they are printed: grouped, in plain decimals, never with an exponent or a negative zero.

use super::{DEG, PERCENT, Unit};

/// Significant figures in a calculated result.
pub const RESULT_DIGITS: usize = 4;
const FEWEST_DIGITS: usize = 3;
/// A given value prints in full up to this many figures. One with more came from a change of units.
const MOST_EXACT_DIGITS: usize = 9;
const CONVERTED_DIGITS: usize = 5;

/// The significant digits and the power of ten of the first. Halves round away from zero, as on a calculator.
fn decompose(value: f64, digits: usize) -> (String, i32) {
    let nudged = value.abs() * (1.0 + 1e-14);
    let scientific = format!("{:.*e}", digits - 1, nudged);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    (mantissa.replace('.', ""), exponent.parse().unwrap_or(0))
}

fn compose(is_negative: bool, digits: &str, exponent: i32, least_decimals: usize) -> String {
    let whole_length = usize::try_from(exponent + 1).unwrap_or(0);
    let leading_zeros = "0".repeat(usize::try_from(-exponent - 1).unwrap_or(0));
    let padded = format!("{leading_zeros}{digits:0<whole_length$}");
    let (whole, decimals) = padded.split_at(whole_length);
    let mut text = String::from(if is_negative { "−" } else { "" });
    for (index, digit) in whole.chars().enumerate() {
        if index > 0 && (whole.len() - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    if whole.is_empty() {
        text.push('0');
    }
    if decimals.len().max(least_decimals) > 0 {
        text.push_str(&format!(".{decimals:0<least_decimals$}"));
    }
    text
}

/// A result, to `digits` significant figures. Zeros after the third figure are dropped.
pub fn rounded(value: f64, digits: usize) -> String {
    if value == 0.0 || !value.is_finite() {
        return exact(value, 0);
    }
    let (figures, exponent) = decompose(value, digits);
    let kept = figures.trim_end_matches('0').len().max(FEWEST_DIGITS.min(digits));
    compose(value < 0.0, &figures[..kept], exponent, 0)
}

/// An input or a code constant, in full and with at least `decimals` decimal places.
pub fn exact(value: f64, decimals: usize) -> String {
    if !value.is_finite() {
        return "?".into();
    }
    let (mut figures, mut exponent) = decompose(value, 12);
    if figures.trim_end_matches('0').len() > MOST_EXACT_DIGITS {
        (figures, exponent) = decompose(value, CONVERTED_DIGITS.max(usize::try_from(exponent + 1).unwrap_or(0)));
    }
    compose(value < 0.0, figures.trim_end_matches('0'), exponent, decimals)
}

/// The size of one step in the last of `digits` significant figures.
pub fn last_digit(value: f64, digits: usize) -> f64 {
    libm::pow(10.0, f64::from(decompose(value, digits).1 + 1) - digits as f64)
}

/// Joins a printed number to its unit with a space that never breaks.
pub fn with_unit(number: &str, unit: Unit) -> String {
    let gap = if unit.name.is_empty() || unit == DEG || unit == PERCENT { "" } else { "\u{a0}" };
    format!("{number}{gap}{}", unit.label())
}
