use std::path::PathBuf;

use super::{FirmOption, Outcome, Status, check, output};
use crate::diagnostic::Diagnostic;
use crate::input::Date;
use crate::revision::{self, Form, Issue};

/// Freeze the project as a revision, in revisions/R/
#[derive(clap::Args)]
pub struct Arguments {
    /// The project's folder, or its project.toml
    #[arg(default_value = ".")]
    project: PathBuf,
    /// The revision's name, such as A or 2
    #[arg(long, value_name = "R")]
    revision: String,
    /// What this revision is for
    #[arg(long, value_name = "TEXT")]
    note: String,
    /// The date of issue [default: the project's date]
    #[arg(long, value_name = "D")]
    date: Option<Date>,
    /// Issue it even though a check fails
    #[arg(long)]
    allow_failed_checks: bool,
    /// Make the revision's PDF an archive, with its inputs and results attached
    #[arg(long)]
    archive: bool,
    #[command(flatten)]
    firm: FirmOption,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let note = arguments.note.split_whitespace().collect::<Vec<_>>().join(" ");
    if note.is_empty() {
        return Err(Diagnostic::error("a revision needs a note that says what it is for").into());
    }
    let package = arguments.firm.open(&arguments.project)?;
    let status = check::list_findings(&package);
    if status == Status::Faulted && !arguments.allow_failed_checks {
        output::say("not issued, because a check fails; mend it, or pass --allow-failed-checks");
        return Ok(status);
    }
    let date = arguments.date.map_or_else(|| package.project.project.date.expr().to_string(), |date| date.to_string());
    let issue = Issue { revision: arguments.revision.clone(), sequence: 0, date, note };
    revision::issue(&package, issue, Form { is_archive: arguments.archive, ..Form::default() })?;
    output::say(format!(
        "issued revision {0} in {1}",
        arguments.revision,
        package.folder.label(&format!("revisions/{}", arguments.revision))
    ));
    Ok(status)
}
