//! A table file as rows of text cells, before any of them has a meaning.

use std::sync::Arc;

use crate::diagnostic::{Diagnostic, Lines, Place};

const MOST_ROWS: usize = 100_000;

pub struct GridRow {
    pub place: Place,
    pub cells: Vec<String>,
}

impl GridRow {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    pub fn cell_place(&self, index: usize) -> Place {
        let start: usize = self.cells.iter().take(index).map(|cell| cell.chars().count() + 1).sum();
        let underline = start..start + self.cell(index).chars().count().max(1);
        Place { column: index + 1, underline, ..self.place.clone() }
    }
}

/// The rows that hold anything.
pub fn split(file: &str, text: &str, delimiter: u8) -> Result<Vec<GridRow>, Diagnostic> {
    // A quote that is never closed would silently swallow the rest of the file, and this last line with it.
    const LAST_LINE: &str = "\u{0}";
    let (lines, guarded) = (Lines::new(file, text), format!("{text}\n{LAST_LINE}"));
    let mut builder = csv::ReaderBuilder::new();
    let reader = builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(guarded.as_bytes());
    let mut rows = Vec::new();
    for record in reader.into_records() {
        let record = record.map_err(|error| Diagnostic::error(format!("cannot read {file}: {error}")))?;
        let after_blank_lines =
            guarded[record.position().map_or(0, |at| at.byte() as usize)..].trim_start_matches('\n');
        let start = guarded.len() - after_blank_lines.len();
        let line = lines.line(lines.place(start..start).line);
        if record.iter().any(|cell| cell.ends_with(LAST_LINE)) {
            if after_blank_lines == LAST_LINE {
                break;
            }
            return Err(Diagnostic::error("a quotation mark opens a cell here and is never closed").at(&line));
        }
        if rows.len() >= MOST_ROWS {
            return Err(Diagnostic::error(format!("the table has more than the limit of {MOST_ROWS} rows")).at(&line));
        }
        let cells: Vec<String> = record.iter().map(|cell| cell.trim().to_owned()).collect();
        if cells.iter().any(|cell| !cell.is_empty()) {
            let excerpt: Arc<str> = cells.join(&char::from(delimiter).to_string()).into();
            rows.push(GridRow { place: Place { is_cell: true, excerpt, ..line }, cells });
        }
    }
    Ok(rows)
}
