//! One named value: an input, a table entry or the result of a step.

use std::sync::Arc;

use super::Expr;
use crate::diagnostic::Place;
use crate::units::{self, Quantity, RESULT_DIGITS, Unit};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Precision {
    Rounded,
    /// An input or a code constant, which prints in full.
    Exact {
        decimals: usize,
    },
}

impl Precision {
    pub fn print(self, amount: f64, digits: usize) -> String {
        match self {
            Self::Rounded => units::rounded(amount, digits),
            Self::Exact { decimals } => units::exact(amount, decimals),
        }
    }
}

#[derive(Debug, Clone)]
pub enum Datum {
    Number { quantity: Quantity, unit: Unit, precision: Precision },
    Text(String),
}

#[derive(Debug)]
pub enum Basis {
    Input {
        place: Place,
        written: String,
    },
    Formula(Expr),
    /// Read from a code table, or found by a rule that the note gives.
    Stated,
}

#[derive(Debug)]
pub struct Value {
    pub id: String,
    pub title: String,
    pub symbol: String,
    pub datum: Datum,
    pub basis: Basis,
    pub cite: String,
    pub note: String,
    /// What chose this formula or this table row, besides the formula's own operands.
    pub grounds: Vec<Arc<Value>>,
}

impl Value {
    pub fn input(id: String, title: &str, datum: Datum, place: Place, written: &str) -> Arc<Self> {
        let symbol = id.split('[').next().and_then(|path| path.rsplit('.').next()).unwrap_or_default().to_owned();
        let basis = Basis::Input { place, written: written.to_owned() };
        let (cite, note, grounds) = Default::default();
        Arc::new(Self { id, title: title.to_owned(), symbol, datum, basis, cite, note, grounds })
    }

    /// The value as the page shows it, with its unit.
    pub fn printed(&self) -> String {
        match &self.datum {
            Datum::Text(text) => text.clone(),
            Datum::Number { quantity, unit, precision } => {
                units::with_unit(&precision.print(quantity.amount_in(*unit), RESULT_DIGITS), *unit)
            }
        }
    }

    /// The values that this one was worked from, each once.
    pub fn uses(&self) -> Vec<&Arc<Value>> {
        let operands = match &self.basis {
            Basis::Formula(formula) => formula.operands(),
            _ => Vec::new(),
        };
        distinct(operands.into_iter().chain(&self.grounds))
    }

    pub fn place(&self) -> Option<&Place> {
        match &self.basis {
            Basis::Input { place, .. } => Some(place),
            _ => None,
        }
    }
}

pub(super) fn distinct<'a>(values: impl Iterator<Item = &'a Arc<Value>>) -> Vec<&'a Arc<Value>> {
    let mut seen = std::collections::HashSet::new();
    values.filter(|value| seen.insert(Arc::as_ptr(value))).collect()
}
