//! A requirement that the building meets or fails.

use std::sync::Arc;

use super::value::distinct;
use super::{Expr, Precision, Value, Working};
use crate::units::{self, RESULT_DIGITS, Unit};

#[derive(Debug)]
pub enum Test {
    Limit {
        demand: Expr,
        capacity: Expr,
        unit: Unit,
        is_strict: bool,
    },
    /// A rule with no ratio. The check's note says what was found.
    Condition(bool),
}

#[derive(Debug)]
pub struct Check {
    pub id: String,
    pub title: String,
    pub cite: String,
    pub note: String,
    pub test: Test,
    pub grounds: Vec<Arc<Value>>,
}

impl Check {
    /// A capacity of zero never passes, whatever the demand.
    pub fn passes(&self) -> bool {
        match &self.test {
            Test::Limit { demand, capacity, unit, is_strict } => {
                capacity.get(*unit) != 0.0 && if *is_strict { demand.below(capacity) } else { demand.at_most(capacity) }
            }
            Test::Condition(holds) => *holds,
        }
    }

    pub fn verdict(&self) -> &'static str {
        if self.passes() { "passes" } else { "fails" }
    }

    /// Demand, capacity and their unit.
    pub fn amounts(&self) -> Option<(f64, f64, Unit)> {
        let Test::Limit { demand, capacity, unit, .. } = &self.test else { return None };
        Some((demand.get(*unit), capacity.get(*unit), *unit))
    }

    pub fn ratio(&self) -> Option<f64> {
        self.amounts().filter(|(_, capacity, _)| *capacity > 0.0).map(|(demand, capacity, _)| demand / capacity)
    }

    /// Has as many figures as it takes to tell the ratio from 1.
    pub fn printed_ratio(&self) -> Option<String> {
        self.ratio().map(|ratio| units::rounded(ratio, digits_to_tell_apart(ratio, 1.0, RESULT_DIGITS - 1)))
    }

    /// The working of the demand and of the capacity, with as many figures as it takes to tell them apart.
    pub fn sides(&self) -> Option<[Working; 2]> {
        let Test::Limit { demand, capacity, unit, .. } = &self.test else { return None };
        let digits = digits_to_tell_apart(demand.get(*unit), capacity.get(*unit), RESULT_DIGITS);
        Some([demand, capacity].map(|side| {
            let given = side.given_form().filter(|(own, _)| own == unit);
            Working::show(side, *unit, given.map_or(Precision::Rounded, |(_, precision)| precision), digits)
        }))
    }

    pub fn uses(&self) -> Vec<&Arc<Value>> {
        let operands = match &self.test {
            Test::Limit { demand, capacity, .. } => [demand.operands(), capacity.operands()].concat(),
            Test::Condition(_) => Vec::new(),
        };
        distinct(operands.into_iter().chain(&self.grounds))
    }
}

fn digits_to_tell_apart(a: f64, b: f64, fewest: usize) -> usize {
    let is_enough = |digits: &usize| units::same(a, b) || units::rounded(a, *digits) != units::rounded(b, *digits);
    (fewest..12).find(is_enough).unwrap_or(12)
}
