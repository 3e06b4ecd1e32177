//! One input, which may be absent until a calculation needs it.

use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Place};
use crate::record::{Cell, Expr, Sheet};

pub struct Field<T> {
    pub(super) value: Option<T>,
    pub(super) expr: Expr,
    pub(super) path: Arc<str>,
    pub(super) key: &'static str,
    pub(super) about: &'static str,
    /// Where it was written or, if it was not, where it belongs.
    pub place: Place,
}

/// A number or a quantity.
pub type Measure = Field<()>;

impl<T> Field<T> {
    pub fn value(&self) -> Option<&T> {
        self.value.as_ref()
    }

    pub fn get(&self) -> Option<&Expr> {
        self.value.as_ref().map(|_| &self.expr)
    }

    /// The input as the ground of a step. If it is absent, it adds nothing.
    pub fn expr(&self) -> &Expr {
        &self.expr
    }

    /// The input. If it is absent, that is reported and whatever is worked from it has no value.
    pub fn need(&self, sheet: &Sheet) -> Expr {
        if self.value.is_none() {
            sheet.report(self.absence());
        }
        self.expr.clone()
    }

    /// The input's word or choice, or `None` once its absence has been reported.
    pub fn chosen(&self, sheet: &Sheet) -> Option<&T> {
        self.need(sheet);
        self.value()
    }

    pub fn absence(&self) -> Diagnostic {
        let (name, remedy) = match self.place.is_cell {
            true => (self.key.replace('_', " "), "fill in that column".to_owned()),
            false if self.path.is_empty() => (self.key.to_owned(), "add it at the top of the file".to_owned()),
            false => (format!("{}.{}", self.path, self.key), format!("add `{}` under [{}]", self.key, self.path)),
        };
        self.error(format!("`{name}` is needed, and is not given")).hint(format!("{remedy}. {}", self.about))
    }

    pub fn error(&self, message: impl Into<String>) -> Diagnostic {
        Diagnostic::error(message).at(&self.place)
    }
}

impl<T: PartialEq> Field<T> {
    pub fn is(&self, value: T) -> bool {
        self.value == Some(value)
    }
}

impl Field<String> {
    /// The text, or nothing if it is absent.
    pub fn as_str(&self) -> &str {
        self.value.as_deref().unwrap_or_default()
    }
}

impl<T> From<&Field<T>> for Cell {
    fn from(field: &Field<T>) -> Self {
        field.get().map_or(Self::Empty, Self::from)
    }
}
