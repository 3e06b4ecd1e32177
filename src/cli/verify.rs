use std::path::PathBuf;

use super::{Outcome, Status, output};
use crate::diagnostic::harmless;
use crate::package::locate;
use crate::revision::verify;

/// Recalculate the issued revisions, or an archive PDF, and report any difference
#[derive(clap::Args)]
pub struct Arguments {
    /// A project, or a PDF from `build --archive`
    #[arg(default_value = ".", value_name = "PROJECT|FILE.pdf")]
    subject: PathBuf,
}

pub fn run(Arguments { subject }: &Arguments) -> Outcome {
    let verdicts = match output::extension(subject).as_str() {
        "pdf" => vec![verify::pdf(subject)?],
        _ => verify::revisions(locate(subject).0)?,
    };
    if verdicts.is_empty() {
        return Err(super::nothing_issued().into());
    }
    for verdict in &verdicts {
        let lines: String =
            verdict.differences.iter().map(|difference| format!("  {}\n", harmless(difference))).collect();
        output::print(&match lines.is_empty() {
            true => format!(
                "{}: verified; the files are unchanged and {} results agree\n",
                verdict.subject, verdict.results_compared
            ),
            false => format!("{}: DIFFERS\n{lines}", verdict.subject),
        })?;
    }
    Ok(if verdicts.iter().all(|verdict| verdict.differences.is_empty()) { Status::Done } else { Status::Faulted })
}
