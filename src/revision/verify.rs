//! Proves a stored calculation again: its checksums, and every number from its own inputs.

use std::path::Path;

use super::bundle::Bundle;
use super::snapshot::{Entries, Entry, PROGRAM_VERSION};
use super::{archive, store};
use crate::diagnostic::Diagnostic;

pub struct Verdict {
    pub subject: String,
    pub results_compared: usize,
    pub differences: Vec<String>,
}

pub fn pdf(path: &Path) -> Result<Verdict, Diagnostic> {
    Ok(examine(path.display().to_string(), &archive::load(path)?))
}

pub fn revisions(root: &Path) -> Result<Vec<Verdict>, Diagnostic> {
    let verdict = |name: &String| {
        let bundle = store::load(root, name)?;
        let mut verdict = examine(format!("revision {name}"), &bundle);
        if bundle.manifest().is_ok_and(|manifest| manifest.issue.is_none_or(|issue| issue.revision != *name)) {
            verdict.differences.push("the folder holds another revision".into());
        }
        Ok(verdict)
    };
    store::names(root)?.iter().map(verdict).collect()
}

fn examine(subject: String, bundle: &Bundle) -> Verdict {
    let mut differences: Vec<String> =
        bundle.altered_files().iter().map(|(path, state)| format!("{path} {state}")).collect();
    let mut results_compared = 0;
    match (bundle.results(), bundle.recalculate()) {
        (Ok(stored), Ok(now)) => {
            results_compared = stored.values.len() + stored.checks.len();
            let is_same_release = stored.program == PROGRAM_VERSION;
            for (stored, now) in
                [(&stored.inputs, &now.inputs), (&stored.values, &now.values), (&stored.checks, &now.checks)]
            {
                differences.extend(compare(stored, now, is_same_release));
            }
            if !is_same_release && !differences.is_empty() {
                differences.push(format!("it was made by calcpack {}, and this is {PROGRAM_VERSION}", stored.program));
            }
        }
        (Err(error), _) => differences.push(format!("the results cannot be read: {}", error.message)),
        (_, Err(errors)) => {
            differences.extend(errors.iter().map(|error| format!("it cannot be recalculated: {}", error.message)))
        }
    }
    Verdict { subject, results_compared, differences }
}

/// A later release may calculate more than was stored, and that is no difference.
fn compare(stored: &Entries, now: &Entries, is_same_release: bool) -> Vec<String> {
    let in_full = |entry: &Entry| format!("{} {}", entry.value, entry.unit).trim().to_owned();
    let differing = stored.iter().filter_map(|(id, entry)| match now.get(id) {
        Some(again) if again.agrees_with(entry) => None,
        Some(again) => Some(format!("{id}: stored {}, recalculated {}", in_full(entry), in_full(again))),
        None => Some(format!("{id}: stored {}, and no longer calculated", in_full(entry))),
    });
    let unrecorded =
        now.keys().filter(|id| is_same_release && !stored.contains_key(*id)).map(|id| format!("{id}: not stored"));
    differing.chain(unrecorded).collect()
}
