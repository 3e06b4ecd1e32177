//! TOML and tables to a typed project. Each value remembers where it was written.

mod amount;
mod date;
mod document;
mod field;
mod firm;
mod folder;
mod gravity;
mod grid;
mod group;
mod lateral;
mod links;
mod node;
mod project;
mod scalar;
mod sheet;
mod snow;
mod table;
mod text;

pub use date::Date;
pub use field::{Field, Measure};
pub use firm::Firm;
pub use folder::{FIRM, Files, Folder, read_file};
pub use gravity::*;
pub use group::{Inputs, Row};
pub use lateral::*;
pub use project::*;
pub use scalar::Choice;
pub use sheet::{Case, OwnSheet, OwnStep, check_firm_sheets};
pub use snow::*;
pub use text::decode;

/// What the files that declare inputs all need.
mod declare {
    pub(super) use super::amount::measure;
    pub(super) use super::field::{Field, Measure};
    pub(super) use super::group::{Group, Row, group, inputs, list};
    pub(super) use super::scalar::{choice, choices, flag, text, word};
    pub(super) use crate::units::*;
}

#[cfg(test)]
mod reference;
