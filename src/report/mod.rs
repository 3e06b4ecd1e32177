//! From the record to the reader: through Tera and Typst to a PDF, or as JSON, CSV and text.

mod appendix;
mod blocks;
pub mod dxf;
pub mod explain;
mod figure;
mod fonts;
pub mod results;
mod stamp;
mod table;
mod templates;
mod typeset;
mod view;

pub use fonts::{refuse_unprintable, unprintable};
pub use stamp::{Marks, Stamp};
use typeset::Typeset;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::editions::Edition;
use crate::input::{Files, Inputs, Project};
use crate::record::Record;

/// Everything that a package shows.
pub struct Contents<'a> {
    pub project: &'a Project,
    pub inputs: &'a Inputs,
    pub edition: &'a Edition,
    pub record: &'a Record,
    pub stamp: &'a Stamp,
}

/// With attachments, the package is an archive.
pub fn package(contents: &Contents, attachments: Files) -> Result<Typeset, Diagnostics> {
    let mut view = view::heading(contents);
    let figures = view::add_body(&mut view, contents)
        .map_err(|reason| Diagnostic::error(format!("cannot draw a figure: {reason}")))?;
    view["attachments"] = attachments.keys().map(String::as_str).collect();
    Typeset::new(templates::render("package.typ", &view)?, figures, attachments, contents)
}

/// The design-data block alone, on a page of its own size.
pub fn data_block(contents: &Contents) -> Result<Typeset, Diagnostics> {
    let source = templates::render("data-block-sheet.typ", &view::heading(contents))?;
    Typeset::new(source, Default::default(), Files::default(), contents)
}

#[cfg(test)]
mod calculator_test;
