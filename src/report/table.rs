//! A table as the templates receive it: units in the headings, and numbers lined up on their decimal points.

use serde_json::{Value as Json, json};

use super::Marks;
use crate::record::{Cell, Table};
use crate::units::{RESULT_DIGITS, Unit};

fn unit_of(cell: &Cell) -> Option<Unit> {
    let Cell::Value(value) = cell else { return None };
    value.given_form().map(|(unit, _)| unit)
}

fn print(cell: &Cell, column_unit: Option<Unit>) -> String {
    match cell {
        Cell::Empty => String::new(),
        Cell::Text(text) => text.clone(),
        Cell::Verdict(check) => {
            let ratio = check.printed_ratio().map_or_else(String::new, |ratio| format!("\u{a0}{ratio}"));
            format!("{}{ratio}", if check.passes() { "Passes" } else { "FAILS" })
        }
        Cell::Value(value) => match value.given_form() {
            Some((unit, precision)) if Some(unit) == column_unit => precision.print(value.get(unit), RESULT_DIGITS),
            _ => value.to_string(),
        },
    }
}

fn decimals(text: &str) -> usize {
    text.split_once('.').map_or(0, |(_, decimals)| decimals.len())
}

pub fn view(table: &Table, marks: &Marks, number: String) -> Json {
    let (mut columns, mut rows) = (Vec::new(), vec![Vec::new(); table.rows.len()]);
    for (index, heading) in table.headings.iter().enumerate() {
        let cells = || table.rows.iter().map(|row| row.get(index).unwrap_or(&Cell::Empty));
        // A column of mixed kinds, such as a list of inputs, keeps each unit beside its number.
        let unit = cells()
            .find_map(unit_of)
            .filter(|unit| cells().all(|cell| !matches!(cell, Cell::Value(_)) || unit_of(cell) == Some(*unit)));
        let texts: Vec<String> = cells().map(|cell| print(cell, unit)).collect();
        if texts.iter().all(String::is_empty) {
            continue;
        }
        let most = unit.and_then(|_| texts.iter().map(|text| decimals(text)).max()).unwrap_or(0);
        let longest = texts.iter().map(|text| text.chars().count()).max();
        columns.push(json!({ "heading": heading, "unit": unit.map(Unit::label), "is_numeric": unit.is_some(), "length": longest }));
        for (row, text) in rows.iter_mut().zip(texts) {
            let missing = if text.is_empty() { 0 } else { most.saturating_sub(decimals(&text)) };
            row.push(json!({ "missing_decimals": missing, "is_whole": decimals(&text) == 0, "text": text }));
        }
    }
    let rows: Json = table
        .rows
        .iter()
        .zip(rows)
        .map(|(row, cells)| json!({ "cells": cells, "changed": marks.has_row(row) }))
        .collect();
    json!({ "kind": "table", "number": number, "caption": table.caption, "cite": table.cite, "columns": columns, "rows": rows })
}
