//! The appendix: the standards and tables relied on, and every input as it was read.

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};

use crate::editions::Edition;
use crate::input::Inputs;
use crate::record::{Basis, Block, Cell, Expr, Record, Section, Table, Value, cells};

pub fn section(inputs: &Inputs, edition: &Edition, record: &Record) -> Section {
    let standards = edition.standards.iter().map(|standard| cells![*standard]);
    let tables = record.tables_used.values().map(|table| cells![table.cite, table.title, table.status_in_words()]);
    let mut blocks = vec![
        Block::Heading("Standards".into()),
        Block::Table(Table::new("Codes and standards", "", &["Title"]).with_rows(standards)),
        Block::Table(
            Table::new("Code tables relied on", "", &["Reference", "Subject", "The program's copy is"])
                .with_rows(tables),
        ),
        Block::Heading("Inputs as read".into()),
    ];
    let mut lists: IndexMap<&str, Vec<Entry>> = IndexMap::new();
    let mut single = Vec::new();
    for input in inputs.values() {
        let entry = input
            .id
            .strip_suffix(']')
            .and_then(|id| id.split_once('['))
            .and_then(|(path, row)| Some((path.rsplit_once('.')?, row)));
        match entry {
            Some(((list, column), row)) => lists.entry(list).or_default().push(Entry { row, column, input }),
            None => single.push(cells![input.id, Expr::of(input), as_written(input)]),
        }
    }
    blocks.push(Block::Table(Table::new("Project file", "", &["Key", "Value", "Written as"]).with_rows(single)));
    blocks.extend(lists.iter().map(|(name, entries)| Block::Table(list(name, entries))));
    Section { blocks, ..Section::new("appendix", "A", "Appendix") }
}

struct Entry<'a> {
    row: &'a str,
    column: &'a str,
    input: &'a Arc<Value>,
}

/// The engineer's own spelling, where it differs by more than spaces and commas.
fn as_written(input: &Value) -> &str {
    let bare = |text: &str| text.replace(|c: char| c.is_whitespace() || c == ',', "");
    match &input.basis {
        Basis::Input { written, .. } if bare(written) != bare(&input.printed()) => written,
        _ => "",
    }
}

fn list(name: &str, entries: &[Entry]) -> Table {
    // Steps share few keys, so a column for each key would be mostly empty.
    if name == "sheet.steps" {
        let rows = entries.iter().map(|entry| cells![entry.row, entry.column, Expr::of(entry.input)]);
        return Table::new("Input: steps of the sheets", "", &["Step", "Key", "Value"]).with_rows(rows);
    }
    let columns: IndexSet<&str> = entries.iter().map(|entry| entry.column).collect();
    let row = |entries: &[Entry]| {
        let cell =
            |column: &&str| entries.iter().find(|entry| entry.column == *column).map(|entry| Expr::of(entry.input));
        columns.iter().map(|column| Cell::from(&cell(column))).collect()
    };
    let headings = columns.iter().map(|column| column.replace('_', " ")).collect();
    Table {
        caption: format!("Input: {name}"),
        cite: String::new(),
        headings,
        rows: entries.chunk_by(|a, b| a.row == b.row).map(row).collect(),
    }
}
