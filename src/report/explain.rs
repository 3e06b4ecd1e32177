//! One value's steps as a tree of text, down to the input cells.

use std::collections::HashSet;
use std::sync::Arc;

use super::results::finding;
use crate::diagnostic::Diagnostic;
use crate::input::Inputs;
use crate::record::{Notation, Record, Value, Working, plain_text};

#[derive(Default)]
struct Tree {
    text: String,
    explained: HashSet<*const Value>,
}

impl Tree {
    fn value(&mut self, value: &Arc<Value>, indent: &str) {
        self.text += &format!("{} = {}", value.id, value.printed());
        if let Some(place) = value.place() {
            self.text += &format!("  (input, {place})\n");
        } else if !self.explained.insert(Arc::as_ptr(value)) {
            self.text += "  (see above)\n";
        } else {
            self.text += &format!("  {} ({})\n", value.title, value.cite);
            let working = Working::of(value).filter(|working| working.parts().count() > 1);
            let line =
                working.iter().map(|working| working.parts().map(Notation::plain).collect::<Vec<_>>().join(" = "));
            let remarks = [value.note.clone()].into_iter().chain(working.iter().map(|working| working.governs.clone()));
            self.branches(line.chain(remarks).collect(), &value.uses(), indent);
        }
    }

    fn branches(&mut self, details: Vec<String>, uses: &[&Arc<Value>], indent: &str) {
        for detail in details.iter().filter(|detail| !detail.is_empty()) {
            self.text += &format!("{indent}{} {detail}\n", if uses.is_empty() { " " } else { "│" });
        }
        for (index, value) in uses.iter().enumerate() {
            let (branch, trunk) = if index + 1 == uses.len() { ("└─ ", "   ") } else { ("├─ ", "│  ") };
            self.text += &format!("{indent}{branch}");
            self.value(value, &format!("{indent}{trunk}"));
        }
    }
}

pub fn tree(record: &Record, inputs: &Inputs, id: &str) -> Result<String, Diagnostic> {
    let mut tree = Tree::default();
    match (record.values.get(id).or(inputs.get(id)), record.checks.get(id)) {
        (_, Some(check)) => {
            tree.text = format!("{id} {}  {} ({})\n", check.verdict(), check.title, check.cite);
            tree.branches(vec![finding(check)], &check.uses(), "");
        }
        (Some(value), None) => tree.value(value, ""),
        (None, None) => {
            let error = Diagnostic::error(format!("no result, check or input has the id `{id}`"));
            return Err(error
                .suggest(id, record.values.keys().chain(record.checks.keys()).chain(inputs.keys()))
                .hint("`calcpack results` lists the ids"));
        }
    }
    Ok(plain_text(&tree.text))
}
