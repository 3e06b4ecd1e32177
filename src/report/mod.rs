//! From the record to the reader: through Tera and Typst to a PDF, or as JSON, CSV and text.

mod appendix;
mod blocks;
mod figure;
mod fonts;
pub mod results;
mod table;
mod templates;
mod typeset;
mod view;

pub use fonts::unprintable;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::editions::Edition;
use crate::input::{Inputs, Project};
use crate::record::Record;

/// Everything that a package shows.
pub struct Contents<'a> {
    pub project: &'a Project,
    pub inputs: &'a Inputs,
    pub edition: &'a Edition,
    pub record: &'a Record,
}

pub fn pdf(contents: &Contents, is_tagged: bool) -> Result<Vec<u8>, Diagnostics> {
    let (view, figures) =
        view::of(contents).map_err(|reason| Diagnostic::error(format!("cannot draw a figure: {reason}")))?;
    let job = &contents.project.project;
    let identity = format!("{} {}", job.number.as_str(), job.name.as_str());
    typeset::pdf(templates::render(&view)?, figures, identity, job.date.value().copied(), is_tagged)
}

#[cfg(test)]
mod calculator_test;
