use std::path::{Path, PathBuf};

use super::{Outcome, Status, check, conclude, output};
use crate::Package;
use crate::diagnostic::Diagnostic;
use crate::revision::{self, Form};

/// Write the calculation package as a draft PDF, with changes since the last revision marked
#[derive(clap::Args)]
pub struct Arguments {
    /// Each project's folder, or its project.toml
    #[arg(default_value = ".")]
    project: Vec<PathBuf>,
    /// The PDF to write [default: calculations.pdf in the project's folder]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Tag the PDF for screen readers, which makes it several times larger
    #[arg(long)]
    tagged: bool,
    /// Write PDF/A-3b with the inputs and results attached, for `calcpack verify`
    #[arg(long)]
    archive: bool,
}

pub fn run(arguments: &Arguments) -> Outcome {
    if let Some(path) = &arguments.output {
        if arguments.project.len() > 1 {
            return Err(Diagnostic::error("`--output` names one file, and there are several projects").into());
        }
        // This also keeps a slip of the keyboard from overwriting an input.
        if output::extension(path) != "pdf" {
            return Err(Diagnostic::error(format!("the output {} should end in .pdf", path.display())).into());
        }
    }
    Ok(arguments.project.iter().map(|project| conclude(build(project, arguments))).max().unwrap_or(Status::Done))
}

fn build(project: &Path, arguments: &Arguments) -> Outcome {
    let package = Package::open(project)?;
    let path = arguments.output.clone().unwrap_or_else(|| package.folder.root().join("calculations.pdf"));
    output::write_file(
        &path,
        &revision::draft(&package, Form { is_tagged: arguments.tagged, is_archive: arguments.archive })?,
    )?;
    let status = check::list_findings(&package);
    output::say(format!("wrote {}", path.display()));
    Ok(status)
}
